"""Breaks ties between equally cheap relays in favour of those that help other sensors too."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from ..routing.patch import Patch
from .random import Random

_MOST_SENSORS_HEARD = 8
# Some moves break ties at random, or the search would keep making the same greedy choice.
_BLIND_CHANCE = 0.15


def favourites(wishes: Iterable[int], rng: Random) -> list[int]:
    """The nodes that are in the most of these sets, then those in at least one fewer, and so on."""
    if rng.fraction() < _BLIND_CHANCE:
        return []
    at_least: list[int] = []
    for wish in islice(wishes, _MOST_SENSORS_HEARD):
        carry = wish
        for wanted_by, nodes in enumerate(at_least):
            at_least[wanted_by] = nodes | carry
            carry = nodes & wish
        if carry:
            at_least.append(carry)
    return at_least[::-1]


def wishes_of(
    patch: Patch, stranded: Iterable[tuple[int, int]], built: int, levels: Sequence[int]
) -> Iterator[int]:
    """For each connected group of stranded sensors, the nodes that alone would serve it.

    Where none would, its neighbours. `stranded` gives each sensor with its hop limit.
    """
    heard = 0
    for sensor, limit in stranded:
        if not heard >> sensor & 1:
            cures, around = cures_of(patch, sensor, limit, built, levels)
            heard |= around
            yield cures or around


def cures_of(
    patch: Patch, sensor: int, limit: int, built: int, levels: Sequence[int]
) -> tuple[int, int]:
    """The nodes that alone would serve a stranded sensor, and all that it reaches."""
    rings = patch.around(sensor, built)
    cures = 0
    for hops in range(1, limit):
        cures |= rings[hops] & levels[limit - hops]
        patch.work += 2
        if rings[hops] == rings[-1]:
            break
    return cures, rings[-1]
