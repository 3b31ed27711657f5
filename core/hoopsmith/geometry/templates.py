"""Building a general section from a template's parameters."""

import math
from collections.abc import Iterable

from hoopsmith.caching import remembered
from hoopsmith.errors import FieldPath, InputError
from hoopsmith.geometry.polygons import regular_polygon
from hoopsmith.model.materials import BarSize
from hoopsmith.model.project import AnySection
from hoopsmith.model.section import Bar, HoopSet, Outline, Piece, Region, Section
from hoopsmith.model.templates import RectangularColumn, RoundColumn

CIRCLE_SIDES = 96  # the polygon's area is 0.04 % above the circle's


def section_from(definition: AnySection) -> Section:
    if isinstance(definition, Section):
        return definition
    check_spacing(definition.hoops.spacing, definition.hoops.size.diameter, ("hoops", "spacing"))
    if isinstance(definition, RectangularColumn):
        return _rectangle(definition)
    return _round(definition)


def check_spacing(spacing: float, diameter: float, field: FieldPath) -> None:
    if spacing <= diameter:
        raise InputError(
            f"Hoops of {diameter:g} mm at a spacing of {spacing:g} mm would overlap. "
            "The spacing must exceed the hoop diameter.",
            field=field,
        )


def _assemble(
    template: RectangularColumn | RoundColumn, outline: Outline, points: Outline, pieces: Iterable[Piece]
) -> Section:
    hoops = template.hoops
    return Section(
        name=template.name,
        regions=(Region(outline=outline, concrete=template.concrete),),
        bars=_bars(points, template.bars.size),
        steel=template.steel,
        hoop_sets=(HoopSet(size=hoops.size, spacing=hoops.spacing, steel=template.hoop_steel, pieces=tuple(pieces)),),
    )


@remembered
def _bars(points: Outline, size: BarSize) -> tuple[Bar, ...]:
    return tuple(Bar(x=x, y=y, diameter=size.diameter, listed_area=size.listed_area) for x, y in points)


def _bar_span(template: RectangularColumn | RoundColumn, size: float, name: str) -> float:
    """The distance between the centres of the outer bars across a dimension."""
    bar, hoop = template.bars.size.diameter, template.hoops.size.diameter
    span = size - 2 * (template.cover + hoop) - bar
    if span < bar:
        most = size / 2 - hoop - bar
        advice = f"It can be at most {most:.4g} mm." if most >= 1 else f"The {name} is too small for any cover."
        raise InputError(
            f"A cover of {template.cover:g} mm is too thick for a {name} of {size:g} mm: "
            f"it leaves no room for the hoops and bars. {advice}",
            field=("cover",),
        )
    return span


def _too_many(count: int, most: int, diameter: float, field: str) -> InputError:
    return InputError(
        f"{count} bars of {diameter:g} mm would overlap. At most {most} fit inside this cover.", field=("bars", field)
    )


def _rectangle(template: RectangularColumn) -> Section:
    bars, diameter = template.bars, template.bars.size.diameter
    span_x, span_y = _bar_span(template, template.width, "width"), _bar_span(template, template.depth, "depth")
    for number, span, field in ((bars.along_x, span_x, "along_x"), (bars.along_y, span_y, "along_y")):
        if span / (number - 1) < diameter:
            raise _too_many(number, int(span / diameter) + 1, diameter, field)
    last_x, last_y = bars.along_x - 1, bars.along_y - 1
    grid = [
        *((i, 0) for i in range(last_x)),
        *((last_x, j) for j in range(last_y)),
        *((i, last_y) for i in range(last_x, 0, -1)),
        *((0, j) for j in range(last_y, 0, -1)),
    ]
    index = {node: position for position, node in enumerate(grid)}
    points = tuple((span_x * (i / last_x - 0.5), span_y * (j / last_y - 0.5)) for i, j in grid)
    pieces = (
        Piece(shape="tie" if len(nodes) == 2 else "hoop", bars=tuple(index[node] for node in nodes))
        for nodes in _layout(template.hoops.layout, last_x, last_y)
    )
    x, y = template.width / 2, template.depth / 2
    return _assemble(template, ((-x, -y), (x, -y), (x, y), (-x, y)), points, pieces)


def _layout(name: str, nx: int, ny: int) -> list[list[tuple[int, int]]]:
    """Each piece as the grid nodes of its bars. Nodes run from 0 to nx and ny. Hooks fall on the first node."""
    pieces = [[(0, ny), (0, 0), (nx, 0), (nx, ny)]]
    if name == "diamond":
        if nx % 2 or ny % 2:
            raise InputError(
                "The diamond layout needs a middle bar on every face, so an odd number of bars along x and along y.",
                field=("hoops", "layout"),
            )
        pieces.append([(nx, ny // 2), (nx // 2, ny), (0, ny // 2), (nx // 2, 0)])
    elif name == "octagon":
        if min(nx, ny) < 3:
            raise InputError("The octagon layout needs at least four bars on every face.", field=("hoops", "layout"))
        i, j = round(nx / 3), round(ny / 3)
        pieces.append([(nx, j), (nx, ny - j), (nx - i, ny), (i, ny), (0, ny - j), (0, j), (i, 0), (nx - i, 0)])
    elif name != "perimeter":
        paired = name == "overlapping"
        for a, b in _leg_pairs(list(range(1, nx)), paired):
            pieces.append([(a, 0), (a, ny)] if a == b else [(b, 0), (b, ny), (a, ny), (a, 0)])
        for a, b in _leg_pairs(list(range(1, ny)), paired):
            pieces.append([(0, a), (nx, a)] if a == b else [(nx, b), (0, b), (0, a), (nx, a)])
    return pieces


def _leg_pairs(lines: list[int], paired: bool) -> list[tuple[int, int]]:
    """Share the inner bar lines, symmetrically, between hoops (two lines) and ties (one line, given twice)."""
    if not paired or len(lines) < 2:
        return [(line, line) for line in lines]
    if len(lines) < 4:
        return [(lines[0], lines[-1]), *_leg_pairs(lines[1:-1], paired)]
    return [(lines[0], lines[1]), *_leg_pairs(lines[2:-2], paired), (lines[-2], lines[-1])]


def _round(template: RoundColumn) -> Section:
    number, diameter = template.bars.count, template.bars.size.diameter
    radius = _bar_span(template, template.diameter, "diameter") / 2
    if 2 * radius * math.sin(math.pi / number) < diameter:
        raise _too_many(number, int(math.pi / math.asin(diameter / (2 * radius))), diameter, "count")
    angles = [math.tau * i / number for i in range(number)]
    points = tuple((-radius * math.sin(a), radius * math.cos(a)) for a in angles)
    outline = regular_polygon(template.diameter / 2, 8 if template.shape == "octagon" else CIRCLE_SIDES)
    piece = Piece(shape="spiral" if template.hoops.layout == "spiral" else "ring", bars=tuple(range(number)))
    return _assemble(template, tuple((x, y) for x, y in outline.tolist()), points, [piece])
