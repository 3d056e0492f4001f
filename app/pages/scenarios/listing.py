"""The file's scenarios and kept plans in a table, with what can be done to them."""

from collections.abc import Callable

from PySide6.QtWidgets import QHBoxLayout, QPushButton, QVBoxLayout

from app.look import theme
from app.pages.scenarios.priced_plans import ListedPlan
from app.pages.scenarios.scenarios import Scenarios
from app.shell.window import MainWindow
from app.widgets.figures import Cell, Figure, FiguresTable
from app.widgets.live import LiveView
from app.widgets.text import Label
from solver.analysis.compare.comparison import Side
from solver.plan.evaluation import OBJECTIVE_LABELS
from solver.plan.headline import count_changeovers, count_orders
from solver.wording import moment, number, tr


class ScenarioList(LiveView):
    def __init__(self, window: MainWindow, scenarios: Scenarios) -> None:
        super().__init__(window.document.scenarios_changed, scenarios.queue.changed)
        self._document, self._scenarios = window.document, scenarios
        self._entries: list[ListedPlan] = []
        self.table, self._buttons = FiguresTable(tr("Scenarios")), QHBoxLayout()
        self.table.selectionModel().selectionChanged.connect(self._enable)
        self._add(tr("What if…"), scenarios.what_if).setProperty("primary", True)
        self._buttons.addSpacing(12)
        self.open = self._add(tr("Open"), lambda: scenarios.switch_to(self._chosen[0].name))
        self.table.row_activated.connect(self.open.click)
        self.copy = self._add(tr("Copy…"), lambda: scenarios.copy(self._chosen[0].scenario.name, self._chosen[0].kept))
        self.describe = self._add(tr("Name and note…"), lambda: scenarios.describe(self._chosen[0].name))
        self.delete = self._add(tr("Delete"), self._delete)
        self._buttons.addStretch()
        self.solve = self._add(tr("Solve"), lambda: scenarios.solve([e.name for e in self._chosen if not e.kept]))
        self.solve_all = self._add(tr("Solve all that need it"), scenarios.solve_all)
        self.compare = self._add(tr("Compare"), self._compare)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(12, 12, 12, 12)
        layout.addLayout(self._buttons)
        layout.addWidget(self.table, 1)
        advice = tr("Changing one scenario never touches another. Hold Ctrl to select several to solve or compare.")
        layout.addWidget(Label(advice, "muted", wrap=True))

    def _add(self, text: str, run: Callable[[], object]) -> QPushButton:
        button = QPushButton(text)
        button.clicked.connect(lambda: run())
        self._buttons.addWidget(button)
        return button

    @property
    def _chosen(self) -> list[ListedPlan]:
        return [self._entries[row] for row in self.table.selected_rows() if row < len(self._entries)]

    def refresh(self) -> None:
        current, was = self._document.project.current, [entry.name for entry in self._entries]
        self._entries = self._scenarios.sides.entries()
        names = [entry.name for entry in self._entries]
        objective = tr(
            OBJECTIVE_LABELS.get(self._document.draft.settings.get("objective", ""), OBJECTIVE_LABELS["cost"])
        )
        headers = [tr("Scenario"), tr("State"), objective, tr("Orders on time"), tr("Changeovers"), tr("Copied from")]
        self.table.show_rows([*headers, tr("Note")], [self._row(entry, objective) for entry in self._entries])
        if len(names) != len(was) or self.table.current_row() is None:
            self.table.select_row(names.index(current))
        self._enable()

    def _row(self, entry: ListedPlan, objective: str) -> list[Figure]:
        side, scenario = self._scenarios.sides.of(entry), entry.scenario
        figures: list[Figure] = [None] * 3
        if plan := side.evaluation:
            own = tr(OBJECTIVE_LABELS[plan.plant.settings.objective])
            worth = number(plan.objective) if own == objective else f"{own} {number(plan.objective)}"
            orders, changeovers = count_orders(plan), count_changeovers(plan)
            figures = [
                Cell(worth, plan.objective),
                Cell(orders.text, orders.on_time, "warning" if orders.on_time < orders.due else ""),
                Cell(changeovers.text, changeovers.timed),
            ]
        if entry.kept:
            name = Cell(entry.short_name, entry.name, "muted", theme.icon("subdirectory-arrow-right"), entry.name)
            kept = tr("Kept {moment}") if entry.kept.issue is None else tr("Issued {moment}")
            return [name, Cell(kept.format(moment=moment(entry.kept.kept_at)), color="muted"), *figures, None, None]
        current = scenario.name == self._document.project.current
        mark = theme.icon("radiobox-marked", "accent") if current else theme.icon("radiobox-blank")
        name = Cell(scenario.name, mark=mark, tip=tr("The current scenario") if current else "", bold=current)
        note = Cell(" ".join(scenario.note.split()), tip=scenario.note)
        return [name, self._state(side), *figures, scenario.parent, note]

    def _state(self, side: Side) -> Cell:
        queue = self._scenarios.queue
        if side.name in queue:
            return Cell(tr("Waiting") if side.name in queue.waiting else tr("Solving…"), color="accent")
        return Cell(side.state, color="warning") if side.state else Cell(tr("Up to date"), color="good")

    def _enable(self) -> None:
        chosen, project = self._chosen, self._document.project
        one = chosen[0] if len(chosen) == 1 else None
        self.open.setEnabled(bool(one and not one.kept and one.name != project.current))
        self.copy.setEnabled(one is not None)
        self.describe.setEnabled(bool(one and not one.kept))
        # An issued week is the record of what the floor was told.
        self.delete.setEnabled(bool(one and (one.kept.issue is None if one.kept else len(project.scenarios) > 1)))
        self.solve.setEnabled(any(not entry.kept for entry in chosen))
        self.compare.setEnabled(len(self._entries) > 1)

    def _delete(self) -> None:
        if (entry := self._chosen[0]).kept:
            self._scenarios.discard(entry.scenario.name, entry.kept)
        else:
            self._scenarios.delete(entry.name)

    def _compare(self) -> None:
        """One alone is set against where it came from, or else against all the others."""
        names = [entry.name for entry in self._chosen]
        if len(names) == 1:
            entry = self._chosen[0]
            if entry.kept or entry.scenario.parent:
                names = [entry.name, entry.scenario.name] if entry.kept else [entry.scenario.parent or "", entry.name]
            else:
                others = [each.name for each in self._entries if not each.kept and each is not entry]
                names += others or [each.name for each in self._entries[1:]]
        self._scenarios.compare(names)
