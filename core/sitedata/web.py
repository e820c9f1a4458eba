"""One request at a time to a web server: the only place where RelayPlan touches the network."""

from __future__ import annotations

import http.client
import os
import time
import urllib.error
import urllib.request
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any
from urllib.parse import urljoin, urlsplit

from ..support.errors import InputError, ServiceError
from ..support.progress import Progress
from ..support.translation import tr
from .cache import Cache

LOCAL_ONLY = "RELAYPLAN_LOCAL_ONLY"
"""While this environment variable is set, no request leaves the computer."""

USER_AGENT = "RelayPlan/2 (planner of wireless sensor networks; QGIS plugin)"
MOST_BYTES = 400 * 2**20
_LOOPBACK = ("localhost", "127.0.0.1", "::1")
_MOST_REDIRECTS = 5
_TIMEOUT = 120


@dataclass(frozen=True)
class Request:
    """With a `body`, it is a POST."""

    url: str
    headers: Mapping[str, str] = field(default_factory=dict)
    body: bytes | None = None


@dataclass(frozen=True)
class Reply:
    """The names of `headers` are in lower case."""

    status: int
    headers: Mapping[str, str]
    body: bytes


Transport = Callable[[Request, Progress], Reply]
"""Follows no redirect, and stops past `MOST_BYTES`. Without a whole reply it raises OSError."""


@dataclass(frozen=True)
class Service:
    """The server at `url`, which the user gave as `setting`."""

    setting: str
    url: str
    transport: Transport
    cache: Cache

    def __post_init__(self) -> None:
        _check_address(self.setting, self.url)

    def send(self, request: Request, progress: Progress) -> Reply:
        request = replace(request, headers={**request.headers, "User-Agent": USER_AGENT})
        for _ in range(_MOST_REDIRECTS):
            _check_address(self.setting, request.url)
            reply = self._whole_reply(request, progress)
            if reply.status not in (301, 302, 303, 307, 308) or "location" not in reply.headers:
                break
            request = replace(request, url=urljoin(request.url, reply.headers["location"]))
        return reply

    def failure(self, what: str, remedy: str = "") -> ServiceError:
        # The rest of the address may hold a key.
        host = urlsplit(self.url).netloc.rpartition("@")[2]
        problem = tr("The server of {setting} ({host}) failed: {what}")
        return ServiceError(
            problem.format(setting=self.setting, host=host, what=what),
            remedy or tr("Check the address, your connection and your proxy, or try again later."),
        )

    def refusal(self, reply: Reply) -> ServiceError:
        words = http.client.responses.get(reply.status, "")
        return self.failure(f"HTTP {reply.status} {words}".strip())

    def _whole_reply(self, request: Request, progress: Progress) -> Reply:
        progress.check()
        try:
            reply = self.transport(request, progress)
        except TimeoutError as error:
            raise self.failure(tr("It did not answer in time.")) from error
        except OSError as error:
            raise self.failure(str(error)) from error
        if len(reply.body) > MOST_BYTES:
            what = tr("Its reply is over {most} MB.").format(most=MOST_BYTES // 2**20)
            raise self.failure(what, tr("Draw a smaller box round the site."))
        promised = reply.headers.get("content-length", "")
        is_plain = "content-encoding" not in reply.headers
        if is_plain and promised.isdecimal() and len(reply.body) < int(promised):
            raise self.failure(tr("Its reply was cut short."))
        return reply


def wait(seconds: float, progress: Progress) -> None:
    end = time.monotonic() + seconds
    while time.monotonic() < end:
        progress.check()
        time.sleep(0.05)


def _check_address(setting: str, url: str) -> None:
    try:
        parts = urlsplit(url)
        host = parts.hostname if parts.scheme in ("http", "https") and parts.port != 0 else None
    except ValueError:
        host = None
    if not host:
        raise InputError(
            tr("{setting} is '{value}', which is no web address.").format(
                setting=setting, value=url
            ),
            tr("Give one that starts with https:// or http://."),
        )
    if os.environ.get(LOCAL_ONLY) and host not in _LOOPBACK:
        raise InputError(
            tr("{setting} leads to {host}, but {variable} forbids other computers.").format(
                setting=setting, host=host, variable=LOCAL_ONLY
            ),
            tr("Give a server on this computer, or unset that environment variable."),
        )


class _NoRedirects(urllib.request.HTTPRedirectHandler):
    def redirect_request(self, *unused: Any, **unused_too: Any) -> None:
        return None


def python_transport(request: Request, progress: Progress) -> Reply:
    """For use without QGIS. It follows the environment's proxy settings."""
    # `Service` has let only http and https through.
    asked = urllib.request.Request(request.url, request.body, dict(request.headers))  # noqa: S310
    try:
        try:
            answer = urllib.request.build_opener(_NoRedirects).open(asked, timeout=_TIMEOUT)
        except urllib.error.HTTPError as refusal:
            answer = refusal
        with answer:
            body = bytearray()
            while len(body) <= MOST_BYTES and (chunk := answer.read(2**16)):
                body += chunk
                progress.check()
            headers = {name.lower(): value for name, value in answer.headers.items()}
            return Reply(answer.status, headers, bytes(body))
    except http.client.HTTPException as error:
        raise OSError(tr("Its reply was cut short.")) from error
