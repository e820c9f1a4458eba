"""Files are written in a hidden folder beside their place, and moved there only when whole."""

from __future__ import annotations

import os
import shutil
import time
import uuid
from contextlib import suppress
from pathlib import Path

from ...core.support.errors import OutputError
from ...core.support.translation import tr

_PREFIX = ".relayplan-unfinished-"
_ABANDONED_AFTER = 24 * 3600

# Left beside a new file, these would be taken for its index, journal or coordinate system.
_SHAPEFILE_COMPANIONS = (".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx")
_SQLITE_COMPANIONS = ("-wal", "-shm", "-journal")
_RASTER_COMPANIONS = (".aux.xml", ".ovr")


def unwritable(name: str, path: Path | str, remedy: str) -> OutputError:
    problem = tr("{output} cannot be written to '{path}'.").format(output=name, path=path)
    return OutputError(problem, remedy)


def write_failure(name: str, path: Path | str, cause: Exception) -> OutputError:
    remedy = tr(
        "The system says: {cause}. Check that the disk has room, that you may write there and "
        "that no other program has the file open."
    )
    reason = str(getattr(cause, "strerror", None) or cause).rstrip(". ")
    return unwritable(name, path, remedy.format(cause=reason))


def new_folder(parent: Path, prefix: str = "") -> Path:
    """An empty folder with the rights that anything new in `parent` gets.

    On Windows, `tempfile` retries a folder that cannot be written two billion times, and from
    Python 3.12.4 its owner-only rights stay on the files that are moved out of it.
    """
    folder = parent / (prefix + uuid.uuid4().hex[:12])
    folder.mkdir()
    return folder


def check_writable(name: str, path: Path, replaces: bool) -> None:
    try:
        target = path.resolve()
        if not target.parent.is_dir():
            raise unwritable(name, path, tr("Its folder does not exist; create it first."))
        if target.exists() and not target.is_file():
            raise unwritable(name, path, tr("That is a folder or a device; name a file."))
        new_folder(target.parent, _PREFIX).rmdir()
        if target.exists() and not os.access(target, os.W_OK):
            raise unwritable(name, path, tr("The file is read-only; name another."))
        if target.exists() and replaces and os.name == "nt":
            # Windows refuses this, as it would the swap, while a program has the file open.
            os.rename(target, target)
    except OSError as error:
        raise write_failure(name, path, error) from error


class Stage:
    """Write to `draft`; `swap_in` then moves it, and the files that came with it, into place."""

    def __init__(self, path: Path) -> None:
        self.target = path.resolve()
        _sweep(self.target.parent)
        self._folder = new_folder(self.target.parent, _PREFIX)
        self.draft = self._folder / self.target.name

    def flush(self) -> None:
        """Force the files to disk, where a lack of room may only now show."""
        for file in filter(Path.is_file, self._folder.rglob("*")):
            with file.open("r+b") as stream:
                os.fsync(stream.fileno())

    def swap_in(self) -> None:
        for stale in self._companions():
            if not self.draft.with_name(stale.name).exists():
                stale.unlink(missing_ok=True)
        for file in sorted(self._folder.iterdir()):
            # GDAL writes a shapefile's extension in lower case, however it was asked for.
            is_main = file.name.lower() == self.target.name.lower()
            final = self.target if is_main else self.target.with_name(file.name)
            if final.exists():
                shutil.copymode(final, file)
            os.replace(file, final)

    def discard(self) -> None:
        shutil.rmtree(self._folder, ignore_errors=True)

    def _companions(self) -> list[Path]:
        target = self.target
        if target.suffix.lower() == ".shp":
            return [target.with_suffix(suffix) for suffix in _SHAPEFILE_COMPANIONS]
        if target.suffix.lower() == ".csv":
            return [target.with_suffix(".csvt")]
        is_raster = target.suffix.lower() in (".tif", ".tiff", ".img")
        endings = _RASTER_COMPANIONS if is_raster else _SQLITE_COMPANIONS
        return [target.with_name(target.name + ending) for ending in endings]


def _sweep(folder: Path) -> None:
    """Remove what runs that were killed long ago have left."""
    for left in folder.glob(_PREFIX + "*"):
        # Another run may be removing its own folder at this moment.
        with suppress(OSError):
            if time.time() - left.stat().st_mtime > _ABANDONED_AFTER:
                shutil.rmtree(left)
