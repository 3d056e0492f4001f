"""The choices beside the preview."""

from collections.abc import Mapping, Sequence
from datetime import date, datetime, time
from typing import NamedTuple

from PySide6.QtCore import QLocale, QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QListWidget, QListWidgetItem, QVBoxLayout, QWidget

from app.look import preferences
from app.look.language import LANGUAGES
from app.paper.choices import PAPERS, SECTIONS, Choices
from app.paper.edition import same_week
from app.paper.pack import uses
from app.paper.stretch import days_of, shift_name, shifts_of
from db.issues import issues_of
from db.project import Project, Scenario
from solver.analysis.weeks import DAY, WEEK, Week, week_at, weeks_of
from solver.plant.calendar import Span
from solver.plant.plant import Plant
from solver.wording import day, moment, tr

_LETTER_COUNTRIES = (QLocale.Country.UnitedStates, QLocale.Country.Canada, QLocale.Country.Mexico)
_ABOUT_ONE = 1.5  # A zoom seldom ends on exactly one day, or one week.


class Sight(NamedTuple):
    """What the chart shows, in clock hours."""

    start: float
    end: float
    selected: float | None  # Where the first selected run comes into it.


class Ticks(QWidget):
    """A list to tick, under a box that ticks all of it or none."""

    changed = Signal()

    def __init__(self, title: str, labels: Mapping[str, str], unticked: list[str]) -> None:
        super().__init__()
        self.all, self.list, self._keys = QCheckBox(title), QListWidget(), list(labels)
        self.list.setAccessibleName(title.replace("&", ""))
        for key, label in labels.items():
            QListWidgetItem(label, self.list).setCheckState(_state(key not in unticked))
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.all)
        column.addWidget(self.list)
        self.all.setChecked(not self.unticked)
        self.all.clicked.connect(self._tick_all)
        self.list.itemChanged.connect(self._follow)

    @property
    def ticked(self) -> tuple[str, ...]:
        return tuple(key for row, key in enumerate(self._keys) if self.list.item(row).checkState() == _state(True))

    @property
    def unticked(self) -> list[str]:
        ticked = self.ticked
        return [key for key in self._keys if key not in ticked]

    def _tick_all(self, ticked: bool) -> None:
        for row in range(self.list.count()):
            self.list.item(row).setCheckState(_state(ticked))

    def _follow(self) -> None:
        self.all.setChecked(not self.unticked)
        self.changed.emit()


def _state(ticked: bool) -> Qt.CheckState:
    return Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked


def _refill(box: QComboBox, texts: Sequence[str]) -> None:
    """The choice stays if it is still offered, so that the same shift can be printed for one day after another."""
    chosen = box.currentText()
    with QSignalBlocker(box):
        box.clear()
        box.addItems(texts)
        box.setCurrentIndex(texts.index(chosen) if chosen in texts else 0)


def _next_week_of_work(plant: Plant, scenario: Scenario, today: datetime) -> Week:
    """This week, unless nothing runs in it: nobody opens the dialog to print empty sheets."""
    now = week_at(plant, today)
    runs = scenario.plan.counted_from(plant.origin).runs if scenario.plan else ()
    first = min((max(run.start, now.start) for run in runs if run.end > now.start), default=now.start)
    return next((week for week in weeks_of(plant) if week.start <= first < week.end), now)


def _wanted(plant: Plant, scenario: Scenario, today: datetime, sight: Sight | None) -> tuple[Week, float | None]:
    """The week to open on and, where the chart shows a single day, an hour of that day."""
    if sight:
        start, end, selected = sight
        middle, now = min((start + end) / 2, plant.horizon - 1 / 60), plant.hours(today)
        if end - start <= _ABOUT_ONE * DAY < plant.horizon:
            return week_at(plant, plant.moment(middle)), middle
        if selected is not None:
            return week_at(plant, plant.moment(selected)), None
        if end - start <= _ABOUT_ONE * WEEK and not start <= (now if 0 <= now < plant.horizon else 0) < end:
            return week_at(plant, plant.moment(middle)), None
    return _next_week_of_work(plant, scenario, today), None


