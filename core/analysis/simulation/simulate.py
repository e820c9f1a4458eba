"""From a network and its routes to delivery and delay under traffic."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from concurrent.futures import Executor
from functools import partial

import numpy as np

from ...network.network import Network, steps_of
from ...support.errors import InputError, LimitError
from ...support.executors import results_in_order
from ...support.progress import Progress
from ...support.translation import tr
from ...technology.mac import Mac
from ..routes import first_fault
from .radios import Layout, run_once
from .result import Simulation
from .traffic import Traffic

MOST_PACKETS = 50_000_000


def simulate(
    network: Network,
    routes: Iterable[Sequence[int]],
    traffic: Traffic | None = None,
    mac: Mac | None = None,
    progress: Progress | None = None,
    *,
    executor: Executor | None = None,
) -> Simulation:
    """`routes` has one route for each sensor that sends, as rows of nodes from sensor to base.

    Those of a plan are `[own[0] for own in plan.routes.values() if own]`. With an `executor`
    each run is a task of it, and the result is the same.
    """
    traffic, mac, progress = traffic or Traffic(), mac or Mac(), progress or Progress()
    ordered = sorted(tuple(route) for route in routes)
    _check(network, ordered, traffic)
    layout = _layout(network, ordered, mac)
    work, numbers = partial(run_once, layout, mac, traffic), range(traffic.runs)
    runs = []
    if executor is None:
        # Threads would not help: a run is pure Python. Here it can report, and be cancelled.
        for number in numbers:
            share = progress.part(number / traffic.runs, (number + 1) / traffic.runs)
            runs.append(work(number, share))
    else:
        for number, run in results_in_order(work, numbers, executor, progress):
            runs.append(run)
            progress.report(number / traffic.runs)
    progress.report(1.0)
    return Simulation.of(network, ordered, traffic, runs)


def _check(network: Network, routes: Sequence[Sequence[int]], traffic: Traffic) -> None:
    if not routes:
        raise InputError(
            tr("There are no routes to simulate."),
            tr("Give the ROUTES of a plan that serves at least one sensor."),
        )
    if fault := first_fault(network, routes):
        raise fault[1]
    if len({route[0] for route in routes}) < len(routes):
        raise InputError(
            tr("A sensor has more than one route."), tr("Give each sensor's primary route alone.")
        )
    packets = traffic.rate * traffic.duration * traffic.runs * len(routes)
    if packets > MOST_PACKETS:
        raise LimitError(
            tr("The runs would send about {count} packets, and the limit is {most}.").format(
                count=f"{packets:.0f}", most=MOST_PACKETS
            ),
            tr("Lower RATE, DURATION or RUNS."),
        )


def _layout(network: Network, routes: Sequence[Sequence[int]], mac: Mac) -> Layout:
    """Only nodes on the routes ever send, so they are all that needs a radio."""
    links = network.links
    used = np.unique(np.concatenate(routes))
    radio = np.full(len(network.nodes), -1)
    radio[used] = np.arange(len(used))
    hears: list[list[int]] = [[] for _ in used]
    for first, second in radio[links.ends[(radio >= 0)[links.ends].all(axis=1)]].tolist():
        hears[first].append(second)
        hears[second].append(first)
    pdr = links.pdr[links.rows_of(steps_of(routes))]
    errors = iter(np.where(np.isnan(pdr), mac.packet_error_rate, 1 - pdr).tolist())
    return Layout(
        hears,
        [radio[list(route)].tolist() for route in routes],
        [[next(errors) for _ in route[1:]] for route in routes],
    )
