"""A slider whose track carries each rule's limit on the hoop spacing."""

import math
from collections.abc import Sequence

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt
from PySide6.QtGui import QFontMetrics, QHelpEvent, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QSlider, QToolTip

from hoopsmith.model.units import INCH, Quantity, UnitSystem, show, unit_of
from hoopsmith.working.result import SpacingLimit
from hoopsmith_gui import theme

_NOTCH = {"SI": 1.0, "US": INCH / 8}
_MARGIN = 14


def limit_text(spacing: float, system: UnitSystem) -> str:
    """Rounded down, so that typing it passes."""
    step = unit_of(Quantity.LENGTH, system).size * (0.1 if system == "SI" else 0.01)
    return show(math.floor(spacing / step + 1e-7) * step, Quantity.LENGTH, system, 6)


class SpacingTrack(QSlider):
    """Its value counts notches: millimetres, or eighths of an inch."""

    def __init__(self) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self.limits: Sequence[SpacingLimit] = ()
        self._system: UnitSystem = "SI"
        self.setAccessibleName("Hoop spacing")
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setFixedHeight(2 * self.fontMetrics().height() + 26)

    @property
    def spacing(self) -> float:
        return round(self.value() * _NOTCH[self._system], 6)

    def show_spacing(self, spacing: float, system: UnitSystem) -> None:
        self._system, notch = system, _NOTCH[system]
        self.blockSignals(True)
        if not self.isSliderDown():
            self.setRange(math.floor(min(25.4, spacing) / notch), math.ceil(max(305.0, spacing) / notch))
            self.setPageStep(10 if system == "SI" else 4)
        self.setValue(round(spacing / notch))
        self.blockSignals(False)
        self.update()

    def show_limits(self, limits: Sequence[SpacingLimit]) -> None:
        moved = [(each.short, round(each.spacing, 2)) for each in limits] != [
            (each.short, round(each.spacing, 2)) for each in self.limits
        ]
        self.limits = limits
        if moved:
            self.update()

    def x_of(self, spacing: float) -> float:
        share = (spacing / _NOTCH[self._system] - self.minimum()) / max(self.maximum() - self.minimum(), 1)
        return _MARGIN + min(max(share, 0), 1) * (self.width() - 2 * _MARGIN)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.setSliderDown(True)
            if abs(event.position().x() - self.x_of(self.spacing)) > 7:  # taking hold of the handle moves nothing
                self.mouseMoveEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self.isSliderDown():
            share = (event.position().x() - _MARGIN) / (self.width() - 2 * _MARGIN)
            self.setValue(round(self.minimum() + share * (self.maximum() - self.minimum())))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self.setSliderDown(False)

    def event(self, event: QEvent) -> bool:
        if not isinstance(event, QHelpEvent):
            return super().event(event)
        rows = [
            f"<tr><td align=right>{limit_text(each.spacing, self._system)}</td>"
            f"<td>&nbsp; {each.title}{'' if each.binding else ' (for comparison)'}</td></tr>"
            for each in self.limits
        ]
        QToolTip.showText(event.globalPos(), f"Widest spacing by each rule<table>{''.join(rows)}</table>", self)
        return True

    def paintEvent(self, event: QPaintEvent) -> None:
        middle, ends = self.height() / 2, (_MARGIN, self.width() - _MARGIN)
        governing = next((each for each in self.limits if each.binding), None)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setOpacity(1 if self.isEnabled() else 0.35)
            painter.setPen(theme.pen("muted", 3, alpha=0.45))
            painter.drawLine(QPointF(ends[0], middle), QPointF(ends[1], middle))
            if governing:
                painter.setPen(theme.pen("blue", 5))
                painter.drawLine(
                    QPointF(ends[0], middle), QPointF(max(ends[0], self.x_of(governing.spacing) - 2), middle)
                )
            for binding in (True, False):
                self._paint_marks(painter, [each for each in self.limits if each.binding == binding], governing)
            over = governing is not None and self.spacing > governing.spacing + 1e-6
            painter.setPen(theme.pen("fail" if over else "blue", 3.5 if self.hasFocus() else 2))
            painter.setBrush(theme.ground())
            painter.drawEllipse(QPointF(self.x_of(self.spacing), middle), 6.5, 6.5)

    def _paint_marks(self, painter: QPainter, limits: list[SpacingLimit], governing: SpacingLimit | None) -> None:
        """The code's go above the track, the others below. A name gives way only to a tighter limit's."""
        middle, free_from = self.height() / 2, 0.0
        widest = self.maximum() * _NOTCH[self._system]
        for limit in limits:
            x, side = self.x_of(limit.spacing), -1 if limit.binding else 1
            font = theme.smaller(self.font(), bold=limit is governing)
            painter.setFont(font)
            painter.setPen(theme.pen("ink" if limit.binding else "muted", 2.2 if limit is governing else 1))
            painter.drawLine(QPointF(x, middle), QPointF(x, middle + 12 * side))
            text = limit.short + " →" * (limit.spacing > widest)
            width, height = QFontMetrics(font).horizontalAdvance(text) + 5, QFontMetrics(font).height()
            wanted = x - width + 14 if limit is limits[0] else x - width / 2  # the first leaves room for the next
            left = min(max(wanted, free_from), self.width() - width)
            if free_from <= left <= x + 12:
                painter.drawText(
                    QRectF(left, middle + (12 if side > 0 else -12 - height), width, height),
                    Qt.AlignmentFlag.AlignCenter,
                    text,
                )
                free_from = left + width
