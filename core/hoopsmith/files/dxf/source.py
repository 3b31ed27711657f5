"""Opening a DXF file, and the unit that it declares."""

import io
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from hoopsmith.errors import InputError
from hoopsmith.files.foreign import decode, read_bytes
from hoopsmith.model.units import INCH

UNITS = {"mm": 1.0, "cm": 10.0, "m": 1000.0, "in": INCH, "ft": 12 * INCH}
_UNIT_CODES = {1: "in", 2: "ft", 4: "mm", 5: "cm", 6: "m"}  # of $INSUNITS; for any other the user is asked
DAMAGED = "It is not a DXF file, or it is damaged. Export it again from the CAD program."


@dataclass(frozen=True, eq=False)
class Drawing:
    name: str
    document: Any  # ezdxf's
    unit: str | None


def open_drawing(path: Path) -> Drawing:
    content = read_bytes(path, 20)
    try:
        document, declares_unit = _parse(content)
        code = document.header.get("$INSUNITS") if declares_unit else None
        return Drawing(path.stem.strip()[:490] or "Section", document, _UNIT_CODES.get(code or 0))
    except InputError as error:
        raise InputError(f"{path.name}: {error}") from None
    except Exception as error:  # ezdxf fails in many ways on a broken file
        raise InputError(f"{path.name}: {DAMAGED}") from error


def _parse(content: bytes) -> tuple[Any, bool]:
    """Also whether the file itself has a unit: ezdxf gives one without a header a header in metres.

    Nothing is recovered from a damaged file, because what was lost could not be listed.
    """
    from ezdxf.document import Drawing as Document  # slow to import
    from ezdxf.lldxf.tagger import binary_tags_loader

    if content.startswith(b"AC10"):
        raise InputError("It is a DWG file. Save it as DXF in the CAD program.")
    if content.startswith(b"AutoCAD Binary DXF"):
        return Document.load(binary_tags_loader(content)), b"$INSUNITS" in content
    text = "".join(line.rstrip() + "\n" for line in decode(content)[0].strip().split("\n"))
    return Document.read(io.StringIO(text)), "$INSUNITS" in text
