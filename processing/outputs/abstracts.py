"""A layer's abstract takes the doubts about it on to the algorithm that reads it next."""

from __future__ import annotations

from collections.abc import Iterable

_MARK = "⚠ "


def abstract_of(warnings: Iterable[str]) -> str:
    return "\n".join(_MARK + warning for warning in warnings)


def warnings_in(abstract: str) -> list[str]:
    return [line.removeprefix(_MARK) for line in abstract.splitlines() if line.startswith(_MARK)]
