"""The one door through which every visible string passes.

Call `tr` on a literal at the moment the text is needed, never at import time, and fill in
values afterwards: `tr("No layer {name}.").format(name=name)`.
"""

from __future__ import annotations

from collections.abc import Callable

_translators: list[Callable[[str], str]] = []


def tr(text: str) -> str:
    return _translators[0](text) if _translators else text


def set_translator(translator: Callable[[str], str] | None) -> None:
    """Let the host supply translations; `None` returns to English."""
    _translators[:] = [translator] if translator else []
