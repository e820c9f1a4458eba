"""Markdown tables in which the study's figure stands in brackets after ours."""

from itertools import zip_longest

from relayplan.core.support.wording import number


def cell(ours, theirs=None):
    text = ours if isinstance(ours, str) else number(ours, 3)
    return text if theirs is None else f"{text} ({theirs})"


def show(title, headers, rows):
    """A row is a label, our figures, and the study's as one string with `-` where it has none."""
    print(f"\n### {title}\n")
    print("|", " | ".join(headers), "|")
    print("|---" * len(headers) + "|")
    for label, ours, theirs in rows:
        printed = [None if figure == "-" else figure for figure in theirs.split()]
        print("|", " | ".join([str(label), *(cell(*p) for p in zip_longest(ours, printed))]), "|")
