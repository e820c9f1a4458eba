"""The search for one route of two hops, which is a set cover.

The relays are kept just cheaper than the best plan, so some sensors go unserved. Those gain weight
at each step, which swaps the relay that is missed least for the one that wins most.
"""

from __future__ import annotations

from .incumbent import Incumbent, Work
from .random import Random

_STEPS_A_PAUSE = 20


class WeightedCover:
    """`_loss` is, for each relay in use, the weight of the sensors that it alone serves."""

    def __init__(self, incumbent: Incumbent, rng: Random) -> None:
        self._incumbent, self._rng, problem = incumbent, rng, incumbent.problem
        is_relay = problem.is_candidate & problem.forwards & (problem.depths() == 1)
        self._cost: list[float] = problem.cost.tolist()
        self._serves: dict[int, set[int]] = {}
        self._options: dict[int, list[int]] = {}
        for sensor in problem.sensors.tolist():
            near = problem.neighbours(sensor)
            self._options[sensor] = near[is_relay[near]].tolist()
            for relay in self._options[sensor]:
                self._serves.setdefault(relay, set()).add(sensor)
        self._weight = [1] * problem.size
        self._loss, self._changed, self._servers, self._sum = ([0] * problem.size for _ in range(4))
        self._relays: list[int] = []
        self._stranded = set(self._options)
        # The move at which each sensor last won or lost a relay.
        self._stirred = [0] * problem.size
        self._spent, self._moves, self._fresh, self._work = 0.0, 0, 0, problem.graph.nnz
        for relay in sorted(incumbent.relays & self._serves.keys()):
            self._add(relay)

    def run(self, steps: int) -> Work:
        for _ in range(0, steps, _STEPS_A_PAUSE):
            for _ in range(_STEPS_A_PAUSE):
                self._step()
            yield self._work
            self._work = 0

    def _step(self) -> None:
        incumbent, spared = self._incumbent, self._fresh
        if not self._stranded:
            incumbent.offer(self._relays, incumbent.routes)
        while self._relays:
            self._drop(self._least_missed(spared))
            if self._spent <= incumbent.to_beat:
                break
        self._fresh = self._moves
        while self._stranded:
            relay = self._most_wanted()
            if self._spent + self._cost[relay] > incumbent.to_beat:
                break
            self._add(relay)
        for sensor in self._stranded:
            self._weight[sensor] += 1

    def _most_wanted(self) -> int:
        """For a random sensor that is stranded; of equals, the one that changed longest ago."""
        stranded, weigh, changed = self._stranded, self._weight.__getitem__, self._changed
        options = self._options[self._rng.choice(sorted(stranded))]
        self._work += 40 + 5 * len(options) + len(stranded)
        wins = sorted(
            (-sum(map(weigh, self._serves[r] & stranded)) / self._cost[r], changed[r], r)
            for r in options
        )
        return next((relay for _, _, relay in wins if self._is_stirred(relay)), wins[0][-1])

    def _is_stirred(self, relay: int) -> bool:
        """A dropped relay stays out until another one of its sensors' relays has changed."""
        changed = self._changed[relay]
        return not changed or any(self._stirred[s] > changed for s in self._serves[relay])

    def _least_missed(self, spared: int) -> int:
        """Those that were added after the move `spared` come last."""
        loss, cost, changed, relays = self._loss, self._cost, self._changed, self._relays
        self._work += len(relays)
        return min([(changed[r] > spared, loss[r] / cost[r], changed[r], r) for r in relays])[-1]

    def _add(self, relay: int) -> None:
        self._relays.append(relay)
        self._flip(relay, 1)

    def _drop(self, relay: int) -> None:
        self._relays.remove(relay)
        self._flip(relay, -1)

    def _flip(self, relay: int, sign: int) -> None:
        """`_sum` adds up each sensor's relays, and so names the one where it has only one."""
        servers, total, loss, weight = self._servers, self._sum, self._loss, self._weight
        self._moves = self._changed[relay] = self._moves + 1
        self._spent += sign * self._cost[relay]
        for sensor in self._serves[relay]:
            if servers[sensor] == 1:
                loss[total[sensor]] -= weight[sensor]
            servers[sensor] += sign
            total[sensor] += sign * relay
            if servers[sensor] == 1:
                loss[total[sensor]] += weight[sensor]
            self._stirred[sensor] = self._moves
            if servers[sensor]:
                self._stranded.discard(sensor)
            else:
                self._stranded.add(sensor)
        self._work += 10 + 2 * len(self._serves[relay])
