"""RelayPlan's one family of exceptions. Each says what is wrong and what to do about it."""

from __future__ import annotations

from .translation import tr


class RelayPlanError(Exception):
    def __init__(self, problem: str, remedy: str) -> None:
        super().__init__(problem, remedy)
        self.problem = problem
        self.remedy = remedy

    def __str__(self) -> str:
        # A problem may end in GDAL's or QGIS's words, which bring no full stop.
        stop = "" if self.problem.endswith((".", "!", "?")) else "."
        return f"{self.problem}{stop} {self.remedy}"


class InputError(RelayPlanError, ValueError):
    """A layer, a feature or a setting cannot be used."""


class LimitError(RelayPlanError):
    """The job is past a stated size limit."""


class ServiceError(RelayPlanError):
    """A server gave no answer, or less than a whole one."""


class OutputError(RelayPlanError):
    """A result cannot be written."""


class MissingPackageError(RelayPlanError):
    """A Python package that the job needs is not installed."""


class InvalidPlanError(RelayPlanError):
    """A plan failed the independent check: a fault in RelayPlan, not in the input."""


class CancelledError(RelayPlanError):
    """The caller cancelled before there was a result to return."""

    @classmethod
    def by_user(cls) -> CancelledError:
        return cls(tr("The run was cancelled."), tr("Earlier results are unchanged."))
