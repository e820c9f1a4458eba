"""What a few readings gain, whether calibrated chances come true, and what a long log costs.

scripts/benchmark calibration [readings] [silences] [chances] [size]
"""

from __future__ import annotations

import argparse
import resource
import tempfile
import time
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas

from relayplan.benchmarks import campaigns as sets
from relayplan.benchmarks.campaigns import Quiet, rms
from relayplan.core.radio.model import LinkModel
from relayplan.core.radio.pairs import pair_terms
from relayplan.core.radio.scene import earth_points
from relayplan.core.survey.calibration.calibrate import calibrate

DRAWS = 20


def thinned(campaign, count):
    rows = campaign.survey.sample(min(count, len(campaign.survey)), random_state=0)
    return replace(campaign, survey=rows.reset_index(drop=True))


def log_distance_error(length, loss, folds=10):
    x, fold = np.log10(length), np.random.default_rng(0).permutation(len(loss)) % folds
    errors = [
        np.polyval(np.polyfit(x[fold != each], loss[fold != each], 1), x[fold == each])
        - loss[fold == each]
        for each in range(folds)
    ]
    return rms(np.concatenate(errors))


def after_readings(campaign, whole, terms, count):
    """For each draw of heard rows, the errors on all the others, before and after."""
    rng, errors, points = np.random.default_rng(0), [], earth_points(whole.site.nodes)
    for _ in range(DRAWS):
        known, rest = np.split(rng.permutation(len(terms)), [count])
        fit = replace(campaign, survey=campaign.survey.iloc[known]).calibrated(known).calibration
        after = fit.loss(terms, fit.offsets(points)[whole.ends].sum(axis=1))
        errors.append([rms((each - campaign.loss)[rest]) for each in (whole.before, after)])
    return np.transpose(errors)


def readings():
    print("| dB | before | 5 readings | 20 | 100 | log-distance, all | worst change with 5, 20 |")
    for each in sets.of_known_level() + sets.of_unknown_level():
        campaign = replace(each, survey=each.survey[np.isfinite(each.loss)].reset_index(drop=True))
        whole = campaign.calibrated()
        terms = pair_terms(whole.site, LinkModel(link_model=2, **each.radio), whole.ends, Quiet())
        runs = [after_readings(campaign, whole, terms, n) for n in (5, 20, 100) if n < len(terms)]
        means = [f"{after.mean():.1f}" for _, after in runs] + [""] * (3 - len(runs))
        worst = ", ".join(f"{np.max(after - before):+.1f}" for before, after in runs[:2])
        before, line = runs[0][0].mean(), log_distance_error(whole.length, campaign.loss)
        print("|", " | ".join([each.name, f"{before:.1f}", *means, f"{line:.1f}", worst]), "|")


def silences():
    whole = sets.roofnet()
    heard = replace(whole, survey=whole.survey[np.isfinite(whole.loss)].drop(columns="pdr"))
    for name, campaign in (("heard pairs alone", heard), ("with the silent pairs", whole)):
        print(f"Roofnet, {name}: SLOPE {campaign.calibrated(campaign.survey.index).slope:.2f}")


def chances():
    """A link works if it delivers 90 %. Only rows that the fit had not seen are counted.

    Few of Roofnet's links are likely to work, so it takes more draws.
    """
    for campaign, draws in ((sets.roofnet(), 50), (thinned(sets.grenoble(), 3000), 10)):
        works, rng = campaign.survey["pdr"].to_numpy() >= 0.9, np.random.default_rng(0)
        for count in (20, 100, len(works) // 2):
            found = []
            for _ in range(draws):
                known, rest = np.split(rng.permutation(len(works)), [count])
                found.append((campaign.calibrated(known).chance[rest], works[rest]))
            chance, worked = np.hstack(found)
            print(f"| {campaign.name}, {count} rows |", end="")
            for middle in (0.1, 0.3, 0.5, 0.7, 0.9):
                near = np.abs(chance - middle) <= 0.05
                print(f" {middle:.0%}: {worked[near].sum() / max(near.sum(), 1):.0%}", end="")
                print(f" of {near.sum()} |", end="")
            print()


def size(rows=100_000):
    """A made-up drive test over the campus, with its terrain and 1,170 buildings."""
    campus, rng = sets.of_known_level()[3], np.random.default_rng(0)
    log = campus.survey.sample(rows, replace=True, random_state=0)
    log[["from_lon", "from_lat"]] += rng.normal(0, 3e-4, (rows, 2))
    log["loss"] += rng.normal(0, 4, rows)
    with tempfile.TemporaryDirectory() as folder:
        pandas.DataFrame(log).to_csv(Path(folder) / "log.csv", index=False)
        for name, layers in (("no layers", {}), ("terrain and buildings", campus.layers)):
            model, start = LinkModel(link_model=2, **campus.radio), time.process_time()
            calibrate(Path(folder) / "log.csv", model, progress=Quiet(), **layers)
            seconds = time.process_time() - start
            peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2**10
            print(f"{rows:,} rows, {name}: {seconds:.0f} s of CPU, {peak:.0f} MiB")


if __name__ == "__main__":
    parts = {"readings": readings, "silences": silences, "chances": chances, "size": size}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", choices=[*parts, []])
    if not (sets.DATA / "measured").exists():
        raise SystemExit("Skipped: ../shared/data/measured is not beside this checkout.")
    for part in parser.parse_args().parts or parts:
        parts[part]()
