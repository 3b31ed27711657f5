"""A result as lines of text."""

from hoopsmith.model.units import UnitSystem, localise
from hoopsmith.working.check import Check
from hoopsmith.working.result import Result


def summary(result: Result, system: UnitSystem) -> str:
    width = max(len(check.rule.title) for check in (*result.checks, *result.comparisons))

    def row(check: Check) -> str:
        start = f"  {'FAIL' if check.status == 'fail' else check.verdict:<15}{check.rule.title:<{width}}"
        if check.demand is None or check.capacity is None:
            return f"{start}  {localise(check.note, system)}" if check.applies else start.rstrip()
        figures = f"{check.demand.result(system)} against {check.capacity.result(system)}"
        return f"{start}{check.shown_utilisation:>7}  {figures}" + " (unverified rule)" * (
            check.rule.basis == "unverified"
        )

    lines = [
        f"{result.name} ({result.kind}, {result.code}): {result.status.upper()}"
        + f". {result.scope}" * bool(result.scope),
        *map(row, result.checks),
    ]
    if result.comparisons:
        lines += ["  For comparison only:", *map(row, result.comparisons)]
    return "\n".join([*lines, *(f"  Warning: {localise(text, system)}" for text in result.warnings)])
