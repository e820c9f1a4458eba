"""The colours of a coverage map. Light, since QGIS's style shares them."""

from __future__ import annotations

from ...support.translation import tr

# Each is darker than the one before, so that the map reads in grey and with any colour vision.
RAMP = ("#fde98c", "#8fd0a8", "#3a9ab2", "#26458c")
GAP = "#d55e00"


def server_classes() -> list[tuple[float, str, str]]:
    """The most servers of each class above none, its colour and its label."""
    labels = (
        tr("Heard by 1 node"),
        tr("Heard by 2"),
        tr("Heard by 3 or 4"),
        tr("Heard by 5 or more"),
    )
    return list(zip((1, 2, 4, float("inf")), RAMP, labels))
