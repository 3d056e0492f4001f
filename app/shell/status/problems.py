"""The list of problems under the pages, and the button that counts them and opens it."""

from collections import Counter

from PySide6.QtCore import QModelIndex, QTimer
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QToolButton, QVBoxLayout

from app.look import theme
from app.shell.status.findings import Finding, findings
from app.shell.window import MainWindow
from app.widgets.figures import Cell, FiguresTable
from app.widgets.live import LiveView
from app.widgets.text import Label
from solver.wording import number, tr

_SETTLE_MS = 120  # A burst of edits or of better plans is looked over once.
_HEIGHT = 170


class Problems(LiveView):
    def __init__(self, window: MainWindow) -> None:
        super().__init__()
        self._window = window
        self.found: list[Finding] = []
        self._outdated = False
        self.button = QPushButton(flat=True)
        self.button.setCheckable(True)
        self.button.setToolTip(tr("Show or hide the list of problems (F8)"))
        self.button.clicked.connect(self.toggle)
        self.table = FiguresTable(tr("Problems"))
        self.table.most_spare = 12
        self.table.horizontalHeader().hide()
        self.table.horizontalHeader().setStretchLastSection(True)
        self.table.row_activated.connect(self._go)
        self.table.clicked.connect(self._go_to_clicked)
        self._summary = Label(role="muted")
        self._lay_out()
        self._settle = QTimer(self, singleShot=True, interval=_SETTLE_MS)
        self._settle.timeout.connect(self._look_unless_checking)
        window.document.evaluation_changed.connect(self._look_soon)
        window.document.problems_requested.connect(self.open)
        window.document.checked.connect(self._look)
        window.opened.connect(self._start_afresh)
        self.hide()

    def _lay_out(self) -> None:
        close = QToolButton(autoRaise=True)
        close.setIcon(theme.icon("close"))
        close.setAccessibleName(tr("Close"))
        close.clicked.connect(self.toggle)
        head = QHBoxLayout()
        head.setContentsMargins(14, 2, 6, 2)
        head.setSpacing(14)
        head.addWidget(Label(tr("Problems"), "heading"))
        head.addWidget(self._summary, 1)
        head.addWidget(close)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addLayout(head)
        layout.addWidget(self.table)

    def open(self) -> None:
        if self.isHidden():
            self.show()
            splitter = self._window.below_pages
            splitter.setSizes([splitter.height() - _HEIGHT, _HEIGHT])
        self.button.setChecked(True)
        self._look()

    def toggle(self) -> None:
        if self.isHidden():
            self.open()
            self.table.select_row(0)
            self.table.setFocus()
        else:
            self.hide()
            self.button.setChecked(False)

    def refresh(self) -> None:
        counts = Counter(finding.severity for finding in self.found)
        summary = "   ".join(f"{tr(severity.value[0])}: {number(count)}" for severity, count in counts.items())
        self._summary.setText(summary or tr("Nothing is wrong with the plant or its plan."))
        self.table.show_rows(["", "", ""], [_row(finding) for finding in self.found])

    def _look_soon(self) -> None:
        self._outdated = True
        self._settle.start()

    def _start_afresh(self) -> None:
        self.found = []
        self.hide()
        self.button.setChecked(False)
        self.button.setText(tr("Problems"))
        self.button.setIcon(theme.icon("dots-horizontal"))
        self._look_unless_checking()

    def _look_unless_checking(self) -> None:
        if not self._window.document.checking:
            self._look()

    def _look(self) -> None:
        self._settle.stop()
        self._outdated = False
        self.found = findings(self._window)
        if self.found:
            self.button.setText(tr("Problems ({count})").format(count=number(len(self.found))))
            self.button.setIcon(theme.icon(*self.found[0].severity.value[1:]))
        else:
            self.button.setText(tr("No problems"))
            self.button.setIcon(theme.icon("check-circle-outline", "good"))
        self.invalidate()

    def _go_to_clicked(self, index: QModelIndex) -> None:
        self._go(index.row())

    def _go(self, row: int) -> None:
        if self._outdated:
            self._look()  # The row was of a plan that has just gone.
        else:
            self.found[row].go()


def _row(finding: Finding) -> list[Cell]:
    name, icon, color = finding.severity.value
    return [
        Cell(tr(name), mark=theme.icon(icon, color)),
        Cell(finding.place, color="accent"),
        Cell(finding.text, tip=finding.text),
    ]
