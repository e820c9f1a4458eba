"""Takes an algorithm's layers and files, and writes those that were asked for: all or none."""

from __future__ import annotations

import sqlite3
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from functools import cache
from typing import TYPE_CHECKING, Any, TypeVar

from qgis.core import QgsProcessingOutputLayerDefinition

from ...core.network.table import Table, text_column
from ...core.report.page import with_credits, with_warnings
from ...core.support.progress import Progress
from ...core.support.translation import tr
from ...core.support.warnings import WarningLog
from .abstracts import abstract_of
from .destinations import Destination, checked_destinations, with_table_addresses
from .files import write_beside, write_table_file
from .geopackage import write_geopackage
from .loading import Delivery
from .rasters import raster_qml, write_raster_file
from .sinks import write_sink
from .staging import Stage, write_failure
from .styles.results import style_qml

if TYPE_CHECKING:
    from ...core.site.raster import Image

_Content = TypeVar("_Content", Table, "Image")


class Outputs:
    """Making one checks the destinations. Tables and pages are made only if they are written."""

    def __init__(
        self, algorithm: Any, parameters: dict[str, Any], context: Any, log: WarningLog
    ) -> None:
        self.log = log
        self.credits: tuple[str, ...] = algorithm.inputs.credits
        parameters = with_table_addresses(algorithm, parameters)
        self._run = algorithm, parameters, context
        self._destinations = checked_destinations(algorithm, parameters, context)
        self._tables: dict[str, Callable[[], Table]] = {}
        self._styles: dict[str, str] = {}
        self._packed: list[str] = []
        self._images: dict[str, Callable[[], Image]] = {}
        self._raster_styles: dict[str, Callable[[Any], None]] = {}
        self._texts: dict[str, Callable[[], str | bytes]] = {}
        self._after_cancel = False

    def wants(self, name: str) -> bool:
        return name in self._destinations

    def add_table(
        self, name: str, make: Callable[[], Table], style: str | None = None, *, packed: bool = True
    ) -> None:
        """`style` is a name in `styles.results`, by default that of the output.

        A `packed` table is part of GEOPACKAGE too.
        """
        self._packed += [name] if packed else []
        self._tables[name] = cache(lambda: self._credited(make()))
        self._styles[name] = style or name

    def add_raster(
        self, name: str, make: Callable[[], Image], style: Callable[[Any], None]
    ) -> None:
        """`style` gives a raster layer its renderer."""
        self._images[name] = cache(lambda: self._credited(make()))
        self._raster_styles[name] = style

    def add_report(self, make: Callable[[], str]) -> None:
        def page() -> str:
            return with_credits(with_warnings(make(), self.log.doubts), self.credits)

        self.add_text("REPORT", page)

    def add_text(self, name: str, make: Callable[[], str | bytes]) -> None:
        self._texts[name] = make

    def keep_despite_cancel(self, progress: Progress) -> None:
        """Write the results of a cancelled run too, but only where that replaces nothing."""
        self._after_cancel = True
        lasting = [each for each in self._destinations.values() if not each.is_temporary]
        # Either all files or none: a mix of two runs' files would pass for one plan.
        if any(each.place is None or each.place.path.exists() for each in lasting):
            for each in lasting:
                del self._destinations[each.name]
            progress.warn(
                tr(
                    "The run was cancelled, so earlier results were not replaced. "
                    "Not written: {outputs}."
                ).format(outputs=", ".join(each.name for each in lasting))
            )

    def write(self, progress: Progress) -> Delivery:
        """Drafts and temporary layers come first; nothing is replaced until all are whole."""
        if self._after_cancel:
            progress = _Uncancellable(progress)
        delivery = Delivery(self._destinations)
        wanted = list(self._destinations.values())
        with ExitStack() as cleanup:
            stages = {}
            for done, each in enumerate(wanted):
                progress.check()
                share = progress.part(done / len(wanted), (done + 1) / len(wanted))
                with _explained(each):
                    if each.file:
                        stages[each] = Stage(each.file)
                        cleanup.callback(stages[each].discard)
                        self._draft(each.name, stages[each], share)
                    elif each.is_temporary:
                        delivery.locations[each.name] = self._sink(each.name, share)
            progress.check()
            for each in wanted:
                if not each.file and not each.is_temporary:
                    with _explained(each):
                        delivery.locations[each.name] = self._sink(each.name, Progress())
            for each, stage in stages.items():
                with _explained(each):
                    stage.swap_in()
                delivery.locations[each.name] = self._announce(each)
        delivery.styles = {name: self._styles[name] for name in self._tables if self.wants(name)}
        delivery.raster_styles = self._raster_styles
        layers: dict[str, Callable[[], Any]] = {**self._tables, **self._images}
        delivery.abstracts = {n: abstract_of(make()) for n, make in layers.items() if self.wants(n)}
        progress.report(1)
        return delivery

    def close(self) -> None:
        """The makers refer to this object, so they would keep the site and its files open."""
        for makers in (self._tables, self._images, self._texts):
            makers.clear()

    def _credited(self, content: _Content) -> _Content:
        return replace(content, credits=tuple(dict.fromkeys([*content.credits, *self.credits])))

    def _draft(self, name: str, stage: Stage, progress: Progress) -> None:
        if name == "GEOPACKAGE":
            tables = {each.lower(): self._tables[each]() for each in self._packed}
            if self.log.doubts:
                tables["warnings"] = Table({"warning": text_column(list(self.log.doubts))})
            styles = {each.lower(): style_qml(self._styles[each]) for each in self._packed}
            styled = {each: qml for each, qml in styles.items() if qml}
            write_geopackage(stage.draft, tables, styled, progress)
        elif name in self._images:
            write_raster_file(stage, self._images[name](), progress)
            write_beside(stage, ".qml", raster_qml(stage.draft, self._raster_styles[name]))
        elif name in self._texts:
            content = self._texts[name]()
            stage.draft.write_bytes(content.encode() if isinstance(content, str) else content)
        else:
            write_table_file(stage, self._tables[name](), style_qml(self._styles[name]), progress)
        stage.flush()

    def _sink(self, name: str, progress: Progress) -> str:
        return write_sink(*self._run, name, self._tables[name](), progress)

    def _announce(self, destination: Destination) -> str:
        """Book a layer's file for loading, if that was asked for."""
        algorithm, parameters, context = self._run
        asked = parameters.get(destination.name)
        is_layer = destination.name in (*self._tables, *self._images)
        if is_layer and isinstance(asked, QgsProcessingOutputLayerDefinition):
            # A temporary file would get a new name each time that it is resolved.
            written = QgsProcessingOutputLayerDefinition(destination.uri, asked.destinationProject)
            written.destinationName = asked.destinationName
            algorithm.parameterAsOutputLayer({destination.name: written}, destination.name, context)
        return destination.uri


class _Uncancellable(Progress):
    def __init__(self, progress: Progress) -> None:
        self._progress = progress

    def report(self, fraction: float) -> None:
        self._progress.report(fraction)

    def warn(self, text: str) -> None:
        self._progress.warn(text)


@contextmanager
def _explained(destination: Destination) -> Iterator[None]:
    try:
        yield
    except (OSError, sqlite3.Error) as error:
        # A server's address may hold a password.
        where = destination.place.path if destination.place else destination.uri.partition(":")[0]
        raise write_failure(destination.name, where, error) from error
