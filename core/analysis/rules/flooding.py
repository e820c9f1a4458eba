"""Who repeats whose packets in a mesh that floods."""

from __future__ import annotations

import numpy as np

from ...support.arrays import Bools, Floats, Ints
from ...support.progress import Progress
from .layout import BuiltLayout


def packets_heard(layout: BuiltLayout, repeaters: Bools, max_hops: int, progress: Progress) -> Ints:
    """For each repeater, the other sensors whose packets reach it with a hop to spare."""
    sensors = np.flatnonzero(layout.is_sensor).tolist()
    # A set of sensors is the bits of one integer, so that all floods spread at once.
    heard = [0] * len(repeaters)
    sent = {sensor: 1 << place for place, sensor in enumerate(sensors)}
    own = dict(sent)
    steps = layout.ends[repeaters[layout.ends[:, 1]]]
    listeners: dict[int, list[int]] = {}
    for sender, listener in steps.tolist():
        listeners.setdefault(sender, []).append(listener)
    for _ in range(max_hops - 1):
        progress.check()
        before = list(heard)
        for sender, packets in sent.items():
            for listener in listeners.get(sender, ()):
                heard[listener] |= packets
        sent = {node: heard[node] for node in listeners if heard[node] != before[node]}
    counts = [bin(each & ~own.get(node, 0)).count("1") for node, each in enumerate(heard)]
    return np.array(counts, dtype=np.int64)


def repeated_share(layout: BuiltLayout, repeaters: Bools) -> Floats:
    """Of the packets that it hears, the share that each node repeats.

    A sensor that no route needs keeps quiet if it hears another node repeat first. So it sends
    only when its random wait is the shortest among the repeaters around it.
    """
    is_spare = layout.is_sensor & (layout.load == 0)
    return np.asarray(repeaters / np.where(is_spare, 1 + layout.neighbours(repeaters), 1))
