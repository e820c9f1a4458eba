"""The catalogues against the source. `scripts/translate` mends most of what fails here."""

import re
from string import Formatter

import pytest

from relayplan.core.support.translation import tr
from relayplan.scripts.catalogue import ROOT, catalogue_path, read_catalogue, source_texts

LANGUAGES = [path.stem.partition("_")[2] for path in sorted(ROOT.glob("i18n/*.ts"))]


def placeholders(text):
    return {tuple(field) for _, *field in Formatter().parse(text) if field[0] is not None}


def test_the_german_is_complete_and_holds_nothing_stale():
    assert read_catalogue(catalogue_path("de")).keys() == source_texts().keys()


@pytest.mark.parametrize("language", LANGUAGES)
def test_translations_keep_placeholders_and_parameter_names(language):
    parameter = re.compile(r"\b[A-Z]{2,}(?:_[A-Z]+)+\b")
    for text, translation in read_catalogue(catalogue_path(language)).items():
        assert placeholders(translation) == placeholders(text), translation
        assert set(parameter.findall(translation)) == set(parameter.findall(text)), translation


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_compiled_catalogue_says_what_its_source_says(qgis_app, language):
    from relayplan.i18n.loader import Translation

    catalogue = read_catalogue(catalogue_path(language))
    translation = Translation(language)
    try:
        assert {text: tr(text) for text in catalogue} == catalogue
    finally:
        translation.remove()
    assert [tr(text) for text in catalogue] == list(catalogue)


@pytest.mark.parametrize(("locale", "word"), [("de_CH", "Abbrechen"), ("fi", "Cancel")])
def test_a_region_gets_its_language_and_any_other_language_english(qgis_app, locale, word):
    from relayplan.i18n.loader import Translation

    translation = Translation(locale)
    try:
        assert tr("Cancel") == word
    finally:
        translation.remove()
