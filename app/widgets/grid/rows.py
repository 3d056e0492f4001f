"""Any of a plant's tables, row by row, as its declaration describes it."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from typing import Any

from PySide6.QtCore import Qt

from app.document.document import Document
from app.document.needs import needs_column
from app.look import theme
from app.widgets.grid.cells import LEFT, RIGHT, Cells, Entries, Look, Place, font_of, names_a_product, shown, understood
from solver.plant.cells import CellError
from solver.plant.columns import Column, Kind
from solver.plant.draft import Draft, Row, edited
from solver.plant.editing import deletion, name_of, names_in
from solver.plant.problems import Problem
from solver.wording import number, phrase, tr

_BLANKS = {
    "line": phrase("All lines"),
    "period": phrase("All periods"),
    "site": phrase("All sites"),
    "product": phrase("All products"),
    "from": phrase("A clean line"),
}


class Rows(Cells):
    """Sorting and filtering change only what is on show. Below the last row is a blank one, for the next."""

    grows = True

    def __init__(self, document: Document, table: str, only: Sequence[str] = ()) -> None:
        """`only` narrows it to some of the table's columns."""
        super().__init__(document, table)
        self._only = only
        self.all_columns = False
        self.search = ""
        self.matching: dict[str, Any] = {}  # Only rows with these cells are shown.
        self.sorted_by: tuple[str, bool] | None = None  # A column, and whether it is in reverse.
        self.columns: list[Column] = []
        self.order: Sequence[int] = ()
        self._rows: tuple[Row, ...] = ()
        self._entering = False
        self._typed_in: int | None = None  # The row on the screen, while a cell of it is being entered.
        self.held_for: int | None = None  # The row whose typing keeps columns from coming or going.
        self._spelt: tuple[Draft | None, list[Column], list[str]] = None, [], []

    @property
    def offered(self) -> list[Column]:
        return [self.table.columns[name] for name in self._only or self.table.columns]

    @property
    def first_needed(self) -> int:
        """The column in which a new row is best begun."""
        return next((place for place, column in enumerate(self.columns) if column.required), 0)

    def read(self) -> tuple[int, Sequence[Look]]:
        draft, before = self.draft, len(self._rows)
        self._rows = self.listed()
        needed = [c for c in self.offered if self.all_columns or needs_column(draft, self.table.name, c.name)]
        # The next Tab must lead where the user saw that it would.
        same = [c.name for c in needed] == [c.name for c in self.columns]
        self.held_for = None if same else self._typed_in
        if self.held_for is None:
            self.columns = needed
        if self._entering and not isinstance(self.order, range):
            # A row must not jump away while it is being typed.
            self.order = [*self.order, *range(before, len(self._rows))]
        else:
            self.order = self._arranged()
        return len(self.order) + 1, [_heading(column, draft) for column in self.columns]

    def listed(self) -> tuple[Row, ...]:
        """The table's rows, with the cells of any columns that a subclass adds."""
        return self.draft.rows(self.table.name)

    def _arranged(self) -> Sequence[int]:
        rows = self._rows
        order: Sequence[int] = range(len(rows))
        for name, cell in self.matching.items():
            order = [index for index in order if rows[index].get(name) == cell]
        if words := self.search.casefold().split():
            texts = self._searchable()
            for word in words:
                order = [index for index in order if word in texts[index]]
        if self.sorted_by:
            name, reverse = self.sorted_by
            filled = sorted((n for n in order if name in rows[n]), key=lambda n: _rank(rows[n][name]), reverse=reverse)
            order = filled + [index for index in order if name not in rows[index]]
        return order

    def _searchable(self) -> list[str]:
        """Each row as it is shown and as it would be typed, kept from one key of the filter to the next."""
        if self._spelt[0] is not self.draft or self._spelt[1] != self.columns:
            spell = cache(lambda kind, cell: f"{shown(kind, cell)} {cell}".casefold())
            describe = cache(lambda kind, cell: self.title(cell).casefold())
            columns = [(c.name, c.kind, describe if self._is_titled(c) else spell) for c in self.columns]
            texts = [" ".join([say(kind, row[n]) for n, kind, say in columns if n in row]) for row in self._rows]
            self._spelt = self.draft, self.columns, texts
        return self._spelt[2]

    def _is_titled(self, column: Column) -> bool:
        """In Products itself, only where the description has no column on show."""
        if self.table.name == "products":
            return column.name == "product" and all(other.name != "description" for other in self.columns)
        return names_a_product(column)

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        reverse = order == Qt.SortOrder.DescendingOrder
        self.sorted_by = (self.columns[column].name, reverse) if 0 <= column < len(self.columns) else None
        self.refresh()

    def first_place(self) -> Place:
        return 0, self.first_needed

    def row_heading(self, row: int) -> Look:
        return Look(number(self.order[row] + 1) if row < len(self.order) else "+")

    def column_at(self, place: Place) -> Column | None:
        return self.columns[place[1]] if place[1] < len(self.columns) else None

    def value(self, place: Place) -> Any:
        row, column = place
        if row >= len(self.order) or column >= len(self.columns):
            return None
        return self._rows[self.order[row]].get(self.columns[column].name)

    def look(self, place: Place) -> Look:
        if not (column := self.column_at(place)):
            return Look()
        if place[0] >= len(self.order):
            return understood(tr("Type to add…") if place[1] == self.first_needed else "")
        if (cell := self.value(place)) is None:
            if column.kind is Kind.FLAG:
                return understood(shown(Kind.FLAG, column.blank))
            wildcard = column.refers_to and not column.required and not self.table.names and column.name in _BLANKS
            return understood(tr(_BLANKS[column.name])) if wildcard else Look()
        look = Look(shown(column.kind, cell), _side(column))
        if self._is_titled(column):
            look.text = self.title(cell)
            look.tip = look.text if look.text != cell else ""
        elif column.refers_to == "products" and isinstance(cell, tuple):  # A list has room only for the codes.
            look.tip = "\n".join(title for code in dict.fromkeys(cell) if (title := self.title(code)) != code)
        if column.name == "product":
            look.mark = theme.product_color(self.draft, cell)
        return look

    def problem_at(self, place: Place) -> Problem | None:
        row, column = place
        if row >= len(self.order) or column >= len(self.columns):
            return None
        whole_row = self._problems.get((self.order[row], None)) if column == 0 else None
        return self._problems.get((self.order[row], self.columns[column].name), whole_row)

    def explain(self, place: Place) -> str:
        column = self.columns[place[1]]
        examples = {
            Kind.MOMENT: tr("Type a date, with a time if it needs one, or press Alt+Down for a calendar."),
            Kind.DAYS: tr("For example: Mon-Fri."),
            Kind.NUMBERS: tr("For example: 250 250 250."),
            Kind.WHOLES: tr("For example: 1 3 5."),
            Kind.NAMES: tr("For example: A; A; B."),
            Kind.FACES: tr("For example: A; A; B | A; B; B."),
        }
        return f"{_with_unit(column)} – {tr(column.help)} {examples.get(column.kind, '')}"

    def enter(self, entries: Entries, text: str = "") -> None:
        with self.staying(min(entries)[0] if len(entries) == 1 else None):
            super().enter(entries, text)

    @contextmanager
    def staying(self, typed_in: int | None = None) -> Iterator[None]:
        """Meanwhile the rows keep their places, and while one is being typed in so do the columns."""
        self._entering, self._typed_in = True, typed_in
        try:
            yield
        finally:
            self._entering, self._typed_in = False, None

    def entered(self, entries: Entries) -> Draft:
        by_row: dict[int, dict[str, Any]] = {}
        for (row, column), cell in sorted(entries.items()):
            by_row.setdefault(row, {})[self.columns[column].name] = cell
        rows, fresh = list(self.draft.rows(self.table.name)), self.fresh_row()
        for row, cells in by_row.items():
            if row < len(self.order):
                rows[self.order[row]] = edited(rows[self.order[row]], cells)
            elif filled := edited({}, cells):
                rows.append(edited(fresh, filled))
        if len(entries) == 1 and (row := min(by_row)) < len(self.order):
            self._check_name(self.order[row], rows[self.order[row]])
        return self.draft.with_rows(self.table.name, rows)

    def fresh_row(self) -> Row:
        """A new row starts with the only site or line that there is, and with whatever the filter asks for."""
        only = {
            column.name: names[0]
            for column in self.table.columns.values()
            if column.required and column.refers_to in ("sites", "lines")
            if len(names := names_in(self.draft, column.refers_to)) == 1
        }
        return edited(only, self.matching)

    def _check_name(self, index: int, row: Row) -> None:
        """Giving up a name for none, or for another row's, would cut loose all that refers to it."""
        table = self.table.name
        old, new = name_of(table, self._rows[index]), name_of(table, row)
        if old is None or old == new:
            return
        if new is not None and any(name_of(table, other) == new for other in self._rows):
            raise CellError(tr("The name “{name}” is already taken.").format(name=row[self.table.key[-1]]))
        if new is None and ((effects := deletion(self.draft, table, [index])).rows or effects.cells):
            raise CellError(tr("Other rows use this name. Type a new one, or delete the whole row."))


def _rank(cell: Any) -> Any:
    return cell.casefold() if isinstance(cell, str) else cell


def _side(column: Column) -> Qt.AlignmentFlag:
    return RIGHT if column.kind in (Kind.NUMBER, Kind.WHOLE) else LEFT


def _with_unit(column: Column) -> str:
    plain = column.unit in ("", "width") or column.label.endswith(f" {column.unit}")  # Not "Minimum days (days)".
    return tr(column.label) if plain else tr("{label} ({unit})").format(label=tr(column.label), unit=tr(column.unit))


def _heading(column: Column, draft: Draft) -> Look:
    """Long units would make every column wide, so they are left to the tooltip and the line beneath the table."""
    text = _with_unit(column) if len(column.unit) <= len("units per hour") and "money" not in column.unit else ""
    if "money" in column.unit and (currency := draft.settings.get("currency")):
        text = tr("{label} ({unit})").format(label=tr(column.label), unit=currency)
    tip = f"{_with_unit(column)}\n{tr(column.help)}"
    return Look(text or tr(column.label), _side(column), font=font_of(bold=column.required), tip=tip)
