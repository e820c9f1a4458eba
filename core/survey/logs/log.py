"""A log's rows: what each says of its two ends, and what it measured."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ...network.frame import horizontal_crs, reproject
from ...reading.archive import is_archive
from ...reading.coordinates import LATITUDE, LONGITUDE, parse_degrees
from ...reading.delimited import read_text
from ...reading.headings import is_unit
from ...reading.layer import Layer, layer_label
from ...reading.meshtastic import is_node_list
from ...reading.quantities import FOOT, LENGTH, NUMBER, is_blank
from ...reading.rows import read_rows, split_source
from ...reading.table_file import is_total, names_a_total
from ...support.arrays import Floats
from ...support.errors import InputError
from ...support.progress import Progress
from ...support.translation import tr
from ...support.warnings import Minor
from ..header import SurveyFields
from ..sheet import Sheet
from .columns import ENDS, LONE, is_header, log_sheet
from .levels import Levels, read_levels
from .range_test import range_test_rows
from .uplinks import is_json, uplink_rows

DEGREES = horizontal_crs("EPSG:4326")
_START = 2**16  # characters that tell a format
_RADIO_UNITS = re.compile(r"(?i)\b(db[mi]?|[km]?hz)\b")


@dataclass(frozen=True, eq=False)
class Log:
    """`places` and `heights` are by "from", "to" and `LONE`, and NaN where a row gives none.

    A place is a longitude and a latitude in WGS 84.
    """

    sheet: Sheet
    levels: Levels
    places: dict[str, Floats]
    heights: dict[str, Floats]


def read_log(
    survey: Any, fields: SurveyFields, names: Iterable[str], table_crs: Any, progress: Progress
) -> Log:
    """From a file's path or a (Geo)DataFrame. `names` are the nodes', and tell a code page."""
    if isinstance(survey, (str, os.PathLike)):
        label = layer_label("SURVEY", split_source(survey)[0].name)
        rows, points = _file_rows(survey, label, names, progress), None
    else:
        label = Layer.of("SURVEY", survey).label
        rows, points = _frame_rows(survey)
    sheet = log_sheet(rows, fields, label)
    _keep_readings(sheet, progress)
    if not sheet.rows:
        raise InputError(
            tr("{layer} has no rows.").format(layer=label),
            tr("A survey has a header, then a row for each measurement."),
        )
    progress.check()
    levels = read_levels(sheet, progress)
    progress.check()
    places = {
        end: _places(sheet, end, table_crs if points is None else None) for end in (*ENDS, LONE)
    }
    if points is not None:
        places[LONE] = points[np.array(list(sheet.rows)) - 2]
    return Log(sheet, levels, places, {end: _heights(sheet, end) for end in places})


def _file_rows(
    source: Any, label: str, names: Iterable[str], progress: Progress
) -> Sequence[Sequence[object]]:
    path = split_source(source)[0]
    start = "" if is_archive(path) else read_text(path, most=_START)
    if is_json(start) and not is_node_list(start):
        return uplink_rows(read_text(path), label)
    mended = range_test_rows(read_text(path)) if "sender name,sender lat" in start else None
    return mended or read_rows(source, names, is_header, progress)


def _frame_rows(frame: Any) -> tuple[Sequence[Sequence[object]], Floats | None]:
    """With each row's own point, if the table has any."""
    shapes: Any = getattr(frame, "geometry", None)
    points = None
    if hasattr(shapes, "crs"):
        xy = np.array([_point(shape) for shape in shapes], dtype=float).reshape(-1, 2)
        placed = np.isfinite(xy).all(axis=1)
        if placed.any() and horizontal_crs(shapes.crs):
            points = reproject(xy, horizontal_crs(shapes.crs), DEGREES)
        # A row with nothing but its point is still a row.
        frame = frame.drop(columns=shapes.name).assign(**{" ": np.where(placed, "point", "")})
    return [list(frame.columns), *frame.itertuples(index=False, name=None)], points


def _point(shape: Any) -> tuple[float, float]:
    if shape is None or shape.is_empty or not shape.geom_type.endswith("Point"):
        return np.nan, np.nan
    return shape.centroid.x, shape.centroid.y


def _keep_readings(sheet: Sheet, progress: Progress) -> None:
    """A row of averages would pass for a reading, at a place where nobody stood."""
    rows = {number: row for number, row in sheet.rows.items() if not _is_trailer(row)}
    if rows and _is_row_of_units(rows[first := min(rows)]):
        del rows[first]
    while len(rows) > 2 and _sums_up(rows, len(sheet.header)):
        text = tr("Row {row} of {layer} sums up the others, and was left out.")
        progress.warn(Minor(text.format(row=rows.popitem()[0], layer=sheet.label)))
    sheet.keep(np.array([number in rows for number in sheet.rows], dtype=bool))


def _is_row_of_units(row: Sequence[object]) -> bool:
    return all(is_unit(_RADIO_UNITS.sub("", str(cell))) for cell in row if not is_blank(cell))


def _sums_up(rows: dict[int, Sequence[object]], width: int) -> bool:
    *others, last = rows.values()
    return any(map(names_a_total, map(str, last))) and is_total(
        list(map(str, last[:width])), [[*map(str, row), *[""] * width] for row in others]
    )


def _is_trailer(row: Sequence[object]) -> bool:
    """TTN Mapper ends with a count of its rows."""
    return str(row[0]).lower().startswith("number of rows") and all(map(is_blank, row[1:]))


def _places(sheet: Sheet, end: str, table_crs: Any) -> Floats:
    axes = (("lon", LONGITUDE), ("lat", LATITUDE))
    places = np.column_stack(
        [sheet.parsed(f"{end} {name}", partial(parse_degrees, axis=axis)) for name, axis in axes]
    )
    if table_crs and not sheet.has(f"{end} lon"):
        xy = np.column_stack([sheet.numbers(f"{end} {axis}", NUMBER) for axis in "xy"])
        places = reproject(xy, horizontal_crs(table_crs), DEGREES)
    sheet.refuse(f"{end} lat", np.abs(places[:, 1]) > 90, tr("Give degrees from -90 to 90."))
    # Without a fix, loggers write zeros.
    places[np.isnan(places).any(axis=1) | (places == 0).all(axis=1)] = np.nan
    return places


def _heights(sheet: Sheet, end: str) -> Floats:
    column = f"{end} height"
    heights = sheet.numbers(column, LENGTH)
    sheet.refuse(column, heights < 0, tr("Give metres above the ground, zero or more."))
    if re.search(r"(?i)(?<![a-z])(ft|feet)\b", sheet.heading(column)):
        bare = [not re.search(r"[^\d\s.,]", str(cell)) for cell in sheet.cells(column)]
        heights[np.array(bare, dtype=bool)] *= FOOT
    return heights
