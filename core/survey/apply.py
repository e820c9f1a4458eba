"""Measured links take the place of predicted ones."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace

import numpy as np

from ..network.network import Links, Network
from ..radio.model import LinkModel
from ..support.arrays import Bools, Floats, Ints
from ..support.defaults import SHARED_ERROR
from ..support.errors import InputError
from ..support.translation import tr
from .fit import PathLossFit, fit_path_loss
from .node_errors import updated_chances
from .readings import MIN_PDR, Readings


@dataclass(frozen=True, eq=False)
class SurveyResult:
    """Of the measured pairs, `confirmed` link as predicted, `added` and `removed` go against the
    prediction, and `still_out` link neither way. `one_way` of them were measured in one direction.
    `expected` is how many the predicted links' chances would have had confirmed.
    """

    network: Network
    confirmed: int
    added: int
    removed: int
    still_out: int
    one_way: int
    fit: PathLossFit | None
    expected: float = 0.0


def apply_survey(
    network: Network,
    readings: Readings,
    min_pdr: float = MIN_PDR,
    radio: LinkModel | None = None,
    *,
    shared_error: float = SHARED_ERROR,
) -> SurveyResult:
    """A measured pair links if its worse direction, averaged over repeats, reaches `min_pdr`.

    `radio` is what the survey was made with. It matters only to the fit's link budget. By the
    `shared_error`, what was measured at a node moves the chances of its other links.
    """
    if not 0 <= min_pdr <= 1:
        raise InputError(
            tr("{setting} is {value}.").format(setting="MIN_PDR", value=min_pdr),
            tr("Give a share from 0 to 1, such as 0.9."),
        )
    directions, pdr = _averaged(readings.ends, readings.pdr)
    worst_first = np.argsort(pdr)
    measured = Links.of(directions[worst_first], pdr=pdr[worst_first])
    good = measured.pdr >= round(min_pdr, 9)
    rows = network.links.rows_of(measured.ends)
    predicted = rows >= 0
    chance = updated_chances(network.links, rows[predicted], good[predicted], shared_error)
    informed = replace(network, links=replace(network.links, chance=chance))

    heard, rssi = _averaged(readings.ends, readings.rssi)
    nodes = network.nodes
    geometry = _lengths(network, heard), nodes.height[heard], nodes.ground[heard]
    return SurveyResult(
        Network(nodes, _merged(informed, measured, good), network.warnings),
        confirmed=int(np.sum(good & predicted)),
        added=int(np.sum(good & ~predicted)),
        removed=int(np.sum(~good & predicted)),
        still_out=int(np.sum(~good & ~predicted)),
        one_way=2 * len(measured) - len(directions),
        fit=fit_path_loss(*geometry, rssi, radio or LinkModel()),
        expected=float(np.nansum(network.links.chance[rows[predicted]].clip(0, 1))),
    )


def _averaged(ends: Ints, values: Floats) -> tuple[Ints, Floats]:
    """Each direction that has a value, and its mean, rounded so that 0.85 and 0.95 give 0.9."""
    known = np.isfinite(values)
    directions, which, counts = np.unique(
        ends[known], axis=0, return_inverse=True, return_counts=True
    )
    sums = np.bincount(which.ravel(), values[known], len(directions))
    return directions, np.round(sums / counts, 9)


def _lengths(network: Network, pairs: Ints) -> Floats:
    """Metres between the nodes; the link's own length where they have no positions."""
    metres = network.nodes.metres
    apart = np.hypot(*(metres[pairs[:, 0]] - metres[pairs[:, 1]]).T)
    listed = np.append(network.links.length, np.nan)[network.links.rows_of(pairs)]
    return np.where(np.isnan(apart), listed, apart)


def _merged(network: Network, measured: Links, good: Bools) -> Links:
    """A confirmed link keeps its length and its predicted loss and margin."""
    fresh = measured.ends[good]
    new = Links.of(fresh, length=_lengths(network, fresh))
    both = {
        field.name: np.concatenate([getattr(network.links, field.name), getattr(new, field.name)])
        for field in fields(Links)
    }
    at = measured.rows_of(both["ends"])
    both["pdr"][at >= 0] = measured.pdr[at[at >= 0]]
    both["measured"][at >= 0] = True
    both["chance"][at >= 0] = 1
    kept = np.append(good, True)[at]
    return Links.of(both.pop("ends")[kept], **{name: values[kept] for name, values in both.items()})
