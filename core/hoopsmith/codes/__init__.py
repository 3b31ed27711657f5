"""Design rules, one package to an edition. There is no current edition: every caller names one."""

from hoopsmith.codes.edition import Edition
from hoopsmith.codes.nzs3101_1982 import NZS3101_1982
from hoopsmith.errors import InputError

EDITIONS = {each.key: each for each in (NZS3101_1982,)}


def edition_named(key: str) -> Edition:
    if not isinstance(key, str) or key not in EDITIONS:
        raise InputError(f"The code must be one of {', '.join(EDITIONS)}, not {key!r}.", field=("code",))
    return EDITIONS[key]
