"""Terrain, land cover, buildings, woods and poles for an extent, from open data."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsNetworkAccessManager,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFile,
    QgsProcessingParameterString,
)
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtNetwork import QNetworkProxyQuery

from ...core.sitedata import sources
from ...core.support.progress import Progress
from ...core.support.translation import tr
from ..outputs.declare import add_raster_output, add_table_output
from ..outputs.styles.site import style_land_cover, style_terrain
from ..outputs.writer import Outputs
from ..parameters.declare import POINTS, POLYGONS, add_parameter
from ..running.algorithm import Group, RelayPlanAlgorithm

_URLS = ("TERRAIN_URL", "LAND_COVER_URL", "OVERPASS_URL")


class GetSiteData(RelayPlanAlgorithm):
    ID = "getsitedata"
    GROUP = Group.PREPARE

    def displayName(self) -> str:
        return tr("Get site data")

    def about(self) -> str:
        return tr(
            "Downloads terrain from Copernicus and land cover from ESA WorldCover, and takes "
            "buildings, woods, lamps, poles and masts from OpenStreetMap.\n\n"
            "Only the window that the chosen outputs need is read, and it is kept for the next "
            "run. The terrain is a surface with roofs and trees: plan with TERRAIN_KIND 1. Each "
            "layer carries its owners' credit, which goes on into the plan's report."
        )

    def keywords(self) -> str:
        return tr("download,open data,elevation,dem,copernicus,worldcover,openstreetmap,buildings")

    def define(self) -> None:
        hint = tr(
            "The site, with room round it: at most {km} km a side, and {area} km² with Overpass."
        ).format(km=sources.MOST_KM, area=sources.MOST_OVERPASS_KM2)
        add_parameter(self, QgsProcessingParameterExtent("EXTENT", tr("Extent")), hint)
        extract = QgsProcessingParameterFile("OSM_FILE", tr("OpenStreetMap file"), optional=True)
        extract.setFileFilter("OpenStreetMap (*.pbf *.osm *.bz2 *.gz *.json);;* (*.*)")
        hint = tr("An extract as .osm.pbf, of at most {most} MB, as .osm, or as Overpass's JSON.")
        add_parameter(self, extract, hint.format(most=sources.MOST_PBF_MB))
        label = tr("Or the address of an Overpass server")
        server = QgsProcessingParameterString("OVERPASS_URL", label, optional=True)
        add_parameter(self, server, sources.overpass_policy())
        hint = tr("The open store, or a copy with the same folders.")
        for name, label, default in (
            ("TERRAIN_URL", tr("Address of the Copernicus tiles"), sources.TERRAIN_URL),
            ("LAND_COVER_URL", tr("Address of the WorldCover tiles"), sources.LAND_COVER_URL),
        ):
            add_parameter(self, QgsProcessingParameterString(name, label, default), hint, True)
        hint = tr("A surface with roofs and trees, in cells of about 30 m.")
        add_raster_output(self, "TERRAIN", tr("Terrain"), hint)
        hint = tr("ESA WorldCover classes, in cells of about 10 m.")
        add_raster_output(self, "LAND_COVER", tr("Land cover"), hint)
        for name, label, kind, hint in (
            ("OBSTACLES", tr("Buildings"), POLYGONS, tr("With a height, where it is mapped.")),
            ("VEGETATION", tr("Woods"), POLYGONS, tr("Woods and forests.")),
            ("CANDIDATES", tr("Candidate sites"), POINTS, tr("Lamps, poles, masts and towers.")),
        ):
            add_table_output(self, name, label, kind, hint, usual=False)

    def prepareAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> bool:
        # The extent may be a layer's, and the network settings belong to the main thread.
        self._extent = self.parameterAsExtent(parameters, "EXTENT", context)
        self._crs = self.parameterAsExtentCrs(parameters, "EXTENT", context)
        self._urls = {n: self.parameterAsString(parameters, n, context).strip() for n in _URLS}
        factory = QgsNetworkAccessManager.instance().proxyFactory()
        self._proxies = {
            QUrl(url).authority(): proxy
            for url in filter(None, self._urls.values())
            for proxy in factory.queryProxy(QNetworkProxyQuery(QUrl(url)))[:1]
        }
        self._certificates = QgsApplication.authManager().trustedCaCertsCache()
        return super().prepareAlgorithm(parameters, context, feedback)

    def execute(
        self, parameters: dict[str, Any], context: Any, progress: Progress, outputs: Outputs
    ) -> dict[str, Any]:
        from ...core.sitedata.fetch import get_site_data
        from ..inputs.downloads import QtTransport, gdal_decoder
        from ..inputs.layers import crs_text

        box, timeout = self._extent, QgsNetworkAccessManager.timeout() / 1000 or float("inf")
        data = get_site_data(
            (box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()),
            crs_text(self._crs) or "EPSG:4326",
            outputs=[name for name in sources.OUTPUTS if outputs.wants(name.upper())],
            terrain_url=self._urls["TERRAIN_URL"],
            land_cover_url=self._urls["LAND_COVER_URL"],
            overpass_url=self._urls["OVERPASS_URL"],
            osm_file=self.parameterAsFile(parameters, "OSM_FILE", context),
            cache=Path(QgsApplication.qgisSettingsDirPath()) / "relayplan" / "cache",
            progress=progress,
            transport=QtTransport(self._proxies, self._certificates, timeout),
            decode=gdal_decoder,
        )
        if terrain := data.terrain:
            outputs.add_raster("TERRAIN", lambda: terrain, style_terrain)
        if land_cover := data.land_cover:
            outputs.add_raster("LAND_COVER", lambda: land_cover, style_land_cover)
        for name in data.tables:
            outputs.add_table(name.upper(), partial(data.tables.__getitem__, name))
        return {}


ALGORITHM = GetSiteData
