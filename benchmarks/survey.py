"""How well a link budget fitted to half of a site's nodes predicts the other half's links."""

from __future__ import annotations

import csv
from dataclasses import replace

import numpy as np

from relayplan.benchmarks.cases import SHARED
from relayplan.core.network.network import Links, Network
from relayplan.core.network.nodes import Nodes, Role
from relayplan.core.radio.links import build_links
from relayplan.core.radio.model import LinkModel, LinkRule
from relayplan.core.site.site import Site
from relayplan.core.survey.apply import apply_survey
from relayplan.core.survey.readings import Readings, read_survey

# The orchard's radios are taken as the +8 dBm preset. Antenna heights are assumed.
SITES = {"iotlab_grenoble": LinkModel(), "peach_orchard": LinkModel(radio=1)}
HEIGHT = 1.5
SPLITS = 40


def surveyed_site(name):
    """The site without links, its first node the base and each tenth a sensor, and its survey."""
    folder = SHARED / "data" / "links" / name
    with open(folder / "nodes.csv", newline="") as listing:
        rows = list(csv.DictReader(listing))
    roles = np.where(np.arange(len(rows)) % 10, Role.CANDIDATE, Role.SENSOR)
    roles[0] = Role.BASE
    nodes = Nodes.of(
        roles,
        name=[row["id"] for row in rows],
        xy=[(float(row["x"]), float(row["y"])) for row in rows],
        height=[HEIGHT + float(row.get("z", 0)) for row in rows],
        ground=np.zeros(len(rows)),
    )
    return Network(nodes, Links.of([])), read_survey(folder / "links.csv", nodes)


def models(fit, radio):
    return {
        "radio preset, 20 dB margin": replace(radio, link_model=LinkRule.LINK_BUDGET),
        "fitted, margin as proposed": fit.model,
        "fitted, 20 dB margin": replace(fit.model, fade_margin=20),
        "fitted, no margin": replace(fit.model, fade_margin=0),
    }


def score(name, radio):
    """Counts are pooled over the splits. A pair that the survey lacks counts as no link."""
    network, readings = surveyed_site(name)
    whole = apply_survey(network, readings, radio=radio)
    truth, size = whole.network.links, len(network.nodes)
    print(f"\n{name}: {len(truth)} links, exponent {whole.fit.exponent:.2f},", end=" ")
    print(f"shadowing {whole.fit.shadowing:.1f} dB")
    counts, rng = {}, np.random.default_rng(0)
    for _ in range(SPLITS):
        held_out = rng.permutation(size) < size // 2
        rows = ~held_out[readings.ends].any(axis=1)
        half = Readings(readings.ends[rows], readings.pdr[rows], readings.rssi[rows])
        for label, model in models(apply_survey(network, half, radio=radio).fit, radio).items():
            ends = build_links(Site(network.nodes), model).links.ends
            ends = ends[held_out[ends].all(axis=1)]
            found = [np.sum(truth.rows_of(ends) >= 0), len(ends), held_out[truth.ends].all(1).sum()]
            counts[label] = counts.get(label, 0) + np.array(found)
    print("| model | precision | recall |\n|---|---|---|")
    for label, (right, predicted, real) in counts.items():
        print(f"| {label} | {right / max(predicted, 1):.2f} | {right / real:.2f} |")


if __name__ == "__main__":
    if not (SHARED / "data" / "links").exists():
        raise SystemExit("Skipped: ../shared/data/links is not beside this checkout.")
    for site_name, site_radio in SITES.items():
        score(site_name, site_radio)
