"""Plans a bundled example, and leaves a GeoPackage, a report, a QGIS project and a picture."""

import argparse
import json
import subprocess
import sys
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsProject,
    QgsRasterLayer,
    QgsReferencedRectangle,
    QgsVectorLayer,
)

from relayplan.examples.catalogue import examples
from relayplan.scripts.map_picture import save_picture
from relayplan.ui.project.input_styles import style_input

# From the top of the map down: the table, its title, and whether it is shown at first.
RESULTS = (
    ("sensor_status", "Sensors", True),
    ("relays", "Relays", True),
    ("nodes", "Nodes", True),
    ("links", "Links", True),
    ("routes", "Routes", False),
    ("feasible_links", "Feasible links", False),
)


def plan(example, geopackage, report, confidence):
    parameters = {**example.plan_parameters, "GEOPACKAGE": geopackage, "REPORT": report}
    if confidence is not None:
        parameters["CONFIDENCE"] = confidence
    settings = [f"--{name}={value}" for name, value in parameters.items()]
    command = [Path(__file__).with_name("qgis-process"), "run", "relayplan:plan", "--json"]
    done = subprocess.run([*command, *settings], capture_output=True, text=True)
    if done.returncode:
        sys.exit(done.stderr or done.stdout)
    return json.loads(done.stdout)["results"]


def build_project(example, geopackage):
    project = QgsProject.instance()
    project.setTitle(example.title)
    root = project.layerTreeRoot()
    results, site = root.addGroup("Plan"), root.addGroup("Site")

    def add(group, layer, shown):
        project.addMapLayer(layer, False)
        group.addLayer(layer).setItemVisibilityChecked(shown)

    for table, title, shown in RESULTS:
        add(results, QgsVectorLayer(f"{geopackage}|layername={table}", title), shown)
    for name, (title, source) in {**example.layers, **example.backdrop}.items():
        layer = (QgsRasterLayer if name == "TERRAIN" else QgsVectorLayer)(source, title)
        style_input(layer, name)
        # The results show the points again.
        add(site, layer, name not in ("BASES", "SENSORS", "CANDIDATES"))
    (nodes,) = project.mapLayersByName("Nodes")
    project.setCrs(nodes.crs())
    view = nodes.extent().buffered(0.03 * nodes.extent().width())
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(view, nodes.crs()))
    return project


def main():
    bundled = {example.id: example for example in examples()}
    parser = argparse.ArgumentParser(prog="scripts/demo", description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, default=Path("demo-output"))
    parser.add_argument("--example", choices=bundled, default="helsinki")
    parser.add_argument("--confidence", type=float, help="0 plans on the predicted links alone")
    arguments = parser.parse_args()
    example, folder = bundled[arguments.example], arguments.folder.resolve()
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        sys.exit(f"The folder {folder} cannot be made: {error.strerror}. Name another.")
    files = {kind: folder / f"{example.id}.{kind}" for kind in ("gpkg", "html", "qgz", "png")}

    print(f"Planning: {example.title}", flush=True)
    results = plan(example, files["gpkg"], files["html"], arguments.confidence)

    application = QgsApplication([], True)
    application.initQgis()
    project = build_project(example, files["gpkg"])
    if not project.write(str(files["qgz"])):
        sys.exit(f"{files['qgz']} cannot be written: {project.error()}")
    save_picture(project, results["VERDICT"], example.credit, files["png"])
    project.clear()
    application.exitQgis()
    titles = {"png": "Map", "html": "Report", "qgz": "Project", "gpkg": "Layers"}
    places = [f"{title + ':':9}{files[kind]}" for kind, title in titles.items()]
    print("\n".join(["", results["VERDICT"], "", *places]))


if __name__ == "__main__":
    main()
