"""A group of plots behind tabs. Only the one in front is drawn."""

from dataclasses import replace

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QLabel, QTabBar, QVBoxLayout, QWidget

from hoopsmith.model.units import UnitSystem
from hoopsmith.working.phrase import say
from hoopsmith.working.plot import Figure, Plot, SurfacePlot
from hoopsmith.working.result import Result
from hoopsmith_gui import theme
from hoopsmith_gui.document import Document
from hoopsmith_gui.plots.axes import Axes
from hoopsmith_gui.plots.dial import DialBar
from hoopsmith_gui.plots.legend import Legend
from hoopsmith_gui.plots.surface import FAILING, PASSING, SurfaceView
from hoopsmith_gui.veil import Veil


class PlotPanel(QWidget):
    hovered = Signal(object)
    chosen = Signal(str, str)  # the group, and the key of the figure now in front

    def __init__(self, document: Document, group: str) -> None:
        super().__init__()
        self._document, self._group = document, group
        self._figures: list[Figure] = []
        self._pinned: Result | None = None
        self._hold = False
        self._wanted = ""  # the key of the tab that the user chose
        self.tabs = QTabBar(documentMode=True, expanding=False, drawBase=False)
        self.axes, self.surface, self.legend, self.dial = Axes(), SurfaceView(), Legend(), DialBar(document)
        self.caption = QLabel(wordWrap=True, textFormat=Qt.TextFormat.PlainText)
        self.caption.setFont(theme.smaller(self.font()))
        self.caption.setContentsMargins(8, 0, 8, 2)
        page = QWidget(autoFillBackground=True)
        page.setBackgroundRole(QPalette.ColorRole.Base)
        for owner, parts in (
            (page, (self.dial, self.axes, self.surface, self.legend, self.caption)),
            (self, (self.tabs, page)),
        ):
            layout = QVBoxLayout(owner)
            layout.setContentsMargins(0, 0, 0, 0)
            layout.setSpacing(0)
            for part in parts:
                layout.addWidget(part, int(part in (self.axes, self.surface, page)))
        self.veil = Veil(page)
        self.setMinimumSize(300, 170)
        self.tabs.currentChanged.connect(self._choose)
        self.axes.hovered.connect(self.hovered)
        self.surface.hovered.connect(self.hovered)

    def show_result(self, result: Result | None, pinned: Result | None, hold: bool) -> None:
        figures = [each for each in result.figures if each.group == self._group] if result else []
        if [each.tab for each in figures] != [each.tab for each in self._figures]:
            self.tabs.blockSignals(True)
            while self.tabs.count():
                self.tabs.removeTab(0)
            for index, figure in enumerate(figures):
                self.tabs.addTab(figure.tab)
                if figure.key == self._wanted:
                    self.tabs.setCurrentIndex(index)
            self.tabs.blockSignals(False)
        self._figures, self._pinned, self._hold = figures, pinned, hold
        self._draw()

    def _choose(self, index: int) -> None:
        self._wanted = self._figures[index].key
        self.chosen.emit(self._group, self._wanted)
        self._draw()

    def _draw(self) -> None:
        figure, system = self._figures[self.tabs.currentIndex()] if self._figures else None, self._document.units
        plot = figure.plot if figure else None
        self.surface.setVisible(isinstance(plot, SurfacePlot))
        self.dial.show_dial(plot.dial if isinstance(plot, Plot) else None)
        if isinstance(plot, SurfacePlot):
            self._draw_surface(plot)
            return
        drawn = plot is not None and bool(plot.series)
        self.axes.setVisible(drawn)
        self.legend.setVisible(drawn)
        self.caption.setText(
            say(plot.caption, system) if plot else "Plots appear once there is a sound section with bars."
        )
        self.caption.setVisible(bool(self.caption.text()))
        self.caption.setAlignment(Qt.AlignmentFlag.AlignLeft if drawn else Qt.AlignmentFlag.AlignCenter)
        if plot is None or not drawn:
            return
        pinned = self._pinned
        twin = pinned.plot(figure.key) if pinned and figure else None
        ghost = twin if isinstance(twin, Plot) and twin.series and (twin.x, twin.y) == (plot.x, plot.y) else None
        self.axes.show_plot(plot, ghost, system, self._hold)
        self.legend.show_series(plot.series, _pinned_name(pinned, system) if ghost and pinned else "")

    def _draw_surface(self, plot: SurfacePlot) -> None:
        self.axes.hide()
        self.caption.hide()
        self.legend.show()
        self.surface.show_plot(plot, self._document.units)
        marks = [PASSING] * bool((~plot.failing).any()) + [FAILING] * bool(plot.failing.any())
        self.legend.show_series(
            [replace(PASSING, label="Design surface; drag to turn", ink="blue", marker=None), *marks], ""
        )


def _pinned_name(result: Result, system: UnitSystem) -> str:
    hoops = [say(each, system) for drawing in result.drawings[:1] for each in drawing.callouts[1:2]]
    return f"Pinned: {', '.join([result.name, *hoops])}"
