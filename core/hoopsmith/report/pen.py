"""Arrays of points as PDF paths."""

from collections.abc import Iterable
from typing import Any

from reportlab.pdfgen.canvas import Canvas

from hoopsmith.arrays import Floats


def trace(canvas: Canvas, lines: Iterable[Floats], close: bool = False) -> Any:
    path = canvas.beginPath()
    for line in lines:
        first, *rest = line.tolist()
        path.moveTo(*first)
        for point in rest:
            path.lineTo(*point)
        if close:
            path.close()
    return path
