"""A whole network with one route a sensor as the plain integer program. Building it is not timed.

There is a binary for each site, each sensor, and each node at each depth. One at a depth needs a
neighbour one level up. With capacities, whole flows on the links between the levels do that.
"""

import multiprocessing
import time

import numpy as np
from scipy import sparse
from scipy.optimize import Bounds, LinearConstraint, milp

from relayplan.core import Role
from relayplan.core.placement.problem import breadth_first, symmetric_graph


def plain_program(network, design):
    """The cost, or under a budget the value; its bound; whether they meet; and the seconds."""
    # HiGHS can overrun its limit by minutes, so it gets a process that can be stopped.
    with multiprocessing.get_context("fork").Pool(1) as pool:
        model = _model(network, design)
        solving = pool.apply_async(_solve, (*model, design.time_limit))
        try:
            return solving.get(2 * design.time_limit)
        except multiprocessing.TimeoutError:
            return np.nan, np.nan, False, 2 * design.time_limit


def _solve(objective, constraints, most, seconds):
    start = time.perf_counter()
    options = {"time_limit": seconds, "mip_rel_gap": 0}
    result = milp(
        objective, constraints=constraints, integrality=1, bounds=Bounds(0, most), options=options
    )
    figures = (np.nan, np.nan) if result.x is None else (result.fun, result.mip_dual_bound)
    return *np.abs(np.round(figures, 6)), result.status == 0, time.perf_counter() - start


def _model(network, design):
    nodes, size = network.nodes, len(network.nodes)
    graph = symmetric_graph(size, network.links.ends).astype(float)
    passes = nodes.forwards & ~nodes.is_base
    down = breadth_first(graph, np.flatnonzero(nodes.is_base), passes)
    sensors = np.flatnonzero(nodes.having(Role.SENSOR) & (down <= design.max_hops))
    up = breadth_first(graph, sensors, passes)
    levels = [np.flatnonzero(nodes.is_base)] + [
        np.flatnonzero((down > 0) & (down <= depth) & (depth + up <= design.max_hops))
        for depth in range(1, design.max_hops + 1)
    ]
    node = np.concatenate(levels)
    leads = [sparse.diags((passes | nodes.is_base)[level] * 1.0) for level in levels]
    blocks = [[None] * len(levels) for _ in levels]
    for at, level in enumerate(levels):
        blocks[at][at] = sparse.csr_matrix((len(level), len(level)))
        if at:
            blocks[at][at - 1] = graph[level][:, levels[at - 1]] @ leads[at - 1]
    steps = sparse.bmat(blocks, format="csr")
    steps.eliminate_zeros()

    def picking(rows, count):
        return sparse.csr_matrix(
            (np.ones(len(rows)), (rows, np.arange(len(rows)))), (count, len(rows))
        )

    # The columns: each node is built; each sensor is served; each node is at a depth; the flows.
    one, of_node, deep = sparse.identity(size, format="csr"), picking(node, size), down[node] > 0
    inner = sparse.identity(len(node), format="csr")[deep]
    flows = steps.tocoo() if np.isfinite(nodes.max_load).any() else sparse.coo_matrix(steps.shape)
    grouped = np.flatnonzero(nodes.mast_group >= 0)
    worth, cost = nodes.worth[sensors], nodes.cost * nodes.for_sale
    rows = [
        ([one, None, -of_node, None], 0, np.inf),
        ([None, -sparse.identity(len(sensors)), of_node[sensors], None], 0, np.inf),
        ([picking(nodes.mast_group[grouped], size) @ one[grouped], None, None, None], 0, 1),
        ([None, None, steps[deep] - inner, None], 0, np.inf),
    ]
    if flows.nnz:
        leaving, entering = picking(flows.row, len(node)), picking(flows.col, len(node))
        room = sparse.diags(np.nan_to_num(nodes.max_load, nan=len(sensors)))
        starts = sparse.diags(np.isin(node, sensors) * 1.0)
        rows[3:] = [
            ([None, None, -starts.tocsr()[deep], (leaving - entering)[deep]], 0, 0),
            ([-room, None, None, of_node @ entering], -np.inf, 0),
        ]
    if design.budget is None:
        enough = min(design.serve_share * nodes.worth[nodes.having(Role.SENSOR)].sum(), worth.sum())
        rows.append(([None, sparse.csr_matrix(worth), None, None], enough, np.inf))
        objective = np.concatenate([cost, np.zeros(len(sensors) + len(node) + flows.nnz)])
    else:
        rows.append(([sparse.csr_matrix(cost), None, None, None], 0, design.budget))
        objective = np.concatenate([np.zeros(size), -worth, np.zeros(len(node) + flows.nnz)])
    matrix = sparse.bmat([blocks[: 3 + bool(flows.nnz)] for blocks, _, _ in rows], format="csr")
    heights = [next(b for b in blocks if b is not None).shape[0] for blocks, _, _ in rows]
    least, most = (np.repeat([row[side] for row in rows], heights) for side in (1, 2))
    upper = np.where(np.arange(len(objective)) < len(objective) - flows.nnz, 1, len(sensors))
    return objective, LinearConstraint(matrix, least, most), upper
