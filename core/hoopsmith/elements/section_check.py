"""Any section checked for strength under a table of biaxial loads."""

from dataclasses import replace
from typing import Annotated, Literal

from hoopsmith.codes import edition_named
from hoopsmith.codes.flexure import hits_for, loads_from
from hoopsmith.elements.flexure import Angle, ConcreteModelField, ContourLoad, CurvatureLoad, LoadCases, flexure_result
from hoopsmith.elements.kind import Kind, built_section
from hoopsmith.geometry.body import body_of
from hoopsmith.model.fields import Flag, SectionName
from hoopsmith.model.project import Element, Project
from hoopsmith.working.result import Result

_SCOPE = "Only strength under P, Mx and My is checked. Shear, slenderness and the detailing of the hoops are not."
_CLAIM = "It is ticked as confined for ductility, which raises φ. Whether its hoops earn that has not been checked."


class SectionCheck(Element):
    kind: Literal["section-check"] = "section-check"
    section: Annotated[str, SectionName("Section", "The section to check.")]
    confined: Annotated[
        bool,
        Flag("Confined", "Tick if you have shown that it is detailed for ductility. That sets φ and the axial limit."),
    ] = False
    angle: Angle = 0.0
    ductility_axial: CurvatureLoad = None
    contour_axial: ContourLoad = None
    concrete_model: ConcreteModelField = "tests"
    loads: LoadCases = ()


def evaluate_section(project: Project, element: SectionCheck) -> Result:
    loads, section = loads_from(element.loads), built_section(project, element.section)
    strength, checks = edition_named(project.code).section_checks(body_of(section), loads, element.confined)
    utilisation = strength.utilisation(hits_for(strength.section, loads), loads.axial)
    common = flexure_result(project, element, section, "Section check", strength, utilisation)
    unchecked = ["The loads include shears, which a section check does not check."] * bool(loads.table[:, 3:].any())
    return replace(
        common,
        scope="Strength only" + ", taken as confined" * element.confined + ".",
        checks=checks,
        warnings=(*common.warnings, *unchecked, *[_CLAIM] * element.confined),
        assumptions=(_SCOPE, *common.assumptions),
    )


SECTION_CHECK = Kind(
    "Section check", SectionCheck, evaluate_section, lambda name, section: SectionCheck(name=name, section=section)
)
