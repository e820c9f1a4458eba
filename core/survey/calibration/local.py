"""Local corrections: what an antenna's place adds to all its paths.

It is kriging with a fixed set of bells. Narrow ones give each node an offset of its own, and
wide ones map a neighbourhood. They are kept only if they predict readings that were left out.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.linalg import solve

from ...radio.calibration.calibration import Anchor, influence
from ...support.arrays import Floats, Ints
from ...support.progress import Progress

_RADII = (1 / 16, 1 / 4, 1)  # of the median path's length
_RIDGES = (1.0, 4.0)  # the variance of a reading's own error over that of an anchor's dB
_LEAST_READINGS, _MOST_ANCHORS = 30, 1000
_WORTHWHILE = 0.95  # of the mean square error


@dataclass(frozen=True, eq=False)
class LocalFit:
    """`unseen` is each row's correction from a fit that left its fold out."""

    unseen: Floats
    radius: float = 1.0
    anchors: tuple[Anchor, ...] = ()


def fit_local(
    ends: Floats, residual: Floats, weight: Floats, fold: Ints, progress: Progress
) -> LocalFit:
    """`ends` holds points in space, by end, row and axis."""
    best, least = LocalFit(np.zeros(len(residual))), _WORTHWHILE * weight @ residual**2
    if weight.sum() < _LEAST_READINGS:
        return best
    length = max(float(np.median(np.linalg.norm(ends[0] - ends[1], axis=1))), 1.0)
    for radius in length * np.array(_RADII):
        anchors = _anchors(ends.reshape(-1, 3), radius)
        if len(anchors) > _MOST_ANCHORS:
            continue
        design = influence(ends[0], anchors, radius) + influence(ends[1], anchors, radius)
        folds = [np.flatnonzero(fold == each) for each in np.unique(fold)]
        sums = [_normal_equations(design[rows], residual[rows], weight[rows]) for rows in folds]
        whole = sum(sums)
        for ridge in _RIDGES:
            progress.check()
            unseen = np.zeros(len(residual))
            for rows, own in zip(folds, sums):
                unseen[rows] = design[rows] @ _solved(whole - own, ridge)
            error = weight @ (residual - unseen) ** 2
            if error < least:
                table = np.column_stack([anchors, _solved(whole, ridge).round(3)]).tolist()
                best, least = LocalFit(unseen, float(radius), tuple(map(tuple, table))), error
    return best


def _anchors(points: Floats, radius: float) -> Floats:
    """The middle of the points in each cube of a grid."""
    cubes = np.floor((points - points.min(axis=0)) / (radius / 2))
    _, cube = np.unique(cubes @ np.cumprod([1, *(cubes.max(axis=0)[:2] + 1)]), return_inverse=True)
    sums = np.column_stack([np.bincount(cube, axis) for axis in points.T])
    return np.asarray(sums / np.bincount(cube)[:, None]).round(3)


def _normal_equations(design: Any, residual: Floats, weight: Floats) -> Any:
    """The matrix, with the right-hand side as one more column."""
    weighted = design.multiply(weight[:, None]).T
    return np.column_stack([(weighted @ design).toarray(), weighted @ residual])


def _solved(equations: Any, ridge: float) -> Floats:
    matrix = equations[:, :-1] + ridge * np.eye(len(equations))
    return np.asarray(solve(matrix, equations[:, -1], assume_a="pos"))
