"""Every text that a user sees must pass through `tr`, as a literal, when it is needed."""

import ast
import re

import pytest

from relayplan.scripts.catalogue import ROOT, source_files, tr_calls

# Two words in a row, the first with a capital; or three, ending as a sentence does.
PROSE = re.compile(r"\b[A-Z][a-z]+ [a-z]{2,}\b|\b[a-z]+ [a-z]+ [a-z]+[.?!](\s|$)")
SHOWS_ITS_ARGUMENTS = re.compile(
    r"(Input|Limit|Output|MissingPackage|InvalidPlan|Cancelled)Error|info|warn|push(Info|Warning)"
    r"|set(Text|ToolTip|WindowTitle|Help)|add(Tab|Action|Item)|Q(Label|PushButton|Action)"
    r"|plain_label|say|answer|set_[xy]label"
)
# Names in files, what other programs print, and credits whose wording is their owners'.
NOT_LANGUAGE = (
    *("Undefined Cartesian SRS", "Written by RelayPlan", "Local stereographic", "<Style id="),
    *("The problem is infeasible", "Nodes in mesh:"),
    *("© ESA WorldCover", "© DLR e.V."),
)


def literals(node):
    """The pieces of text that make up an expression's value."""
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node
    elif isinstance(node, (ast.JoinedStr, ast.BinOp, ast.List, ast.Tuple)):
        for part in ast.iter_child_nodes(node):
            yield from literals(part)


def faults(source):
    tree = ast.parse(source)
    nodes, calls = list(ast.walk(tree)), tr_calls(tree)
    functions = (node for node in nodes if isinstance(node, (ast.FunctionDef, ast.Lambda)))
    deferred = {call for function in functions for call in tr_calls(function)}
    yield from (call for call in calls if call not in deferred)
    yield from (call for call in calls if not isinstance(call.args[0], ast.Constant))
    excused = {call.args[0] for call in calls}
    excused |= {node.value for node in nodes if isinstance(node, ast.Expr)}
    for node in nodes:
        if isinstance(node, ast.Constant) and isinstance(node.value, str) and node not in excused:
            if PROSE.search(node.value) and not any(each in node.value for each in NOT_LANGUAGE):
                yield node
        elif isinstance(node, ast.Call):
            name = getattr(node.func, "id", None) or getattr(node.func, "attr", "")
            texts = (text for argument in node.args for text in literals(argument))
            if SHOWS_ITS_ARGUMENTS.fullmatch(name):
                yield from (text for text in texts if re.search("[a-z]{3}", text.value))


def test_no_visible_text_bypasses_translation():
    found = [
        f"{path.relative_to(ROOT)}:{node.lineno}: {ast.unparse(node)}"
        for path in source_files()
        for node in faults(path.read_text(encoding="utf-8"))
    ]
    assert not found, "\n".join(found)


@pytest.mark.parametrize(
    "source",
    [
        "TITLE = tr('Relays')",
        "def f(n): return tr(f'{n} relays')",
        "def f(n): raise InputError(f'{n} missing', tr('Add it.'))",
        "def f(label): label.setText('Relays')",
        "def f(): return ['No plan exists']",
    ],
)
def test_the_search_notices_each_kind_of_fault(source):
    assert list(faults(source))
