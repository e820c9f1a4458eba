"""The bound for one route on a part of any size: one ascent, and one more for the hop limit."""

from __future__ import annotations

from collections.abc import Generator, Iterator
from itertools import takewhile

import numpy as np

from ...clock import Clock
from ...search.incumbent import Incumbent, Work
from ..background import in_background
from .ascent import Ascent
from .digraph import Digraph
from .hop_ascent import MOST_LAYERED_ARCS, HopAscent
from .verify import Hill, Verifier

_STEPS = 12
_WORTHWHILE_SHARE = 0.001
# The rest of a short time limit is left for verifying what there is by then.
_ASCENT_TIME_SHARE = 0.6


def bound_by_ascent(incumbent: Incumbent, clock: Clock) -> Generator[int, None, bool]:
    """Gives whether the hop limit added to the bound."""
    problem = incumbent.problem
    graph = yield from in_background(lambda: Digraph(problem, layered=False), problem.graph.nnz)
    ascent = Ascent(graph, _STEPS)
    yield from _in_time(ascent.run(), clock)
    verifier = yield from in_background(lambda: Verifier(problem), problem.graph.nnz // 3)
    bound = yield from verifier.bound_with(_hills(graph, ascent))
    incumbent.raise_bound(bound)
    if problem.max_hops * len(graph.cost) > MOST_LAYERED_ARCS:
        return False
    hops = HopAscent(problem, graph, graph.cost * np.maximum(1 - ascent.load, 0))
    yield from _in_time(hops.run(_WORTHWHILE_SHARE * bound), clock)
    if hops.hills:
        incumbent.raise_bound((yield from verifier.bound_with(hops.hills)))
    return hops.gain > _WORTHWHILE_SHARE * bound


def _in_time(search: Work, clock: Clock) -> Work:
    clock = clock.at_most(_ASCENT_TIME_SHARE * clock.remaining)
    return takewhile(lambda _: not clock.is_up(), search)


def _hills(graph: Digraph, ascent: Ascent) -> Iterator[Hill]:
    for moat in ascent.moats:
        if moat.sizes:
            heights = np.cumsum(moat.prices[::-1])[::-1].repeat(np.diff([0, *moat.sizes]))
            nodes = graph.node[moat.states[: len(heights)]]
            yield Hill(int(graph.sensors[moat.row]), nodes, None, heights)
