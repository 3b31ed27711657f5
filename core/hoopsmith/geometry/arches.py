"""The spans between restrained bars round a core's edge, and the concrete lost by arching across them."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from hoopsmith.arrays import Floats
from hoopsmith.caching import remembered
from hoopsmith.geometry.cage import Core
from hoopsmith.geometry.polygons import edges_of_loops, loops_of, signed_area

# A gentler kink than this gives a bar too little of the hoop's force for an arch to spring from it.
ARCHING_TURN = 20.0

_ALONG = np.linspace(0, 1, 25)[:, None]


@dataclass(frozen=True, eq=False)
class Rim:
    """One closed edge of a core, with the bars nearest to it in order round it."""

    points: Floats
    stations: Floats  # distance round the edge to each point
    bars: list[int]
    bar_stations: list[float]
    depths: list[float]  # from the edge to each bar's centre


@dataclass(frozen=True, eq=False)
class Span:
    """The stretch of a core's edge between two neighbouring bars."""

    bars: tuple[int, int]
    between: tuple[int, ...]  # the bars passed over on the way
    distance: float  # centre to centre
    clear: float
    start: Floats  # where the arch springs, on the hoop's centreline
    end: Floats
    inward: Floats
    bulge: Floats  # corners of the edge that lie outside the chord
    curved: bool  # along a ring or spiral, which presses on the concrete everywhere

    @cached_property
    def lost_loop(self) -> Floats:
        """The unconfined area: up to a parabola that leaves the chord at 45 degrees."""
        arch = self.end + _ALONG * (self.start - self.end) + self.clear * _ALONG * (1 - _ALONG) * self.inward
        return np.vstack([self.start, self.bulge, arch])

    @property
    def lost_area(self) -> float:
        outside = signed_area(np.vstack([self.start, self.bulge, self.end])) if len(self.bulge) else 0.0
        return self.clear**2 / 6 + outside


@remembered
def rims_of(core: Core) -> tuple[Rim, ...]:
    loops = loops_of(core.shape)
    lines = np.array([shapely.linestrings(loop) for loop in loops])
    centres = np.asarray(shapely.points(core.body.bar_points[core.bars]))
    depths = shapely.distance(lines[:, None], centres)
    rims = []
    for index, loop in enumerate(loops):
        mine = np.flatnonzero(depths.argmin(axis=0) == index)
        stations = shapely.line_locate_point(lines[index], centres[mine])
        order = np.argsort(stations)
        around = np.concatenate([[0], np.cumsum(np.hypot(*np.diff(loop, axis=0).T))])
        bars, depth = core.bars[mine[order]].tolist(), depths[index, mine[order]].tolist()
        rims.append(Rim(loop, around, bars, stations[order].tolist(), depth))
    return tuple(rims)


@remembered
def spans_of(core: Core, least_turn: float | None) -> tuple[Span, ...]:
    """Spans between the outer bars that are held by a bend of `least_turn` degrees. None takes every outer bar."""
    held = set(core.bars.tolist()) if least_turn is None else core.held(least_turn)
    radii = core.body.bar_radii
    spans = []
    for rim in rims_of(core):
        # A bar set well back from the hoop does not hold up the core's edge, however well it is tied.
        stops = [
            i
            for i, bar in enumerate(rim.bars)
            if bar in held and rim.depths[i] <= 2 * radii[bar] + 2 * core.hoop_diameter
        ]
        if len(stops) > 1:
            spans += [_span(core, rim, i, j) for i, j in zip(stops, stops[1:] + stops[:1], strict=True)]
    return tuple(spans)


def _span(core: Core, rim: Rim, i: int, j: int) -> Span:
    body, first, second = core.body, rim.bars[i], rim.bars[j]
    a, b = body.bar_points[first], body.bar_points[second]
    distance = math.dist(a, b)
    along = (b - a) / distance
    inward = np.array([-along[1], along[0]])
    start = a + along * body.bar_radii[first] - inward * rim.depths[i]
    end = b - along * body.bar_radii[second] - inward * rim.depths[j]
    clear = max(0.0, float(distance - body.bar_radii[first] - body.bar_radii[second]))
    between = tuple(rim.bars[i + 1 : j] if j > i else rim.bars[i + 1 :] + rim.bars[:j])
    perimeter = rim.stations[-1]
    length = (rim.bar_stations[j] - rim.bar_stations[i]) % perimeter
    curved = _on_a_circle(core, rim, (rim.bar_stations[i] + length / 2) % perimeter)
    bulge = rim.points[:0]
    if not curved:
        onward = (rim.stations[:-1] - rim.bar_stations[i]) % perimeter
        offsets = rim.points[:-1] - start
        run = offsets @ along
        outside = (onward < length) & (offsets @ inward < -0.5) & (run > 0) & (run < clear)
        bulge = rim.points[:-1][outside][np.argsort(onward[outside])]
    return Span((first, second), between, distance, clear, start, end, inward, bulge, curved)


def _on_a_circle(core: Core, rim: Rim, station: float) -> bool:
    circles = [piece.bent.circle for piece in core.boundary if piece.bent.circle]
    if not circles or core.circle:
        return bool(circles)
    point = [float(np.interp(station, rim.stations, rim.points[:, axis])) for axis in (0, 1)]
    return any(abs(math.dist(point, centre) / radius - 1) < 0.002 for centre, radius in circles)


def arches_of(core: Core) -> list[Span]:
    return [] if core.circle else [span for span in spans_of(core, ARCHING_TURN) if not span.curved]


@remembered
def plan_factor(core: Core) -> float:
    """The share of the core left between the arches, at the level of a hoop.

    Overlapping arches are each taken off in full, as in Mander's closed form.
    """
    if not _every_rim_is_held(core):
        return 0.0
    return max(0.0, 1 - sum(span.lost_area for span in arches_of(core)) / core.shape.area)


def _every_rim_is_held(core: Core) -> bool:
    if core.circle:
        return True
    ends = {span.bars[0] for span in spans_of(core, ARCHING_TURN)}
    return all(ends.intersection(rim.bars) for rim in rims_of(core))


@remembered
def lost_edges(core: Core) -> Floats:
    """The arches as edges about the section's centroid."""
    return edges_of_loops(span.lost_loop - core.body.centroid for span in arches_of(core))


@remembered
def effective_shape(core: Core) -> BaseGeometry:
    """The effectively confined concrete at the level of a hoop, for drawing."""
    if plan_factor(core) == 0:
        return Polygon()
    # Growing each arch a hair keeps slivers from being left along the hoop.
    lost = [Polygon(span.lost_loop).buffer(0.05, quad_segs=1) for span in arches_of(core) if span.clear > 0]
    return core.shape - shapely.union_all(lost)
