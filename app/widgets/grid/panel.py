"""A grid with its tools above it, and beneath it a line that explains the current cell."""

from collections.abc import Sequence

from PySide6.QtCore import QSignalBlocker, QSize, Qt, QTimer
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QSizePolicy, QToolBar, QToolButton, QVBoxLayout, QWidget

from app.document.document import Document
from app.look import theme
from app.widgets.fields import named
from app.widgets.grid.cells import Cells
from app.widgets.grid.changes import delete_rows
from app.widgets.grid.rows import Rows
from app.widgets.grid.view import Grid
from app.widgets.live import LiveView
from app.widgets.text import Label, menu_text
from solver.plant.editing import names_in
from solver.plant.tables import TABLES
from solver.wording import number, tr

_SETTLE_MS = 150  # Checking the plant must not come between a key and its effect.


class Panel(LiveView):
    def __init__(self, cells: Cells) -> None:
        self.document = document = cells.document
        super().__init__(document.draft_changed, theme.changed)
        self.cells, self.grid = cells, Grid(cells)
        self.tools = QToolBar(iconSize=QSize(16, 16))
        self.message = Label(role="muted", wrap=True)
        self._refusal = ""
        self._marking = QTimer(self, singleShot=True)
        self._marking.timeout.connect(self._mark)
        document.checked.connect(self._mark)
        self.grid.refused.connect(self._refuse)
        self.grid.moved.connect(lambda: self._refuse(""))
        self.setFocusProxy(self.grid)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 2, 0, 0)
        layout.setSpacing(3)
        layout.addWidget(self.tools)
        layout.addWidget(self.grid, 1)
        self.foot = QHBoxLayout()
        self.foot.addWidget(self.message, 1)
        layout.addLayout(self.foot)

    def add_spring(self) -> None:
        spring = QWidget()
        spring.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self.tools.addWidget(spring)

    def add_button(self, text: str, icon: str) -> QToolButton:
        button = QToolButton()
        button.setText(text)
        button.setIcon(theme.icon(icon))
        button.setIconSize(self.tools.iconSize())
        button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.tools.addWidget(button)
        return button

    def add_import(self) -> None:
        self.add_button(tr("Import…"), "file-import-outline").clicked.connect(self._import)

    def _import(self) -> None:
        from app.widgets.sheets.importing import import_sheet

        import_sheet(self, self.document, self.cells.table.name)

    def refresh(self) -> None:
        (row, column), typing = self.grid.place, self.grid.isAncestorOf(self.window().focusWidget() or self)
        heading = self.cells.heading(column).text if row >= 0 else ""
        self.cells.refresh()
        if row < 0:
            row, column = self.cells.first_place()
        if not self.grid.currentIndex().isValid():
            # Other columns have closed any entry, and may have moved this one.
            headings = [self.cells.heading(each).text for each in range(self.cells.columnCount())]
            self.grid.go_to(row, headings.index(heading) if heading in headings else min(column, len(headings) - 1))
            if typing:
                self.grid.setFocus()
        self.grid.fit_columns()
        self.grid.viewport().update()
        self.grid.verticalHeader().viewport().update()
        self._refuse("")
        self._marking.start(_SETTLE_MS)

    def _mark(self) -> None:
        if not self.isVisible():
            self.invalidate()  # So that it catches up when it is shown.
            return
        if self.document.checking:
            return
        self.cells.mark(self.document.problems)
        self.grid.viewport().update()
        self._refuse(self._refusal)

    def _refuse(self, reason: str) -> None:
        """With no reason, the line goes back to the current cell's problem or its help."""
        self._refusal, text, role = reason, reason, "error"
        if not reason and not self.grid.currentIndex().isValid():
            text, role = self.cells.explain((0, 0)), "muted"
        elif not reason:
            problem = self.cells.problem_at(self.grid.place)
            text, role = self.cells.explain(self.grid.place), "muted"
            if problem:
                text = problem.text if self.cells.value(self.grid.place) is not None else f"{problem.text} {text}"
                role = "warning" if problem.warning else "error"
        self.message.setText(text)
        self.message.set_role(role)


