"""Writes rows as workbooks, in the ways that spreadsheet programs do."""

import zipfile
from xml.sax.saxutils import escape


def archive(path, members):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as file:
        for name, content in members.items():
            file.writestr(name, content)
    return str(path)


def write_xlsx(path, **sheets):
    """Text goes into the shared strings, and an empty cell or row is left out."""
    strings, members, listed, related = [], {}, "", ""

    def cell(place, value):
        if not isinstance(value, str):
            return f'<c r="{place}"><v>{value:.17g}</v></c>'
        strings.append(f'<si><t xml:space="preserve">{escape(value)}</t></si>')
        return f'<c r="{place}" t="s"><v>{len(strings) - 1}</v></c>'

    for number, (name, rows) in enumerate(sheets.items(), 1):
        body = "".join(
            f'<row r="{at}">'
            + "".join(
                cell(f"{chr(65 + c)}{at}", v) for c, v in enumerate(row) if v not in ("", None)
            )
            + "</row>"
            for at, row in enumerate(rows, 1)
            if row
        )
        members[f"xl/worksheets/sheet{number}.xml"] = (
            f"<worksheet><sheetData>{body}</sheetData></worksheet>"
        )
        listed += f'<sheet name="{name}" sheetId="{number}" r:id="r{number}"/>'
        related += f'<Relationship Id="r{number}" Target="worksheets/sheet{number}.xml"/>'
    members["xl/workbook.xml"] = f'<workbook xmlns:r="r"><sheets>{listed}</sheets></workbook>'
    members["xl/_rels/workbook.xml.rels"] = f"<Relationships>{related}</Relationships>"
    members["xl/sharedStrings.xml"] = f"<sst>{''.join(strings)}</sst>"
    return archive(path, members)


def write_ods(path, **sheets):
    """Numbers are displayed rounded, and the sheet ends in a million repeated empty rows."""

    def cell(value):
        if value in ("", None):
            return "<table:table-cell/>"
        stored = "" if isinstance(value, str) else f' office:value="{value!r}"'
        shown = escape(value) if isinstance(value, str) else f"{value:.1f}"
        note = "<office:annotation><text:p>a note</text:p></office:annotation>"
        lines = "".join(f"<text:p>{line}</text:p>" for line in shown.split("\n"))
        return f"<table:table-cell{stored}>{note}{lines}</table:table-cell>"

    rest = '<table:table-cell table:number-columns-repeated="16000"/>'
    tables = "".join(
        f'<table:table table:name="{name}">'
        + "".join(
            f"<table:table-row>{''.join(map(cell, row))}{rest}</table:table-row>" for row in rows
        )
        + f'<table:table-row table:number-rows-repeated="1048000">{rest}</table:table-row>'
        + "</table:table>"
        for name, rows in sheets.items()
    )
    return archive(path, {"content.xml": f"<office:spreadsheet>{tables}</office:spreadsheet>"})
