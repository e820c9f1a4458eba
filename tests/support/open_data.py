"""A loopback server that behaves as Copernicus, ESA WorldCover and Overpass do.

    with OpenData.around(8.5, 47.5) as server:
        run("getsitedata", EXTENT=server.extent, **server.urls, TERRAIN=...)

`around` fills it with hills, land cover and a hamlet. It serves other processes too, and it
answers as a proxy for its own addresses.
"""

import json
import math
import re
import tempfile
import threading
import uuid
import zlib
from dataclasses import dataclass
from functools import cache
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import parse_qs, urlsplit

import numpy as np
from osgeo import gdal, osr

from .osm import hamlet, select


def hills(lon, lat):
    return 400 + 12 * np.sin(lon * 180) + 9 * np.cos(lat * 260)


def fields_and_woods(lon, lat):
    stripes = np.floor(lon * 250) + np.floor(lat * 400)
    return np.array([30, 40, 30, 40, 10], dtype=np.uint8)[stripes.astype(int) % 5]


@cache
def _tile(grid, size, surface, near, kind, options):
    """Only the cells `near` a point, if one is given, have values: a whole tile takes too long."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "tile.tif"
        options = ["SPARSE_OK=YES", *(options or ("TILED=YES", "COMPRESS=DEFLATE"))]
        dataset = gdal.GetDriverByName("GTiff").Create(str(path), *size, 1, kind, options)
        dataset.SetGeoTransform(grid)
        dataset.SetProjection(osr.SRS_WKT_WGS84_LAT_LONG)
        if kind == gdal.GDT_Float32:
            dataset.SetMetadataItem("AREA_OR_POINT", "Point")
        lon = grid[0] + (np.arange(size[0]) + 0.5) * grid[1]
        lat = grid[3] + (np.arange(size[1]) + 0.5) * grid[5]
        columns, rows = (
            np.flatnonzero(np.abs(axis - centre) < 0.06 if near else np.isfinite(axis))
            for axis, centre in zip((lon, lat), near or (0, 0))
        )
        if len(columns) and len(rows):
            cells = surface(*np.meshgrid(lon[columns], lat[rows]))
            data = cells.astype("f4" if kind == gdal.GDT_Float32 else "u1").tobytes()
            dataset.WriteRaster(int(columns[0]), int(rows[0]), len(columns), len(rows), data)
        del dataset
        return path.read_bytes()


def _corner(south, west):
    return f"{'SN'[south >= 0]}{abs(south):02d}", f"{'WE'[west >= 0]}{abs(west):03d}"


@dataclass
class Seen:
    path: str
    headers: dict
    query: str
    by_proxy: bool


class OpenData:
    """`faults` maps a part of a path to what its next requests meet, one each.

    A fault is an HTTP status, or 'cut', 'silence', 'no ranges', 'remark', 'html' or 'redirect'.
    """

    def __init__(self):
        self.files, self.elements, self.faults = {}, [], {}
        self.requests, self.bytes_sent = [], 0
        self.closing = threading.Event()
        self._server = ThreadingHTTPServer(("127.0.0.1", 0), _Handler)
        self._server.data, self._server.handle_error = self, lambda *unused: None
        self.port = self._server.server_port
        # Ports come round again, and a cache must not take one test's data for another's.
        self._root = f"/{uuid.uuid4().hex[:8]}"
        address = f"http://127.0.0.1:{self.port}{self._root}"
        self.urls = {
            "TERRAIN_URL": f"{address}/copernicus-dem-30m",
            "LAND_COVER_URL": f"{address}/esa-worldcover",
            "OVERPASS_URL": f"{address}/api/interpreter",
        }

    @classmethod
    def around(cls, lon, lat):
        """`box` and `extent` are then about 1.5 km by 1.1 km round that point."""
        server = cls()
        server.add_terrain(math.floor(lat), math.floor(lon), near=(lon, lat))
        server.add_land_cover(math.floor(lat / 3) * 3, math.floor(lon / 3) * 3, near=(lon, lat))
        server.elements = hamlet(lon, lat)
        server.box = west, south, east, north = lon - 0.01, lat - 0.005, lon + 0.01, lat + 0.005
        server.extent = f"{west},{east},{south},{north} [EPSG:4326]"
        return server

    def add_terrain(self, south, west, metres=30, surface=hills, near=None, options=()):
        height = 108_000 // metres
        latitude = abs(south + 0.5)
        width = round(height / (1 if latitude < 50 else 1.5 if latitude < 60 else 2))
        grid = (west - 0.5 / width, 1 / width, 0, south + 1 + 0.5 / height, 0, -1 / height)
        name = "Copernicus_DSM_COG_{}_{}_00_{}_00_DEM".format(metres // 3, *_corner(south, west))
        tile = _tile(grid, (width, height), surface, near, gdal.GDT_Float32, options)
        self.files[f"/copernicus-dem-{metres}m/{name}/{name}.tif"] = tile

    def add_land_cover(self, south, west, near):
        grid = (west, 1 / 12000, 0, south + 3, 0, -1 / 12000)
        name = "ESA_WorldCover_10m_2021_v200_{}{}_Map.tif".format(*_corner(south, west))
        options = ("TILED=YES", "COMPRESS=DEFLATE", "BLOCKXSIZE=1024", "BLOCKYSIZE=1024")
        tile = _tile(grid, (36000, 36000), fields_and_woods, near, gdal.GDT_Byte, options)
        self.files[f"/esa-worldcover/v200/2021/map/{name}"] = tile

    def list_tiles(self, *corners):
        lines = ["Copernicus_DSM_COG_30_{}_00_{}_00_DEM".format(*_corner(*c)) for c in corners]
        self.files["/copernicus-dem-90m/tileList.txt"] = "\r\n".join(lines).encode()

    def __enter__(self):
        threading.Thread(target=self._server.serve_forever, args=(0.01,), daemon=True).start()
        return self

    def __exit__(self, *unused):
        self.closing.set()
        self._server.shutdown()
        self._server.server_close()


class _Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def log_message(self, *unused):
        pass

    def do_GET(self):
        data, url = self.server.data, urlsplit(self.path)
        form = self.rfile.read(int(self.headers.get("Content-Length", 0))).decode() or url.query
        path, query = url.path.removeprefix(data._root), parse_qs(form).get("data", [""])[0]
        data.requests.append(Seen(path, dict(self.headers), query, bool(url.scheme)))
        waiting = [faults for part, faults in data.faults.items() if part in path and faults]
        self.fault = waiting[0].pop(0) if waiting else None
        if self.fault == "silence":
            data.closing.wait()
            self.close_connection = True
        elif self.fault == "redirect":
            self._send(307, b"", Location=url.path)
        elif self.fault == "html" or isinstance(self.fault, int):
            self._send(200 if self.fault == "html" else self.fault, b"<html>Not now, sorry.</html>")
        elif path == "/api/interpreter":
            self._overpass(query)
        elif path in data.files:
            self._file(data.files[path])
        else:
            self._send(404, b"<Error><Code>NoSuchKey</Code></Error>")

    do_POST = do_GET

    def _file(self, whole):
        tag = f'"{zlib.crc32(whole)}"'
        span = re.fullmatch(r"bytes=(\d+)-(\d+)", self.headers.get("Range", ""))
        if not span or self.fault == "no ranges":
            return self._send(200, whole, ETag=tag)
        first, last = int(span[1]), min(int(span[2]), len(whole) - 1)
        if first > last:
            return self._send(416, b"")
        place = {"Content-Range": f"bytes {first}-{last}/{len(whole)}"}
        return self._send(206, whole[first : last + 1], ETag=tag, **place)

    def _overpass(self, query):
        if re.match("Mozilla|Python|$", self.headers.get("User-Agent", "")):
            return self._send(406, b"<html>Not acceptable</html>")
        if (found := select(self.server.data.elements, query)) is None:
            return self._send(400, b"<html>parse error</html>")
        answer = {"version": 0.6, "elements": found}
        if self.fault == "remark":
            answer["elements"] = found[: len(found) // 2]
            answer["remark"] = 'runtime error: Query timed out in "query" at line 1 after 91 s.'
        return self._send(200, json.dumps(answer).encode())

    def _send(self, status, body, **headers):
        self.send_response(status)
        for name, value in {"Content-Length": len(body), **headers}.items():
            self.send_header(name, str(value))
        self.end_headers()
        if self.fault == "cut":
            body, self.close_connection = body[: len(body) // 2], True
        self.server.data.bytes_sent += len(body)
        self.wfile.write(body)