class TablePanel(Panel):
    def __init__(self, document: Document, table: str, only: Sequence[str] = (), *, rows: Rows | None = None) -> None:
        """`rows` is for a table that is shown or edited in a way of its own."""
        self.rows = rows or Rows(document, table, only)
        super().__init__(self.rows)
        grid = self.grid
        self.search = named(QLineEdit(placeholderText=tr("Filter"), clearButtonEnabled=True), tr("Filter"))
        self.search.setMaximumWidth(160)
        self.search.addAction(theme.icon("magnify"), QLineEdit.ActionPosition.LeadingPosition)
        self.search.textChanged.connect(self._filter)
        self._count = Label(role="muted")
        self._count.setContentsMargins(6, 0, 0, 0)
        self.tools.addWidget(self.search)
        # A crowded toolbar would cut it short.
        self.foot.addWidget(self._count, 0, Qt.AlignmentFlag.AlignTop)
        self._show_all = self.tools.addAction(theme.icon("filter-remove-outline"), tr("Show all rows"), self.unfilter)
        self.add_spring()
        grid.command(tr("Insert row"), self._insert, "Ctrl++", "table-row-plus-before")
        self.tools.addActions(
            [grid.fill_action, grid.command(tr("Delete rows"), self._delete, "Ctrl+-", "delete-outline")]
        )
        grid.command(tr("Show only rows with this value"), self._match, icon="filter-outline")
        self._define = grid.command("", self._define_name, icon="plus")
        self.add_import()
        self.all_columns = self.tools.addAction(theme.icon("table-column-plus-after"), tr("All columns"))
        self.all_columns.setCheckable(True)
        self.all_columns.toggled.connect(self._show_columns)
        if isinstance(button := self.tools.widgetForAction(self.all_columns), QToolButton):
            button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        header = grid.horizontalHeader()
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.setSortIndicatorClearable(True)
        header.setSortIndicatorShown(True)
        header.sortIndicatorChanged.connect(self._sort)
        grid.rows_cleared.connect(self._delete)
        grid.moved.connect(self._offer_name)
        grid.rested.connect(self._release_columns)

    def refresh(self) -> None:
        super().refresh()
        rows, total = self.rows, len(self.document.draft.rows(self.rows.table.name))
        filtered = bool(rows.search or rows.matching)
        text = tr("{shown} of {total} rows") if filtered else tr("Rows: {total}")
        self._count.setText(text.format(shown=number(len(rows.order)), total=number(total)))
        self._show_all.setVisible(filtered)
        names, header = [column.name for column in rows.columns], self.grid.horizontalHeader()
        with QSignalBlocker(header):  # The arrow stays with its column when others come and go.
            place = names.index(rows.sorted_by[0]) if rows.sorted_by and rows.sorted_by[0] in names else -1
            header.setSortIndicator(place, header.sortIndicatorOrder())
        self.all_columns.setVisible(rows.all_columns or len(rows.columns) < len(rows.offered))
        self._offer_name()

    def hideEvent(self, event: QHideEvent) -> None:
        if self.rows.held_for is not None:
            self.invalidate()

    def _release_columns(self) -> None:
        if self.rows.held_for not in (None, self.grid.place[0]):
            with self.rows.staying():
                self.refresh()

    def reveal(self, row: int, column: str) -> None:
        """Makes a cell current, whatever was hiding it. With no row, it goes to where one can be added."""
        rows = self.rows
        if row >= 0 and row not in rows.order:
            self.unfilter()
        if column in rows.table.columns and rows.table.columns[column] not in rows.columns:
            self.all_columns.setChecked(True)
        names = [each.name for each in rows.columns]
        place = rows.order.index(row) if row in rows.order else len(rows.order)
        self.grid.go_to(place, names.index(column) if column in names else rows.first_needed)
        self.grid.setFocus()

    def start_afresh(self) -> None:
        self.unfilter()
        self.grid.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)

    def unfilter(self) -> None:
        self.rows.matching = {}
        self.search.clear()
        self.invalidate()

    def _filter(self, text: str) -> None:
        self.rows.search = text
        self.invalidate()

    def _sort(self, column: int, order: Qt.SortOrder) -> None:
        self.rows.sort(column, order)
        self.grid.go_to(0, max(column, 0))
        self.invalidate()

    def _match(self) -> None:
        self.rows.matching[self.rows.columns[self.grid.place[1]].name] = self.rows.value(self.grid.place)
        self.invalidate()

    def _show_columns(self, everything: bool) -> None:
        self.rows.all_columns = everything
        self.invalidate()

    def _insert(self) -> None:
        table, order, row = self.rows.table.name, self.rows.order, self.grid.place[0]
        rows = list(self.document.draft.rows(table))
        rows.insert(index := order[row] if row < len(order) else len(rows), self.rows.fresh_row())
        self.document.change_draft(self.document.draft.with_rows(table, rows), tr("Insert row"))
        self.reveal(index, "")

    def _delete(self) -> None:
        order = self.rows.order
        if indexes := [order[row] for row in self.grid.selected()[0] if row < len(order)]:
            delete_rows(self, self.document, self.rows.table.name, indexes)

    def _unknown_name(self) -> tuple[str, str] | None:
        """The current cell's name and the table that lacks it."""
        if not self.grid.currentIndex().isValid():
            return None
        column, name = self.rows.column_at(self.grid.place), self.rows.value(self.grid.place)
        table = column.refers_to if column else None
        return (
            (name, table) if table and isinstance(name, str) and name not in names_in(self.rows.draft, table) else None
        )

    def _offer_name(self) -> None:
        self._define.setVisible(bool(unknown := self._unknown_name()))
        if unknown:
            text = tr("Add “{name}” to {table}").format(name=unknown[0], table=tr(TABLES[unknown[1]].label))
            self._define.setText(menu_text(text))

    def _define_name(self) -> None:
        if unknown := self._unknown_name():
            (name, table), draft = unknown, self.document.draft
            row = {**Rows(self.document, table).fresh_row(), TABLES[table].key[0]: name}
            self.document.change_draft(draft.with_rows(table, [*draft.rows(table), row]), self._define.text())
