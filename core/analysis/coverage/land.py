"""The part of the map that is to be covered, and the site under it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import geopandas
import numpy as np
from scipy import ndimage
from shapely.ops import unary_union

from ...network.frame import Frame, metric_frame, reproject
from ...network.nodes import Nodes
from ...site.build import build_site
from ...site.candidates.outline import with_true_edges
from ...site.drawings import in_site_units
from ...site.features import read_outlines, read_points
from ...site.footprints import shapes_near
from ...site.grid import Grid
from ...site.locate import Locator, extent_text, site_crs
from ...site.raster import Raster
from ...site.repair import area_of
from ...site.site import Site, Terrain
from ...support.arrays import Floats
from ...support.errors import InputError
from ...support.progress import Progress
from ...support.translation import tr
from ...support.warnings import WarningLog
from ...support.wording import listing

_SAME_GROUND = 2.0  # metres


@dataclass(frozen=True, eq=False)
class Extent:
    """In the metric frame: the `area`, if one was given, and the corners of the map's `box`."""

    frame: Frame
    area: Any
    box: Floats

    @classmethod
    def of(
        cls, nodes: Nodes, reach: Floats, area: Any, terrain: Raster | None, progress: Progress
    ) -> Extent:
        layers = [read_points("NODES", _points(nodes), progress.silent())]
        if area is not None:
            layers.append(read_outlines("AREA", area, progress))
        terrain_crs = terrain.crs if terrain else None
        frame = metric_frame(site_crs(layers, terrain_crs), nodes.xy)
        if area is not None:
            _, outline = filter(None, in_site_units(layers, terrain_crs, progress))
            shape = _area_in(frame, outline, progress)
            return cls(frame, shape, np.reshape(shape.bounds, (2, 2)))
        metres = frame.to_metres(nodes.xy)
        box = np.array([(metres - reach[:, None]).min(0), (metres + reach[:, None]).max(0)])
        return cls(frame, None, _on_raster(box, terrain, frame, metres) if terrain else box)

    def read(
        self, nodes: Nodes, reach: Floats, layers: Mapping[str, Any], progress: Progress
    ) -> Site:
        """These nodes, on the land between them and all of the box that they can reach."""
        metres, far = self.frame.to_metres(nodes.xy), reach[:, None]
        near = np.clip(self.box, (metres - far).min(axis=0), (metres + far).max(axis=0))
        site = build_site(
            None,
            _points(nodes),
            **layers,
            base_height=nodes.height,
            base_gain=nodes.gain_dbi,
            base_power=nodes.tx_dbm,
            base_name=nodes.name,
            any_roles=True,
            including=near,
            progress=_WarningsOnly(progress),
        )
        if site.nodes.crs != self.frame.crs:
            raise InputError(
                tr("NODES has no CRS, but other layers have one."),
                tr("Assign it theirs with Assign projection."),
            )
        moved = np.abs(site.nodes.ground - nodes.ground) > _SAME_GROUND
        if moved.any():
            text = (
                tr("The ground in NODES is not that of TERRAIN, which is used: see {names}.")
                if site.terrain
                else tr("NODES stand on a terrain, but the map is drawn without: see {names}.")
            ).format(names=listing(nodes.name[moved], 3))
            progress.warn(f"{text} {tr('Give the terrain and its settings as for the links.')}")
        return site


class _WarningsOnly(WarningLog):
    """The news of a site would count the servers as base stations."""

    def info(self, text: str) -> None:
        pass


def without_voids(terrain: Terrain) -> Terrain:
    """For standing on: nodata that has heights all round it takes the nearest of them."""
    gaps = np.isnan(terrain.heights)
    if not gaps.any():
        return terrain
    labels, heights = ndimage.label(gaps)[0], terrain.heights.copy()
    for label, spans in enumerate(ndimage.find_objects(labels), 1):
        if all(span.start > 0 and span.stop < size for span, size in zip(spans, gaps.shape)):
            window = tuple(slice(span.start - 1, span.stop + 1) for span in spans)
            nearest = ndimage.distance_transform_edt(gaps[window], None, False, True)
            void = labels[window] == label
            heights[window][void] = terrain.heights[window][tuple(nearest[:, void])]
    return replace(terrain, heights=heights)


def _points(nodes: Nodes) -> Any:
    frame = geopandas.GeoDataFrame(geometry=geopandas.points_from_xy(*nodes.xy.T), crs=nodes.crs)
    frame.attrs["name"] = "NODES"
    return frame


def _area_in(frame: Frame, outline: Any, progress: Progress) -> Any:
    label, shapes = outline.layer.label, []
    if len(outline.xy):
        locator = Locator(frame)
        if np.isnan(locator.metres(outline)).any():
            raise InputError(
                tr("{layer} is too far from the nodes for one map. Its extent: {own}.").format(
                    layer=label, own=extent_text(outline.xy, outline.crs)
                ),
                tr("Check the layer's CRS, and that x and y are not swapped."),
            )
        # Edges are straight in the layer's own CRS.
        own = metric_frame(outline.crs or frame.crs, outline.xy)
        outline = with_true_edges(outline, own, progress)
        shapes = shapes_near(outline, locator, locator.metres(outline), progress)[0]
    area = unary_union([area_of(shape) for shape in shapes])
    if not area.area:
        raise InputError(
            tr("{layer} holds no polygons.").format(layer=label),
            tr("Check its filter and selection. Buffer turns lines into polygons."),
        )
    return area_of(area)


def _on_raster(box: Floats, raster: Raster, frame: Frame, nodes: Floats) -> Floats:
    """The part of the box that the raster's own box shares."""
    grid, along = Grid.of(raster, frame, nodes), np.linspace(0, 1, 33)
    rim = np.array([(a, b) for t in along for a, b in ((t, 0), (t, 1), (0, t), (1, t))])
    xy = grid.xy(rim * (raster.width, raster.height) - 0.5)
    metres = frame.to_metres(reproject(xy, grid.crs, frame.crs))
    # The rim of a raster that spans continents says nothing on this plane.
    if not np.ptp(metres, axis=0).max() < 2e6:
        return box
    return np.asarray(np.clip(box, metres.min(axis=0), metres.max(axis=0)))
