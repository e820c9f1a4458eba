"""The plain hop-layered integer program, in HiGHS and in CP-SAT. Building it is not timed.

There is a binary for each node and each depth at which it could lie on a short route. One at a
depth needs a neighbour one level up, and each sensor needs some depth.
"""

import json
import subprocess
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse.csgraph import dijkstra

from relayplan.benchmarks.side import side_python
from relayplan.core.network.nodes import Role


class Run(NamedTuple):
    cost: float
    bound: float
    proven: bool
    seconds: float


def layered_program(case):
    """Costs, and rows with the least that each may sum to. Every sensor must be in reach."""
    nodes, ends = case.network.nodes, case.network.links.ends
    graph = sparse.csr_matrix((np.ones(len(ends)), ends.T), shape=(len(nodes), len(nodes)))
    graph += graph.T
    sensors = np.flatnonzero(nodes.having(Role.SENSOR))
    down, up = (
        dijkstra(graph, indices=roots, min_only=True)
        for roots in (np.flatnonzero(nodes.having(Role.BASE)), sensors)
    )
    layers = [
        np.flatnonzero((down > 0) & (down <= depth) & (depth + up <= case.max_hops))
        for depth in range(1, case.max_hops + 1)
    ]
    blocks = [[None] * len(layers) for _ in layers]
    for at in range(1, len(layers)):
        forwards = sparse.diags(nodes.forwards[layers[at - 1]].astype(float))
        blocks[at][at - 1] = graph[layers[at]][:, layers[at - 1]] @ forwards
        blocks[at][at] = -sparse.identity(len(layers[at]))
    blocks[0] = [sparse.csr_matrix(sensors[:, None] == layer, dtype=float) for layer in layers]
    matrix = sparse.bmat(blocks, format="csr")
    matrix.eliminate_zeros()
    least = (np.arange(matrix.shape[0]) < len(sensors)).astype(float)
    return nodes.cost[np.concatenate(layers)], matrix, least


def highs(case, seconds):
    cost, matrix, least = layered_program(case)
    start = time.perf_counter()
    result = milp(
        cost,
        constraints=LinearConstraint(matrix, least, np.inf),
        integrality=np.ones(len(cost)),
        bounds=Bounds(0, 1),
        options={"time_limit": seconds, "mip_rel_gap": 0},
    )
    figures = (np.inf, 0) if result.x is None else (result.fun, result.mip_dual_bound)
    return Run(*np.round(figures, 6), result.status == 0, time.perf_counter() - start)


def cp_sat(case, seconds):
    cost, matrix, _ = layered_program(case)
    script = Path(__file__).with_name("solver_cp_sat.py")
    with tempfile.TemporaryDirectory() as folder:
        saved = Path(folder) / "program.npz"
        np.savez(saved, cost=cost, data=matrix.data, indices=matrix.indices, indptr=matrix.indptr)
        command = [side_python("ortools", "ortools"), "-I", script, saved, str(seconds)]
        return Run(*json.loads(subprocess.check_output(command)))
