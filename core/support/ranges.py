"""Checks that a setting lies in its range."""

from __future__ import annotations

import math
from numbers import Real

from .errors import InputError
from .translation import tr


def require_range(
    settings: object, name: str, least: float, most: float = math.inf, *, whole: bool = False
) -> None:
    """Refuse the field unless it is finite and within the bounds; store it as an int or a float."""
    value = getattr(settings, name)
    number = float(value) if isinstance(value, Real) else math.nan
    if math.isfinite(number) and least <= number <= most and (number.is_integer() or not whole):
        object.__setattr__(settings, name, int(value) if whole else number)
        return
    if math.isinf(most):
        remedy = tr("Give a number, {least} or more.")
        remedy = tr("Give a whole number, {least} or more.") if whole else remedy
    else:
        remedy = tr("Give a number from {least} to {most}.")
        remedy = tr("Give a whole number from {least} to {most}.") if whole else remedy
    raise InputError(
        tr("{setting} is {value}.").format(setting=name.upper(), value=value),
        remedy.format(least=f"{least:.15g}", most=f"{most:.15g}"),
    )


def require_positive(**values: float) -> None:
    for name, value in values.items():
        if not 0 < value < math.inf:
            raise InputError(
                tr("{setting} is {value}.").format(setting=name, value=value),
                tr("Give a number above zero."),
            )


def require_shares(**values: float) -> None:
    for name, value in values.items():
        if not 0 < value < 1:
            raise InputError(
                tr("{setting} is {value}.").format(setting=name, value=value),
                tr("Give a number above 0 and below 1."),
            )
