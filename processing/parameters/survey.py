"""SURVEY and its fields.

QGIS misreads or refuses many files that spreadsheets save: UTF-16, a code page, a title above the
header. So a table's file is read from its bytes, and only other layers through QGIS.
"""

from __future__ import annotations

import re
from dataclasses import astuple
from typing import Any

from qgis.core import (
    QgsProcessingParameterField,
)

from ...core.network.nodes import Nodes
from ...core.support.progress import Progress
from ...core.support.translation import tr
from ...core.survey.header import SurveyFields
from ...core.survey.readings import Readings, read_survey
from ..inputs.files import whole_file
from .declare import ANY_TABLE, add_parameter, add_source

_FIELDS = ("FROM_FIELD", "TO_FIELD", "PDR_FIELD", "RSSI_FIELD")


def add_survey_parameters(algorithm: Any) -> None:
    hint = tr("A table, or a CSV file as a spreadsheet saves it, with a row for each measurement.")
    add_source(algorithm, "SURVEY", tr("Survey"), [ANY_TABLE], hint)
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
        add_parameter(algorithm, field, hint)


def read_readings(
    algorithm: Any, parameters: dict[str, Any], context: Any, nodes: Nodes, progress: Progress
) -> Readings:
    from ..inputs.layers import read_layer

    fields = SurveyFields(
        *(algorithm.parameterAsString(parameters, name, context).strip() for name in _FIELDS)
    )
    survey: Any = whole_file(algorithm, "SURVEY", parameters)
    layer = algorithm.inputs.layers["SURVEY"]
    if survey is None or (layer is not None and _names_made_in_qgis(layer, fields)):
        table = read_layer(algorithm, "SURVEY", parameters, context, progress, geometry=False)
        survey = table and table.frame
    return read_survey(survey, nodes, fields, progress)


def _names_made_in_qgis(layer: Any, fields: SurveyFields) -> bool:
    """Whether a chosen field is virtual, joined, or numbered for want of a header."""
    own = layer.dataProvider().fields().names()
    chosen = set(astuple(fields)).intersection(layer.fields().names())
    return any(name not in own or re.fullmatch(r"field_\d+", name) for name in chosen)
