"""The default method on the shared cases and on fresh ones, beside its baselines.

scripts/benchmark solver [study] [two-routes] [graphs] [baselines] [set-cover] [published]
    [processes] [options]
"""

import argparse
import resource
import time
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from itertools import islice
from multiprocessing import get_context

import numpy as np

from relayplan.benchmarks import cases, city, solver_baselines
from relayplan.benchmarks.solver_baselines import Run
from relayplan.benchmarks.solver_effort import count_effort
from relayplan.benchmarks.solver_fresh import fresh_graph, fresh_study_cases
from relayplan.benchmarks.study_tables import show
from relayplan.core import LinkModel, build_links, build_site
from relayplan.core.placement.design import Design, Method
from relayplan.core.placement.place import place_relays
from relayplan.core.support.progress import Progress

STUDY_SIZES = {"set1": 100, "set2": 100, "set3": 1000, "sim": 20}


class EarlyLook(Progress):
    """Keeps the cost of the best plan after five seconds."""

    def __init__(self):
        self.start = time.perf_counter()
        self.cost = np.inf

    def improved(self, cost, lower_bound):
        if time.perf_counter() - self.start <= 5:
            self.cost = cost


def ours(case, seconds, route_count=None, progress=None, method=Method.BEST):
    design = Design(case.max_hops, route_count or case.route_count, method, seconds)
    start = time.perf_counter()
    plan = place_relays(case.network, design, progress)
    return Run(plan.cost, plan.lower_bound, plan.optimal, time.perf_counter() - start)


def table(title, headers, rows):
    show(title, headers, [(label, figures, "") for label, *figures in rows])


