"""Tools that wrap hoops, ties and spirals round bars."""

import math
from typing import ClassVar

import numpy as np

from hoopsmith.errors import InputError
from hoopsmith.geometry.drafting.steel import bar_table, like_others, piece_round, with_pieces
from hoopsmith.working.drawing import XY
from hoopsmith_gui import theme
from hoopsmith_gui.canvas.painting import Sketcher
from hoopsmith_gui.editor.snapping import REACH
from hoopsmith_gui.editor.tool import DRAG, Tool, in_box, paint_box


class HoopTool(Tool):
    options: ClassVar[tuple[str, ...]] = ("hoop",)

    @property
    def shape(self) -> str:
        return "hoop"

    def reset(self) -> None:
        self.bars: list[int] = []
        self._pressed: XY | None = None
        self._pointer: XY | None = None

    @property
    def busy(self) -> bool:
        return bool(self.bars) or self._pressed is not None

    def prompt(self) -> str:
        if not self.bars:
            return "Click the bars that it wraps, or drag a box round them."
        return "Click the next bar. Enter, or a click on the first, closes it. Backspace takes one back."

    def _bar_at(self, point: XY) -> int | None:
        table = bar_table(self.canvas.section)
        gaps = np.hypot(*(table[:, :2] - point).T) - table[:, 2]
        return int(gaps.argmin()) if gaps.min(initial=math.inf) < 1.5 * REACH * self.canvas.pixel_size else None

    def _boxing(self, point: XY) -> bool:
        return self._pressed is not None and math.dist(point, self._pressed) > 2 * DRAG * self.canvas.pixel_size

    def press(self, point: XY) -> None:
        self._pressed = point

    def move(self, point: XY) -> None:
        self._pointer = point

    def release(self, point: XY) -> None:
        corner, boxed, self._pressed = self._pressed, self._boxing(point), None
        if corner is None:
            return
        if boxed:
            bars = [
                index for index, bar in enumerate(self.canvas.section.bars) if in_box((bar.x, bar.y), corner, point)
            ]
            self._wrap(bars, in_order=False)
        elif (bar := self._bar_at(point)) is None:
            raise InputError("There is no bar there.", point=point)
        else:
            self.choose(bar)

    def choose(self, bar: int) -> None:
        if bar not in self.bars:
            self.bars.append(bar)
        elif len(self.bars) > 1 and bar in (self.bars[0], self.bars[-1]):
            self.finish()

    def back(self) -> None:
        del self.bars[-1:]

    def finish(self) -> None:
        if self.bars:
            self._wrap(self.bars, in_order=True)

    def _wrap(self, bars: list[int], *, in_order: bool) -> None:
        section = self.canvas.section
        piece = piece_round(section, self.shape, bars, in_order=in_order)
        self.bars = []
        after = with_pieces(section, like_others(section, self.canvas.options.hoop).changed(pieces=(piece,)))
        if after is section:
            raise InputError(f"Those bars have such a {self.shape} already.")
        self.canvas.commit(after, self.shape)

    def paint(self, sketcher: Sketcher) -> None:
        bars, pointer = self.canvas.section.bars, self._pointer
        if self._pressed and pointer and self._boxing(pointer):
            return paint_box(sketcher, self._pressed, pointer)
        hovered = self._bar_at(pointer) if pointer else None
        chosen = [bars[index] for index in (*self.bars, hovered) if index is not None]
        sketcher.outline(theme.pen("blue", 1.8))
        sketcher.polyline([*((bar.x, bar.y) for bar in chosen), *([pointer] if pointer and hovered is None else [])])
        for bar in chosen:
            sketcher.ring((bar.x, bar.y), bar.diameter / 2 * sketcher.scale + 4)
        return None


class TieTool(HoopTool):
    @property
    def shape(self) -> str:
        return "tie"

    def prompt(self) -> str:
        return "Click the bar at its other end." if self.bars else "Click the bar at one end of the cross-tie."

    def choose(self, bar: int) -> None:
        super().choose(bar)
        if len(self.bars) == 2:
            self.finish()


class SpiralTool(HoopTool):
    options = ("hoop", "circular")

    @property
    def shape(self) -> str:
        return self.canvas.options.circular
