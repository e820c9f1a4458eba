"""Carries the map from a coverage report into a plan's. Light, for the panel."""

from __future__ import annotations

import re

MAP_STARTS, MAP_ENDS = "map starts", "map ends"
"""Slots of the coverage report."""

_START, _END = "<!-- coverage -->", "<!-- /coverage -->"


def with_coverage(plan_html: str, coverage_html: str) -> str:
    """The plan's page with the other's map, in place of any earlier one. No note is repeated."""
    section = coverage_html.partition(f"<!-- /{MAP_STARTS} -->")[2]
    section = section.partition(f"<!-- {MAP_ENDS} -->")[0]
    before, found, rest = plan_html.partition(_START)
    if found:
        after = rest.partition(_END)[2]
    else:
        before, end, after = plan_html.rpartition("</main>")
        after = end + after
    notes = re.finditer(r'<p class="note">(.*?)</p>', section, re.S)
    for repeated in [note[0] for note in notes if note[1] in before]:
        section = section.replace(repeated, "")
    return f"{before}{_START}{section}{_END}{after}"
