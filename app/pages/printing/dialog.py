"""Print week: the choices, a preview, and the buttons that issue, save and print."""

from datetime import datetime
from typing import NamedTuple, cast

from PySide6.QtGui import QPageLayout, QPageSize
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import QDialog, QHBoxLayout, QProgressBar, QPushButton, QSpinBox, QVBoxLayout

from app.drawing.gantt.chart import GanttChart
from app.look import theme
from app.pages.printing.form import Form, Sight
from app.pages.printing.preview import PackPreview
from app.pages.printing.slices import Slices, Work, wait_for, with_threads
from app.paper.choices import Choices
from app.paper.pack import Pack, pack_in_steps
from app.shell.window import MainWindow
from app.widgets.dialogs import size_to_screen
from app.widgets.file_dialogs import choose_to_save
from app.widgets.messages import confirm
from app.widgets.text import Label
from db.issues import issued, next_issue, standing_issue
from db.project import Project
from solver.wording import number, tr

_SETTLE_MS = 60  # Ticking all lines is many changes, and one new pack.


class _Source(NamedTuple):
    """What a pack is made from."""

    project: Project
    choices: Choices
    minute: datetime  # Every page says when it was printed.


class PrintDialog(QDialog):
    def __init__(self, window: MainWindow) -> None:
        super().__init__(window)
        document = window.document
        assert document.plant
        self.setWindowTitle(tr("Print week"))
        self._document = document
        self.form = Form(document.plant, document.project, window.now.moment, _sight(window))
        self.preview = PackPreview()
        self.standing, self._outcome = Label(wrap=True), Label(role="muted")
        self._page = QSpinBox(minimum=1)
        self._page.setKeyboardTracking(False)
        self._page.setAccessibleName(tr("Page"))
        self._count = Label()
        self.progress = QProgressBar(textVisible=False, maximum=100)
        self.progress.setAccessibleName(tr("Preparing the pages…"))
        self.progress.setFixedWidth(160)
        self.issue_button = QPushButton(theme.icon("stamper"), tr("&Issue this week"), autoDefault=False)
        self.pdf_button = QPushButton(theme.icon("file-pdf-box"), tr("Save as P&DF…"), autoDefault=False)
        self.print_button = QPushButton(theme.icon("printer-outline", "on_accent"), tr("&Print…"), default=True)
        self.print_button.setProperty("primary", True)
        self._lay_out()
        self._source: _Source | None = None  # Of the preview, whether that is ready or under way.
        self._slices = Slices(self)
        self._slices.progressed.connect(self.progress.setValue)
        self._slices.finished.connect(self._show)
        self._slices.failed.connect(self._give_up)
        self.form.changed.connect(self._refresh)
        document.changed.connect(self._refresh)  # A solve may end meanwhile.
        self.issue_button.clicked.connect(self._issue)
        self.pdf_button.clicked.connect(self._save_pdf)
        self.print_button.clicked.connect(self._print)
        self._page.valueChanged.connect(lambda page: self.preview.turn_to(page - 1))
        self.preview.verticalScrollBar().valueChanged.connect(self._follow_scrolling)
        self.finished.connect(self._leave)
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
        for widget in (Label(tr("Page")), self._page, self._count, self.progress):
            foot.addWidget(widget)
        foot.addWidget(self._outcome, 1)
        for button in (self.pdf_button, self.print_button, close):
            foot.addWidget(button)
        whole.addLayout(middle, 1)
        whole.addLayout(foot)
        size_to_screen(self, 1180, 900)

    def _leave(self) -> None:
        self.form.remember()
        self._slices.stop()

    def _is_up_to_date(self, source: _Source | None) -> bool:
        return source is not None and source.project is self._document.project and source.choices == self.form.choices

    def _start_pack(self, paper: QPageSize | None = None) -> tuple[_Source, Work[Pack]]:
        source = _Source(self._document.project, self.form.choices, _this_minute())
        return source, with_threads(pack_in_steps(*source, paper, self._document.evaluation))

    def _refresh(self) -> None:
        if self._is_up_to_date(self._source):
            return
        self._source, steps = self._start_pack()
        self._slices.start(steps, _SETTLE_MS)
        self.preview.fade()
        self.progress.setValue(0)
        self.progress.show()
        self._outcome.setText(tr("Preparing the pages…"))
        self._show_standing()

    def _show(self, pack: Pack) -> None:
        self.preview.show_pack(pack)
        self._page.setMaximum(len(pack.pages))
        self._count.setText(tr("of {count}").format(count=number(len(pack.pages))))
        self.progress.hide()
        self._outcome.setText("")

    def _give_up(self) -> None:
        self._source = None
        self.progress.hide()
        self._outcome.setText("")

    def _show_standing(self) -> None:
        project, choices, week = self._document.project, self.form.choices, self.form.chosen_week
        issue, out_of_date = choices.reprint or standing_issue(project, week), project.scenario.out_of_date
        if issue:
            text = tr("This is issue {number}, which is kept and cannot be changed.").format(number=issue)
        elif out_of_date:
            text = tr("Only a plan that is up to date can be issued. Solve first.")
        else:
            text = tr("Not issued. Issuing keeps a read-only copy as issue {number}.")
            text = text.format(number=next_issue(project, week))
        if choices.day:
            text += " " + tr("An issue is always of the whole week.")
        self.standing.setText(text)
        self.issue_button.setEnabled(not issue and not out_of_date)

    def _whole_pack(self, paper: QPageSize | None = None) -> Pack | None:
        """Of the plan and the choices as they are when it returns. `None` if the user stops it."""
        while True:
            source, shown = self._source, self.preview.pack
            fits = paper is None or paper.isEquivalentTo(QPageSize(QPageSize.PageSizeId[self.form.choices.paper]))
            reusable = source and fits and self._is_up_to_date(source) and source.minute == _this_minute()
            if reusable and self.preview.is_current:
                return shown
            rest = self._slices.stop()
            source, steps = (source, cast(Work[Pack], rest)) if reusable and rest else self._start_pack(paper)
            pack = None
            try:
                pack = wait_for(self, tr("Preparing the pages…"), steps)
            finally:
                if pack and fits and self._is_up_to_date(source):
                    self._source = source
                    self._slices.stop()
                    self._show(pack)
                elif not self.preview.is_current:
                    self._source = None
                    self._refresh()
            if pack is None or self._is_up_to_date(source):  # Or else a solve has ended meanwhile.
                return pack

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
        if not (pack := self._previewed_pack()):
            return
        name = pack.title.replace(": ", ", ").replace(":", ".") + ".pdf"
        path = choose_to_save(self, tr("Save as PDF"), name, [tr("PDF files (*.pdf)")])
        if path and (pack := self._whole_pack()):
            saved = wait_for(self, tr("Saving the PDF…"), with_threads(pack.write_pdf_in_steps(path)))
            self._outcome.setText(tr("Saved.") if saved else tr("Stopped. Nothing was saved."))

    def _print(self) -> None:
        if not (pack := self._previewed_pack()):
            return
        printer = QPrinter(QPrinter.PrinterMode.HighResolution)
        printer.setDocName(pack.title)
        printer.setPageSize(pack.paper)
        printer.setColorMode(QPrinter.ColorMode.GrayScale)
        dialog = QPrintDialog(printer, self)
        dialog.setMinMax(1, len(pack.pages))
        if dialog.exec() == QDialog.DialogCode.Accepted:
            printer.setFullPage(True)
            printer.setPageOrientation(QPageLayout.Orientation.Portrait)
            if pack := self._whole_pack(printer.pageLayout().pageSize()):
                self._send(pack, printer)
        dialog.deleteLater()

    def _previewed_pack(self) -> Pack | None:
        """For its title and its length, which do not depend on the minute."""
        return self.preview.pack if self.preview.is_current else self._whole_pack()

    def _send(self, pack: Pack, printer: QPrinter) -> None:
        ranges = printer.pageRanges()
        pages = [page for index, page in enumerate(pack.pages, 1) if ranges.isEmpty() or ranges.contains(index)]
        if printer.pageOrder() == QPrinter.PageOrder.LastPageFirst:
            pages.reverse()
        steps = pack.paint_in_steps(printer, pages * (1 if printer.supportsMultipleCopies() else printer.copyCount()))
        # Not every system lets Qt take back a job that has begun, and half a pack must not reach the floor.
        wait_for(self, tr("Sending the pages to the printer…"), with_threads(steps), can_stop=False)
        self._outcome.setText(tr("Sent to the printer."))


def _sight(window: MainWindow) -> Sight | None:
    """`None` on a page with no chart."""
    document, charts = window.document, window.pages.findChildren(GanttChart)
    chart = next((chart for chart in charts if chart.isVisible() and chart.drawing), None)
    if chart is None or document.evaluation is None:
        return None
    (start, end), runs = chart.span, [document.evaluation.plan.runs[index] for index in document.selected_runs]
    shown = (max(run.start, start) for run in runs if run.start < end and run.end > start)
    return Sight(start, end, min(shown, default=None))


def _this_minute() -> datetime:
    return datetime.now().replace(second=0, microsecond=0)
