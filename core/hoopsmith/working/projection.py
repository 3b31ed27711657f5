"""A SurfacePlot seen from one direction, as flat shapes in painting order. It needs no OpenGL."""

from dataclasses import dataclass

import numpy as np

from hoopsmith.arrays import Floats, Mask
from hoopsmith.model.units import UnitSystem, show
from hoopsmith.working.check import utilisation_text
from hoopsmith.working.plot import SurfacePlot

START = (-35.0, 22.0)  # degrees round the upright axis, and above the horizon


@dataclass(frozen=True, eq=False)
class Projection:
    """Coordinates run to the right and upwards, and lie within 1 of the origin."""

    quads: Floats  # furthest first
    facing: Mask  # towards the viewer
    light: Floats  # from 0 to 1
    lid: Floats  # the top ring
    axes: list[tuple[Floats, Floats, str]]  # start, end, and the value at the end
    points: Floats
    notes: list[tuple[Floats, str]]  # the worst failures, since a point may lie in front of the surface or behind it


def project(plot: SurfacePlot, view: tuple[float, float], system: UnitSystem) -> Projection:
    everything = np.concatenate([plot.mesh.reshape(-1, 3), plot.points])
    reach = np.abs(everything[:, :2]).max(axis=0)
    low, high = everything[:, 2].min(), everything[:, 2].max()
    centre, scale = np.array([0, 0, (low + high) / 2]), np.array([*(0.72 / reach), 1.3 / (high - low)])
    turn, tilt = np.radians(view)
    right, away = np.array([np.cos(turn), np.sin(turn), 0]), np.array([-np.sin(turn), np.cos(turn), 0])
    camera = np.column_stack(
        [right, away * np.sin(tilt) + (0, 0, np.cos(tilt)), (0, 0, np.sin(tilt)) - away * np.cos(tilt)]
    )

    def seen(points: Floats) -> Floats:
        return np.asarray((points - centre) * scale @ camera)

    mesh = seen(plot.mesh)
    quads = np.stack([mesh[:-1, :-1], mesh[:-1, 1:], mesh[1:, 1:], mesh[1:, :-1]], axis=2).reshape(-1, 4, 3)
    normals = np.cross(quads[:, 2] - quads[:, 0], quads[:, 3] - quads[:, 1])
    normals *= np.sign(np.vecdot(normals, quads.mean(axis=1)).sum())
    normals /= np.linalg.norm(normals, axis=1, keepdims=True) + 1e-30
    order = np.argsort(quads[..., 2].mean(axis=1))
    axes = []
    for index, axis in enumerate(plot.axes):
        tip, value = np.zeros(3), float(plot.mesh[..., index].max())
        tip[index] = value
        start = -tip if index < 2 else np.array([0, 0, low])
        text = f"{axis.label} ≤ {show(value, axis.quantity, system, 3)}"
        axes.append(
            (
                seen(start)[:2],
                seen(tip * (1.45 if index < 2 else 1) + (0, 0, 0.12 * (high - low) * (index == 2)))[:2],
                text,
            )
        )
    light = np.abs(normals @ np.array([-0.4, 0.5, 0.77]))
    points = seen(plot.points)[:, :2]
    worst = [row for row in np.argsort(-plot.utilisation)[:3].tolist() if plot.failing[row]]
    notes = [(points[row], f"fails, {utilisation_text(plot.utilisation[row])}") for row in worst]
    return Projection(quads[order, :, :2], normals[order, 2] > 0, light[order], mesh[-1, :, :2], axes, points, notes)
