"""Fetches open data for the map's view, and makes them the plan's layers."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsVectorLayer

from ...core.network.nodes import Role
from ...core.site.defaults import ANTENNA_HEIGHT, VEGETATION_HEIGHT, TerrainKind, TerrainUnit
from ...core.support.translation import tr
from ...processing.outputs.abstracts import abstract_in, credits_of, describe
from ..project.points import add_batch
from .locating import sides_of, working_area
from .own_points import own_points
from .run import Run
from .session import Session
from .site_data_dialog import SiteDataDialog

_USUAL = f"{ANTENNA_HEIGHT[Role.CANDIDATE]:g}"
# A mapped height is the pole's own: a relay goes no higher, and on a lamp no higher than usual.
_RELAY_HEIGHT = (
    f"""min(coalesce("height", {_USUAL}), if("kind" IN ('lamp', 'pole'), {_USUAL}, 30))"""
)
_SETTINGS: dict[str, dict[str, Any]] = {
    "TERRAIN": {
        "TERRAIN_KIND": int(TerrainKind.SURFACE),
        "TERRAIN_UNIT": int(TerrainUnit.AS_STATED),
    },
    "LAND_COVER": {},
    "OBSTACLES": {"OBSTACLE_HEIGHT": '"height"', "WALL_LOSS": None},
    "VEGETATION": {"VEGETATION_HEIGHT": f'coalesce("height", {VEGETATION_HEIGHT:g})'},
}


def fetch_site_data(canvas: Any, session: Session) -> None:
    area, site = working_area(canvas, session), session.site_layers
    theirs = [name for name, it in session.form.layers().items() if it not in site.made_for(name)]
    dialog = SiteDataDialog(session.form, sides_of(area, session.project), theirs)
    if dialog.exec():
        files = {
            name: f"{name.lower()}.{'tif' if name in ('TERRAIN', 'LAND_COVER') else 'gpkg'}"
            for name in dialog.outputs()
        }
        run = Run("getsitedata", {"EXTENT": area, **dialog.sources()}, files)
        session.start(run, partial(_adopt, session))
    dialog.deleteLater()


def _adopt(session: Session, run: Run) -> str:
    site, settings, counts = session.site_layers, {}, []
    for name, file in run.files.items():
        title = run.algorithm.parameterDefinition(name).description()
        if file.suffix == ".gpkg":
            count = QgsVectorLayer(str(file)).featureCount()
            counts.append(f"{title}: {count}.")
        if name == "CANDIDATES":
            settings.update(_add_candidates(session, QgsVectorLayer(str(file))))
            continue
        earlier, layer = site.made_for(name), None
        if file.suffix == ".tif" or count:
            layer = site.keep(name, file, title)
            describe(layer, abstract_in(layer))
            settings.update({name: layer.id(), **_SETTINGS[name]})
        for each in earlier:
            site.remove(each)
    session.form.change(settings)
    return "\n".join([" ".join([tr("The map data are in the project."), *counts]), *run.warnings])


def _add_candidates(session: Session, poles: Any) -> dict[str, Any]:
    """Returns the settings that go with them."""
    if not (poles.featureCount() or session.site_layers.made_for("CANDIDATES")):
        return {}
    layer = own_points(session, "CANDIDATES", poles.crs())
    add_batch(layer, poles, "OpenStreetMap")
    metadata = layer.metadata()
    metadata.setRights(list(credits_of([layer, poles])))
    layer.setMetadata(metadata)
    is_usual = session.form.get()["CANDIDATE_HEIGHT"] in (None, _USUAL)
    return {"CANDIDATE_HEIGHT": _RELAY_HEIGHT} if is_usual else {}
