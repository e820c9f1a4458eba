"""The desktop's way to RelayPlan's Processing algorithms."""

from __future__ import annotations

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


def open_algorithm(name: str, parameters: dict[str, Any]) -> dict[str, Any]:
    """Show its dialog. Returns, once that is closed, each output's layer, or else its file."""
    # The panel must work even where QGIS's own Processing plugin is switched off.
    import processing

    results = processing.execAlgorithmDialog(f"relayplan:{name}", parameters)
    context = project_context()
    return {
        output: QgsProcessingUtils.mapLayerFromString(location, context, False) or location
        for output, location in results.items()
        if isinstance(location, str)
    }
