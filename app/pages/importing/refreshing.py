"""Reads every source again, and shows what would change before anything does."""

from dataclasses import replace
from pathlib import PureWindowsPath

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QHBoxLayout, QListWidget, QListWidgetItem, QPushButton, QVBoxLayout, QWidget

from app.document.document import Document
from app.look import theme
from app.widgets.dialogs import DialogButtons, size_to_screen
from app.widgets.figures import Cell, FiguresTable
from app.widgets.messages import tell
from app.widgets.progress import run_with_progress
from app.widgets.text import Label, tooltip
from db.refreshing.effect import PlanEffect, plan_effect
from db.refreshing.refresh import Refresh, SourceReport, refreshed
from db.updating.changes import Fate, RowChange, count_changes, row_changes
from solver.plant.tables import TABLES
from solver.wording import number, tr

_COLORS = {Fate.NEW: "good", Fate.CHANGED: "", Fate.GONE: "muted"}


def refresh(parent: QWidget, document: Document) -> str | None:
    """Gives a sentence on what was done, if anything was."""
    if not document.scenario.sources:
        text = tr("Import the orders and the stock once, with File > Import a table. Refresh then reads them again.")
        tell(parent, tr("No table has been imported yet, so there is nothing to read again."), text)
        return None
    dialog = RefreshDialog(parent, document)
    accepted = dialog.exec()
    dialog.deleteLater()
    if not accepted:
        return None
    if (after := dialog.outcome.scenario) != document.scenario:
        # A solve that ended meanwhile keeps its plan.
        now = document.scenario
        stale = now.out_of_date or (now.plan is not None and after.draft != now.draft)
        after = replace(now, draft=after.draft, sources=after.sources, book=after.book, out_of_date=stale)
        document.change_scenario(after, tr("Refresh"))
    return dialog.summary.text()


class RefreshDialog(QDialog):
    outcome: Refresh

    def __init__(self, parent: QWidget, document: Document) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Refresh"))
        self._before, self._folder = document.scenario, document.path and document.path.parent
        self.sources = QListWidget()
        self.sources.setWordWrap(True)
        self.sources.setAccessibleName(tr("Sources"))
        self.changes, self.figures = FiguresTable(tr("What changes")), FiguresTable(tr("What it does to the plan"))
        self.summary, self.notes = Label(wrap=True), Label(wrap=True)
        self.again = QPushButton(tr("&Read again"), autoDefault=False)
        self.forget = QPushButton(tr("&Forget this source"), autoDefault=False)
        self.forget.setToolTip(tr("Stop reading this source. Its rows stay."))
        buttons = DialogButtons(self, tr("Apply"))
        self.go = buttons.go
        self._lay_out(buttons)
        self.sources.itemSelectionChanged.connect(lambda: self.forget.setEnabled(bool(self.sources.selectedItems())))
        self.again.clicked.connect(self._read)
        self.forget.clicked.connect(self._forget)
        self._read()
        self.go.setFocus()

    def _lay_out(self, buttons: DialogButtons) -> None:
        head, plan, foot, column = QHBoxLayout(), QHBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        head.addWidget(Label(tr("Sources"), "heading"), 1)
        head.addWidget(self.forget)
        head.addWidget(self.again)
        plan.addWidget(self.figures, 1)
        plan.addWidget(self.notes, 1)
        foot.addWidget(buttons)
        self.sources.setFixedHeight(self.fontMetrics().height() * 7)
        column.addLayout(head)
        column.addWidget(self.sources)
        column.addWidget(Label(tr("What changes"), "heading"))
        column.addWidget(self.summary)
        column.addWidget(self.changes, 1)
        column.addWidget(Label(tr("What it does to the plan"), "heading"))
        column.addLayout(plan)
        column.addLayout(foot)
        size_to_screen(self, 940, 680)

    def _forget(self) -> None:
        sources = list(self._before.sources)
        del sources[self.sources.currentItem().data(Qt.ItemDataRole.UserRole)]
        self._before = replace(self._before, sources=tuple(sources))
        self._read()

    def _read(self) -> None:
        def work(_: object) -> tuple[Refresh, list[RowChange], PlanEffect]:
            outcome = refreshed(self._before, self._folder)
            after = outcome.scenario
            return outcome, row_changes(self._before.draft, after.draft), plan_effect(self._before, after)

        self.outcome, changes, effect = run_with_progress(self, tr("Reading the file…"), work, can_cancel=False)
        reports = self.outcome.reports
        self.sources.clear()
        for place in sorted(range(len(reports)), key=lambda place: not reports[place].left_out):
            self.sources.addItem(_item(reports[place], place))
        self.forget.setEnabled(False)
        said = count_changes(changes) or [tr("Nothing has changed.")]
        if left_out := sum(report.left_out for report in reports):
            said.append(tr("Sources left out: {count}.").format(count=number(left_out)))
        self.summary.setText(" ".join(said))
        rows = [
            (Cell(tr(each.fate.value), color=_COLORS[each.fate]), tr(each.table.label), each.subject, each.details)
            for each in changes
        ]
        self.changes.show_rows(("", tr("Table"), tr("Row"), tr("Details")), rows)
        self.changes.horizontalHeader().setStretchLastSection(True)
        self._show_effect(effect)

    def _show_effect(self, effect: PlanEffect) -> None:
        rows = [(label, Cell(old, 0), Cell(new, 0, bold=new != old)) for label, old, new in effect.figures]
        self.figures.show_rows(("", tr("Before"), tr("After")), rows)
        self.figures.setVisible(bool(rows))
        height = self.figures.verticalHeader().length() + self.figures.horizontalHeader().sizeHint().height()
        self.figures.setFixedHeight(height + 2 * self.figures.frameWidth())
        self.notes.setText("\n".join(effect.notes))


def _item(report: SourceReport, place: int) -> QListWidgetItem:
    name = f"{PureWindowsPath(report.source.path).name} ({tr(TABLES[report.source.table].label)})"
    if report.left_out:
        sign, text = ("alert-outline", "warning"), tr("{source} was left out. {reason}")
    else:
        sign, text = ("check", "good"), "{source}: {reason}"
    text = text.format(source=name, reason=" ".join([report.text, *report.remarks]))
    item = QListWidgetItem(theme.icon(*sign), text)
    item.setData(Qt.ItemDataRole.UserRole, place)
    item.setToolTip(tooltip(report.source.path))
    return item
