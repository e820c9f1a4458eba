import itertools
from collections import defaultdict
from dataclasses import replace
from fractions import Fraction

import numpy as np
import pandas
import pytest
from hypothesis import given
from hypothesis import strategies as st

from relayplan.core.network.network import Links, Network
from relayplan.core.network.nodes import Nodes, Role
from relayplan.core.placement.design import Design
from relayplan.core.placement.place import place_relays
from relayplan.core.radio.links import build_links
from relayplan.core.radio.model import LinkModel
from relayplan.core.site.site import Site
from relayplan.core.support.errors import InputError
from relayplan.core.survey.apply import apply_survey
from relayplan.core.survey.readings import Readings, read_survey
from relayplan.core.survey.summary import survey_warnings
from relayplan.tests.support.shared import shared_file

PAIRS = st.sampled_from(list(itertools.permutations(range(4), 2)))


@given(st.lists(PAIRS), st.lists(st.tuples(PAIRS, st.sampled_from([0, 80, 85, 90, 95, 100]))))
def test_links_follow_the_rule_in_exact_arithmetic(predicted, rows):
    repeats = defaultdict(list)
    for direction, percent in rows:
        repeats[direction].append(Fraction(percent, 100))
    worse = {}
    for direction, values in repeats.items():
        pair = tuple(sorted(direction))
        worse[pair] = min(worse.get(pair, 1), sum(values) / len(values))
    expected = {tuple(sorted(pair)): (False, 0.5) for pair in predicted}
    expected.update({pair: (True, pytest.approx(float(pdr))) for pair, pdr in worse.items()})
    expected = {p: link for p, link in expected.items() if worse.get(p, 1) >= Fraction(9, 10)}

    nodes = Nodes.of([Role.SENSOR] * 4, xy=[(3 * row, 4 * row) for row in range(4)])
    network = Network(nodes, Links.of(predicted, pdr=[0.5] * len(predicted)))
    ends = np.reshape([direction for direction, _ in rows], (-1, 2))
    readings = Readings(ends, [percent / 100 for _, percent in rows], [np.nan] * len(rows))
    result = apply_survey(network, readings)
    links = result.network.links
    assert dict(zip(map(tuple, links.ends.tolist()), zip(links.measured, links.pdr))) == expected
    assert len(links) == len(network.links) + result.added - result.removed
    added = network.links.rows_of(links.ends) < 0
    assert links.length[added] == pytest.approx(5 * np.diff(links.ends[added])[:, 0])
    assert result.fit is None


def on_open_ground(reach, height):
    xy = np.random.default_rng(0).random((40, 2)) * reach
    return Site(Nodes.of([Role.SENSOR] * 40, xy=xy, height=[height] * 40, ground=[0] * 40))


def survey_of(site, model):
    """Every pair's RSSI under this model."""
    links = build_links(site, replace(model, link_model=1, sensitivity=-200, fade_margin=0)).links
    sheet = model.data_sheet
    rssi = sheet.tx_power + 2 * sheet.antenna_gain - links.loss
    return links, Readings(links.ends, np.full(len(links), np.nan), rssi)


@pytest.mark.parametrize("radio", [LinkModel(), LinkModel(radio=3, frequency=915)])
def test_the_fitted_model_reproduces_the_fitted_line(radio):
    site = on_open_ground(150, height=5)
    links, readings = survey_of(site, radio)
    noise = np.random.default_rng(1).normal(0, 4, len(links))
    readings = replace(readings, rssi=-45 - 29 * np.log10(links.length) + noise)
    fit = apply_survey(Network(site.nodes, Links.of([])), readings, radio=radio).fit
    assert (fit.exponent, fit.shadowing) == pytest.approx((2.9, 4), abs=0.2)
    line = fit.rssi_at_1m - 10 * fit.exponent * np.log10(links.length)
    far = links.length >= 8
    assert survey_of(site, fit.model)[1].rssi[far] == pytest.approx(line[far], abs=0.1)


def test_the_loss_to_the_ground_is_not_counted_twice():
    site = on_open_ground(2000, height=1)
    truth = LinkModel(radio=2, path_loss_exponent=3.1, antenna_gain=-3)
    links, readings = survey_of(site, truth)
    fit = apply_survey(Network(site.nodes, links), readings, radio=LinkModel(radio=2)).fit
    assert fit.exponent > 3.3
    assert (fit.model.path_loss_exponent, fit.model.antenna_gain) == (3.1, -3)


def test_a_flat_or_vague_fit_is_flagged_and_one_length_fits_nothing():
    nodes = Nodes.of([Role.SENSOR] * 4, xy=[(0, 0), (10, 0), (0, 10), (-30, 0)])
    network = Network(nodes, Links.of([]))
    readings = Readings([(0, 1), (0, 2), (0, 3)], [1, 1, 1], [-60, -75, -66])
    result = apply_survey(network, readings)
    assert result.fit.model.path_loss_exponent == 2
    assert len(survey_warnings(result)) == 2
    assert apply_survey(network, replace(readings, ends=[(0, 1), (0, 2), (1, 0)])).fit is None
    with pytest.raises(InputError, match="MIN_PDR is 90"):
        apply_survey(network, readings, 90)


def test_grenoble():
    folder = shared_file("data/links/iotlab_grenoble")
    rows = pandas.read_csv(folder / "nodes.csv", dtype={"id": str})
    roles = [Role.BASE, *(Role.CANDIDATE if at % 10 else Role.SENSOR for at in rows.index[1:])]
    places = {"xy": rows[["x", "y"]].values, "height": 1.5 + rows["z"].values}
    nodes = Nodes.of(roles, name=list(rows["id"]), **places)
    result = apply_survey(Network(nodes, Links.of([])), read_survey(folder / "links.csv", nodes))
    assert (result.fit.exponent, result.fit.shadowing) == pytest.approx((3.26, 8.22), abs=0.01)
    plan = place_relays(result.network, Design(10, time_limit=0))
    assert result.network.links.measured.all()
    assert plan.relay_count > 0
    assert plan.unserved_count == 0


@pytest.mark.parametrize(("chance", "is_doubted"), [(0.95, True), (0.3, False)])
def test_a_survey_that_goes_against_the_chances_is_a_doubt(chance, is_doubted):
    ends = np.array([(0, other) for other in range(1, 31)])
    network = Network(Nodes.of([Role.SENSOR] * 31), Links.of(ends, chance=[chance] * 30))
    result = apply_survey(network, Readings(ends, [1] * 8 + [0] * 22, [np.nan] * 30))
    assert any("30 predicted" in each for each in survey_warnings(result)) == is_doubted
