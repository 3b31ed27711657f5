"""Design actions at a member's critical section."""

from typing import Annotated

from hoopsmith.model.fields import Model, Number, Text
from hoopsmith.model.units import Quantity as Q

LARGEST_FORCE = 1e10
LARGEST_MOMENT = 1e13


def force(label: str, help: str) -> Number:
    return Number(label, help, Q.FORCE, -LARGEST_FORCE, LARGEST_FORCE)


def moment(label: str, help: str) -> Number:
    return Number(label, help, Q.MOMENT, -LARGEST_MOMENT, LARGEST_MOMENT)


class LoadCase(Model):
    name: Annotated[str, Text("Load case", "The name of the factored combination.", required=True)] = "Load"
    axial: Annotated[float, force("P", "Axial load. Compression is positive.")] = 0.0
    mx: Annotated[float, moment("Mx", "Moment about x. Positive compresses the top (+y).")] = 0.0
    my: Annotated[float, moment("My", "Moment about y. Positive compresses the right (+x).")] = 0.0
    vx: Annotated[float, force("Vx", "Design shear along x. It goes with My.")] = 0.0
    vy: Annotated[float, force("Vy", "Design shear along y. It goes with Mx.")] = 0.0
