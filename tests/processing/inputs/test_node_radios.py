"""Each node's gain and power, from the expressions to NODES and back."""

import geopandas
import numpy as np
import pytest
from qgis.core import QgsProcessingException

from relayplan.core import (
    RelayPlanError,
    build_links,
    build_site,
    network_from_tables,
    network_tables,
)
from relayplan.tests.support.layers import METRES, ORIGIN, point_layer, rows_of
from relayplan.tests.support.running import TEMPORARY, run

pytestmark = pytest.mark.usefixtures("qgis_app")


def radios(**settings):
    layers = {
        "BASES": point_layer([(0, 0)]),
        "SENSORS": point_layer([(10, 0), (20, 0)], watts=["14 dBm", None]),
        "CANDIDATES": point_layer([(0, 10)], aerial=[5.0]),
        "INSTALLED": point_layer([(0, 20)], cable=[1.5]),
    }
    rows = rows_of(run("buildlinks", **layers, **settings, NODES=TEMPORARY)["NODES"])
    return [(row["gain_dbi"], row["tx_dbm"]) for row in rows]


def test_a_field_that_one_layer_of_relays_lacks_is_null_there():
    found = radios(
        BASE_GAIN="8 dBi",
        SENSOR_POWER="watts",
        RELAY_GAIN='coalesce("aerial", 2) - coalesce("cable", 0)',
        RELAY_POWER="cable",
    )
    assert found == [(8, None), (None, 14), (None, None), (5, None), (0.5, 1.5)]


@pytest.mark.parametrize(
    ("settings", "words"),
    [({"RELAY_GAIN": "nowhere"}, "RELAY_GAIN.*'nowhere'"), ({"BASE_POWER": "500"}, "25 mW")],
)
def test_refusals(settings, words):
    with pytest.raises(QgsProcessingException, match=words):
        radios(**settings)


def test_python_reads_both_layers_of_relays_and_its_own_tables():
    def points(x, **columns):
        place = geopandas.points_from_xy([ORIGIN[0] + x], [ORIGIN[1]])
        return geopandas.GeoDataFrame(columns, geometry=place, crs=METRES)

    layers = points(10), points(0), points(20, aerial=[-2]), points(30)
    network = build_links(build_site(*layers, relay_gain="aerial", relay_power=[20, 27]))
    tables = network_tables(network)
    nodes = network_from_tables(tables["nodes"], tables["feasible_links"]).nodes
    np.testing.assert_array_equal(nodes.gain_dbi, [np.nan, np.nan, -2, np.nan])
    np.testing.assert_array_equal(nodes.tx_dbm, [np.nan, np.nan, 20, 27])
    with pytest.raises(RelayPlanError, match="3 values for the 2 features"):
        build_site(*layers, relay_power=[1, 2, 3])
