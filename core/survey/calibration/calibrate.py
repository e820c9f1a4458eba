"""From a log and a site's layers to a calibrated link model."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...radio.calibration.calibration import Calibration
from ...radio.chance import length_error
from ...radio.model import LinkModel, LinkRule
from ...radio.pairs import pair_chances, pair_terms
from ...radio.scene import earth_points, with_own_radios
from ...radio.settings import layers_of, warn_of_settings
from ...site.site import Site
from ...support.arrays import Floats, Ints
from ...support.errors import InputError
from ...support.progress import Progress
from ...support.translation import tr
from ...support.warnings import WarningLog
from ..header import SurveyFields
from ..logs.ends import find_ends
from ..logs.levels import Levels
from ..logs.log import read_log
from ..names import SurveyKey
from .doubts import usable_rows, warn_of_fit, warn_of_radio
from .fit import Evidence, fit_calibration
from .result import CalibrationResult
from .surveyed_site import given_nodes, own_keys, surveyed_site

_DEFAULT = LinkModel(link_model=LinkRule.SURROUNDINGS)


def calibrate(
    survey: Any,
    model: LinkModel = _DEFAULT,
    *,
    fixed_end: str = "",
    survey_key: SurveyKey = None,
    fields: SurveyFields | None = None,
    progress: Progress | None = None,
    **layers: Any,
) -> CalibrationResult:
    """Fit a link budget to the readings in a file or a (Geo)DataFrame.

    `layers` are the arguments of `build_site`, all optional. `fixed_end` names the node that wrote
    the log. A calibration that `model` has already is where the fit starts from.
    """
    progress = WarningLog(progress)
    if model.link_model is LinkRule.LINE_OF_SIGHT:
        raise InputError(
            tr("LINK_MODEL 0 predicts no loss, so it cannot be calibrated."),
            tr("Set LINK_MODEL to 1 or 2."),
        )
    nodes = given_nodes(layers, progress.part(0, 0.05))
    log = read_log(survey, fields or SurveyFields(), nodes.name, layers.get("table_crs"), progress)
    warn_of_radio(log, model, progress)
    ends = find_ends(log, nodes, own_keys(layers, nodes, survey_key), fixed_end.strip(), progress)
    site, pairs = surveyed_site(log, ends, nodes, layers, progress.part(0.1, 0.3))
    warn_of_settings(site, model, progress)
    terms = pair_terms(site, model, pairs, progress.part(0.3, 0.5))
    points = earth_points(site.nodes)

    def loss_by(calibration: Calibration) -> Floats:
        return calibration.loss(terms, calibration.offsets(points)[pairs].sum(axis=1))

    def by_row(values: Any, filler: Any = np.nan) -> Any:
        whole = np.full((len(log.sheet.rows), *values.shape[1:]), filler, dtype=values.dtype)
        whole[ends.placed] = values
        return whole

    earlier = fitted = model.calibration or _unfitted(site, model)
    evidence = _evidence(log.levels, ends.placed, site, pairs, points, model)
    used, unseen = usable_rows(terms, evidence, progress), np.full(len(pairs), np.nan)
    if used.any():
        stated = model.data_sheet.sensitivity
        start = replace(
            earlier,
            layers=layers_of(site, model),
            sensitivity=stated,
            shortfall=earlier.shortfall_for(stated),
        )
        fitted, unseen[used] = fit_calibration(
            terms.take(used), evidence.take(used), start, progress.part(0.5, 0.8)
        )
    after, calibrated = loss_by(fitted), replace(model, calibration=fitted)
    result = CalibrationResult(
        fitted,
        site,
        ends=by_row(pairs, -1),
        length=by_row(np.hypot(*np.diff(site.nodes.metres[pairs], axis=1)[:, 0].T)),
        measured=by_row(evidence.loss),
        silent=by_row(evidence.pdr == 0, False),
        before=by_row(loss_by(earlier)),
        after=by_row(after),
        unseen=by_row(unseen),
        chance=by_row(pair_chances(site, calibrated, pairs, after, progress.part(0.8, 1)).round(4)),
    )
    if used.any():
        about_fit = WarningLog(progress)
        warn_of_radio(log, model, about_fit)
        warn_of_fit(result, evidence.take(used), about_fit)
        result = replace(result, calibration=replace(fitted, doubts=about_fit.doubts))
    return replace(result, warnings=progress.doubts)


def _unfitted(site: Site, model: LinkModel) -> Calibration:
    """The calibration that changes nothing."""
    sheet, error = model.data_sheet, replace(model, shadowing=None).loss_error
    made_with = int(model.link_model), sheet.frequency, int(model.surroundings)
    return Calibration(*made_with, sheet.path_loss_exponent, layers_of(site, model), error, error)


def _evidence(
    levels: Levels, rows: Ints, site: Site, pairs: Ints, points: Floats, model: LinkModel
) -> Evidence:
    nodes = with_own_radios(site.nodes, model)
    power = np.where(np.isnan(levels.power[rows]), nodes.tx_dbm[pairs[:, 0]], levels.power[rows])
    sent = power + nodes.gain_dbi[pairs].sum(axis=1)
    return Evidence(
        np.where(np.isnan(levels.loss[rows]), sent - levels.level[rows], levels.loss[rows]),
        sent - model.data_sheet.sensitivity,
        levels.saturated[rows] & np.isfinite(levels.level[rows]),
        levels.pdr[rows],
        points[pairs[:, 0]],
        points[pairs[:, 1]],
        length_error(model, np.linalg.norm(np.subtract(*points[pairs.T]), axis=1)),
    )
