"""Painting a Drawing, and what is laid over it."""

import math
from collections.abc import Iterable
from functools import lru_cache

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPainterPath, QPen, QPolygonF, QTransform

from hoopsmith.arrays import Floats
from hoopsmith.model.units import Quantity, UnitSystem, show
from hoopsmith.working.check import Focus
from hoopsmith.working.drawing import XY, Area, Drawing, Rod
from hoopsmith.working.plot import Ink
from hoopsmith_gui import theme

TIER = 22.0  # pixels between a face and its dimension line
Plane = tuple[float, float, float]  # neutral-axis angle in degrees, curvature, centroidal strain


def polygon(points: Iterable[Iterable[float]]) -> QPolygonF:
    return QPolygonF([QPointF(x, y) for x, y in points])


@lru_cache(maxsize=512)
def _path(shape: Area | Rod) -> QPainterPath:
    path = QPainterPath()
    for line in shape.loops if isinstance(shape, Area) else shape.paths:
        path.addPolygon(polygon(line.tolist()))
    return path


class Sketcher:
    """Paints in pixels what is given in section coordinates."""

    def __init__(self, painter: QPainter, transform: QTransform, frame: QRectF, system: UnitSystem) -> None:
        self.painter, self.transform, self.frame, self.system = painter, transform, frame, system
        self.scale = transform.m11()

    def pixel(self, point: XY) -> QPointF:
        return self.transform.map(QPointF(*point))

    def line(self, start: XY, end: XY) -> None:
        self.painter.drawLine(QLineF(self.pixel(start), self.pixel(end)))

    def ring(self, centre: XY, pixels: float) -> None:
        self.painter.drawEllipse(self.pixel(centre), pixels, pixels)

    def outline(self, pen: QPen) -> None:
        self.painter.setPen(pen)
        self.painter.setBrush(Qt.BrushStyle.NoBrush)

    def label(self, centre: QPointF, text: str, ink: Ink = "ink") -> QRectF:
        """On a patch of the background, and kept within the view."""
        box = QRectF(self.painter.fontMetrics().boundingRect(text)).adjusted(-3, -1, 4, 1)
        box.moveCenter(centre)
        box.moveLeft(min(max(box.left(), 2), self.frame.right() - box.width() - 2))
        box.moveTop(min(max(box.top(), 2), self.frame.bottom() - box.height() - 2))
        self.painter.fillRect(box, theme.ground(0.85))
        self.painter.setPen(theme.ink(ink))
        self.painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)
        return box

    def section(self, drawing: Drawing, focus: Focus) -> None:
        painter = self.painter
        for area in drawing.areas:
            painter.setPen(theme.pen("ink", 1.3) if area.fill == "concrete" else Qt.PenStyle.NoPen)
            painter.setBrush(theme.fill(area.fill))
            painter.drawPath(self.transform.map(_path(area)))
        steel = theme.ink("orange" if focus.hoops else "muted")
        for rod in drawing.rods:
            path, width = self.transform.map(_path(rod)), rod.diameter * self.scale
            strokes = (
                ((theme.ink("ink"), width), (steel.lighter(135), width - 1.6))
                if width > 3
                else ((steel, max(width, 1)),)
            )
            for colour, stroke in strokes:
                painter.strokePath(path, QPen(colour, stroke, c=Qt.PenCapStyle.FlatCap, j=Qt.PenJoinStyle.BevelJoin))
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(theme.ink("ink"))
        bars = drawing.bars.tolist()
        for x, y, radius in bars:
            self.ring((x, y), max(radius * self.scale, 1.2))
        for chosen, pen in ((drawing.loose_bars, theme.pen("fail", 1.2)), (focus.bars, theme.pen("orange", 3))):
            self.outline(pen)
            for x, y, radius in (bars[index] for index in chosen if index < len(bars)):
                self.ring((x, y), radius * self.scale + 3)

    def annotations(self, drawing: Drawing) -> None:
        painter = self.painter
        painter.setPen(theme.pen("muted"))
        centre = self.pixel(drawing.centroid)
        painter.drawLine(centre + QPointF(-4, 0), centre + QPointF(22, 0))
        painter.drawLine(centre + QPointF(0, 4), centre + QPointF(0, -22))
        painter.drawText(centre + QPointF(25, 4), "x")
        painter.drawText(centre + QPointF(-3, -27), "y")
        for dimension in drawing.dimensions:
            lines, middle, angle = dimension.layout(TIER / self.scale)
            painter.setPen(theme.pen("muted"))
            for start, end in lines:
                self.line(start, end)
            painter.save()
            painter.translate(self.pixel(middle))
            painter.rotate(-angle)
            painter.setPen(theme.ink("ink"))
            text = show(dimension.length, Quantity.LENGTH, self.system)
            painter.drawText(QRectF(-60, -10, 120, 20), Qt.AlignmentFlag.AlignCenter, text)
            painter.restore()
        for point in drawing.cautions:
            self.warning(point, "orange")

    def warning(self, point: XY, ink: Ink) -> None:
        self.outline(theme.pen(ink, 2))
        self.ring(point, 11)
        at = self.pixel(point).toPoint()
        theme.icon("warning", ink).paint(self.painter, at.x() + 10, at.y() - 26, 18, 18)

    def strains(self, drawing: Drawing, plane: Plane) -> None:
        """The compressed zone, the neutral axis, and the strain profile beside the section."""
        angle, curvature, strain = plane
        along = np.array([math.cos(math.radians(angle)), math.sin(math.radians(angle))])
        axes = np.array([along, (-along[1], along[0])])
        if along[0] + 0.1 * along[1] < 0:
            axes[0] *= -1  # keep the profile off the dimensions
        concrete = [area for area in drawing.areas if area.fill == "concrete"]
        local: Floats = (np.concatenate([area.loops[0] for area in concrete]) - drawing.centroid) @ axes.T
        (left, bottom), (right, top) = local.min(axis=0), local.max(axis=0)

        def at(u: float, v: float) -> QPointF:
            return self.pixel(tuple(np.array([u, v]) @ axes + drawing.centroid))

        neutral = -strain / curvature if curvature > 0 else math.copysign(math.inf, -strain)
        edge, painter = min(max(neutral, bottom), top), self.painter
        painter.save()
        clip = QPainterPath()
        clip.addPolygon(QPolygonF([at(left, edge), at(right, edge), at(right, top), at(left, top)]))
        painter.setClipPath(clip)
        for area in concrete:
            painter.fillPath(self.transform.map(_path(area)), theme.ink("purple", 0.2))
        painter.restore()

        ends = strain + curvature * top, strain + curvature * bottom
        base, reach = right + 36 / self.scale, 26 / self.scale / max(*map(abs, ends), 1e-9)
        painter.setPen(theme.pen("purple", 1.3))
        painter.setBrush(theme.ink("purple", 0.2))
        painter.drawPolygon(
            [at(base, top), at(base + reach * ends[0], top), at(base + reach * ends[1], bottom), at(base, bottom)]
        )
        if bottom < neutral < top:
            painter.setPen(theme.pen("purple", 1.6, "dash-dot"))
            painter.drawLine(at(left - 8 / self.scale, neutral), at(base, neutral))
            depth = f"c = {show(top - neutral, Quantity.LENGTH, self.system, 3)}"
            self.label(at(left + 0.7 * (right - left), neutral - 12 / self.scale), depth, "purple")
        for level, value in ((top + 11 / self.scale, ends[0]), (bottom - 11 / self.scale, ends[1])):
            self.label(at(base, level), f"ε = {value:+.4f}".replace("-", "−"), "purple")
