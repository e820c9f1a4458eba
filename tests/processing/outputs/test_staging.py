import os

import pytest

from relayplan.core import RelayPlanError
from relayplan.processing.outputs.staging import Stage, check_writable


def test_the_drafts_folder_has_the_rights_of_any_new_one(tmp_path):
    """On Windows, files keep the rights of the folder that they were made in."""
    before = os.umask(0o002)
    try:
        stage = Stage(tmp_path / "plan.gpkg")
    finally:
        os.umask(before)
    assert stage.draft.parent.stat().st_mode & 0o777 == 0o775


def test_a_folder_that_refuses_is_tried_once_on_windows_too(tmp_path, monkeypatch):
    tries = []

    def refuse(path, *unused):
        tries.append(path)
        assert len(tries) == 1
        raise PermissionError(13, "Access is denied")

    with monkeypatch.context() as patch:
        patch.setattr(os, "mkdir", refuse)
        patch.setattr("tempfile._os", type("Windows", (), {**vars(os), "name": "nt"}))
        with pytest.raises(RelayPlanError, match="Access is denied"):
            check_writable("REPORT", tmp_path / "plan.html", replaces=True)
