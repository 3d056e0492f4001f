"""Print week: the choices, a preview, and the buttons that issue, save and print."""

from datetime import datetime

from PySide6.QtCore import QTimer
from PySide6.QtGui import QPageLayout, QPageSize
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import QDialog, QHBoxLayout, QPushButton, QSpinBox, QVBoxLayout

from app.look import theme
from app.pages.printing.form import Form
from app.pages.printing.preview import PackPreview
from app.paper.pack import Pack, make_pack
from app.shell.window import MainWindow
from app.widgets.dialogs import size_to_screen
from app.widgets.file_dialogs import choose_to_save
from app.widgets.messages import confirm
from app.widgets.text import Label
from db.issues import issued, next_issue
from solver.wording import number, tr

_SETTLE_MS = 60  # Ticking all lines is many changes, and one new pack.


class PrintDialog(QDialog):
    def __init__(self, window: MainWindow) -> None:
        super().__init__(window)
        document = window.document
        assert document.plant
        self.setWindowTitle(tr("Print week"))
        self._document = document
        self.form, self.preview = Form(document.plant, document.project, window.now.moment), PackPreview()
        self.standing, self._outcome = Label(wrap=True), Label(role="muted")
        self._page = QSpinBox(minimum=1)
        self._page.setKeyboardTracking(False)
        self._page.setAccessibleName(tr("Page"))
        self._count = Label()
        self.issue_button = QPushButton(theme.icon("stamper"), tr("&Issue this week"), autoDefault=False)
        self.pdf_button = QPushButton(theme.icon("file-pdf-box"), tr("Save as P&DF…"), autoDefault=False)
        self.print_button = QPushButton(theme.icon("printer-outline", "on_accent"), tr("&Print…"), default=True)
        self.print_button.setProperty("primary", True)
        self._lay_out()
        self._settle = QTimer(self, singleShot=True, interval=_SETTLE_MS)
        self._settle.timeout.connect(self._refresh)
        self.form.changed.connect(self._settle.start)
        document.changed.connect(self._settle.start)  # A solve may end meanwhile.
        self.issue_button.clicked.connect(self._issue)
        self.pdf_button.clicked.connect(self._save_pdf)
        self.print_button.clicked.connect(self._print)
        self._page.valueChanged.connect(lambda page: self.preview.turn_to(page - 1))
        self.preview.verticalScrollBar().valueChanged.connect(self._follow_scrolling)
        self.finished.connect(self.form.remember)
        self._refresh()

    def _lay_out(self) -> None:
        close = QPushButton(tr("Close"), autoDefault=False)
        close.clicked.connect(self.reject)
        side, middle, foot, whole = QVBoxLayout(), QHBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        side.addWidget(self.form, 1)
        side.addWidget(self.standing)
        side.addWidget(self.issue_button)
        middle.addLayout(side)
        middle.addWidget(self.preview, 1)
        for widget in (Label(tr("Page")), self._page, self._count):
            foot.addWidget(widget)
        foot.addWidget(self._outcome, 1)
        for button in (self.pdf_button, self.print_button, close):
            foot.addWidget(button)
        whole.addLayout(middle, 1)
        whole.addLayout(foot)
        size_to_screen(self, 1180, 900)

    def _pack(self, paper: QPageSize | None = None) -> Pack:
        return make_pack(self._document.project, self.form.choices, datetime.now(), paper, self._document.evaluation)

    def _refresh(self) -> None:
        pack = self._pack()
        self.preview.show_pack(pack)
        self._page.setMaximum(len(pack.pages))
        self._count.setText(tr("of {count}").format(count=number(len(pack.pages))))
        edition = pack.edition
        if edition.issue:
            text = tr("This is issue {number}, which is kept and cannot be changed.").format(number=edition.issue)
        elif edition.out_of_date:
            text = tr("Only a plan that is up to date can be issued. Solve first.")
        else:
            text = tr("Not issued. Issuing keeps a read-only copy as issue {number}.")
            text = text.format(number=next_issue(self._document.project, edition.week))
        if not edition.stretch.is_week:
            text += " " + tr("An issue is always of the whole week.")
        self.standing.setText(text)
        self.issue_button.setEnabled(not edition.issue and not edition.out_of_date)

    def _follow_scrolling(self) -> None:
        self._page.blockSignals(True)
        self._page.setValue(self.preview.page_in_sight + 1)
        self._page.blockSignals(False)

    def _issue(self) -> None:
        week, evaluation = self.form.chosen_week, self._document.evaluation
        warning = tr("This plan breaks a rule."), tr("Every page will say so."), tr("Issue it anyway")
        if evaluation and not evaluation.valid and not confirm(self, *warning):
            return
        step = tr("Issue week {number}").format(number=week.number)
        self._document.change(issued(self._document.project, week, datetime.now()), step)
        self.form.list_issues(self._document.project)
        self._refresh()
        self.preview.turn_to(0)

    def _save_pdf(self) -> None:
        pack = self._pack()
        name = pack.title.replace(": ", ", ").replace(":", ".") + ".pdf"
        if path := choose_to_save(self, tr("Save as PDF"), name, [tr("PDF files (*.pdf)")]):
            pack.write_pdf(path)
            self._outcome.setText(tr("Saved."))

    def _print(self) -> None:
        pack, printer = self._pack(), QPrinter(QPrinter.PrinterMode.HighResolution)
        printer.setDocName(pack.title)
        printer.setPageSize(pack.paper)
        printer.setColorMode(QPrinter.ColorMode.GrayScale)
        dialog = QPrintDialog(printer, self)
        dialog.setMinMax(1, len(pack.pages))
        if dialog.exec() == QDialog.DialogCode.Accepted:
            printer.setFullPage(True)
            printer.setPageOrientation(QPageLayout.Orientation.Portrait)
            pack, ranges = self._pack(printer.pageLayout().pageSize()), printer.pageRanges()
            pages = [page for index, page in enumerate(pack.pages, 1) if ranges.isEmpty() or ranges.contains(index)]
            if printer.pageOrder() == QPrinter.PageOrder.LastPageFirst:
                pages.reverse()
            pack.paint(printer, pages * (1 if printer.supportsMultipleCopies() else printer.copyCount()))
            self._outcome.setText(tr("Sent to the printer."))
        dialog.deleteLater()
