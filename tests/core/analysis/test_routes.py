import pandas
import pytest

from relayplan.core.analysis.routes import primary_routes
from relayplan.core.network.network import Links, Network
from relayplan.core.network.nodes import Nodes
from relayplan.core.support.errors import InputError

# The base 10; the sensors 20 and 30, of which 30 does not forward; the candidates 40 and 50.
NETWORK = Network(
    Nodes.of([0, 1, 1, 2, 2], id=[10, 20, 30, 40, 50], forwards=[1, 1, 0, 1, 1]),
    Links.of([(1, 3), (3, 0), (1, 4), (4, 3), (4, 0), (2, 0), (1, 2)]),
)


def read(**columns):
    routes = primary_routes(NETWORK, pandas.DataFrame(columns, dtype=object))
    return [NETWORK.nodes.id[list(route)].tolist() for route in routes]


@pytest.mark.parametrize(
    "path",
    [
        "20,40,10",
        " 20, 40, 10,",
        "20;40;10",
        "[20, 40, 10]",
        "20 -> 40 -> 10",
        "10,40,20",
        "'20,40,10",
    ],
)
def test_paths_as_people_type_them(path):
    assert read(Path=[path]) == [[20, 40, 10]]


def test_the_lowest_rank_is_the_primary_whatever_the_order():
    paths = ["30,10", "20,40,10", None, "20,50,40,10", "20,50,10"]
    routes = read(path=paths, RANK=["1", "3", "", "2.0", None], sensor=[30, "20", None, 20.0, None])
    assert routes == [[20, 50, 40, 10], [30, 10]]


def test_without_ranks_the_shortest_is_the_primary():
    assert read(path=["20,50,40,10", "20,40,10"]) == [[20, 40, 10]]


@pytest.mark.parametrize(
    ("path", "words"),
    [
        (30.1, "'30.1' is not a list"),
        (None, "'' is not a list"),
        ("20,pole,10", "not a list"),
        ("20,99,10", "Node 99 is not among"),
        ("20,40", "does not lead from a sensor to a base"),
        ("20,10", "no link between the nodes 20 and 10"),
        ("20,40,50,40,10", "passes a node twice"),
        ("20,30,10", "node 30, which does not forward"),
    ],
)
def test_a_broken_path_is_named_with_its_feature(path, words):
    with pytest.raises(InputError, match=f"path of feature 1 in .*ROUTES.*{words}"):
        read(path=["30,10", path], rank=[1, 1])


def test_a_path_must_be_there_and_agree_with_its_sensor():
    with pytest.raises(InputError, match="no field 'path'"):
        read(sensor=[20])
    with pytest.raises(InputError, match="sensor of feature 0"):
        read(sensor=[30], path=["20,40,10"])
