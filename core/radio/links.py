"""From a `Site` to a `Network`: which pairs of nodes can talk."""

from __future__ import annotations

from concurrent.futures import Executor
from contextlib import closing
from functools import partial

import numpy as np

from ..network.network import Links, Network
from ..network.nodes import Nodes
from ..paths.tiles import cut_into_tiles
from ..site.site import Site
from ..support.executors import results_in_order
from ..support.progress import Progress
from ..support.translation import tr
from ..support.warnings import Minor, WarningLog
from ..support.wording import number
from .budget import reach_in
from .judging import judge_tile
from .limits import MAX_PAIRS, check_rows, count_neighbours
from .model import LinkModel, LinkRule
from .rejected import RejectedLinks
from .scene import scene_for, with_own_radios
from .settings import warn_of_settings
from .verdicts import Verdicts

# Under a link budget, pairs up to this many times the reach apart are explained too.
_NEAR_MISS = 1.5
_DEFAULT = LinkModel()


def build_links(
    site: Site,
    model: LinkModel = _DEFAULT,
    progress: Progress | None = None,
    *,
    executor: Executor | None = None,
    max_pairs: int = MAX_PAIRS,
) -> Network:
    """The site's nodes with every feasible link.

    Tiles of the site run on `executor`, by default on this machine's threads; the links are the
    same on any. `LimitError` is raised for more than `max_pairs` pairs within reach, or more than
    a quarter as many links.
    """
    return _judged(site, model, progress or Progress(), executor, max_pairs, explain=False)[0]


def explain_links(
    site: Site,
    model: LinkModel = _DEFAULT,
    progress: Progress | None = None,
    *,
    executor: Executor | None = None,
    max_pairs: int = MAX_PAIRS,
) -> tuple[Network, RejectedLinks]:
    """As `build_links`, and also the pairs near enough to matter that cannot talk."""
    return _judged(site, model, progress or Progress(), executor, max_pairs, explain=True)


def _judged(
    site: Site,
    model: LinkModel,
    progress: Progress,
    executor: Executor | None,
    max_pairs: int,
    *,
    explain: bool,
) -> tuple[Network, RejectedLinks]:
    budget = model.link_model is not LinkRule.LINE_OF_SIGHT
    scene = scene_for(site, model, progress.part(0, 0.1))
    reach = reach_in(scene, model) if budget else model.reach
    progress = WarningLog(progress, site.warnings_at(reach))
    radius = reach * (_NEAR_MISS if budget and explain else 1)
    if model.link_model is LinkRule.LINK_BUDGET and model.calibration is None:
        text = tr("The link budget allows {loss} dB of path loss: at most {reach} m in the open.")
        progress.info(text.format(loss=number(model.allowed_loss), reach=number(reach, 1)))
    elif budget:
        # Here the reach is only a bound for the search, and far more than any link will get.
        text = tr("The link budget allows {loss} dB of path loss.")
        progress.info(text.format(loss=number(model.allowed_loss)))
    warn_of_settings(site, model, progress)
    neighbours = count_neighbours(site.nodes.metres, radius, model, max_pairs)
    if explain:
        check_rows(int(neighbours.sum() - len(neighbours)) // 2, model, max_pairs, explain)
    tiles = cut_into_tiles(scene, neighbours, radius)
    work, judging = partial(judge_tile, model=model, explain=explain), progress.part(0.1, 0.95)
    found, rows, done = [], 0, 0.0
    with closing(results_in_order(work, tiles, executor, progress)) as results:
        for tile, verdicts in results:
            found.append(verdicts)
            rows, done = rows + len(verdicts), done + tile.share_of_work
            check_rows(rows, model, max_pairs, explain)
            judging.report(done)
    found[:] = [Verdicts.join(found)]  # in place, to free the parts before the sort
    nodes = with_own_radios(site.nodes, model)
    links, rejected = _sorted_out(found[0], nodes, model)
    progress.check()
    _sum_up(links, progress)
    progress.report(1)
    return Network(nodes, links, progress.doubts), rejected


def _sorted_out(verdicts: Verdicts, nodes: Nodes, model: LinkModel) -> tuple[Links, RejectedLinks]:
    order = np.argsort((verdicts.first << 32) | verdicts.second)
    ends = np.column_stack([verdicts.first, verdicts.second])
    if nodes.mast_group.max(initial=-1) >= 0:
        order = order[~nodes.are_alternatives(ends)[order]]
    good, bad = order[verdicts.feasible[order]], order[~verdicts.feasible[order]]
    loss = verdicts.loss[good]
    margin = model.allowed_between(nodes.gain_dbi[ends[good].T], nodes.tx_dbm[ends[good].T]) - loss
    links = Links(
        ends[good],
        verdicts.length[good],
        loss,
        margin,
        model.pdr_at(margin),
        measured=np.zeros(len(good), dtype=bool),
        nodata=verdicts.nodata[good],
        chance=verdicts.chance[good],
    )
    why = verdicts.reason[bad], verdicts.raise_by[bad]
    return links, RejectedLinks(ends[bad], verdicts.length[bad], *why)


def _sum_up(links: Links, progress: Progress) -> None:
    progress.info(tr("Feasible links: {count}.").format(count=len(links)))
    if links.nodata.any():
        text = tr(
            "{count} of the links cross a gap in the terrain, which was bridged from its edges. "
            "They are marked in the field 'nodata'."
        )
        # It bears on a plan only if a route takes such a link, which the plan then says.
        progress.warn(Minor(text.format(count=np.count_nonzero(links.nodata))))
