from dataclasses import replace

import numpy as np
import pytest

from relayplan.core import Design, Links, Role, apply_survey, place_relays, plan_survey
from relayplan.core.support.errors import CancelledError, InputError
from relayplan.core.survey.readings import Readings
from relayplan.tests.support.chances import drawn_links, field, network_of
from relayplan.tests.support.recorder import Recorder


def readings_of(ends, pdr):
    return Readings(np.reshape(ends, (-1, 2)), pdr, np.full(len(pdr), np.nan))


@pytest.mark.parametrize("seed", [0, 1])
def test_three_trips_give_nearly_the_true_optimum_on_measured_links(seed):
    network, design = field(seed), Design(8)
    works = drawn_links(network, 0.6, np.random.default_rng(seed))
    truth = replace(network, links=Links.of(network.links.ends[works]))
    ends, seen, survey = np.empty((0, 2), dtype=np.int64), [], None
    for _ in range(3):
        trip = plan_survey(network, design, 6, survey)
        assert 0 < len(trip.sites) <= 6
        assert np.all(network.nodes.role[trip.sites] == Role.CANDIDATE)
        seen += trip.sites.tolist()
        ends = np.vstack([ends, trip.pairs])
        survey = readings_of(ends, (truth.links.rows_of(ends) >= 0).astype(float))
    assert len(set(seen)) == len(seen)
    assert len(np.unique(ends, axis=0)) == len(ends)
    assert set(ends[network.nodes.role[ends] == Role.CANDIDATE].tolist()) == set(seen)
    links = apply_survey(network, survey).network.links
    plan = place_relays(replace(network, links=Links.of(links.ends[links.measured])), design)
    assert plan.unserved_count == 0
    assert plan.cost <= place_relays(truth, design).cost + 1


def test_a_site_that_heard_nothing_is_not_proposed_again():
    network = network_of("bscc", dict.fromkeys([(0, 2), (1, 2), (0, 3), (1, 3)], 0.7))
    survey = readings_of([(2, 0)], [0.0])
    for known in (network, apply_survey(network, survey).network):
        assert plan_survey(known, survey=survey).sites.tolist() == [3]


def test_pinned_sites_come_first_and_banned_ones_never():
    network = network_of("bsccc", {(end, c): 0.7 for c in (2, 3, 4) for end in (0, 1)})
    trip = plan_survey(network, Design(pinned=frozenset({4}), banned=frozenset({2})))
    assert trip.sites[0] == 4
    assert 2 not in trip.sites and 2 not in trip.pairs


def test_a_gap_that_no_predicted_link_spans_gets_a_long_shot():
    xy = [(0, 0), (100, 0), (48, 5), (-30, 0), (20, 40)]
    trip = plan_survey(network_of("bsccc", {(0, 3): 0.9, (0, 4): 0.6}, xy=xy))
    assert trip.sites.tolist() == [2]
    assert {(0, 2), (1, 2)} <= set(map(tuple, trip.pairs.tolist()))
    assert not trip.chance.any()


def test_what_a_survey_says_of_a_node_reaches_its_other_links_once():
    network = network_of("bsccc", dict.fromkeys([(0, 2), (1, 2), (2, 3), (0, 4), (3, 4)], 0.7))
    for pdr, moves in ((0.0, np.less), (1.0, np.greater)):
        survey = readings_of([(1, 2), (2, 3)], [pdr, pdr])
        once = apply_survey(network, survey).network
        other, far = once.links.chance[once.links.rows_of([(0, 2), (0, 4)])]
        assert moves(other, 0.7) and far == 0.7
        twice = apply_survey(once, survey).network
        assert twice.links.chance.tolist() == once.links.chance.tolist()


def test_refusals():
    with pytest.raises(InputError, match="COUNT is 0"):
        plan_survey(field(0), count=0)
    with pytest.raises(CancelledError):
        plan_survey(field(0), progress=Recorder(cancel_after=0))
