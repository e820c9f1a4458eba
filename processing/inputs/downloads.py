"""The core's way to the network and to GDAL inside QGIS. Import it only once a run starts."""

from __future__ import annotations

import time
import uuid
from collections.abc import Mapping
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEventLoop, QTimer, QUrl
from qgis.PyQt.QtNetwork import QNetworkAccessManager, QNetworkRequest, QSslConfiguration

from ...core.sitedata.web import MOST_BYTES, Reply, Request
from ...core.support.progress import Progress
from ..outputs.ogr import gdal_messages
from ..running.threads import unwatched

# Qt's lower numbers are for failures of the connection or the proxy, not for HTTP statuses.
_FIRST_STATUS_ERROR = 201


class QtTransport:
    """Qt's own manager with QGIS's settings. QGIS's would replace the name that we give servers.

    `proxies` are by host and port. `timeout` is the seconds that a server may be silent.
    """

    def __init__(self, proxies: Mapping[str, Any], certificates: Any, timeout: float) -> None:
        self._proxies, self._certificates, self._timeout = proxies, certificates, timeout
        self._manager = QNetworkAccessManager()

    def __call__(self, request: Request, progress: Progress) -> Reply:
        # A redirect's host keeps the proxy of the request before it.
        if (proxy := self._proxies.get(QUrl(request.url).authority())) is not None:
            self._manager.setProxy(proxy)
        asked, manager = self._qt_request(request), self._manager
        reply = manager.get(asked) if request.body is None else manager.post(asked, request.body)
        try:
            body = self._body(unwatched(reply), progress)
            status = reply.attribute(QNetworkRequest.Attribute.HttpStatusCodeAttribute)
            code = int(getattr(reply.error(), "value", reply.error()))
            if len(body) <= MOST_BYTES and (not status or _is_broken(code, status)):
                raise OSError(reply.errorString())
            pairs = ((bytes(name), bytes(value)) for name, value in reply.rawHeaderPairs())
            headers = {
                name.decode("latin-1").lower(): text.decode("latin-1") for name, text in pairs
            }
            return Reply(int(status), headers, body)
        finally:
            reply.abort()
            sip.delete(reply)

    def _qt_request(self, request: Request) -> Any:
        asked = QNetworkRequest(QUrl(request.url))
        for name, value in request.headers.items():
            asked.setRawHeader(name.encode(), value.encode())
        asked.setAttribute(
            QNetworkRequest.Attribute.RedirectPolicyAttribute,
            QNetworkRequest.RedirectPolicy.ManualRedirectPolicy,
        )
        if self._certificates and asked.url().scheme() == "https":
            secure = QSslConfiguration.defaultConfiguration()
            secure.setCaCertificates(self._certificates)
            asked.setSslConfiguration(secure)
        return asked

    def _body(self, reply: Any, progress: Progress) -> bytes:
        loop, pulse = QEventLoop(), QTimer()
        reply.finished.connect(loop.quit)
        pulse.timeout.connect(loop.quit)
        body, heard = bytearray(), time.monotonic()
        while True:
            is_over = reply.isFinished()
            if reply.isOpen() and (news := bytes(reply.readAll())):
                body += news
                heard = time.monotonic()
            if is_over or len(body) > MOST_BYTES:
                return bytes(body)
            progress.check()
            if time.monotonic() - heard > self._timeout:
                raise TimeoutError
            pulse.start(50)
            loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
            # An error's traceback may carry the timer to a thread that cannot stop it.
            pulse.stop()


def _is_broken(error: int, status: int) -> bool:
    return 0 < error < _FIRST_STATUS_ERROR or (error != 0 and status < 300)


def gdal_decoder(tiff: bytes) -> Any:
    path = f"/vsimem/relayplan-{uuid.uuid4().hex}.tif"
    gdal.FileFromMemBuffer(path, tiff)
    try:
        with gdal_messages():
            dataset = gdal.Open(path)
            is_byte = dataset.GetRasterBand(1).DataType == gdal.GDT_Byte
            cells = dataset.ReadRaster(buf_type=gdal.GDT_Byte if is_byte else gdal.GDT_Float32)
        return np.frombuffer(cells, "u1" if is_byte else "f4").reshape(dataset.RasterYSize, -1)
    finally:
        gdal.Unlink(path)
