"""A result table held as arrays, so that millions of links need no object for each row."""

from __future__ import annotations

import struct
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..support.arrays import Floats, Ints, Texts

# Older NumPy has no type information for masked arrays.
_masking: Any = np.ma
_WKB_POINT = struct.pack("<BI", 1, 1)
_WKB_LINE = struct.pack("<BI", 1, 2)
_WKB_ONE_POLYGON = struct.pack("<BII", 1, 6, 1)


@dataclass(frozen=True, eq=False)
class Shapes:
    """Shape `i` passes through `xy[vertices[starts[i]:starts[i + 1]]]`, in `crs` (WKT).

    A shape with a vertex whose position is unknown (NaN) has no geometry. Where the rows of `xy`
    are nodes, `names` has their names.
    """

    is_line: bool
    xy: Floats
    vertices: Ints
    starts: Ints
    crs: str | None
    names: Texts | None = None

    @classmethod
    def points(cls, xy: Floats, crs: str | None) -> Shapes:
        return cls(False, xy, np.arange(len(xy)), np.arange(len(xy) + 1), crs)

    @classmethod
    def segments(
        cls, xy: Floats, ends: Ints, crs: str | None, names: Texts | None = None
    ) -> Shapes:
        return cls(True, xy, ends.reshape(-1), np.arange(0, ends.size + 1, 2), crs, names)

    @property
    def kind(self) -> str:
        return "LineString" if self.is_line else "Point"

    def bounds(self, rows: slice) -> Floats:
        """Least x, least y, greatest x and greatest y of these shapes."""
        xy, starts = self._coordinates(rows)
        first = starts[:-1]
        return np.hstack([np.minimum.reduceat(xy, first), np.maximum.reduceat(xy, first)])

    def wkb(self, rows: slice, prefix: bytes = b"") -> list[bytes | None]:
        """These shapes as well-known binary, each behind `prefix`."""
        xy, starts = self._coordinates(rows)
        counts = np.diff(starts).tolist()
        heads = {
            count: prefix + (_WKB_LINE + struct.pack("<I", count) if self.is_line else _WKB_POINT)
            for count in set(counts)
        }
        known = np.logical_and.reduceat(np.isfinite(xy).all(axis=1), starts[:-1]).tolist()
        data, edges = xy.astype("<f8").tobytes(), (starts * 16).tolist()
        return [
            heads[count] + data[start:end] if placed else None
            for count, start, end, placed in zip(counts, edges, edges[1:], known)
        ]

    def _coordinates(self, rows: slice) -> tuple[Floats, Ints]:
        first, last, _ = rows.indices(len(self.starts) - 1)
        starts = self.starts[first : last + 1]
        xy = self.xy[self.vertices[starts[0] : starts[-1]]]
        starts = starts - starts[0]
        if self.is_line and self.crs and self.crs.startswith(("GEOGCS", "GEOGCRS")):
            # A link across the antimeridian must not be drawn the long way round the earth.
            origin = np.repeat(xy[starts[:-1], 0], np.diff(starts))
            xy[:, 0] -= 360 * np.round((xy[:, 0] - origin) / 360)
        return xy, starts


@dataclass(frozen=True, eq=False)
class Areas:
    """A Shapely polygon or multipolygon for each row, in `crs` (WKT)."""

    polygons: Sequence[Any]
    crs: str | None
    kind = "MultiPolygon"

    def bounds(self, rows: slice) -> Floats:
        return np.array([each.bounds for each in self.polygons[rows]], dtype=float).reshape(-1, 4)

    def wkb(self, rows: slice, prefix: bytes = b"") -> list[bytes | None]:
        heads = {"Polygon": prefix + _WKB_ONE_POLYGON, "MultiPolygon": prefix}
        return [heads[each.geom_type] + each.wkb for each in self.polygons[rows]]


@dataclass(frozen=True, eq=False)
class Table:
    """Columns of whole numbers, numbers, booleans or text, with or without geometry.

    NULL is NaN among numbers, None among text, and a masked value among whole numbers.
    """

    columns: Mapping[str, Any]
    shapes: Shapes | Areas | None = None
    warnings: tuple[str, ...] = ()
    """The doubts about its rows, which a layer keeps as its abstract."""
    credits: tuple[str, ...] = ()
    """Whose data it was made from. The abstract keeps these too."""

    @classmethod
    def of_points(cls, frame: Any) -> Table:
        """The columns and points of a GeoDataFrame."""
        points = frame.geometry
        xy = np.column_stack([points.x, points.y]).astype(float)
        columns = {name: frame[name].to_numpy() for name in frame.columns if name != points.name}
        return cls(columns, Shapes.points(xy, frame.crs.to_wkt() if frame.crs else None))

    def __len__(self) -> int:
        return len(next(iter(self.columns.values())))

    def chunks(self, size: int = 50_000) -> list[slice]:
        return [slice(start, min(start + size, len(self))) for start in range(0, len(self), size)]

    def values(self, rows: slice) -> list[list[Any]]:
        """These rows as Python values, a list for each column, with None for NULL."""
        parts = (column[rows] for column in self.columns.values())
        return [
            (_masking.masked_invalid(part) if part.dtype.kind == "f" else part).tolist()
            for part in parts
        ]

    def to_frame(self) -> Any:
        """A GeoDataFrame, or a DataFrame where the table has no geometry."""
        import geopandas
        import pandas

        frame = pandas.DataFrame(
            {
                name: pandas.arrays.IntegerArray(column.data, _masking.getmaskarray(column))
                if _masking.isMaskedArray(column)
                else column
                for name, column in self.columns.items()
            },
            copy=True,
        )
        if self.shapes is None:
            return frame
        wkb = np.array(self.shapes.wkb(slice(None)), dtype=object)
        return geopandas.GeoDataFrame(
            frame, geometry=geopandas.GeoSeries.from_wkb(wkb, crs=self.shapes.crs)
        )


def text_column(values: Sequence[str | None]) -> Texts:
    return np.array(values, dtype=object)


def null_if_negative(counts: Ints) -> Any:
    """A column of whole numbers in which the core's -1 for 'none' is NULL."""
    return _masking.MaskedArray(counts, mask=counts < 0)
