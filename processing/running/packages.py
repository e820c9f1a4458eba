"""Says which Python packages are missing, too old or broken, and what to do on this system."""

from __future__ import annotations

import importlib
import platform
import re
import shutil
import sys
from collections.abc import Iterable
from pathlib import Path

from ...core.support.errors import MissingPackageError
from ...core.support.translation import tr

# The oldest versions that RelayPlan is tested with.
OLDEST = {
    "NumPy": "1.24",
    "SciPy": "1.10",
    "Shapely": "1.8",
    "pyproj": "3.4",
    "pandas": "1.5",
    "GeoPandas": "0.12",
    "NetworkX": "2.8",
    "Matplotlib": "3.6",
}
TITLES = {title.lower(): title for title in OLDEST}

# A package manager's program, its command, and the prefix of its Python packages.
_LINUX_MANAGERS = (
    ("apt-get", "sudo apt-get install", "python3-"),
    ("dnf", "sudo dnf install", "python3-"),
    ("zypper", "sudo zypper install", "python3-"),
    ("pacman", "sudo pacman -S", "python-"),
)


def require_packages(packages: Iterable[str]) -> None:
    """Raise one error that names each of these packages that is too old, or else is missing."""
    missing, old, broken = [], {}, {}
    for package in packages:
        try:
            version = str(getattr(importlib.import_module(package), "__version__", ""))
        # One that was built for another NumPy raises all sorts.
        except Exception as error:
            if isinstance(error, ModuleNotFoundError) and error.name in TITLES:
                missing.append(error.name)
            else:
                broken[package] = error
        else:
            if () < _release(version) < _release(OLDEST[TITLES[package]]):
                old[package] = version
    # Installing what is missing is no help on a system whose packages are too old.
    if old:
        raise _too_old(old)
    if missing:
        missing = list(dict.fromkeys(missing))
        raise MissingPackageError(
            tr("RelayPlan needs Python packages that this QGIS lacks: {names}.").format(
                names=", ".join(TITLES[package] for package in missing)
            ),
            how_to_install(missing, _system()),
        )
    for package, cause in broken.items():
        raise MissingPackageError(
            tr("{name} is installed, but does not load: {cause}").format(
                name=TITLES[package], cause=" ".join(str(cause).split())
            ),
            tr("Remove any package that pip has added to QGIS's Python, or reinstall QGIS."),
        )


def how_to_install(packages: list[str], system: str, *, newer: bool = False) -> str:
    """`system` is "conda", or a name that `platform.system` returns."""

    def named(prefix: str) -> str:
        return " ".join(prefix + package for package in packages)

    run = tr("Run this in a terminal, then restart QGIS: {command}")
    if system == "conda":
        wanted = " ".join(f'"{package}>={OLDEST[TITLES[package]]}"' for package in packages)
        return run.format(command=f'conda install -p "{sys.prefix}" -c conda-forge {wanted}')
    if system == "Windows":
        return tr(
            "Install the newest QGIS from qgis.org, which includes them, or choose the newest "
            "{packages} under Advanced Install in OSGeo4W Setup. Then restart QGIS."
        ).format(packages=named("python3-"))
    if system == "Darwin":
        return tr(
            "Install the newest QGIS for macOS from qgis.org, or QGIS with these packages from "
            "conda-forge. The installers of 3.44.4 and 3.44.6 lack pandas and GeoPandas."
        )
    if newer:
        return tr(
            "Upgrade the system, to Debian 12 or Ubuntu 24.04 for example, or install QGIS with "
            "these packages from conda-forge."
        )
    for program, command, prefix in _LINUX_MANAGERS:
        if shutil.which(program):
            return run.format(command=f"{command} {named(prefix)}")
    return tr(
        "Install {packages} with the package manager that installed QGIS, then restart QGIS."
    ).format(packages=named(""))


def _too_old(versions: dict[str, str]) -> MissingPackageError:
    each = tr("{name} {oldest} or later, not {found}")
    names = "; ".join(
        each.format(name=TITLES[package], oldest=OLDEST[TITLES[package]], found=found)
        for package, found in versions.items()
    )
    return MissingPackageError(
        tr("RelayPlan needs newer Python packages than this QGIS has: {names}.").format(
            names=names
        ),
        how_to_install(list(versions), _system(), newer=True),
    )


def _release(version: str) -> tuple[int, ...]:
    """Empty for a build that does not know its version, such as '0+unknown'."""
    found = re.match(r"(\d+)\.(\d+)", version)
    return tuple(map(int, found.groups())) if found else ()


def _system() -> str:
    return "conda" if Path(sys.prefix, "conda-meta").is_dir() else platform.system()
