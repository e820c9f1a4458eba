import geopandas
import numpy as np
import pandas
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from shapely.geometry import MultiPoint, Point

from relayplan.core.network.from_tables import network_from_tables
from relayplan.core.network.nodes import Role
from relayplan.core.reading.spreadsheet import unguarded, without_formulas
from relayplan.core.report.dataframes import network_tables
from relayplan.core.support.errors import InputError
from relayplan.tests.support.recorder import Recorder

NODES = {"node": [1, 2, 3], "role": ["base", "sensor", "candidate"]}
LINKS = {"from_node": [1, 2], "to_node": [3, 3]}


def read(nodes=None, links=None, progress=None):
    tables = [
        pandas.DataFrame({**NODES, **(nodes or {})}),
        pandas.DataFrame({**LINKS, **(links or {})}),
    ]
    return network_from_tables(*tables, progress)


def pairs_of(network):
    return network.nodes.id[network.links.ends].tolist()


def test_the_required_fields_are_enough():
    network = read()
    assert pairs_of(network) == [[1, 3], [2, 3]]
    assert network.nodes.name.tolist() == ["base 1", "sensor 2", "candidate 3"]
    assert network.nodes.cost.tolist() == [0, 0, 1]
    assert network.nodes.forwards.all()


def test_values_are_read_as_people_type_them():
    nodes = pandas.DataFrame(
        {
            " Node": ["3", "", " 1 ", "2.0"],
            "ROLE": ["Candidate ", None, "BASE", "sensor"],
            "Cost": ["12,5", "", "", ""],
            "height": ["10 ft", "", "12 m", ""],
            "forwards": ["yes", "", "", "FALSE"],
        }
    )
    links = pandas.DataFrame({"From Node": ["3", "2"], "to_node": ["1", "3"], "pdr": ["95 %", ""]})
    network = network_from_tables(nodes, links)
    assert network.nodes.role.tolist() == [Role.BASE, Role.SENSOR, Role.CANDIDATE]
    assert network.nodes.cost[2] == 12.5
    np.testing.assert_allclose(network.nodes.height, [12, np.nan, 3.048])
    assert network.nodes.forwards.tolist() == [True, False, True]
    np.testing.assert_allclose(network.links.pdr, [0.95, np.nan])


def test_a_column_of_percentages_is_taken_as_such():
    assert read(links={"pdr": [95, 1]}).links.pdr.tolist() == [0.95, 0.01]


@settings(max_examples=15)
@given(st.permutations(range(5)))
def test_of_a_repeated_pair_the_worse_measurement_counts_in_any_order(order):
    rows = [
        (1, 3, 0.5, "predicted"),
        (3, 1, 0.9, "measured"),
        (1, 3, 0.8, "Measured"),
        (2, 3, 0.7, None),
        (2, 2, 1.0, None),
    ]
    links = pandas.DataFrame(
        [rows[i] for i in order], columns=["from_node", "to_node", "pdr", "origin"]
    )
    network = network_from_tables(pandas.DataFrame(NODES), links)
    assert pairs_of(network) == [[1, 3], [2, 3]]
    assert network.links.pdr.tolist() == [0.8, 0.7]
    assert network.links.measured.tolist() == [True, False]


def test_links_to_a_deleted_node_are_left_out_with_a_warning():
    progress = Recorder()
    assert pairs_of(read(links={"to_node": [3, 99]}, progress=progress)) == [[1, 3]]
    (warning,) = progress.warnings
    assert "1 (nodes 99)" in warning


def test_a_candidate_without_a_cost_costs_one_with_a_warning():
    progress = Recorder()
    assert read({"cost": [0, 0, None]}, progress=progress).nodes.cost[2] == 1
    assert len(progress.warnings) == 1


