"""What holds under both link models, and how the work is split, limited and cancelled."""

from concurrent.futures import ThreadPoolExecutor
from dataclasses import fields, replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.spatial.distance import pdist
from shapely.geometry import LineString, box

from relayplan.core.paths import tiles
from relayplan.core.radio.links import build_links, explain_links
from relayplan.core.radio.model import LinkModel
from relayplan.core.radio.profile import link_profile
from relayplan.core.radio.rejected import Reason
from relayplan.core.support.errors import CancelledError, LimitError
from relayplan.tests.support.recorder import Recorder
from relayplan.tests.support.shared import ROOT
from relayplan.tests.support.sites import footprints, hills, pairs_of, site_of, terrain_of

MODELS = [
    LinkModel(range=150),
    LinkModel(range=150, fresnel_clearance=0.6),
    LinkModel(link_model=1, radio=2, fade_margin=38),
]


def village(seed, nodes=12, size=230):
    """Hills with a void, houses, walls and a wood."""
    rng = np.random.default_rng(seed)
    houses = [box(x, y, x + 21, y + 13) for x, y in rng.uniform(0, size, (nodes, 2))]
    walls = [LineString(ends) for ends in rng.uniform(0, size, (2, 2, 2))]
    count, heights = len(houses) + 2, hills(seed, (size // 10 + 1,) * 2, relief=6)
    site = site_of(
        rng.uniform(0, size, (nodes, 2)),
        rng.uniform(1, 8, nodes),
        terrain=terrain_of(heights),
        obstacles=footprints(
            houses + walls, rng.uniform(2, 12, count), rng.choice([3, 9, np.nan], count)
        ),
        vegetation=footprints([box(30, 90, 170, 150)], 9),
    )
    heights[8:11, 5:9] = np.nan
    return replace(site, terrain=terrain_of(heights))


def assert_same(results, others):
    (network, rejected), (other_network, other_rejected) = results, others
    for one, other in ((network.links, other_network.links), (rejected, other_rejected)):
        assert len(one) > 50
        for field in fields(one):
            expected = getattr(other, field.name)
            np.testing.assert_allclose(getattr(one, field.name), expected, rtol=1e-9, atol=1e-9)


@pytest.fixture
def small_tiles(monkeypatch):
    monkeypatch.setattr(tiles, "_STEPS_A_TILE", 8000)


@pytest.mark.parametrize(("gap", "count"), [(60, 1), (60.0000009, 1), (60.000002, 0), (0, 1)])
def test_the_range_is_on_the_ground_and_inclusive_to_a_micrometre(gap, count):
    links = build_links(site_of([(0, 0), (0.6 * gap, 0.8 * gap)], [1, 40])).links
    assert links.length.tolist() == pytest.approx([gap] * count)
    assert np.isnan([links.loss, links.margin, links.pdr]).all()


def test_a_lone_node_has_no_links():
    assert [len(build_links(site_of([(5, 5)]), model).links) for model in MODELS] == [0, 0, 0]


def test_every_pair_in_range_is_either_feasible_or_rejected(small_tiles):
    site = village(1, 80, 600)
    network, rejected = explain_links(site, MODELS[0])
    near = np.transpose(np.triu_indices(80, 1))[pdist(site.nodes.metres) <= 150]
    assert sorted([*network.links.ends.tolist(), *rejected.ends.tolist()]) == near.tolist()


@settings(max_examples=12)
@given(st.integers(0, 10**6), st.sampled_from(MODELS))
def test_raise_by_is_enough_and_clearly_less_is_not(seed, model):
    site = village(seed, nodes=7)
    rejected = explain_links(site, model)[1]

    def links_raised(metres):
        nodes = replace(site.nodes, height=site.nodes.height + metres)
        return pairs_of(build_links(replace(site, nodes=nodes), model).links)

    for pair, rise in zip(map(tuple, rejected.ends.tolist()), rejected.raise_by):
        if np.isnan(rise):
            assert pair not in links_raised(3000)
        else:
            assert pair in links_raised(rise)
            assert pair not in links_raised(max(rise - 0.03, 0))


@settings(max_examples=15)
@given(st.integers(0, 10**6), st.sampled_from(MODELS))
def test_a_link_is_the_same_from_either_end(seed, model):
    site = village(seed)
    nodes = site.nodes
    backwards = site_of(nodes.metres[::-1], nodes.height[::-1], ground=nodes.ground[::-1]).nodes
    links = build_links(site, model).links
    others = build_links(replace(site, nodes=backwards), model).links
    rows = others.rows_of(len(nodes) - 1 - links.ends)
    assert sorted(rows) == list(range(len(others)))
    np.testing.assert_array_equal(others.loss[rows], links.loss)


@pytest.mark.parametrize("model", MODELS)
def test_a_profile_gives_the_verdict_of_the_network(model):
    site = village(4, nodes=8)
    network, rejected = explain_links(site, model)
    links = network.links
    assert len(links)
    assert len(rejected)
    for (i, j), loss, nodata, chance in zip(links.ends, links.loss, links.nodata, links.chance):
        profile = link_profile(site, model, j, i)
        assert (profile.feasible, profile.nodata) == (True, nodata)
        assert profile.loss == pytest.approx(loss, nan_ok=True)
        assert profile.chance == pytest.approx(chance, abs=1e-3)
    for (i, j), reason, rise in zip(rejected.ends, rejected.reason, rejected.raise_by):
        profile = link_profile(site, model, i, j)
        assert profile.reason == reason
        assert profile.raise_by == pytest.approx(rise, nan_ok=True)


def test_a_profile_runs_from_the_first_node_to_the_second():
    site = site_of(
        [(100, 0), (0, 0)],
        [2, 12],
        terrain=terrain_of([np.arange(11.0) ** 2]),
        obstacles=footprints([box(70, -5, 90, 5), box(-5, -5, 5, 5)], [8, 13]),
    )
    profile = link_profile(site, LinkModel(range=99, frequency=299.792458), 0, 1)
    assert (profile.reason, profile.length) == (Reason.WEAK, 100)
    at = [0, 30, 50, 100]
    assert np.interp(at, profile.distance, profile.ground) == pytest.approx([100, 49, 25, 0])
    assert np.interp(at, profile.distance, profile.sight) == pytest.approx([102, 75, 57, 12], 1e-4)
    assert profile.fresnel.max() == pytest.approx(5)
    blocks = [
        (round(each.start), round(each.end), each.height, each.own) for each in profile.obstacles
    ]
    assert blocks == [(10, 30, 8, False), (95, 100, 13, True)]


@pytest.mark.parametrize("model", MODELS)
def test_tiles_and_executors_change_nothing(model, monkeypatch):
    site = village(2, 90, 600)
    whole = explain_links(site, model)
    assert pairs_of(build_links(site, model).links) == pairs_of(whole[0].links)
    monkeypatch.setattr(tiles, "_STEPS_A_TILE", 8000)
    monkeypatch.setattr(tiles, "_STEPS_A_BATCH", 3000)
    with ThreadPoolExecutor(1) as executor:
        assert_same(explain_links(site, model, executor=executor), whole)
        assert executor.submit(int).result() == 0, "the caller's executor is left running"


def test_a_dask_cluster_gives_identical_links(small_tiles, tmp_path, monkeypatch):
    distributed = pytest.importorskip("distributed")
    (tmp_path / "relayplan").symlink_to(ROOT)
    monkeypatch.syspath_prepend(tmp_path)
    site = village(2, 90, 600)
    cluster = distributed.LocalCluster(
        n_workers=1,
        threads_per_worker=2,
        host="127.0.0.1",
        scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
        local_directory=str(tmp_path),
    )
    with cluster, distributed.Client(cluster) as client:
        for model in (MODELS[0], MODELS[2]):
            remote = explain_links(site, model, executor=client.get_executor())
            assert_same(remote, explain_links(site, model))
        done = client.run(lambda dask_worker: dask_worker.state.executed_count)
    assert sum(done.values()) > 4


def test_progress_rises_to_the_end(small_tiles):
    progress = Recorder()
    build_links(village(2, 90, 600), MODELS[0], progress)
    assert progress.fractions == sorted(progress.fractions)
    assert len(set(progress.fractions)) > 5
    assert progress.fractions[-1] == 1


@pytest.mark.parametrize("checks", [0, 3, 6])
def test_cancel_stops_the_work(small_tiles, checks):
    with pytest.raises(CancelledError):
        build_links(village(2, 90, 600), MODELS[0], Recorder(cancel_after=checks))


def test_bridged_gaps_and_unused_layers_are_warned_of():
    progress = Recorder()
    links = build_links(village(2, 40), MODELS[0], progress).links
    unused, gaps = progress.warnings
    assert unused.startswith("LINK_MODEL 0 ignores WALL_LOSS, VEGETATION.")
    assert gaps.startswith(f"{links.nodata.sum()} of the links cross a gap")


@pytest.mark.parametrize(
    ("model", "setting"), [(LinkModel(range=5000), "RANGE"), (LinkModel(1, radio=4), "FADE_MARGIN")]
)
def test_a_job_that_pairs_everything_is_refused_with_its_count(model, setting):
    site = site_of(np.random.default_rng(0).uniform(0, 1000, (30_000, 2)))
    with pytest.raises(LimitError, match=f"449,985,000 pairs.*100,000,000.*{setting}"):
        build_links(site, model)


def test_too_many_links_to_hold_are_refused():
    site = site_of(np.random.default_rng(0).uniform(0, 10, (100, 2)))
    with pytest.raises(LimitError, match=r"4,950 links.*2,500.*RANGE"):
        build_links(site, max_pairs=10_000)
    with pytest.raises(LimitError, match="REJECTED_LINKS"):
        explain_links(site, max_pairs=10_000)


@pytest.mark.parametrize(
    ("model", "unused"),
    [
        (LinkModel(radio=3, tx_power=0), ["RADIO, TX_POWER"]),
        (LinkModel(radio=3, frequency=915, fresnel_clearance=0.6), []),
        (LinkModel(link_model=1, radio=3, fresnel_clearance=0.6), ["FRESNEL_CLEARANCE"]),
    ],
)
def test_settings_of_the_other_model_are_warned_of(model, unused):
    progress = Recorder()
    build_links(site_of([(0, 0), (9, 0)]), model, progress)
    assert [text.split("ignores ")[1].split(".")[0] for text in progress.warnings] == unused
