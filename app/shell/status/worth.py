"""The plan's worth, above every page."""

from collections import deque

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QSizePolicy, QWidget

from app.document.document import Document
from app.shell.solving.solver import Solver
from app.widgets.live import LiveView
from app.widgets.text import Label, tooltip
from db.project import Scenario
from solver import Evaluation, Solution
from solver.plan.difference import signed
from solver.plan.evaluation import OBJECTIVE_LABELS
from solver.plan.headline import count_changeovers, count_orders
from solver.plan.surplus import surpluses
from solver.plant.draft import Draft
from solver.search.solution import is_worth_a_headline, promised
from solver.wording import duration, number, tr

_NO_FIGURE = "–"
_MOST_SURPLUSES = 8


class Figure(QWidget):
    """A caption over a figure, with a remark beside it."""

    def __init__(self, caption: str) -> None:
        super().__init__()
        self.caption, self.value, self.remark = Label(caption, "muted"), Label(role="figure"), Label()
        layout = QGridLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setVerticalSpacing(0)
        layout.addWidget(self.caption, 0, 0, 1, 2)
        layout.addWidget(self.value, 1, 0)
        layout.addWidget(self.remark, 1, 1, Qt.AlignmentFlag.AlignVCenter)
        layout.setColumnStretch(1, 1)
        self.remark.setMinimumWidth(1)  # A long remark must not widen the window.

    def show_figure(self, value: str, remark: str = "", role: str = "muted") -> None:
        self.value.setText(value)
        self.remark.setText(remark)
        self.remark.set_role(role)


