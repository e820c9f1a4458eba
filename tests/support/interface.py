"""Describes the public interface as plain data, and says where it falls short of an earlier one."""

import dataclasses
import enum
import inspect
import sys

from qgis.core import QgsApplication

from relayplan import core
from relayplan.processing.parameters.help import is_optional

from .layers import opened
from .running import TEMPORARY, run

_REQUIRED = "(required)"
_BY_POSITION = ("POSITIONAL_ONLY", "POSITIONAL_OR_KEYWORD")


def sample_parameters(site):
    """Parameters with which each algorithm runs on the GeoPackage of `scripts/freeze`."""

    def layers(**names):
        return {name: f"{site}|layername={table}" for name, table in names.items()}

    field = layers(SENSORS="sensors", BASES="bases", CANDIDATES="candidates", OBSTACLES="buildings")
    field["OBSTACLE_HEIGHT"] = "height"
    network = layers(NODES="nodes", FEASIBLE_LINKS="feasible_links")
    return {
        "plan": field,
        "buildlinks": field,
        "placerelays": network,
        "tradeoff": network,
        "audit": {**network, **layers(RELAYS="relays")},
        "simulate": {**network, **layers(ROUTES="routes"), "DURATION": 20, "RUNS": 2},
        "applysurvey": {**network, **layers(SURVEY="survey")},
        "candidatesites": layers(AREA="buildings"),
        "hopbound": {},
    }


def describe_algorithms(samples):
    provider = QgsApplication.processingRegistry().providerById("relayplan")
    return {
        each.name(): _algorithm(each, samples.get(each.name())) for each in provider.algorithms()
    }


def _algorithm(algorithm, sample):
    definitions = algorithm.parameterDefinitions()
    described = {
        "parameters": {each.name(): _parameter(each) for each in definitions},
        "outputs": {each.name(): each.type() for each in algorithm.outputDefinitions()},
    }
    if sample is not None:
        sinks = [each.name() for each in definitions if each.type() == "sink"]
        results = run(algorithm.name(), **sample, **dict.fromkeys(sinks, TEMPORARY))
        described["fields"] = {
            sink: {field.name(): int(field.type()) for field in opened(results[sink]).fields()}
            for sink in sinks
        }
    return described


def _parameter(definition):
    default = definition.defaultValue()
    described = {
        "type": definition.type(),
        "default": default if isinstance(default, (int, float, str)) and default != "" else None,
        "optional": is_optional(definition),
    }
    if definition.type() == "enum":
        described["options"] = definition.options()
    if definition.type() == "source":
        described["accepts"] = {str(int(kind)): True for kind in definition.dataTypes()}
    if definition.type() == "number":
        described["whole"] = definition.dataType() == definition.Type.Integer
        described["least"] = max(definition.minimum(), -1e300)
        described["most"] = min(definition.maximum(), 1e300)
    return described


def describe_core():
    """The names in `__all__`, and under `returned` the classes that their functions give back."""
    names = {name: getattr(core, name) for name in core.__all__}
    known = {
        value.__name__: value
        for name, module in list(sys.modules.items())
        if name.startswith("relayplan.core.")
        for value in vars(module).values()
        if inspect.isclass(value) and value.__module__ == name
    }
    returned = {}
    for value in filter(inspect.isfunction, names.values()):
        words = str(value.__annotations__["return"]).translate(str.maketrans("[],|", "    "))
        for word in sorted(set(words.split()) & set(known) - set(names)):
            returned[word] = _member(value.__globals__.get(word, known[word]))
    return {"names": {name: _member(value) for name, value in names.items()}, "returned": returned}


def _member(value):
    if isinstance(value, enum.EnumMeta):
        own = {name: {} for name in vars(value) if isinstance(vars(value)[name], property)}
        return {"values": {each.name: each.value for each in value}, "members": own}
    if inspect.isclass(value):
        ours = [each for each in value.__mro__ if each.__module__.startswith("relayplan")]
        members = {name: {} for each in ours for name in vars(each).get("__annotations__", ())}
        for name in {name for each in ours for name in vars(each)}:
            found = getattr(value, name)
            members[name] = _member(found) if callable(found) else {}
        public = {name: members[name] for name in sorted(members) if not name.startswith("_")}
        return {"arguments": _arguments(value), "members": public}
    return {"arguments": _arguments(value)}


def _arguments(function):
    return [
        [each.name, each.kind.name, _default(each.default)]
        for each in inspect.signature(function).parameters.values()
    ]


def _default(value):
    if value is inspect.Parameter.empty:
        return _REQUIRED
    if dataclasses.is_dataclass(value) and repr(value) == repr(type(value)()):
        return f"{type(value).__name__}()"
    return repr(value.value if isinstance(value, enum.Enum) else value)


def breaks(old, new, where=""):
    """A line for each thing that worked with `old` and may not with `new`. Additions are fine."""
    key = where.rpartition("/")[2]
    if key == "arguments":
        yield from (f"{where}: {each}" for each in _broken_calls(old, new))
    elif isinstance(old, dict):
        for name, value in old.items():
            if name in new:
                yield from breaks(value, new[name], f"{where}/{name}")
            else:
                yield f"{where}/{name} is gone"
        if key == "parameters":
            for name in new.keys() - old.keys():
                if not new[name]["optional"] and new[name]["default"] is None:
                    yield f"{where}/{name} is new and required"
    elif not _still_holds(key, old, new):
        yield f"{where} was {old}, and is {new}"


def _still_holds(key, old, new):
    if key == "options":
        return new[: len(old)] == old
    if key in ("optional", "most"):
        return new >= old
    return new <= old if key == "least" else new == old


def _broken_calls(old, new):
    places = {name: (at, kind, default) for at, (name, kind, default) in enumerate(new)}
    for at, (name, kind, default) in enumerate(old):
        if name not in places:
            yield f"{name} is gone"
        elif kind in _BY_POSITION and places[name][:2] != (at, kind):
            yield f"{name} has moved"
        elif default not in (_REQUIRED, places[name][2]):
            yield f"the default of {name} was {default}"
    for name, kind, default in new:
        fresh = name not in [each[0] for each in old]
        if fresh and default == _REQUIRED and not kind.startswith("VAR_"):
            yield f"{name} is new and required"
