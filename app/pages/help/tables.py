"""Writes docs/tables.md from the tables' declarations: `python -m app.pages.help.tables`."""

from collections.abc import Iterator
from pathlib import Path

from solver.plant.columns import Column, Kind, Table
from solver.plant.tables import SETTINGS, TABLES

PAGE = Path(__file__).resolve().parents[3] / "docs" / "tables.md"
_OPENING = """\
# Tables

A plant is its settings and the tables below. Most plants use fewer than half of them. [The rules](rules.md) say what
the figures mean for a plan.

- A table's or a column's name in `this type` is the one in files. The other is its heading in the window.
- **Bold** columns are required. Where nothing else is said, a blank cost, time or quantity is 0.
- No number may be negative. Money, widths and each product's units are your own: use the same ones throughout.
- [JSON files](json-files.md#cells) and [Spreadsheets](spreadsheets.md#what-is-read) say how to write each kind of cell.
"""
_CLOSING = "`python -m app.pages.help.tables` writes this page from the declarations in `solver/plant/tables.py`."
_KINDS = {
    Kind.TEXT: "Text",
    Kind.NUMBER: "Number",
    Kind.WHOLE: "Whole number",
    Kind.FLAG: "Yes or no",
    Kind.MOMENT: "Moment",
    Kind.TIME: "Clock time",
    Kind.DAYS: "Weekdays",
    Kind.NUMBERS: "List of numbers",
    Kind.WHOLES: "List of whole numbers",
    Kind.NAMES: "List of names",
    Kind.FACES: "Faces",
}


def page() -> str:
    tables = [SETTINGS, *TABLES.values()]
    contents = " ·\n".join(map(_link, tables))
    return "\n".join([_OPENING, contents, *(line for table in tables for line in _section(table)), "", _CLOSING, ""])


def _section(table: Table) -> Iterator[str]:
    yield from ("", f"## {table.label}", "", f"`{table.name}`. {table.help}{_key(table)}", "")
    yield from ("| Column | Heading | Holds | Meaning |", "| --- | --- | --- | --- |")
    for name, column in table.columns.items():
        shown = f"**`{name}`**" if column.required else f"`{name}`"
        yield f"| {shown} | {column.label} | {_holds(column)} | {column.help} |"


def _key(table: Table) -> str:
    if len(table.key) < 2:
        return ""
    *others, last = (f"`{name}`" for name in table.key)
    return f" No two rows have the same {', '.join(others)} and {last}."


def _holds(column: Column) -> str:
    if column.choices:
        return ", ".join(f"`{choice}`" for choice in column.choices)
    kind = _KINDS[column.kind]
    if column.refers_to:
        return f"{'Name' if column.kind is Kind.TEXT else kind} from {_link(TABLES[column.refers_to])}"
    return kind + (" above 0" if column.positive else "") + (f" ({column.unit})" if column.unit else "")


def _link(table: Table) -> str:
    return f"[{table.label}](#{table.label.lower().replace(' ', '-')})"


if __name__ == "__main__":
    PAGE.write_text(page(), "utf-8", newline="\n")
