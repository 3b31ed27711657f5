"""Checking a table's columns and rows, and reading its forces as they are written."""

from dataclasses import replace

from hoopsmith.errors import InputError
from hoopsmith.files.load_tables.headings import FORCES, LOCAL, UNCLEAR
from hoopsmith.files.load_tables.numbers import MARKS, is_number, number_in
from hoopsmith.files.load_tables.options import Mark
from hoopsmith.files.load_tables.sheet import Row, listed
from hoopsmith.files.load_tables.table import Column, Table
from hoopsmith.files.load_tables.workbook import NO_VALUE
from hoopsmith.files.remarks import Remarks


def check_columns(table: Table, remarks: Remarks) -> None:
    def refuse(message: str) -> InputError:
        return InputError(message, field=("roles",))

    forces = table.having(*FORCES)
    if not forces:
        raise refuse("No column is known to hold a force. Head them P, Mx, My, Vx and Vy, or say what each holds.")
    for column in table.having(UNCLEAR):
        place = f"Cell {table.head[0].place(column.index)}: column" if table.head else "Column"
        raise refuse(f"{place} {column} may hold a force, but it is not clear which. Say what it holds, or ignore it.")
    for role in FORCES:
        if len(same := table.having(role)) > 1:
            raise refuse(f"Columns {same[0]} and {same[1]} both hold {role}. Ignore one of them.")
    if table.is_local and (mixed := table.having("Mx", "My", "Vx", "Vy")):
        raise refuse(f"Columns {table.having(*LOCAL)[0]} and {mixed[0]} are in different axes. Ignore one kind.")
    for column in table.having("torsion"):
        if any(number_in(row.at(column.index), ".") != 0 for row in table.rows):
            remarks.warnings.append(f"Torsion, in column {column}, is not imported and is not checked.")
    if unused := [str(column) for column in table.having("", "ignore")]:
        remarks.warnings.append(f"Not imported: column{'s' * (len(unused) > 1)} {listed(unused, 20)}.")
    if not (table.having("P") and table.having("Mx", "My", "M2", "M3")):
        for column in table.having(""):
            if any(is_number(row.at(column.index)) for row in table.rows):
                missing = "a moment" if table.having("P") else "the axial load"
                raise refuse(
                    f"No heading names {missing}, and column {column} may be it. Say what it holds, or ignore it."
                )
    if not table.having("P"):
        remarks.warnings.append("There is no column of axial load, so P is 0 in every row.")
    if not table.having("Mx", "My", "M2", "M3"):
        remarks.warnings.append("There is no column of moment, so Mx and My are 0 in every row.")


def with_load_rows(table: Table, remarks: Remarks) -> tuple[Table, list[Row]]:
    """The table without its rows of mere text, and those rows."""
    indices = [column.index for column in table.having(*FORCES)]
    loads: list[Row] = []
    text: list[Row] = []
    for row in table.rows:
        written = [cell for index in indices if (cell := row.at(index)) != ""]
        # A footnote starts in the first column, which may be that of P.
        remark = len(written) == 1 and str(written[0]).lower().startswith(("#", "note", "source"))
        is_error_value = remark and str(written[0])[1:2].isupper() and " " not in str(written[0])  # such as #REF!
        (loads if written and (is_error_value or not remark) else text).append(row)
    if not loads:
        raise InputError("The table has no rows of loads.")
    if text:
        quoted = [f'{row.number} ("{" ".join(row.filled())[:40]}")' for row in text]
        remarks.warnings.append(f"Left out for having no forces: row{'s' * (len(text) > 1)} {listed(quoted)}.")
    if table.above:
        numeric = any(is_number(row.at(index)) for row in table.above for index in indices)
        rows = listed([str(row.number) for row in table.above])
        said = f"Above the table, and not read as loads: row{'s' * (len(table.above) > 1)} {rows}."
        if numeric or len(table.above) > bool(table.title):
            (remarks.warnings if numeric else remarks.notes).append(said)
    table = replace(table, rows=tuple(loads))
    _check_widths(table, max(indices) + 1)
    return table, text


def _check_widths(table: Table, needed: int) -> None:
    """A separator inside a name or a number moves the rest of its row under the wrong headings."""
    if not table.sheet.separator:
        return
    width = len((table.head or table.rows)[0].cells)
    narrowest = min(len(row.cells) for row in table.rows)
    for row in table.rows:
        spills = any(row.cells[width:]) or len(row.cells) > max(width, narrowest)
        if spills or (table.head and len(row.cells) < needed):
            raise InputError(
                f"Row {row.number} has {len(row.cells)} cells, but row {(table.head or table.rows)[0].number} has "
                f"{width}. Give every column a heading and a value, and put quotation marks round any name or "
                "number that holds the separator."
            )


def numbers_in(table: Table, column: Column, mark: Mark, remarks: Remarks) -> list[float]:
    if all(row.at(column.index) == "" for row in table.rows):
        remarks.warnings.append(f"Column {column} is empty, so {column.role} is 0 in every row.")
        return [0.0] * len(table.rows)
    values = []
    for row in table.rows:
        value = number_in(row.at(column.index), mark)
        if value is None:
            raise InputError(f"Cell {row.place(column.index)} ({column.role}) {_fault(row.text(column.index), mark)}")
        values.append(value)
    return values


def _fault(text: str, mark: Mark) -> str:
    if not text:
        return "is empty. Type 0 if there is no such force."
    if text == NO_VALUE:
        return "holds a formula with no stored result. Open the workbook in a spreadsheet, and save it."
    if is_number(text):
        return f'holds "{text}", which is not a number with a decimal {MARKS[mark]}. Mend it, or change the mark.'
    return f'holds "{text[:40]}", which is not a number. Type a plain number, with any unit in the heading.'
