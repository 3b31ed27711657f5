"""A section that no element uses yet: everything that needs no loads, and no checks."""

from hoopsmith.analysis.confinement import confined_zones
from hoopsmith.codes import edition_named
from hoopsmith.elements.interaction_plots import confined_series, interaction_plots
from hoopsmith.elements.kind import built_section
from hoopsmith.elements.section_drawing import section_drawing
from hoopsmith.elements.section_study import study_section
from hoopsmith.geometry.body import body_of
from hoopsmith.model.project import Project
from hoopsmith.working.result import Result


def preview(project: Project, name: str) -> Result:
    code, section = edition_named(project.code), built_section(project, name)
    strength = code.section_strength(body_of(section), False)
    study = study_section(section, strength.section, "tests", 0.0, 0.0)
    confined = confined_series(study.bending, strength.section, confined_zones(section), "tests")
    return Result(
        name=name,
        kind="section",
        code=code.name,
        values=study.values,
        plots=(*interaction_plots(strength, 0.0, confined, None), *study.plots),
        drawings=(section_drawing(section),),
        warnings=study.warnings,
        assumptions=(
            code.block_text,
            "The design curve is that of a member not confined for ductility.",
            *study.assumptions,
        ),
    )
