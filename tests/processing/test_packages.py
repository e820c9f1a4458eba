import os
import subprocess
import sys

import pytest
from qgis.core import QgsProcessingException

from relayplan.processing.running import packages
from relayplan.tests.support.layers import saved
from relayplan.tests.support.running import command, run
from relayplan.tests.support.town import network_layers


def test_with_only_numpy_the_plugin_loads_and_says_what_to_install(qgis_app, tmp_path):
    for package in [*packages.TITLES, "rasterio"]:
        (tmp_path / f"{package}.py").write_text(f"raise ModuleNotFoundError(name={package!r})")
    tables = {
        key: saved(layer, tmp_path / f"{key}.gpkg") for key, layer in network_layers().items()
    }
    done = subprocess.run(
        command("placerelays", **tables),
        env={**os.environ, "PYTHONPATH": str(tmp_path)},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 1
    assert "lacks: SciPy, Shapely, pyproj, pandas, GeoPandas." in done.stderr
    assert "Traceback" not in done.stderr + done.stdout


def test_only_the_missing_package_is_named(qgis_app, monkeypatch):
    monkeypatch.setitem(sys.modules, "geopandas", None)
    with pytest.raises(QgsProcessingException, match=r"lacks: GeoPandas\. "):
        run("placerelays", **network_layers())


@pytest.mark.parametrize(
    ("system", "program", "words"),
    [
        ("Windows", None, "python3-scipy python3-geopandas under Advanced Install"),
        ("Darwin", None, "QGIS 3.44 or later for macOS"),
        ("Linux", "apt-get", "sudo apt-get install python3-scipy python3-geopandas"),
        ("Linux", "pacman", "sudo pacman -S python-scipy python-geopandas"),
        ("FreeBSD", None, "Install scipy geopandas with the package manager"),
    ],
)
def test_each_system_gets_its_own_advice(monkeypatch, system, program, words):
    monkeypatch.setattr(packages.shutil, "which", lambda name: name == program)
    assert words in packages.how_to_install(["scipy", "geopandas"], system)
