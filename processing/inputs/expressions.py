"""Expression parameters, read as people type them."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import QgsExpression, QgsExpressionContext, QgsFeatureRequest, QgsFields, QgsProperty
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime, QVariant

from ...core.reading.layer import missing_field
from ...core.reading.quantities import is_literal
from ...core.support.errors import InputError
from ...core.support.translation import tr


def plain(value: Any) -> Any:
    """A field's value without Qt's types: None for NULL, ISO text for dates and times."""
    if isinstance(value, QVariant):
        return None if value.isNull() else value.value()
    if isinstance(value, (QDate, QDateTime, QTime)):
        return value.toString(Qt.DateFormat.ISODate) or None
    return value


def is_given(parameters: Mapping[str, Any], name: str) -> bool:
    return plain(parameters.get(name)) not in (None, "")


def expression_text(parameters: Mapping[str, Any], name: str) -> str:
    """What was typed. QGIS's `parameterAsExpression` would swap "12 m" for the default, unsaid."""
    value = plain(parameters.get(name))
    if isinstance(value, QgsProperty):
        value = value.asExpression()
    return "" if value is None else str(value).strip()


class LayerExpression:
    """One parameter's expression, ready to be evaluated on the features of one layer.

    `elsewhere` are the fields of another layer that it is read on too. Here they are NULL.
    """

    def __init__(
        self, name: str, text: str, layer: str, scope: QgsExpressionContext, elsewhere: Any = None
    ) -> None:
        self._name, self._text, self._layer = name, text, layer
        fields = QgsFields(scope.fields())
        if elsewhere is not None:
            fields.extend(elsewhere)
        self._expression = QgsExpression(_as_expression(text, fields))
        if self._expression.hasParserError():
            raise InputError(
                tr("{setting} is {text}, which is neither a value nor an expression: {why}").format(
                    setting=name, text=text, why=self._expression.parserErrorString().strip()
                ),
                tr("Give a value, a field name in double quotes, or text in single quotes."),
            )
        for column in sorted(self._expression.referencedColumns()):
            if column != QgsFeatureRequest.ALL_ATTRIBUTES and fields.lookupField(column) < 0:
                error = missing_field(name, column, layer, fields.names())
                quoting = tr("Text that is no field goes in single quotes.")
                raise InputError(error.problem, f"{error.remedy} {quoting}")
        used = self._expression.referencedColumns()
        self.field = next(iter(used)) if self._expression.isField() else ""
        """The field's name, if the expression is no more than that."""
        self.is_constant = not used and not self._expression.referencedFunctions()
        self._fields = fields if fields.count() > scope.fields().count() else None
        self._expression.prepare(self._widened(scope))

    def _widened(self, scope: QgsExpressionContext) -> QgsExpressionContext:
        if self._fields is None:
            return scope
        wide, feature = QgsExpressionContext(scope), scope.feature()
        own = feature.attributes()
        feature.setFields(self._fields, False)
        feature.setAttributes(own + [None] * (self._fields.count() - len(own)))
        wide.setFields(self._fields)
        wide.setFeature(feature)
        return wide

    def evaluate(self, scope: QgsExpressionContext) -> Any:
        """The value for the feature that `scope` holds."""
        value = self._expression.evaluate(self._widened(scope))
        if self._expression.hasEvalError():
            raise InputError(
                tr("{setting} is {text}, which fails on feature {id} of {layer}: {why}.").format(
                    setting=self._name,
                    text=self._text,
                    id=scope.feature().id(),
                    layer=self._layer,
                    why=self._expression.evalErrorString().rstrip("."),
                ),
                tr("Correct the value or the expression. Arithmetic needs numbers without units."),
            )
        return plain(value)


def _as_expression(text: str, fields: Any) -> str:
    """Restore the quotes that a shell strips: around `mast height`, or around `12,5 m`."""
    expression = QgsExpression(text)
    valid = not expression.hasParserError()
    if valid and not expression.referencedColumns():
        return text
    bare = next(iter(expression.referencedColumns())) if valid and expression.isField() else text
    if fields.lookupField(bare) >= 0:
        return str(QgsExpression.quotedColumnRef(bare))
    return str(QgsExpression.quotedString(bare)) if is_literal(bare) else text


def constant(name: str, parameters: Mapping[str, Any]) -> Any:
    """The value of an expression whose layer was left out; None if there is no expression."""
    text, scope = expression_text(parameters, name), QgsExpressionContext()
    return (
        LayerExpression(name, text, tr("the absent layer"), scope).evaluate(scope) if text else None
    )
