"""The desktop's way to RelayPlan's Processing algorithms."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingUtils, QgsProject


def algorithm_named(name: str) -> Any:
    """An instance of the caller's own, which outlives a refresh of the toolbox."""
    return QgsApplication.processingRegistry().createAlgorithmById(f"relayplan:{name}")


def project_context() -> Any:
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    context.setExpressionContext(QgsProject.instance().createExpressionContext())
    return context


def taken_by(algorithm: Any, parameters: Mapping[str, Any]) -> dict[str, Any]:
    return {name: it for name, it in parameters.items() if algorithm.parameterDefinition(name)}


def open_algorithm(name: str, parameters: Mapping[str, Any]) -> dict[str, Any]:
    """Show its dialog, filled in with those of the parameters that are its inputs.

    Returns its results once that is closed, with a layer for each that is one.
    """
    # The panel must work even where QGIS's own Processing plugin is switched off.
    import processing

    algorithm = algorithm_named(name)
    outputs = {each.name() for each in algorithm.destinationParameterDefinitions()}
    given = {key: it for key, it in taken_by(algorithm, parameters).items() if key not in outputs}
    results, context = processing.execAlgorithmDialog(algorithm.id(), given), project_context()
    layers = {
        output: QgsProcessingUtils.mapLayerFromString(location, context, False)
        for output, location in results.items()
        if isinstance(location, str)
    }
    return {**results, **{output: it for output, it in layers.items() if it is not None}}
