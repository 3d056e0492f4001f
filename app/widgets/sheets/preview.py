"""The rows as they will be imported, with those that have a problem first."""

from app.look import theme
from app.look.notation import user_style
from app.widgets.figures import Cell, Figure, FiguresTable
from db.sheets.guide import titled
from db.sheets.layout import cell_text
from db.sheets.reading import Reading
from db.sheets.text import format_cell, meaning_text
from solver.plant.columns import Kind
from solver.wording import number, tr

_ROWS_SHOWN = 200


class ImportPreview(FiguresTable):
    def __init__(self) -> None:
        super().__init__(tr("Rows as they will be imported"))

    def show_reading(self, reading: Reading) -> None:
        count = len(reading.rows)
        faulty = sorted({index for index, _ in reading.faults if index < count})
        shown = list(dict.fromkeys([*faulty[:_ROWS_SHOWN], *range(min(count, _ROWS_SHOWN))]))
        filled = reading.layout.given.union(*reading.rows[:1])
        columns = [column for name, column in reading.table.columns.items() if column.required or name in filled]
        rows = [
            [Cell(str(line := reading.body.lines[n]), line, "muted"), *(_figure(reading, n, c.name) for c in columns)]
            for n in shown
        ]
        self.show_rows([tr("Row"), *map(titled, columns)], rows)


def _figure(reading: Reading, index: int, name: str) -> Figure:
    cell, kind = reading.rows[index].get(name), reading.table.columns[name].kind
    typed = cell_text(reading.body.cells[name][index])[:200] if name in reading.body.cells else ""
    if fault := reading.faults.get((index, name)):
        return Cell(typed, None, "error", theme.icon("alert-circle-outline", "error"), fault)
    if cell is None:
        waiting = typed and name in reading.unsettled
        return Cell(typed, None, "warning", theme.icon("help-circle-outline", "warning")) if waiting else None
    if kind is Kind.MOMENT:  # With the month in words, a date that was misread shows.
        return Cell(meaning_text(kind, cell), cell)
    if kind in (Kind.NUMBER, Kind.WHOLE):
        return Cell(number(cell, next((n for n in range(6) if round(cell, n) == cell), 6)), cell)
    return format_cell(kind, cell, user_style())
