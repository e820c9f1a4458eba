"""A valid plan on a patch, and what any search needs to do with one."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple, Protocol

from ..routing.bits import members
from ..routing.patch import Patch
from .random import Random
from .shifting import Shifter


class Solution(NamedTuple):
    """`routes` is empty where the relays imply them."""

    relays: int
    routes: Mapping[int, Sequence[int]]


class Repair(Protocol):
    patch: Patch

    def complete(self, solution: Solution, relays: int, shunned: int = 0) -> Solution:
        """A valid solution that starts from `relays` in place of those of the valid `solution`.

        It buys `shunned` nodes only where it sees no other way, and drops the relays near its
        changes that it can do without.
        """

    def prune(self, solution: Solution, suspects: int) -> Solution:
        """The solution without those of the suspect relays that it can spare."""

    def shifter(self) -> Shifter | None:
        """Quicker moves, where the relays imply the routes."""


def suspects_near(patch: Patch, fresh: int, relays: int) -> int:
    """The relays that new ones may have made needless: those up to two built hops away."""
    near = patch.spread(fresh) | fresh
    return (near | patch.spread(near & (patch.free | relays) | near & ~patch.forwarders)) & relays


def dearest_first(patch: Patch, relays: int, rng: Random) -> list[int]:
    return sorted(members(relays), key=lambda relay: -patch.cost[relay] * (1 + rng.fraction() / 4))
