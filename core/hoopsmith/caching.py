"""Memory of recent answers, keyed by the frozen inputs that they depend on."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Generic, ParamSpec, TypeVar, cast

P = ParamSpec("P")
R = TypeVar("R")

_clearers: list[Callable[[], None]] = []


@dataclass(frozen=True)
class Keyed(Generic[R]):
    """An argument that a cache recognises by `key` alone, where only part of it decides the answer."""

    key: Hashable
    value: R = field(compare=False)


def remembered(function: Callable[P, R]) -> Callable[P, R]:
    """Cache a pure function. Callers share its answers, so they must not alter them."""
    cached = lru_cache(maxsize=64)(function)
    _clearers.append(cached.cache_clear)
    return cast(Callable[P, R], cached)


def forget_everything() -> None:
    """Empty every cache, so that a benchmark or a test starts cold."""
    for clear in _clearers:
        clear()
