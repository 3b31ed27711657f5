"""The unit of each column of forces."""

from hoopsmith.errors import InputError
from hoopsmith.files.load_tables.headings import FORCES
from hoopsmith.files.load_tables.options import Options
from hoopsmith.files.load_tables.table import Column, Table
from hoopsmith.files.load_tables.units import TableUnit, unit_named, units_mentioned
from hoopsmith.files.remarks import Remarks
from hoopsmith.model.units import Quantity, UnitSystem, unit_of

_EXAMPLES = {Quantity.FORCE: "kN, kip or tonf", Quantity.MOMENT: "kN-m, kip-ft or tonf-m"}


def _unit(text: str, quantity: Quantity, where: str) -> TableUnit:
    unit = unit_named(text)
    if unit is None or unit.quantity is not quantity:
        raise InputError(
            f'{where}"{text}" is not a known unit of {quantity.value}. Give one such as {_EXAMPLES[quantity]}.',
            field=(f"{quantity.value}_unit",),
        )
    return unit


def _stated(table: Table, column: Column) -> TableUnit | None:
    def place(text: str) -> str:
        return next(row for row in reversed(table.head) if text in row.text(column.index)).place(column.index)

    units = {_unit(text, FORCES[column.role], f"Cell {place(text)}: ") for text in column.units}
    if len(units) > 1:
        raise InputError(f"Column {column} has two units, {' and '.join(column.units)}. Delete the wrong one.")
    return next(iter(units), None)


def column_units(
    table: Table, options: Options, system: UnitSystem, prose: str, remarks: Remarks
) -> dict[str, TableUnit]:
    """By role. `prose` is the text round the table, which may contradict a default."""
    chosen = {Quantity.FORCE: options.force_unit, Quantity.MOMENT: options.moment_unit}
    units: dict[str, TableUnit] = {}
    unstated = []
    for column in table.having(*FORCES):
        quantity = FORCES[column.role]
        if text := chosen[quantity]:
            unit = units[column.role] = _unit(text, quantity, "")
            if any(unit_named(written) != unit for written in column.units):
                remarks.warnings.append(f"Column {column} says {column.units[0]}, but is read in {unit.symbol}.")
        elif stated := _stated(table, column):
            units[column.role] = stated
        else:
            unstated.append(column)
    known = list(units.values())
    hints = [unit.symbol for unit in known] + units_mentioned(prose)
    defaulted = []
    for column in unstated:
        quantity = FORCES[column.role]
        alike = {unit for unit in known if unit.quantity is quantity}
        if len(alike) == 1:
            units[column.role] = alike.pop()
            remarks.warnings.append(f"Column {column} has no unit. It is read like the other {quantity.value}s.")
        else:
            units[column.role] = _default(column, system, hints)
            defaulted.append(units[column.role].symbol)
    if defaulted:
        symbols = " and ".join(dict.fromkeys(defaulted))
        which = "Some columns state no unit" if known else "The table states no units"
        remarks.warnings.append(f"{which}, so the project's are taken: {symbols}.")
    return units


def _default(column: Column, system: UnitSystem, hints: list[str]) -> TableUnit:
    quantity = FORCES[column.role]
    default = _unit(unit_of(quantity, system).symbol, quantity, "")
    for hint in hints:
        unit = unit_named(hint)
        if unit is None or unit.force != default.force or (unit.quantity is quantity and unit != default):
            raise InputError(
                f"Column {column} has no unit, and {default.symbol} cannot be assumed in a table that uses {hint}. "
                f"Choose the unit of {quantity.value}, or put it in the heading.",
                field=(f"{quantity.value}_unit",),
            )
    return default
