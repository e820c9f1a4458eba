"""Rasters that are not bare ground, and bare ground that must not be taken for them."""

import geopandas
import numpy as np
import pytest
import rasterio
from scipy import ndimage
from shapely.geometry import Point, box

from relayplan.core import (
    Layout,
    LinkModel,
    build_links,
    build_site,
    candidate_sites,
    place_relays,
    plan_report,
    plan_verdict,
)
from relayplan.core.support.errors import InputError
from relayplan.tests.support.rasters import write_raster
from relayplan.tests.support.shared import shared_file

METRES, X, Y = "EPSG:32635", 500_000, 6_670_000
SIZE = 100


def frame(shapes, **fields):
    return geopandas.GeoDataFrame(fields, geometry=shapes, crs=METRES)


def points(*places, **fields):
    return frame([Point(X + x, Y - y) for x, y in places], **fields)


def square(left, top, right, bottom):
    return box(X + left, Y - bottom, X + right, Y - top)


def hills(seed, relief, smooth=8):
    noise = np.random.default_rng(seed).normal(size=(SIZE, SIZE))
    land = ndimage.gaussian_filter(noise, smooth) + 0.03 * ndimage.gaussian_filter(noise, 1.5)
    return ((land - land.min()) / np.ptp(land) * relief).astype("float32")


def shade(land, cell):
    south, east = np.gradient(land, cell)
    light = (0.7071 + 0.5 * east + 0.5 * south) / np.sqrt(1 + east**2 + south**2)
    return 1 + 254 * np.maximum(light, 0)


