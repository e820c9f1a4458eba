"""Grenoble's measured links as the truth for plans and surveys made on predicted ones."""

from __future__ import annotations

import csv
from dataclasses import replace
from functools import cache

import numpy as np
from scipy.optimize import minimize
from scipy.special import log_ndtr, ndtr

from relayplan.benchmarks.cases import SHARED
from relayplan.benchmarks.rebuilt import built_rows, served
from relayplan.core.analysis.survey_planning.trip import plan_survey
from relayplan.core.network.network import Links, Network
from relayplan.core.network.nodes import Nodes, Role
from relayplan.core.placement.design import Design
from relayplan.core.placement.place import place_relays
from relayplan.core.support.progress import Progress
from relayplan.core.survey.apply import apply_survey
from relayplan.core.survey.readings import Readings

FOLDER = SHARED / "data/links/iotlab_grenoble"
SENSORS, MAX_HOPS, WORKS = 10, 15, 0.9


@cache
def measurements():
    """The nodes' positions, and each pair's delivery in its worse direction."""
    with open(FOLDER / "nodes.csv", newline="") as listing:
        rows = list(csv.DictReader(listing))
    place = {row["id"]: at for at, row in enumerate(rows)}
    pdr = np.zeros((len(rows), len(rows)))
    with open(FOLDER / "links.csv", newline="") as listing:
        for row in csv.DictReader(listing):
            pdr[place[row["src"]], place[row["dst"]]] = float(row["pdr"])
    return np.array([[float(row[axis]) for axis in "xyz"] for row in rows]), np.minimum(pdr, pdr.T)


@cache
def predicted_links(least_chance):
    """Chances from the distance alone, by a probit curve fitted to the whole site."""
    xyz, pdr = measurements()
    ends = np.column_stack(np.triu_indices(len(xyz), 1))
    level = np.log10(np.maximum(np.linalg.norm(xyz[ends[:, 0]] - xyz[ends[:, 1]], axis=1), 0.3))
    sign = np.where(pdr[tuple(ends.T)] >= WORKS, 1, -1)
    offset, slope = minimize(lambda x: -log_ndtr(sign * (x[0] - x[1] * level)).mean(), [1, 1]).x
    chance = ndtr(offset - slope * level).round(4)
    return Links.of(ends[chance >= least_chance], chance=chance[chance >= least_chance])


def drawn_network(seed, least_chance=0.5):
    xyz, _ = measurements()
    base, *sensors = np.random.default_rng(seed).choice(len(xyz), SENSORS + 1, replace=False)
    roles = np.full(len(xyz), Role.CANDIDATE)
    roles[sensors], roles[base] = Role.SENSOR, Role.BASE
    return Network(Nodes.of(roles, xy=xyz[:, :2]), predicted_links(least_chance))


def truly_served(network, relays):
    rows = built_rows(network.nodes, relays)
    works = np.triu(measurements()[1][np.ix_(rows, rows)] >= WORKS, 1)
    return served(network.nodes, rows[np.argwhere(works)], MAX_HOPS).mean()


def plan_for(network, confidence, seconds):
    """The relays, the claimed share of sensors served, and the true one."""
    design = Design(MAX_HOPS, confidence=confidence, time_limit=seconds)
    plan = place_relays(network, design, Progress().silent())
    return plan.relay_count, plan.mean_chance, truly_served(network, plan.relays)


def after_surveys(network, rounds=3):
    """The relays of a plan on measured links alone, and the share of sensors that it serves."""
    ends, readings = np.empty((0, 2), dtype=np.int64), None
    for _ in range(rounds):
        trip = plan_survey(network, Design(MAX_HOPS), survey=readings, progress=Progress().silent())
        ends = np.vstack([ends, trip.pairs])
        readings = Readings(ends, measurements()[1][tuple(ends.T)], np.full(len(ends), np.nan))
        network = apply_survey(network, readings).network
    measured = replace(network, links=Links.of(network.links.ends[network.links.measured]))
    plan = place_relays(measured, Design(MAX_HOPS), Progress().silent())
    return plan.relay_count, truly_served(network, plan.relays)


def true_optimum(network):
    works = Links.of(np.argwhere(measurements()[1] >= WORKS))
    return place_relays(replace(network, links=works), Design(MAX_HOPS)).relay_count
