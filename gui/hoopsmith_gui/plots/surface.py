"""The P-Mx-My surface, turned by dragging or with the arrow keys."""

import numpy as np
from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPixmap
from PySide6.QtWidgets import QWidget

from hoopsmith.arrays import Floats, Mask
from hoopsmith.model.units import UnitSystem
from hoopsmith.working.plot import Series, SurfacePlot
from hoopsmith.working.projection import START, Projection, project
from hoopsmith_gui import theme
from hoopsmith_gui.canvas.painting import Sketcher, polygon
from hoopsmith_gui.plots.legend import paint_points

_NOWHERE = np.zeros(0)
PASSING, FAILING = (
    Series("Load", _NOWHERE, _NOWHERE, "ink", marker="dot"),
    Series("Failing load", _NOWHERE, _NOWHERE, "fail", marker="cross"),
)
_TURNS = {Qt.Key.Key_Left: (-10, 0), Qt.Key.Key_Right: (10, 0), Qt.Key.Key_Up: (0, -10), Qt.Key.Key_Down: (0, 10)}


class SurfaceView(QWidget):
    hovered = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.view = START
        self._plot: SurfacePlot | None = None
        self._system: UnitSystem = "SI"
        self._grabbed: QPointF | None = None
        self._hover: int | None = None
        self._look: object = None
        self._pixmap, self._points = QPixmap(), np.zeros((0, 2))
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAccessibleName("Design surface")

    def show_plot(self, plot: SurfacePlot, system: UnitSystem) -> None:
        self._plot, self._system, self._hover = plot, system, None
        self.update()

    def turn(self, round_by: float, up_by: float) -> None:
        self.view = (self.view[0] + round_by) % 360, min(max(self.view[1] + up_by, -90), 90)
        self.update()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        self.turn(*_TURNS[Qt.Key(event.key())]) if event.key() in _TURNS else super().keyPressEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._grabbed = event.position()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._grabbed = None

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.view = START
        self.update()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._grabbed is not None:
            step, self._grabbed = (event.position() - self._grabbed) * 0.6, event.position()
            self.turn(-step.x(), step.y())
        else:
            distances = np.hypot(*(self._points - (event.position().x(), event.position().y())).T)
            self._set_hover(int(distances.argmin()) if distances.min(initial=99) < 10 else None)

    def leaveEvent(self, event: QEvent) -> None:
        self._set_hover(None)

    def _set_hover(self, index: int | None) -> None:
        if index != self._hover and self._plot is not None:
            self._hover = index
            self.hovered.emit(None if index is None else tuple(self._plot.planes[index].tolist()))
            self.update()

    def _pixels(self, points: Floats) -> Floats:
        scale = (self.height() - 16) / 2 * 1.05
        return np.asarray(
            points * (min(1.5 * scale, self.width() / 2.4), -scale) + (self.width() / 2, self.height() / 2 + 4)
        )

    def paintEvent(self, event: QPaintEvent) -> None:
        plot, ratio = self._plot, self.devicePixelRatioF()
        if plot is None:
            return
        content = plot.mesh.tobytes(), plot.points.tobytes(), plot.utilisation.tobytes()
        if (look := (content, self.view, self.size(), ratio, self._system, theme.is_dark())) != self._look:
            self._look, self._pixmap = look, QPixmap(self.size() * ratio)
            self._pixmap.setDevicePixelRatio(ratio)
            self._pixmap.fill(theme.ground())
            with QPainter(self._pixmap) as painter:
                self._paint(painter, project(plot, self.view, self._system), plot.failing)
        with QPainter(self) as painter:
            painter.drawPixmap(0, 0, self._pixmap)
            if self._hover is not None:
                self._sketcher(painter).label(
                    QPointF(*self._points[self._hover]) + QPointF(0, -16), plot.names[self._hover]
                )

    def _sketcher(self, painter: QPainter) -> Sketcher:
        painter.setFont(theme.smaller(self.font()))
        return Sketcher(painter, painter.transform(), QRectF(self.rect()), self._system)

    def _paint(self, painter: QPainter, seen: Projection, failing: Mask) -> None:
        """The near side is see-through, so that the loads inside show."""
        painter.setPen(theme.pen("blue", alpha=0.25))
        shades = [theme.ink("blue", 0.42 - 0.04 * step) for step in range(10)]
        for quad, light in zip(
            self._pixels(seen.quads[seen.facing]).tolist(), seen.light[seen.facing].tolist(), strict=True
        ):
            painter.setBrush(shades[min(int(light * 10), 9)])
            painter.drawConvexPolygon(polygon(quad))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(theme.pen("blue"))
        painter.setBrush(shades[-1])
        painter.drawPolygon(polygon(self._pixels(seen.lid).tolist()))
        self._points = self._pixels(seen.points)
        paint_points(painter, PASSING, self._points[~failing], len(failing) > 200)
        paint_points(painter, FAILING, self._points[failing], failing.sum() > 200)
        sketcher = self._sketcher(painter)
        for start, end, text in seen.axes:
            line = [QPointF(x, y) for x, y in self._pixels(np.array([start, end])).tolist()]
            painter.setPen(theme.pen("ink", alpha=0.6))
            painter.drawLine(*line)
            outward = sketcher.painter.fontMetrics().horizontalAdvance(text) / 2 * np.sign(round(end[0] - start[0], 2))
            sketcher.label(line[1] + QPointF(outward, 0), text)
        for point, text in seen.notes:
            sketcher.label(QPointF(*self._pixels(point)) + QPointF(0, 14), text, "fail")
