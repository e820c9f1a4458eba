"""The measured campaigns beside the checkout, as a planner would hand them to `calibrate`."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
import pandas

from relayplan.benchmarks.cases import SHARED
from relayplan.core.paths.cover import Cover
from relayplan.core.radio.model import LinkModel
from relayplan.core.support.progress import Progress
from relayplan.core.survey.calibration.calibrate import calibrate

DATA = SHARED / "data"
_COLUMNS = {
    **{f"tx_{part}": f"from_{part}" for part in ("lon", "lat")},
    **{f"rx_{part}": f"to_{part}" for part in ("lon", "lat")},
    "tx_height_m": "from_height",
    "rx_height_m": "to_height",
    "path_loss_db": "loss",
}
_INDOOR_HEIGHT = _ORCHARD_HEIGHT = 1.5  # assumed


class Quiet(Progress):
    def info(self, text):
        pass

    def warn(self, text):
        pass


@dataclass(frozen=True)
class Campaign:
    """`survey` has the places, `loss` and perhaps `pdr`. `radio` and `layers` are settings."""

    name: str
    survey: pandas.DataFrame
    radio: dict
    layers: dict = field(default_factory=dict)

    @property
    def loss(self):
        return self.survey["loss"].to_numpy()

    def calibrated(self, known=(), link_model=2, layers=None):
        """With the readings of the `known` rows. All the others are only predicted."""
        survey = self.survey.copy()
        survey.loc[~survey.index.isin(known), survey.columns.intersection(["loss", "pdr"])] = np.nan
        model = LinkModel(link_model=link_model, **self.radio)
        return calibrate(survey, model, progress=Quiet(), **self.layers if layers is None else {})


def measured(folder, name, surroundings, layers=None, **radio):
    """Model 1 takes the exponent of the preset nearest in frequency."""
    rows = pandas.read_csv(DATA / "measured" / folder / "links.csv")
    rows = rows[rows["tx_height_m"] >= 1].reset_index(drop=True)
    survey = rows[list(_COLUMNS)].rename(columns=_COLUMNS)
    if "delivery_percent" in rows:
        survey["pdr"] = rows["delivery_percent"] / 100
    elif survey["loss"].isna().any():
        survey["pdr"] = np.where(survey["loss"].isna(), 0, np.nan)
    frequency = float(rows["frequency_mhz"][0])
    usual = {"radio": 0 if frequency > 1500 else 3, "frequency": frequency}
    files = {
        key: str(DATA / "measured" / folder / value) if isinstance(value, str) else value
        for key, value in (layers or {}).items()
    }
    return Campaign(name, survey, {**usual, "surroundings": surroundings, **radio}, files)


def orchard():
    """Its radios send 8 dBm."""
    nodes, links = _nodes_and_links("peach_orchard")
    survey = pandas.DataFrame({"loss": 8 - links["rssi"]})
    for end, column in (("from", "src"), ("to", "dst")):
        for axis in ("lon", "lat"):
            survey[f"{end}_{axis}"] = nodes[axis][links[column]].to_numpy()
        survey[f"{end}_height"] = _ORCHARD_HEIGHT
    return Campaign("orchard", survey, {"radio": 1, "surroundings": Cover.OPEN})


def grenoble(count=150):
    """Every pair of some of its nodes, which are indoors. A pair that is not listed was silent."""
    nodes, links = _nodes_and_links("iotlab_grenoble")
    nodes = nodes.sample(count, random_state=0)
    pairs = pandas.MultiIndex.from_product([nodes.index] * 2)
    links = links.set_index(["src", "dst"]).reindex(pairs[pairs.codes[0] != pairs.codes[1]])
    survey = pandas.DataFrame({"loss": -links["rssi"], "pdr": links["pdr"].fillna(0)})
    for level, end in enumerate(("from", "to")):
        at = nodes.loc[links.index.get_level_values(level)]
        survey[f"{end}_lon"] = 5.8 + at["x"].to_numpy() / 78_570
        survey[f"{end}_lat"] = 45.2 + at["y"].to_numpy() / 111_135
        survey[f"{end}_height"] = _INDOOR_HEIGHT + at["z"].to_numpy()
    return Campaign("Grenoble", survey.reset_index(drop=True), {"surroundings": Cover.CITY})


def _nodes_and_links(folder):
    nodes, links = (
        pandas.read_csv(DATA / "links" / folder / f"{n}.csv") for n in ("nodes", "links")
    )
    return nodes.set_index("id"), links


def roofnet():
    """An 802.11b card: 23 dBm, 8 dBi, and -95 dBm at 1 Mbit/s."""
    return measured("roofnet", "Roofnet", Cover.CITY, tx_power=23, antenna_gain=8, sensitivity=-95)


def of_known_level():
    campus = {"terrain": "terrain.tif", "obstacles": "buildings.gpkg", "obstacle_height": 8}
    return [
        measured("lebanon_bekaa", "Bekaa", Cover.OPEN, {"terrain": "terrain.tif"}, radio=4),
        measured("boulder_suburb", "Boulder", Cover.SUBURB),
        measured("reachi_town", "Marikina", Cover.CITY, tx_power=26, sensitivity=-95),
        measured("unicamp", "Unicamp", Cover.SUBURB, campus),
        orchard(),
    ]


def of_unknown_level():
    return [
        measured("dramco_forest", "Ghent wood", Cover.FOREST, tx_power=2, sensitivity=-130),
        measured("dramco_town", "Ghent town", Cover.CITY, tx_power=20, sensitivity=-130),
        measured("powder", "POWDER", Cover.SUBURB, tx_power=30, sensitivity=-92),
        roofnet(),
    ]


def rms(errors):
    return float(np.sqrt(np.nanmean(np.square(errors))))
