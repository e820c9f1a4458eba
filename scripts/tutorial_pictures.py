"""Follows the tutorial in the desktop and saves its pictures; run by scripts/screenshots."""

import tempfile
from pathlib import Path

from PIL import Image
from qgis.PyQt.QtWidgets import QDockWidget, QToolBar

IMAGES = Path(__file__).resolve().parent.parent / "docs" / "images"


def scenario(user):
    user.install()
    user.window.findChild(QDockWidget, "Browser").hide()
    for toolbar in user.window.findChildren(QToolBar):
        if toolbar.parent() is user.window and toolbar is not user.iface.pluginToolBar():
            toolbar.setVisible(toolbar is user.iface.fileToolBar())
    user.window.resize(1180, 860)
    yield from user.rest()
    yield from user.open_example(0)
    yield from picture(user, "setup")

    user.field("MAX_HOPS").setValue(6)
    yield from user.plan()
    yield from picture(user, "result")

    user.take_tool("failure")
    user.click_map(user.result("RELAYS"), user.greatest("RELAYS", "load"))
    yield from picture(user, "failure")

    yield from user.open_example(1)
    yield from user.plan()
    link = user.greatest("LINKS", "length")
    user.take_tool("profile")
    for node in user.features("NODES"):
        if node["node"] in (link["from_node"], link["to_node"]):
            user.click_map(user.result("NODES"), node)
    yield from picture(user, "profile")


def picture(user, name):
    yield from user.rest()
    user.iface.messageBar().clearWidgets()
    yield from user.rest()
    user.photograph(f"tutorial-{name}")


if __name__ == "__main__":
    from ..tests.support.desktop import run_desktop

    with tempfile.TemporaryDirectory() as folder:
        run_desktop(Path(__file__).resolve(), Path(folder))
        for path in Path(folder).glob("*.png"):
            colours = Image.open(path).convert("RGB").quantize(256, Image.Quantize.FASTOCTREE)
            colours.save(IMAGES / path.name, optimize=True)
