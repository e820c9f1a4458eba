"""Background jobs in QGIS's real task manager."""

import threading

import pyproj
from qgis.PyQt.QtTest import QTest

from relayplan.core.support.errors import InputError
from relayplan.ui.tasks import Job, Tasks


def outcomes(qgis_app, *works, abandon=False):
    heard, tasks = [], Tasks()
    for work in works:
        job = Job("job", work, heard.append, lambda problem: heard.append(f"failed: {problem}"))
        tasks.start(job, [])
        if abandon:
            job.abandon()
        while qgis_app.taskManager().count():
            QTest.qWait(20)
    return heard


def test_pyproj_survives_one_task_after_another_in_worker_threads(qgis_app):
    def project(progress):
        x, _ = pyproj.Transformer.from_crs(4326, 32635).transform(60, 27)
        return round(x), threading.get_ident() != threading.main_thread().ident

    assert outcomes(qgis_app, *[project] * 4) == [(500_000, True)] * 4


def test_errors_arrive_as_text(qgis_app):
    def refuse(progress):
        raise InputError("No layer.", "Choose one.")

    refused, broken = outcomes(qgis_app, refuse, lambda progress: 1 / 0)
    assert refused == "failed: No layer. Choose one."
    assert broken.startswith("failed: RelayPlan failed: division by zero")


def test_an_abandoned_job_gives_no_answer(qgis_app):
    assert outcomes(qgis_app, lambda progress: "late", abandon=True) == []
