"""The list of one line's runs. It shares the chart's selection, its commands and its edits."""

from collections.abc import Callable

from PySide6.QtCore import QPoint, QSize, Qt
from PySide6.QtGui import QAction, QHideEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QComboBox, QSizePolicy, QToolBar, QVBoxLayout

from app.look import theme
from app.pages.schedule.actions import RunActions
from app.pages.schedule.board import Board
from app.pages.schedule.editor import PlanEditor
from app.pages.schedule.run_table import RunTable
from app.pages.schedule.selection import select_runs
from app.shell.window import MainWindow
from app.widgets.fields import named
from app.widgets.live import LiveView
from app.widgets.text import Label
from solver import Evaluation
from solver.wording import duration, number, tr


class RunList(LiveView):
    def __init__(self, window: MainWindow, editor: PlanEditor, board: Board, commands: RunActions) -> None:
        super().__init__(board.coloring_changed)
        self._window, self._document = window, window.document
        self._editor, self._board, self._commands = editor, board, commands
        self._selected: tuple[int, ...] = ()
        self.line, self.summary = named(QComboBox(), tr("Line")), Label(role="muted", wrap=True)
        self.table = RunTable(editor)
        self.table.addActions(commands.for_a_list())
        earlier, later, *_ = commands.moves
        self.earlier = self._action(earlier.text(), "Alt+Up", "arrow-up", earlier.trigger)
        self.later = self._action(later.text(), "Alt+Down", "arrow-down", later.trigger)
        self.copy = self._action(tr("Copy for a spreadsheet"), "Ctrl+C", "content-copy", self._copy)
        board.addActions([self.earlier, self.later])  # A run that was clicked on the chart is selected here too.
        self._allow_moves(False)
        self._lay_out()
        self.line.activated.connect(self._show_line)
        self.table.chosen.connect(self._choose)
        self.table.dropped.connect(self._reveal)
        self.table.line_wanted.connect(self._step_line)
        self.table.escaped.connect(board.setFocus)
        self.table.activated.connect(lambda: commands.quantity.trigger())
        self.table.customContextMenuRequested.connect(self._open_menu)

    def _lay_out(self) -> None:
        self.line.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.line.setMinimumContentsLength(14)
        self.summary.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self.summary.setMinimumWidth(1)  # It gives way before the buttons do, a whole word at a time.
        self.summary.setFixedHeight(self.fontMetrics().height())
        self.summary.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.summary.setContentsMargins(6, 0, 0, 0)
        bar, column = QToolBar(iconSize=QSize(18, 18)), QVBoxLayout(self)
        bar.addWidget(self.line)
        bar.addWidget(self.summary)
        bar.addActions([self.earlier, self.later, self.copy])
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(bar)
        column.addWidget(self.table, 1)
        self.setFocusProxy(self.table)

    def _action(self, text: str, keys: str, icon: str, run: Callable[[], object]) -> QAction:
        action = QAction(theme.icon(icon), text, self)
        action.setShortcut(QKeySequence(keys))
        action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        action.setShortcutVisibleInContextMenu(True)
        action.setToolTip(f"{text} ({action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)})")
        action.triggered.connect(lambda: run())
        self.table.addAction(action)
        return action

    def refresh(self) -> None:
        if (shown := self._editor.shown) is None or (drawing := self._board.drawing) is None:
            return
        table, rows, selected = self.table, self.table.rows, self._document.selected_runs
        # A search's next plan renumbers the selection, which is no reason to scroll back to it.
        searching = shown is not rows.shown and self._document.previewed is not None
        chosen = selected != self._selected or shown is not rows.shown
        scrolled, afresh = table.verticalScrollBar().value(), self._pick_line(shown, selected if chosen else ())
        line, past, self._selected = self.line.currentText(), self._editor.past(shown), selected
        afresh = afresh or line != rows.line
        if renewed := not rows.holds(shown, line, past, drawing.coloring):
            if afresh or shown is not rows.shown:
                table.let_go()
            rows.fill(shown, line, past, drawing.coloring)
            table.doItemsLayout()
            table.verticalScrollBar().setValue(self._first_in_sight() if afresh else scrolled)
            self._sum_up(shown, line)
        places = {index: row for row, index in enumerate(rows.runs)}
        table.select_rows(marked := [places[index] for index in selected if index in places])
        if not afresh and (searching or not chosen):
            table.verticalScrollBar().setValue(scrolled)
        if renewed:
            table.fit_columns(afresh=afresh)
        self._allow_moves(bool(marked))
        self.copy.setEnabled(bool(rows.runs))

    def hideEvent(self, event: QHideEvent) -> None:
        self._allow_moves(False)
        self._stale = True

    def _allow_moves(self, allowed: bool) -> None:
        self.earlier.setEnabled(allowed)
        self.later.setEnabled(allowed)

    def _pick_line(self, shown: Evaluation, chosen: tuple[int, ...]) -> bool:
        """Turns to the line of the run just chosen. Says whether the plant has other lines than before."""
        lines, line = list(shown.plant.lines), self.line.currentText()
        if other := lines != [self.line.itemText(place) for place in range(self.line.count())]:
            self.line.clear()
            self.line.addItems(lines)
            self.line.setCurrentText(line)
        theirs = [shown.plan.runs[index].line for index in chosen]
        if theirs and (line not in theirs or chosen[:-1] == self._selected):
            self.line.setCurrentText(theirs[-1])
        return other

    def _first_in_sight(self) -> int:
        rows, low = self.table.rows, self._board.span[0]
        return next((row for row in range(len(rows.runs)) if rows.run(row).end > low), len(rows.runs))

    def _sum_up(self, shown: Evaluation, line: str) -> None:
        hours = sum(timed.changeover.hours for timed in shown.runs.get(line, ()) if timed.changeover)
        text = tr("Runs: {count}  ·  Changeovers: {hours}")
        self.summary.setText(text.format(count=number(len(self.table.rows.runs)), hours=duration(round(hours, 1))))

    def _choose(self) -> None:
        if shown := self.table.rows.shown:
            current = self.table.currentIndex().row()
            rows = sorted(self.table.selected_rows(), key=lambda row: row == current)
            select_runs(self._document, shown.plan, [self.table.rows.runs[row] for row in rows])
            self._reveal()

    def _reveal(self) -> None:
        if self._board.selected:
            self._board.reveal(self._board.selected[-1])

    def _show_line(self) -> None:
        """Runs on another line are let go, or the keys would act on what the list does not show."""
        if self.line.currentText() != self.table.rows.line:
            self._document.select(product=self._document.selected_product)
            self.refresh()
            self._board.reveal_line(self.table.rows.line)

    def _step_line(self, step: int) -> None:
        """Goes to the run that the other line has on at the same time."""
        table, place = self.table, self.line.currentIndex() + step
        if not 0 <= place < self.line.count():
            return
        clock = table.rows.run(rows[0]).start if (rows := table.selected_rows()) else self._board.span[0]
        self.line.setCurrentIndex(place)
        self._show_line()
        if count := len(table.rows.runs):
            table.select_rows([next((row for row in range(count) if table.rows.run(row).end > clock), count - 1)])
            self._choose()

    def _copy(self) -> None:
        rows = self.table.selected_rows() or range(len(self.table.rows.runs))
        QApplication.clipboard().setText(self.table.rows.sheet_text(rows))
        self._window.say(tr("Runs copied, with headings: {count}").format(count=number(len(rows))))

    def _open_menu(self, point: QPoint) -> None:
        menu = self._commands.menu(None)
        menu.addAction(self.copy)
        menu.popup(self.table.viewport().mapToGlobal(point))
