"""Zip archives of XML, which is what workbooks and KMZ files are."""

from __future__ import annotations

import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO
from xml.parsers import expat

from ..support.errors import InputError, LimitError
from ..support.progress import Progress
from ..support.translation import tr

MAX_UNPACKED = 250_000_000
"""The most bytes that an archive may unpack to."""

_CHUNK = 2**20
_FAULTS = (zipfile.BadZipFile, zlib.error, expat.ExpatError, OSError, EOFError, RuntimeError)


def is_archive(path: Path) -> bool:
    with explained(path), path.open("rb") as file:
        return file.read(4) == b"PK\x03\x04"


def too_large(path: Path) -> LimitError:
    return LimitError(
        tr("{file} unpacks to more than the limit of {limit} MB.").format(
            file=path.name, limit=MAX_UNPACKED // 10**6
        ),
        tr("Save only the sheet or folder that is needed, or save it as CSV or GeoPackage."),
    )


@contextmanager
def explained(path: Path) -> Iterator[None]:
    """Turns whatever a damaged file raises into an error that names it."""
    try:
        yield
    except InputError:
        raise
    except (*_FAULTS, LookupError, ValueError) as error:
        raise InputError(
            tr("The file {path} cannot be read: {reason}").format(path=path, reason=error),
            tr("The file is damaged or incomplete. Copy or export it again."),
        ) from error


@contextmanager
def unpacked(path: Path) -> Iterator[zipfile.ZipFile]:
    """`zipfile` never gives more of a member than its stated size, so the sizes can be trusted."""
    with explained(path), zipfile.ZipFile(path) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED:
            raise too_large(path)
        yield archive


class XmlReader:
    """A subclass hears of each element by its name without a prefix. `text` gathers characters."""

    def __init__(self) -> None:
        self.text: list[str] = []

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        raise NotImplementedError

    def end(self, tag: str) -> None:
        """Hear that an element has closed."""

    def read(self, stream: IO[bytes], progress: Progress, encoding: str | None = None) -> None:
        parser = expat.ParserCreate(encoding)
        parser.buffer_text = True
        parser.StartElementHandler = lambda tag, more: self.start(tag.rpartition(":")[2], more)
        parser.EndElementHandler = lambda tag: self.end(tag.rpartition(":")[2])
        parser.CharacterDataHandler = self.text.append
        parser.EntityDeclHandler = _refuse_entity
        with stream:
            while chunk := stream.read(_CHUNK):
                progress.check()
                parser.Parse(chunk, False)
        parser.Parse(b"", True)


def _refuse_entity(*unused: object) -> None:
    """Entities could make a small file unfold without limit."""
    raise ValueError(tr("It declares XML entities."))
