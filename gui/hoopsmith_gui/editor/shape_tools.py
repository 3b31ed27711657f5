"""Tools that draw concrete, and the one that measures."""

import math
from collections.abc import Sequence
from typing import ClassVar

from hoopsmith.errors import InputError
from hoopsmith.geometry.drafting.shapes import Mode, with_loop
from hoopsmith.geometry.templates.columns import circle
from hoopsmith.model.units import Quantity, show
from hoopsmith.working.drawing import XY
from hoopsmith_gui import theme
from hoopsmith_gui.canvas.painting import Sketcher
from hoopsmith_gui.editor.snapping import REACH, Snap
from hoopsmith_gui.editor.tool import PointTool
from hoopsmith_gui.editor.typed import length_of, pair_of


class _ShapeTool(PointTool):
    options: ClassVar[tuple[str, ...]] = ("mode",)

    @property
    def mode(self) -> Mode:
        return self.canvas.options.mode

    def loop(self, points: list[XY]) -> list[XY]:
        return points

    def complete(self, points: list[XY]) -> None:
        first = not self.canvas.section.regions
        self.canvas.commit(with_loop(self.canvas.section, self.loop(points), self.mode), "shape")
        if first:
            self.canvas.fit()

    def preview(self, sketcher: Sketcher, points: list[XY]) -> None:
        loop = self.loop(points) if len(points) > 1 else points
        sketcher.polyline([*loop, loop[0]])


class OutlineTool(_ShapeTool):
    prompts = (
        "Click the first corner, or type x,y.",
        "Click the next corner, or point the way and type a length (or length<angle).",
        "Click or type the next corner. Backspace takes one back.",
        "Click or type the next corner. Enter, or a click on the first, closes the shape.",
    )

    def trail(self) -> Sequence[XY]:
        return [*self.points[:1], *self.points[1:][-2:]]

    def press(self, point: XY) -> None:
        closing = len(self.points) > 2 and math.dist(point, self.points[0]) < REACH * self.canvas.pixel_size
        self.finish() if closing else super().press(point)

    def double_click(self, point: XY) -> None:
        self.finish()

    def add(self, point: XY) -> None:
        if len(self.points) > 2 and math.dist(point, self.points[0]) < 1e-6:
            self.finish()
        elif self.points[-1:] != [point]:
            self.points.append(point)
            self.canvas.reveal(point)

    def finish(self) -> None:
        if self.points:
            self.complete(self.points)
            self.points = []

    def preview(self, sketcher: Sketcher, points: list[XY]) -> None:
        sketcher.polyline(points)
        sketcher.outline(theme.pen("blue", 1, "dot"))
        sketcher.line(points[-1], points[0])


class HoleTool(OutlineTool):
    options = ()

    @property
    def mode(self) -> Mode:
        return "subtract"


class RectangleTool(_ShapeTool):
    prompts = "Click one corner, or type x,y.", "Click the opposite corner, or type width,depth."

    def trail(self) -> Sequence[XY]:
        return ()

    def loop(self, points: list[XY]) -> list[XY]:
        (left, right), (bottom, top) = map(sorted, zip(*points, strict=True))
        return [(left, bottom), (right, bottom), (right, top), (left, top)]

    def typed(self, text: str) -> None:
        if self.points and pair_of(text, self.canvas.document.units) is None:
            raise InputError("Type the width and the depth, such as 600,400.")
        super().typed("@" + text.removeprefix("@") if self.points else text)

    def readout(self, point: XY) -> str:
        if not self.points:
            return super().readout(point)
        sides = (abs(b - a) for a, b in zip(self.points[0], point, strict=True))
        return " × ".join(show(side, Quantity.LENGTH, self.canvas.document.units, 5) for side in sides)


class CircleTool(_ShapeTool):
    prompts = "Click the centre, or type x,y.", "Click a point on the circle, or type its diameter."

    def loop(self, points: list[XY]) -> list[XY]:
        (x, y), radius = points[0], math.dist(*points)
        return [(x + dx, y + dy) for dx, dy in circle(2 * radius)]

    def typed(self, text: str) -> None:
        if self.points:
            self.add((self.points[0][0] + length_of(text, self.canvas.document.units) / 2, self.points[0][1]))
        else:
            super().typed(text)

    def readout(self, point: XY) -> str:
        if not self.points:
            return super().readout(point)
        return f"⌀ {show(2 * math.dist(self.points[0], point), Quantity.LENGTH, self.canvas.document.units, 5)}"


class MeasureTool(PointTool):
    prompts = "Click the point to measure from.", "Click the point to measure to."

    def reset(self) -> None:
        super().reset()
        self.measured: list[XY] = []

    def _snapped(self, point: XY) -> Snap:
        bar = self.canvas.snap(point, self.points, True)
        edge = self.canvas.snap(point, self.points, False)
        nearer = math.dist(bar.point, point) < math.dist(edge.point, point) or edge.name in ("", "in line")
        return bar if bar.name == "bar" and nearer else edge

    def move(self, point: XY) -> None:
        self.pointer = self._snapped(point)

    def press(self, point: XY) -> None:
        self.add(self._snapped(point).point)

    def complete(self, points: list[XY]) -> None:
        self.measured = points

    def _text(self) -> str:
        (ax, ay), (bx, by) = self.measured
        distance, dx, dy = (
            show(each, Quantity.LENGTH, self.canvas.document.units, 5)
            for each in (math.hypot(bx - ax, by - ay), bx - ax, by - ay)
        )
        return f"{distance} (Δx {dx}, Δy {dy})"

    def prompt(self) -> str:
        return f"{self._text()}. {self.prompts[0]}" if self.measured and not self.points else super().prompt()

    def paint(self, sketcher: Sketcher) -> None:
        if self.measured and not self.points:
            sketcher.outline(theme.pen("teal", 1.6))
            sketcher.polyline(self.measured)
            sketcher.label(
                (sketcher.pixel(self.measured[0]) + sketcher.pixel(self.measured[1])) / 2, self._text(), "teal"
            )
        super().paint(sketcher)
