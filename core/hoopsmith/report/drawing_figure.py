"""A Drawing on paper, at a standard scale."""

import numpy as np
from reportlab.lib.colors import HexColor, white
from reportlab.lib.units import mm
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.platypus import Flowable

from hoopsmith.arrays import Floats
from hoopsmith.model.units import Quantity, UnitSystem, show
from hoopsmith.report.pen import trace
from hoopsmith.report.style import BOLD, REGULAR, ink
from hoopsmith.working.drawing import FILLS, Drawing
from hoopsmith.working.phrase import say

_SCALES = {
    "SI": (1, 2, 5, 10, 15, 20, 25, 50, 75, 100, 200, 500, 1000),
    "US": (1, 2, 4, 8, 12, 16, 24, 32, 48, 96, 192, 384, 960),
}
_TIER, _MARGIN = 13.0, 30.0


class DrawingFigure(Flowable):
    def __init__(self, drawing: Drawing, system: UnitSystem, width: float, most_height: float) -> None:
        super().__init__()
        self.drawing, self.system = drawing, system
        left, bottom, right, top = drawing.bounds
        needed = mm * max((right - left) / (width - 2 * _MARGIN), (top - bottom) / (most_height - 2 * _MARGIN))
        self.ratio = next((each for each in _SCALES[system] if each >= needed), int(needed) + 1)
        self.scale = mm / self.ratio
        self.width, self.height = width, (top - bottom) * self.scale + 2 * _MARGIN

    def _paper(self, points: object) -> Floats:
        left, bottom, right, _ = self.drawing.bounds
        offsets = np.asarray(points, dtype=float) - ((left + right) / 2, bottom)
        return np.asarray(offsets * self.scale + (self.width / 2, _MARGIN))

    def draw(self) -> None:
        canvas, drawing = self.canv, self.drawing
        canvas.setLineJoin(1)
        canvas.setStrokeColor(ink("ink"))
        canvas.setLineWidth(0.8)
        for area in (area for area in drawing.areas if area.loops):
            canvas.setFillColor(HexColor(FILLS[area.fill][0]))
            canvas.drawPath(trace(canvas, map(self._paper, area.loops), True), int(area.fill == "concrete"), 1, 0)
        for rod in drawing.rods:
            path, width = trace(canvas, map(self._paper, rod.paths)), max(rod.diameter * self.scale, 0.4)
            for colour, stroke in ((ink("ink"), width), (white, width - 0.8))[: 2 if width > 1.4 else 1]:
                canvas.setStrokeColor(colour)
                canvas.setLineWidth(stroke)
                canvas.drawPath(path)
        canvas.setFillColor(ink("ink"))
        canvas.setStrokeColor(ink("fail"))
        canvas.setLineWidth(0.6)
        for index, (x, y) in enumerate(self._paper(drawing.bars[:, :2]).tolist()):
            radius = max(drawing.bars[index, 2] * self.scale, 0.5)
            canvas.circle(x, y, radius, stroke=0, fill=1)
            if index in drawing.loose_bars:
                canvas.circle(x, y, radius + 2)
        self._annotate()

    def _annotate(self) -> None:
        canvas, drawing = self.canv, self.drawing
        canvas.setFont(REGULAR, 7)
        canvas.setLineWidth(0.35)
        canvas.setStrokeColor(ink("ink"))
        for dimension in drawing.dimensions:
            lines, centre, angle = dimension.layout(_TIER / self.scale)
            canvas.drawPath(trace(canvas, map(self._paper, lines)))
            canvas.saveState()
            canvas.translate(*self._paper(centre))
            canvas.rotate(angle)
            canvas.drawCentredString(0, -2.5, show(dimension.length, Quantity.LENGTH, self.system))
            canvas.restoreState()
        x, y = self._paper(drawing.centroid or drawing.bounds[:2]).tolist()
        canvas.lines([(x - 3, y, x + 14, y), (x, y - 3, x, y + 14)])
        canvas.drawString(x + 15, y - 2, "x")
        canvas.drawCentredString(x, y + 17, "y")
        for point, label in drawing.labels:
            (x, y), text = self._paper(point).tolist(), say(label, self.system)
            half = stringWidth(text, REGULAR, 7) / 2 + 1
            canvas.setFillColor(white)
            canvas.rect(x - half, y - 4, 2 * half, 8, stroke=0, fill=1)
            canvas.setFillColor(ink("ink"))
            canvas.drawCentredString(x, y - 2.5, text)
        canvas.setFont(BOLD, 9)
        canvas.setFillColor(ink("fail"))
        for point in drawing.cautions:
            x, y = self._paper(point).tolist()
            canvas.drawCentredString(x, y, "⚠")
        canvas.setFillColor(ink("ink"))
        canvas.setFont(BOLD, 8)
        canvas.drawString(0, self.height - 8, f"Section, scale 1:{self.ratio}")
