import json

import numpy as np
import pytest

from relayplan.core.radio.calibration.file import calibration_text, read_calibration
from relayplan.core.radio.links import build_links
from relayplan.core.radio.model import LinkModel
from relayplan.core.radio.profile import link_profile
from relayplan.core.support.errors import InputError
from relayplan.tests.support.sites import site_of, terrain_of

# Users keep these files, so this one must go on meaning what it means today.
VERSION_1 = {
    "format": "RelayPlan calibration",
    "version": 1,
    "link_model": 2,
    "frequency": 868.0,
    "surroundings": 2,
    "path_loss_exponent": 2.7,
    "layers": [],
    "readings": 40,
    "shadowing": 6.0,
    "chance_error": 7.0,
    "level": 5.0,
    "slope": 10.0,
    "floor": 0.0,
    "terrain_weight": 0.001,
    "clutter_weight": 0.001,
    "obstruction_weight": 1.0,
    "nearest": 10.0,
    "farthest": 900.0,
    "shortfall": 3.0,
    "sensitivity": -123.0,
    "radius": 50.0,
    "most_terrain": 20.0,
    "most_obstruction": 0.0,
    "doubts": [],
    "anchors": [[0.0, 0.0, 0.0, 2.0]],
}


@pytest.fixture
def stored(tmp_path):
    def stored(text=None, **changes):
        (tmp_path / "c.json").write_text(text or json.dumps({**VERSION_1, **changes}))
        return tmp_path / "c.json"

    return stored


def links_with(file, **settings):
    model = LinkModel(**{"link_model": 2, "radio": 3, **settings}, calibration=file)
    return build_links(site_of([(0, 0), (100, 0)]), model)


def test_version_1_keeps_its_meaning(stored):
    links = links_with(stored()).links
    assert links.loss == pytest.approx(71.22 + 5 + 10 + 2, abs=0.05)
    assert links.margin == pytest.approx(137 - 20 - 3 - links.loss)
    assert json.loads(calibration_text(read_calibration(stored()))) == VERSION_1


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"text": json.dumps(VERSION_1)[:99]}, "damaged. It is not whole JSON"),
        ({"text": "[1]"}, "not a calibration file"),
        ({"version": 2}, "format version 2.*Update"),
        ({"slope": "steep"}, "damaged. 'slope'"),
        ({"level": float("nan")}, "damaged. 'level'"),
        ({"anchors": [[1, 2]]}, "damaged. 'anchors'"),
        ({"doubts": [3]}, "damaged. 'doubts'"),
        ({"frequency": 915}, "another band: 915 MHz, not 868"),
        ({"link_model": 1}, "made for LINK_MODEL 1, not 2"),
    ],
)
def test_a_wrong_file_says_why(stored, changes, message):
    with pytest.raises(InputError, match=message):
        links_with(stored(**changes))


def test_other_surroundings_are_refused_and_other_layers_are_a_doubt(stored):
    with pytest.raises(InputError, match="made for SURROUNDINGS 2, not 0"):
        links_with(stored(), surroundings=0)
    assert "made with TERRAIN" in links_with(stored(layers=["TERRAIN"])).warnings[0]


def test_a_fit_on_a_plain_does_not_wish_a_ridge_away(stored):
    ground = np.zeros((3, 11))
    ground[:, 5] = 40
    site = site_of([(0, 10), (100, 10)], terrain=terrain_of(ground))
    model = LinkModel(link_model=2, radio=3, calibration=stored())
    assert link_profile(site, model, 0, 1).loss > links_with(stored()).links.loss[0] + 20


@pytest.mark.parametrize(
    ("made_for", "shortfall", "used"), [(-123, -17, -17), (-106, -17, 0), (-106, 5, 5)]
)
def test_only_the_surveying_radio_beats_its_data_sheet(stored, made_for, shortfall, used):
    network = links_with(stored(sensitivity=made_for, shortfall=shortfall))
    assert network.links.margin == pytest.approx(137 - 20 - used - network.links.loss)
    assert any("sensitivity of -106" in each for each in network.warnings) == (used != shortfall)
