"""An obstacle that cannot be transformed must never vanish."""

import os
import subprocess
import sys
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import geopandas as gpd
import pytest
from pyproj.transformer import TransformerGroup
from shapely.geometry import Point, Polygon, box

from relayplan import core
from relayplan.tests.support.shared import ROOT

# A house between two nodes in London. The best way from its datum to theirs is a grid.
PROGRAM = """
import os, runpy, sys
runpy.run_path(sys.argv[1])
os.environ["PROJ_NETWORK"] = sys.argv[2]
import geopandas as gpd
from shapely.geometry import Point, box
from relayplan import core

def layer(shape, crs):
    return gpd.GeoDataFrame(geometry=[shape], crs=crs)

nodes = layer(Point(-0.1289, 51.5040), 4326), layer(Point(-0.1278, 51.5040), 4326)
try:
    site = core.build_site(*nodes, obstacles=layer(box(529990, 179970, 530010, 180030), 27700))
    print("links:", len(core.build_links(site, core.LinkModel(range=100)).links))
except core.RelayPlanError as error:
    print(error)
"""


@pytest.fixture
def server_without_grids():
    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            self.server.asked.append(self.path)
            self.send_error(404)

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        server.asked = []
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server
        server.shutdown()


@pytest.mark.filterwarnings("ignore:Best transformation is not available")
def test_a_grid_out_of_reach_is_an_error_whose_remedy_works(server_without_grids, tmp_path):
    if TransformerGroup(27700, 4326).best_available:
        pytest.skip("the British datum grid is installed")
    environment = {
        **{name: value for name, value in os.environ.items() if "proxy" not in name.lower()},
        "PROJ_NETWORK_ENDPOINT": f"http://127.0.0.1:{server_without_grids.server_port}",
        "PROJ_USER_WRITABLE_DIRECTORY": str(tmp_path),
    }

    def said(network):
        command = [sys.executable, "-B", "-c", PROGRAM, ROOT / "tests/conftest.py", network]
        return subprocess.check_output(command, env=environment, cwd=tmp_path, text=True)

    error = said("ON")
    assert "British National Grid" in error and "PROJ_NETWORK=OFF" in error
    assert 1 <= len(server_without_grids.asked) <= 2
    assert said("OFF").strip() == "links: 0"


def near_los_angeles(*obstacles):
    def layer(*shapes):
        return gpd.GeoDataFrame(geometry=list(shapes), crs=4326)

    nodes = (layer(Point(x, 34)).to_crs(32611) for x in (-118.001, -117.999))
    return core.build_site(*nodes, obstacles=layer(*obstacles))


def test_a_building_with_a_vertex_beyond_the_projection_is_an_error():
    stray = Polygon([(-118, 33.999), (-118, 34.001), (-117.9999, 34.001), (-27, 0)])
    with pytest.raises(core.RelayPlanError, match=r"Feature 0 of OBSTACLES .* x -27\.0 and y 0\.0"):
        near_los_angeles(stray)


def test_a_building_wholly_beyond_the_projection_is_just_far_away():
    site = near_los_angeles(box(-118, 34, -117.9999, 34.0001), box(-27, 0, -26.999, 0.001))
    assert len(site.obstacles) == 1
