"""A file on a web server, of which only the ranges that are read are downloaded."""

from __future__ import annotations

import re

from ..support.errors import ServiceError
from ..support.progress import Progress
from ..support.translation import tr
from .cache import DAY
from .web import Reply, Request, Service, wait

_HEAD = 2**14
_PASSING_TROUBLE = (500, 502, 503, 504)
_KEPT_FOR = 365 * DAY


class RemoteFile:
    """Raises FileNotFoundError where the server says that there is no such file."""

    def __init__(self, service: Service, url: str, progress: Progress) -> None:
        self.service, self.name = service, url.rpartition("/")[2]
        self._url, self._progress = url, progress
        self._keys = [url]
        self._version = b""
        if stored := service.cache.get(url, _KEPT_FOR):
            self._version, _, self._head = stored.partition(b"\n")
        else:
            self._head = b""
            self._head = self._download(0, _HEAD)
            service.cache.put(url, self._version + b"\n" + self._head)

    def read(self, start: int, length: int) -> bytes:
        if start + length <= len(self._head):
            return self._head[start : start + length]
        key = f"{self._url} {self._version!r} {start} {length}"
        self._keys.append(key)
        data = self.service.cache.get(key)
        if data is None:
            try:
                data = self._download(start, length)[:length]
            except FileNotFoundError:
                raise self.damaged() from None
            if len(data) < length:
                raise self.damaged()
            self.service.cache.put(key, data)
        return data

    def damaged(self) -> ServiceError:
        """Also forgets what was read, so that the next run starts afresh."""
        for key in self._keys:
            self.service.cache.forget(key)
        what = tr("{file} is damaged, has just changed, or is no GeoTIFF.")
        return self.service.failure(what.format(file=self.name))

    def _download(self, start: int, length: int) -> bytes:
        """From `start` on: less at the file's end, and all of it if the server knows no ranges."""
        reply = self._ask(start, length)
        if reply.status == 404:
            raise FileNotFoundError(self.name)
        if reply.status == 416:
            raise self.damaged()
        if reply.status not in (200, 206):
            raise self.service.refusal(reply)
        size, data = len(reply.body), reply.body[start:]
        if reply.status == 206:
            span = re.fullmatch(r"bytes (\d+)-(\d+)/(\d+)", reply.headers.get("content-range", ""))
            if not span or (int(span[1]), int(span[2]) + 1) != (start, start + len(reply.body)):
                raise self.service.failure(tr("Its reply was cut short."))
            size, data = int(span[3]), reply.body
        # Parts of two editions of a file must never be put together.
        version = f"{size} {reply.headers.get('etag', '')}".encode()
        if self._version not in (b"", version):
            raise self.damaged()
        self._version = version
        return data

    def _ask(self, start: int, length: int) -> Reply:
        span = {"Range": f"bytes={start}-{start + length - 1}", "Accept-Encoding": "identity"}
        reply = self.service.send(Request(self._url, span), self._progress)
        if reply.status in _PASSING_TROUBLE:
            wait(0.5, self._progress)
            reply = self.service.send(Request(self._url, span), self._progress)
        return reply
