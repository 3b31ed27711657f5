"""The errors that Hoopsmith raises on purpose."""

FieldPath = tuple[str | int, ...]


class HoopsmithError(Exception):
    """Base of every error that Hoopsmith raises on purpose."""


class InputError(HoopsmithError, ValueError):
    """An input that cannot be used. `field` and `point` say where, for a caller that can mark the place."""

    def __init__(self, message: str, *, field: FieldPath = (), point: tuple[float, float] | None = None) -> None:
        super().__init__(message)
        self.field = field
        self.point = point


class Unfinished(InputError):
    """A drawing that lacks its concrete or its bars, and so cannot be analysed yet."""


class CapacityExceeded(HoopsmithError):
    """The section cannot carry the axial load, so it has no moment to report."""


class SolveError(HoopsmithError):
    """A numerical search ended without an answer."""
