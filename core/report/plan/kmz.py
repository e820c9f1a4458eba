"""A plan for Google Earth and for map apps on the installer's phone. It needs no network."""

from __future__ import annotations

import io
import math
import re
import zipfile
from collections import defaultdict
from collections.abc import Iterable, Sequence
from html import escape
from typing import NamedTuple

import numpy as np

from ...network.nodes import Nodes, Role
from ...network.worlds import WEAK
from ...placement.plan import Plan, Status
from ...radio.model import LinkModel
from ...support.errors import InputError
from ...support.translation import tr
from ...support.wording import listing, number, percent
from ..charts import BLUE, GREEN, GREY, ORANGE, RED, new_figure
from ..node_tables import status_labels
from .installation import Installation, degrees_of
from .steps import level_note
from .verdict import plan_verdict

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
# Google Earth's own balloon would show a name as HTML.
_BALLOON = "<BalloonStyle><text>$[description]</text></BalloonStyle>"


class _Look(NamedTuple):
    """Organic Maps and its kin draw no icons, but take a colour from such a `name`."""

    name: str
    colour: str
    marker: str = ""
    size: float = 1
    labelled: bool = True


_BASE = _Look("placemark-yellow", "#f0e442", "*", 1.5)
_RELAY = _Look("placemark-orange", ORANGE, "^", 1.2)
_INSTALLED = _Look("placemark-gray", GREY, "^")
_SENSOR = _Look("placemark-green", GREEN, "o", 0.7, labelled=False)
_UNSERVED = _Look("placemark-red", RED, "X")
_LINK, _WEAK_LINK = _Look("link", BLUE, size=2.5), _Look("weak-link", RED, size=3.5)


def require_places(nodes: Nodes) -> None:
    if not np.isfinite(degrees_of(nodes)).any():
        raise InputError(
            tr("KMZ needs longitude and latitude, but the nodes have no positions or no CRS."),
            tr("Give the layers a CRS, or leave KMZ out."),
        )


def plan_kmz(
    plan: Plan,
    model: LinkModel | None = None,
    *,
    warnings: Iterable[str] = (),
    credits: Iterable[str] = (),
) -> bytes:
    """The content of a .kmz file. `model` adds what the levels mean."""
    require_places(plan.network.nodes)
    work = Installation.of(plan, model)
    about = [*plan_verdict(plan, warnings), tr("Bearings are from true north."), level_note(work)]
    unplaced = plan.built & np.isnan(work.degrees[:, 0])
    if unplaced.any():
        text = tr("Not shown, as they have no position: {names}.")
        about.append(text.format(names=listing(work.nodes.name[unplaced], 50)))
    folders = {**_node_folders(work), **_link_folders(work)}
    folders = {key: marks for key, marks in folders.items() if marks}
    looks = list(dict.fromkeys(look for _, look in folders))
    document = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<kml xmlns="http://www.opengis.net/kml/2.2"><Document>',
        _element("name", tr("Relay plan")) + "<open>1</open>" + _description([*about, *credits]),
        *map(_style, looks),
        *(
            "\n".join([f"<Folder>{_element('name', title)}", *marks, "</Folder>"])
            for (title, _), marks in folders.items()
        ),
        "</Document></kml>\n",
    ]
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("doc.kml", "\n".join(document))
        for look in looks:
            if look.marker:
                archive.writestr(f"files/{look.name}.png", _icon(look))
    return packed.getvalue()


def _node_folders(work: Installation) -> dict[tuple[str, _Look], list[str]]:
    plan, nodes = work.plan, work.nodes
    homes = {
        Role.BASE: (tr("Base stations"), _BASE),
        Role.BASE_SITE: (tr("New base stations"), _BASE),
        Role.CANDIDATE: (tr("New relays"), _RELAY),
        Role.INSTALLED: (tr("Installed relays"), _INSTALLED),
        Role.SENSOR: (tr("Sensors"), _SENSOR),
    }
    unserved = tr("Unserved sensors"), _UNSERVED
    folders: dict[tuple[str, _Look], list[str]] = {key: [] for key in [*homes.values(), unserved]}
    neighbours = defaultdict(list)
    for at, ends in enumerate(work.ends.tolist()):
        for side in (0, 1):
            neighbours[ends[side]].append(_neighbour(work, at, side))
    for row in [*work.order.tolist(), *np.flatnonzero(plan.built & (work.step == 0)).tolist()]:
        if np.isfinite(work.degrees[row]).all():
            is_fine = plan.status.get(row, Status.OK) is Status.OK
            home = homes[Role(nodes.role[row])] if is_fine else unserved
            point = f"<Point>{_coordinates(work, [row])}</Point>"
            lines = [*_about_node(work, row), *neighbours[row]]
            folders[home].append(_placemark(nodes.name[row], lines, home[1], point))
    return folders


