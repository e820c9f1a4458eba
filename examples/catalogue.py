"""Each bundled example's layers, and the parameters with which it is planned."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ..core.radio.model import FADE_MARGIN_WITH_CONFIDENCE
from ..core.support.translation import tr

FOLDER = Path(__file__).resolve().parent


@dataclass(frozen=True)
class Example:
    """`layers` holds the title and source of each layer parameter of `plan`, from the top down.

    `backdrop` holds further layers, by the name of their style, that only make the map readable.
    `parameters` are the other parameters of `plan`. `candidate_parameters` are those with which
    `candidatesites` made the candidates, if it did.
    """

    id: str
    title: str
    credit: str
    layers: Mapping[str, tuple[str, str]]
    parameters: Mapping[str, Any]
    backdrop: Mapping[str, tuple[str, str]] = field(default_factory=dict)
    candidate_parameters: Mapping[str, Any] = field(default_factory=dict)

    @property
    def plan_parameters(self) -> dict[str, Any]:
        return {**{name: source for name, (_, source) in self.layers.items()}, **self.parameters}


def examples() -> list[Example]:
    return [helsinki(), jacksboro()]


def helsinki() -> Example:
    def layer(name: str) -> str:
        return f"{FOLDER / 'helsinki.gpkg'}|layername={name}"

    return Example(
        id="helsinki",
        title=tr("Waste baskets in central Helsinki"),
        credit=tr("© OpenStreetMap contributors, ODbL"),
        layers={
            "BASES": (tr("Base station"), layer("bases")),
            "SENSORS": (tr("Waste baskets"), layer("sensors")),
            "CANDIDATES": (tr("Lamps, poles and traffic signals"), layer("candidates")),
            "OBSTACLES": (tr("Buildings"), layer("buildings")),
        },
        # Few heights are mapped. The others get that of the district's usual six storeys.
        parameters={
            "OBSTACLE_HEIGHT": 'coalesce("height", 20)',
            "RANGE": 300,
            "MAX_HOPS": 8,
            "CONFIDENCE": 0.95,
        },
        backdrop={
            "STREETS": (tr("Streets"), layer("streets")),
            "PARKS": (tr("Parks"), layer("parks")),
        },
    )


def jacksboro() -> Example:
    def layer(name: str) -> str:
        return f"{FOLDER / 'jacksboro.gpkg'}|layername={name}"

    terrain = str(FOLDER / "jacksboro.tif")
    return Example(
        id="jacksboro",
        title=tr("Stream gauges in the hills of Tennessee"),
        credit=tr("Elevation: Matplotlib's sample data. The gauges are made up."),
        layers={
            "BASES": (tr("Base station"), layer("bases")),
            "SENSORS": (tr("Stream gauges"), layer("sensors")),
            "CANDIDATES": (tr("High points"), layer("candidates")),
            "TERRAIN": (tr("Terrain"), terrain),
        },
        parameters={
            "LINK_MODEL": 2,
            "SURROUNDINGS": 3,
            "RADIO": 4,
            "FREQUENCY": 915,
            "ANTENNA_GAIN": 2,
            "SENSOR_HEIGHT": "4",
            "CANDIDATE_HEIGHT": "10",
            "BASE_HEIGHT": "20",
            "MAX_HOPS": 5,
            "CONFIDENCE": 0.95,
            "FADE_MARGIN": FADE_MARGIN_WITH_CONFIDENCE,
        },
        candidate_parameters={
            "AREA": layer("area"),
            "PATTERN": 4,
            "SPACING": 200,
            "TERRAIN": terrain,
        },
    )
