"""The places in a table that has columns of coordinates instead of a geometry."""

from __future__ import annotations

import re
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any

import numpy as np
from pyproj import CRS
from pyproj.exceptions import CRSError

from ..network.frame import crs_name, horizontal_crs
from ..reading.coordinates import LATITUDE, LONGITUDE, parse_degrees, parse_pair
from ..reading.headings import CoordinateColumns, coordinate_columns, counts_backwards, pair_order
from ..reading.layer import Layer
from ..reading.meshtastic import PRECISION
from ..reading.quantities import NUMBER, Quantity, is_blank, parse_number
from ..reading.split_angles import whole_angles
from ..support.arrays import Floats
from ..support.errors import InputError
from ..support.progress import Progress
from ..support.translation import tr
from .vertices import stepping

# 512,345 may be an easting with a thousands separator, or one with three decimals.
_GRID = Quantity("512345.6", NUMBER.units, thousands=True)
_METRES_A_DEGREE = 111_320
_COARSE = 20.0  # metres


def listed_places(layer: Layer, table_crs: Any, progress: Progress) -> tuple[Floats, str | None]:
    """A point a row, NaN where it lacks a coordinate, and their CRS."""
    columns, stated = _columns(layer), _crs(table_crs)
    headings = [str(layer.table.columns[at]) for at in columns[:2]]
    if not columns.in_degrees and stated is None:
        raise InputError(
            tr("{layer} has the columns {x} and {y}, but their CRS is not known.").format(
                layer=layer.label, x=headings[0], y=headings[1]
            ),
            tr("Set TABLE_CRS, such as EPSG:4326 for degrees or EPSG:32632 for UTM zone 32N."),
        )
    in_degrees = columns.in_degrees or stated.is_geographic
    # Longitudes in one table and eastings in another may share a run.
    crs = horizontal_crs(stated if stated and stated.is_geographic == in_degrees else "EPSG:4326")
    read = partial(_parsed, layer, progress)
    cells = [layer.table.iloc[:, at].tolist() for at in columns[:2]]
    if columns.x == columns.y:
        xy = read(cells[0], headings[0], partial(parse_pair, first=columns.first))
    elif in_degrees:
        cells = whole_angles(layer.table, columns.x, columns.y)
        xy = np.column_stack(
            [
                read(cells[0], tr("Longitude"), partial(parse_degrees, axis=LONGITUDE)),
                read(cells[1], tr("Latitude"), partial(parse_degrees, axis=LATITUDE)),
            ]
        )
        backwards = [counts_backwards(heading) for heading in headings]
        xy[:, backwards] = -np.abs(xy[:, backwards])
    else:
        parse = partial(parse_number, quantity=_GRID)
        xy = np.column_stack([read(*each, parse) for each in zip(cells, headings)])
    progress.info(
        tr("{layer} has no geometry, so its columns {columns} are read as {crs}.").format(
            layer=layer.label, columns=", ".join(dict.fromkeys(headings)), crs=crs_name(crs)
        )
    )
    _warn_of_coarse(layer, progress)
    _warn_of_repeated(layer, headings, progress)
    return xy, crs


def _crs(given: Any) -> Any:
    try:
        return None if is_blank(given) else CRS.from_user_input(given)
    except CRSError:
        raise InputError(
            tr("{setting} is {value}.").format(setting="TABLE_CRS", value=given),
            tr("Give a coordinate reference system, such as EPSG:32632."),
        ) from None


def _columns(layer: Layer) -> CoordinateColumns:
    headings = list(layer.table.columns)
    found = coordinate_columns(headings)
    if not found:
        pairs = [at for at in range(len(headings)) if _holds_pairs(layer, at)]
        named = [at for at in pairs if pair_order(headings[at])] or pairs
        found = [
            CoordinateColumns(at, at, True, pair_order(headings[at]) or LATITUDE) for at in named
        ]
    if len(found) > 1:
        names = dict.fromkeys(str(headings[at]) for each in found for at in each[:2])
        raise InputError(
            tr("Several columns of {layer} could be its coordinates: {fields}.").format(
                layer=layer.label, fields=", ".join(names)
            ),
            tr("Call the right ones longitude and latitude, or x and y."),
        )
    if not found:
        raise InputError(
            tr("{layer} has no geometry, and no columns called longitude and latitude.").format(
                layer=layer.label
            ),
            tr(
                "Name its coordinate columns so, or x and y with TABLE_CRS, in a header row. Or "
                "load it with Layer > Add Layer > Add Delimited Text Layer, where you choose them."
            ),
        )
    return found[0]


def _holds_pairs(layer: Layer, column: int) -> bool:
    """Whether any of its first cells is surely a place, and its heading is not itself one."""
    cells = [cell for cell in layer.table.iloc[:1000, column].tolist() if not is_blank(cell)]
    heading = layer.table.columns[column]
    return any(map(_is_pair, cells[:20])) and not _is_pair(heading)


def _is_pair(cell: object) -> bool:
    with suppress(InputError):
        parse_pair(cell)
        return bool(re.search(r"°|[.,]\d{3}|\d\W*[NS].*\d\W*[EW]|[.].*[.]", str(cell)))
    return False


def _parsed(
    layer: Layer, progress: Progress, cells: list[Any], setting: str, parse: Callable[[Any], Any]
) -> Floats:
    values = []
    for row, cell in enumerate(stepping(cells, progress)):
        try:
            values.append(parse(cell))
        except InputError as error:
            raise layer.fault(setting, row, error) from None
    return np.array(values, dtype=float)


def _warn_of_repeated(layer: Layer, headings: list[str], progress: Progress) -> None:
    """Two lists may stand side by side. The reader marks a repeated heading with an underscore."""
    if all(any(layer.column(f"{heading}_") or ()) for heading in headings):
        progress.warn(
            tr(
                "{layer} has the columns {columns} twice, and only the first are read. If the "
                "others hold more sites, move them below."
            ).format(layer=layer.label, columns=", ".join(dict.fromkeys(headings)))
        )


def _warn_of_coarse(layer: Layer, progress: Progress) -> None:
    """Meshtastic shares only the first bits of a position, which is 32 bits of 1e-7 degrees."""
    bits = [str(cell) for cell in layer.column(PRECISION) or ()]
    errors = np.array([2.0 ** (31 - int(cell)) if cell.isdigit() else 0.0 for cell in bits])
    metres = errors * 1e-7 * _METRES_A_DEGREE * (errors < 2**31)
    coarse = np.flatnonzero(metres > _COARSE)
    if len(coarse):
        progress.warn(
            tr(
                "In {layer}, positions were blurred on purpose by up to {metres} m: {count} "
                "(feature {ids}). Give the true ones."
            ).format(
                layer=layer.label,
                metres=round(metres.max()),
                count=len(coarse),
                ids=layer.listed(coarse),
            )
        )