def _about_node(work: Installation, row: int) -> list[str]:
    nodes, plan = work.nodes, work.plan
    name = tr("{name} (node {node})").format(name=nodes.name[row], node=nodes.id[row])
    mount = [work.equipment(row)]
    if math.isfinite(nodes.height[row]):
        mount.append(
            tr("antenna {height} m above the ground").format(height=number(nodes.height[row]))
        )
    if math.isfinite(nodes.gain_dbi[row] + nodes.tx_dbm[row]):
        text = tr("gain {gain} dBi, power {power} dBm")
        mount.append(text.format(gain=number(nodes.gain_dbi[row]), power=number(nodes.tx_dbm[row])))
    lines = [name, ", ".join(mount)]
    if work.step[row]:
        lines.append(
            tr("Step {step} of {count}").format(step=work.step[row], count=len(work.order))
        )
    if plan.status.get(row, Status.OK) is not Status.OK:
        lines.append(status_labels()[plan.status[row]])
    if plan.chance[row] > 0:
        lines.append(tr("Chance of a route: {chance}").format(chance=percent(plan.chance[row])))
    return lines


def _neighbour(work: Installation, at: int, side: int) -> str:
    other, bearing = work.ends[at, 1 - side], work.bearings[at, side]
    facts = [tr("bearing {degrees}°").format(degrees=number(bearing))] if bearing >= 0 else []
    text = tr("To {name}, set up later: {facts}") if side else tr("To {name}: {facts}")
    return text.format(name=work.nodes.name[other], facts=", ".join(facts + _facts(work, at)))


def _facts(work: Installation, at: int) -> list[str]:
    links, row = work.plan.network.links, work.links[at]
    facts = [f"{number(work.length[at], 0)} m"]
    if math.isfinite(work.level[at]):
        text = tr("at best {level} dBm") if work.in_free_space else tr("expect {level} dBm")
        facts.append(text.format(level=number(work.level[at], 0)))
    elif math.isfinite(links.margin[row]):
        facts.append(tr("margin {margin} dB").format(margin=number(links.margin[row], 0)))
    if links.measured[row]:
        facts.append(tr("worked in the survey"))
    elif math.isfinite(links.chance[row]):
        facts.append(tr("chance {chance}").format(chance=percent(links.chance[row])))
    return facts


def _link_folders(work: Installation) -> dict[tuple[str, _Look], list[str]]:
    weak = tr("Links with a chance under {weak}").format(weak=percent(WEAK)), _WEAK_LINK
    sound = tr("Links"), _LINK
    folders: dict[tuple[str, _Look], list[str]] = {sound: [], weak: []}
    for at, ends in enumerate(work.ends.tolist()):
        if np.isfinite(work.degrees[ends]).all():
            home = weak if work.plan.network.links.chance[work.links[at]] < WEAK else sound
            name = " – ".join(map(str, work.nodes.name[ends]))
            line = f"<LineString><tessellate>1</tessellate>{_coordinates(work, ends)}</LineString>"
            lines = [name, ", ".join(_facts(work, at))]
            folders[home].append(_placemark(name, lines, home[1], line))
    return folders


def _placemark(name: str, lines: Sequence[str], look: _Look, geometry: str) -> str:
    parts = _element("name", name), _description(lines), _element("styleUrl", f"#{look.name}")
    return f"<Placemark>{''.join(parts)}{geometry}</Placemark>"


def _coordinates(work: Installation, rows: list[int]) -> str:
    pairs = (f"{(lon + 180) % 360 - 180:.7f},{lat:.7f}" for lon, lat in work.degrees[rows])
    return _element("coordinates", " ".join(pairs))


def _description(lines: Sequence[str]) -> str:
    """Viewers read it as HTML, and fill in $[…], so it is escaped for that as well as for XML."""
    html = "<br/>\n".join(escape(line, quote=False).replace("$[", "&#36;[") for line in lines)
    return _element("description", html)


def _element(tag: str, text: object) -> str:
    return f"<{tag}>{escape(_NOT_IN_XML.sub(' ', str(text)), quote=False)}</{tag}>"


def _style(look: _Look) -> str:
    if look.marker:
        icon = f"<Icon><href>files/{look.name}.png</href></Icon>"
        body = f"<IconStyle><scale>{look.size}</scale>{icon}</IconStyle>"
        body += f"<LabelStyle><scale>{0.8 if look.labelled else 0}</scale></LabelStyle>"
    else:
        colour = "ff" + bytes.fromhex(look.colour[1:])[::-1].hex()
        body = f"<LineStyle><color>{colour}</color><width>{look.size}</width></LineStyle>"
    return f'<Style id="{look.name}">{body}{_BALLOON}</Style>'


def _icon(look: _Look) -> bytes:
    figure, png = new_figure((0.5, 0.5), fitted=False), io.BytesIO()
    axes = figure.add_axes((0, 0, 1, 1))
    axes.set_axis_off()
    axes.plot(0, 0, marker=look.marker, color=look.colour, markersize=28, mec="black", mew=1.5)
    figure.savefig(png, format="png", dpi=128, transparent=True, metadata={"Software": None})
    return png.getvalue()
