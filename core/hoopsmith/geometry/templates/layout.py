"""A scratch pad for templates: bars by position, and pieces that name them by position."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from hoopsmith.errors import FieldPath, InputError
from hoopsmith.geometry.hoops import XY
from hoopsmith.model.materials import BarSize
from hoopsmith.model.section import Bar, Outline, Piece


@dataclass(frozen=True)
class Built:
    outline: Outline
    holes: tuple[Outline, ...]
    bars: tuple[Bar, ...]
    pieces: tuple[Piece, ...]


class Layout:
    def __init__(self) -> None:
        self.bars: list[Bar] = []
        self.pieces: list[Piece] = []
        self._places: dict[XY, int] = {}

    def bar(self, point: XY, size: BarSize) -> int:
        """A place that is asked for twice keeps its first bar."""
        place = round(point[0], 4), round(point[1], 4)
        if place not in self._places:
            self._places[place] = len(self.bars)
            self.bars.append(Bar(x=point[0], y=point[1], diameter=size.diameter, listed_area=size.listed_area))
        return self._places[place]

    def piece(self, shape: str, points: Iterable[XY], size: BarSize) -> None:
        self.pieces.append(Piece.model_validate({"shape": shape, "bars": [self.bar(point, size) for point in points]}))

    def within(self, outline: Iterable[XY], *holes: Iterable[XY]) -> Built:
        return Built(tuple(outline), tuple(map(tuple, holes)), tuple(self.bars), tuple(self.pieces))


def spread(start: float, end: float, spacing: float, diameter: float, field: FieldPath) -> list[float]:
    """Even stations from start to end, both included, no further apart than `spacing`."""
    gaps = max(1, math.ceil(abs(end - start) / spacing - 1e-9))
    if abs(end - start) / gaps < diameter:
        raise InputError(
            f"Bars of {diameter:g} mm would overlap at a spacing of {abs(end - start) / gaps:.3g} mm.", field=field
        )
    stations: list[float] = np.linspace(start, end, gaps + 1).tolist()
    return stations


def bar_span(size: float, name: str, cover: float, hoop: float, bar: float) -> float:
    """The distance between the centres of the outer bars across a dimension."""
    span = size - 2 * (cover + hoop) - bar
    if span < bar:
        most = size / 2 - hoop - bar
        advice = f"It can be at most {most:.4g} mm." if most >= 1 else f"The {name} is too small for any cover."
        raise InputError(
            f"A cover of {cover:g} mm is too thick for a {name} of {size:g} mm: "
            f"it leaves no room for the hoops and bars. {advice}",
            field=("cover",),
        )
    return span


def too_many(count: int, most: int, diameter: float, field: FieldPath) -> InputError:
    return InputError(
        f"{count} bars of {diameter:g} mm would overlap. At most {most} fit inside this cover.", field=field
    )


def require_more(value: float, least: float, label: str, reason: str, field: str) -> None:
    if value <= least:
        raise InputError(f"The {label} must be more than {least:g} mm, {reason}.", field=(field,))
