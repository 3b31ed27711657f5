"""A monotonic stress-strain law as a finely sampled polyline. Compression is positive."""

from dataclasses import dataclass

import numpy as np

from hoopsmith.arrays import Floats


@dataclass(frozen=True, eq=False)
class Curve:
    """Straight between its points and level beyond its ends, so that it can be integrated exactly."""

    strain: Floats
    stress: Floats

    def __call__(self, strain: Floats | float) -> Floats:
        return np.asarray(np.interp(strain, self.strain, self.stress))

    def __sub__(self, other: "Curve") -> "Curve":
        """What a material adds when it takes the place of another."""
        strain = np.union1d(self.strain, other.strain)
        return Curve(strain, self(strain) - other(strain))