def study_sources(name, options):
    if (cases.SHARED / "cases").exists():
        yield name, cases.study_cases(name)
    count = max(STUDY_SIZES[name] // 5, 20)
    yield f"{name}, fresh", fresh_study_cases(name, count, options.seed)


def summary(problems, seconds, route_count, known):
    runs = [(ours(case, seconds, route_count), known(case)) for case in problems]
    cost, _, proven, took = np.transpose([run for run, _ in runs])
    best = np.array([best for _, best in runs], dtype=float)
    matched = "" if np.isnan(best).all() else f"{np.sum(cost == best)} / {np.sum(cost < best)}"
    return len(runs), proven.sum(), matched, cost.mean(), np.median(took), took.max()


SUMMARY = ["set", "problems", "proven", "at / below known", "mean relays", "median s", "longest s"]


def study(options):
    rows = [
        (label, *summary(problems, options.seconds, 1, lambda case: case.best_known))
        for name in STUDY_SIZES
        for label, problems in study_sources(name, options)
    ]
    table("One route", SUMMARY, rows)


def two_routes(options):
    rows = [
        (label, *summary(problems, 10, 2, lambda case: case.best_two_routes))
        for label, problems in study_sources("set3", options)
    ]
    table("Two routes, 10 s each", SUMMARY, rows)


def graphs(options):
    rows = []
    for shared in cases.graph_cases():
        for label, case in (("", shared), (", fresh", fresh_graph(shared, options.seed))):
            method = Method.SPTIRP if case.route_count == 1 else Method.E_SPTIRP
            heuristic = ours(case, options.seconds, method=method).cost
            run = ours(case, options.seconds, progress=(early := EarlyLook()))
            known = case.best_known or ""
            rows.append(
                (case.name + label, heuristic, known, early.cost, run.cost, run.bound, run.seconds)
            )
    headers = ["graph", "(E-)SPTiRP", "best known", "after 5 s", "plan", "bound", "s"]
    table("Larger graphs", headers, rows)
    print(f"\nPeak memory: {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024:.0f} MiB")


def baselines(options):
    solvers = (ours, solver_baselines.highs, solver_baselines.cp_sat)
    groups = {name: islice(cases.study_cases(name), options.sample) for name in ("set1", "sim")}
    groups["Helsinki"] = cases.graph_cases(["helsinki-baskets", "helsinki-meters"])
    groups["set1, fresh"] = fresh_study_cases("set1", options.sample, options.seed)
    rows = []
    for name, problems in groups.items():
        runs = np.array([[solve(case, options.seconds) for solve in solvers] for case in problems])
        cost, took = runs[:, :, 0], runs[:, :, 3]
        sooner = np.exp(np.log(took[:, 1:].min(axis=1) / took[:, 0]).mean())
        worse = np.sum(cost[:, 0] > cost[:, 1:].min(axis=1))
        rows.append((name, len(runs), *np.median(took, axis=0), sooner, worse))
    headers = ["set", "problems", "ours s", "HiGHS s", "CP-SAT s", "times sooner", "worse plans"]
    table("Median time to the proof, and the geometric mean beside the faster", headers, rows)
    rows = []
    for case in cases.graph_cases(["tujunga", "field-100"]):
        runs = [solve(case, options.seconds) for solve in solvers]
        rows.append((case.name, *(f"{run.cost:g} / {np.ceil(run.bound):g}" for run in runs)))
    table("Plan / bound in equal time", ["graph", "ours", "HiGHS", "CP-SAT"], rows)


def set_cover(options):
    rows = []
    for case in cases.set_cover_cases():
        run = ours(case, options.seconds / 6)
        rows.append((case.name, case.best_known, run.cost, run.bound, run.seconds))
    table("Set cover, in a sixth of the time", ["problem", "known", "plan", "bound", "s"], rows)


def published(options):
    problems = list(cases.published_cases())
    runs = [ours(case, options.seconds / 3) for case in problems]
    rows = [
        (case.name, case.best_known, run.cost, run.bound, run.seconds)
        for case, run in zip(problems, runs)
    ]
    table("Published, in a third of the time", ["problem", "known", "plan", "bound", "s"], rows)
    known, cost, bound, _ = np.transpose([figures for _, *figures in rows])
    print(
        f"\nOf {len(rows)}: {np.sum(cost <= known)} reached, {np.sum(bound >= cost)} proven, "
        f"bounds at {np.mean(bound / known):.1%} of the known value."
    )


class History(Progress):
    def __init__(self):
        self.start, self.costs = time.perf_counter(), []

    def improved(self, cost, lower_bound):
        self.costs.append((time.perf_counter() - self.start, cost))

    def seconds_to(self, goal):
        return next(seconds for seconds, cost in self.costs if cost <= goal)


def processes(options):
    """Work is measured twice: as the effort counted, and by how soon it leads to the same plan."""
    network = city_network()
    design = Design(city.MAX_HOPS, time_limit=options.seconds)
    context = get_context("spawn")
    count_effort(effort := context.Value("d"))
    alone = place_relays(network, design, first := History())
    efforts = [effort.value]
    with ProcessPoolExecutor(2, context, count_effort, (effort,)) as pool:
        shared = place_relays(network, design, second := History(), executor=pool)
        efforts.append(effort.value - efforts[0])
    goal = max(alone.cost, shared.cost)
    took = first.seconds_to(goal), second.seconds_to(goal)
    rows = [
        (name, plan.cost, plan.lower_bound, spent / 1e6, seconds)
        for name, plan, spent, seconds in zip(("one", "two"), (alone, shared), efforts, took)
    ]
    headers = ["processes", "plan", "bound", "effort, millions", f"s to a plan of {goal:g}"]
    table("The city", headers, rows)
    print(
        f"\nTwo processes do {efforts[1] / efforts[0]:.2f} times the work of one, "
        f"and have the same plan {took[0] / took[1]:.2f} times sooner."
    )


def city_network():
    layers = {name.lower(): layer for name, layer in city.city_layers(1).items()}
    site = build_site(**layers, obstacle_height="height", progress=Progress().silent())
    network = build_links(site, LinkModel(range=city.RANGE), Progress().silent())
    return replace(network, links=replace(network.links, chance=None))


if __name__ == "__main__":
    parts = {
        part.__name__.replace("_", "-"): part
        for part in (study, two_routes, graphs, baselines, set_cover, published, processes)
    }
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(parts))
    parser.add_argument("--seed", type=int, default=1, help="of the fresh problems")
    parser.add_argument("--seconds", type=float, default=Design().time_limit, help="for each run")
    parser.add_argument("--sample", type=int, default=10, help="of each set, for the baselines")
    options = parser.parse_args()
    for name in options.parts or parts:
        part = parts.get(name) or parser.error(f"there is no part {name}")
        if part in (study, two_routes, processes) or cases.SHARED.exists():
            part(options)
        else:
            print(f"\nSkipped {name}: ../shared is not beside this checkout.")
