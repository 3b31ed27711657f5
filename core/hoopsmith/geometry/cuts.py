"""Cuts across a core, and the hoop legs that each one crosses."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from hoopsmith.arrays import Floats
from hoopsmith.caching import remembered
from hoopsmith.geometry.body import Body
from hoopsmith.geometry.cage import Core, Placed
from hoopsmith.geometry.polygons import edges_of, to_axes, widths


@dataclass(frozen=True, eq=False)
class Cuts:
    """Candidate cuts square to one direction. The legs that cross them press along that direction."""

    direction: float  # degrees from x
    legs: Floats  # per cut and hoop set: the sum of the legs' components
    length: Floats  # between hoop centrelines
    outer_length: Floats  # to the outside of the hoops


def cut_levels(body: Body, pieces: Sequence[Placed], levels: Floats, low: float, high: float) -> Floats:
    """Both ends of each clear gap between anchoring bars, within low..high. `levels` holds every bar's v."""
    anchors = sorted({bar for piece in pieces for leg in piece.bent.legs for bar in leg})
    stops = np.unique(np.clip(np.concatenate([levels[anchors], [low, high]]), low, high))
    gaps = np.diff(stops)
    # A narrower gap runs through bars that are merely out of line, and would miss legs that do hold it.
    wide = gaps >= min(2 * body.bar_radii[anchors].max(initial=0), gaps.max()) - 1e-6
    return np.concatenate([stops[:-1][wide] + 1e-6 * gaps[wide], stops[1:][wide] - 1e-6 * gaps[wide]])


def straight_legs(body: Body, pieces: Sequence[Placed], set_count: int, angle: float, cuts: Floats) -> Floats:
    """Per cut at v and per hoop set, the sum of the components along v of the straight legs crossed."""
    rows = np.array([(*leg, piece.hoop_set) for piece in pieces for leg in piece.bent.legs], dtype=int).reshape(-1, 3)
    points = to_axes(body.bar_offsets, angle)
    start, end = points[rows[:, 0]], points[rows[:, 1]]
    component = np.abs(end[:, 1] - start[:, 1]) / np.hypot(*(end - start).T)
    crossed = (start[:, 1] > cuts[:, None]) != (end[:, 1] > cuts[:, None])
    total: Floats = (crossed * component) @ (rows[:, 2:] == np.arange(set_count))
    return total


@remembered
def cuts_of(core: Core, set_count: int) -> tuple[Cuts, Cuts]:
    """Cuts for the core's own two axes, the one nearer to x first. So turning a section leaves them unchanged."""
    if core.circle:
        legs = 2.0 * (np.arange(set_count) == core.boundary[0].hoop_set)[None]
        length = np.array([2 * core.circle[1]])
        return Cuts(0, legs, length, length + core.hoop_diameter), Cuts(90, legs, length, length + core.hoop_diameter)
    pairs = [(_cuts(core, set_count, axis), _cuts(core, set_count, axis + 90)) for axis in _main_axes(core)]
    return min(pairs, key=lambda pair: math.prod((cuts.legs.sum(axis=1) / cuts.length).min() for cuts in pair))


def _main_axes(core: Core) -> list[float]:
    """The directions, within 45 degrees of x, along or square to which most of the edge's hoops run."""
    vectors = [
        core.body.bar_points[second] - core.body.bar_points[first]
        for piece in core.boundary
        for first, second in piece.bent.legs
    ]
    centres = [piece.bent.circle[0] for piece in core.boundary if piece.bent.circle]
    vectors += [np.subtract(centre, centres[0]) for centre in centres[1:]]
    vectors = vectors or [
        np.subtract(*core.body.bar_points[list(leg)]) for piece in core.pieces for leg in piece.bent.legs
    ]
    lengths: dict[float, float] = defaultdict(float)
    for dx, dy in vectors:
        axis = (math.degrees(math.atan2(dy, dx)) + 45) % 90 - 45
        known = next((each for each in lengths if abs((each - axis + 45) % 90 - 45) < 1e-4), axis)
        lengths[known] += math.hypot(dx, dy)
    return [axis for axis, length in lengths.items() if length >= max(lengths.values()) * (1 - 1e-6)] or [0.0]


def _cuts(core: Core, set_count: int, direction: float) -> Cuts:
    body, angle = core.body, direction - 90
    levels = body.bar_levels(angle)
    low, high = levels[core.bars].min(), levels[core.bars].max()
    at = cut_levels(body, core.pieces, levels, low, high)
    rings = [piece for piece in core.pieces if piece.bent.circle]
    if rings:
        at = np.concatenate([at, low + (high - low) * (np.arange(64) + 0.5) / 64])
    legs = straight_legs(body, core.pieces, set_count, angle, at)
    for ring in rings:
        assert ring.bent.enclosure is not None and ring.bent.circle is not None
        chord = widths(to_axes(edges_of(ring.bent.enclosure, body.centroid), angle), at)
        legs[:, ring.hoop_set] += chord / ring.bent.circle[1]
    outer = to_axes(edges_of(core.outer_shape, body.centroid), angle)
    return Cuts(direction, legs, widths(to_axes(core.edges, angle), at), widths(outer, at))
