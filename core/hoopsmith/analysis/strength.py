"""Strength by a rectangular stress block, at any neutral-axis angle."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hoopsmith.analysis.roots import find_roots
from hoopsmith.arrays import Floats
from hoopsmith.caching import remembered
from hoopsmith.errors import CapacityExceeded
from hoopsmith.geometry.body import Body
from hoopsmith.geometry.polygons import integrals_above, second_moments

_CHUNK = 30_000  # array elements at a time, to stay in the processor's cache


@dataclass(frozen=True)
class StressBlock:
    """A design code's idealisation of concrete at its limit."""

    strain: float
    stress: Callable[[float], float]  # from f'c
    depth_ratio: Callable[[float], float]


@dataclass(frozen=True)
class Strength:
    """Nominal moments about the gross centroid, and the neutral axis's depth below the extreme fibre."""

    axial: float
    angle: float
    mx: float
    my: float
    depth: float

    @property
    def moment(self) -> float:
        """The component about the neutral axis."""
        return self.mx * math.cos(math.radians(self.angle)) - self.my * math.sin(math.radians(self.angle))


class UltimateSection:
    """The forces on a section whose extreme fibre is at the code's limiting strain.

    A state is an angle in radians and a `fill`, which runs from 0 in pure tension to 1 in pure compression.
    """

    def __init__(self, body: Body, block: StressBlock, yield_stress: float) -> None:
        self.body, self.strain, self.yield_stress = body, block.strain, yield_stress
        self.stresses = np.array([block.stress(part.concrete.fc) for part in body.parts])
        self.ratios = np.array([block.depth_ratio(part.concrete.fc) for part in body.parts])
        # Per bar, what one MPa adds to P, Mx and My.
        self._levers = body.bar_areas[:, None] * np.column_stack(
            [np.ones(len(body.bar_areas)), body.bar_offsets[:, ::-1]]
        )
        self._bar_radii = np.sqrt(body.bar_areas / math.pi)

    @cached_property
    def tips(self) -> Floats:
        """P, Mx and My in pure tension, then in pure compression."""
        return self.forces(np.zeros(1), np.array([[0.0, 1.0]])).reshape(2, 3)

    @cached_property
    def gyration(self) -> Floats:
        """The matrix square root of the second moments over the area. It maps a circle to the section's shape."""
        values, vectors = np.linalg.eigh(second_moments(self.body.edges) / self.body.area)
        root: Floats = (vectors * np.sqrt(values)) @ vectors.T
        return root

    def spread_angles(self, turns: Floats) -> Floats:
        """Neutral-axis angles that share the surface out evenly, even for a thin wall, as `turns` goes round."""
        along = np.stack([np.cos(turns), np.sin(turns)], axis=-1) @ self.gyration
        return np.asarray(np.arctan2(along[..., 1], along[..., 0]))

    def depths(self, angles: Floats, fills: Floats) -> tuple[Floats, Floats]:
        """v of the extreme fibre, shaped (angles, 1), and the neutral axis's depth, shaped like `fills`."""
        normal = np.column_stack([-np.sin(angles), np.cos(angles)])
        levels = normal @ self.body.edges[:, :2].T
        top = levels.max(axis=1, keepdims=True)
        height = top - levels.min(axis=1, keepdims=True)
        # Pure compression comes when the block covers the section and the furthest bar must have yielded.
        slack = 1 - self.yield_stress / self.body.steel.modulus / self.strain
        full = 1 / (1 + max(min(self.ratios.min(), slack), 1e-9))
        share = np.maximum(full * fills * np.sqrt(fills), 1e-12)
        return top, height * share / (1 - share)

    def forces(self, angles: Floats, fills: Floats) -> Floats:
        """P, Mx and My on the last axis, for angles shaped (n,) and fills shaped (n, m) or (1, m)."""
        fills = np.broadcast_to(fills, (len(angles), fills.shape[1]))
        rows = max(1, _CHUNK // (fills.shape[1] * (len(self._levers) + 3 * len(self.body.edges))))
        return np.concatenate(
            [self._forces(angles[i : i + rows], fills[i : i + rows]) for i in range(0, len(angles), rows)]
        )

    def _forces(self, angles: Floats, fills: Floats) -> Floats:
        body = self.body
        top, depth = self.depths(angles, fills)
        cos, sin = np.cos(angles)[:, None], np.sin(angles)[:, None]
        axial, about_v, about_u = np.zeros((3, *depth.shape))
        for part, stress, ratio in zip(body.parts, self.stresses, self.ratios, strict=True):
            x1, y1, x2, y2 = part.edges.T
            ends = (x1 * cos + y1 * sin, y1 * cos - x1 * sin, x2 * cos + y2 * sin, y2 * cos - x2 * sin)
            u1, v1, u2, v2 = (end[:, None] for end in ends)
            area, first_u, first_v = integrals_above(u1, v1, u2, v2, (top - ratio * depth)[..., None])
            axial += stress * area
            about_v += stress * first_u
            about_u += stress * first_v

        below = (top - body.bar_offsets[:, 1] * cos + body.bar_offsets[:, 0] * sin)[:, None]
        elastic = body.steel.modulus * self.strain
        stress = elastic - below * (elastic / depth)[..., None]
        np.clip(stress, -self.yield_stress, self.yield_stress, out=stress)
        # Each bar displaces the part of its circle that lies in the block, so force is continuous in depth.
        block_stress = self.stresses[body.bar_parts]
        sunk = depth[..., None] * (self.ratios[body.bar_parts] / self._bar_radii) - below / self._bar_radii
        covered = sunk >= 1
        np.subtract(stress, block_stress, out=stress, where=covered)
        cut = np.flatnonzero((sunk > -1) ^ covered)
        if len(cut):
            state, bar = np.divmod(cut, len(block_stress))
            z = sunk.ravel()[cut]
            half_chord = np.sqrt(1 - z * z)
            stress.ravel()[cut] -= block_stress[bar] * (0.5 + (np.arcsin(z) + z * half_chord) / math.pi)
            offset = block_stress[bar] * 2 / 3 * (self._bar_radii[bar] * half_chord) ** 3
            about_u -= np.bincount(state, offset, depth.size).reshape(depth.shape)
        concrete = np.stack([axial, about_v * sin + about_u * cos, about_v * cos - about_u * sin], axis=-1)
        total: Floats = concrete + stress @ self._levers
        return total

    def planes(self, angles: Floats, depths: Floats) -> Floats:
        """Rows of angle in degrees, curvature and centroidal strain, for neutral axes at these angles and depths."""
        top = self.depths(np.radians(angles), np.zeros((1, 1)))[0][:, 0]
        curvature = self.strain / np.where(depths > 0, depths, np.nan)
        return np.column_stack([angles, curvature, self.strain - curvature * top])

    def fills_at(self, angles: Floats, axial: Floats | float, tolerance: float = 1e-9) -> Floats:
        """The state at each angle that is in equilibrium with an axial load."""
        tension, compression = self.tips[:, 0]
        target = np.broadcast_to(np.clip(axial, tension, compression), angles.shape)
        if np.abs(target - axial).max() > 1e-9 * (compression - tension):
            worst = float(np.ravel(axial)[np.abs(np.ravel(axial)).argmax()])
            kind, limit = ("compression", compression) if worst > 0 else ("tension", -tension)
            raise CapacityExceeded(
                f"An axial {kind} of {abs(worst) / 1e3:.0f} kN is beyond the section's "
                f"nominal capacity of {abs(limit) / 1e3:.0f} kN."
            )
        grid = np.linspace(0, 1, 25 if len(angles) < 12 else 7)
        excess = self.forces(angles, grid[None])[..., 0] - target[:, None]
        upper, rows = np.clip((excess < 0).sum(axis=1), 1, len(grid) - 1), np.arange(len(angles))
        return find_roots(
            lambda fills: self.forces(angles, fills[:, None])[:, 0, 0] - target,
            grid[upper - 1],
            grid[upper],
            excess[rows, upper - 1],
            excess[rows, upper],
            tolerance * (compression - tension),
        )


@remembered
def ultimate_section(body: Body, block: StressBlock, steel_factor: float = 1.0) -> UltimateSection:
    return UltimateSection(body, block, steel_factor * body.steel.fy)


@remembered
def strength_at(section: UltimateSection, axial: float, angle: float) -> Strength:
    angles = np.radians([angle])
    fills = section.fills_at(angles, axial)[:, None]
    _, mx, my = section.forces(angles, fills)[0, 0].tolist()
    return Strength(axial, angle, mx, my, float(section.depths(angles, fills)[1][0, 0]))
