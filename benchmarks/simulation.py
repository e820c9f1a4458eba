"""Reruns the study's simulation table, holds the simulator against the exact figures, times it."""

import argparse
import itertools
import time

import numpy as np

from relayplan.core.analysis.simulation.simulate import simulate
from relayplan.core.analysis.simulation.traffic import Fate, Traffic
from relayplan.core.network.network import Links, Network
from relayplan.core.network.nodes import Nodes, Role
from relayplan.core.placement.design import Design, Method
from relayplan.core.placement.place import place_relays
from relayplan.core.technology.hop_bound import Target, route_figures
from relayplan.core.technology.mac import Mac

from .cases import SHARED, study_cases
from .study_tables import show

# For each rate: lowest, lowest mean and highest delivery; highest, highest mean and lowest delay.
STUDY = {
    0.1: "0.874 0.905 0.982 50.9 40.1 11.3",
    0.2: "0.860 0.893 0.980 51.0 40.1 11.3",
    0.3: "0.846 0.879 0.981 51.1 40.2 11.3",
    0.4: "0.826 0.865 0.980 51.3 40.3 11.4",
    0.5: "0.802 0.848 0.978 51.4 40.4 11.4",
    2.0: "0.557 0.667 0.967 53.5 41.7 11.7",
}


def sptirp_plans(count):
    for case in itertools.islice(study_cases("sim"), count):
        plan = place_relays(case.network, Design(case.max_hops, method=Method.SPTIRP))
        yield case.network, [own[0] for own in plan.routes.values()]


def lone_packets(options):
    rows = []
    for hops, error, retries in (2, 0.01, 0), (9, 0.01, 0), (9, 0.01, 3), (5, 0.3, 3):
        mac = Mac(packet_error_rate=error, max_retries=retries)
        nodes = Nodes.of([Role.SENSOR] + [Role.INSTALLED] * (hops - 1) + [Role.BASE])
        chain = Network(nodes, Links.of([(node, node + 1) for node in range(hops)]))
        result = simulate(chain, [range(hops + 1)], Traffic(1e-4, 1e7, 100), mac)
        exact = route_figures(hops, Target(max_delay=1e6), mac)
        delivery, delay = result.mean_delivery, result.mean_delay
        figures = [
            f"{exact.achieved_probability:.4f}",
            f"{delivery.low:.4f} to {delivery.high:.4f}",
        ]
        figures += [f"{exact.mean_delay:.2f}", f"{delay.low:.2f} to {delay.high:.2f}"]
        rows.append((hops, [error, retries, *figures, exact.delay_99, result.delay_99[0]], ""))
    headers = ["hops", "error rate", "retries", "exact delivery", "simulated", "exact delay"]
    headers += ["simulated", "exact 99 %", "simulated"]
    show("Lone packets: 100 runs of 1,000 packets, 95 % intervals, delays in ms", headers, rows)


def study_table(options):
    plans, mac = list(sptirp_plans(options.plans)), Mac(max_retries=options.retries)
    rows = []
    for rate in options.rates:
        results = [
            simulate(*plan, Traffic(rate, 1500, options.runs, seed), mac)
            for seed, plan in enumerate(plans)
        ]
        delivery = np.array([result.delivery.value for result in results])
        delay = np.array([result.delay.value for result in results])
        fates = sum(result.fates.sum(axis=0) for result in results)
        shares = delivery.min(), delivery.mean(axis=1).min(), delivery.max()
        delays = delay.max(), delay.mean(axis=1).max(), delay.min()
        losses = fates[[Fate.LINK_ERROR, Fate.COLLISION]] / fates.sum()
        figures = [f"{share:.3f}" for share in shares] + [f"{ms:.1f}" for ms in delays]
        rows.append((rate, figures + [f"{share:.3f}" for share in losses], STUDY.get(rate, "")))
    headers = ["rate", "lowest delivery", "lowest mean", "highest", "highest delay", "highest mean"]
    headers += ["lowest", "lost to errors", "to collisions"]
    title = f"{len(plans)} plans, {options.runs} runs of 1,500 s, {options.retries} retries"
    show(f"{title}; the study's in brackets, delays in ms", headers, rows)
    hops = np.array([result.hops for result in results])
    print(
        f"\nHops: {hops.min()} to {hops.max()}; highest mean of a plan {hops.mean(axis=1).max()}."
    )


def speed(options):
    plan = max(sptirp_plans(options.plans), key=lambda plan: sum(map(len, plan[1])))
    rows = []
    for duration in 150, 1500, 15_000:
        start = time.process_time()
        packets = simulate(*plan, Traffic(2, duration, 1)).sent.sum()
        seconds = time.process_time() - start
        rows.append((duration, [packets, seconds, round(1e6 * seconds / packets, 1)], ""))
    headers = ["simulated s", "packets", "CPU s", "µs a packet"]
    show("One run at 2 packets a second with 3 retries, on the plan with most hops", headers, rows)


PARTS = {"lone": lone_packets, "table": study_table, "speed": speed}


def main():
    parser = argparse.ArgumentParser(prog="scripts/benchmark simulation", description=__doc__)
    parser.add_argument("--only", nargs="+", choices=list(PARTS), default=list(PARTS))
    parser.add_argument("--plans", type=int, default=20)
    parser.add_argument("--runs", type=int, default=25, help="1 is a quick run")
    parser.add_argument("--rates", type=float, nargs="+", default=list(STUDY))
    parser.add_argument("--retries", type=int, default=0)
    options = parser.parse_args()
    for name in options.only:
        if name == "lone" or (SHARED / "cases").exists():
            PARTS[name](options)
        else:
            print(f"\n{name} is skipped: ../shared/cases is not beside this checkout.")


if __name__ == "__main__":
    main()
