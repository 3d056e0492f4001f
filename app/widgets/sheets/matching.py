"""The top of the sheet as it is in the file, with a choice above each column of what it stands for."""

import json
from collections.abc import Mapping
from contextlib import suppress

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QComboBox, QTableWidget, QTableWidgetItem

from app.look import preferences
from db.sheets.layout import Layout, cell_text
from solver.plant.columns import Table
from solver.wording import tr

_ROWS_SHOWN, _COLUMNS_SHOWN = 3, 120


def remembered_matches(table: Table) -> dict[str, str]:
    """What the user has said before that headings stand for in this table."""
    with suppress(ValueError, AttributeError, TypeError):
        matches = json.loads(str(preferences.settings().value(f"import/{table.name}", "{}")))
        return {heading: name for heading, name in matches.items() if name in ("", *table.columns)}
    return {}


def remember_matches(layout: Layout, matches: Mapping[str, str]) -> None:
    # A place says nothing of the next file, and a week left out today may be within the horizon next time.
    lasting = {heading: name for heading, name in matches.items() if heading[0] != "#" and (name or not layout.across)}
    preferences.settings().setValue(f"import/{layout.table.name}", json.dumps(lasting))


class ColumnMatcher(QTableWidget):
    matched = Signal(int, object)  # A column's place, and its column of the table: "" for none, `None` to let it be.

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Columns of the file"))
        self.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QTableWidget.SelectionMode.NoSelection)
        self.setHorizontalScrollMode(QTableWidget.ScrollMode.ScrollPerPixel)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.horizontalHeader().setDefaultSectionSize(150)
        self.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        self.verticalHeader().setDefaultSectionSize(line := self.fontMetrics().height() + 9)
        self.setFixedHeight(line * (_ROWS_SHOWN + 3))

    def show_layout(self, layout: Layout, chosen: Mapping[str, str]) -> None:
        first, titles = layout.heading_row + 1, layout.titles[:_COLUMNS_SHOWN]
        shown = slice(first, first + _ROWS_SHOWN)
        rows, lines = layout.grid.rows[shown], layout.grid.lines[shown]
        self.setColumnCount(len(titles))
        self.setRowCount(len(rows) + 1)
        self.setHorizontalHeaderLabels([" ".join(title.split()) for title in titles])
        self.setVerticalHeaderLabels([tr("Read as"), *map(str, lines)])
        self.setRowHeight(0, self.verticalHeader().defaultSectionSize() + 6)
        for place, title in enumerate(titles):
            self._offer(layout, place, title in chosen)
            for n, row in enumerate(rows, start=1):
                self.setItem(n, place, QTableWidgetItem(cell_text(row[place])[:200] if place < len(row) else ""))

    def choice(self, place: int) -> QComboBox:
        """Boxes are kept from one reading to the next, and so is the keyboard's focus."""
        if not isinstance(box := self.cellWidget(0, place), QComboBox):
            box = QComboBox()
            box.activated.connect(lambda: self.matched.emit(place, self.choice(place).currentData()))
            self.setCellWidget(0, place, box)
        return box

    def _offer(self, layout: Layout, place: int, chosen: bool) -> None:
        box, columns = self.choice(place), layout.table.columns
        box.clear()
        box.setAccessibleName(layout.titles[place])
        if place in layout.across:
            box.addItem(tr(columns[layout.value_column].label), None)
        elif place in layout.consulted or place in layout.aids.values():
            box.addItem(tr("(taken into account)"), None)
        box.addItem(tr("(leave out)"), "")
        for name, column in columns.items():
            if not layout.across or name not in (layout.across_column, layout.value_column):
                box.addItem(tr(column.label), name)
        if chosen:
            box.addItem(tr("(by its heading)"), None)
        box.setCurrentIndex(next((box.findData(name) for name, at in layout.columns.items() if at == place), 0))
