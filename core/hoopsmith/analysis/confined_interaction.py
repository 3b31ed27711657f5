"""The P-M curve with confinement and hardening: at each axial load, the peak of the moment-curvature curve."""

from dataclasses import dataclass

import numpy as np

from hoopsmith.analysis.bending import Bending
from hoopsmith.arrays import Floats

_CURVATURES = np.linspace(0, 1, 30)
_TENSION = np.linspace(1, 0, 5)[:-1]
_COMPRESSION = np.linspace(0, 1, 30) ** 2


@dataclass(frozen=True, eq=False)
class ConfinedSide:
    """From pure tension to pure compression, with the strain plane near each peak."""

    axial: Floats
    moment: Floats
    curvature: Floats
    strain: Floats


def confined_side(bending: Bending, points: int = 61) -> ConfinedSide:
    """The upper envelope of a grid of strain planes within the limits. It needs no search for equilibrium."""
    layers, least = bending.layers, 5e-4 / bending.height
    curvature = (least * (bending.largest_curvature / least) ** _CURVATURES)[:, None]
    floor, ceiling = bending.floor(curvature), bending.ceiling(curvature)
    cracked = np.clip(-curvature * bending.top - 0.001, floor, ceiling)
    strain = np.hstack([cracked + (floor - cracked) * _TENSION**2, cracked + (ceiling - cracked) * _COMPRESSION])
    curvature = np.broadcast_to(curvature, strain.shape)
    forces = layers.forces(strain.ravel(), curvature.ravel()).reshape(*strain.shape, 3)
    states = np.stack([forces[..., 0], forces[..., 2], curvature, strain], axis=-1)

    rest = np.clip(layers.kinks(), bending.fracture.strain, min(gauge.strain for gauge in bending.crushing))
    uniform = layers.uniform(rest)
    tips = np.array([[uniform[i, 0], uniform[i, 2], 0, rest[i]] for i in (0, uniform[:, 0].argmax())])
    # The grid's lines both ways. Most peaks lie along a limit, or where the cover starts to spall.
    across = states[::-1, len(_TENSION) + 4 :].swapaxes(0, 1)
    lines = [*states, *across, np.vstack([tips[0], states[:, 0]]), np.vstack([states[::-1, -1], tips[1]]), tips]
    axial = np.linspace(tips[0, 0], tips[1, 0], points)
    rising = [line[line[:, 0] >= np.maximum.accumulate(line[:, 0])] for line in lines]
    moments = np.array([np.interp(axial, line[:, 0], line[:, 1], left=-np.inf, right=-np.inf) for line in rising])
    best = moments.argmax(axis=0)
    planes = np.empty((2, points))
    for index in np.unique(best):
        line, mine = rising[index], best == index
        planes[:, mine] = [np.interp(axial[mine], line[:, 0], line[:, column]) for column in (2, 3)]
    return ConfinedSide(axial, moments.max(axis=0), planes[0], planes[1])
