"""The terms of the loss against the official cases of ITU-R P.1812 and P.2108."""

import pandas
import pytest

from relayplan.benchmarks.loss_standards import diffraction, height_gain, statistical
from relayplan.core.radio.model import LinkModel
from relayplan.core.radio.profile import link_profile
from relayplan.tests.support.shared import shared_file
from relayplan.tests.support.sites import site_of


@pytest.mark.parametrize(
    ("errors", "folder", "count"),
    [(diffraction, "p1812", 63), (height_gain, "p2108", 18), (statistical, "p2108", 7)],
)
def test_the_official_cases(errors, folder, count):
    assert errors(shared_file(f"data/{folder}")) == pytest.approx([0] * count, abs=0.1)


def over_level_ground(frequency, one, other, distance):
    model = LinkModel(link_model=1, frequency=frequency, path_loss_exponent=2)
    return link_profile(site_of([(0, 0), (distance, 0)], [one, other]), model, 0, 1).loss


def test_model_1_has_the_loss_of_a_smooth_earth():
    assert over_level_ground(868, 2, 2, 2000) == pytest.approx(118.24, abs=0.1)
    assert over_level_ground(868, 10, 2, 40_000) == pytest.approx(173.08, abs=0.1)


def test_level_ground_as_py1812_has_it():
    for *path, loss in pandas.read_csv(shared_file("data/p1812/level_ground.csv")).values:
        assert over_level_ground(*path) == pytest.approx(loss, abs=0.1)
