"""Grows a tree over a part's cuts of nodes, and feeds it the cuts and plans that it leads to."""

from __future__ import annotations

from ...clock import Clock
from ...routing.bits import mask_of
from ...routing.patch import Patch
from ...search.incumbent import Incumbent, Work
from ...search.neighbourhood import whole_neighbourhood
from ...search.random import Random
from ..relaxation import Relaxation
from ..separation import Separator
from .tree import Tree

_FIRST_TURN = 5_000_000
# A proof within reach counts only a part of its effort, and so comes before the other searches.
_PROMISING_DISCOUNT = 5
_PROMISING_SHARE = 0.4


class BranchingProof:
    def __init__(
        self,
        incumbent: Incumbent,
        patch: Patch,
        relaxation: Relaxation,
        separator: Separator,
        clock: Clock,
        rng: Random,
    ) -> None:
        self._incumbent = incumbent
        self._patch = patch
        self._relaxation = relaxation
        self._separator = separator
        self._clock = clock
        self._rng = rng
        self._quick = whole_neighbourhood(incumbent, patch, rng)
        self._patient = whole_neighbourhood(incumbent, patch, rng, clock)
        self._tree: Tree | None = None
        self._turn = _FIRST_TURN
        self.bound = 0.0

    def turn(self) -> Work:
        """Each is longer than the last, and the tree starts anew if the program has caught up."""
        if self._tree is None or not self._tree.is_open or self.bound <= self._relaxation.bound:
            self._tree = Tree(self._incumbent, self._relaxation)
            yield 2000 + self._tree.pool.matrix.nnz
        left, self._turn = self._turn, int(1.5 * self._turn)
        while self._tree.is_open and left > 0:
            discount = _PROMISING_DISCOUNT if self._is_promising() else 1
            for work in self._grow(self._tree):
                left -= work // discount
                yield work // discount

    def _is_promising(self) -> bool:
        """Whether the tree has closed much of the gap that the linear program leaves."""
        root = self._relaxation.bound
        return self.bound - root > _PROMISING_SHARE * (self._incumbent.to_beat - root)

    def _grow(self, tree: Tree) -> Work:
        incumbent, patch, pool = self._incumbent, self._patch, tree.pool
        shares, choices = yield from tree.grow()
        self.bound = tree.bound
        incumbent.raise_bound(self.bound)
        yield 1000
        for choice in choices:
            relays, known = mask_of(map(patch.place, choice)), pool.added
            yield from self._separator.refute(relays, pool.add, self._clock)
            yield (self._patient if pool.added == known else self._quick).offer_completed(relays)
        if shares:
            likely = patch.mask(shares[0] > 0.3 + self._rng.fraction() / 2)
            yield self._quick.offer_completed(likely)
        if not incumbent.part.is_cover:
            for share in shares:
                yield from self._separator.sample(share, pool.add)
