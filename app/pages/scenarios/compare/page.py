"""Two or more scenarios or plans side by side."""

from collections.abc import Sequence

from PySide6.QtWidgets import QHBoxLayout, QPushButton, QStackedLayout, QTabWidget, QVBoxLayout, QWidget

from app.look import theme
from app.pages.scenarios.compare.charts import Charts
from app.pages.scenarios.compare.chooser import PlanChooser
from app.pages.scenarios.compare.schedules import Schedules
from app.pages.scenarios.compare.tables import figure_rows, input_rows, order_rows
from app.pages.scenarios.exporting import export
from app.pages.scenarios.priced_plans import ListedPlan
from app.pages.scenarios.scenarios import Scenarios
from app.shell.window import MainWindow
from app.widgets.figures import FiguresTable
from app.widgets.hint import Hint
from app.widgets.live import LiveView
from app.widgets.strip import Strip
from app.widgets.text import Label, tooltip
from db import family
from db.comparisons import comparison_sheets
from solver import Evaluation
from solver.analysis.compare.comparison import Comparison
from solver.plan.edits.edit import is_by_hand
from solver.wording import number, tr

_MOST_REMARKS = 3


class ComparePage(LiveView):
    def __init__(self, window: MainWindow, scenarios: Scenarios) -> None:
        super().__init__(window.document.scenarios_changed, scenarios.queue.changed, theme.changed)
        self._window, self._document, self._scenarios = window, window.document, scenarios
        self.comparison = Comparison([])
        self._chosen: list[ListedPlan] = []
        self.chooser, self.state, self.verdicts = PlanChooser(), Label(role="muted", wrap=True), Label(wrap=True)
        self.export = QPushButton(tr("Export…"))
        self.export.clicked.connect(lambda: export(window, tr("Comparison"), comparison_sheets(self.comparison)))
        self.cautions = Strip("alert-outline", "warning", "warning_fill")
        self.solve = self.cautions.add_button(tr("Solve"), lambda: scenarios.solve(self._unsolved))
        self.adopt = self.cautions.add_button(tr("Use the better plan"), self._adopt)
        self.figures, self.inputs = FiguresTable(tr("Figures")), FiguresTable(tr("Inputs"))
        self.orders = FiguresTable(tr("Orders"))
        self.figures.most_spare = 40
        self.charts, self.schedules, self.tabs = Charts(), Schedules(), QTabWidget()
        self.tabs.addTab(self._with_verdicts(self.figures), tr("Figures"))
        self.tabs.addTab(self.inputs, "")
        self.tabs.addTab(self.orders, "")
        self.tabs.addTab(self.charts, tr("Charts"))
        self.tabs.addTab(self.schedules, tr("Schedules"))
        self.tabs.currentChanged.connect(self._show_tab)
        advice = tr("Ask a question, copy the scenario and edit the copy, or keep this plan before you change it.")
        self.hint = Hint("compare-horizontal", tr("Nothing to compare yet"), advice, tr("What if…"), scenarios.what_if)
        self._lay_out()
        self.chooser.changed.connect(self.invalidate)
        window.opened.connect(self._forget)

    def _with_verdicts(self, table: FiguresTable) -> QWidget:
        column = QVBoxLayout(both := QWidget())
        column.setContentsMargins(0, 8, 0, 0)
        column.setSpacing(8)
        column.addWidget(self.verdicts)
        column.addWidget(table, 1)
        return both

    def _lay_out(self) -> None:
        self.chooser.column.addWidget(self.export)
        column = QVBoxLayout()
        column.addWidget(self.state)
        column.addWidget(self.cautions)
        column.addWidget(self.tabs, 1)
        self._content = QWidget()
        row = QHBoxLayout(self._content)
        row.setContentsMargins(12, 12, 12, 8)
        row.setSpacing(14)
        row.addWidget(self.chooser)
        row.addLayout(column, 1)
        column.setSpacing(6)
        self._stack = QStackedLayout(self)
        self._stack.addWidget(self.hint)
        self._stack.addWidget(self._content)

    def choose(self, names: Sequence[str]) -> None:
        self.chooser.wanted = list(names)
        self.invalidate()

    def _forget(self) -> None:
        self.chooser.wanted = None
        self.invalidate()

    def refresh(self) -> None:
        entries, queue = self._scenarios.sides.entries(), self._scenarios.queue
        self._stack.setCurrentWidget(self._content if len(entries) > 1 else self.hint)
        self._chosen = self.chooser.show_entries(entries, self._document.project.current)
        if (sides := [self._scenarios.sides.of(entry) for entry in self._chosen]) != self.comparison.sides:
            self.comparison = Comparison(sides)
        comparison = self.comparison
        solving = [entry.name for entry in self._chosen if entry.name in queue]
        if solving:
            self.state.setText(tr("Solving “{name}”… The figures are not final yet.").format(name=solving[0]))
        else:
            self.state.setText("" if len(self._chosen) > 1 else tr("Tick two or more to compare them."))
        self.state.setVisible(bool(self.state.text()))
        _show_some(self.verdicts, [] if solving else comparison.verdicts)
        self.verdicts.setVisible(bool(self.verdicts.text()))
        _show_some(self.cautions.text, [] if solving else comparison.cautions)
        self.cautions.setVisible(bool(self.cautions.text.text()))
        self.solve.setVisible(bool(self._unsolved))
        self.adopt.setVisible(not solving and self._better() is not None)
        self.export.setEnabled(len(self._chosen) > 1)
        self.tabs.setTabText(1, tr("Inputs that differ ({count})").format(count=number(len(comparison.inputs))))
        changed = sum(map(len, comparison.order_changes.values()))
        self.tabs.setTabText(2, tr("Orders that differ ({count})").format(count=number(changed)))
        for tab in (self.charts, self.schedules):
            self.tabs.setTabEnabled(self.tabs.indexOf(tab), bool(comparison.plans))
        self._show_tab()

    def _show_tab(self) -> None:
        if self._stack.currentWidget() is self.hint:
            return
        tab, comparison = self.tabs.currentWidget(), self.comparison
        if tab is self.figures.parentWidget():
            self.figures.show_rows(*figure_rows(comparison))
            self.figures.horizontalHeader().setVisible(bool(comparison.plans))
        elif tab is self.inputs:
            self.inputs.show_rows(*input_rows(comparison))
        elif tab is self.orders:
            self.orders.show_rows(*order_rows(comparison))
        elif isinstance(tab, Charts | Schedules) and comparison.plans:
            tab.show_comparison(comparison)

    @property
    def _unsolved(self) -> list[str]:
        """A plan that is being laid out by hand is meant to stay as it is."""
        scenarios, unsearched = [e.scenario for e in self._chosen if e.kept is None], self.comparison.unsearched
        return [
            s.name for s in scenarios if family.needs_solving(s) or (s.name in unsearched and not is_by_hand(s.plan))
        ]

    def _better(self) -> Evaluation | None:
        """Another's plan that the first scenario could take, with all its own pins and notes."""
        better, first = self.comparison.windfall, self._chosen[0] if self._chosen else None
        if better and first and first.kept is None and (own := first.scenario.plan):
            is_its = next(iter(self.comparison.plans)) == first.name
            return better if is_its and family.same_marks(own, better.plan) else None
        return None

    def _adopt(self) -> None:
        if better := self._better():
            self._document.change_scenario(family.solved(self._chosen[0].scenario, better), tr("Use the better plan"))


def _show_some(label: Label, remarks: list[str]) -> None:
    """The rest are in its tooltip, so that the room is left to the figures."""
    more = len(remarks) > _MOST_REMARKS
    label.setText("\n".join(remarks[:_MOST_REMARKS]) + " …" * more)
    label.setToolTip(tooltip("\n".join(remarks)) if more else "")
