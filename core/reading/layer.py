"""A user's layer: its features' ids, its columns, and the words that name them in messages."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..support.arrays import Ints
from ..support.errors import InputError
from ..support.translation import tr
from ..support.wording import listing
from .quantities import is_literal


def layer_label(setting: str, name: str | None) -> str:
    """The parameter and, where it is known, the layer's own name."""
    return f"{setting} ({name})" if name else setting


def missing_field(setting: str, field: str, layer: str, fields: Iterable[object]) -> InputError:
    names = ", ".join(map(str, fields))
    return InputError(
        tr("{setting} asks for the field '{field}', which {layer} lacks.").format(
            setting=setting, field=field, layer=layer
        ),
        tr("Its fields are: {fields}.").format(fields=names) if names else tr("It has no fields."),
    )


@dataclass(frozen=True, eq=False)
class Layer:
    """`ids` are the table's index where that holds whole numbers, else its row numbers."""

    label: str
    table: Any
    ids: Ints

    @classmethod
    def of(cls, setting: str, table: Any) -> Layer:
        if not hasattr(table, "iloc"):
            raise InputError(
                tr("{setting} is a {kind}, not a GeoDataFrame.").format(
                    setting=setting, kind=type(table).__name__
                ),
                tr(
                    "Read it with geopandas.read_file first. If it is a path, check that it exists."
                ),
            )
        label = layer_label(setting, table.attrs.get("name"))
        numbered = table.index.dtype.kind in "iu"
        ids = np.asarray(table.index if numbered else range(len(table)), dtype=np.int64)
        return cls(label, table if table.ndim == 2 else table.to_frame("geometry"), ids)

    def column(self, *names: str) -> list[Any] | None:
        """The values of the first of these columns that exists, in any letter case."""
        columns = list(self.table.columns)
        folded = [str(column).strip().lower() for column in columns]
        for name in names:
            for among, wanted in ((columns, name), (folded, name.strip().lower())):
                if wanted in among:
                    return list(self.table.iloc[:, among.index(wanted)].tolist())
        return None

    def values(self, setting: str, given: Any) -> Sequence[Any]:
        """A value a feature, from a constant, a column's name or a sequence."""
        count = len(self.ids)
        if isinstance(given, str):
            column = self.column(given)
            if column is None and not is_literal(given):
                raise missing_field(setting, given, self.label, self.table.columns)
            return [given] * count if column is None else column
        if not isinstance(given, Iterable):
            return [given] * count
        given = self._aligned(given) if hasattr(given, "iloc") else given
        values = list(given)
        if len(values) != count:
            raise InputError(
                tr("{setting} has {found} values for the {count} features of {layer}.").format(
                    setting=setting, found=len(values), count=count, layer=self.label
                ),
                tr("Give one value, one for each feature, or the name of a column."),
            )
        return values

    def source(self, setting: str, given: Any) -> str:
        """The field or the expression that `given` came from, where that is known."""
        if isinstance(given, str):
            return given
        return str(self.table.attrs.get("expressions", {}).get(setting) or "")

    def field(self, setting: str, given: Any) -> str:
        """The field that `given` is no more than, or else empty."""
        if isinstance(given, str):
            return "" if self.column(given) is None else given
        return str(self.table.attrs.get("fields", {}).get(setting, ""))

    def fault(self, setting: str, row: int, error: InputError) -> InputError:
        """`error`, with the setting, the layer and the feature put before it."""
        where, row_of = self.label, self.table.attrs.get("row_of")
        if row_of:
            where = tr("{layer}, row {row}").format(layer=where, row=row_of(self.ids[row]))
        return InputError(
            tr("{setting} of feature {id} in {layer}: {problem}").format(
                setting=setting, id=self.ids[row], layer=where, problem=error.problem
            ),
            error.remedy,
        )

    def listed(self, rows: Ints) -> str:
        """The first few feature ids of these rows."""
        return listing(list(dict.fromkeys(map(str, self.ids[rows].tolist()))))

    def _aligned(self, series: Any) -> Any:
        """A pandas Series goes by its index where that covers the table's, as in pandas."""
        index = self.table.index
        return (
            series.loc[index]
            if series.index.is_unique and index.isin(series.index).all()
            else series
        )
