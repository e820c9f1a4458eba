"""Reruns the study's experiments, and prints our figures with the study's in brackets.

Times are seconds of CPU for the whole of `place_relays`, its checks included.
"""

import argparse
import itertools

import numpy as np

from relayplan.core.network.nodes import Role
from relayplan.core.placement.design import Method
from relayplan.core.placement.study import theory
from relayplan.core.site.candidates.feasibility import candidates_for_feasibility

from .cases import SHARED, Case, network_of, study_cases
from .study_runs import lp_bounds, run
from .study_tables import show

SIZES = (100, 110, 120, 130, 140, "all")

# The study's tables, in the order of our columns; a row for each of SIZES where there are six.
LARGE_SETS = {
    "set1": ("100 23 21 10 5 1.66", "6.6621 18.4438", "7002 41716"),
    "set2": ("100 82 15 2 2 1.13", "2.4222 5.5684", "2489.2 5902.4"),
}
SET_3 = (
    "200 154 42 3 0.58812 661.485",
    "200 154 40 2 0.70544 240.85",
    "200 158 39 2 0.81154 423.89",
    "200 155 36 2 0.99343 951.495",
    "200 161 38 2 1.1438 140.7",
    "1000 782 195 3 0.84847 483.684",
)
TWO_ROUTES = (
    "5.295 13 4.13 9 134 54 12 11.163 3.0429",
    "4.88 10 3.895 9 121 68 11 13.973 3.8558",
    "5.45 12 4.18 8 129 52 19 16.252 4.3314",
    "5.15 11 4 8 135 54 11 18.97 5.2316",
    "5.27 14 3.945 9 133 53 14 23.748 6.3596",
    "5.209 14 4.03 9 652 281 67 16.821 4.564",
)


def optima(cases):
    return np.array([case.best_known for case in cases])


def by_size(cases):
    sizes = np.array([case.network.nodes.having(Role.CANDIDATE).sum() for case in cases])
    return [(size, np.full(len(cases), True) if size == "all" else sizes == size) for size in SIZES]


def excess(relays, reference):
    """Problems; how many are at the reference, and one above; the most above."""
    above = relays - reference
    return [len(above), np.sum(above == 0), np.sum(above == 1), above.max(initial=0)]


def ratios(relays, reference):
    some = reference > 0
    return [np.max(relays[some] / reference[some], initial=1), relays.mean() / reference.mean()]


def exact_methods(name, cases, limit, lp_times=""):
    """Shows how the LP, the ILP and exhaustive search fare, and returns the first and the last."""
    optimum = optima(cases)
    bounds, final, seconds = lp_bounds(cases, limit)
    figures = [final.sum(), np.sum(bounds == optimum), np.sum(bounds > optimum)]
    rows = [("LP bound", [*figures, seconds.mean(), seconds.max()], f"- - - {lp_times}")]
    for label, method in ("Node-cut ILP", Method.NODE_CUT), ("Exhaustive", Method.EXHAUSTIVE):
        runs = run(cases, method, limit)
        wrong = (runs.bound > optimum) | (runs.proven & (runs.relays != optimum))
        figures = [runs.proven.sum(), np.sum(runs.relays == optimum), wrong.sum()]
        rows.append((label, [*figures, runs.seconds.mean(), runs.seconds.max()], ""))
    headers = ["", "finished", "at the optimum", "false claims", "mean s", "longest s"]
    show(f"{name}: exact methods, {len(cases)} problems, {limit:g} s each at most", headers, rows)
    return bounds, runs


def show_sptirp(name, cases, runs, theirs):
    agree = np.sum(runs.relays == [case.sptirp for case in cases])
    show(
        f"{name}: SPTiRP",
        ["", "mean relays", "as the cases' own SPTiRP", "mean s", "longest s"],
        [
            (
                name,
                [runs.relays.mean(), agree, runs.seconds.mean(), runs.seconds.max()],
                f"- - {theirs}",
            )
        ],
    )


def large_set(name, cases, limit):
    quality, sptirp_times, lp_times = LARGE_SETS[name]
    runs = run(cases, Method.SPTIRP)
    show_sptirp(name, cases, runs, sptirp_times)
    bounds, _ = exact_methods(name, cases, limit, lp_times)
    references = ("LP bound", bounds, quality), ("optimum", optima(cases), "")
    show(
        f"{name}: SPTiRP's distance from the best",
        ["against", "problems", "equal", "one above", "most above", "worst ratio", "mean ratio"],
        [
            (label, excess(runs.relays, values) + ratios(runs.relays, values), theirs)
            for label, values, theirs in references
        ],
    )


def set_3(name, cases, limit):
    runs, optimum = run(cases, Method.SPTIRP), optima(cases)
    show_sptirp(name, cases, runs, "0.84847 2.808")
    _, search = exact_methods(name, cases, limit)
    rows = []
    for (size, own), theirs in zip(by_size(cases), SET_3):
        times = [runs.seconds[own].mean(), search.seconds[own].mean()]
        rows.append((size, excess(runs.relays[own], optimum[own]) + times, theirs))
    headers = ["candidates", "problems", "optimal", "one above", "most above"]
    show("set3: SPTiRP's distance from the optimum", [*headers, "SPTiRP s", "exhaustive s"], rows)


