"""The layers that the panel's tools edit. The user's own files are never written to."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...core.support.errors import InputError
from ...core.support.translation import tr
from .session import Session


def own_points(session: Session, name: str, crs: Any) -> Any:
    """The layer of that parameter: a new one in `crs` if there is none, a copy if it is a file."""
    chosen, site = session.form.layers().get(name), session.site_layers
    if chosen is not None and site.is_kept(chosen):
        return chosen
    if chosen is None:
        titles = {
            "SENSORS": tr("Sensors"),
            "BASES": tr("Base stations"),
            "CANDIDATES": tr("Candidate sites"),
        }
        layer = site.new_points(name, titles[name], crs)
    elif not chosen.isSpatial():
        raise InputError(
            tr("'{layer}' is a table, which the map does not show.").format(layer=chosen.name()),
            tr("Edit its rows instead, or load it as points."),
        )
    else:
        layer = site.copy_of(name, chosen, tr("{layer} (copy)").format(layer=chosen.name()))
        if entry := session.project.layerTreeRoot().findLayer(chosen):
            entry.setItemVisibilityChecked(False)
    session.form.fields[name].setLayer(layer)
    if chosen is not None:
        marks = session.state.marks
        session.set_marks(
            [replace(it, layer=layer.id()) if it.layer == chosen.id() else it for it in marks]
        )
        if session.run is None:
            text = tr("The panel now uses '{copy}', kept in the project. '{layer}' is unchanged.")
            session.ended.emit(text.format(copy=layer.name(), layer=chosen.name()), "")
    return layer
