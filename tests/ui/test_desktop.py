"""The zip, installed into an empty profile of the real desktop."""

import json
from pathlib import Path

from relayplan.tests.support.desktop import run_desktop
from relayplan.tests.support.open_data import OpenData


def test_a_new_user_gets_from_the_zip_to_a_plan_and_leaves_nothing_behind(tmp_path):
    noted = run_desktop(Path(__file__).with_name("first_ten_minutes.py"), tmp_path)
    assert noted["done"][-1] == "unloads_and_reloads"
    assert noted["beats"] > 10, "the window went on handling events while the plan was made"


def test_from_an_empty_project_to_the_installers_phone_in_15_actions(tmp_path):
    with OpenData.around(8.5, 47.5) as server:
        (tmp_path / "urls.json").write_text(json.dumps(server.urls))
        noted = run_desktop(Path(__file__).with_name("from_nothing.py"), tmp_path)
    assert noted["actions"] <= 15 and noted["done"]
    assert sum("interpreter" in each.path for each in server.requests) == 1
