"""Joining loose lines end to end into closed loops."""

import math
from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
import shapely
from shapely import LineString, Polygon

from hoopsmith.arrays import Floats
from hoopsmith.errors import InputError
from hoopsmith.files.dxf.pieces import Ledger, Piece
from hoopsmith.geometry.body import place_text
from hoopsmith.geometry.polygons import polygons_in

GAP = 0.1  # mm between ends that are meant to meet


@dataclass(frozen=True, eq=False)
class Loop:
    shape: Polygon
    pieces: tuple[Piece, ...]

    @cached_property
    def centre(self) -> tuple[float, float]:
        point = self.shape.centroid
        return point.x, point.y

    @cached_property
    def diameter(self) -> float | None:
        """If it is a circle, however that was drawn. A donut's is to the outside of its line."""
        points = shapely.get_coordinates(self.shape)
        if len(points) < 24:
            return None
        radius = math.sqrt(self.shape.area / math.pi)
        samples = np.concatenate([points, (points[1:] + points[:-1]) / 2]) - self.centre
        is_round = np.abs(np.hypot(*samples.T) / radius - 1).max() < 0.01
        return 2 * radius + max(piece.width for piece in self.pieces) if is_round else None


class _Edge(NamedTuple):
    start: tuple[float, float]
    end: tuple[float, float]
    points: Floats
    piece: Piece


def loops_in(pieces: list[Piece], ledger: Ledger) -> tuple[list[Loop], list[list[Piece]]]:
    """The loops, and each run of lines that does not close."""
    lines = [(piece, piece.points) for piece in pieces if piece.points is not None]
    size = float(np.ptp(np.concatenate([points for _, points in lines]), axis=0).max()) if lines else 0
    gap = min(GAP, size / 2000) or GAP
    loops: list[Loop] = []
    nodes: dict[tuple[int, int], tuple[float, float]] = {}
    edges: dict[object, _Edge] = {}
    for piece, points in lines:
        if len(points) > 3 and math.dist(points[0], points[-1]) <= gap and np.ptp(points, axis=0).max() > gap:
            loops += _loop(points[:-1], (piece,), ledger)
            continue
        start, end = _node(points[0], nodes, gap), _node(points[-1], nodes, gap)
        middle = (points[len(points) // 2] + points[(len(points) - 1) // 2]) / 2 if len(points) > 2 else np.zeros(2)
        key = (frozenset((start, end)), len(points), *np.round(middle / gap).tolist())
        if start == end:
            ledger.skip([piece], "It has no length, or doubles back on itself.")
        elif key in edges:
            ledger.skip([piece], "It repeats another line.")
        else:
            edges[key] = _Edge(start, end, np.vstack([start, points[1:-1], end]), piece)
    closed, loose = _without_loose_ends(list(edges.values()))
    for group in _connected(closed):
        loops += _ring(group, ledger)
    runs = _connected(loose)
    for run in runs:
        meeting = _by_node(run)
        end = next((node for node, there in meeting.items() if len(there) == 1), run[0].start)
        ledger.skip([edge.piece for edge in run], f"It closes no loop: the line ends at {place_text(end)}.")
    return loops, [[edge.piece for edge in run] for run in runs]


def _node(point: Floats, nodes: dict[tuple[int, int], tuple[float, float]], gap: float) -> tuple[float, float]:
    """The first end seen within `gap` of this one. A cell is small enough to hold only one."""
    place = (float(point[0]), float(point[1]))
    column, row = (math.floor(value / gap * 2) for value in place)
    near = (nodes.get((column + i, row + j)) for i in range(-2, 3) for j in range(-2, 3))
    nearest = min(filter(None, near), key=lambda node: math.dist(node, place), default=None)
    return nearest if nearest and math.dist(nearest, place) <= gap else nodes.setdefault((column, row), place)


def _by_node(edges: list[_Edge]) -> dict[tuple[float, float], set[int]]:
    meeting = defaultdict(set)
    for index, edge in enumerate(edges):
        meeting[edge.start].add(index)
        meeting[edge.end].add(index)
    return meeting


def _without_loose_ends(edges: list[_Edge]) -> tuple[list[_Edge], list[_Edge]]:
    meeting, loose = _by_node(edges), set()
    ends = list(meeting)
    while ends:
        if len(there := meeting[ends.pop()]) == 1:
            loose.add(index := there.pop())
            for node in edges[index][:2]:
                meeting[node].discard(index)
                ends.append(node)
    return [edge for index, edge in enumerate(edges) if index not in loose], [edges[index] for index in sorted(loose)]


def _connected(edges: list[_Edge]) -> list[list[_Edge]]:
    meeting, groups = _by_node(edges), []
    for first in list(meeting):
        found: set[int] = set()
        waiting = [first]
        while waiting:
            for index in meeting.pop(waiting.pop(), set()) - found:
                found.add(index)
                waiting += edges[index][:2]
        if found:
            groups.append([edges[index] for index in sorted(found)])
    return groups


def _ring(edges: list[_Edge], ledger: Ledger) -> list[Loop]:
    lines = [LineString(edge.points) for edge in edges]
    branches = [node for node, there in _by_node(edges).items() if len(there) > 2]
    if not branches:
        ring = shapely.get_coordinates(shapely.line_merge(shapely.MultiLineString(lines)))
        return _loop(ring[:-1], tuple(edge.piece for edge in edges), ledger)
    doubt = InputError(
        f"Lines branch at {place_text(branches[0])}, so it is not clear what is concrete. "
        "Delete those that are not boundaries, or leave their layer out.",
        point=branches[0],
    )
    if len(edges) > 500:  # their crossings grow as the square of their number
        raise doubt
    faces = polygons_in(shapely.polygonize([shapely.union_all(lines)]))
    whole = shapely.union_all(faces)
    # A face with no side on the outside could be a hole that is tied to the outline by construction lines.
    if not isinstance(whole, Polygon) or any((face.boundary & whole.exterior).length == 0 for face in faces):
        raise doubt
    border = whole.exterior.buffer(GAP / 10)
    outer = [(line & border).length > GAP for line in lines]
    if inner := [edge.piece for edge, used in zip(edges, outer, strict=True) if not used]:
        ledger.skip(inner, "It runs across a loop, whose outer boundary is taken.")
        ledger.warnings.append(f"Lines branch at {place_text(branches[0])}. Only their outer boundary is taken.")
    used = tuple(edge.piece for edge, used in zip(edges, outer, strict=True) if used)
    return _loop(shapely.get_coordinates(whole.exterior)[:-1], used, ledger)


def _loop(points: Floats, pieces: tuple[Piece, ...], ledger: Ledger) -> list[Loop]:
    shape = Polygon(points) if len(points) > 2 else Polygon()
    if shape.convex_hull.area <= 1e-7 * shape.length**2:
        ledger.skip(pieces, "It encloses no area.")
        return []
    shape = shapely.remove_repeated_points(shape, 1e-7 * shape.length)
    if not shape.is_valid:
        x, y = map(float, str(shapely.is_valid_reason(shape)).rstrip("]").partition("[")[2].split()[:2])
        raise InputError(
            f'A loop on layer "{pieces[0].layer}" crosses itself at {place_text((x, y))}. '
            "Mend it, or leave its layer out.",
            point=(x, y),
        )
    return [Loop(polygons_in(shape.simplify(1e-9 * shape.length))[0], pieces)]
