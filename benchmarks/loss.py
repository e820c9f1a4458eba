"""Predicted against measured loss, beside other models, and what link model 2 costs in time.

scripts/benchmark loss [accuracy] [choices] [standards] [speed]
"""

from __future__ import annotations

import argparse
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from itertools import product
from unittest.mock import patch

import numpy as np
from scipy.special import ndtri

from relayplan.benchmarks import links_sites, loss_standards
from relayplan.benchmarks.campaigns import DATA, Quiet, of_known_level, of_unknown_level, rms
from relayplan.benchmarks.links import timed
from relayplan.benchmarks.loss_baselines import free_space, hata, statistical_clutter
from relayplan.core.radio.links import build_links
from relayplan.core.radio.loss import clutter
from relayplan.core.radio.model import LinkModel
from relayplan.core.radio.pairs import pair_terms
from relayplan.core.site.site import LandCover

NODES = 120
STRETCHES = (0.25, 0.5, 1, 2, 4)


def errors_of(campaign):
    """Predicted less measured dB, by model."""
    result, frequency = campaign.calibrated(), LinkModel(**campaign.radio).data_sheet.frequency
    heights = campaign.survey[["from_height", "to_height"]].to_numpy().T
    free = free_space(frequency, result.length)
    predicted = {
        "model 2": result.before,
        "model 2 without terrain or buildings": campaign.calibrated(layers={}).before,
        "model 1, nearest preset": campaign.calibrated(link_model=1).before,
        "Hata": hata(frequency, result.length, heights, campaign.radio["surroundings"]),
        "free space": free,
        "free space and P.2108's statistical clutter": free
        + statistical_clutter(frequency, result.length),
    }
    heard = np.isfinite(campaign.loss)
    return {name: (loss - campaign.loss)[heard] for name, loss in predicted.items()}


def table(title, campaigns, errors, measure):
    print(f"\n| {title} |", " | ".join(each.name for each in campaigns), "| mean |")
    print("|---" * (len(campaigns) + 2) + "|")
    for model in errors[0]:
        figures = [measure(each[model]) for each in errors]
        print(f"| {model} |", *(f"{each:.1f} |" for each in (*figures, np.mean(figures))))


def accuracy():
    campaigns = of_known_level()
    errors = list(map(errors_of, campaigns))
    table("root mean square, dB", campaigns, errors, rms)
    table("bias, dB", campaigns, [{"model 2": each["model 2"]} for each in errors], np.mean)
    own = np.array([rms(each["model 2"]) for each in errors])
    print(f"\nSHADOWING is {LinkModel(link_model=2).loss_error:g} dB; measured, {rms(own):.1f} dB.")
    print("Links that would work at a given chance, with the SHADOWING of the other campaigns:")
    for chance in (0.5, 0.8, 0.9, 0.99):
        shares = [
            np.mean(each["model 2"] + ndtri(chance) * rms(np.delete(own, at)) >= 0)
            for at, each in enumerate(errors)
        ]
        print(f"| {chance:.0%} |", *(f"{each:.0%} |" for each in (*shares, np.mean(shares))))
    campaigns = of_unknown_level()
    table("about the mean, dB", campaigns, list(map(errors_of, campaigns)), np.std)


def choices():
    """What hangs on the user's choice of surroundings, and on ours of how soon clutter sets in."""
    campaigns, onsets = of_known_level(), clutter._onsets
    results = [each.calibrated() for each in campaigns]

    def errors(**changed):
        for each, result in zip(campaigns, results):
            model = LinkModel(link_model=2, **{**each.radio, **changed})
            yield rms(pair_terms(result.site, model, result.ends, Quiet()).total - each.loss)

    def stretched(*factors):
        def later(cover, length):
            run = length - clutter._CLEAR
            return [onsets(cover, clutter._CLEAR + run / k)[end] for end, k in enumerate(factors)]

        with patch.object(clutter, "_onsets", later):
            return list(errors())

    rows = {f"SURROUNDINGS {kind}": list(errors(surroundings=kind)) for kind in range(4)}
    tried = np.array([stretched(*factors) for factors in product(STRETCHES, repeat=2)])
    others = tried.sum(axis=1, keepdims=True) - tried
    rows["onsets fitted to the other four"] = tried[others.argmin(axis=0), range(len(campaigns))]
    by_campaign = [dict(zip(rows, column)) for column in zip(*rows.values())]
    table("root mean square, dB", campaigns, by_campaign, float)


def standards():
    for name, errors in (
        ("P.1812, diffraction", loss_standards.diffraction(DATA / "p1812")),
        ("P.2108, height gain", loss_standards.height_gain(DATA / "p2108")),
        ("P.2108, statistical", loss_standards.statistical(DATA / "p2108")),
    ):
        print(f"{name}: {len(errors)} cases, within {np.abs(errors).max():.3f} dB")


def with_land_cover(site):
    """A chequer of woods, grass, houses and water in cells of 10 m."""
    corner, cells = site.nodes.metres.min(axis=0), int(np.ptp(site.nodes.metres, axis=0).max() / 10)
    classes = np.random.default_rng(0).choice(np.uint8([10, 30, 50, 80]), (cells, cells))
    return replace(site, land_cover=LandCover(classes, lambda metres: (metres - corner) / 10))


def speed():
    """All of `build_links` on one thread, with so much power that every pair links."""
    sites = [(name, site) for name, site, _ in links_sites.landscapes()][::2]
    if town := links_sites.helsinki():
        # Model 1 drops a pair unseen if a building without a height is in its way.
        heights = np.nan_to_num(town.obstacles.height, posinf=20)
        sites.append(("Helsinki", replace(town, obstacles=replace(town.obstacles, height=heights))))
    for name, site in sites:
        westmost = np.sort(site.nodes.metres[:, 0].argsort()[:NODES])
        few = replace(site, nodes=site.nodes.take(westmost))
        jobs = [(few, 1), (few, 2), (with_land_cover(few), 2)]
        one, two, covered = np.min([[_cpu(*job) for job in jobs] for _ in range(5)], axis=0)
        print(f"{name}: model 2 takes {two / one:.2f} times model 1's CPU,", end=" ")
        print(f"and {covered / one:.2f} with land cover")


def _cpu(site, rule):
    model = LinkModel(link_model=rule, radio=3, tx_power=100, sensitivity=-200)
    with ThreadPoolExecutor(1) as thread:
        return timed(lambda: build_links(site, model, Quiet(), executor=thread), repeats=1)[2]


if __name__ == "__main__":
    parts = {"accuracy": accuracy, "choices": choices, "standards": standards, "speed": speed}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", choices=[*parts, []])
    if not (DATA / "measured").exists():
        raise SystemExit("Skipped: ../shared/data/measured is not beside this checkout.")
    for part in parser.parse_args().parts or parts:
        parts[part]()
