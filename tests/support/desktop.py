"""Starts the real QGIS desktop under Xvfb, in an empty profile, and runs a scenario in it."""

import json
import os
import shutil
import signal
import subprocess
from pathlib import Path

import pytest

from relayplan.scripts.plugin_zip import build_zip

# Nothing may reach for the network, and no dialog may wait for an answer.
_SETTINGS = """
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
httpsfeedqgisorg\\disabled=true
[app]
plugin_installer\\checkOnStart=false
[plugin-manager]
automatically-check-for-updates=false
[fonts]
downloadMissingFonts=false
[qgis]
checkVersion=false
allowVersionCheck=false
askToSaveProjectChanges=false
[UI]
UITheme={theme}
[locale]
overrideFlag=true
userLocale={locale}
"""
_START = """
import runpy
runpy.run_path({driver!r})["start"]({scenario!r}, {package!r}, {folder!r})
"""


def run_desktop(scenario, folder, theme="default", locale="en_US", timeout=600):
    """`scenario` is a file with a generator `scenario(user)`; see desktop_user.py.

    Returns what it noted. Its screenshots are in `folder`.
    """
    program = shutil.which("qgis")
    if not program or not shutil.which("xvfb-run"):
        pytest.skip("needs the QGIS desktop and Xvfb")
    program = shutil.which(f"{program}.bin") or program  # Debian's is a wrapper
    settings = folder / "profiles/default/QGIS"
    settings.mkdir(parents=True)
    for version in (3, 4):
        (settings / f"QGIS{version}.ini").write_text(_SETTINGS.format(theme=theme, locale=locale))
    driver = str(Path(__file__).with_name("desktop_user.py"))
    package = str(build_zip(folder))
    start = folder / "start.py"
    start.write_text(
        _START.format(driver=driver, scenario=str(scenario), package=package, folder=str(folder))
    )
    command = ["xvfb-run", "-a", "-s", "-screen 0 1440x960x24 -dpi 96", program]
    command += ["--noversioncheck", "--nologo", "--profiles-path", folder, "--code", start]
    status = _run(command, folder, Path(program).parent, timeout)
    notes = folder / "notes.json"
    log = (folder / "desktop.log").read_text(errors="replace")
    assert status == 0 and notes.exists(), f"QGIS ended with {status}:\n{log[:3000]}"
    noted = json.loads(notes.read_text())
    assert not noted["failures"], "\n".join(noted["failures"])
    return noted


def _run(command, folder, programs, timeout):
    headless = ("QGIS_CUSTOM_CONFIG_PATH", "QGIS_PLUGINPATH", "QT_QPA")
    environment = {k: v for k, v in os.environ.items() if not k.startswith(headless)}
    # QGIS's embedded Python looks for its library beside the first python3 on PATH.
    environment.update(HOME=str(folder), PATH=f"{programs}{os.pathsep}{os.environ['PATH']}")
    environment["RELAYPLAN_LOCAL_ONLY"] = "1"
    with (folder / "desktop.log").open("w") as log:
        process = subprocess.Popen(
            command, cwd=folder, env=environment, stdout=log, stderr=log, start_new_session=True
        )
        try:
            return process.wait(timeout)
        except subprocess.TimeoutExpired:
            os.killpg(process.pid, signal.SIGTERM)
            return "a timeout"
