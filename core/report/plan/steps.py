"""The installer's part of the report: the order of the work, as a form to fill in."""

from __future__ import annotations

import math

import numpy as np

from ...support.translation import tr
from ...support.wording import number
from ..node_tables import Columns, in_percent
from ..page import BLANK, Page
from .installation import Installation

_MOST_ROWS = 2000


def add_steps(page: Page, work: Installation) -> None:
    if not len(work.links):
        return
    nodes, links, (later, earlier) = work.nodes, work.plan.network.links, work.ends.T
    page.heading(tr("Installation order"))
    page.note(" ".join(_instructions(work)))
    label = tr("At best (dBm)") if work.in_free_space else tr("Expect (dBm)")
    columns: Columns = {
        tr("Step"): work.step[later].tolist(),
        tr("Mount"): [_mount(work, row) for row in later],
        tr("Height (m)"): nodes.height[later].tolist(),
        tr("Link to"): [_earlier(work, row) for row in earlier],
        tr("Bearing (°)"): work.bearings[:, 0].tolist(),
        tr("Length (m)"): work.length.round().tolist(),
        label: work.level.round().tolist(),
        tr("Margin (dB)"): np.where(
            np.isnan(work.level), links.margin[work.links].round(), math.nan
        ).tolist(),
        tr("Chance (%)"): in_percent(links.chance[work.links]),
        # A survey is read by these four names, in any language.
        "from_node": nodes.id[later].tolist(),
        "to_node": nodes.id[earlier].tolist(),
        "rssi": [BLANK] * len(later),
        "pdr": [BLANK] * len(later),
    }
    page.table(list(columns), zip(*columns.values()), _MOST_ROWS, form=True)


def _mount(work: Installation, row: int) -> str:
    kind, name = work.equipment(row), str(work.nodes.name[row])
    return name if name.startswith(f"{kind} ") else f"{kind}: {name}"


def _earlier(work: Installation, row: int) -> str:
    return tr("Step {step}: {name}").format(step=work.step[row], name=work.nodes.name[row])


def _instructions(work: Installation) -> list[str]:
    bases = [
        f"{work.step[row]}. {_mount(work, row)}"
        + (f" ({number(height)} m)" if math.isfinite(height := work.nodes.height[row]) else "")
        for row in work.plan.bases.tolist()
    ]
    sentences = [
        tr("The first steps are the bases: {bases}.").format(bases="; ".join(bases)),
        tr(
            "Then work outward, and test each node's links before you leave it. Write the level "
            "under rssi, and the share of packets that arrived under pdr. Filled in, this table "
            "is a survey for 'Apply survey'; the output INSTALLATION has it as a spreadsheet."
        ),
    ]
    if np.isfinite(work.bearings).any():
        is_placed = np.isfinite(work.degrees).any()
        sentences.append(
            tr("Bearings are from true north.")
            if is_placed
            else tr("Bearings are from the Y axis.")
        )
    return [*sentences, level_note(work)]


def level_note(work: Installation) -> str:
    """What the levels mean, or why there are none."""
    if not np.isfinite(work.level).any():
        return tr("There are no levels, as the links have no loss or the nodes no power.")
    if work.model is None:
        return tr("Levels are predictions for the weaker direction.")
    if work.in_free_space:
        text = tr(
            "Line of sight predicts no level. These are the most to hope for: those of free space "
            "at {frequency} MHz, by default with {power} dBm."
        )
        sheet = work.model.data_sheet
        text = text.format(frequency=number(sheet.frequency), power=number(sheet.tx_power))
        if np.any(work.level < sheet.sensitivity):
            doubt = tr(
                "Some are below that radio's sensitivity of {least} dBm, so RANGE holds only "
                "for a stronger one."
            )
            return f"{text} {doubt.format(least=number(sheet.sensitivity))}"
        return text
    text = tr(
        "Levels are predictions for the weaker direction; one in three will be out by more than "
        "{error} dB. A link works down to {least} dBm."
    )
    error, least = work.model.loss_error, work.model.working_level
    return text.format(error=number(error, 0), least=number(least, 0))
