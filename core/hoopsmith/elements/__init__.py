"""Kinds of element. Each turns its inputs into a Result; a new kind is one module and one entry in KINDS."""

from hoopsmith.elements.column import COLUMN
from hoopsmith.elements.kind import Kind, errors_under
from hoopsmith.model.project import Project
from hoopsmith.working.result import Result

KINDS: dict[str, Kind] = {kind.key: kind for kind in (COLUMN,)}


def evaluate(project: Project, index: int) -> Result:
    element = project.elements[index]
    with errors_under("elements", index):
        return KINDS[element.kind].evaluate(project, element)
