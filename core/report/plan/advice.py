"""Why sensors are unserved, and what would concretely help. A few sentences, however many."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from ...analysis.audit.flow import Flow
from ...analysis.audit.graph import BuiltNetwork
from ...network.nodes import Role
from ...placement.design import Method
from ...placement.plan import Plan, Status
from ...placement.problem import UNREACHED, breadth_first, neighbours_of, symmetric_graph
from ...support.arrays import Bools, Ints
from ...support.translation import tr
from ...support.wording import listing, number
from ..chance import trouble_sentences
from ..sentences import hop_limit_sentence, sensors_by_status, status_sentence
from .left_out import left_out_sentences

_EXAMPLES = 3
_MOST_LINKS_SEARCHED = 500_000  # about a second of work


def advice_for_unserved(plan: Plan) -> list[str]:
    adviser = _Adviser(plan)
    advice: dict[Status, Callable[[Ints], Iterator[str]]] = {
        Status.TOO_FAR: adviser.too_far,
        Status.UNREACHABLE: adviser.unreachable,
        Status.FEWER_ROUTES: adviser.fewer_routes,
        Status.UNDECIDED: adviser.undecided,
        Status.UNSURE: adviser.unsure,
        Status.LEFT_OUT: partial(left_out_sentences, plan),
    }
    paragraphs = [
        " ".join([status_sentence(status, plan.network.nodes.name[rows]), *advice[status](rows)])
        for status, rows in sensors_by_status(plan.status).items()
    ]
    if plan.design.min_neighbours and plan.unserved_count > len(plan.left_out):
        return [
            *paragraphs,
            tr("Sites short of MIN_NEIGHBOURS cannot be bought: a lower one may help."),
        ]
    return [*paragraphs, *adviser.bans(), *adviser.end_devices()]


class _Adviser:
    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        self._nodes = nodes = plan.network.nodes
        self._graph = symmetric_graph(len(nodes), plan.network.links.ends)
        self._banned = np.isin(nodes.id, list(plan.design.banned))
        self._is_base = nodes.is_base & ~self._banned
        self._forwards = nodes.forwards & ~self._banned & ~nodes.is_base
        # Unlike the plan's own hops, these may pass sites that are short of neighbours.
        self._is_linked = plan.min_hops >= 0
        if plan.design.min_neighbours:
            bases = np.flatnonzero(self._is_base)
            self._is_linked = breadth_first(self._graph, bases, self._forwards) < UNREACHED
        self._leads_to_base = self._is_base | (self._forwards & self._is_linked)
        routeless = [s for s, own in plan.routes.items() if not own and s not in plan.left_out]
        self._routeless = np.array(routeless, dtype=np.int64)

    def too_far(self, sensors: Ints) -> Iterator[str]:
        yield hop_limit_sentence(self._plan.min_hops[sensors])
        yield tr("Another base station nearby could do the same.")

    def unreachable(self, sensors: Ints) -> Iterator[str]:
        cut_off = sensors[~self._is_linked[sensors]]
        if len(cut_off) < len(sensors):
            text = tr("For {names}, every chain passes a site that is short of neighbours.")
            yield text.format(names=listing(self._nodes.name[np.setdiff1d(sensors, cut_off)]))
        if not len(cut_off):
            return
        yield from self._narrowest_gaps(cut_off)
        has_budget = np.isfinite(self._plan.network.links.margin).any() or (
            not len(self._plan.network.links) and np.isfinite(self._nodes.tx_dbm).all()
        )
        if not self._nodes.having(Role.CANDIDATE).any():
            yield tr("There are no candidate sites: give some, or make them with candidatesites.")
        elif has_budget:
            yield tr("More candidate sites or higher antennas could link them.")
        else:
            yield tr("More candidate sites, higher antennas or a longer range could link them.")
        if has_budget:
            yield tr("Check SURROUNDINGS and FADE_MARGIN too: with a CONFIDENCE, 6 dB will do.")

    def fewer_routes(self, sensors: Ints) -> Iterator[str]:
        wanted = self._plan.design.route_count
        allowed = self._one_option_each()
        links_out = self._graph[sensors] @ (self._leads_to_base & allowed).astype(np.int64)
        lonely = sensors[links_out < wanted]
        if len(lonely):
            yield tr(
                "For {names}, fewer than {routes} neighbours lead to a base: add a candidate site "
                "within reach or raise the antenna."
            ).format(names=listing(self._nodes.name[lonely]), routes=wanted)
        others = sensors[links_out >= wanted]
        if len(others) and len(self._plan.network.links) > _MOST_LINKS_SEARCHED:
            yield tr("A higher hop limit, or more candidate sites beside the routes, may help.")
        elif len(others):
            unlimited = BuiltNetwork(self._plan.network, np.flatnonzero(allowed), len(self._nodes))
            yield from self._further_routes(unlimited, others[:_EXAMPLES].tolist())

    def _one_option_each(self) -> Bools:
        """The nodes that are not banned; of a site's options, the one with the most links."""
        group, allowed = self._nodes.mast_group, ~self._banned
        options = np.flatnonzero(allowed & self._nodes.for_sale & (group >= 0))
        options = options[np.argsort(-np.diff(self._graph.indptr)[options], kind="stable")]
        allowed[options] = False
        allowed[options[np.unique(group[options], return_index=True)[1]]] = True
        return allowed

    def _further_routes(self, unlimited: BuiltNetwork, sensors: list[int]) -> Iterator[str]:
        helped_by: dict[int, list[int]] = {}
        for sensor in sensors:
            flow = Flow(unlimited.exits, unlimited.depth, sensor)
            if all(flow.augment() for _ in range(self._plan.design.route_count)):
                helped_by.setdefault(max(flow.route_lengths()), []).append(sensor)
            else:
                yield self._bottleneck(flow, sensor)
        for hops, helped in sorted(helped_by.items()):
            text = tr("A hop limit of {hops} would give all routes to {sensors}.")
            yield text.format(hops=hops, sensors=listing(self._nodes.name[helped]))

    def _bottleneck(self, flow: Flow, sensor: int) -> str:
        name = self._nodes.name
        if not flow.bottleneck:
            text = tr("{sensor} reaches a base only directly: add candidate sites between them.")
            return text.format(sensor=listing([name[sensor]]))
        return tr(
            "At any hop limit, {sensor} cannot get round {nodes}: add a candidate site there."
        ).format(sensor=listing([name[sensor]]), nodes=listing(name[flow.bottleneck]))

    def undecided(self, sensors: Ints) -> Iterator[str]:
        if self._plan.design.method is Method.BEST:
            yield tr("A longer TIME_LIMIT may settle this.")
        else:
            yield tr("METHOD 0 searches for routes exactly.")

    def unsure(self, sensors: Ints) -> Iterator[str]:
        yield from trouble_sentences(self._plan, sensors)
        if self._plan.out_of_time:
            yield tr("The search was stopped before it could help: give a longer TIME_LIMIT.")
        else:
            yield tr("Measure there, raise the antennas, or add a candidate site nearby.")

    def bans(self) -> Iterator[str]:
        gainers, blockers = self._gain_from(
            self._banned & (self._nodes.forwards | self._nodes.is_base)
        )
        if len(gainers):
            yield tr("Lifting the ban on {candidates} would give a route to {sensors}.").format(
                candidates=listing(self._nodes.name[blockers]),
                sensors=listing(self._nodes.name[gainers]),
            )
        elif self._banned.any() and Status.FEWER_ROUTES in self._plan.status.values():
            yield tr("Lifting the ban on {candidates} might add routes.").format(
                candidates=listing(self._nodes.name[self._banned])
            )

    def end_devices(self) -> Iterator[str]:
        gainers, blockers = self._gain_from(self._nodes.having(Role.SENSOR) & ~self._forwards)
        if len(gainers):
            yield tr(
                "Letting {forwarders} forward packets would give a route to {sensors}."
            ).format(
                forwarders=listing(self._nodes.name[blockers]),
                sensors=listing(self._nodes.name[gainers]),
            )

    def _gain_from(self, extra: Bools) -> tuple[Ints, Ints]:
        """The routeless sensors that `extra` forwarders would serve, and the ones they need."""
        if not extra.any() or not len(self._routeless):
            return self._routeless[:0], self._routeless[:0]
        passes = self._forwards | extra | self._is_base
        bases = np.flatnonzero(self._nodes.is_base & passes)
        depths = breadth_first(self._graph, bases, passes, self._plan.design.max_hops)
        gainers = self._routeless[depths[self._routeless] < UNREACHED]
        # Towards a base, each step prefers a node that is allowed today or already taken.
        free, taken, walked = passes & ~extra, [], set()
        for node in gainers.tolist():
            while depths[node] > 0 and node not in walked:
                walked.add(node)
                near = neighbours_of(self._graph, np.array([node]))
                near = near[passes[near] & (depths[near] == depths[node] - 1)]
                node = int(near[np.argmax(free[near])])
                if not free[node]:
                    free[node] = True
                    taken.append(node)
        return gainers, np.array(sorted(taken), dtype=np.int64)

    def _narrowest_gaps(self, sensors: Ints) -> Iterator[str]:
        """The missing links that would join the most cut-off sensors for each metre bridged."""
        metres, name = self._nodes.metres, self._nodes.name
        placed = np.isfinite(metres).all(axis=1)
        island = self._islands(sensors)
        population = np.bincount(island[sensors], minlength=len(island))[island]
        alone = np.bincount(island)[island] == 1
        stranded = np.flatnonzero((population > 0) & (self._forwards | alone) & placed)
        shore = np.flatnonzero(self._leads_to_base & placed)
        if not len(shore) or not len(stranded):
            return
        gaps, nearest = cKDTree(metres[shore]).query(metres[stranded])
        order = np.argsort(gaps / population[stranded], kind="stable")
        best_of_island = np.unique(island[stranded[order]], return_index=True)[1]
        for best in order[np.sort(best_of_island)[:_EXAMPLES]]:
            yield tr(
                "For {sensors}, the narrowest gap is the {metres} m from {near} to {far}."
            ).format(
                sensors=listing(name[sensors[island[sensors] == island[stranded[best]]]], 2),
                metres=number(gaps[best], 0),
                near=listing([name[stranded[best]]]),
                far=listing([name[shore[nearest[best]]]]),
            )

    def _islands(self, sensors: Ints) -> Ints:
        """A label for each node; an end device joins the island of one forwarding neighbour."""
        ends = self._plan.network.links.ends
        stranded = self._forwards & ~self._leads_to_base
        between = symmetric_graph(len(self._nodes), ends[stranded[ends].all(axis=1)])
        island = np.asarray(connected_components(between, directed=False)[1], dtype=np.int64)
        device, neighbour = self._graph[sensors].nonzero()
        joins = ~self._forwards[sensors[device]] & stranded[neighbour]
        island[sensors[device[joins]]] = island[neighbour[joins]]
        return island
