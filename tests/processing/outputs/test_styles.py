import pytest
from qgis.core import QgsExpressionContextUtils, QgsRenderContext

from relayplan.core.placement.plan import Status
from relayplan.processing.outputs.styles.results import DRAWING_ORDER, apply_style
from relayplan.tests.support.layers import memory_layer

POINT, LINE = ("Point", "POINT(0 0)"), ("LineString", "LINESTRING(0 0, 1 1)")
AREA = "Polygon", "POLYGON((0 0, 1 1, 0 1, 0 0))"

# A feature for each row of each legend.
KINDS = {
    "NODES": (POINT, {"role": ["base", "base_site", "installed", "sensor", "candidate"]}),
    "CANDIDATES": (POINT, {"name": ["site 1"]}),
    "OBSTACLES": (AREA, {"name": ["barn"]}),
    "VEGETATION": (AREA, {"name": ["copse"]}),
    "NEW_BASES": (POINT, {"load": [3]}),
    "RELAYS": (POINT, {"load": [10, 1, 0]}),
    "SENSOR_STATUS": (
        POINT,
        {
            "status": [*(each.value for each in Status), "ok"],
            "chance": [None] * len(Status) + [0.8],
        },
    ),
    "WEAK_POINTS": (POINT, {"cut_off": [10, 3, 2]}),
    "DELIVERY": (POINT, {"delivery": [0.5, 0.9, 0.99, None]}),
    "LINKS": (
        LINE,
        {
            "load": [20, 5, 4, 1, 7, 7],
            "primary": [True] * 4 + [False] * 2,
            "chance": [0.9] * 5 + [0.8],
        },
    ),
    "READINGS": (LINE, {"measured": [110.0, 90.0, 100.0, None], "after": [100.0] * 4}),
    "GAPS": (AREA, {"area": [400.0]}),
    "PAIRS": (LINE, {"chance": [0.7, 0.0]}),
    "RULES": (POINT, {"broken": ["Hop limit of 4", ""]}),
    "TEST_RADIOS": (POINT, {"rank": [5, 6]}),
    "ROUTES": (LINE, {"rank": [1, 3]}),
    "REJECTED_LINKS": (LINE, {"reason": ["obstacle", "terrain", "weak"]}),
    "FEASIBLE_LINKS": (
        LINE,
        {"origin": ["measured", "predicted", "predicted"], "nodata": [True, True, False]},
    ),
}


def without_colour(symbol):
    properties = symbol.symbolLayer(0).properties()
    return tuple(properties.get(key) for key in ("name", "size", "line_style", "line_width"))


@pytest.mark.parametrize("style", DRAWING_ORDER)
def test_each_kind_of_feature_has_one_symbol_that_differs_by_more_than_colour(qgis_app, style):
    (kind, shape), fields = KINDS[style]
    count = len(next(iter(fields.values())))
    layer = memory_layer(kind, [shape] * count, **fields)
    assert apply_style(layer, style)
    renderer, context = layer.renderer(), QgsRenderContext()
    context.expressionContext().appendScope(QgsExpressionContextUtils.layerScope(layer))
    legend = {
        item.ruleKey(): without_colour(item.symbol()) for item in renderer.legendSymbolItems()
    }
    renderer.startRender(context, layer.fields())
    looks = set()
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        (key,) = renderer.legendKeysForFeature(feature, context) & set(legend)
        looks.add(legend[key])
    renderer.stopRender(context)
    assert len(looks) == count == len(legend)
