"""The search for a higher lower bound, which on its way often finds the cheapest plan too."""

from __future__ import annotations

import itertools
from functools import partial

from ..clock import Clock
from ..routing.bits import mask_of
from ..routing.patch import Patch
from ..search.incumbent import Incumbent, Work
from ..search.neighbourhood import whole_neighbourhood
from ..search.random import Random
from ..search.turns import in_turns
from .branching.prove import BranchingProof
from .directed.prove import DirectedProof, wants_layers
from .directed.quick_bound import bound_by_ascent
from .hitting_set import cheapest_hitting_set
from .islands import island_cuts
from .relaxation import Relaxation
from .separation import Separator
from .subsets import MOST_SENSORS, solve_by_subsets

_STEPS_A_ROUND = 100
# Finding cuts is slow on a tiled part, so each batch is worth more steps.
_STEPS_A_TILED_ROUND = 300
_STALLED_ROUNDS = 3
_HEAD_START = 1_000_000
_ODDS_OF_THE_STRONGER = 2
_FURTHER_TOLL = 3


def prove(incumbent: Incumbent, patch: Patch | None, clock: Clock, rng: Random) -> Work:
    """`patch` is the whole part, if that is small enough to be one."""
    if patch is not None and incumbent.part.single and len(incumbent.routes) <= MOST_SENSORS:
        # This soon proves the part or finds its tables too large, so it hardly shares its time.
        yield from (work // 20 for work in solve_by_subsets(incumbent, patch))
        yield 0
    if not incumbent.part.single or (patch is not None and incumbent.part.is_cover):
        yield from _CutProof(incumbent, patch, clock, rng).run()
    elif patch is None:
        yield from prove_further(incumbent, (yield from bound_by_ascent(incumbent, clock)), clock)
    else:
        yield from _both_proofs(incumbent, patch, clock, rng)


def prove_further(incumbent: Incumbent, hops_bind: bool, clock: Clock) -> Work:
    """What follows the ascent on a large part. It gains little, and so takes few turns."""
    if hops_bind and not wants_layers(incumbent.problem):
        return
    proof = DirectedProof(incumbent, None, clock, Random(incumbent.problem.seed, 1))
    yield from (_FURTHER_TOLL * work for work in proof.run())


def _both_proofs(incumbent: Incumbent, patch: Patch, clock: Clock, rng: Random) -> Work:
    """Cuts of nodes are the quicker on easy parts. After that, the stronger kind has most turns."""
    plain = _CutProof(incumbent, patch, clock, rng)
    directed: DirectedProof | None = None

    def directed_turns() -> Work:
        nonlocal directed
        directed = DirectedProof(incumbent, patch, clock, rng)
        yield from directed.run()

    def odds() -> float:
        if directed is None or not directed.bound or directed.bound > plain.bound:
            return _ODDS_OF_THE_STRONGER
        return 1 / _ODDS_OF_THE_STRONGER

    return in_turns(plain.run(), directed_turns(), odds, _HEAD_START)


class _CutProof:
    """Adds cuts to the linear program while it rises, then asks for whole relays."""

    def __init__(
        self, incumbent: Incumbent, patch: Patch | None, clock: Clock, rng: Random
    ) -> None:
        self._incumbent = incumbent
        self._patch = patch
        self._clock = clock
        self._rng = rng
        self._relaxation = Relaxation(incumbent.problem.cost)
        self._separator = Separator(incumbent, self._relaxation, rng)
        self._branching: BranchingProof | None = None

    @property
    def bound(self) -> float:
        return max(self._relaxation.bound, self._branching.bound if self._branching else 0)

    def run(self) -> Work:
        for nodes, least in island_cuts(self._incumbent.part):
            self._relaxation.add(nodes, least)
        yield from self._solve_relaxation()
        yield from self._separator.start(self._patch)
        for setbacks in itertools.count():
            for _ in range(2**setbacks):
                yield from self._tighten()
            if self._patch is not None:
                yield from self._insist_on_whole_relays(self._patch)

    def _tighten(self) -> Work:
        relaxation, incumbent = self._relaxation, self._incumbent
        stalled = 0
        while stalled < _STALLED_ROUNDS:
            before = relaxation.bound
            yield from self._round()
            gained = relaxation.bound - before > 0.01 * (incumbent.cost - before)
            stalled = 0 if gained else stalled + 1
        if not incumbent.part.single:
            incumbent.shares = relaxation.share

    def _round(self) -> Work:
        yield from self._solve_relaxation()
        yield from self._separator.separate(self._relaxation.share)

    def _solve_relaxation(self) -> Work:
        steps = _STEPS_A_ROUND if self._patch else _STEPS_A_TILED_ROUND
        for work in self._relaxation.iterate(steps):
            self._incumbent.raise_bound(self._relaxation.bound)
            yield work
        self._relaxation.drop_idle_cuts()
        yield 0

    def _insist_on_whole_relays(self, patch: Patch) -> Work:
        """Goes on until a solve takes too long, or a choice can be neither used nor refuted."""
        incumbent = self._incumbent
        quick = whole_neighbourhood(incumbent, patch, self._rng)
        patient = whole_neighbourhood(incumbent, patch, self._rng, self._clock)
        add_for_good = partial(self._relaxation.add, lasting=True)
        while True:
            found = yield from cheapest_hitting_set(
                incumbent, self._relaxation, self._clock, self._branch(patch)
            )
            if found is None:
                return
            relays = mask_of(map(patch.place, found))
            known = self._relaxation.added
            yield from self._separator.refute(relays, add_for_good, self._clock)
            refuted = self._relaxation.added > known
            yield (quick if refuted else patient).offer_completed(relays)
            if not refuted:
                return
            yield from self._round()

    def _branch(self, patch: Patch) -> Work:
        self._branching = self._branching or BranchingProof(
            self._incumbent, patch, self._relaxation, self._separator, self._clock, self._rng
        )
        yield from self._branching.turn()
