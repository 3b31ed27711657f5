"""The section to scale, with zoom and pan."""

import math

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent, QPixmap, QTransform, QWheelEvent
from PySide6.QtWidgets import QWidget

from hoopsmith.working.check import Focus
from hoopsmith.working.drawing import KEY, XY, Drawing
from hoopsmith.working.phrase import say
from hoopsmith_gui import theme
from hoopsmith_gui.canvas.painting import Plane, Sketcher
from hoopsmith_gui.document import Document

# Room in pixels for the dimensions, the call-outs and the strain profile.
_LEFT, _TOP, _RIGHT, _BOTTOM = 50, 48, 78, 46


class SectionView(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.drawing: Drawing | None = None
        self.focus = Focus()
        self.plane: Plane | None = None
        self.fault: XY | None = None
        self._camera: tuple[float, QPointF] | None = None  # pixels per mm and the origin's pixel; None fits the view
        self._grabbed: QPointF | None = None
        self._look: object = None
        self._pixmap = QPixmap()
        self.setMinimumSize(260, 200)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setAccessibleName("Section drawing")
        self.setToolTip("<br>".join([*KEY, "Scroll to zoom, drag to pan, double-click to fit."]))

    def show_drawing(self, drawing: Drawing | None, fault: XY | None) -> None:
        if drawing is None or self.drawing is None or drawing.title != self.drawing.title:
            self._camera = None
        self.drawing, self.fault = drawing, fault
        self.update()

    def show_links(self, focus: Focus, plane: Plane | None) -> None:
        self.focus, self.plane = focus, plane if plane and all(map(math.isfinite, plane)) else None
        self.update()

    def fit(self) -> None:
        self._camera = None
        self.update()

    def camera(self) -> tuple[float, QPointF]:
        if self._camera is not None:
            return self._camera
        left, bottom, right, top = self.drawing.bounds if self.drawing else (0, 0, 1000, 1000)
        room = QRectF(self.rect()).adjusted(_LEFT, _TOP, -_RIGHT, -_BOTTOM)
        scale = min(room.width() / (right - left), room.height() / (top - bottom))
        return scale, room.center() - QPointF(left + right, -bottom - top) * scale / 2

    def transform(self) -> QTransform:
        scale, origin = self.camera()
        return QTransform(scale, 0, 0, -scale, origin.x(), origin.y())

    def zoom(self, factor: float, about: QPointF | None = None) -> None:
        about = QRectF(self.rect()).center() if about is None else about
        scale, origin = self.camera()
        factor = min(max(scale * factor, 1e-3), 40) / scale
        self._camera = scale * factor, about + (origin - about) * factor
        self.update()

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.zoom(1.0015 ** event.angleDelta().y(), event.position())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._grabbed = event.position()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._grabbed is not None:
            scale, origin = self.camera()
            self._camera, self._grabbed = (scale, origin + event.position() - self._grabbed), event.position()
            self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._grabbed = None

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.fit()

    def _picture(self, drawing: Drawing) -> QPixmap:
        """The section itself, redrawn only when it changes: a new spacing or a hover leaves it as it is."""
        ratio, transform = self.devicePixelRatioF(), self.transform()
        look = (
            drawing.areas,
            drawing.rods,
            self.focus,
            transform,
            self.size(),
            ratio,
            theme.is_dark(),
            self.document.units,
        )
        if look != self._look:
            self._look, self._pixmap = look, QPixmap(self.size() * ratio)
            self._pixmap.setDevicePixelRatio(ratio)
            self._pixmap.fill(theme.ground())
            with QPainter(self._pixmap) as painter:
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                painter.setFont(self.font())
                sketcher = Sketcher(painter, transform, QRectF(self.rect()), self.document.units)
                sketcher.section(drawing, self.focus)
                sketcher.annotations(drawing)
        return self._pixmap

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), theme.ground())
            if self.drawing is None:
                return
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            sketcher = Sketcher(painter, self.transform(), QRectF(self.rect()), self.document.units)
            painter.drawPixmap(0, 0, self._picture(self.drawing))
            if self.plane:
                sketcher.strains(self.drawing, self.plane)
            if self.fault:
                sketcher.warning(self.fault, "fail")
            callouts = "  ·  ".join(say(each, self.document.units) for each in self.drawing.callouts)
            callouts = painter.fontMetrics().elidedText(callouts, Qt.TextElideMode.ElideRight, self.width() - 16)
            sketcher.label(QPointF(self.width() / 2, 14), callouts)
