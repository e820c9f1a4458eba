"""Measured against predicted loss, and where the two still differ."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
from matplotlib.ticker import FuncFormatter, NullFormatter

from ...network.network import Links, Network
from ...support.arrays import Bools, Ints
from ...support.translation import tr
from ...support.wording import number
from ...survey.calibration.result import CalibrationResult
from ..charts import BLUE, GREY, INK, ORANGE, RED, literal, new_chart, picture
from ..map import Marks, network_map
from ..page import Page, Picture
from .verdict import calibration_verdict

_MOST_DOTS, _MOST_LINES = 4000, 150
_CLOSE = 6  # dB


def calibration_report(result: CalibrationResult, settings: Mapping[str, str] | None = None) -> str:
    """The HTML page. `settings` is shown as given."""
    page, calibration = Page(tr("Calibration")), result.calibration
    page.verdict(calibration_verdict(result), all_well=bool(result.compared.any()))
    if result.compared.any():
        figures = {
            tr("Error before (dB)"): result.error_before,
            tr("Error after (dB)"): result.error_after,
            tr("Shadowing (dB)"): result.fitted_shadowing,
            tr("Slope (free space is 2)"): result.slope,
        }
        page.key_figures({name: number(each, 1) for name, each in figures.items() if each})
        page.pictures(_against_prediction(result), _against_distance(result))
        page.heading(tr("What is left"))
        page.map(_residual_map(result))
        page.heading(tr("The fit"))
        page.note(tr("A weight of 1 leaves the model's own term as it is."))
        fitted = {
            tr("Added at {metres} m (dB)").format(
                metres=number(calibration.nearest, 0)
            ): calibration.level,
            tr("Added for each tenfold distance (dB)"): calibration.slope,
            tr("Weight of the terrain"): calibration.terrain_weight,
            tr("Weight of the surroundings or the exponent"): calibration.clutter_weight,
            tr("Weight of mapped buildings and woods"): calibration.obstruction_weight,
            tr("Places with a correction of their own"): len(calibration.anchors),
        }
        page.table([tr("Term"), tr("Value")], fitted.items())
    page.settings(settings or {})
    return page.html()


def _against_prediction(result: CalibrationResult) -> Picture:
    axes, rows = (
        new_chart(tr("Predicted loss (dB)"), tr("Measured loss (dB)")),
        _some(result.compared),
    )
    _dots(axes, result.before[rows], result.measured[rows], ORANGE, tr("Before"))
    _dots(axes, result.after[rows], result.measured[rows], BLUE, tr("After"))
    ends = [result.measured[rows].min(), result.measured[rows].max()]
    axes.plot(ends, ends, color=INK, linewidth=0.8)
    return _with_legend(axes, tr("A dot above the line lost more than was predicted."))


def _against_distance(result: CalibrationResult) -> Picture:
    axes, rows = new_chart(tr("Distance (m)"), tr("Loss (dB)")), _some(result.compared)
    length, silent = np.maximum(result.length, 1), _some(result.silent & np.isfinite(result.after))
    _dots(axes, length[rows], result.measured[rows], ORANGE, tr("Measured"))
    _dots(axes, length[rows], result.after[rows], BLUE, tr("Fitted"))
    _dots(axes, length[silent], result.after[silent], RED, tr("Fitted, nothing heard"))
    axes.set_xscale("log")
    plain = FuncFormatter(lambda metres, _: number(metres))
    narrow = np.ptp(np.log10(axes.get_xlim())) < 1
    axes.xaxis.set(major_formatter=plain, minor_formatter=plain if narrow else NullFormatter())
    axes.tick_params(which="minor", colors=GREY, labelsize=8.5, length=0, pad=5)
    return _with_legend(axes, tr("The fitted loss follows terrain and buildings too."))


def _residual_map(result: CalibrationResult) -> Picture | None:
    """A row's residual is shown at its end that has fewer rows: the one that moved."""
    ends, nodes = result.ends[result.compared], result.site.nodes
    rows_at = np.bincount(ends.ravel(), minlength=len(nodes))
    shown = rows_at[ends] <= 3 * rows_at[ends[:, ::-1]]
    residual = np.broadcast_to((result.measured - result.after)[result.compared, None], ends.shape)
    count = np.bincount(ends[shown], minlength=len(nodes))
    mean = np.bincount(ends[shown], residual[shown], len(nodes)) / np.maximum(count, 1)
    kinds = [
        (tr("Within {limit} dB"), (count > 0) & (np.abs(mean) <= _CLOSE), "o", GREY, 0.8),
        (tr("Loses more"), mean > _CLOSE, "^", RED, 1.1),
        (tr("Loses less"), mean < -_CLOSE, "v", BLUE, 1.1),
        (tr("Fixed end"), (count == 0) & (rows_at > 0), "*", INK, 2.6),
    ]
    marks = [
        Marks(label.format(limit=_CLOSE), np.flatnonzero(chosen), marker, colour, size)
        for label, chosen, marker, colour, size in kinds
    ]
    lines = np.unique(np.sort(ends, axis=1), axis=0)
    lines = lines[: 0 if len(lines) > _MOST_LINES else None]
    caption = tr("Measured against fitted loss, as a mean over the readings at each place.")
    network, rows = Network(nodes, Links.of(lines)), np.arange(len(lines), dtype=np.int64)
    return network_map(network, rows, 0 * rows, marks, caption, result.site)


def _some(chosen: Bools) -> Ints:
    rows = np.flatnonzero(chosen)
    return rows[:: len(rows) // _MOST_DOTS + 1]


def _dots(axes: Any, x: Any, y: Any, colour: str, label: str) -> None:
    if len(x):
        size = float(np.clip(30 / np.sqrt(len(x)), 1.3, 5))
        axes.plot(x, y, "o", ms=size, mew=0, color=colour, alpha=0.7)
        axes.plot([], [], "o", ms=5, mew=0, color=colour, label=literal(label))


def _with_legend(axes: Any, caption: str) -> Picture:
    axes.legend(frameon=False, fontsize=8.5, labelcolor=INK, handletextpad=0.1, loc="lower right")
    return picture(axes, caption)
