"""What the engineer says about a column."""

from typing import Annotated, Literal

from hoopsmith.codes.edition import Ductility
from hoopsmith.materials.mander import ConcreteModel
from hoopsmith.model.fields import Choice, Flag, Number, SectionName, Table
from hoopsmith.model.loads import LARGEST_FORCE, LoadCase
from hoopsmith.model.project import Element
from hoopsmith.model.units import Quantity as Q


class Column(Element):
    kind: Literal["column"] = "column"
    section: Annotated[str, SectionName("Section", "The section in the plastic hinge region.")]
    ductility: Annotated[
        Ductility,
        Choice(
            "Ductility",
            "Ductile: hinges may form. Protected: capacity design keeps hinges out of it. "
            "Limited: a frame designed for S = 2, without capacity design.",
            {"ductile": "Ductile", "protected": "Protected", "limited": "Limited ductility"},
        ),
    ] = "ductile"
    clear_height: Annotated[float, Number("Clear height", "Between the faces of its supports.", Q.LENGTH, 100, 3e5)]
    bending: Annotated[
        Literal["double", "cantilever"],
        Choice(
            "Bending",
            "Double bending has contraflexure at mid-height; a cantilever has it at the tip.",
            {"double": "Double bending", "cantilever": "Cantilever"},
        ),
    ] = "double"
    spacing_outside: Annotated[
        float | None,
        Number(
            "Spacing outside", "Hoop spacing outside the hinge regions.", Q.LENGTH, 5, 2000, blank="as in the hinge"
        ),
    ] = None
    confined_length: Annotated[
        float | None,
        Number(
            "Confined length", "How far the hinge's spacing runs from each end.", Q.LENGTH, 10, 3e5, blank="not given"
        ),
    ] = None
    margin_outside: Annotated[
        bool,
        Flag(
            "Margin outside",
            "Tick if you have shown that φ Mi ≥ Mg + 1.5 Meq outside the end regions. "
            "Otherwise the whole column is an end region.",
            only_when=("ductility", "limited"),
        ),
    ] = False
    target_ductility: Annotated[
        float | None,
        Number(
            "Target ductility",
            "The curvature ductility φu/φy for Watson's refined equation. Empty means 20 if ductile, otherwise 10.",
            Q.NUMBER,
            1,
            50,
            blank="automatic",
        ),
    ] = None
    angle: Annotated[
        float,
        Number(
            "Neutral-axis angle",
            "The direction plotted: 0° compresses the top, 90° the left. The checks cover both axes whatever this is.",
            Q.ANGLE,
            -360,
            360,
        ),
    ] = 0.0
    ductility_axial: Annotated[
        float | None,
        Number(
            "P for M–φ",
            "The axial load for moment-curvature. Left empty it is the largest of the load cases.",
            Q.FORCE,
            -LARGEST_FORCE,
            LARGEST_FORCE,
            blank="largest load",
        ),
    ] = None
    concrete_model: Annotated[
        ConcreteModel,
        Choice(
            "Concrete model",
            "As tested: f′co = f′c with Mander's ke. Design charts: f′co = 0.85 f′c, Zahn's ke* and spalling at 0.005.",
            {"tests": "As tested", "design-charts": "Design charts"},
        ),
    ] = "tests"
    strength_factor: Annotated[
        float | None,
        Number("Factor φ", "Overrides the code's φ for flexure and axial load.", Q.NUMBER, 0.5, 1, blank="by the code"),
    ] = None
    loads: Annotated[tuple[LoadCase, ...], Table("Loads", "Factored actions at the hinge.", LoadCase)] = ()

    @property
    def shear_span(self) -> float:
        return self.clear_height / 2 if self.bending == "double" else self.clear_height

    @property
    def wanted_ductility(self) -> float:
        return self.target_ductility or (20.0 if self.ductility == "ductile" else 10.0)
