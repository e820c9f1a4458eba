"""Each link's chance, against closed forms and against moving its ends at random."""

import numpy as np
import pytest
from scipy.special import ndtr
from shapely.geometry import LineString, box

from relayplan.core import LinkModel, build_links
from relayplan.tests.support.sites import footprints, site_of, terrain_of

ENDS = np.array([(0.0, 0.0), (100.0, 0.0)])


def chance_of(site, **model):
    (chance,) = build_links(site, LinkModel(**{"range": 300, **model})).links.chance
    return chance


def share_in_sight(houses, error=2, draws=1500):
    """A node keeps to its side of a wall."""
    rng, clear = np.random.default_rng(0), []
    while len(clear) < draws:
        moved = ENDS + rng.normal(0, error, (2, 2))
        if not any(house.intersects(LineString(s)) for s in zip(ENDS, moved) for house in houses):
            clear.append(not any(house.intersects(LineString(moved)) for house in houses))
    return np.mean(clear)


@pytest.mark.parametrize(
    "houses",
    [
        [box(40, 0.3, 60, 20)],
        [box(45, 2.5, 55, 20)],
        [box(20, 1, 30, 20), box(70, -20, 80, -1.5)],
        [box(-20, 0.5, 15, 20)],
        [box(-20, -20, -0.5, 20)],
    ],
    ids=["grazed", "near", "slalom", "on a wall", "wall behind"],
)
def test_corners(houses):
    found = chance_of(site_of(ENDS, obstacles=footprints(houses)))
    assert found == pytest.approx(share_in_sight(houses), abs=0.06)


def test_the_edge_of_the_range():
    assert chance_of(site_of(ENDS), range=102) == pytest.approx(ndtr(2 / 8**0.5), abs=0.005)


def test_a_roof_below_the_sight_line():
    site = site_of(ENDS, 6, obstacles=footprints([box(45, -50, 55, 50)], 5))
    assert chance_of(site) == pytest.approx(ndtr(1), abs=0.02)
    assert chance_of(site, height_error=0) == 1


def test_a_ridge_below_the_sight_line():
    heights = np.zeros((5, 11))
    heights[:, 5] = 9
    site = site_of([(0, 20), (100, 20)], 10, terrain=terrain_of(heights))
    assert 0.7 < chance_of(site) < 0.9
    assert chance_of(site, height_error=0.1) > 0.99


def test_without_errors_a_link_is_sure():
    site = site_of(ENDS, obstacles=footprints([box(40, 0.1, 60, 20)]))
    assert chance_of(site, range=100.1, position_error=0, height_error=0) == 1


@pytest.mark.parametrize("link_model", [1, 2])
def test_a_budget_link_works_when_the_true_level_reaches_the_sensitivity(link_model):
    model = LinkModel(link_model=link_model, radio=2, fade_margin=5, shadowing=25, position_error=0)
    links = build_links(site_of(ENDS), model).links
    spare = model.data_sheet.tx_power - links.loss - model.data_sheet.sensitivity
    assert links.chance == pytest.approx(ndtr(spare / 25), abs=0.005)


def test_a_roof_carries_the_antenna_that_stands_on_it():
    """So that roof's error of height costs nothing, however short the mast."""
    hall = footprints([box(-10, -10, 10, 10)], 20)
    on_roof = site_of(ENDS, [20.6, 30], obstacles=hall)
    assert chance_of(on_roof, position_error=0) == 1
