"""What users see of the algorithms before they run one."""

import pytest

from relayplan.processing.parameters.help import is_optional
from relayplan.processing.running.algorithm import RelayPlanAlgorithm
from relayplan.scripts.algorithm_reference import PAGE, reference

IDS = "plan buildlinks placerelays hopbound candidatesites applysurvey audit simulate tradeoff"


@pytest.fixture
def provider(qgis_app):
    return qgis_app.processingRegistry().providerById("relayplan")


@pytest.mark.parametrize("name", IDS.split())
def test_each_algorithm_is_ready_for_the_toolbox(provider, name):
    algorithm = provider.algorithm(name).create()
    assert isinstance(algorithm, RelayPlanAlgorithm)
    assert algorithm.group()
    assert len(algorithm.tags()) > 2
    assert not algorithm.icon().pixmap(16).isNull()
    assert all(map(is_optional, algorithm.destinationParameterDefinitions()))


def test_each_dialog_has_a_few_common_parameters_first_and_none_required_under_advanced(provider):
    for algorithm in provider.algorithms():
        if isinstance(algorithm, RelayPlanAlgorithm):
            inputs = [each for each in algorithm.parameterDefinitions() if not each.isDestination()]
            rare = [bool(each.flags() & each.Flag.FlagAdvanced) for each in inputs]
            assert rare == sorted(rare) and rare.count(False) <= 22, algorithm.id()
            assert set(algorithm.RARE) <= {each.name() for each in inputs[rare.count(False) :]}
            for each in inputs[rare.count(False) :]:
                assert is_optional(each) or each.defaultValue() is not None, each.name()


def test_the_help_gives_defaults_and_units(provider):
    lines = provider.algorithm("plan").shortHelpString().splitlines()
    (limit,) = [line for line in lines if "[TIME_LIMIT]" in line]
    assert limit.startswith("Time limit (s)")
    assert limit.endswith("Default: 60.")


def test_the_usual_results_are_created_by_default(provider):
    outputs = provider.algorithm("plan").destinationParameterDefinitions()
    unticked = {output.name() for output in outputs if not output.createByDefault()}
    assert unticked == {"GEOPACKAGE", "KMZ", "INSTALLATION", "FEASIBLE_LINKS"}


def test_the_reference_is_current(provider):
    assert PAGE.read_text(encoding="utf-8") == reference(provider), "Run scripts/reference."
