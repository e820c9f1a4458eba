"""Where the open data are, how much of them may be asked for, and whom to credit. Light."""

from __future__ import annotations

from ..support.translation import tr

TERRAIN_URL = "https://copernicus-dem-30m.s3.amazonaws.com"
LAND_COVER_URL = "https://esa-worldcover.s3.eu-central-1.amazonaws.com"
PUBLIC_OVERPASS_URL = "https://overpass-api.de/api/interpreter"
"""Never a default: the user may choose it after seeing `overpass_policy`."""

OUTPUTS = ("terrain", "land_cover", "obstacles", "vegetation", "candidates")
OSM_OUTPUTS = OUTPUTS[2:]

MOST_KM = 100
"""The longest side of an extent."""
MOST_OVERPASS_KM2 = 250
MOST_PBF_MB, MOST_OSM_TEXT_MB = 1000, 200

# The wording is their owners', and so is not translated.
OSM_CREDIT = "© OpenStreetMap contributors, Open Database License"
LAND_COVER_CREDIT = (
    "© ESA WorldCover project 2021 / Contains modified Copernicus Sentinel data (2021) processed "
    "by ESA WorldCover consortium, CC BY 4.0"
)


def overpass_policy() -> str:
    return tr(
        "The public Overpass server, {url}, is run by volunteers for OpenStreetMap's mappers. Its "
        "rules: under 10,000 requests and 1 GB a day, one request at a time, and a pause of 30 s "
        "when it asks for one. It is not meant to serve other programs, and commercial users "
        "should go elsewhere: to a file, or to a server of their own or a paid one."
    ).format(url=PUBLIC_OVERPASS_URL)


def terrain_credit(metres: int) -> str:
    name = "Copernicus WorldDEM-30" if metres == 30 else "Copernicus WorldDEM™-90"
    return (
        f"produced using {name} © DLR e.V. 2010-2014 and © Airbus Defence and Space GmbH "
        "2014-2018 provided under COPERNICUS by the European Union and ESA; all rights reserved. "
        "The organisations in charge of the Copernicus programme by law or by delegation do not "
        f"incur any liability for any use of the {name}"
    )
