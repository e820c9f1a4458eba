import pickle

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pyproj import Geod, Transformer

from relayplan.core.network.frame import horizontal_crs, metric_frame

GEOD = Geod(ellps="WGS84")


def star(longitude, latitude, metres):
    """A point, and eight more at that distance from it."""
    x, y, _ = GEOD.fwd([longitude] * 8, [latitude] * 8, list(range(0, 360, 45)), [metres] * 8)
    return np.column_stack([[longitude, *x], [latitude, *y]])


def spokes(crs, degrees):
    xy = np.column_stack(Transformer.from_crs(4326, crs, always_xy=True).transform(*degrees.T))
    frame = metric_frame(crs, xy)
    metres = pickle.loads(pickle.dumps(frame)).to_metres(xy)
    assert frame.to_metres(frame.from_metres(metres)) == pytest.approx(metres, abs=1e-3)
    return frame, np.linalg.norm(metres[1:] - metres[0], axis=1)


@settings(max_examples=25)
@given(st.floats(-180, 180), st.floats(-90, 90), st.floats(1, 50_000))
def test_degrees_give_ground_distances_anywhere(longitude, latitude, metres):
    _, lengths = spokes("EPSG:4326", star(longitude, latitude, metres))
    assert lengths == pytest.approx(metres, rel=2e-5)


@pytest.mark.parametrize(
    ("crs", "place", "is_own"),
    [
        ("EPSG:32635", (25, 60), True),
        ("EPSG:2229", (-118.2, 34.3), True),
        ("EPSG:2229+6360", (-118.2, 34.3), True),
        ("EPSG:31467", (9, 49), True),
        ("EPSG:27572", (2.3, 47), True),
        ("EPSG:4807", (2.3, 47), False),
        ("EPSG:32635", (35, 45), False),
        ("EPSG:3857", (25, 60), False),
        ("EPSG:3857", (30, 0), False),
        ("EPSG:3857", (180, -17), False),
        ("EPSG:3035", (25, 68), False),
    ],
)
def test_a_projection_is_used_only_where_it_is_true_to_scale(crs, place, is_own):
    frame, lengths = spokes(crs, star(*place, 1000))
    assert (frame.plane == frame.crs) is is_own
    assert lengths == pytest.approx(1000, rel=0.002 if is_own else 2e-4)


def test_unknown_positions_stay_unknown():
    xy = np.array([[25, 60], [np.nan, np.nan], [25, 60.001]])
    metres = metric_frame("EPSG:4326", xy).to_metres(xy)
    assert np.isnan(metres[1]).all()
    assert metres[2, 1] - metres[0, 1] == pytest.approx(111.41, abs=0.01)


@pytest.mark.parametrize("crs", [None, "", 'LOCAL_CS["Undefined Cartesian SRS",UNIT["metre",1]]'])
def test_no_crs_means_plain_metres(crs):
    assert horizontal_crs(crs) is None
    assert metric_frame(crs, np.ones((1, 2))).to_metres([[3, 4]]).tolist() == [[3, 4]]
