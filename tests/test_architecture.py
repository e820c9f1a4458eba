"""The rules of docs/architecture.md."""

import ast
import importlib.util

import networkx as nx
import pytest

from relayplan.tests.support.shared import ROOT

SOURCES = [
    *ROOT.glob("*.py"),
    *(path for top in ("core", "processing", "ui", "i18n") for path in ROOT.glob(f"{top}/**/*.py")),
]
ORDER = {
    "relayplan": "core processing ui",
    "relayplan.core": (
        "support reading network site sitedata paths radio survey technology placement analysis "
        "report"
    ),
    "relayplan.core.placement": "routing search proof solver chance whole study",
}


def module_name(path):
    parts = ("relayplan", *path.relative_to(ROOT).with_suffix("").parts)
    return ".".join(part for part in parts if part != "__init__")


def imports_of(path):
    package = ".".join(("relayplan", *path.relative_to(ROOT).parent.parts))
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = importlib.util.resolve_name("." * node.level + (node.module or ""), package)
            for alias in node.names:
                yield f"{base}.{alias.name}" if f"{base}.{alias.name}" in MODULES else base


MODULES = {module_name(path): path for path in SOURCES}
IMPORTS = nx.DiGraph((name, used) for name, path in MODULES.items() for used in imports_of(path))


def used_by(prefix):
    return {used for name, used in IMPORTS.edges if name.startswith(prefix)}


def test_the_core_knows_nothing_of_qgis_or_the_plugin():
    outside = ("qgis", "PyQt", "osgeo", "processing", "relayplan.processing", "relayplan.ui")
    assert "scipy.optimize" in used_by("relayplan.core")
    assert not [used for used in used_by("relayplan.core") if used.startswith(outside)]


def test_there_is_no_import_cycle():
    assert not [sorted(ring) for ring in nx.strongly_connected_components(IMPORTS) if len(ring) > 1]


@pytest.mark.parametrize("parent", ORDER)
def test_a_folder_imports_only_those_before_it(parent):
    order = ORDER[parent].split()
    folders = (ROOT / parent.removeprefix("relayplan").strip(".").replace(".", "/")).iterdir()
    packages = {each.name for each in folders if (each / "__init__.py").exists()}
    assert packages - {"examples", "i18n"} <= set(order), "give the new folder its place"
    for at, folder in enumerate(order):
        later = tuple(f"{parent}.{name}." for name in order[at + 1 :])
        used = used_by(f"{parent}.{folder}.")
        assert not [name for name in used if f"{name}.".startswith(later)], folder


def test_placement_knows_graphs_not_geometry():
    others = [f"relayplan.core.{name}" for name in ["site", "paths", "radio", "network.frame"]]
    used = used_by("relayplan.core.placement")
    assert not [name for name in used if name.startswith((*others, "shapely", "pyproj"))]


def test_the_check_and_the_audit_share_no_search_with_the_methods():
    values = {f"relayplan.core.placement.{name}" for name in ("design", "plan")}
    for checker in ("relayplan.core.placement.check", "relayplan.core.analysis.audit"):
        assert {used for used in used_by(checker) if ".placement." in used} <= values
