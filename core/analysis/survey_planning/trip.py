"""One trip to the site: the test radios to put up, and the pairs to measure."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ...network.network import Links, Network
from ...network.table import Table
from ...network.tables import node_table, pair_table
from ...placement.clock import Clock
from ...placement.design import Design, require_chances
from ...placement.place import place_relays, problem_of
from ...placement.plan import Plan
from ...support import defaults
from ...support.arrays import Bools, Floats, Ints
from ...support.errors import InputError
from ...support.progress import Progress
from ...support.translation import tr
from ...survey.apply import apply_survey
from ...survey.readings import MIN_PDR, Readings
from .sites import sites_to_test

# Predictions err both ways, so radios also listen for neighbours that they should not hear: so
# many, up to this multiple of the longest predicted link.
_NEAREST, _BEYOND_REACH = 64, 2.0
_MOST_LONG_SHOTS = 2000


@dataclass(frozen=True, eq=False)
class SurveyPlan:
    """`sites` and the ends of `pairs` are rows of the nodes, each the most telling first.

    `chance` is that of each pair, and 0 where no link is predicted. `cheapest` is the plan on what
    is known so far.
    """

    network: Network
    sites: Ints
    pairs: Ints
    chance: Floats
    cheapest: Plan

    def site_table(self) -> Table:
        return node_table(self.network.nodes, self.sites, rank=np.arange(1, len(self.sites) + 1))

    def pair_table(self) -> Table:
        """Filled in, it is a survey."""
        nodes, empty = self.network.nodes, np.full(len(self.pairs), np.nan)
        first, second = nodes.name[self.pairs].T
        return pair_table(
            nodes, self.pairs, from_name=first, to_name=second, chance=self.chance, pdr=empty,
            rssi=empty,
        )  # fmt: skip


def plan_survey(
    network: Network,
    design: Design | None = None,
    count: int = defaults.TEST_RADIOS,
    survey: Readings | None = None,
    progress: Progress | None = None,
    *,
    min_pdr: float = MIN_PDR,
) -> SurveyPlan:
    """Where `count` more test radios teach most, given the `survey` so far.

    The radios of earlier trips are taken to be still up, as are sensors, bases and installed
    relays. The survey may have been applied to the network, or not.
    """
    design, progress = design or Design(), progress or Progress()
    if count < 1 or count != int(count):
        raise InputError(
            tr("{setting} is {value}.").format(setting="COUNT", value=count),
            tr("Give the number of test radios, 1 or more."),
        )
    require_chances(network, design)
    if not network.links.has_chances:
        progress.warn(
            tr(
                "The links have no chances, so all predicted ones count as equally doubtful. "
                "'Build links' works them out."
            )
        )
    problem = problem_of(network, design)
    tested = np.zeros(len(network.nodes), dtype=bool)
    if survey is not None:
        network = apply_survey(network, survey, min_pdr, shared_error=design.shared_error).network
        tested[survey.ends] = True
    tested[network.links.ends[network.links.measured]] = True
    for_sale = network.nodes.for_sale
    clock = Clock(0.9 * design.time_limit, progress)
    sites = sites_to_test(network, design, int(count), tested & for_sale, clock)
    brief = replace(design, confidence=0, time_limit=design.time_limit / 10)
    cheapest = place_relays(network, brief, progress.silent())
    progress.check()
    has_radio = tested | ~for_sale
    has_radio[sites] = True
    has_radio[network.nodes.rows_of(sorted(design.banned))] = False
    pairs, chance = _open_pairs(network, has_radio, sites, survey)
    passes = problem.forwards[pairs].any(axis=1) | (problem.is_base[pairs].sum(axis=1) == 1)
    progress.report(1)
    rows = np.array(sites, dtype=np.int64)
    return SurveyPlan(network, rows, pairs[passes], chance[passes], cheapest)


def _open_pairs(
    network: Network, has_radio: Bools, sites: list[int], survey: Readings | None
) -> tuple[Ints, Floats]:
    """The unmeasured pairs of radios and their chances: a new radio's first, then by doubt."""
    links = network.links
    predicted = links.ends[has_radio[links.ends].all(axis=1)]
    pairs = Links.of(np.vstack([predicted, _long_shots(network, has_radio, sites)])).ends
    if survey is not None:
        pairs = pairs[Links.of(survey.ends[np.isfinite(survey.pdr)]).rows_of(pairs) < 0]
    pairs = pairs[~np.append(links.measured, False)[links.rows_of(pairs)]]
    chance = np.append(links.chance, 0)[links.rows_of(pairs)]
    order = np.lexsort((-chance * (1 - chance), ~np.isin(pairs, sites).any(axis=1), chance == 0))
    return pairs[order], chance[order]


def _long_shots(network: Network, has_radio: Bools, sites: list[int]) -> Ints:
    """Near pairs of radios, predicted or not; without positions, those of the new radios."""
    metres, radios = network.nodes.metres, np.flatnonzero(has_radio)
    if not np.isfinite(metres[radios]).all():
        pairs = np.array(np.meshgrid(np.array(sites, dtype=np.int64), radios)).reshape(2, -1).T
        return pairs if len(pairs) <= _MOST_LONG_SHOTS else pairs[:0]
    first, second = network.links.ends.T
    lengths = np.hypot(*(metres[first] - metres[second]).T)
    reach = _BEYOND_REACH * float(np.fmax.reduce(lengths, initial=0)) or np.inf
    apart, near = cKDTree(metres[radios]).query(metres[radios], _NEAREST + 1, 0, 2, reach)
    own, place = np.nonzero(np.isfinite(apart))
    found = Links.of(radios[np.column_stack([own, near[own, place]])], length=apart[own, place])
    is_new = np.isin(found.ends, sites).any(axis=1)
    return np.asarray(found.ends[np.lexsort((found.length, ~is_new))[:_MOST_LONG_SHOTS]])
