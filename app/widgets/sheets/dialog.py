"""Shows how a sheet is read, and lets the user put that right before anything changes."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QGridLayout,
    QHBoxLayout,
    QListWidget,
    QListWidgetItem,
    QRadioButton,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from app.look import theme
from app.widgets.dialogs import size_to_screen
from app.widgets.messages import ask
from app.widgets.progress import run_with_progress
from app.widgets.sheets.banner import QuestionBanner, placed_text
from app.widgets.sheets.matching import ColumnMatcher, remember_matches, remembered_matches
from app.widgets.sheets.preview import ImportPreview
from app.widgets.text import Label
from db.memory import OrderBook
from db.sheets.conventions import WAY_LABELS, WAYS
from db.sheets.importing import (
    UPDATED_TABLES,
    Import,
    imported,
    late_orders_lost,
    listed,
    remarks,
    repeated_orders,
    suits_updating,
)
from db.sheets.layout import MATRICES
from db.sheets.options import Answer, Options
from db.sheets.reading import Reading
from db.sheets.source import Source
from db.updating.changes import count_changes, row_changes
from solver.plant.columns import Table
from solver.plant.draft import Draft
from solver.plant.tables import TABLES
from solver.wording import number, tr

_MOST_BROKEN = 20


class ImportDialog(QDialog):
    """Once it is accepted, `outcome.draft` is the plant with the sheet in it."""

    reading: Reading
    outcome: Import

    def __init__(
        self, parent: QWidget, source: Source, draft: Draft, table: Table, book: OrderBook | None = None
    ) -> None:
        super().__init__(parent)
        self._source, self._draft, self._book = source, draft, book or OrderBook()
        self.setWindowTitle(tr("Import {file}").format(file=source.path.name))
        self.table, self.sheet, self.decimal, self.dates, self.values = (QComboBox() for _ in range(5))
        self.heading_row = QSpinBox(maximum=9999)
        self.heading_row.setSpecialValueText(tr("None"))
        self.heading_row.setKeyboardTracking(False)
        self.matcher, self.banner = ColumnMatcher(), QuestionBanner()
        self.preview, self.notes = ImportPreview(), QListWidget()
        self.update_rows, self.replace_rows, self.add_rows = QRadioButton(), QRadioButton(), QRadioButton()
        self._way: QRadioButton | None = None  # Until the user chooses one of the three, the sheet does.
        self._count = Label(role="heading")
        self._captions: dict[QWidget, Label] = {}
        buttons = QDialogButtonBox()
        buttons.addButton(tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
        self.import_button = buttons.addButton(tr("Import"), QDialogButtonBox.ButtonRole.AcceptRole)
        self.import_button.setDefault(True)
        self._lay_out(buttons)
        _offer(self.table, {name: tr(each.label) for name, each in TABLES.items()}, table.name)
        buttons.accepted.connect(self._finish)
        buttons.rejected.connect(self.reject)
        self.table.activated.connect(self._start)
        for option in ("sheet", "decimal", "dates", "values"):
            box = getattr(self, option)
            box.activated.connect(lambda _, option=option, box=box: self._set(**{option: box.currentData()}))
        self.heading_row.valueChanged.connect(lambda line: self._set(heading_row=line))
        self.matcher.matched.connect(self._match)
        self.banner.answered.connect(self._answer)
        for way in (self.update_rows, self.replace_rows, self.add_rows):
            way.clicked.connect(lambda _=False, way=way: self._choose(way))
        self._start()

    @property
    def options(self) -> Options:
        """Every answer that was given."""
        return self._options

    def _lay_out(self, buttons: QDialogButtonBox) -> None:
        choices = QGridLayout()
        for place, (caption, widget) in enumerate(
            (
                (tr("Into &table"), self.table),
                (tr("From &sheet"), self.sheet),
                (tr("&Headings in row"), self.heading_row),
                (tr("&Numbers"), self.decimal),
                (tr("&Dates"), self.dates),
                (tr("The &figures are"), self.values),
            )
        ):
            self._captions[widget] = Label(caption, "muted")
            self._captions[widget].setBuddy(widget)
            choices.addWidget(self._captions[widget], 0, place)
            choices.addWidget(widget, 1, place)
        choices.setHorizontalSpacing(14)
        choices.setColumnStretch(choices.columnCount(), 1)
        self.notes.setAccessibleName(tr("Problems and remarks"))
        self.notes.setWordWrap(True)
        self.notes.setFixedHeight(self.fontMetrics().height() * 5)
        foot = QHBoxLayout()
        foot.addWidget(self.update_rows)
        foot.addWidget(self.replace_rows)
        foot.addWidget(self.add_rows)
        foot.addWidget(buttons, 1)
        column = QVBoxLayout(self)
        column.addLayout(choices)
        for part in (
            Label(tr("In the file"), "heading"),
            self.matcher,
            self.banner,
            self._count,
            self.preview,
            self.notes,
        ):
            column.addWidget(part, part is self.preview)
        column.addLayout(foot)
        size_to_screen(self, 980, 640)

    def _choose(self, way: QRadioButton) -> None:
        self._way = way
        self._set()

    def _start(self) -> None:
        self._way = None
        self._options = Options(columns=remembered_matches(TABLES[self.table.currentData()]))
        self._set()

    def _answer(self, answer: Answer) -> None:
        self._options = self._options.answered(answer)
        self._set()

    def _match(self, place: int, name: str | None) -> None:
        """A column of the table comes from one heading, so choosing it here takes it from any other."""
        titles = self.reading.layout.titles
        here = {title.casefold() for title in titles} | {f"#{n + 1}" for n in range(len(titles))}
        columns = {
            heading: column
            for heading, column in self._options.columns.items()
            if heading.casefold() not in (titles[place].casefold(), f"#{place + 1}")
            and not (name and column == name and heading.casefold() in here)
        }
        self._set(columns=columns if name is None else {**columns, titles[place]: name})

    def _set(self, **options: Any) -> None:
        self._options = replace(self._options, **options)
        table, add = TABLES[self.table.currentData()], self._way is self.add_rows

        def read(_: object) -> tuple[Reading, Import, list[str]]:
            reading = self._source.read(table, self._options)
            update = self._way is self.update_rows if self._way else suits_updating(reading)
            outcome = imported(self._draft, reading, add=add, update=update, book=self._book)
            news = count_changes(row_changes(self._draft, outcome.draft)) if update else []
            return reading, outcome, [*news, *outcome.notes, *remarks(self._draft, reading, add=add or update)]

        waiting = tr("Reading the file…")
        self.reading, self.outcome, said = run_with_progress(self, waiting, read, can_cancel=False)
        self._show_choices()
        self._show_reading(said)

    def _show_choices(self) -> None:
        layout, options, table = self.reading.layout, self._options, self.reading.table
        _offer(self.sheet, {grid.name: grid.name for grid in self._source.grids}, layout.grid.name)
        for option, ways in WAYS.items():
            labels = {way: tr(label) for way, label in WAY_LABELS.items() if way in ways}
            _offer(getattr(self, option), {None: tr("As the file shows"), **labels}, getattr(options, option))
        values = MATRICES[table.name].values if layout.across else ()
        _offer(self.values, {name: tr(table.columns[name].label) for name in values}, layout.value_column)
        for box in (self.sheet, self.values):
            box.setVisible(box.count() > 1)
            self._captions[box].setVisible(box.count() > 1)
        self.heading_row.blockSignals(True)
        self.heading_row.setValue(layout.heading_line if options.heading_row is None else options.heading_row)
        self.heading_row.blockSignals(False)
        getattr(self, f"{self.outcome.mode}_rows").setChecked(True)
        self.update_rows.setVisible(table.name in UPDATED_TABLES)
        self.update_rows.setText(tr("&Update the opening stock") if table.name == "stock" else tr("&Update the orders"))
        present = number(len(self._draft.rows(table.name)))
        self.replace_rows.setText(tr("&Replace the table's rows ({count})").format(count=present))
        self.add_rows.setText(tr("&Add to them, and update those it repeats") if table.key else tr("&Add to them"))

    def _show_reading(self, said: list[str]) -> None:
        reading, problems = self.reading, self.reading.problems
        self.matcher.show_layout(reading.layout, self._options.columns)
        self.banner.show_question(reading.questions[0] if reading.questions else reading.suggestion())
        self.preview.show_reading(reading)
        self._count.setText(tr("Rows to import: {count}").format(count=number(len(reading.rows))))
        self.notes.clear()
        broken = [tr("After the import: {problem}").format(problem=p) for p in self.outcome.broken[:_MOST_BROKEN]]
        for texts, sign in (
            (map(placed_text, problems), ("alert-circle-outline", "error")),
            (broken, ("alert-outline", "warning")),
            (said, ("information-outline", "muted")),
        ):
            for text in texts:
                self.notes.addItem(QListWidgetItem(theme.icon(*sign), text))
        self.notes.setVisible(self.notes.count() > 0)
        self.import_button.setEnabled(not (problems or reading.questions))

    def _finish(self) -> None:
        if self.replace_rows.isChecked() and (late := late_orders_lost(self._draft, self.reading)):
            text = tr("They were due before the horizon, are still owed, and are not in the sheet. Orders: {count}.")
            choices = {"keep": tr("Keep them"), "replace": tr("Replace them")}
            choice = ask(self, tr("Keep the late orders?"), text.format(count=number(len(late))), choices)
            if choice is None:
                return
            outcome = imported(self._draft, self.reading, keep_late=choice == "keep", book=self._book)
            self.outcome = replace(outcome, late_orders=choice)
        if self.add_rows.isChecked() and (twice := repeated_orders(self._draft, self.reading)):
            text = tr("Added again, they would count twice: {orders}.").format(orders=listed(twice))
            choices = {"update": tr("Update instead"), "add": tr("Add them again")}
            if (choice := ask(self, tr("Some of these orders are there already."), text, choices)) != "add":
                if choice:  # An update may also remove orders, so it is shown first.
                    self._choose(self.update_rows)
                return
        remember_matches(self.reading.layout, self._options.columns)
        self.accept()


def _offer(box: QComboBox, labels: Mapping[Any, str], current: object) -> None:
    box.clear()
    for key, label in labels.items():
        box.addItem(label, key)
    box.setCurrentIndex(list(labels).index(current) if current in labels else 0)
