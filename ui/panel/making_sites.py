"""Candidate sites over the area that the map shows, for a site without poles or lamps."""

from __future__ import annotations

import math
from functools import partial
from typing import Any

from qgis.core import QgsMapLayer, QgsVectorLayer

from ...core.site.candidates.layout import Pattern
from ...core.support.translation import tr
from ..algorithms import open_algorithm
from ..project.points import add_batch
from .locating import as_layer, sides_of, working_area
from .own_points import own_points
from .run import Run
from .session import Session

# About this many sites: enough to choose from, and few enough to plan in seconds.
_SITES = 400


def quick_patterns() -> dict[Pattern, tuple[str, str]]:
    """Each with its label, and the layer that it needs."""
    return {
        Pattern.GRID: (tr("On a grid"), ""),
        Pattern.HIGH_POINTS: (tr("On high points"), "TERRAIN"),
        Pattern.OBSTACLE_CORNERS: (tr("On the corners of buildings"), "OBSTACLES"),
    }


def make_sites(canvas: Any, session: Session, pattern: Pattern) -> None:
    area = working_area(canvas, session)
    spacing = float(f"{math.sqrt(math.prod(sides_of(area, session.project)) / _SITES):.2g}")
    parameters = {
        **_site(session),
        "AREA": as_layer(area),
        "PATTERN": int(pattern),
        "SPACING": spacing,
    }
    run = Run("candidatesites", parameters, {"OUTPUT": "sites.gpkg"})
    session.start(run, partial(_adopt, session, pattern))


def make_sites_in_dialog(session: Session) -> None:
    made = open_algorithm("candidatesites", _site(session)).get("OUTPUT")
    if isinstance(made, QgsMapLayer):
        if made.isTemporary():
            temporary, made = made, session.site_layers.copy_of("CANDIDATES", made, made.name())
            session.project.removeMapLayer(temporary)
        session.form.fields["CANDIDATES"].setLayer(made)


def _site(session: Session) -> dict[str, Any]:
    wanted = ("OBSTACLES", "TERRAIN", "TERRAIN_KIND", "TERRAIN_UNIT", "WATER_LEVEL")
    return {name: value for name, value in session.form.parameters().items() if name in wanted}


def _adopt(session: Session, pattern: Pattern, run: Run) -> str:
    made = QgsVectorLayer(str(run.files["OUTPUT"]))
    add_batch(own_points(session, "CANDIDATES", made.crs()), made, pattern.name.lower())
    count = tr("Candidate sites made: {count}.").format(count=made.featureCount())
    return "\n".join([count, *run.warnings])
