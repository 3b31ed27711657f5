"""Elastic section properties: gross, transformed, and cracked under pure bending."""

from dataclasses import dataclass

import numpy as np
import shapely

from hoopsmith.analysis.roots import find_roots
from hoopsmith.arrays import Floats
from hoopsmith.caching import remembered
from hoopsmith.geometry.body import Body
from hoopsmith.geometry.polygons import above, edges_of, second_moments, to_axes
from hoopsmith.materials.mander import unconfined


@dataclass(frozen=True)
class Properties:
    """Second moments are about the properties' own centroid."""

    area: float
    centroid: tuple[float, float]
    ixx: float
    iyy: float
    ixy: float


@dataclass(frozen=True)
class Cracked:
    depth: float
    inertia: float


def _ratios(body: Body) -> tuple[Floats, float]:
    """Each concrete's modulus, and the steel's, over that of the first region."""
    moduli = np.array([unconfined(part.concrete, "tests").modulus for part in body.parts])
    return moduli / moduli[0], body.steel.modulus / moduli[0]


def _weighted(body: Body, concretes: Floats, bars: Floats) -> Properties:
    """`bars` are the areas that the bars add."""
    areas = concretes * [part.shape.area for part in body.parts]
    centres = shapely.get_coordinates([part.shape.centroid for part in body.parts]) - body.centroid
    area = float(areas.sum() + bars.sum())
    centre = (areas @ centres + bars @ body.bar_offsets) / area
    second = (body.bar_offsets.T * bars) @ body.bar_offsets - area * np.outer(centre, centre)
    for ratio, part in zip(concretes, body.parts, strict=True):
        second += ratio * second_moments(part.edges)
    x, y = np.round(centre + body.centroid, 6).tolist()
    product = second[0, 1] if abs(second[0, 1]) > 1e-10 * np.trace(second) else 0.0
    return Properties(area, (x, y), float(second[1, 1]), float(second[0, 0]), float(product))


@remembered
def gross_properties(body: Body) -> Properties:
    return _weighted(body, np.ones(len(body.parts)), 0 * body.bar_areas)


@remembered
def transformed_properties(body: Body) -> Properties:
    concretes, steel = _ratios(body)
    return _weighted(body, concretes, (steel - concretes[body.bar_parts]) * body.bar_areas)


@remembered
def cracked_properties(body: Body, angle: float) -> Cracked:
    """With no axial load, and the neutral axis held at `angle`."""
    concretes, steel = _ratios(body)
    parts, levels = [to_axes(part.edges, angle) for part in body.parts], body.bar_levels(angle)
    bottom, top = body.extent(angle)

    def bar_areas(neutral: Floats) -> Floats:
        return np.asarray((steel - (levels > neutral[:, None]) * concretes[body.bar_parts]) * body.bar_areas)

    def first_moment(neutral: Floats) -> Floats:
        total: Floats = np.vecdot(bar_areas(neutral), levels - neutral[:, None])
        for ratio, edges in zip(concretes, parts, strict=True):
            area, _, moment = above(edges, neutral)
            total += ratio * (moment - area * neutral)
        return total

    low, high = np.array([bottom]), np.array([top])
    neutral = find_roots(
        first_moment, low, high, first_moment(low), first_moment(high), 1e-9 * body.area * (top - bottom)
    )
    inertia, level = float(bar_areas(neutral)[0] @ (levels - neutral) ** 2), float(neutral[0])
    for ratio, part in zip(concretes, body.parts, strict=True):
        turned = shapely.transform(part.shape, lambda points: to_axes(points - body.centroid, angle) - (0, level))
        compressed = turned & shapely.box(turned.bounds[0], 0, turned.bounds[2], top - level)
        inertia += float(ratio * second_moments(edges_of(compressed))[1, 1])
    return Cracked(top - level, inertia)
