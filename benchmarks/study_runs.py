"""Runs a method of the study on a list of problems. Times are seconds of CPU."""

import math
import time
from dataclasses import dataclass

import numpy as np

from relayplan.core.placement.clock import Clock
from relayplan.core.placement.demand import assess_demand
from relayplan.core.placement.design import Design
from relayplan.core.placement.place import place_relays, problem_of
from relayplan.core.placement.study.node_cut import lp_bound
from relayplan.core.support.progress import Progress


class CpuLimit(Progress):
    """Cancels after so many seconds of CPU, which a busy machine does not shorten."""

    def __init__(self, seconds):
        self._seconds, self._start = seconds, time.process_time()

    @property
    def used(self):
        return time.process_time() - self._start

    def is_cancelled(self):
        return self.used > self._seconds

    def warn(self, text):
        """A search that runs out of time shows in the tables."""


@dataclass(frozen=True)
class Runs:
    """One method on a list of problems."""

    relays: np.ndarray
    bound: np.ndarray
    proven: np.ndarray
    unserved: np.ndarray
    seconds: np.ndarray


def run(cases, method, limit=math.inf, route_count=1):
    rows = []
    for case in cases:
        cpu = CpuLimit(limit)
        plan = place_relays(case.network, Design(case.max_hops, route_count, method, math.inf), cpu)
        rows.append(
            (plan.relay_count, plan.lower_bound, plan.optimal, plan.unserved_count, cpu.used)
        )
    return Runs(*map(np.array, zip(*rows)))


def lp_bounds(cases, limit):
    """The bounds, whether each is the LP's final one, and the times."""
    rows = []
    for case in cases:
        cpu = CpuLimit(limit)
        problem, clock = problem_of(case.network, Design(case.max_hops)), Clock(math.inf, cpu)
        bound = lp_bound(problem, assess_demand(problem, clock), clock)
        rows.append((bound, not clock.is_up(), cpu.used))
    return map(np.array, zip(*rows))
