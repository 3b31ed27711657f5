"""Templates: a few parameters that build a general section."""

from typing import Annotated, Literal, Self

from hoopsmith.model.fields import Choice, Group, Model, Number
from hoopsmith.model.materials import BarSizeField, ConcreteField, HoopSteelField, SteelField
from hoopsmith.model.section import Name, Spacing
from hoopsmith.model.units import Quantity as Q

Cover = Annotated[float, Number("Cover", "From the concrete's face to the outside of the hoops.", Q.LENGTH, 1, 1000)]


def dimension(label: str, help: str) -> Number:
    return Number(label, help, Q.LENGTH, 50, 50_000)


def count(label: str, help: str, least: int) -> Number:
    return Number(label, help, Q.NUMBER, least, 500, whole=True)


class Hoops(Model):
    size: BarSizeField
    spacing: Spacing


class RectangularHoops(Hoops):
    layout: Annotated[
        Literal["perimeter", "diamond", "octagon", "overlapping", "cross-ties"],
        Choice(
            "Layout",
            "Every layout has a perimeter hoop. The others add to it.",
            {
                "perimeter": "Perimeter only",
                "diamond": "Diamond",
                "octagon": "Octagon",
                "overlapping": "Overlapping hoops",
                "cross-ties": "Cross-ties",
            },
        ),
    ]


class RoundHoops(Hoops):
    layout: Annotated[
        Literal["spiral", "hoops"],
        Choice(
            "Layout", "One continuous spiral, or separate circles.", {"spiral": "Spiral", "hoops": "Circular hoops"}
        ),
    ]


class FaceBars(Model):
    along_x: Annotated[int, count("Bars along x", "On the top face and on the bottom face, corners included.", 2)]
    along_y: Annotated[int, count("Bars along y", "On each side face, corners included.", 2)]
    size: BarSizeField


class RingBars(Model):
    count: Annotated[int, count("Number", "Evenly spaced on a circle, with one at the top.", 3)]
    size: BarSizeField


BARS = Group("Main bars", "The longitudinal bars.")
HOOPS = Group("Hoops", "The transverse steel in the plastic hinge region.")


class Template(Model):
    """Subclasses declare `hoops`, in the place where the inspector should show it."""

    name: Name = "Section"

    @property
    def spacings(self) -> tuple[float, ...]:
        return (self.__dict__["hoops"].spacing,)

    def with_spacing(self, spacing: float) -> Self:
        return self.changed(hoops=self.__dict__["hoops"].changed(spacing=spacing))


class RectangularColumn(Template):
    kind: Literal["rectangle"] = "rectangle"
    width: Annotated[float, dimension("Width", "Along x.")]
    depth: Annotated[float, dimension("Depth", "Along y.")]
    cover: Cover
    bars: Annotated[FaceBars, BARS]
    hoops: Annotated[RectangularHoops, HOOPS]
    concrete: ConcreteField
    steel: SteelField
    hoop_steel: HoopSteelField


class RoundColumn(Template):
    kind: Literal["round"] = "round"
    shape: Annotated[
        Literal["circle", "octagon"],
        Choice("Shape", "The outline of the concrete.", {"circle": "Circle", "octagon": "Octagon"}),
    ]
    diameter: Annotated[float, dimension("Diameter", "Across the flats of an octagon.")]
    cover: Cover
    bars: Annotated[RingBars, BARS]
    hoops: Annotated[RoundHoops, HOOPS]
    concrete: ConcreteField
    steel: SteelField
    hoop_steel: HoopSteelField
