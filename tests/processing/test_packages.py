import os
import re
import subprocess
import sys

import pytest
from qgis.core import QgsProcessingException

from relayplan.core import RelayPlanError
from relayplan.processing.running import packages
from relayplan.tests.support.layers import saved
from relayplan.tests.support.running import command, run
from relayplan.tests.support.shared import ROOT
from relayplan.tests.support.town import network_layers


def test_with_only_numpy_the_plugin_loads_and_says_what_to_install(qgis_app, tmp_path):
    for package in {*packages.TITLES, "rasterio"} - {"numpy"}:
        (tmp_path / f"{package}.py").write_text(f"raise ModuleNotFoundError(name={package!r})")
    tables = {
        key: saved(layer, tmp_path / f"{key}.gpkg") for key, layer in network_layers().items()
    }
    search = filter(None, [str(tmp_path), os.getenv("PYTHONPATH")])
    done = subprocess.run(
        command("placerelays", **tables),
        env={
            **os.environ,
            "PYTHONPATH": os.pathsep.join(search),
        },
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


def test_a_package_that_is_too_old_is_named_with_both_versions(qgis_app, monkeypatch):
    monkeypatch.setattr("scipy.__version__", "1.8.0")
    with pytest.raises(
        QgsProcessingException, match=r"SciPy 1\.10 or later, not 1\.8\.0"
    ) as caught:
        run("placerelays", **network_layers())
    assert "apt-get" not in str(caught.value)


@pytest.mark.parametrize("version", ["1.10.0rc1", "1.18.1", "2.0.dev0+g12", "0+unknown"])
def test_newer_and_unknown_versions_pass(monkeypatch, version):
    monkeypatch.setattr("scipy.__version__", version)
    packages.require_packages(["scipy"])


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("raise ValueError('dtype size changed')", "installed, but does not load: dtype size"),
        ("import no_such_package", "GeoPandas is installed, but does not load: No module"),
        ("raise ModuleNotFoundError(name='pandas')", "lacks: pandas. "),
    ],
)
def test_a_package_that_does_not_load_is_not_called_missing(tmp_path, monkeypatch, source, words):
    (tmp_path / "geopandas.py").write_text(source)
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, "geopandas", raising=False)
    with pytest.raises(RelayPlanError, match=words):
        packages.require_packages(["geopandas"])


def test_the_wheel_and_the_manual_ask_for_the_same_versions():
    wheel, page = (
        (ROOT / name).read_text("utf-8") for name in ("pyproject.toml", "docs/install.md")
    )
    for title, oldest in packages.OLDEST.items():
        assert f'"{title.lower()}>={oldest}"' in wheel
        assert re.search(rf"{title}\s{oldest}\b", page)


@pytest.mark.parametrize(
    ("system", "program", "words"),
    [
        ("Windows", None, "python3-scipy python3-geopandas under Advanced Install"),
        ("Darwin", None, "3.44.4 and 3.44.6 lack pandas"),
        ("conda", "apt-get", '-c conda-forge "scipy>=1.10" "geopandas>=0.12"'),
        ("Linux", "apt-get", "sudo apt-get install python3-scipy python3-geopandas"),
        ("Linux", "pacman", "sudo pacman -S python-scipy python-geopandas"),
        ("FreeBSD", None, "Install scipy geopandas with the package manager"),
    ],
)
def test_each_system_gets_its_own_advice(monkeypatch, system, program, words):
    monkeypatch.setattr(packages.shutil, "which", lambda name: name == program)
    assert words in packages.how_to_install(["scipy", "geopandas"], system)
