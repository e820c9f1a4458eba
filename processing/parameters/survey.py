"""SURVEY and its fields.

QGIS misreads or refuses many files that spreadsheets save: UTF-16, a code page, a title above the
header. So a table's file is read from its bytes, and only other layers through QGIS.
"""

from __future__ import annotations

import os
import re
from dataclasses import astuple
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingParameterField, QgsProcessingParameterString

from ...core.network.nodes import Nodes
from ...core.reading.columns import Columns
from ...core.reading.delimited import read_text
from ...core.reading.layer import missing_field
from ...core.reading.rows import is_table_file
from ...core.support.errors import InputError
from ...core.support.progress import Progress
from ...core.support.translation import tr
from ...core.survey.header import SurveyFields
from ...core.survey.logs.uplinks import is_json
from ...core.survey.names import SurveyKey
from ...core.survey.readings import MIN_PDR, Readings, read_survey
from ..inputs.files import SourceOrFile, whole_file
from .declare import ANY_TABLE, add_number, add_parameter, add_source

_FIELDS = ("FROM_FIELD", "TO_FIELD", "PDR_FIELD", "RSSI_FIELD")


def add_survey_parameters(algorithm: Any, *, optional: bool = False) -> None:
    hint = tr("A table, or a CSV file as a spreadsheet saves it, with a row for each measurement.")
    add_source(algorithm, "SURVEY", tr("Survey"), [ANY_TABLE], hint, optional=optional)
    _add_fields(algorithm)


def add_least_delivery(algorithm: Any) -> None:
    label = tr("Least delivery (0 to 1)")
    hint = tr("A measured pair links if its worse direction delivers this share of packets.")
    add_number(algorithm, "MIN_PDR", label, MIN_PDR, hint, least=0, most=1)


def add_log_parameters(algorithm: Any) -> None:
    hint = tr(
        "A table, a layer of points or a log file, with rssi, snr or loss. Each end of a row is a "
        "node's name, a longitude and latitude, or the fixed end."
    )
    add_parameter(algorithm, _SourceOrLog("SURVEY", tr("Survey"), [ANY_TABLE]), hint)
    _add_fields(algorithm)


def _add_fields(algorithm: Any) -> None:
    texts = (
        (tr("Sender"), tr("A node's name, else its number. If empty, a field such as from.")),
        (tr("Receiver"), tr("A node's name, else its number. If empty, a field such as to.")),
        (
            tr("Delivery"),
            tr("A fraction or a percentage. If this and RSSI are empty, a field such as pdr."),
        ),
        (
            tr("RSSI (dBm)"),
            tr("For the fit of path loss. If this and delivery are empty, a field such as rssi."),
        ),
    )
    for name, (label, hint) in zip(_FIELDS, texts):
        field = QgsProcessingParameterField(name, label, None, "SURVEY", optional=True)
        add_parameter(algorithm, field, hint, advanced=True)
    key = QgsProcessingParameterString(
        "SURVEY_KEY", tr("What the rows name nodes by"), optional=True
    )
    hint = tr(
        "A field of the nodes: name, source_id, node, or one of your own. If empty, the name, "
        "else the node number."
    )
    add_parameter(algorithm, key, hint, advanced=True)


def read_survey_fields(algorithm: Any, parameters: dict[str, Any], context: Any) -> SurveyFields:
    return SurveyFields(
        *(algorithm.parameterAsString(parameters, name, context).strip() for name in _FIELDS)
    )


def read_readings(
    algorithm: Any, parameters: dict[str, Any], context: Any, nodes: Nodes, progress: Progress
) -> Readings:
    run = algorithm, parameters, context
    fields = read_survey_fields(*run)
    survey = _table_file(algorithm, parameters, fields) or _frame(*run, "SURVEY", progress)
    return read_survey(survey, nodes, fields, progress, survey_key=_key(*run, progress))


def read_log_source(
    algorithm: Any,
    parameters: dict[str, Any],
    context: Any,
    fields: SurveyFields,
    progress: Progress,
) -> Any:
    """A path, or a frame that has the layer's points."""
    if _is_json_log(parameters.get("SURVEY")):
        return parameters["SURVEY"]
    layer = algorithm.inputs.layers["SURVEY"]
    path = _table_file(algorithm, parameters, fields)
    # The file alone does not say which columns the user made points of.
    if path and not (layer and layer.isSpatial() and layer.providerType() == "delimitedtext"):
        return path
    return _frame(algorithm, parameters, context, "SURVEY", progress, geometry=True)


class _SourceOrLog(SourceOrFile):
    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        return _is_json_log(value) or super().checkValueIsAcceptable(value, context)


def _is_json_log(value: Any) -> bool:
    if not isinstance(value, str) or not os.path.isfile(value):
        return False
    try:
        start = read_text(Path(value), most=2**12)
    except InputError:
        return False
    return is_json(start) and not re.search(r'"type"\s*:\s*"Feature|"features"', start)


def _table_file(algorithm: Any, parameters: dict[str, Any], fields: SurveyFields) -> str | None:
    path, layer = whole_file(algorithm, "SURVEY", parameters), algorithm.inputs.layers["SURVEY"]
    is_other = layer is not None and _names_made_in_qgis(layer, fields)
    return path if is_table_file(path) and not is_other else None


def _frame(
    algorithm: Any,
    parameters: dict[str, Any],
    context: Any,
    name: str,
    progress: Progress,
    *,
    geometry: bool = False,
) -> Any:
    from ..inputs.layers import read_layer

    table = read_layer(algorithm, name, parameters, context, progress, geometry=geometry)
    return table and table.frame


def _key(algorithm: Any, parameters: dict[str, Any], context: Any, progress: Progress) -> SurveyKey:
    """A field that the user added to NODES is not among the network's, so it is read here."""
    key = str(algorithm.parameterAsString(parameters, "SURVEY_KEY", context)).strip()
    if key.lower() in ("", "name", "node"):
        return key
    table = Columns(_frame(algorithm, parameters, context, "NODES", progress), "NODES")
    values = table.layer.column(key)
    if values is None:
        raise missing_field("SURVEY_KEY", key, table.layer.label, table.layer.table.columns)
    return dict(zip(table.whole_numbers("node").tolist(), values))


def _names_made_in_qgis(layer: Any, fields: SurveyFields) -> bool:
    """Whether a chosen field is virtual, joined, or numbered for want of a header."""
    own = layer.dataProvider().fields().names()
    chosen = set(astuple(fields)).intersection(layer.fields().names())
    return any(name not in own or re.fullmatch(r"field_\d+", name) for name in chosen)
