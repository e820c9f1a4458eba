"""One self-contained HTML page. Every method takes plain text and escapes it."""

from __future__ import annotations

import base64
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from html import escape
from itertools import islice
from numbers import Real

from ..support.translation import tr
from ..support.warnings import Doubt
from ..support.wording import number
from .stylesheet import STYLESHEET

_NOTHING_FROM_OUTSIDE = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"
_WARNINGS_GO_HERE = "<!-- warnings -->"


@dataclass(frozen=True)
class Picture:
    png: bytes
    caption: str
    wide: bool


class Digits(str):
    """A number that is already text, to be aligned as a number."""


BLANK = Digits("")
"""A cell to fill in."""


class Page:
    """Call the methods in reading order, then `html`."""

    def __init__(self, title: str) -> None:
        self._title = title
        self._parts: list[str] = []

    def verdict(
        self,
        sentences: Sequence[str],
        parts: Mapping[str, Sequence[str]] | None = None,
        *,
        all_well: bool,
    ) -> None:
        """The first sentence is the headline. `parts` follow, each under its heading."""
        headline, *rest = map(_paragraph, sentences)
        for heading, own in (parts or {}).items():
            rest += [_element("h3", heading), *map(_paragraph, own)]
        paragraphs = "".join([headline, _WARNINGS_GO_HERE, *rest])
        doubted = any(isinstance(sentence, Doubt) for sentence in sentences)
        mood = "well" if all_well and not doubted else "attention"
        self._parts.append(f'<section class="verdict {mood}">{paragraphs}</section>')

    def key_figures(self, figures: Mapping[str, str]) -> None:
        """A row of three to five large values, each with its label."""
        cards = "".join(
            f"<div>{_element('dt', label)}{_element('dd', value)}</div>"
            for label, value in figures.items()
        )
        self._parts.append(f'<dl class="figures">{cards}</dl>')

    def new_sheet(self) -> None:
        """On paper, what follows can be handed to someone else."""
        self._parts.append('<div class="sheet"></div>')

    def heading(self, text: str) -> None:
        self._parts.append(_element("h2", text))

    def note(self, text: str) -> None:
        self._parts.append(f'<p class="note">{escape(text)}</p>')

    def slot(self, name: str) -> None:
        """Marks where a later run may add a section to the finished page."""
        self._parts.append(f"<!-- {name} --><!-- /{name} -->")

    def pictures(self, *pictures: Picture) -> None:
        """Two to a row, except for wide ones."""
        figures = "".join(
            f'<figure class="{"wide" if picture.wide else "half"}">'
            f'<img alt="{escape(picture.caption)}" '
            f'src="data:image/png;base64,{base64.b64encode(picture.png).decode()}">'
            f"{_element('figcaption', picture.caption)}</figure>"
            for picture in pictures
        )
        self._parts.append(f'<div class="pictures">{figures}</div>')

    def map(self, picture: Picture | None) -> None:
        if picture is None:
            self.note(tr("There is no map, because the nodes have no positions."))
        else:
            self.pictures(picture)

    def table(
        self,
        headers: Sequence[str],
        rows: Iterable[Sequence[object]],
        most: int | None = None,
        *,
        form: bool = False,
    ) -> None:
        """Numbers stand right, with two decimals at most. Columns that are all NaN are left out.

        Rows past `most` are counted, not shown. The last two columns of a `form` are to write in.
        """
        remaining = iter(rows)
        shown = list(islice(remaining, most))
        columns = [
            column
            for column in range(len(headers))
            if any(row[column] == row[column] for row in shown)
        ]
        kinds = {
            column: "" if all(_is_figure(row[column]) for row in shown) else ' class="text"'
            for column in columns
        }
        head = "".join(f"<th{kinds[c]}>{escape(headers[c])}</th>" for c in columns)
        body = "\n".join(
            "<tr>" + "".join(f"<td{kinds[c]}>{_cell(row[c])}</td>" for c in columns) + "</tr>"
            for row in shown
        )
        self._parts.append(
            f'<div class="rows{" form" if form else ""}"><table><thead><tr>{head}</tr></thead>'
            f"<tbody>{body}</tbody></table></div>"
        )
        left_out = sum(1 for _ in remaining)
        if left_out:
            text = tr("Rows not shown: {count}. The result layers hold them all.")
            self.note(text.format(count=left_out))

    def settings(self, settings: Mapping[str, str]) -> None:
        """The closing section: what it takes to repeat the run."""
        if not settings:
            return
        self.heading(tr("Inputs and settings"))
        entries = "".join(
            f"<div>{_element('dt', name)}{_element('dd', value)}</div>"
            for name, value in settings.items()
        )
        self._parts.append(f'<dl class="settings">{entries}</dl>')

    def html(self) -> str:
        made = datetime.now().astimezone().strftime("%Y-%m-%d %H:%M %Z")
        return "\n".join(
            [
                '<!DOCTYPE html>\n<html><head><meta charset="utf-8">',
                f'<meta http-equiv="Content-Security-Policy" content="{_NOTHING_FROM_OUTSIDE}">',
                '<meta name="viewport" content="width=device-width, initial-scale=1">',
                _element("title", f"{self._title} · RelayPlan"),
                f"<style>{STYLESHEET}</style></head><body><main>",
                f"<header>{_element('h1', self._title)}{_element('p', f'RelayPlan · {made}')}"
                "</header>",
                *self._parts,
                "</main></body></html>\n",
            ]
        )


def with_warnings(html: str, warnings: Iterable[str]) -> str:
    """The page, with those of the warnings that it lacks below its headline."""
    fresh = "".join(_paragraph(Doubt.of(text)) for text in warnings if escape(text) not in html)
    if not fresh:
        return html
    if _WARNINGS_GO_HERE not in html:
        return html.replace("</header>", f"</header>{fresh}", 1)
    return _needing_attention(html).replace(_WARNINGS_GO_HERE, fresh, 1)


def with_finding(html: str, heading: str, sentences: Iterable[str], *, all_well: bool) -> str:
    """The page, with what a later run has found at the end of its verdict."""
    if not all_well:
        html, sentences = _needing_attention(html), map(Doubt, sentences)
    part = "".join([_element("h3", heading), *map(_paragraph, sentences)])
    return html.replace("</section>", f"{part}</section>", 1)


def with_credits(html: str, credits: Iterable[str]) -> str:
    """The page, with the owners of its data named at its foot."""
    lines = "".join(_element("p", text) for text in credits if escape(text) not in html)
    if not lines:
        return html
    return html.replace("</main>", f"<footer>{_element('h2', tr('Data'))}{lines}</footer></main>")


def _needing_attention(html: str) -> str:
    return html.replace('<section class="verdict well">', '<section class="verdict attention">', 1)


def _paragraph(sentence: str) -> str:
    kind = ' class="doubt"' if isinstance(sentence, Doubt) else ""
    return f"<p{kind}>{escape(sentence)}</p>"


def _element(tag: str, text: str) -> str:
    return f"<{tag}>{escape(str(text))}</{tag}>"


def _is_figure(value: object) -> bool:
    return isinstance(value, (Real, Digits))


def _cell(value: object) -> str:
    return number(float(value)) if isinstance(value, Real) else escape(str(value))
