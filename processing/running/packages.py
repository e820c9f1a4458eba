"""Says which Python packages are missing, and how to install them on this system."""

from __future__ import annotations

import importlib
import platform
import shutil
from collections.abc import Iterable

from ...core.support.errors import MissingPackageError
from ...core.support.translation import tr

TITLES = {
    "scipy": "SciPy",
    "shapely": "Shapely",
    "pyproj": "pyproj",
    "pandas": "pandas",
    "geopandas": "GeoPandas",
    "networkx": "NetworkX",
    "matplotlib": "Matplotlib",
}

# A package manager's program, its command, and the prefix of its Python packages.
_LINUX_MANAGERS = (
    ("apt-get", "sudo apt-get install", "python3-"),
    ("dnf", "sudo dnf install", "python3-"),
    ("zypper", "sudo zypper install", "python3-"),
    ("pacman", "sudo pacman -S", "python-"),
)


def require_packages(packages: Iterable[str]) -> None:
    """Raise one error that names each of these packages that cannot be imported."""
    missing = [package for package in packages if not _imports(package)]
    if missing:
        raise MissingPackageError(
            tr("RelayPlan needs Python packages that this QGIS lacks: {names}.").format(
                names=", ".join(TITLES[package] for package in missing)
            ),
            how_to_install(missing, platform.system()),
        )


def how_to_install(packages: list[str], system: str) -> str:
    """`system` is a name that `platform.system` returns."""

    def named(prefix: str) -> str:
        return " ".join(prefix + package for package in packages)

    if system == "Windows":
        return tr(
            "Install QGIS 3.40 or later from qgis.org, which includes them, or choose {packages} "
            "under Advanced Install in OSGeo4W Setup. Then restart QGIS."
        ).format(packages=named("python3-"))
    if system == "Darwin":
        return tr("Install QGIS 3.44 or later for macOS from qgis.org, which includes them.")
    for program, command, prefix in _LINUX_MANAGERS:
        if shutil.which(program):
            return tr("Run this in a terminal, then restart QGIS: {command}").format(
                command=f"{command} {named(prefix)}"
            )
    return tr(
        "Install {packages} with the package manager that installed QGIS, then restart QGIS."
    ).format(packages=named(""))


def _imports(package: str) -> bool:
    try:
        importlib.import_module(package)
    except ImportError:
        return False
    return True
