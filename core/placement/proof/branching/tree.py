"""The branches that may still hold a cheaper plan. The lowest of their bounds is a bound."""

from __future__ import annotations

import heapq
import itertools
import math
from collections.abc import Generator
from typing import NamedTuple

import numpy as np

from ....support.arrays import Bools, Floats, Ints
from ...search.incumbent import Incumbent
from ..relaxation import Relaxation
from .pool import Pool
from .programs import Programs, Solved, solve

_BRANCHES_AT_ONCE, _ENTRIES_AT_ONCE = 64, 4_000_000
_CHOICES_AT_ONCE = 2
_LEAST_SHORTFALL = 0.02
_MOST_BYTES = 100_000_000
_BYTES_A_BRANCH = 700


class _Parent(NamedTuple):
    """A solved branch, with `prices` for the cuts in `names`, and the column that splits it."""

    bought: Bools
    free: Bools
    share: Floats
    names: Ints
    prices: Floats
    bound: float
    column: int | None = None


class _Branch(NamedTuple):
    bound: float
    order: int
    parent: _Parent
    buys: bool = False


class Findings(NamedTuple):
    """What the open branches suggest: the shares of each, and whole choices that meet every cut.

    A choice is cheaper than the best plan, so it has to be made the plan or refuted by a new cut.
    """

    shares: list[Floats]
    choices: list[Ints]


