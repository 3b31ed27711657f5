"""The sheets in a file or on the clipboard, and which of them to read."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from hoopsmith.errors import InputError
from hoopsmith.files.foreign import decode, read_bytes
from hoopsmith.files.load_tables.delimited import rows_in
from hoopsmith.files.load_tables.headings import LOCAL, meaning
from hoopsmith.files.load_tables.sheet import Sheet, listed
from hoopsmith.files.load_tables.table import export_title, heading_index
from hoopsmith.files.load_tables.workbook import sheets_in_workbook

_GUESSED = "The text is not Unicode, and is read as Windows Western (1252). That can affect names, but not numbers."


def sheets_in_file(path: Path) -> list[Sheet]:
    content = read_bytes(path, 50)
    try:
        if content.startswith(b"\xd0\xcf\x11\xe0"):
            raise InputError("It is an old xls workbook, or has a password. Save it as a plain xlsx or as CSV.")
        if content.startswith(b"PK\x03\x04"):
            return _not_empty(sheets_in_workbook(content))
        text, guessed = decode(content)
        return [replace(sheet, notes=(_GUESSED,) * guessed) for sheet in sheets_in_text(text)]
    except InputError as error:
        raise InputError(f"{path.name}: {error}") from None


def sheets_in_text(text: str) -> list[Sheet]:
    """Text that holds several exported tables gives a sheet for each."""
    rows, separator = rows_in(decode(text.encode(errors="replace"))[0])
    titles = {index: title for index, row in enumerate(rows) if (title := export_title(row))}
    if len(set(titles.values())) < 2:
        return _not_empty([Sheet("", tuple(rows), separator)])
    starts = [0, *list(titles)[1:], len(rows)]
    return [
        Sheet(title, tuple(rows[start:end]), separator)
        for title, start, end in zip(titles.values(), starts, starts[1:], strict=False)
    ]


def _not_empty(sheets: list[Sheet]) -> list[Sheet]:
    if not any(sheet.rows for sheet in sheets):
        raise InputError("There is no table in it.")
    return [sheet for sheet in sheets if sheet.rows]


def _holds_forces(sheet: Sheet) -> bool:
    """An export also has tables of reactions and storey forces, which are not a member's."""
    index = heading_index(sheet.rows)
    if index is None:
        return False
    exported = any(export_title(row) for row in sheet.rows[:index])
    return not exported or any(meaning(cell)[0] in LOCAL for cell in sheet.rows[index].filled())


def choose_sheet(sheets: Sequence[Sheet], name: str | None = None) -> Sheet:
    """The one named, or else the first table of forces."""
    tables = [sheet for sheet in sheets if _holds_forces(sheet)]
    if name is None:
        chosen = (tables or sheets)[0]
    elif named := [sheet for sheet in sheets if sheet.name.strip().casefold() == name.strip().casefold()]:
        chosen = named[0]
    else:
        known = listed([f'"{sheet.name}"' for sheet in sheets if sheet.name], 20)
        raise InputError(f'There is no sheet "{name}".' + f" The sheets are {known}." * bool(known), field=("sheet",))
    others = listed([f'"{sheet.name}"' for sheet in tables if sheet is not chosen])
    return replace(chosen, notes=(*chosen.notes, f"Not read, but also holding forces: {others}.")) if others else chosen
