"""A bundled model as the toolbox shows it."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingModelAlgorithm

from ...core.support.translation import tr
from ..parameters.help import help_page
from .assembly import assemble
from .recipes import Recipe, recipes


class BundledModel(QgsProcessingModelAlgorithm):
    """A plain model's id is its title; this one's is the same in every language."""

    def __init__(self, recipe: Recipe) -> None:
        super().__init__()
        self._recipe = recipe
        assemble(self, recipe)

    def editable_copy(self) -> Any:
        model = QgsProcessingModelAlgorithm()
        assemble(model, self._recipe)
        return model

    def createInstance(self) -> BundledModel:
        return BundledModel(self._recipe)

    def name(self) -> str:
        return self._recipe.id

    def displayName(self) -> str:
        return self._recipe.title

    def group(self) -> str:
        return tr("Models")

    def groupId(self) -> str:
        return "models"

    def tags(self) -> list[str]:
        return [word.strip() for word in tr("model,workflow,relay,sensor,network").split(",")]

    def shortDescription(self) -> str:
        return self._recipe.about

    def shortHelpString(self) -> str:
        return help_page(self._recipe.about, self.parameterDefinitions())


def bundled_models() -> list[BundledModel]:
    return [BundledModel(recipe) for recipe in recipes()]
