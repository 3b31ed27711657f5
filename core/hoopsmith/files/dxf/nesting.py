"""Which loops are outlines, holes or drawn hoops, and which circles are bars."""

import math
from dataclasses import dataclass, field

import numpy as np
import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from hoopsmith.errors import InputError
from hoopsmith.files.dxf.loops import GAP, Loop
from hoopsmith.files.dxf.pieces import Ledger
from hoopsmith.geometry.body import TOUCHING, place_text

LARGEST_BAR = 60.0  # mm; a US No. 18 is 57
_SMALLEST_BAR = 1.0
_HOOP_REACH = 26.0  # mm from a bar's face to a line that may be the hoop round it
_MOST_LOOPS = 500


@dataclass(eq=False)
class Area:
    outline: Loop
    holes: list[Loop] = field(default_factory=list)

    @property
    def shape(self) -> Polygon:
        return Polygon(self.outline.shape.exterior, [hole.shape.exterior for hole in self.holes])


def _size(circle: Loop) -> float:
    return circle.diameter or 0.0


def areas_in(loops: list[Loop], circles: list[Loop], ledger: Ledger) -> list[Area]:
    """`circles` are those small enough to be bars."""
    if len(loops) > _MOST_LOOPS:
        raise InputError(f"The drawing has {len(loops)} closed loops. Check its unit, or export the section alone.")
    areas: dict[Loop, Area] = {}
    kept: list[Loop] = []
    for loop in sorted(loops, key=lambda loop: -loop.shape.area):
        met = [other for other in kept if other.shape.intersects(loop.shape)]
        slack = GAP / 2 * loop.shape.length
        around = [other for other in met if (loop.shape - other.shape).area <= min(slack, loop.shape.area / 100)]
        parent = around[-1] if around else None
        if parent and parent.shape.area - loop.shape.area <= min(slack, loop.shape.area / 100):
            ledger.skip(loop.pieces, "It repeats another loop.")
            continue
        where = place_text(loop.centre)
        if parent in areas and _wraps_bars(loop, circles):
            ledger.skip(loop.pieces, "It runs close round bars, so it is taken for a hoop and not a hole.")
            ledger.warnings.append(f"The loop round {where} is taken for a hoop, not a hole. Hoops are not imported.")
            continue
        for other in met:
            if other not in around and (overlap := loop.shape & other.shape).area > TOUCHING * overlap.length:
                spot = overlap.representative_point()
                raise InputError(
                    f'Loops on layers "{other.pieces[0].layer}" and "{loop.pieces[0].layer}" overlap at '
                    f"{place_text((spot.x, spot.y))}. Trim them, or leave a layer out.",
                    point=(spot.x, spot.y),
                )
        kept.append(loop)
        if parent in areas:
            areas[parent].holes.append(loop)
        else:
            areas[loop] = Area(loop)
            if parent:
                ledger.warnings.append(f"The loop round {where} lies in a hole, and is read as concrete again.")
        if loop.diameter:
            role = "an outline" if loop in areas else "a hole"
            ledger.notes.append(f"The {loop.diameter:.4g} mm circle at {where} is too large for a bar: it is {role}.")
        if any(piece.width for piece in loop.pieces):
            ledger.warnings.append(f"The loop round {where} is drawn with a wide line. Its centreline is taken.")
    return list(areas.values())


def _wraps_bars(loop: Loop, circles: list[Loop]) -> bool:
    if not circles:
        return False
    centres = np.array([circle.centre for circle in circles])
    inside = np.flatnonzero(shapely.contains_xy(loop.shape, centres))
    radii = np.array([_size(circles[index]) / 2 for index in inside])
    gaps = shapely.distance(loop.shape.exterior, shapely.points(centres[inside])) - radii
    return bool(np.count_nonzero(gaps <= _HOOP_REACH) >= 2)


def bars_in(concrete: BaseGeometry, circles: list[Loop], ledger: Ledger) -> list[Loop]:
    shapely.prepare(concrete)
    boundary = concrete.boundary
    cell = max(map(_size, circles), default=1.0)
    placed: dict[tuple[int, int], list[Loop]] = {}  # by cell, so that only neighbours are compared
    faults = []
    for circle in sorted(circles, key=lambda circle: -round(_size(circle), 3)):
        column, row = (math.floor(value / cell) for value in circle.centre)
        near = (bar for i in (-1, 0, 1) for j in (-1, 0, 1) for bar in placed.get((column + i, row + j), ()))
        clash = next((bar for bar in near if _clear(bar, circle) < -TOUCHING), None)
        named = f"The {_size(circle):.4g} mm circle at {place_text(circle.centre)}"
        if clash and math.dist(clash.centre, circle.centre) <= GAP:
            ledger.skip(circle.pieces, f"{named} repeats, or lies within, a bar at the same place.")
            continue
        if _size(circle) < _SMALLEST_BAR:
            fault = "is too small for a bar"
        elif not shapely.contains_xy(concrete, *circle.centre):
            fault = "is outside the concrete"
        elif boundary.distance(shapely.Point(circle.centre)) < _size(circle) / 2 - TOUCHING:
            fault = "is partly outside the concrete"
        elif clash:
            fault = f"overlaps the bar at {place_text(clash.centre)}"
        else:
            placed.setdefault((column, row), []).append(circle)
            continue
        faults.append(f"{named} {fault}, so it is neither a bar nor a hole.")
        ledger.skip(circle.pieces, faults[-1])
    ledger.warnings += faults if len(faults) <= 3 else [faults[0], f"{len(faults) - 1} more circles are skipped."]
    bars = {bar for there in placed.values() for bar in there}
    return [circle for circle in circles if circle in bars]


def _clear(first: Loop, second: Loop) -> float:
    return math.dist(first.centre, second.centre) - (_size(first) + _size(second)) / 2