class Worth(LiveView):
    def __init__(self, document: Document, solver: Solver) -> None:
        signals = (document.evaluation_changed, document.undo_stack.indexChanged, solver.started, solver.finished)
        super().__init__(*signals, document.checked, document.switched, solver.queue_changed)
        self.setObjectName("worth")
        self.setAttribute(Qt.WidgetAttribute.WA_StyledBackground)
        self._document, self._solver = document, solver
        self._seen: deque[tuple[Scenario, float | None]] = deque(maxlen=50)  # Spares pricing earlier plans again.
        self._draft: Draft | None = None  # Of the figures on show.
        self.objective, self.on_time = Figure(""), Figure(tr("Orders on time"))
        self.changeovers, self.surplus = Figure(tr("Changeovers")), Figure(tr("Beyond demand"))
        self.on_time.setToolTip(tr("The orders that are complete when they are due"))
        self.surplus.hide()
        self.objective.remark.setToolTip(tr("The difference that the last change made"))
        self.verdict, self.advice = Label(), Label(role="muted")
        self.row = QHBoxLayout(self)
        self.row.setContentsMargins(14, 6, 10, 6)
        self.row.setSpacing(28)
        for figure in (self.objective, self.on_time, self.changeovers, self.surplus):
            self.row.addWidget(figure)
        words = QGridLayout()
        words.setSpacing(2)
        for label in (self.verdict, self.advice):
            label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
            words.addWidget(label)
        self.row.addLayout(words, 1)

    def refresh(self) -> None:
        document = self._document
        waiting = document.checking and document.draft is not self._draft and not document.previewed
        evaluation = None if waiting else document.evaluation
        self._draft = None if waiting else document.draft
        settings = document.draft.settings
        objective = settings.get("objective", "cost")
        unit = tr("units") if objective == "output" else settings.get("currency", "")[:12]
        caption = tr(OBJECTIVE_LABELS.get(objective, OBJECTIVE_LABELS["cost"]))
        self.objective.caption.setText(f"{caption} ({unit})" if unit else caption)
        verdict, role, advice = (tr("Checking the plant…"), "muted", "") if waiting else self._judge(evaluation)
        self.verdict.setText(verdict)
        self.verdict.set_role(role)
        self.advice.setText(advice)
        if evaluation is None:
            for figure in (self.objective, self.on_time, self.changeovers):
                figure.show_figure(_NO_FIGURE)
            self.surplus.hide()
            return
        self.objective.show_figure(number(evaluation.objective), *self._change(evaluation))
        self._show_orders(evaluation)
        counts, hours = count_changeovers(evaluation), duration(round(evaluation.changeover_hours, 1))
        instant = tr("{hours}; {count} more of no time").format(hours=hours, count=number(counts.instant))
        self.changeovers.show_figure(number(counts.timed), instant if counts.instant else hours)
        if found := surpluses(evaluation):
            self.surplus.show_figure(number(sum(surplus.units for surplus in found), 0))
            self.surplus.setToolTip(tooltip("\n".join(map(str, found[:_MOST_SURPLUSES]))))
        self.surplus.setVisible(bool(found))

    def _show_orders(self, evaluation: Evaluation) -> None:
        """A count and not a share, since one late order among thousands of units would round to all."""
        late = evaluation.late_units
        if self._document.checking and not evaluation.plant.on_clock:  # By periods, counting takes a while.
            self.on_time.show_figure(
                _NO_FIGURE, tr("{units} late").format(units=number(late)) if late else "", "warning"
            )
            return
        orders = count_orders(evaluation)
        if late:
            remark = tr("{late} of {units} units late")
        else:
            remark = tr("all {units} units") if orders.on_time == orders.due else tr("the rest within their period")
        self.on_time.show_figure(
            orders.text,
            remark.format(late=number(late), units=number(orders.units)) if orders.due else "",
            "muted" if orders.on_time == orders.due else "warning",
        )

    def _change(self, evaluation: Evaluation) -> tuple[str, str]:
        """Against the plan that undo would bring back. A plan that breaks a rule is no measure for another."""
        document, now = self._document, self._document.scenario
        value = evaluation.objective if evaluation.valid else None
        if document.previewed:
            before: Scenario | None = now
        else:
            if not self._seen or self._seen[-1][0] is not now:
                self._seen.append((now, value))
            before = document.before.find(now.name) if document.before else None
        was = next((value for scenario, value in self._seen if scenario is before), None)
        objective = evaluation.plant.settings.objective
        if value is None or was is None or abs(value - was) < 0.005:
            return "", "muted"
        if before and _measure(before.draft) != _measure(now.draft):
            return "", "muted"
        better = (value < was) == (objective == "cost")
        return signed(value - was), "good" if better else "error"

    def _judge(self, evaluation: Evaluation | None) -> tuple[str, str, str]:
        """A verdict, its color, and what to do about it."""
        document, searching = self._document, self._solver.searching
        if document.plant is None:
            return tr("The plant is not ready to solve"), "warning", tr("Problems lists what it needs.")
        queued = tr("Waiting for its turn to be solved") if self._solver.waiting else ""
        if evaluation is None:
            if searching:
                return tr("Looking for a first plan…"), "", ""
            if not document.draft.rows("products"):
                return tr("No plan yet"), "", tr("First fill in the pages under Plant.")
            return tr("No plan yet"), "", queued or tr("Press Solve to make one.")
        doing = tr("Looking for a better plan…") if searching else tr("A preview") if document.previewed else queued
        if document.scenario.out_of_date and not document.previewed:
            return tr("Out of date"), "warning", doing or tr("The plant has changed. Solve again.")
        if not evaluation.valid:
            broken = tr("Broken rules: {count}").format(count=number(len(evaluation.faults)))
            return broken, "error", doing or tr("Problems lists them.")
        return tr("Keeps every rule"), "good", doing or _quality(Solution(evaluation))


def _measure(draft: Draft) -> tuple[object, ...]:
    """Two figures can be compared only if they are of the same thing over the same time."""
    periods = draft.rows("periods")
    return draft.settings.get("objective", "cost"), periods[0].get("start"), periods[-1].get("end")


def _quality(solution: Solution) -> str:
    if solution.proven:
        return tr("The best possible")
    if not is_worth_a_headline(gap := solution.gap):
        return tr("Its distance from the best possible is not known")
    return tr("Within {percent}% of the best possible").format(percent=number(100 * promised(gap)))
