"""The whole report: page furniture, a summary, and each element's pages."""

import datetime
from collections.abc import Sequence
from io import BytesIO
from pathlib import Path

from reportlab.lib.pagesizes import A4, LETTER
from reportlab.lib.units import mm
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import BaseDocTemplate, Flowable, Frame, PageBreak, PageTemplate, Paragraph

from hoopsmith.files.atomic import write_whole
from hoopsmith.files.project_file import to_text
from hoopsmith.model.project import Project
from hoopsmith.report import style
from hoopsmith.report.element_pages import ElementPages
from hoopsmith.report.style import cell, grid, verdict_markup
from hoopsmith.version import __version__
from hoopsmith.working.markup import plain
from hoopsmith.working.result import Result

_SIDE, _TOP, _BOTTOM = 16 * mm, 22 * mm, 18 * mm


def write_report(project: Project, results: Sequence[Result], path: Path) -> list[str]:
    """Write the PDF, and return warnings about it."""
    printable = style.register_fonts()
    size = LETTER if project.units == "US" else A4
    width = size[0] - 2 * _SIDE
    story = _summary(results, width) if len(results) > 1 else []
    for result in results:
        story += [PageBreak()] * bool(story)
        story.append(_Subject(result.name))
        story += ElementPages(result, project.units, width).flowables()
    content = BytesIO()
    frame = Frame(_SIDE, _BOTTOM, width, size[1] - _TOP - _BOTTOM, 0, 0, 0, 0)
    page = PageTemplate(frames=[frame], onPageEnd=lambda canvas, _: _furniture(canvas, project, size))
    document = BaseDocTemplate(
        content,
        pagesize=size,
        pageTemplates=[page],
        title=project.title or "Hoopsmith report",
        author=project.designer,
        creator=f"Hoopsmith {__version__}",
        initialFontName=style.REGULAR,
    )
    document.build(story, canvasmaker=_CountingCanvas)
    write_whole(path, content.getvalue())
    missing = sorted({letter for letter in to_text(project) if ord(letter) not in printable and letter != "\n"})
    return [f"The report's font lacks these characters, which print as boxes: {' '.join(missing)}"] * bool(missing)


class _Subject(Flowable):
    """Names the element at the head of its pages."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self._name = name

    def draw(self) -> None:
        assert isinstance(self.canv, _CountingCanvas)
        self.canv.element = self._name


class _CountingCanvas(Canvas):
    """Every page refers to one form that holds the page count, which is filled in last."""

    element = ""

    def save(self) -> None:
        self.beginForm("pages")
        self.setFont(style.REGULAR, 7)
        self.setFillColor(style.ink("muted"))
        self.drawString(0, 2, str(self.getPageNumber() - 1))
        self.endForm()
        super().save()


def _fitted(text: str, font: str, size: float, width: float) -> str:
    while stringWidth(text, font, size) > width:
        text = text[:-2] + "…"
    return text


def _furniture(canvas: Canvas, project: Project, size: tuple[float, float]) -> None:
    left, right, top = _SIDE, size[0] - _SIDE, size[1] - 14 * mm
    half = (right - left) / 2 - 5
    names = [name for name in (project.title or "Untitled project", getattr(canvas, "element", "")) if name]
    canvas.saveState()
    canvas.setFillColor(style.ink("ink"))
    canvas.setFont(style.BOLD, 8.5)
    canvas.drawString(left, top, " – ".join(_fitted(name, style.BOLD, 8.5, half * 1.2 / len(names)) for name in names))
    canvas.setFont(style.REGULAR, 7.5)
    facts = [f"Job {project.job}" * bool(project.job), project.designer, datetime.date.today().isoformat()]
    canvas.drawRightString(
        right, top, "  ·  ".join(_fitted(fact, style.REGULAR, 7.5, half / 3.6) for fact in facts if fact)
    )
    canvas.setStrokeColor(style.RULE)
    canvas.lines([(left, top - 5, right, top - 5), (left, _BOTTOM - 8, right, _BOTTOM - 8)])
    canvas.setFillColor(style.ink("muted"))
    canvas.setFont(style.REGULAR, 7)
    canvas.drawString(left, _BOTTOM - 18, f"Hoopsmith {__version__}. These results need an engineer's review.")
    canvas.drawRightString(right - 16, _BOTTOM - 18, f"Page {canvas.getPageNumber()} of ")
    canvas.translate(right - 16, _BOTTOM - 20)
    canvas.doForm("pages")
    canvas.restoreState()


def _summary(results: Sequence[Result], width: float) -> list[Flowable]:
    rows: list[list[object]] = [["Element", "Governing check", "Utilisation", "Status"]]
    for result in results:
        check = result.governing
        ruling = (
            [cell(plain(check.rule.title)), check.shown_utilisation]
            if check and result.status != "not checked"
            else ["", ""]
        )
        rows.append([cell(plain(result.name)), *ruling, cell(verdict_markup(result.status))])
    widths = [width * share for share in (0.3, 0.4, 0.12, 0.18)]
    return [Paragraph("Summary", style.TITLE), grid(rows, widths, [2], [("LEFTPADDING", (3, 0), (3, -1), 12)])]
