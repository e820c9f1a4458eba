from dataclasses import replace

import geopandas
import numpy as np
import pandas
import pytest
from shapely.geometry import box

from relayplan.core import LinkModel, build_links, build_site, calibrate
from relayplan.core.support.errors import InputError

CRS, EAST, NORTH = "EPSG:32632", 500_000, 5_500_000
LORA = LinkModel(link_model=2, radio=3)  # it bears 137 dB


def drive(count, farthest=2000, seed=0):
    """Rows from all round a mast of 12 m, with a generator for their errors."""
    rng = np.random.default_rng(seed)
    length, angle = np.geomspace(50, farthest, count), rng.uniform(0, 2 * np.pi, count)
    places = {"from_x": EAST + length * np.cos(angle), "from_y": NORTH + length * np.sin(angle)}
    survey = pandas.DataFrame({**places, "to_x": EAST, "to_y": NORTH, "to_height": 12})
    return survey, length, rng


def fitted(survey, loss=np.nan, model=LORA, pdr=np.nan, **layers):
    return calibrate(survey.assign(loss=loss, pdr=pdr), model, table_crs=CRS, **layers)


def rms(errors):
    return np.sqrt(np.mean(errors**2))


@pytest.mark.parametrize("rule", [1, 2])
def test_slope_and_shadowing_are_found(rule):
    survey, length, rng = drive(300)
    loss = 25 + 34 * np.log10(length) + rng.normal(0, 6, 300)
    result = fitted(survey, loss, replace(LORA, link_model=rule))
    assert result.slope == pytest.approx(3.4, abs=0.2)
    assert (result.fitted_shadowing, result.error_after) == pytest.approx((6, 6), abs=0.7)


@pytest.mark.parametrize(("offset", "wild", "most"), [(20, 0, 5), (0, 0, 4), (0, 45, 5)])
def test_five_readings_help_and_one_wild_one_wrecks_nothing(offset, wild, most):
    survey, _, rng = drive(50)
    truth, loss = fitted(survey).before + offset, np.full(50, np.nan)
    loss[20:25] = truth[20:25] + rng.normal(0, 4, 5) + [0, 0, 0, 0, wild]
    assert rms(fitted(survey, loss).after - truth) < most


def test_silent_pairs_keep_the_slope_from_flattening():
    survey, length, rng = drive(400, 20_000)
    loss = 25 + 35 * np.log10(length) + rng.normal(0, 10, 400)
    heard = np.where(loss < 137, loss, np.nan)
    assert fitted(survey, heard).slope < 3.1
    with_silences = fitted(survey, heard, pdr=np.where(loss < 137, np.nan, 0))
    assert with_silences.slope == pytest.approx(3.5, abs=0.25)
    assert with_silences.calibration.shortfall == pytest.approx(0, abs=2)


def test_deliveries_tell_the_level_at_which_links_work():
    survey, _, rng = drive(600)
    loss = fitted(survey).before + rng.normal(0, 6, 600)
    works = loss < 137 - 15
    result = fitted(survey, loss, pdr=np.where(works, 1, 0.3))
    assert result.calibration.shortfall == pytest.approx(15, abs=2)
    assert result.calibration.sensitivity == LORA.data_sheet.sensitivity
    assert works[np.abs(result.chance - 0.85) < 0.1].mean() == pytest.approx(0.85, abs=0.08)


def test_obstacles_do_not_count_twice():
    survey, _, rng = drive(120)
    hall = geopandas.GeoDataFrame(geometry=[box(EAST + 25, NORTH - 90, EAST + 40, NORTH + 90)])
    town = {"obstacles": hall.set_crs(CRS), "obstacle_height": 30}
    truth = fitted(survey, **town).before
    assert rms(truth - fitted(survey).before) > 8
    assert rms(fitted(survey, truth + rng.normal(0, 3, 120), **town).after - truth) < 1.5


def test_a_bad_district_is_learned_and_reaches_the_links():
    survey, _, rng = drive(400, 600)
    east = (survey["from_x"] > EAST).to_numpy()
    result = fitted(survey, fitted(survey).before + 14 * east + rng.normal(0, 2, 400))
    assert result.error_after < 5

    rows = [np.flatnonzero(side)[-20] for side in (east, ~east)]
    places = geopandas.points_from_xy(survey["from_x"][rows], survey["from_y"][rows])
    sensors = geopandas.GeoDataFrame(geometry=places, crs=CRS)
    base = geopandas.GeoDataFrame(geometry=geopandas.points_from_xy([EAST], [NORTH]), crs=CRS)
    model = replace(LORA, calibration=result.calibration, fade_margin=0)
    links = build_links(build_site(sensors, base, base_height=12), model).links
    assert links.loss[:2] == pytest.approx(result.after[rows], abs=0.1)
    assert links.chance[:2] == pytest.approx(result.chance[rows], abs=0.01)


def test_a_thousand_packets_from_one_spot_count_as_one():
    survey, _, _ = drive(30)
    truth, rows = fitted(survey).before, [*range(30), *[9] * 1000]
    result = fitted(survey.iloc[rows], truth[rows] + 20 * np.equal(rows, 9))
    assert rms(result.after[:30] - truth) < 2


def test_line_of_sight_cannot_be_calibrated():
    with pytest.raises(InputError, match="LINK_MODEL to 1 or 2"):
        fitted(drive(3)[0], model=LinkModel())


def test_levels_that_stop_at_the_noise_floor_are_a_doubt_of_every_plan_made_with_them(tmp_path):
    survey, length, _ = drive(40)
    assert not fitted(survey, 25 + 30 * np.log10(length)).warnings
    result = fitted(survey, np.minimum(25 + 30 * np.log10(length), 95))
    (doubt,) = result.warnings
    assert "noise floor" in doubt
    (tmp_path / "c.json").write_text(result.calibration_file())
    network = build_links(result.site, replace(LORA, calibration=tmp_path / "c.json"))
    assert network.warnings == (f"CALIBRATION: {doubt}",)
