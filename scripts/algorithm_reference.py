"""Writes the manual's page on the algorithms from their definitions; run by scripts/reference."""

import re
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingParameterDefinition

from relayplan.processing.parameters.help import default_text, is_optional
from relayplan.processing.provider import RelayPlanProvider
from relayplan.processing.running.algorithm import RelayPlanAlgorithm

PAGE = Path(__file__).resolve().parent.parent / "docs/reference/algorithms.md"
INTRODUCTION = """\
# Algorithm reference

<!-- scripts/reference writes this page from the algorithms' definitions. -->

Each algorithm is in the Processing toolbox under RelayPlan, and runs from Python as
`processing.run("relayplan:ID", {...})` and from a shell as
`qgis_process run relayplan:ID --NAME=VALUE`, where a choice is given by its number. Lengths are
metres on the ground, and heights metres above the ground. Parameters marked * are under Advanced.
Every layer and file output is optional; [Results](results.md) describes their fields.
"""
KINDS = {
    "source": "layer",
    "raster": "raster",
    "enum": "choice",
    "distance": "number",
    "sink": "layer",
    "rasterDestination": "raster",
    "string": "text",
    "fileDestination": "file",
    "outputNumber": "number",
    "outputBoolean": "true or false",
    "outputString": "text",
}


def reference(provider):
    algorithms = [each.create() for each in provider.algorithms()]
    ours = [each for each in algorithms if isinstance(each, RelayPlanAlgorithm)]
    ours.sort(key=lambda each: (each.ID != "plan", each.groupId(), each.ID))
    index = [(f"[`{each.ID}`](#{each.ID})", each.group(), each.shortDescription()) for each in ours]
    parts = [INTRODUCTION, _table(("id", "group", "job"), index), *map(_section, ours)]
    return "\n".join(parts)


def _section(algorithm):
    definitions = algorithm.parameterDefinitions()
    inputs = [_input_row(each) for each in definitions if not each.isDestination()]
    outputs = []
    for output in algorithm.outputDefinitions():
        described = algorithm.parameterDefinition(output.name())
        if described is None or not described.isDestination():
            outputs.append((f"`{output.name()}`", _kind(output), f"{output.description()}."))
        else:
            outputs.append((f"`{output.name()}`", _kind(described), _meaning(described)))
    return "\n".join(
        [
            f"## {algorithm.ID}\n\n**{algorithm.displayName()}.** {algorithm.about()}\n",
            _table(("parameter", "kind", "default", "meaning"), inputs),
            _table(("output", "kind", "meaning"), outputs),
        ]
    )


def _input_row(definition):
    advanced = definition.flags() & QgsProcessingParameterDefinition.Flag.FlagAdvanced
    meaning, default = _meaning(definition), default_text(definition)
    if definition.type() == "enum":
        default = default.partition(" ")[0]
        meaning += "".join(f"<br>{n}: {option}" for n, option in enumerate(definition.options()))
    absent = "optional" if is_optional(definition) else "required"
    name = f"`{definition.name()}`" + (" \\*" if advanced else "")
    return name, _kind(definition), f"`{default}`" if default else absent, meaning


def _kind(definition):
    return KINDS.get(definition.type(), definition.type())


def _meaning(definition):
    text = f"{definition.description()}. {definition.help()}".strip()
    return re.sub(r"([*<|])", r"\\\1", text)


def _table(header, rows):
    lines = [header, ["---"] * len(header), *rows]
    return "".join(f"| {' | '.join(line)} |\n" for line in lines)


def main():
    application = QgsApplication([], False)
    application.initQgis()
    provider = RelayPlanProvider()
    application.processingRegistry().addProvider(provider)
    PAGE.write_text(reference(provider), encoding="utf-8")
    application.exitQgis()


if __name__ == "__main__":
    main()
