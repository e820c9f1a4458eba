"""The terms of the loss against the official cases of ITU-R P.1812 and P.2108."""

import csv

import numpy as np
import pandas
import pytest

from relayplan.benchmarks.loss_baselines import statistical_clutter
from relayplan.core.paths.pieces import Pieces
from relayplan.core.radio.loss.clutter import below_roofs, in_the_open
from relayplan.core.radio.loss.diffraction import Horizon
from relayplan.core.radio.loss.spherical import SmoothEarth
from relayplan.core.radio.model import LinkModel
from relayplan.core.radio.profile import link_profile
from relayplan.tests.support.shared import shared_file
from relayplan.tests.support.sites import site_of


def official_steps(path):
    with open(path) as listing:
        rows = [row for row in csv.reader(listing) if len(row) > 3 and row[3][:1].isdigit()]
    return {row[0].split()[0]: float(row[3]) for row in rows}


def test_the_diffraction_of_the_p1812_cases():
    folder = shared_file("data/p1812")
    cases = pandas.read_csv(folder / "cases.csv")
    assert len(cases) == 63
    for case in cases.itertuples():
        steps = official_steps(folder / f"steps/{case.profile}_{case.case}.csv")
        km, ground, clutter, _ = pandas.read_csv(folder / f"profiles/{case.profile}.csv").values.T
        length, share, radius = 1000 * km[-1:], km / km[-1], 1000 * steps["ae"]
        heights = np.array([[case.tx_height_m], [case.rx_height_m]])
        bulge, wavelength = length**2 / (2 * radius), 299.8 / case.frequency_mhz
        line = np.interp(share, [0, 1], ground[[0, -1]] + heights[:, 0])
        above, width = ground + bulge * share * (1 - share) - line, np.diff(share)
        owner, zero = np.zeros(len(width), dtype=np.int64), np.zeros(len(width) - 1)
        # The recommendation puts clutter on the points alone, and fits its line to the ground.
        points = Pieces(owner[1:], share[1:-1], zero, (above + clutter)[1:-1], zero, zero)
        bend = -bulge * width**2
        bare = Pieces(owner, share[:-1], width, above[:-1], np.diff(above) - bend, bend)
        earth = SmoothEarth(case.frequency_mhz, radius, case.polarisation == 2, steps["w"])
        effective = earth.effective_heights(bare, length, heights)
        loss = Horizon.of(points, length, wavelength).loss(length, wavelength)
        loss += earth.delta(length, effective)
        assert loss[0] == pytest.approx(steps["Ld50"], abs=0.1), (case.profile, case.case)


def over_level_ground(frequency, one, other, distance):
    model = LinkModel(link_model=1, frequency=frequency, path_loss_exponent=2)
    return link_profile(site_of([(0, 0), (distance, 0)], [one, other]), model, 0, 1).loss


def test_model_1_has_the_loss_of_a_smooth_earth():
    assert over_level_ground(868, 2, 2, 2000) == pytest.approx(118.24, abs=0.1)
    assert over_level_ground(868, 10, 2, 40_000) == pytest.approx(173.08, abs=0.1)


def test_level_ground_as_py1812_has_it():
    for *path, loss in pandas.read_csv(shared_file("data/p1812/level_ground.csv")).values:
        assert over_level_ground(*path) == pytest.approx(loss, abs=0.1)


def test_the_height_gain_rows_of_p2108():
    rows = pandas.read_csv(shared_file("data/p2108/HeightGainTerminalCorrectionModelTestData.csv"))
    rows = rows[rows["rtn"] == 0].values
    assert len(rows) == 18
    for gigahertz, height, street, clutter, kind, _, loss in rows:
        given = 1000 * gigahertz, np.array([height]), clutter
        ours = in_the_open(*given) if kind <= 2 else below_roofs(*given, street)
        assert ours[0] == pytest.approx(loss, abs=0.1)


def test_the_statistical_rows_of_p2108_which_the_benchmark_compares_with():
    rows = pandas.read_csv(shared_file("data/p2108/TerrestrialStatisticalModelTestData.csv"))
    gigahertz, km, percent, _, loss = rows[rows["rtn"] == 0].values.T
    assert statistical_clutter(1000 * gigahertz, 1000 * km, percent) == pytest.approx(loss, abs=0.1)
