"""Writes tests/releases/VERSION; run by scripts/freeze."""

import json
import shutil
import sqlite3
import sys
import tempfile
import zipfile
from contextlib import closing
from pathlib import Path

from qgis.core import QgsApplication, QgsVectorFileWriter, QgsVectorLayer

SITE_LAYERS = {
    "SENSORS": "sensors",
    "BASES": "bases",
    "CANDIDATES": "candidates",
    "OBSTACLES": "buildings",
}
PINNED_SITE = 3


def scenario(user):
    """In the desktop: plan, ban one of the relays, pin a site, plan again and save."""
    user.install()
    yield from user.rest()
    for name, table in SITE_LAYERS.items():
        layer = QgsVectorLayer(f"./site.gpkg|layername={table}", table)
        user.field(name).setLayer(user.project.addMapLayer(layer))
    yield from user.rest()
    user.project.setCrs(layer.crs())
    user.canvas.zoomToFullExtent()
    user.field("OBSTACLE_HEIGHT").put("height")
    user.field("MAX_HOPS").put(7)
    user.field("RANGE").put(80)
    yield from user.plan()
    candidates = user.field("CANDIDATES").currentLayer()
    banned = max(user.relay_sites() - {PINNED_SITE})
    for tool, site in (("ban", banned), ("pin", PINNED_SITE)):
        user.take_tool(tool)
        user.click_map(candidates, candidates.getFeature(site))
    yield from user.plan()
    assert user.project.write(str(user.folder / "project.qgz"))
    cost = sum(each["cost"] for each in user.features("RELAYS"))
    user.notes["project"] = {"pinned": PINNED_SITE, "banned": banned, "cost": cost}


def write_site(path):
    """The village's layers, a plan's tables and a survey: an input for every algorithm."""
    from ..tests.support import village
    from ..tests.support.layers import memory_layer
    from ..tests.support.running import TEMPORARY

    tables = {SITE_LAYERS[name]: layer for name, layer in village.HOME.layers().items()}
    planned = village.build("plan", RELAYS=TEMPORARY, ROUTES=TEMPORARY).outputs
    tables |= {n.lower(): planned[n] for n in ("NODES", "FEASIBLE_LINKS", "RELAYS", "ROUTES")}
    tables["survey"] = memory_layer("None", [None], **{"from": [0], "to": [5], "pdr": [0.95]})
    for name, layer in tables.items():
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.layerName, options.layerOptions = name, ["SPATIAL_INDEX=NO"]
        if path.exists():
            options.actionOnExistingFile = QgsVectorFileWriter.CreateOrOverwriteLayer
        QgsVectorFileWriter.writeAsVectorFormatV3(
            layer, str(path), layer.transformContext(), options
        )


def settle(geopackage):
    """Make it one compact file, which reading does not change."""
    with closing(sqlite3.connect(geopackage, isolation_level=None)) as database:
        database.execute("PRAGMA journal_mode = DELETE")
        database.execute("VACUUM")


def freeze(scratch):
    from ..tests.support.desktop import run_desktop
    from ..tests.support.interface import describe_algorithms, describe_core, sample_parameters
    from ..tests.support.running import run
    from .plugin_zip import ROOT, metadata

    target = ROOT / "tests/releases" / metadata()["version"]
    if target.exists():
        sys.exit(f"{target} exists, and a release never changes. Raise the version first.")
    site = scratch / "site.gpkg"
    write_site(site)
    settle(site)
    kept = scratch / "kept"
    kept.mkdir()
    shutil.copy(site, kept)
    samples = sample_parameters(site)
    planned = run("plan", **samples["plan"], GEOPACKAGE=str(kept / "plan.gpkg"))
    settle(kept / "plan.gpkg")
    record = {
        "algorithms": describe_algorithms(samples),
        "core": describe_core(),
        "plan": {name: planned[name] for name in ("COST", "UNSERVED_COUNT")},
        "project": run_desktop(Path(__file__).resolve(), scratch)["project"],
    }
    (kept / "release.json").write_text(json.dumps(record, indent=1, sort_keys=True) + "\n")
    shutil.copy(scratch / "project.qgz", kept)
    with zipfile.ZipFile(kept / "models.zip", "w", zipfile.ZIP_DEFLATED) as models:
        for model in sorted(ROOT.glob("models/*.model3")):
            models.write(model, model.name)
    shutil.copytree(kept, target)
    print(target)


def main():
    application = QgsApplication([], True)
    application.initQgis()
    sys.path.append(str(Path(application.pkgDataPath()) / "python" / "plugins"))
    from processing.core.Processing import Processing

    from .. import classFactory

    Processing.initialize()
    plugin = classFactory(None)
    plugin.initProcessing()
    with tempfile.TemporaryDirectory() as scratch:
        freeze(Path(scratch))
    plugin.unload()


if __name__ == "__main__":
    main()
