"""A coverage map in a few sentences."""

from __future__ import annotations

import numpy as np

from ...analysis.coverage.result import Coverage
from ...network.worlds import WEAK
from ...support.translation import tr
from ...support.wording import listing, number, percent

_A_TOWN = 30  # obstacles


def coverage_verdict(found: Coverage) -> list[str]:
    """The first is the headline."""
    serving, heard = found.serving, found.servers > 0
    sentences = [_headline(found, surface(np.count_nonzero(heard) * found.cell_size**2))]
    if serving.network is None:
        sentences.append(
            tr("Without FEASIBLE_LINKS, hops are not counted: each node is taken to have a route.")
        )
    if heard.any():
        text = tr("On {share} of the covered ground, two or more nodes hear it.")
        twice = found.share_of_covered(found.servers > 1)
        sentences += [text.format(share=percent(twice))] if len(serving) > 1 else []
        weak = found.share_of_covered(found.chance < WEAK)
        if weak >= 0.01:
            text = tr("On {share} of the covered ground, its chance is under {weak}.")
            sentences.append(text.format(share=percent(weak), weak=percent(WEAK)))
    if found.area is not None and heard.any() and len(gaps := found.patches[1]):
        text = tr("Gaps: {count}. The largest has {area}.")
        sentences.append(text.format(count=len(gaps), area=surface(gaps[0])))
    sentences += unmapped_land(found)
    if len(serving.idle):
        text = tr("These relays have no route, or no hop to spare for a sensor: {names}.")
        sentences.append(text.format(names=listing(serving.nodes.name[serving.idle])))
    return sentences


def unmapped_land(found: Coverage) -> list[str]:
    """A sentence, if much of the map is hopeful for want of buildings."""
    text = tr("{share} of the covered ground is past the mapped buildings, and is taken as open.")
    beyond = _beyond_obstacles(found)
    return [text.format(share=percent(beyond))] if beyond >= 0.05 else []


def surface(square_metres: float) -> str:
    if square_metres >= 1e6:
        return f"{number(square_metres / 1e6, 1)} km²"
    return (
        f"{number(square_metres / 1e4, 1)} ha"
        if square_metres >= 1e4
        else f"{number(square_metres, 0)} m²"
    )


def _beyond_obstacles(found: Coverage) -> float:
    """The share of the covered ground outside the box around a town's buildings."""
    shapes, heard = found.site.obstacles.shapes, found.servers > 0
    if len(shapes) < _A_TOWN or not heard.any():
        return 0.0
    bounds = np.array([shape.bounds for shape in shapes])
    corners = np.array([bounds[:, :2].min(axis=0), bounds[:, 2:].max(axis=0)])
    (bottom, top), (left, right) = np.ceil(found.grid.places(corners)).clip(0).astype(np.int64)
    return 1 - np.count_nonzero(heard[top:bottom, left:right]) / np.count_nonzero(heard)


def _headline(found: Coverage, covered: str) -> str:
    if found.area is None:
        text = tr("A sensor at {height} m is heard on {area}, {share} of the ground within reach.")
    else:
        text = tr("A sensor at {height} m is heard on {area}, {share} of the area.")
    return text.format(
        height=number(found.probe.height), share=percent(found.covered_share), area=covered
    )
