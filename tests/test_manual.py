"""The manual's snippets and commands run, and its links lead somewhere."""

import re
import subprocess

import pytest

from relayplan import core
from relayplan.tests.support.shared import ROOT

PAGES = [ROOT / "README.md", ROOT / "examples/README.md", *sorted(ROOT.glob("docs/**/*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", (ROOT / page).read_text("utf-8"), re.M | re.S)


def test_the_readme_example_needs_no_file(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    exec(blocks("README.md", "python")[0], {})
    assert re.match(r"[1-9] relays; proven optimal: True", capsys.readouterr().out)


def test_the_readme_command_plans_helsinki(tmp_path):
    for folder in ("scripts", "examples"):
        (tmp_path / folder).symlink_to(ROOT / folder)
    (command,) = [block for block in blocks("README.md", "sh") if "qgis-process" in block]
    done = subprocess.run(["bash", "-c", command], cwd=tmp_path, capture_output=True, text=True)
    assert re.search(r"^RELAY_COUNT:\s+9$", done.stdout, re.M), done.stderr
    assert (tmp_path / "plan.gpkg").exists()
    assert (tmp_path / "plan.html").exists()


def test_the_python_page_runs(monkeypatch):
    monkeypatch.chdir(ROOT)
    names = {}
    for block in blocks("docs/reference/python.md", "python"):
        exec(block, names)
    assert len(names["relays"]) == 9


@pytest.mark.parametrize("name", core.__all__)
def test_each_public_name_exists_and_is_documented(name):
    assert getattr(core, name).__name__ == name
    assert f"`{name}`" in (ROOT / "docs/reference/python.md").read_text("utf-8")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_to_files_and_headings(page):
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]
