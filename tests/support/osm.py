"""Made-up OpenStreetMap data, as Overpass gives them with `out geom`, and as a file."""

import re
from itertools import count
from xml.sax.saxutils import quoteattr

_STATEMENT = r'(node|way|relation)((?:\["[\w:]+"(?:="\w+")?\])+)\(([-\d.,]+)\);'


def ring(lon, lat, wide, high):
    corners = [(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)]
    return [{"lon": round(lon + x * wide, 7), "lat": round(lat + y * high, 7)} for x, y in corners]


def hamlet(lon, lat):
    """6 buildings (one with a courtyard), 2 woods, 45 lamps and poles on a grid, and a mast."""
    ids = count(1)

    def element(kind, tags, **more):
        return {"type": kind, "id": next(ids), **more, "tags": tags}

    def member(role, geometry):
        return {"type": "way", "ref": next(ids), "role": role, "geometry": geometry}

    houses = [
        {"building": "house", "height": "7.5", "name": "Mühle <b>"},
        {"building": "barn", "height": "30 ft"},
        {"building": "yes", "building:levels": "3", "roof:height": "2"},
        {"building": "yes", "height": "tall"},
        {"building": "yes"},
        {"building": "no"},
    ]
    yard = ring(lon - 0.0015, lat + 0.0005, 0.0008, 0.0006)
    court = ring(lon - 0.0013, lat + 0.0007, 0.0004, 0.0002)
    kinds = [{"highway": "street_lamp"}, {"power": "pole"}, {"man_made": "utility_pole"}]
    places = [(lon + x / 500, lat + y / 500) for x in range(-4, 5) for y in range(-2, 3)]
    return [
        *(
            element("way", tags, geometry=ring(lon + at / 2000, lat + 0.0005, 0.0003, 0.0002))
            for at, tags in enumerate(houses, 1)
        ),
        element(
            "relation",
            {"type": "multipolygon", "building": "farm", "height": "9"},
            members=[member("outer", yard[:3]), member("", yard[:1:-1]), member("inner", court)],
        ),
        element("way", {"natural": "wood"}, geometry=ring(lon - 0.007, lat - 0.0035, 0.002, 0.001)),
        element("way", {"landuse": "forest"}, geometry=ring(lon + 0.009, lat, 0.004, 0.002)),
        element("way", {"building": "yes"}, geometry=ring(lon + 0.05, lat, 0.0003, 0.0002)),
        element(
            "node", {"man_made": "mast", "height": "25"}, **ring(lon + 0.001, lat - 0.001, 0, 0)[0]
        ),
        element("node", {"amenity": "bench"}, lon=lon, lat=lat - 0.001),
        *(
            element("node", kinds[at % 3], lon=round(x, 7), lat=round(y, 7))
            for at, (x, y) in enumerate(places)
        ),
    ]


def select(elements, query):
    """The answer to a union of tag filters in a box; None for any other query."""
    union = re.fullmatch(r"\[out:json\]\[timeout:\d+\];\((.*)\);out geom;", query)
    if not union or not re.fullmatch(f"({_STATEMENT})+", union[1]):
        return None
    statements = re.findall(_STATEMENT, union[1])
    return [each for each in elements if any(_matches(each, *test) for test in statements)]


def _matches(element, kind, filters, box):
    south, west, north, east = map(float, box.split(","))
    tags, parts = element["tags"], element.get("members", [element])
    points = [point for part in parts for point in part.get("geometry", [part]) if point]
    return (
        element["type"] == kind
        and all(
            key in tags and value in ("", tags[key])
            for key, value in re.findall(r'\["([\w:]+)"(?:="(\w+)")?\]', filters)
        )
        and any(west <= each["lon"] <= east and south <= each["lat"] <= north for each in points)
    )


def as_xml(elements):
    """A point that is None becomes a node that the file lacks."""
    ids, lines = {}, {"node": [], "way": [], "relation": []}

    def add(kind, number, body, tags, place=""):
        pairs = "".join(f"<tag k={quoteattr(k)} v={quoteattr(v)}/>" for k, v in tags.items())
        lines[kind].append((number, f'<{kind} id="{number}"{place}>{body}{pairs}</{kind}>'))

    def node(point, number=None, tags=None):
        place = point and ' lon="{lon}" lat="{lat}"'.format(**point)
        if place and (number or place not in ids):
            add("node", number or ids.setdefault(place, 1000 + len(ids)), "", tags or {}, place)
        return ids.get(place, 999_999)

    def way(number, points, tags):
        add("way", number, "".join(f'<nd ref="{node(point)}"/>' for point in points), tags)

    for each in elements:
        if each["type"] == "node":
            node(each, each["id"], each["tags"])
        elif each["type"] == "way":
            way(each["id"], each["geometry"], each["tags"])
        else:
            for member in each["members"]:
                way(member["ref"], member["geometry"], {})
            template = '<member type="way" ref="{ref}" role="{role}"/>'
            members = "".join(template.format(**member) for member in each["members"])
            add("relation", each["id"], members, each["tags"])
    body = "\n".join(line for own in lines.values() for _, line in sorted(own))
    return f'<?xml version="1.0" encoding="UTF-8"?>\n<osm version="0.6">\n{body}\n</osm>\n'
