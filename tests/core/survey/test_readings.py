import numpy as np
import pandas
import pytest

from relayplan.core.network.nodes import Nodes, Role
from relayplan.core.support.errors import InputError
from relayplan.core.survey.header import SurveyFields
from relayplan.core.survey.readings import read_survey
from relayplan.tests.support.recorder import Recorder

CLEAN = "from,to,pdr,rssi\nGate,Mühle Süd,0.95,-71.5\nMühle Süd,30,1,-80\n"
FIELDS = SurveyFields("from", "to", "pdr", "rssi")


def nodes_named(*names):
    return Nodes.of([Role.SENSOR] * len(names), id=np.arange(1, len(names) + 1) * 10, name=names)


NODES = nodes_named("Gate", "Mühle Süd", "Barn")


@pytest.fixture
def read(tmp_path):
    def read(content, fields=FIELDS, nodes=NODES, progress=None):
        path = tmp_path / "walk.csv"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        readings = read_survey(path, nodes, fields, progress)
        return readings.ends.tolist(), readings.pdr.tolist(), readings.rssi.tolist()

    return read


GERMAN = CLEAN.replace(",", ";").replace(".", ",")
FORMS = {
    "clean": CLEAN,
    "semicolons and decimal commas": GERMAN,
    "separator line": "sep=;\r\n" + GERMAN,
    "tabs": CLEAN.replace(",", "\t"),
    "old line ends": CLEAN.replace("\n", "\r"),
    "units": CLEAN.replace("0.95,-71.5", "95 %,−71.5 dBm"),
    "percentages": CLEAN.replace("0.95", "95").replace(",1,", ",100,"),
    "units in the header": CLEAN.replace("pdr,rssi", "PDR (%),RSSI [dBm]"),
    "spaces and case": CLEAN.replace(",", " , ").replace("e S", "e\u00a0 S").upper(),
    "decomposed letters": CLEAN.replace("ü", "u\u0308"),
    "title and empty rows": "Walk from, to and fro\n\n" + GERMAN.replace("\n", "\n;;;\n\n"),
    "two files joined": CLEAN.replace("-71.5\n", "-71.5\n\ufefffrom,to,pdr,rssi\n"),
    "a full stop and a NUL": CLEAN.replace("Gate", "Gate.\0"),
    "a stray byte": b"Walk \xe9\n" + CLEAN.encode(),
    "a number as a float": CLEAN.replace(",30,", ",30.0,"),
    **{
        encoding: CLEAN.encode(encoding)
        for encoding in ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]
    },
    **{page: CLEAN.encode(page) for page in ("cp1252", "cp850", "mac_roman")},
}


@pytest.mark.parametrize("fields", [FIELDS, SurveyFields()])
@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_clean_result(read, form, fields):
    progress = Recorder()
    result = read(FORMS[form], fields, progress=progress)
    assert result == ([[0, 1], [1, 2]], [0.95, 1], [-71.5, -80])
    (guess,) = progress.warnings
    assert "= Barn" in guess


@pytest.mark.parametrize(
    ("name", "page"), [("Łódź", "cp1250"), ("Мельница", "cp1251"), ("水車", "cp932")]
)
def test_the_nodes_names_tell_the_code_page(read, name, page):
    content = CLEAN.replace("Mühle Süd", name).encode(page)
    assert read(content, nodes=nodes_named("Gate", name, "Barn"))[0] == [[0, 1], [1, 2]]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "is empty"),
        (CLEAN.replace("pdr", "got"), "PDR_FIELD.*'pdr'.*from, to, got, rssi"),
        (CLEAN.replace("rssi", "rssi,pdr"), "Several columns.*PDR_FIELD"),
        ("from,to,pdr,rssi\nX,Y,1,-70\n", r"No row.*2 \(X → Y\).*such as Gate"),
        ("from,to,pdr,rssi\n", "No row"),
        (CLEAN.replace("0.95", "good"), r"Row 2 of SURVEY \(walk.csv\), column 'pdr': 'good'"),
        (CLEAN.replace("0.95", "120 %"), "Row 2.*'120 %'"),
        (CLEAN.replace("0.95", "95"), "Row 2.*'95'.*Other rows hold fractions"),
        (CLEAN.replace("0.95", "0,95"), "Row 2.*more cells than the header"),
        (CLEAN.replace("-80", "80"), "Row 3.*'80'.*such as -71"),
        (CLEAN.replace("Gate", '"Gate') + "x,y,1,-70\n", "Row 2.*never closed"),
        ("from,to,pdr,rssi\nGate,Barn,,\n", "no delivery and no RSSI"),
    ],
)
def test_an_error_names_the_cause(read, content, message):
    with pytest.raises(InputError, match=message):
        read(content)


def test_rows_that_match_no_node_are_listed(read):
    progress = Recorder()
    ends = read(CLEAN + "Gate,Shed,1,-60\nGate,gate,1,-1\nTotal,,n.a.,\n", progress=progress)[0]
    assert len(ends) == 2
    assert "4 (Gate → Shed), 5 (Gate → gate), 6 (Total → )" in progress.warnings[1]


def test_a_name_goes_before_a_number_and_a_shared_name_matches_nothing(read):
    progress = Recorder()
    nodes = nodes_named("020", "a", "A", "twin", "twin")
    content = "from,to,pdr,rssi\n20,a,1,\nA,40,1,\ntwin,a,1,\n"
    assert read(content, nodes=nodes, progress=progress)[0] == [[0, 1], [2, 3]]
    assert "node numbers: twin." in progress.warnings[0]
    assert "read as node numbers: 40 = twin." in progress.warnings[1]


def test_a_loggers_placeholder_is_no_rssi(read):
    assert np.isnan(read("from,to,pdr,rssi\n10,20,0,-999\n10,30,0.5,0\n")[2]).all()


def test_a_table_with_its_header_below_a_title():
    rows = [[None] * 3, ["From", "To", "PDR"], [10.0, "barn", 0.5]]
    readings = read_survey(pandas.DataFrame(rows, columns=["Walk", "Field2", "Field3"]), NODES)
    assert (readings.ends.tolist(), readings.pdr.tolist()) == ([[0, 2]], [0.5])


@pytest.mark.parametrize(
    ("key", "ends"),
    [("source_id", [2, 0]), ("node", [1, 2]), ({10: "a", 20: 30.0, 30: "020"}, [2, 1])],
)
def test_a_key_says_whose_numbers_they_are(tmp_path, key, ends):
    nodes = Nodes.of([Role.SENSOR] * 3, id=[10, 20, 30], source_id=[30, 10, 20])
    (tmp_path / "s.csv").write_text("src,dst,pdr\n20,30,1\n")
    progress = Recorder()
    readings = read_survey(tmp_path / "s.csv", nodes, progress=progress, survey_key=key)
    assert (readings.ends.tolist(), progress.warnings) == ([ends], [])
    with pytest.raises(InputError, match=r"SURVEY_KEY.*'tag'"):
        read_survey(tmp_path / "s.csv", nodes, survey_key="tag")
