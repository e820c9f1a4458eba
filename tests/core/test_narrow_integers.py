"""NumPy 1 on Windows makes 32-bit integers unless told otherwise. These tests imitate that."""

import importlib
import pkgutil
import re
from dataclasses import fields, replace

import numpy as np
import pandas as pd
import pytest
from shapely.geometry import LineString, box

from relayplan import core
from relayplan.core.radio.model import LinkRule
from relayplan.tests.support.shared import ROOT
from relayplan.tests.support.sites import footprints, hills, site_of, terrain_of

CITY = 110_000
# The functions whose result has the default integer. Others give indexes, of 64 bits everywhere.
MAKERS = """append arange array asarray atleast_1d broadcast_to clip column_stack concatenate
    cumprod cumsum full hstack indices maximum minimum prod repeat select stack sum tile vstack
    where""".split()  # noqa: SIM905


def is_wide(value):
    if isinstance(value, (list, tuple)):
        return any(map(is_wide, value[:9]))
    return value is np.int64 or getattr(value, "dtype", None) == np.int64


class Narrowed:
    def __init__(self, function):
        self._function = function

    def __getattr__(self, name):
        return getattr(self._function, name)

    def __call__(self, *given, **named):
        result = self._function(*given, **named)
        # Counts, shapes and conditions say how much to make, not of what type.
        typed = {"full": given[1:], "where": given[1:], "repeat": given[:1], "tile": given[:1]}
        deciding = [*typed.get(self.__name__, given), named.get("dtype")]
        if getattr(result, "dtype", None) != np.int64 or any(map(is_wide, deciding)):
            return result
        narrow = result.astype(np.int32)
        return narrow if np.array_equal(narrow, result) else result


class NarrowNumPy:
    def __getattr__(self, name):
        return Narrowed(getattr(np, name)) if name in MAKERS else getattr(np, name)


def both_ways(work):
    """What `work` gives with this machine's integers, and with the narrow ones."""
    wide = work()
    with pytest.MonkeyPatch.context() as patch:
        narrow = NarrowNumPy()
        for found in pkgutil.walk_packages(core.__path__, f"{core.__name__}."):
            module = importlib.import_module(found.name)
            if hasattr(module, "np"):
                patch.setattr(module, "np", narrow)
        return wide, work()


def town(reach):
    """Houses, a wall, a wood and hills, on a square three times the radio's reach wide."""
    rng, size = np.random.default_rng(4), 3 * reach
    houses = [box(*xy, *(xy + reach / 6)) for xy in rng.uniform(0, size, (15, 2))]
    wall = LineString([(reach, 0), (reach, reach)])
    return site_of(
        np.vstack([rng.uniform(0, size, (78, 2)), houses[0].centroid.coords, wall.coords[:1]]),
        height=4.0,
        terrain=terrain_of(hills(1, relief=1.0), cell=(size / 23, size / 23)),
        obstacles=footprints([*houses, wall], height=9.0, wall_loss=8.0),
        vegetation=footprints([box(reach, reach, 2 * reach, 2 * reach)], height=12.0),
    )


def after_a_city(nodes, spacing):
    """The nodes in the last rows, after candidates that are too far apart to link."""
    columns = {each.name: getattr(nodes, each.name) for each in fields(nodes)}
    rows = np.concatenate([np.zeros(CITY, dtype=np.int64), np.arange(len(nodes))])
    columns = {name: each[rows] for name, each in columns.items() if isinstance(each, np.ndarray)}
    apart = -spacing * (1 + np.column_stack(np.divmod(np.arange(CITY), 332)))
    columns["xy"][:CITY] = columns["metres"][:CITY] = apart
    columns["role"][:] = core.Role.CANDIDATE
    columns["role"][[-20, -21, -22, -23, -24, -25]] = core.Role.SENSOR
    columns["role"][-26] = core.Role.BASE
    # Numbers as large as OpenStreetMap's.
    numbers = 2**33 + np.arange(len(rows), dtype=np.int64)
    columns.update(id=numbers, source_id=numbers, cost=np.ones(len(rows)))
    return replace(nodes, **columns)


def assert_same(wide, narrow):
    for field in fields(wide):
        np.testing.assert_array_equal(getattr(narrow, field.name), getattr(wide, field.name))


def test_the_imitation_overflows_where_windows_does():
    narrow = NarrowNumPy()
    assert (narrow.arange(1, 3) << 32).tolist() == [0, 0]
    assert (narrow.array([CITY]) * CITY)[0] != CITY**2
    assert (narrow.arange(1, 2, dtype=np.int64) << 32).tolist() == [2**32]
    assert narrow.flatnonzero([True]).dtype == np.int64


def test_no_array_is_given_the_default_integer_by_name():
    """The imitation cannot reach an array's own methods."""
    named = re.compile(r"(astype\(|dtype=)(int|np\.int_)\b")
    sources = [path for top in ("core", "processing", "ui") for path in ROOT.glob(f"{top}/**/*.py")]
    assert [path for path in sources if named.search(path.read_text("utf-8"))] == []


@pytest.mark.parametrize("rule", LinkRule)
def test_links_are_the_same(rule):
    model = core.LinkModel(link_model=rule)
    site = town(model.reach)
    wide, narrow = both_ways(lambda: core.explain_links(site, model))
    assert len(wide[0].links) > 40 and len(wide[1].ends) > 40
    assert_same(wide[0].links, narrow[0].links)
    assert_same(wide[1], narrow[1])


@pytest.fixture(scope="module")
def city():
    site = town(60)
    site = replace(site, nodes=after_a_city(site.nodes, 100), terrain=None)
    wide, narrow = both_ways(lambda: core.build_links(site, core.LinkModel(range=40)))
    assert_same(wide.links, narrow.links)
    assert wide.links.ends.min() >= CITY
    return wide


@pytest.mark.parametrize(("method", "routes"), [(0, 1), (0, 2), (1, 1), (2, 2), (4, 1)])
def test_plans_and_audits_are_the_same_in_the_last_rows_of_a_city(city, method, routes):
    def work():
        design = core.Design(max_hops=5, route_count=routes, method=method)
        plan = core.place_relays(city, design)
        audit = core.audit_network(city, plan.relays, design)
        return plan.cost, plan.lower_bound, plan.routes, audit.status, audit.cut_off.tolist()

    wide, narrow = both_ways(work)
    assert wide == narrow and wide[0] > 0


def test_surveys_traffic_and_tables_are_the_same_in_the_last_rows_of_a_city(city):
    first, second = city.nodes.id[city.links.ends[:6].T]
    readings = pd.DataFrame({"from": first, "to": second, "pdr": [0.1, 0.99] * 3, "rssi": -70.0})

    def work():
        network = core.apply_survey(city, core.read_survey(readings, city.nodes)).network
        plan = core.place_relays(network, core.Design(max_hops=5))
        routes = [own[0] for own in plan.routes.values() if own]
        traffic = core.simulate(network, routes, core.Traffic(duration=20, runs=2))
        tables = [each.to_csv() for each in core.plan_tables(plan).values()]
        return len(network.links), traffic.fates.tolist(), tables, core.plan_verdict(plan)

    wide, narrow = both_ways(work)
    assert wide == narrow and wide[0] == len(city.links) - 3
