"""Many bracketed roots at once."""

from collections.abc import Callable

import numpy as np

from hoopsmith.arrays import Floats
from hoopsmith.errors import SolveError


def find_roots(
    function: Callable[[Floats], Floats], a: Floats, b: Floats, fa: Floats, fb: Floats, tolerance: float
) -> Floats:
    """Where |function| falls below `tolerance`, for ends of opposite sign. Chandrupatla's (1997) method."""
    with np.errstate(divide="ignore", invalid="ignore"):
        step = np.nan_to_num(fa / (fa - fb), nan=0.5)
    for _ in range(200):
        nearer = np.abs(fa) < np.abs(fb)
        done = np.abs(np.where(nearer, fa, fb)) <= tolerance
        if done.all():
            return np.where(nearer, a, b)
        x = np.where(done, np.where(nearer, a, b), a + np.clip(step, 1e-9, 1 - 1e-9) * (b - a))
        fx = function(x)
        same = (fx > 0) == (fa > 0)
        c, fc = np.where(same, a, b), np.where(same, fa, fb)
        b, fb = np.where(same, b, a), np.where(same, fb, fa)
        a, fa = x, fx
        with np.errstate(divide="ignore", invalid="ignore"):
            xi, phi = (a - b) / (c - b), (fa - fb) / (fc - fb)
            quadratic = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
            step = np.where((phi**2 < xi) & ((1 - phi) ** 2 < 1 - xi), quadratic, 0.5)
    raise SolveError("The search for equilibrium did not converge.")