def test_missing_lengths_are_measured_in_metres():
    points = [Point(25, 60), None, MultiPoint([(25, 60.001, 7)])]
    nodes = geopandas.GeoDataFrame(NODES, geometry=points, crs=4326)
    lengths = network_from_tables(nodes, pandas.DataFrame(LINKS)).links.length
    np.testing.assert_allclose(lengths, [111.4, np.nan], atol=0.1)


def test_links_without_rows_need_no_fields():
    progress = Recorder()
    assert not len(network_from_tables(pandas.DataFrame(NODES), pandas.DataFrame(), progress).links)
    assert progress.warnings == ["FEASIBLE_LINKS has no rows."]


def test_nodes_without_rows_are_refused():
    with pytest.raises(InputError, match="NODES has no rows"):
        network_from_tables(pandas.DataFrame(), pandas.DataFrame(LINKS))


def test_a_misspelt_origin_is_not_passed_over_in_silence():
    progress = Recorder()
    assert not read(links={"origin": ["mesured", ""]}, progress=progress).links.measured.any()
    assert "mesured" in progress.warnings[0]


def test_our_own_tables_come_back_unchanged():
    nodes = geopandas.GeoDataFrame(
        {**NODES, "source_id": [4, None, 6], "cost": [0, 0, 2.5], "inside": [True, False, False]},
        geometry=[Point(500_000 + 30 * step, 6_670_000) for step in range(3)],
        crs=32635,
    )
    links = pandas.DataFrame({**LINKS, "loss": [70.5, None], "origin": ["measured", "predicted"]})
    first = network_tables(network_from_tables(nodes, links))
    second = network_tables(network_from_tables(first["nodes"][::-1], first["feasible_links"]))
    for name, table in first.items():
        pandas.testing.assert_frame_equal(table, second[name])


@pytest.mark.parametrize(
    ("nodes", "links", "words"),
    [
        ({"node": [1, 2, 2]}, {}, "node of feature 2 in NODES: '2'.*Another node"),
        ({"node": [1, 2.5, 3]}, {}, "feature 1 .*'2.5'.*whole number"),
        ({"node": [1, 2, 10**17]}, {}, "15 digits"),
        ({"node": ["1", "S2", "3"]}, {}, "feature 1 .*'S2'"),
        (
            {"role": ["base", "sensor", "relay"]},
            {},
            "'relay'.*base_site, sensor, candidate or installed",
        ),
        ({"role": ["base", None, "candidate"]}, {}, "role of feature 1 .*missing"),
        ({"cost": [0, 0, -4]}, {}, "cost of feature 2 .*'-4'"),
        ({"cost": [0, 0, "inf"]}, {}, "cost of feature 2 .*'inf'"),
        ({"forwards": [1, "maybe", 1]}, {}, "forwards of feature 1 .*'maybe'"),
        ({}, {"to_node": [3, None]}, "to_node of feature 1 in FEASIBLE_LINKS.*missing"),
        ({}, {"to_node": [8, 9]}, "No link of FEASIBLE_LINKS .* 8, 9"),
        ({}, {"pdr": [0.9, 95]}, "pdr of feature 1 .*percent"),
    ],
)
def test_a_bad_value_is_named_with_its_feature_and_the_remedy(nodes, links, words):
    with pytest.raises(InputError, match=words):
        read(nodes, links)


def test_a_missing_field_lists_those_that_are_there():
    with pytest.raises(InputError, match=r"no field 'from_node'\. Its fields are: a, b"):
        network_from_tables(pandas.DataFrame(NODES), pandas.DataFrame({"a": [1], "b": [3]}))


@given(st.text("=+-@' \t1.aof:", max_size=6))
def test_a_guarded_name_opens_no_formula_and_comes_back(name):
    (guarded,) = without_formulas({"name": np.array([name], dtype=object)})["name"]
    assert unguarded(guarded) == name
    assert not guarded.lstrip().startswith(("=", "@", "of:="))
    if guarded.lstrip().startswith(("+", "-")):
        assert float(guarded) == float(name)
