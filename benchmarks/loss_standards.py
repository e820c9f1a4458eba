"""Our dB less the official ones, for each case of ITU-R P.1812 and P.2108."""

from __future__ import annotations

import csv

import numpy as np
import pandas

from relayplan.benchmarks.loss_baselines import statistical_clutter
from relayplan.core.paths.pieces import Pieces
from relayplan.core.radio.loss.clutter import below_roofs, in_the_open
from relayplan.core.radio.loss.diffraction import Horizon
from relayplan.core.radio.loss.spherical import SmoothEarth


def diffraction(folder):
    """Delta-Bullington's median loss."""
    cases = pandas.read_csv(folder / "cases.csv")
    return np.array([_diffraction(folder, case) for case in cases.itertuples()])


def _diffraction(folder, case):
    with open(folder / f"steps/{case.profile}_{case.case}.csv") as listing:
        rows = [row for row in csv.reader(listing) if len(row) > 3 and row[3][:1].isdigit()]
    steps = {row[0].split()[0]: float(row[3]) for row in rows}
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
    loss = Horizon.of(points, length, wavelength).loss(length, wavelength)
    loss += earth.delta(length, earth.effective_heights(bare, length, heights))
    return loss[0] - steps["Ld50"]


def height_gain(folder):
    rows = pandas.read_csv(folder / "HeightGainTerminalCorrectionModelTestData.csv")
    errors = []
    for gigahertz, height, street, clutter, kind, _, loss in rows[rows["rtn"] == 0].values:
        given = 1000 * gigahertz, np.array([height]), clutter
        errors.append((in_the_open(*given) if kind <= 2 else below_roofs(*given, street))[0] - loss)
    return np.array(errors)


def statistical(folder):
    """The model that the benchmark compares with; link model 2 does not use it."""
    rows = pandas.read_csv(folder / "TerrestrialStatisticalModelTestData.csv")
    gigahertz, km, percent, _, loss = rows[rows["rtn"] == 0].values.T
    return statistical_clutter(1000 * gigahertz, 1000 * km, percent) - loss
