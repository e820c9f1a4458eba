import networkx
import numpy as np
import pytest
from pyproj import CRS

from relayplan.core.network.network import Links, Network
from relayplan.core.network.nodes import Nodes, Role
from relayplan.core.placement.design import Design
from relayplan.core.placement.place import place_relays
from relayplan.core.radio.rejected import Reason, RejectedLinks
from relayplan.core.report.dataframes import network_tables, plan_tables, to_networkx

NODE_FIELDS = [
    "node",
    "role",
    "name",
    "source_id",
    "height",
    "ground",
    "cost",
    "forwards",
    "inside",
    "gain_dbi",
    "tx_dbm",
    "worth",
    "max_load",
    "mast_group",
    "mast_added",
]
LINK_FIELDS = [
    "from_node",
    "to_node",
    "length",
    "loss",
    "margin",
    "pdr",
    "origin",
    "nodata",
    "chance",
]


@pytest.fixture(scope="module")
def network():
    """Sensor 11 has a short route through 13 and a longer one through 14 and 15; 12 has none."""
    nodes = Nodes.of(
        [Role.BASE, Role.SENSOR, Role.SENSOR, Role.CANDIDATE, Role.INSTALLED]
        + [Role.CANDIDATE] * 2,
        id=np.arange(10, 17),
        xy=[(0, 0), (2, 0), (9, 9), (1, 0), (2, 1), (0, 1), (5, 5)],
        crs=CRS(3067).to_wkt(),
    )
    pairs = [(0, 3), (1, 3), (1, 4), (4, 5), (0, 5), (0, 6)]
    return Network(nodes, Links.of(pairs, measured=[True] + [False] * 5))


@pytest.fixture(scope="module")
def plan(network):
    return place_relays(network, Design(route_count=2))


def test_tables_have_exactly_the_documented_fields(network, plan):
    rejected = RejectedLinks([(0, 2)], [12.7], [Reason.TERRAIN], [3.5])
    tables = {**network_tables(network, rejected), **plan_tables(plan)}
    assert {name: list(table.columns[:-1]) for name, table in tables.items()} == {
        "nodes": NODE_FIELDS,
        "feasible_links": LINK_FIELDS,
        "rejected_links": ["from_node", "to_node", "length", "reason", "raise_by"],
        "relays": [*NODE_FIELDS, "load"],
        "new_bases": [*NODE_FIELDS, "load"],
        "links": [*LINK_FIELDS, "load", "primary"],
        "routes": ["sensor", "rank", "hops", "path"],
        "sensor_status": [
            *NODE_FIELDS,
            "status",
            "routes",
            "hops",
            "min_hops",
            "chance",
            "left_for",
            "add_cost",
        ],
    }
    assert all(table.crs.to_epsg() == 3067 for table in tables.values())
    assert tables["rejected_links"].iloc[0].tolist()[:5] == [10, 12, 12.7, "terrain", 3.5]
    assert tables["feasible_links"].origin.tolist() == ["measured"] + ["predicted"] * 5


def test_routes_run_from_sensor_to_base_by_node_number(plan):
    routes = plan_tables(plan)["routes"]
    assert routes.drop(columns="geometry").values.tolist() == [
        [11, 1, 2, "11,13,10"],
        [11, 2, 3, "11,14,15,10"],
    ]
    assert list(routes.geometry[1].coords) == [(2, 0), (2, 1), (0, 1), (0, 0)]


def test_relays_are_those_to_buy_and_links_those_in_use(plan):
    tables = plan_tables(plan)
    assert tables["relays"][["node", "load"]].values.tolist() == [[13, 1], [15, 1]]
    links = tables["links"]
    assert dict(zip(zip(links.from_node, links.to_node), links.primary)) == {
        (10, 13): True,
        (11, 13): True,
        (10, 15): False,
        (11, 14): False,
        (14, 15): False,
    }


def test_an_unserved_sensor_has_null_hops(plan):
    status = plan_tables(plan)["sensor_status"].set_index("node")
    assert status.loc[11, ["status", "routes", "hops", "min_hops"]].tolist() == ["ok", 2, 2, 2]
    assert status.loc[12, ["status", "routes"]].tolist() == ["unreachable", 0]
    assert status.loc[12, ["hops", "min_hops"]].isna().all()


def test_a_plan_without_routes_has_empty_tables():
    plan = place_relays(Network(Nodes.of([Role.BASE, Role.SENSOR]), Links.of([])))
    tables = plan_tables(plan)
    assert [len(table) for table in tables.values()] == [0, 0, 0, 0, 1]
    assert tables["sensor_status"].geometry[0] is None


def test_a_link_across_the_antimeridian_is_drawn_the_short_way():
    nodes = Nodes.of(
        [Role.BASE, Role.SENSOR], xy=[(179.9999, 0), (-179.9999, 0)], crs=CRS(4326).to_wkt()
    )
    west, _, east, _ = network_tables(Network(nodes, Links.of([(0, 1)])))[
        "feasible_links"
    ].total_bounds
    assert east - west == pytest.approx(0.0002)


def test_graphs_hold_the_network_or_only_what_is_built(network, plan, tmp_path):
    whole, built = to_networkx(network), to_networkx(plan)
    assert (len(whole), whole.number_of_edges()) == (7, 6)
    assert sorted(built) == [10, 11, 12, 13, 14, 15]
    assert networkx.node_connectivity(built, 11, 10) == 2
    assert (built.nodes[13]["role"], built.nodes[13]["x"]) == ("candidate", 1)
    networkx.write_graphml(built, tmp_path / "plan.graphml")
    assert networkx.read_graphml(tmp_path / "plan.graphml").edges["10", "13"]["load"] == 1
