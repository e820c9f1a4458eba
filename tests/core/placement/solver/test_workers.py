"""Searches that are shared with an executor."""

import pickle
from concurrent.futures import Executor, Future

import numpy as np
import pytest

from relayplan.benchmarks import cases
from relayplan.core.analysis.tradeoff import trade_off
from relayplan.core.placement.design import Design
from relayplan.core.placement.place import place_relays
from relayplan.core.placement.search import local_search
from relayplan.core.placement.search.incumbent import Incumbent
from relayplan.core.placement.solver import schedule, workers
from relayplan.tests.support.graphs import assert_valid, idle, trials
from relayplan.tests.support.recorder import Recorder


class Remote(Executor):
    """Shares nothing with the caller, and runs tasks late and out of order, as a cluster may."""

    def __init__(self, seed=0, most_tasks=np.inf):
        self._rng = np.random.default_rng(seed)
        self._most_tasks = most_tasks
        self.waiting, self.done = [], 0

    def submit(self, work, *arguments):
        self.waiting.append((future := Future(), pickle.dumps((work, arguments))))
        if len(self.waiting) > 2 and self.done < self._most_tasks:
            late, task = self.waiting.pop(self._rng.integers(len(self.waiting)))
            if late.set_running_or_notify_cancel():
                work, arguments = pickle.loads(task)
                late.set_result(pickle.loads(pickle.dumps(work(*arguments))))
                self.done += 1
        return future


class Until(Recorder):
    def __init__(self, cancelled):
        super().__init__()
        self.is_cancelled = cancelled


def field(seed):
    xy = np.vstack([[50, 50], 100 * np.random.default_rng(seed).random((166, 2))])
    return cases.disc_network(xy, 16, 21)


@pytest.fixture(autouse=True)
def eager(monkeypatch):
    monkeypatch.setattr(workers, "_LEAST_SECONDS", 0)


@pytest.mark.parametrize("route_count", [1, 2])
def test_districts_that_come_back_in_any_order_leave_a_valid_plan(route_count, monkeypatch):
    offer = Incumbent.offer

    def checked_offer(incumbent, *plan):
        offer(incumbent, *plan)
        problem = incumbent.problem
        assert problem.depths(incumbent.built())[problem.sensors].max(initial=0) <= 5

    for seed in trials(2):
        network, design = field(seed), Design(5, route_count)
        best, remote = place_relays(network, design), Remote(seed)
        with monkeypatch.context() as patch:
            patch.setattr(Incumbent, "offer", checked_offer)
            patch.setattr(schedule, "_LARGEST_WHOLE", 0)
            patch.setattr(workers, "_LEAST_DISTRICT_RELAYS", 3)
            patch.setattr(local_search, "_WINDOW_RELAYS", 3)
            heard = Until(lambda remote=remote: remote.done > 15)
            plan = place_relays(network, design, heard, executor=remote)
        assert_valid(plan)
        assert plan.status == best.status
        assert 0 < plan.lower_bound <= best.cost <= plan.cost < heard.improvements[0][0]


def test_workers_alone_prove_small_parts_for_a_trade_off(monkeypatch):
    expected = trade_off(field(0), Design(5), 4)
    search = schedule._search
    monkeypatch.setattr(
        schedule,
        "_search",
        lambda part, clock, workers: (idle if clock.executor else search)(part, clock, workers),
    )
    options = trade_off(field(0), Design(5), 4, executor=Remote())
    assert [(each.cost, each.optimal) for each in options] == [(e.cost, True) for e in expected]


def test_a_cancel_does_not_wait_for_workers_and_withdraws_their_tasks(monkeypatch):
    monkeypatch.setattr(schedule, "_LARGEST_WHOLE", 0)
    stuck = Remote(most_tasks=0)
    plan = place_relays(field(0), Design(5), Until(lambda: len(stuck.waiting) > 2), executor=stuck)
    assert_valid(plan)
    assert all(future.cancelled() for future, _ in stuck.waiting)
