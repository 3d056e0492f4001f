"""The choices beside the preview."""

from collections.abc import Mapping
from datetime import datetime

from PySide6.QtCore import QLocale, Qt, Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QListWidget, QListWidgetItem, QVBoxLayout, QWidget

from app.look import preferences
from app.look.language import LANGUAGES
from app.paper.choices import PAPERS, SECTIONS, Choices
from app.paper.pack import uses
from db.issues import issues_of
from db.project import Project, Scenario
from solver.analysis.weeks import Week, week_at, weeks_of
from solver.plant.plant import Plant
from solver.wording import moment, tr

_LETTER_COUNTRIES = (QLocale.Country.UnitedStates, QLocale.Country.Canada, QLocale.Country.Mexico)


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


def _next_week_of_work(plant: Plant, scenario: Scenario, today: datetime) -> Week:
    """This week, unless nothing runs in it: nobody opens the dialog to print empty sheets."""
    now = week_at(plant, today)
    runs = scenario.plan.counted_from(plant.origin).runs if scenario.plan else ()
    first = min((max(run.start, now.start) for run in runs if run.end > now.start), default=now.start)
    return next((week for week in weeks_of(plant) if week.start <= first < week.end), now)


class Form(QWidget):
    """It remembers the paper, the language and the sections, which stay the same from week to week."""

    changed = Signal()

    def __init__(self, plant: Plant, project: Project, today: datetime) -> None:
        super().__init__()
        self._project, self._weeks, saved = project, weeks_of(plant), preferences.settings()
        self.week, self.version, self.paper, self.language = QComboBox(), QComboBox(), QComboBox(), QComboBox()
        self.week.addItems([week.title for week in self._weeks])
        self.week.setCurrentIndex(_next_week_of_work(plant, project.scenario, today).number - 1)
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
        self._lay_out()
        self.week.currentIndexChanged.connect(lambda: self.list_issues(self._project))
        for box in (self.week, self.version, self.paper, self.language):
            box.currentIndexChanged.connect(self.changed)
        for ticks in (self.sections, self.lines):
            ticks.changed.connect(self.changed)

    def _lay_out(self) -> None:
        fields = QFormLayout()
        fields.addRow(tr("&Week"), self.week)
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
        return Choices(self.chosen_week.number, lines, self.sections.ticked, paper, language, reprint)

    def list_issues(self, project: Project) -> None:
        self._project = project
        self.version.clear()
        self.version.addItem(tr("Current plan"), None)
        for number, (_, kept) in reversed(issues_of(project, self.chosen_week).items()):
            self.version.addItem(
                tr("Issue {number}, {moment}").format(number=number, moment=moment(kept.kept_at)), number
            )
        self.version.setEnabled(self.version.count() > 1)

    def remember(self) -> None:
        saved = preferences.settings()
        saved.setValue("print/paper", self.paper.currentText())
        saved.setValue("print/language", self.language.currentData() or "")
        saved.setValue("print/without", " ".join(self.sections.unticked))
