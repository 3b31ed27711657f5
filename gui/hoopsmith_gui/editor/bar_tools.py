"""Tools that place bars."""

import math
from collections.abc import Sequence
from typing import ClassVar

import shapely

from hoopsmith.errors import InputError
from hoopsmith.geometry.drafting.bar_rows import along_arc, along_line, round_perimeter
from hoopsmith.geometry.drafting.picks import turn
from hoopsmith.geometry.drafting.shapes import concrete_of
from hoopsmith.geometry.drafting.steel import bars_at, with_bars
from hoopsmith.geometry.polygons import polygons_in
from hoopsmith.working.drawing import XY
from hoopsmith_gui.canvas.painting import Sketcher
from hoopsmith_gui.editor.tool import PointTool
from hoopsmith_gui.editor.typed import angle_of

_SPREAD = ("bar", "hoop", "cover", "by", "spacing", "number")


class BarTool(PointTool):
    options: ClassVar[tuple[str, ...]] = ("bar", "hoop", "cover")
    prompts: ClassVar[tuple[str, ...]] = ("Click where the bar goes, or type x,y.",)

    @property
    def for_bars(self) -> bool:
        return True

    def places(self, points: list[XY]) -> list[XY]:
        return points

    def complete(self, points: list[XY]) -> None:
        before, places = self.canvas.section, self.places(points)
        after, _ = with_bars(before, bars_at(places, self.canvas.options.bar))
        added = len(after.bars) - len(before.bars)
        if not added:
            raise InputError("There is a bar there already.", point=places[0])
        self.canvas.commit(after, "bar" if added == 1 else f"{added} bars")
        if added < len(places):
            self.canvas.tell(f"Added {added} bars. {len(places) - added} were left out, where there are bars already.")

    def preview(self, sketcher: Sketcher, points: list[XY]) -> None:
        radius = max(self.canvas.options.bar.diameter / 2 * sketcher.scale, 2)
        for place in self.places(points) if len(points) == len(self.prompts) else points[-1:]:
            sketcher.ring(place, radius)


class LineTool(BarTool):
    options = _SPREAD
    prompts = "Click the first bar of the row, or type x,y.", "Click the last bar, or point the way and type a length."

    def places(self, points: list[XY]) -> list[XY]:
        return along_line(points[0], points[1], self.canvas.options.pitch)


class ArcTool(BarTool):
    options = _SPREAD
    prompts = (
        "Click the centre of the arc, or type x,y.",
        "Click the first bar, or type radius<angle.",
        "Click where the arc ends, going anticlockwise, or type its angle. Enter makes a whole circle.",
    )

    def trail(self) -> Sequence[XY]:
        return self.points[:1]

    def places(self, points: list[XY]) -> list[XY]:
        (x, y), start, end = points
        sweep = math.degrees(math.atan2(end[1] - y, end[0] - x) - math.atan2(start[1] - y, start[0] - x)) % 360
        return along_arc((x, y), start, sweep if 1e-6 < sweep < 360 - 1e-6 else 360, self.canvas.options.pitch)

    def typed(self, text: str) -> None:
        if len(self.points) < 2:
            return super().typed(text)
        sweep, (centre, start) = angle_of(text), self.points
        end = turn(centre, sweep)(start)
        self.complete([centre, start, end] if sweep > 0 else [centre, end, start])
        self.points = []
        return None

    def finish(self) -> None:
        if len(self.points) == 2:
            self.add(self.points[1])


class PerimeterTool(BarTool):
    options = _SPREAD
    prompts = ("Click the concrete, or press Enter, to lay bars round all its faces.",)

    def reset(self) -> None:
        super().reset()
        self._laid: tuple[object, list[XY]] = (None, [])

    def press(self, point: XY) -> None:
        self.complete([point])

    def finish(self) -> None:
        self.complete([])

    def places(self, points: list[XY]) -> list[XY]:
        """Round the separate piece of concrete that is nearest to the point, or else round all."""
        section, options = self.canvas.section, self.canvas.options
        if not section.regions:
            raise InputError("Draw the concrete first.")
        concrete = concrete_of(section)
        concrete = min(polygons_in(concrete), key=shapely.Point(points[0]).distance) if points else concrete
        if self._laid[0] != (concrete, options):
            self._laid = (concrete, options), round_perimeter(concrete, options.inset, options.pitch)
        return self._laid[1]

    def readout(self, point: XY) -> str:
        return ""