def coloured(metres, kind):
    number = np.round((metres + 10_000.0) * 10 if kind == 2 else (metres + 32_768.0) * 256)
    return np.array([number // 65536, number // 256 % 256, number % 256], dtype="uint8")


@pytest.fixture
def site(tmp_path):
    def build(cells, cell=10, nodata=None, sensors=None, **settings):
        path = write_raster(tmp_path / "a.tif", cells, (X, cell, 0, Y, 0, -cell), METRES, nodata)
        near, far = 5.5 * cell, 94.5 * cell
        sensors = points((far, near), (far, far)) if sensors is None else sensors
        return build_site(sensors, points((near, near)), terrain=path, **settings)

    return build


@pytest.mark.parametrize("kind", [2, 3])
def test_heights_stored_as_colours(site, kind):
    land = hills(0, 900).astype(float) - 20
    colours = coloured(land, kind)
    read = site(colours, 30, nodata=0, terrain_kind=kind)
    assert read.terrain.heights == pytest.approx(land, abs=0.06) and not read.warnings
    (warning,) = site(colours, 30).warnings
    assert f"Set TERRAIN_KIND to {kind}" in warning
    with pytest.raises(InputError, match=f"Set TERRAIN_KIND to {kind}"):
        site(colours, 30, terrain_kind=5 - kind)
    with pytest.raises(InputError, match="no red, green and blue"):
        site(land, terrain_kind=kind)


def test_a_coloured_map_is_no_terrain_of_any_kind(site):
    land = hills(1, 255)
    colours = np.array([land, 255 - land / 2, land / 3], dtype="uint8")
    assert "coloured map" in site(colours).warnings[0]
    for kind in (2, 3):
        with pytest.raises(InputError, match="coloured map"):
            site(colours, terrain_kind=kind)


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("relief", [30, 250])
def test_a_hillshade_is_told_from_the_low_land_that_it_shows(site, seed, relief):
    land = hills(seed, relief)
    assert "hillshade" in site(shade(land, 10).astype("uint8")).warnings[0]
    assert not site(land).warnings and not site(land.astype("uint8")).warnings
    assert not site(land / 10 + 170).warnings


def test_a_gap_saved_as_zero_is_told_from_a_sea_at_zero(site):
    land = hills(2, 60) + 40
    assert not site(np.maximum(land - 70, 0)).warnings
    land[:, 40:60] = 0
    assert "gap saved as 0" in site(land).warnings[0]
    aside = hills(2, 60) + 40
    aside[70:, :30] = 0
    assert not site(aside).warnings


def test_gaps_that_are_blurred_or_in_low_land_and_a_steep_shore(site):
    land = hills(2, 60) + 40
    land[39:61, 39:61] *= 0.05
    land[40:60, 40:60] = 0
    low = hills(2, 2) + 5
    low[40:60, 40:60] = 0
    assert all("gap saved as 0" in site(each).warnings[0] for each in (land, low))
    fjord = np.tile(np.maximum(np.abs(np.arange(SIZE) - 50.0) - 10, 0) * 15, (SIZE, 1))
    assert not site(fjord).warnings and not site(np.minimum(fjord, 4)).warnings


def test_nines_are_nodata_unless_the_land_is_that_high(site):
    land = hills(2, 60) + 40
    land[40:60, 40:60] = 9999
    assert "such as 9999" in site(land).warnings[0]
    assert not site(np.round(hills(2, 200) + 9900), terrain_unit=2).warnings


def test_a_hillshade_of_shares(site):
    assert "hillshade" in site(shade(hills(1, 200, 4), 30) / 255, 30).warnings[0]


def test_a_few_large_roofs_in_a_coarse_surface_model(site):
    land = hills(5, 20) + 100
    halls = frame([square(x, 900, x + 60, 960) for x in (600, 1200, 1800)])
    assert not site(land, 30, obstacles=halls, obstacle_height=8).warnings
    land[30:32, [20, 21, 40, 41, 60, 61]] += 8
    assert "TERRAIN_KIND" in site(land, 30, obstacles=halls, obstacle_height=8).warnings[0]


def test_only_a_route_across_a_gap_reaches_the_verdict(site):
    land = np.full((SIZE, SIZE), 80.0)
    land[50:55] = -9999
    for sensor, crosses in (((900, 55), False), ((55, 900), True)):
        built = site(land, nodata=-9999, sensors=points(sensor), candidates=points((900, 900)))
        plan = place_relays(build_links(built, LinkModel(range=2000)))
        assert ("crosses a gap" in plan_verdict(plan)[1]) == crosses
    page = plan_report(plan, {})
    assert page.index("crosses a gap") < page.index("proven optimal")


@pytest.mark.parametrize("depth", [-6, -40, -3000])
def test_a_sea_floor_and_its_water(site, depth):
    land = np.full((SIZE, SIZE), 2.0)
    land[:, 10:90] = depth
    assert "WATER_LEVEL" in site(land).warnings[0]
    flooded = site(land, water_level=0)
    assert flooded.terrain.heights.min() == 0 and not flooded.warnings


@pytest.mark.parametrize("land", [hills(3, 8) - 6, hills(3, 200) - 420])
def test_land_below_the_sea_stays_land(site, land):
    built = site(land)
    assert built.terrain.heights == pytest.approx(land) and not built.warnings


def test_no_candidate_site_is_on_water(tmp_path):
    land = np.full((SIZE, SIZE), 5.0)
    land[:, 50:] = -20
    path = write_raster(tmp_path / "a.tif", land, (X, 10, 0, Y, 0, -10), METRES)
    area, layout = frame([square(0, 0, 1000, 1000)]), Layout(spacing=100)
    dry, every = (candidate_sites(area, layout, terrain=path, water_level=w) for w in (0, None))
    assert list(dry.geometry) == [place for place in every.geometry if place.x < X + 499]


def test_a_surface_model_gives_what_the_bare_ground_gives(site):
    rows, columns = np.mgrid[:SIZE, :SIZE]
    ground = 100 + 0.1 * columns + 0.05 * rows
    surface = ground.copy()
    surface[10:20, 40:50] += 8
    surface[10:20, 50:60] += 14
    surface[50:90, 20:90] += 20
    layers = {
        "obstacles": frame([square(80, 20, 100, 40), square(100, 20, 120, 40)]),
        "obstacle_height": [8, 14],
        "vegetation": frame([square(40, 100, 180, 180)]),
        "vegetation_height": 20,
        "sensors": points((90, 30), (110, 140), (190, 30), (10, 190)),
    }
    bare, cleared = site(ground, 2, **layers), site(surface, 2, terrain_kind=1, **layers)
    assert cleared.terrain.heights == pytest.approx(bare.terrain.heights, abs=1e-3)
    assert cleared.nodes.ground == pytest.approx(bare.nodes.ground, abs=1e-3)
    assert not bare.warnings and not cleared.warnings
    assert "Set TERRAIN_KIND to 1" in site(surface, 2, **layers).warnings[0]
    for heights in (None, [3, 14]):
        told = site(surface, 2, terrain_kind=1, **{**layers, "obstacle_height": heights})
        assert told.obstacles.height == pytest.approx([8, 14], abs=1e-3)


def test_a_town_does_not_level_the_hill_in_a_coarse_surface_model(site):
    land = hills(4, 200)
    houses = [
        square(x, y, x + 20, y + 20) for x in range(900, 1800, 30) for y in range(900, 1800, 30)
    ]
    cleared = site(land, 30, obstacles=frame(houses), obstacle_height=6, terrain_kind=1)
    assert 0 < (land - cleared.terrain.heights).max() <= 6.001


@pytest.mark.parametrize(
    "name", ["bigtujunga_30m_utm11", "portland_ned_third_arcsec_nad83", "andorra_srtm3_voids_wgs84"]
)
def test_real_ground_raises_no_alarm_and_its_hillshade_does(site, name):
    with rasterio.open(shared_file(f"data/dem/{name}.tif")) as file:
        whole = file.read(1, masked=True).astype("float32").filled(np.nan)
        cell = file.res[0] * (90_000 if file.crs.is_geographic else 1)
    rng = np.random.default_rng(0)
    for row, column in rng.integers(np.array(whole.shape) - SIZE, size=(6, 2)):
        land = whole[row : row + SIZE, column : column + SIZE]
        houses = [square(x, y, x + 25, y + 15) for x, y in rng.uniform(0, cell * SIZE, (40, 2))]
        built = site(land, cell, obstacles=frame(houses), obstacle_height=8)
        assert not [each for each in built.warnings if "looks like" in each]
        greys = np.nan_to_num(shade(land, cell)).astype("uint8")
        assert any("hillshade" in each for each in site(greys, cell, nodata=0).warnings)


@pytest.mark.parametrize(
    ("field", "ground", "heights", "warned"),
    [
        ("h", 66, [62, 58], True),
        ("ele", 12, [14, 9], True),
        ("h", 12, [14, 9], False),
        ("h", 20, [22, 19], True),
        ("h", 300, [40, 25], False),
        ("elevation", 300, [4, 6], False),
    ],
)
def test_altitudes_on_low_ground(site, field, ground, heights, warned):
    sensors = points((500, 55), (55, 500), **{field: heights})
    built = site(np.full((SIZE, SIZE), float(ground)), sensors=sensors, sensor_height=field)
    assert any("altitude" in each for each in built.warnings) == warned


def test_heights_that_rise_with_the_ground_are_altitudes_whatever_their_name(site):
    land = np.tile(np.linspace(3, 20, SIZE), (SIZE, 1))
    sensors = points(*((x, 500) for x in range(100, 1000, 150)))
    assert site(land, sensors=sensors, sensor_height=np.linspace(6, 19, 6)).warnings
    assert not site(land, sensors=sensors, sensor_height=[6, 19, 8, 6, 12, 6]).warnings


def test_unused_heights_and_buildings_of_none():
    houses = frame([square(9, 9, 20, 20), square(30, 9, 40, 20)], Height=["0", "8 m"])
    layers = points((50, 0), mast_height=[4]), points((0, 0), height=[None])
    (unused,) = build_site(*layers, obstacles=houses).warnings
    assert 'SENSOR_HEIGHT="mast_height"' in unused and 'OBSTACLE_HEIGHT="Height"' in unused
    assert "BASE" not in unused
    (flat,) = build_site(
        *layers, obstacles=houses, sensor_height=2, obstacle_height="Height"
    ).warnings
    assert "OBSTACLE_HEIGHT is 0 for 1 of 2" in flat


@pytest.mark.parametrize(
    ("mast", "inside", "links"), [(20, True, 1), (27, False, 0), (32, False, 1)]
)
def test_an_antenna_above_its_own_roof_is_outdoors(mast, inside, links):
    """From 27 m, the line to 1.5 m at 100 m is 3.1 m under the edge of the roof."""
    tower = {"obstacles": frame([square(-20, -20, 20, 20)]), "obstacle_height": 25}
    built = build_site(points((100, 0)), points((0, 0)), base_height=mast, **tower)
    assert built.nodes.inside[0] == inside
    assert len(build_links(built, LinkModel(range=300)).links) == links


def test_layers_far_apart_are_doubted_only_beyond_the_radios_reach():
    built = build_site(points((18_000, 0)), points((0, 0)))
    assert "18 km" in build_links(built, LinkModel(range=5000)).warnings[0]
    assert not build_links(built, LinkModel(range=50_000)).warnings
