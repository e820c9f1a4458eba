"""Loss in woodland, after ITU-R P.833 (2.1)."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...support.arrays import Floats

# The recommendation's measurements in mixed forest.
_MEGAHERTZ = (105.9, 466.475, 949.0, 1852.2, 2117.5)
_DB_A_METRE = (0.04, 0.12, 0.17, 0.30, 0.34)
_MOST_DB = (9.4, 18.0, 26.5, 29.0, 34.1)


def vegetation_loss(depth: Floats, frequency: float) -> Floats:
    """dB over `depth` metres at `frequency` MHz. It levels off, as the signal finds other ways."""
    rate, most = _measured(_DB_A_METRE, frequency), _measured(_MOST_DB, frequency)
    return np.asarray(-most * np.expm1(-depth * rate / most))


def _measured(values: Sequence[float], frequency: float) -> float:
    """A power law between neighbouring measurements; beyond them, that from first to last."""
    x, y, wanted = np.log(_MEGAHERTZ), np.log(values), np.log(frequency)
    beyond = (wanted - np.clip(wanted, x[0], x[-1])) * (y[-1] - y[0]) / (x[-1] - x[0])
    return float(np.exp(np.interp(wanted, x, y) + beyond))
