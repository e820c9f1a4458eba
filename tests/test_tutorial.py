"""Runs the commands of the guide and of the page on installing."""

import re
import subprocess

from relayplan.tests.support.layers import rows_of
from relayplan.tests.support.shared import ROOT


def commands(page):
    return re.findall(r"```sh\n(.*?)```", (ROOT / "docs" / page).read_text(encoding="utf-8"), re.S)


def run_in(folder, command):
    script = f'qgis_process() {{ "$0" "$@"; }}\n{command}'
    arguments = ["bash", "-ec", script, ROOT / "scripts/qgis-process"]
    done = subprocess.run(arguments, cwd=folder, capture_output=True, text=True, timeout=600)
    assert done.returncode == 0, done.stderr
    return done.stdout


def test_the_guides_commands_pin_ban_and_audit(qgis_app, tmp_path):
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    for command in commands("guide/scripting.md"):
        run_in(tmp_path, command)
    names = [each["name"] for each in rows_of(f"{tmp_path}/plan.gpkg|layername=relays")]
    assert "Lamp 200" in names and not any(name.startswith("Signal") for name in names)
    assert rows_of(tmp_path / "relays.gpkg")
    assert (tmp_path / "plan.html").exists() and (tmp_path / "audit.html").exists()


def test_the_zip_has_the_name_that_the_page_gives(tmp_path):
    (command,) = commands("install.md")
    built = run_in(ROOT, f"{command.strip()} '{tmp_path}'").strip().removeprefix(str(tmp_path))
    assert f"`dist{built}`" in (ROOT / "docs/install.md").read_text(encoding="utf-8")
