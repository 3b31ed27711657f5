"""Fonts, paragraph styles and tables."""

from collections.abc import Sequence
from functools import cache
from importlib.resources import files
from io import BytesIO
from typing import Any

from reportlab.lib.colors import Color, HexColor
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.platypus import Paragraph, Table

from hoopsmith.working.plot import INKS, Ink

REGULAR, BOLD = "DejaVuSans", "DejaVuSans-Bold"
RULE, BAND = HexColor("#c5cad2"), HexColor("#eef0f3")


@cache
def register_fonts() -> frozenset[int]:
    """Returns the characters that both weights can print. The PDF's built-in fonts lack Greek and macrons."""
    faces = []
    for name in (REGULAR, BOLD):
        font = TTFont(name, BytesIO((files("hoopsmith_resources") / "fonts" / f"{name}.ttf").read_bytes()))
        pdfmetrics.registerFont(font)
        faces.append(frozenset(font.face.charToGlyph))
    pdfmetrics.registerFontFamily(REGULAR, normal=REGULAR, bold=BOLD, italic=REGULAR, boldItalic=BOLD)
    return faces[0] & faces[1]


def ink(name: Ink) -> Color:
    return HexColor(INKS[name][0])


def _style(size: float, font: str = REGULAR, colour: Ink = "ink", **more: Any) -> ParagraphStyle:
    return ParagraphStyle(
        "", fontName=font, fontSize=size, **{"leading": size * 1.35, "textColor": ink(colour), **more}
    )


TITLE = _style(14, BOLD, spaceAfter=4)
HEADING = _style(10.5, BOLD, spaceBefore=11, spaceAfter=4)
BODY = _style(8, spaceAfter=3)
CELL = _style(7.5)
MATHS = _style(8, leading=11.5)
SMALL = _style(6.8, colour="muted", leading=9.6, rightIndent=8)
GIVEN = _style(6.8, leading=9.5)


def verdict_markup(verdict: str) -> str:
    """Marked by sign and weight as well as colour, to survive a black-and-white printer."""
    if verdict == "fail":
        return f'<font color="{INKS["fail"][0]}"><b>✗ FAIL</b></font>'
    return {"pass": "✓ pass", "not checked": "<b>? NOT CHECKED</b>"}.get(verdict, verdict)


def maths(markup: str, style: ParagraphStyle = MATHS) -> Paragraph:
    """reportlab's own subscripts hang so low that they touch the next line."""
    return Paragraph(
        markup.replace("<sub>", '<sub rise="1.8" size="-2">').replace("<sup>", '<sup rise="3" size="-2">'), style
    )


def cell(markup: str) -> Paragraph:
    return Paragraph(markup, CELL)


def grid(
    rows: Sequence[list[Any]], widths: Sequence[float], right: Sequence[int] = (), more: Sequence[Any] = ()
) -> Table:
    """A table under a shaded heading row that repeats on each page. Columns in `right` hold numbers."""
    style: list[Any] = [
        ("FONT", (0, 0), (-1, -1), REGULAR, 7.5, 10),
        ("FONT", (0, 0), (-1, 0), BOLD, 7.5, 10),
        ("TEXTCOLOR", (0, 0), (-1, -1), ink("ink")),
        ("BACKGROUND", (0, 0), (-1, 0), BAND),
        ("LINEBELOW", (0, 0), (-1, -1), 0.3, RULE),
        ("VALIGN", (0, 0), (-1, -1), "TOP"),
        ("TOPPADDING", (0, 0), (-1, -1), 1.5),
        ("BOTTOMPADDING", (0, 0), (-1, -1), 1.5),
        ("LEFTPADDING", (0, 0), (-1, -1), 3),
        ("RIGHTPADDING", (0, 0), (-1, -1), 3),
        *(("ALIGN", (column, 0), (column, -1), "RIGHT") for column in right),
    ]
    return Table(rows, colWidths=list(widths), repeatRows=1, style=[*style, *more], hAlign="LEFT")


def side_by_side(rows: Sequence[list[Any]], widths: Sequence[float], below: float = 0) -> Table:
    padding = [(f"{side}PADDING", (0, 0), (-1, -1), 0) for side in ("LEFT", "RIGHT", "TOP")]
    style: list[Any] = [*padding, ("BOTTOMPADDING", (0, 0), (-1, -1), below), ("VALIGN", (0, 0), (-1, -1), "TOP")]
    return Table(rows, colWidths=list(widths), style=style, hAlign="LEFT")
