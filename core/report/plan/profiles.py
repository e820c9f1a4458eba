"""The weakest links of a plan, seen from the side."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...radio.model import LinkModel
from ...radio.profile import Block, Profile, profile_in
from ...radio.scene import scene_for
from ...site.site import Site
from ...support.arrays import Ints
from ...support.progress import Progress
from ...support.translation import tr
from ...support.wording import listing, number, percent
from ..charts import BLUE, GREEN, INK, new_chart, picture
from ..page import Page, Picture
from .installation import Installation

_SHOWN = 4
_GROUND, _OBSTACLE = "#cdbb9b", "#8a949e"


def add_profiles(page: Page, work: Installation, site: Site | None) -> None:
    """Without the link model, the frequency is unknown and no Fresnel zone is drawn."""
    weakest = _weakest(work)
    if site is None or not np.array_equal(site.nodes.id, work.nodes.id) or not len(weakest):
        return
    page.heading(tr("The weakest links"))
    legend = tr("The line of sight is blue, the ground brown, obstacles grey and woods green.")
    zone = tr("The pale band is the first Fresnel zone: what stands in it weakens the link.")
    page.note(f"{legend} {zone}" if work.model else legend)
    model = work.model or LinkModel()
    scene = scene_for(site, model, Progress())
    profiles = {at: profile_in(scene, model, *work.ends[at].tolist()) for at in weakest.tolist()}
    page.pictures(*(_chart(work, profile, at) for at, profile in profiles.items()))


def _weakest(work: Installation) -> Ints:
    """By chance, then by margin, then by length. What was measured is in no doubt."""
    links, rows = work.plan.network.links, work.links
    keys = -work.length, links.margin[rows], links.chance[rows]
    order = np.lexsort([np.nan_to_num(key) for key in keys])
    return np.asarray(order[(~links.measured[rows] & (work.length >= 1))[order]][:_SHOWN])


def _chart(work: Installation, profile: Profile, at: int) -> Picture:
    along, sight, ground = profile.distance, profile.sight, profile.ground
    zone = profile.fresnel * bool(work.model)
    axes = new_chart(tr("Distance (m)"), tr("Height (m)"))
    blocks = (*profile.obstacles, *profile.vegetation)
    roofs = [_under(profile, each)[1].max() + each.height for each in blocks]
    levels = np.concatenate([ground, sight + zone, roofs])
    low, high = ground.min(), levels[np.isfinite(levels)].max()
    room = max(0.08 * (high - low), 0.5)
    axes.fill_between(along, low - room, ground, color=_GROUND, linewidth=0)
    for own, colour, alpha in ((profile.vegetation, GREEN, 0.4), (profile.obstacles, _OBSTACLE, 1)):
        for block in own:
            span, foot = _under(profile, block)
            top = np.minimum(foot + block.height, high + room)
            # The outline is all that shows of a wall.
            axes.fill_between(span, foot, top, color=colour, alpha=alpha, linewidth=1)
    axes.fill_between(along, sight - zone, sight + zone, color=BLUE, alpha=0.15, linewidth=0)
    axes.plot(along, sight, color=BLUE, linewidth=1.6)
    for end in (0, -1):
        mast = [along[end]] * 2, [ground[end], sight[end]]
        axes.plot(*mast, color=INK, marker="o", markevery=[1], markersize=4, clip_on=False)
    axes.set(xlim=(0, profile.length), ylim=(low - room, high + room))
    axes.ticklabel_format(useOffset=False)
    return picture(axes, _caption(work, at))


def _under(profile: Profile, block: Block) -> tuple[Any, Any]:
    along = profile.distance
    inner = along[(along > block.start) & (along < block.end)]
    span = np.concatenate([[block.start], inner, [block.end]])
    return span, np.interp(span, along, profile.ground)


def _caption(work: Installation, at: int) -> str:
    left, right = (listing([name]) for name in work.nodes.name[work.ends[at]])
    facts = [f"{number(work.length[at], 0)} m"]
    if np.isfinite(work.level[at]) and not work.in_free_space:
        facts.append(f"{number(work.level[at], 0)} dBm")
    if np.isfinite(chance := work.plan.network.links.chance[work.links[at]]):
        facts.append(tr("chance {chance}").format(chance=percent(chance)))
    unbroken = [fact.replace(" ", "\N{NO-BREAK SPACE}") for fact in facts]
    text = tr("From {left} (left) to {right}: {facts}.")
    return text.format(left=left, right=right, facts=", ".join(unbroken))
