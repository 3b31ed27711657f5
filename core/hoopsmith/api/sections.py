"""Building sections from plain numbers."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

import numpy as np

from hoopsmith.errors import FieldPath, InputError
from hoopsmith.geometry.cage import cage_of
from hoopsmith.geometry.templates import section_from
from hoopsmith.model.editing import build, path_text
from hoopsmith.model.section import Section
from hoopsmith.model.templates import RectangularColumn, RoundColumn

Points = Iterable[Sequence[float]]

# Where each argument sits in the model, to build it and to name the argument at fault.
_PLACES: dict[str, tuple[str, ...]] = {
    "bars": ("bars", "count"),
    "bars_x": ("bars", "along_x"),
    "bars_y": ("bars", "along_y"),
    "bar_diameter": ("bars", "size", "diameter"),
    "hoop_diameter": ("hoops", "size", "diameter"),
    "spacing": ("hoops", "spacing"),
    "layout": ("hoops", "layout"),
    "fc": ("concrete", "fc"),
    "fy": ("steel", "fy"),
    "fsu": ("steel", "fsu"),
    "fyh": ("hoop_steel", "fy"),
}


def polygon_section(
    outline: Points, holes: Iterable[Points] = (), bars: Points = (), *, fc: float, fy: float, fsu: float | None = None
) -> Section:
    """Any polygon, in either winding, with `bars` as (x, y, diameter). It has no hoops."""
    try:
        loops = [_rows(hole, f"holes[{index}]", "x, y") for index, hole in enumerate(holes)]
    except TypeError:
        raise InputError("holes: It must be a list of outlines.") from None
    region = {"outline": _rows(outline, "outline", "x, y"), "holes": loops, "concrete": {"fc": fc}}
    rows = [{"x": x, "y": y, "diameter": size} for x, y, size in _rows(bars, "bars", "x, y, diameter")]
    with _naming_arguments():
        section = build(Section, {"regions": [region], "bars": rows, "steel": {"fy": fy, "fsu": fsu}})
        cage_of(section)
    return section


def rectangular_column(
    *,
    width: float,
    depth: float,
    cover: float,
    bars_x: int,
    bars_y: int,
    bar_diameter: float,
    hoop_diameter: float,
    spacing: float,
    layout: str = "perimeter",
    fc: float,
    fy: float,
    fyh: float,
    fsu: float | None = None,
) -> Section:
    """`cover` is to the outside of the hoops. `bars_x` and `bars_y` count the bars on a face, corners included.

    Layouts: perimeter, diamond, octagon, overlapping, cross-ties.
    """
    return _from_template(RectangularColumn, locals())


def round_column(
    *,
    diameter: float,
    shape: str = "circle",
    cover: float,
    bars: int,
    bar_diameter: float,
    hoop_diameter: float,
    spacing: float,
    layout: str = "spiral",
    fc: float,
    fy: float,
    fyh: float,
    fsu: float | None = None,
) -> Section:
    """Shapes: circle, or octagon with `diameter` across the flats. Layouts: spiral, hoops."""
    return _from_template(RoundColumn, locals())


def _from_template(template: type[RectangularColumn] | type[RoundColumn], arguments: Mapping[str, Any]) -> Section:
    data: dict[str, Any] = {}
    for name, value in arguments.items():
        *parents, last = _PLACES.get(name, (name,))
        owner = data
        for parent in parents:
            owner = owner.setdefault(parent, {})
        owner[last] = value.item() if isinstance(value, np.generic) else value
    with _naming_arguments():
        section = section_from(build(template, data))
        cage_of(section)
    return section


def _rows(points: Points, name: str, columns: str) -> list[list[float]]:
    try:
        table = np.array(list(points), dtype=float)
    except (TypeError, ValueError):
        table = None
    if table is None or (len(table) and table.shape[1:] != (columns.count(",") + 1,)):
        raise InputError(f"{name}: It must be a list of ({columns}).")
    rows: list[list[float]] = table.tolist()
    return rows


@contextmanager
def _naming_arguments() -> Iterator[None]:
    try:
        yield
    except InputError as error:
        field: FieldPath = error.field[2:] if error.field[:1] == ("regions",) else error.field
        name = next((name for name, place in _PLACES.items() if place == field), path_text(field))
        raise InputError(f"{name}: {error}", field=field, point=error.point) from None
