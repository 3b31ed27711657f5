"""Turns the mouse and keys on the drawing into calls on the tool in hand."""

from collections.abc import Callable
from contextlib import suppress
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QObject, QPoint, QPointF, Qt
from PySide6.QtGui import QKeyEvent, QMouseEvent

from hoopsmith.errors import InputError
from hoopsmith.geometry.drafting.picks import Picks
from hoopsmith.model.units import Quantity, show_number
from hoopsmith.working.drawing import XY
from hoopsmith_gui.editor.select_tool import SelectTool
from hoopsmith_gui.inspector.entry import Entry

if TYPE_CHECKING:
    from hoopsmith_gui.editor.canvas import EditorCanvas

Button, Key, Type = Qt.MouseButton, Qt.Key, QEvent.Type

_ARROWS = {Key.Key_Left: (-1, 0), Key.Key_Right: (1, 0), Key.Key_Up: (0, 1), Key.Key_Down: (0, -1)}


class CanvasInput(QObject):
    def __init__(self, canvas: "EditorCanvas") -> None:
        super().__init__(canvas)
        self._canvas = canvas
        self._pointer = QPointF(40, 60)
        self._panning: QPointF | None = None
        self._panned = False
        self._nudge = object()
        self._take: Callable[[str], None] | None = None
        self.entry = Entry(canvas)
        self.entry.setAccessibleName("Typed length or point")
        self.entry.resize(130, self.entry.sizeHint().height())
        self.entry.hide()
        self.entry.returnPressed.connect(self._entered)
        self.entry.abandoned.connect(self.dismiss)
        canvas.setMouseTracking(True)
        canvas.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        canvas.installEventFilter(self)

    def ask_length(self, at: XY, length: float, take: Callable[[str], None]) -> None:
        text = show_number(length, Quantity.LENGTH, self._canvas.document.units, 6)
        place = self._canvas.transform().map(QPointF(*at)).toPoint() - self.entry.rect().center()
        self._ask(place, text, lambda typed: None if typed == text else take(typed))
        self.entry.selectAll()

    def _ask(self, place: QPoint, text: str, take: Callable[[str], None]) -> None:
        room = self._canvas.size() - self.entry.size()
        self._take = take
        self.entry.move(max(0, min(place.x(), room.width())), max(0, min(place.y(), room.height())))
        self.entry.setText(text)
        self.entry.show()
        self.entry.setFocus()
        self.entry.deselect()

    def _entered(self) -> None:
        """What cannot be read stays in the box to be mended."""
        with self._canvas.acting():
            if self._take is not None:
                self._take(self.entry.text().strip())
            self.dismiss()

    def dismiss(self) -> None:
        if not self.entry.isHidden():
            self._take = None
            self._canvas.setFocus()
            self.entry.hide()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QMouseEvent):
            self._mouse(event)
            return True
        return isinstance(event, QKeyEvent) and event.type() == Type.KeyPress and self._key(event)

    def _mouse(self, event: QMouseEvent) -> None:
        canvas, self._pointer = self._canvas, event.position()
        canvas.modifiers, point = event.modifiers(), canvas.point_at(event.position())
        if event.type() == Type.MouseMove:
            self._moved(point)
        elif event.button() != Button.LeftButton:
            self._other_button(event)
        else:
            with canvas.acting(afresh=event.type() != Type.MouseButtonRelease):
                if event.type() == Type.MouseButtonPress:
                    self.dismiss()
                    self._nudge = object()
                    canvas.tool.press(point)
                    still = canvas.tool_name == "select" and not canvas.is_drawn and self.entry.isHidden()
                    self._panning = self._pointer if still else None
                elif event.type() == Type.MouseButtonDblClick:
                    canvas.tool.double_click(point)
                else:
                    self._panning = None
                    canvas.tool.release(point)

    def _moved(self, point: XY) -> None:
        canvas = self._canvas
        if self._panning is not None:
            self._panned = self._panned or (self._pointer - self._panning).manhattanLength() > 3
            if self._panned:
                canvas.pan(self._pointer - self._panning)
                self._panning = self._pointer
        elif canvas.tool.busy or canvas.tool_name != "select":
            with suppress(InputError):  # it is refused, with the reason, when it is clicked
                canvas.tool.move(point)
            canvas.update()

    def _other_button(self, event: QMouseEvent) -> None:
        """The middle and right buttons pan. A right click finishes a shape."""
        if event.type() != Type.MouseButtonRelease:
            self._panning, self._panned = self._pointer, False
            return
        self._panning = None
        if event.button() == Button.RightButton and not self._panned:
            with self._canvas.acting():
                self._canvas.tool.finish()

    def _key(self, event: QKeyEvent) -> bool:
        canvas, key = self._canvas, Key(event.key())
        takes_text = canvas.tool_name != "select" or canvas.picks
        if takes_text and event.text() and event.text() in "0123456789.-@":
            self._ask(self._pointer.toPoint() + QPoint(14, 14), event.text(), canvas.tool.typed)
            return True
        actions = {Key.Key_Escape: self._escape, Key.Key_Backspace: canvas.tool.back}
        actions |= dict.fromkeys((Key.Key_Return, Key.Key_Enter), canvas.tool.finish)
        if key not in actions and key not in _ARROWS:
            return False
        with canvas.acting():
            actions[key]() if key in actions else self._arrow(event, *_ARROWS[key])
        return True

    def _arrow(self, event: QKeyEvent, right: int, up: int) -> None:
        canvas = self._canvas
        if not (isinstance(canvas.tool, SelectTool) and canvas.picks):
            canvas.pan(QPointF(-40 * right, 40 * up))
        elif not canvas.tool.busy:
            self._nudge = self._nudge if event.isAutoRepeat() else object()
            step = canvas.grid * (0.1 if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else 1)
            canvas.tool.nudge(right * step, up * step, self._nudge)

    def _escape(self) -> None:
        """First what is half done, then the tool, then the selection."""
        canvas = self._canvas
        if canvas.tool.busy:
            canvas.tool.cancel()
        elif canvas.tool_name != "select":
            canvas.use("select")
        else:
            canvas.picks = Picks()
