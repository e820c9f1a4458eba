"""The link model's settings, and the error formulas."""

import math

import numpy as np
import pytest

from relayplan.core.radio.model import LinkModel
from relayplan.core.radio.modulation import Modulation, bit_error_rate, packet_error_rate
from relayplan.core.support.errors import InputError


@pytest.mark.parametrize(
    ("setting", "value"),
    [
        ("range", -5),
        ("range", math.nan),
        ("range", "far"),
        ("fresnel_clearance", 60),
        ("frequency", 2.4),
        ("sensitivity", 98),
        ("tx_power", math.inf),
        ("path_loss_exponent", -3),
        ("fade_margin", -1),
        ("fade_margin", None),
        ("radio", 5),
        ("link_model", 3),
    ],
)
def test_a_bad_setting_is_named_with_its_value(setting, value):
    with pytest.raises(InputError, match=f"^{setting.upper()} is {value}. Give"):
        LinkModel(**{setting: value})


@pytest.mark.parametrize(("radio", "allowed"), [(0, 78.8), (1, 88), (2, 104), (3, 117), (4, 130)])
def test_each_preset_has_its_budget(radio, allowed):
    assert LinkModel(radio=radio).allowed_loss == pytest.approx(allowed)


def test_an_override_of_zero_counts():
    assert LinkModel(radio=2, tx_power=0).allowed_loss == 90


@pytest.mark.parametrize("exponent", [1, 2, 3.3, 6])
@pytest.mark.parametrize("metres", [2, 8, 500])
def test_the_reach_is_where_distance_uses_up_the_budget(exponent, metres):
    sheet = LinkModel(path_loss_exponent=exponent).data_sheet
    assert sheet.distance_at(float(sheet.distance_loss(metres))) == pytest.approx(metres)


def test_the_default_distance_loss_is_the_standards():
    loss = LinkModel().data_sheet.distance_loss([1, 8, 80])
    assert loss == pytest.approx([40.2, 58.5, 58.5 + 33], abs=0.25)


def test_error_rates_at_known_points():
    assert bit_error_rate([-200, 0, 5000]) == pytest.approx([0.5, 1.615e-4, 0], rel=1e-3)
    assert bit_error_rate(10, Modulation.FSK) == pytest.approx(math.exp(-5) / 2)
    assert packet_error_rate(0, 20) == pytest.approx(1 - (1 - 1.615e-4) ** 160, rel=1e-3)


@pytest.mark.parametrize(("radio", "bits_tested"), [(0, 160), (2, 1)])
def test_sensitivity_is_one_percent_lost_of_what_its_source_tests(radio, bits_tested):
    model = LinkModel(radio=radio)
    at_the_limit, with_room = model.pdr(model.allowed_loss - np.array([0, 5]))
    assert at_the_limit == pytest.approx(0.99 ** (8 * 131 / bits_tested), rel=0.01)
    assert with_room > 0.99
