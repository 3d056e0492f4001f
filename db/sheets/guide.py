"""What a plant's workbook says of its own columns, so that it can be filled in without the manual."""

from collections.abc import Iterable

from db.sheets.writing import Heading, Sheet, Value
from solver.plant.columns import Column, Kind, Table
from solver.plant.tables import TABLES
from solver.wording import phrase, tr

_HOW_TO_WRITE = {
    Kind.TEXT: phrase("Text"),
    Kind.NUMBER: phrase("A number"),
    Kind.WHOLE: phrase("A whole number"),
    Kind.FLAG: phrase("Yes or no"),
    Kind.MOMENT: phrase("A date, with or without a time"),
    Kind.TIME: phrase("A clock time: 06:00"),
    Kind.DAYS: phrase("Days: Mon-Fri, or Sat, Sun"),
    Kind.NUMBERS: phrase("Numbers: 250; 250; 325"),
    Kind.WHOLES: phrase("Whole numbers: 1; 2; 3"),
    Kind.NAMES: phrase("Names: Tray A; Tray A; Tray B"),
    Kind.FACES: phrase("Molds, face by face: A; A; B | A; B; B"),
}
_STORED = (Kind.NUMBER, Kind.WHOLE, Kind.FLAG, Kind.MOMENT)  # The rest is text, or Excel would turn 00123 into 123.


def headings(table: Table) -> list[Heading]:
    """Each has its explanation as a note. Those that must be filled in are bold."""
    return [
        Heading(name, "" if column.kind in _STORED else "@", _note(column), column.choices, column.required)
        for name, column in table.columns.items()
    ]


def guide(tables: Iterable[Table]) -> Sheet:
    rows: list[list[Value]] = []
    for table in tables:
        rows.append([table.name, None, tr(table.label), None, None, None, tr(table.help)])
        rows += [
            [table.name, name, tr(c.label), tr("Yes") if c.required else None, _how(c), tr(c.unit) or None, tr(c.help)]
            for name, c in table.columns.items()
        ]
    titles = tr("Sheet"), tr("Column"), tr("Name"), tr("Required"), tr("What to write"), tr("Unit"), tr("Meaning")
    return Sheet(tr("Guide"), titles, rows)


def _how(column: Column) -> str:
    if column.refers_to and column.kind is Kind.TEXT:
        return tr("A name from the sheet “{sheet}”").format(sheet=TABLES[column.refers_to].name)
    return ", ".join(column.choices) or tr(_HOW_TO_WRITE[column.kind])


def titled(column: Column) -> str:
    return f"{tr(column.label)} ({tr(column.unit)})" if column.unit else tr(column.label)


def _note(column: Column) -> str:
    return "\n".join([titled(column), tr(column.help), _how(column), *([tr("Required")] if column.required else [])])
