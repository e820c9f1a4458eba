"""The linear program over directed cuts, which has a column for each arc.

Most arcs into a state are nearly alike, and the iteration crawls among them. So it runs on a core
of the arcs in use and the most charged one into each state, which is renewed every few steps.
"""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_matrix

from ....support.arrays import Floats, Ints
from ...search.incumbent import Work
from ..relaxation import Relaxation
from .digraph import Digraph

_STEPS_A_CORE = 50
# Prices start close to their best, and shares from nothing, so shares take the longer steps.
_BALANCE = 0.2
_ENTERS_BELOW = 0.05
_STAYS_BELOW = 0.005


class ArcRelaxation(Relaxation):
    """`charged` is what the latest prices ask of each arc."""

    def __init__(self, graph: Digraph) -> None:
        super().__init__(graph.cost)
        self._graph = graph
        self._entered = np.flatnonzero(np.diff(graph.starts))
        self._core: Ints = np.empty(0, dtype=np.int64)
        self._typical = float(np.median(graph.cost[graph.cost > 0]))
        self.charged: Floats = np.zeros(len(graph.cost))

    def iterate(self, steps: int) -> Work:
        matrix, least = self.program()
        transpose = matrix.T.tocsr()
        yield matrix.nnz // 6
        self._certify(transpose, least, self.prices)
        for _ in range(steps // _STEPS_A_CORE):
            core = self._renewed_core()
            columns, share = transpose[core], self.share[core]
            for _, mean_share, prices in self._steps(
                columns, least, self.cost[core], share, _BALANCE * self._typical, _STEPS_A_CORE
            ):
                self.share[core], self.prices = mean_share, prices
            self._certify(transpose, least, self.prices)
            yield (
                _STEPS_A_CORE * (150 + columns.nnz // 60) + matrix.nnz // 100 + len(self.cost) // 8
            )

    def _renewed_core(self) -> Ints:
        graph, core = self._graph, self._core
        reduced = self.cost - self.charged
        tight = np.flatnonzero((reduced <= _ENTERS_BELOW * self.cost) & (self.charged > 0))
        tight = tight[reduced[tight] == self._least_into(reduced)[graph.head[tight]]]
        best = tight[np.diff(graph.head[tight], prepend=-1) > 0]
        stays = (self.share[core] > 1e-6) | (reduced[core] < _STAYS_BELOW * self.cost[core])
        self.share[core[~stays]] = 0
        self._core = np.union1d(core[stays], best)
        return self._core

    def _least_into(self, reduced: Floats) -> Floats:
        least = np.zeros(self._graph.size)
        least[self._entered] = np.minimum.reduceat(reduced, self._graph.starts[self._entered])
        return least

    def _certify(self, transpose: csr_matrix, least: Floats, prices: Floats) -> None:
        self.charged = transpose @ prices
        reduced = self.cost - self.charged
        # A node has one parent, so only its most overcharged arc counts against the bound.
        worst = np.zeros(self._graph.node.max() + 1)
        into = self._least_into(reduced)
        np.minimum.at(worst, self._graph.node[into < 0], into[into < 0])
        self._keep_if_better(least, prices, reduced, worst.sum())