def set_4(name, cases, limit):
    runs, search = run(cases, Method.SPTIRP), run(cases, Method.EXHAUSTIVE, limit)
    optimal = np.sum(search.proven & (runs.relays == search.relays))
    figures = [len(cases), optimal, np.sum(runs.relays == 0), runs.relays.max()]
    show(
        "set4: SPTiRP on Erdős–Rényi graphs",
        ["", "problems", "optimal", "without relays", "most relays", "mean s"],
        [(name, [*figures, runs.seconds.mean()], "500 500 491 1 0.1247")],
    )


def erdos_renyi_cases():
    generator = np.random.default_rng(4)
    for index, candidates in enumerate(SIZES[:-1] * 100):
        pairs = np.transpose(np.triu_indices(11 + candidates, 1))
        links = pairs[generator.random(len(pairs)) < 0.5]
        yield Case(f"set4[{index}]", network_of(np.zeros((11 + candidates, 2)), 10, links), 6)


def two_routes(name, cases, limit):
    dummy, extended = (
        run(cases, method, route_count=2) for method in (Method.DUMMY, Method.E_SPTIRP)
    )
    rows = []
    for (size, own), theirs in zip(by_size(cases), TWO_ROUTES):
        first, second = dummy.relays[own], extended.relays[own]
        figures = [first.mean(), first.max(), second.mean(), second.max()]
        figures += [np.sum(second < first), np.sum(second == first), np.sum(second > first)]
        times = [dummy.seconds[own].mean(), extended.seconds[own].mean()]
        rows.append((size, figures + times, theirs))
    headers = ["candidates", "Dummy mean", "Dummy most", "E-SPTiRP mean", "E-SPTiRP most"]
    headers += ["E-SPTiRP better", "same", "worse", "Dummy s", "E-SPTiRP s"]
    show("Two routes on set3: relays", headers, rows)
    two_route_ratios(cases, dummy, extended)


def two_route_ratios(cases, dummy, extended):
    """The study bounds two routes by one relay more than the optimum for one, if that has any."""
    optimum = optima(cases)
    some = optimum > 0
    best = np.mean([case.best_two_routes for case in cases])
    rows = []
    for label, runs, theirs in (
        ("Dummy", dummy, "5.5 1 243 7"),
        ("E-SPTiRP", extended, "3.5 1 243 5"),
    ):
        factors = runs.relays[some] / (optimum[some] + 1)
        figures = [some.sum(), factors.max(), factors.min(), np.sum(~some)]
        figures += [runs.relays[~some].max(initial=0), np.count_nonzero(runs.unserved)]
        rows.append((label, [*figures, runs.relays.mean() / best], f"757 {theirs}"))
    headers = ["", "with a bound", "worst ratio", "best ratio", "without", "most relays there"]
    headers += ["with an undecided sensor", "mean over the best known"]
    show("Two routes on set3: ratios", headers, rows)


def show_theory():
    counts = [candidates_for_feasibility(side**2, 60, 4) for side in (216, 150)]
    show(
        "Theory: 10 sensors, 4 hops, 60 m, epsilon = delta = 0.1",
        ["", "value"],
        [
            ("candidates on 216 m × 216 m", counts[:1], "1908"),
            ("candidates on 150 m × 150 m", counts[1:], "920"),
            ("worst-case ratio", [theory.worst_case_ratio(10, 1908, 4)], "30"),
            ("average-case ratio", [theory.average_case_ratio(10, 4)], "14"),
            ("average-case ratio, two routes", [theory.average_case_ratio(10, 4, 2)], "22"),
            ("worst-case ratio, two routes, set3", [theory.worst_case_ratio(10, 100, 6, 2)], "50"),
        ],
    )


PARTS = {"set1": large_set, "set2": large_set, "set3": set_3, "set4": set_4, "two": two_routes}
COUNTS = {"set1": 100, "set2": 100, "set3": 1000, "set4": 500, "two": 1000}


def main():
    parser = argparse.ArgumentParser(prog="scripts/benchmark study", description=__doc__)
    parser.add_argument("--only", nargs="+", choices=list(PARTS), default=list(PARTS))
    share = {"type": int, "default": 100, "choices": range(1, 101), "metavar": "1..100"}
    parser.add_argument("--percent", help="how much of each set to run; 5 is quick", **share)
    parser.add_argument(
        "--limit", type=float, default=5, help="seconds of CPU for each exact solve"
    )
    options = parser.parse_args()
    show_theory()
    for name in options.only:
        if name != "set4" and not (SHARED / "cases").exists():
            print(f"\n{name} is skipped: ../shared/cases is not beside this checkout.")
            continue
        cases = erdos_renyi_cases() if name == "set4" else study_cases(name.replace("two", "set3"))
        count = COUNTS[name] * options.percent // 100
        PARTS[name](name, list(itertools.islice(cases, count)), options.limit)


if __name__ == "__main__":
    main()