class Form(QWidget):
    """It remembers the paper, the language and the sections, which stay the same from week to week."""

    changed = Signal()

    def __init__(self, plant: Plant, project: Project, today: datetime, sight: Sight | None) -> None:
        super().__init__()
        self._project, self._weeks, saved = project, weeks_of(plant), preferences.settings()
        self.week, self.version, self.paper, self.language = QComboBox(), QComboBox(), QComboBox(), QComboBox()
        self.day, self.shift = QComboBox(), QComboBox()
        self.shift.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self._plant = self._printed = plant  # An issue that is printed again has its own days and shifts.
        self._days: dict[date, Span] = {}
        self._shifts: list[tuple[time, ...]] = []
        self.week.addItems([week.title for week in self._weeks])
        week, one_day = _wanted(plant, project.scenario, today, sight)
        self.week.setCurrentIndex(week.number - 1)
        self.paper.addItems(PAPERS)
        usual = "Letter" if QLocale.system().territory() in _LETTER_COUNTRIES else "A4"
        self.paper.setCurrentText(str(saved.value("print/paper", usual)))
        for language, name in ((None, tr("As the window")), *LANGUAGES.items()):
            self.language.addItem(name, language)
        self.language.setCurrentIndex(max(self.language.findData(saved.value("print/language")), 0))
        sections = {name: tr(label) for name, label in SECTIONS.items() if uses(plant, name)}
        self.sections = Ticks(tr("All &sections"), sections, str(saved.value("print/without", "")).split())
        self.lines = Ticks(tr("All &lines"), {line: line for line in plant.lines}, [])
        self.list_issues(project)
        if one_day is not None:
            self.day.setCurrentIndex(sum(start <= one_day for start, _ in self._days.values()))
            self._list_shifts()
        self._lay_out()
        self.week.currentIndexChanged.connect(lambda: self.list_issues(self._project))
        self.version.currentIndexChanged.connect(self._list_days)
        self.day.currentIndexChanged.connect(self._list_shifts)
        for box in (self.week, self.day, self.shift, self.version, self.paper, self.language):
            box.currentIndexChanged.connect(self.changed)
        for ticks in (self.sections, self.lines):
            ticks.changed.connect(self.changed)

    def _lay_out(self) -> None:
        fields = QFormLayout()
        fields.addRow(tr("&Week"), self.week)
        fields.addRow(tr("Da&y"), self.day)
        fields.addRow(tr("S&hift"), self.shift)
        fields.addRow(tr("&Version"), self.version)
        fields.addRow(tr("P&aper"), self.paper)
        fields.addRow(tr("Lan&guage"), self.language)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addLayout(fields)
        column.addWidget(self.sections, 1)
        column.addWidget(self.lines, 1)

    @property
    def chosen_week(self) -> Week:
        return self._weeks[self.week.currentIndex()]

    @property
    def choices(self) -> Choices:
        lines = self.lines.ticked if self.lines.unticked else None
        paper, language, reprint = self.paper.currentText(), self.language.currentData(), self.version.currentData()
        shift = self._shifts[self.shift.currentIndex() - 1] if self.shift.currentIndex() > 0 else None
        return Choices(self.chosen_week.number, lines, self.sections.ticked, paper, language, reprint, self._day, shift)

    @property
    def _day(self) -> date | None:
        return list(self._days)[self.day.currentIndex() - 1] if self.day.currentIndex() > 0 else None

    def _list_days(self) -> None:
        issue = issues_of(self._project, self.chosen_week).get(self.version.currentData())
        self._printed = plant = Plant(issue[1].draft) if issue else self._plant
        self._days = days_of(plant, same_week(plant, self.chosen_week))
        _refill(self.day, [tr("Whole week"), *(day(plant.moment(start)) for start, _ in self._days.values())])
        self._list_shifts()

    def _list_shifts(self) -> None:
        plant, shifts = self._printed, shifts_of(self._printed, self._days[self._day]) if self._day else []
        self._shifts = [tuple(plant.moment(edge).time() for edge in shift) for shift in shifts]
        _refill(self.shift, [tr("All shifts"), *(shift_name(plant, shift) for shift in shifts)])
        self.shift.setEnabled(bool(shifts))

    def list_issues(self, project: Project) -> None:
        self._project = project
        with QSignalBlocker(self.version):
            self.version.clear()
            self.version.addItem(tr("Current plan"), None)
            for number, (_, kept) in reversed(issues_of(project, self.chosen_week).items()):
                text = tr("Issue {number}, {moment}").format(number=number, moment=moment(kept.kept_at))
                self.version.addItem(text, number)
        self.version.setEnabled(self.version.count() > 1)
        self._list_days()

    def remember(self) -> None:
        saved = preferences.settings()
        saved.setValue("print/paper", self.paper.currentText())
        saved.setValue("print/language", self.language.currentData() or "")
        saved.setValue("print/without", " ".join(self.sections.unticked))
