"""A plan made from a technology's settings breaks none of the rules that they express."""

import geopandas
import numpy as np
import pytest

from relayplan.core import (
    Deployment,
    Design,
    LinkModel,
    Technology,
    build_links,
    build_site,
    check_rules,
    place_relays,
    technology_settings,
)
from relayplan.tests.support.graphs import trials
from relayplan.tests.support.recorder import Recorder

T = Technology
# A width in metres that takes several hops, and choices under which the limits bind.
_SITES = {
    T.ZIGBEE: (80, [{"sensor_battery": 2400}, {"report_interval": 0.1}]),
    T.THREAD: (80, [{"sensor_battery": 2400}, {"report_interval": 0.1}]),
    T.WIRELESSHART: (
        55,
        [
            {"report_interval": 1},
            {"report_interval": 8, "sensor_battery": 2000, "relay_battery": 2400},
        ],
    ),
    T.WI_SUN: (700, [{"report_interval": 8}, {"sensor_battery": 2400, "report_interval": 60}]),
    T.LORAWAN: (1800, [{"sensor_battery": 2400}, {"spreading_factor": 7, "region": 1}]),
    T.LORAWAN_RELAYS: (2500, [{"report_interval": 200}, {"relay_battery": 19000}]),
    T.MESHTASTIC: (5000, [{"hop_limit": 1}, {"sensor_battery": 19000}]),
    T.MESHCORE: (4500, [{"region": 1}, {"relay_battery": 3000}]),
}
_UNEXPRESSED = ("routers in a network", "in the gateway's range")
_UNEXPRESSED_IN_A_FLOOD = ("Duty cycle", "Time for every packet", "Channel use")


def network_for(settings, width, rng):
    def points(count, spread=1.0):
        x, y = rng.uniform(-width / 2, width / 2, (2, count)) * spread
        return geopandas.GeoDataFrame(
            geometry=geopandas.points_from_xy(500_000 + x, 6_670_000 + y), crs=32635
        )

    site = build_site(
        points(30),
        points(3, 0.3),
        points(25),
        base_height=3,
        base_cost=[0, 4, 4],
        sensor_forwards=settings.sensor_forwards,
        sensor_capacity=settings.sensor_capacity,
        relay_capacity=settings.relay_capacity,
        base_capacity=settings.base_capacity,
    )
    names = ("link_model", "radio", "frequency", "tx_power", "sensitivity")
    return build_links(site, LinkModel(**{name: getattr(settings, name) for name in names}))


@pytest.mark.parametrize("seed", trials(2))
@pytest.mark.parametrize("technology", Technology)
def test_on_a_random_site(technology, seed):
    width, choices = _SITES[technology]
    deployment, rng = Deployment(technology, **choices[seed % 2]), np.random.default_rng(seed)
    settings = technology_settings(deployment, Recorder())
    network = network_for(settings, width, rng)
    design = Design(
        settings.max_hops,
        route_count=rng.choice([1, 1, 2]),
        min_neighbours=settings.min_neighbours,
        time_limit=0.1,
    )
    plan = place_relays(network, design)
    assert any(plan.routes.values())
    check = check_rules(network, plan.routes, deployment, plan.bought)
    excused = _UNEXPRESSED + _UNEXPRESSED_IN_A_FLOOD * (technology in (T.MESHTASTIC, T.MESHCORE))
    for breach in check.breaches:
        if breach.rule.startswith("Rule of 3"):
            # Only a sensor for which there are too few sites, and the plan said so.
            assert set(breach.rows) <= set(plan.sensors)
            assert any(f"as they can ({len(breach.rows)})" in each for each in plan.warnings)
        else:
            assert any(words in breach.rule for words in excused), breach.rule
