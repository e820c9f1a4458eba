import json
import math
from dataclasses import replace

import pandas
import pytest

from relayplan.core.network.from_tables import network_from_tables
from relayplan.core.placement.design import Design
from relayplan.core.placement.place import place_relays
from relayplan.core.placement.plan import Status
from relayplan.core.placement.search.random import Random
from relayplan.core.placement.whole import solve
from relayplan.core.placement.whole.cut_program import CutProgram
from relayplan.core.support.errors import InputError
from relayplan.tests.support.graphs import trials
from relayplan.tests.support.shared import shared_file
from relayplan.tests.support.whole_networks import random_problem, truth


def planned(seed):
    network, design = random_problem(seed)
    if (true := truth(network, design)) is None:
        with pytest.raises(InputError, match="pinned"):
            place_relays(network, design)
        return None, None
    return place_relays(network, design), true


@pytest.mark.parametrize("seed", trials(120))
def test_every_combination_gives_the_true_answer_proven(seed):
    plan, true = planned(seed)
    if plan:
        assert plan.optimal
        assert plan.cost == pytest.approx(true.cost)
        assert plan.served_value >= true.value - 1e-9
        assert plan.value_bound >= true.most - 1e-9
        assert all(len(own) in (0, true.routes[sensor]) for sensor, own in plan.routes.items())
        assert set(plan.left_out) == {s for s, own in plan.status.items() if own is Status.LEFT_OUT}


@pytest.mark.parametrize("seed", trials(60))
def test_without_the_integer_program_bounds_are_true(seed, monkeypatch):
    """Large problems rest on the relaxation, the search and cuts, here given a fixed effort."""

    def one_round(solver, _):
        if solver.best.value >= 0 and (
            search := solver._offer(solver.best.sites, solver.best.routes)
        ):
            solver._keep(search.anneal(40, 0.3, solver.clock))
        cuts = CutProgram(solver.problem, Random(seed))
        for _ in range(8):
            if not solver.is_proven:
                solver._prove(cuts)

    monkeypatch.setattr(solve.Solver, "_program", lambda *_: None)
    monkeypatch.setattr(solve.Solver, "_improve", one_round)
    network, design = random_problem(10**6 + seed)
    if design.min_neighbours:
        design = replace(design, pinned=())
    if (true := truth(network, design)) is not None:
        plan = place_relays(network, design)
        assert plan.value_bound >= true.most - 1e-9
        assert plan.lower_bound <= true.cost + 1e-9
        if plan.optimal:
            assert plan.cost == pytest.approx(true.cost)
            assert plan.served_value >= true.value - 1e-9


def test_the_shared_cases():
    for line in shared_file("cases/networks.jsonl").read_text().splitlines():
        case = json.loads(line)
        links = pandas.DataFrame(case["links"], columns=["from_node", "to_node"])
        network = network_from_tables(pandas.DataFrame(case["nodes"]), links)
        plan = place_relays(network, Design(**{k.lower(): v for k, v in case["design"].items()}))
        assert plan.optimal
        assert plan.cost == case["cost"]
        most = math.inf if "SERVE_SHARE" in case["design"] else case["value"]
        assert case["value"] <= plan.served_value <= most
