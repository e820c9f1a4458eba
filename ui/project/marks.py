"""Pins and bans on the features of the layers of candidates and of bases."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from qgis.core import QgsFeatureRequest, QgsGeometry

from .state import Mark

KINDS = ("PINNED", "BANNED")
SETTINGS = (*KINDS, "PINNED_BASES", "BANNED_BASES")


def toggled(marks: list[Mark], kind: str, layer: Any, feature: Any) -> list[Mark]:
    """The marks with this one added, or taken off if it was there. A site has one mark at most."""
    mark = Mark(kind, layer.id(), feature.id(), feature.geometry().asWkt())
    elsewhere = [each for each in marks if each.layer != layer.id()]
    here = located(marks, layer)
    others = [each for each in here if each.feature != feature.id()]
    return elsewhere + others + ([] if mark in here else [mark])


def located(marks: Iterable[Mark], layer: Any) -> list[Mark]:
    """The marks on this layer whose sites still stand where they were, with today's feature ids.

    Ids alone would not do: a shapefile or a CSV renumbers its features when one is deleted.
    """
    found = []
    for mark in marks:
        if layer is None or mark.layer != layer.id():
            continue
        request = QgsFeatureRequest(QgsGeometry.fromWkt(mark.wkt).boundingBox().buffered(1e-6))
        near = layer.getFeatures(request.setNoAttributes())
        ids = [feature.id() for feature in near if feature.geometry().asWkt() == mark.wkt]
        if ids:
            found.append(mark if mark.feature in ids else replace(mark, feature=ids[0]))
    return found


def expressions(marks: list[Mark], suffix: str = "") -> dict[str, str]:
    """The parameters PINNED and BANNED, with the suffix, where there are marks of that kind."""
    ids = {kind: sorted(mark.feature for mark in marks if mark.kind == kind) for kind in KINDS}
    return {
        kind + suffix: f"$id IN ({', '.join(map(str, each))})" for kind, each in ids.items() if each
    }


def on_nodes(parameters: Mapping[str, Any]) -> dict[str, str]:
    """The same pins and bans as expressions on a plan's NODES."""
    found = {}
    for kind in KINDS:
        conditions = [
            f"\"role\" = '{role}' AND " + parameters[name].replace("$id", '"source_id"')
            for name, role in ((kind, "candidate"), (f"{kind}_BASES", "base_site"))
            if name in parameters
        ]
        if conditions:
            found[kind] = " OR ".join(conditions)
    return found
