"""The lines of a drawing in mm, and the record of what is left out."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from hoopsmith.arrays import Floats
from hoopsmith.files.remarks import Remarks


@dataclass(frozen=True, eq=False)
class Piece:
    """One entity, at one of the places where its block is inserted."""

    kind: str
    handle: str
    layer: str
    points: Floats | None = None  # a closed one repeats its first
    width: float = 0.0


@dataclass(frozen=True, eq=False)
class Skipped:
    piece: Piece
    reason: str


@dataclass
class Ledger(Remarks):
    skipped: list[Skipped] = field(default_factory=list)

    def skip(self, pieces: Iterable[Piece], reason: str) -> None:
        self.skipped += [Skipped(piece, reason) for piece in pieces]
