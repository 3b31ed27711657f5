"""What every tool can be asked to do, and the many tools that work by collecting points."""

import math
from collections.abc import Sequence
from contextlib import suppress
from typing import TYPE_CHECKING, ClassVar

from PySide6.QtCore import QPointF, QRectF

from hoopsmith.errors import InputError
from hoopsmith.model.units import Quantity, show
from hoopsmith.working.drawing import XY
from hoopsmith_gui import theme
from hoopsmith_gui.canvas.painting import Sketcher
from hoopsmith_gui.editor.snapping import Snap
from hoopsmith_gui.editor.typed import point_of

if TYPE_CHECKING:
    from hoopsmith_gui.editor.canvas import EditorCanvas

DRAG = 4  # pixels that turn a click into a drag


class Tool:
    """Any method may raise InputError, which the canvas shows at the spot."""

    options: ClassVar[tuple[str, ...]] = ()

    def __init__(self, canvas: "EditorCanvas") -> None:
        self.canvas = canvas
        self.reset()

    def reset(self) -> None:
        """Forget what was half done."""

    @property
    def busy(self) -> bool:
        return False

    @property
    def for_bars(self) -> bool:
        """Whether it snaps to bars and the cover line, and not to the outline."""
        return False

    def shown_options(self) -> tuple[str, ...]:
        return self.options

    def prompt(self) -> str:
        raise NotImplementedError

    def press(self, point: XY) -> None: ...

    def move(self, point: XY) -> None: ...

    def release(self, point: XY) -> None: ...

    def double_click(self, point: XY) -> None:
        self.press(point)

    def finish(self) -> None:
        """Enter, or a right click."""

    def back(self) -> None:
        """Backspace."""

    def cancel(self) -> None:
        self.reset()

    def typed(self, text: str) -> None:
        raise InputError("This tool takes no typed value.")

    def paint(self, sketcher: Sketcher) -> None: ...


def paint_box(sketcher: Sketcher, corner: XY, opposite: XY) -> None:
    sketcher.painter.setPen(theme.pen("blue", 1, "dash"))
    sketcher.painter.setBrush(theme.ink("blue", 0.08))
    sketcher.painter.drawRect(QRectF(sketcher.pixel(corner), sketcher.pixel(opposite)))


def in_box(point: XY, corner: XY, opposite: XY) -> bool:
    return all(min(a, b) <= each <= max(a, b) for each, a, b in zip(point, corner, opposite, strict=True))


def paint_snap(sketcher: Sketcher, snap: Snap, text: str = "") -> None:
    at = sketcher.pixel(snap.point)
    sketcher.outline(theme.pen("teal", 1.5))
    sketcher.painter.drawRect(QRectF(at.x() - 4, at.y() - 4, 8, 8))
    if words := "  ".join(filter(None, (text, snap.name))):
        sketcher.label(at + QPointF(0, -22), words, "teal")


class PointTool(Tool):
    """One prompt for each point. The last point completes it."""

    prompts: ClassVar[tuple[str, ...]] = ()

    def reset(self) -> None:
        self.points: list[XY] = []
        self.pointer: Snap | None = None
        self._pressed: XY | None = None

    @property
    def busy(self) -> bool:
        return bool(self.points)

    def prompt(self) -> str:
        return self.prompts[min(len(self.points), len(self.prompts) - 1)]

    def trail(self) -> Sequence[XY]:
        return self.points

    def move(self, point: XY) -> None:
        self.pointer = self.canvas.snap(point, self.trail(), self.for_bars)

    def press(self, point: XY) -> None:
        self._pressed = point
        self.add(self.canvas.snap(point, self.trail(), self.for_bars).point)

    def release(self, point: XY) -> None:
        """A drag gives both points of a two-point tool."""
        dragged = self._pressed is not None and math.dist(point, self._pressed) > 3 * DRAG * self.canvas.pixel_size
        if dragged and len(self.points) == 1 and len(self.prompts) == 2:
            self.press(point)

    def back(self) -> None:
        del self.points[-1:]

    def typed(self, text: str) -> None:
        pointer = self.pointer.point if self.pointer else (math.inf, 0.0)
        self.add(point_of(text, self.canvas.document.units, self.points[-1] if self.points else None, pointer))

    def add(self, point: XY) -> None:
        if self.points and point == self.points[-1] and len(self.points) < 2:
            return
        if len(self.points) + 1 < len(self.prompts):
            self.points.append(point)
        else:
            self.complete([*self.points, point])
            self.points = []
        self.canvas.reveal(point)

    def complete(self, points: list[XY]) -> None:
        raise NotImplementedError

    def preview(self, sketcher: Sketcher, points: list[XY]) -> None:
        sketcher.polyline(points)

    def readout(self, point: XY) -> str:
        system = self.canvas.document.units
        if not self.points:
            return ", ".join(show(each, Quantity.LENGTH, system, 5) for each in point)
        dx, dy = point[0] - self.points[-1][0], point[1] - self.points[-1][1]
        return (
            f"{show(math.hypot(dx, dy), Quantity.LENGTH, system, 5)} at {math.degrees(math.atan2(dy, dx)) % 360:.4g}°"
        )

    def paint(self, sketcher: Sketcher) -> None:
        points = [*self.points, *([self.pointer.point] if self.pointer else [])]
        sketcher.outline(theme.pen("blue", 1.6))
        if points:
            with suppress(InputError, ZeroDivisionError):  # what cannot be drawn here is refused when it is clicked
                self.preview(sketcher, points)
        if self.pointer:
            paint_snap(sketcher, self.pointer, self.readout(self.pointer.point))