class Tree:
    """Lowest bound first; once the open branches fill their memory, deepest first."""

    def __init__(self, incumbent: Incumbent, relaxation: Relaxation) -> None:
        self._incumbent = incumbent
        matrix, least = relaxation.program()
        cost = relaxation.cost
        affordable = relaxation.affordable(incumbent.to_beat)
        columns = np.flatnonzero(affordable & (cost > 0))
        if not len(columns):
            # Buying nothing is still a choice to be tried.
            columns = np.array([cost.argmax()])
        self.pool = Pool(matrix, least, cost, columns)
        self._width, self._cost = len(cost), cost[columns]
        free, share = np.ones(len(columns), dtype=bool), relaxation.share[columns]
        root = _Parent(~free, free, share, self.pool.names, relaxation.prices, relaxation.bound)
        self._order = itertools.count()
        self._queue = [_Branch(root.bound, next(self._order), root)]
        self._stack: list[_Branch] = []
        self._most_queued = _MOST_BYTES // (_BYTES_A_BRANCH + 4 * len(columns) + 4 * len(least))
        # The lowest bound of the choices that could be neither used nor refuted.
        self._undecided = math.inf
        # What banning and buying each column have added to bounds, and how often that was tried.
        self._gains, self._tries = np.zeros((2, 2, len(columns)))

    @property
    def is_open(self) -> bool:
        return bool(self._queue or self._stack)

    @property
    def bound(self) -> float:
        lowest = min((branch.bound for branch in self._queue[:1] + self._stack), default=math.inf)
        lowest = min(lowest, self._undecided)
        return lowest if lowest <= self._incumbent.to_beat else self._incumbent.cost

    def grow(self) -> Generator[int, None, Findings]:
        """Solve some branches, and split those that stay open."""
        pool = self.pool
        pool.renew()
        branches = self._take()
        if not branches:
            return Findings([], [])
        bought, free, share, prices = self._programs(branches)
        spare = pool.matrix @ (bought | free) - pool.least[:, None]
        forced = free & (pool.matrix.T @ (spare == 0) > 0)
        bought, free = bought | forced, free & ~forced
        share = np.where(free, share, bought)
        broken = pool.matrix @ share < pool.least[:, None] - _LEAST_SHORTFALL
        pool.idle[(broken | (prices > 0)).any(axis=1)] = 0
        rows = np.flatnonzero(pool.idle == 0)
        yield 2000 + len(branches) * (300 + pool.matrix.nnz // 60 + len(pool.least) // 8)
        programs = Programs(bought, free, share, prices[rows])
        solved = yield from solve(pool.matrix[rows], pool.least[rows], self._cost, programs)
        solved.bound[(spare < 0).any(axis=0)] = math.inf
        self._learn(branches, solved.bound)
        return self._split(branches, programs, solved, pool.names[rows])

    def _take(self) -> list[_Branch]:
        taken: list[_Branch] = []
        entries = self.pool.matrix.nnz + 8 * len(self._cost)
        while self.is_open and len(taken) < min(_BRANCHES_AT_ONCE, _ENTRIES_AT_ONCE / entries):
            branch = self._stack.pop() if self._stack else heapq.heappop(self._queue)
            if branch.bound <= self._incumbent.to_beat:
                taken.append(branch)
        return taken

    def _programs(self, branches: list[_Branch]) -> Programs:
        parents = [branch.parent for branch in branches]
        bought = np.column_stack([parent.bought for parent in parents])
        free = np.column_stack([parent.free for parent in parents])
        for at, (_, _, parent, buys) in enumerate(branches):
            if parent.column is not None:
                bought[parent.column, at], free[parent.column, at] = buys, False
        share = np.column_stack([parent.share for parent in parents])
        prices = np.column_stack([self.pool.spread(each.names, each.prices) for each in parents])
        return Programs(bought, free, share, prices)

    def _learn(self, branches: list[_Branch], bounds: Floats) -> None:
        cost = self._incumbent.cost
        for (_, _, parent, buys), bound in zip(branches, bounds.tolist()):
            if parent.column is not None and bound < math.inf:
                moved = max(abs(buys - float(parent.share[parent.column])), 0.05)
                gain = max(min(bound, cost) - parent.bound, 0) / cost
                self._gains[int(buys), parent.column] += gain / moved
                self._tries[int(buys), parent.column] += 1

    def _promise(self, share: Floats) -> Floats:
        """How much splitting at each column should raise both sides' bounds."""
        usual = (self._gains.sum(axis=1) + 1e-9) / (self._tries.sum(axis=1) + 1e-9)
        banning, buying = (self._gains + usual[:, None]) / (self._tries + 1)
        promise: Floats = (banning * buying)[:, None] * (share * (1.0001 - share) + 1e-8)
        return promise

    def _split(
        self, branches: list[_Branch], programs: Programs, solved: Solved, names: Ints
    ) -> Findings:
        pool, to_beat = self.pool, self._incumbent.to_beat
        settled = programs.free & (solved.bound + np.abs(solved.reduced) > to_beat)
        bought, free = programs.bought | settled & (solved.reduced < 0), programs.free & ~settled
        share = np.where(free, solved.share, bought)
        bounds = np.maximum(solved.bound, self._cost @ bought * (1 - 1e-14))
        whole = share > 0.5
        meets = (pool.matrix @ whole >= pool.least[:, None]).all(axis=0)
        meets &= self._cost @ whole <= to_beat
        columns = np.where(free, self._promise(share), -1).argmax(axis=0)
        findings = Findings([], [])
        for at in np.flatnonzero(bounds <= to_beat).tolist():
            bound = max(float(bounds[at]), branches[at].bound)
            priced = np.flatnonzero(solved.prices[:, at])
            parent = _Parent(
                bought[:, at].copy(),
                free[:, at].copy(),
                share[:, at].astype(np.float16),
                names[priced],
                solved.prices[priced, at],
                float(solved.bound[at]),
            )
            if parent.free.any():
                parent = parent._replace(column=int(columns[at]))
                self._put(bound, parent, False)
                self._put(bound, parent, True)
                findings.shares.append(np.zeros(self._width))
                findings.shares[-1][pool.columns] = share[:, at]
                if meets[at] and len(findings.choices) < _CHOICES_AT_ONCE:
                    findings.choices.append(pool.columns[whole[:, at]])
            elif meets[at] and branches[at].parent.free.any():
                # It comes up once more, to be closed by the cut or the plan that it leads to.
                self._put(bound, parent, False)
                findings.choices.append(pool.columns[whole[:, at]])
            elif meets[at]:
                self._undecided = min(self._undecided, bound)
        return findings

    def _put(self, bound: float, parent: _Parent, buys: bool) -> None:
        branch = _Branch(bound, next(self._order), parent, buys)
        if self._stack or len(self._queue) >= self._most_queued:
            self._stack.append(branch)
        else:
            heapq.heappush(self._queue, branch)
