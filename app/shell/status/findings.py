"""Everything that is wrong or awkward in the document, in one list, each with the way to it."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from enum import Enum
from functools import partial

from app.shell.window import MainWindow
from solver import Evaluation
from solver.plan.faults import Fault, Rule
from solver.plan.wishes import unmet_wishes
from solver.plant.problems import Problem
from solver.plant.tables import SETTINGS, TABLES
from solver.wording import number, phrase, tr


class Severity(Enum):
    """A name, an icon and a color, the gravest first."""

    ERROR = phrase("Error"), "close-octagon-outline", "error"
    BROKEN_RULE = phrase("Broken rule"), "alert-circle-outline", "error"
    WARNING = phrase("Warning"), "alert-outline", "warning"
    LATE = phrase("Late"), "clock-alert-outline", "warning"
    UNMET_WISH = phrase("Unmet wish"), "information-outline", "accent"


@dataclass(frozen=True, slots=True)
class Finding:
    severity: Severity
    text: str
    place: str
    go: Callable[[], object]


_OF_STOCK = {Rule.NOT_IN_STOCK, Rule.NEVER_LATE, Rule.MINIMUM_STOCK, Rule.MAXIMUM_STOCK, Rule.EXTRA_SALES, Rule.STORAGE}


def findings(window: MainWindow) -> list[Finding]:
    document = window.document
    found = [_in_cell(window, problem) for problem in document.problems]
    if evaluation := document.evaluation:
        found += _in_plan(window, evaluation)
    return sorted(found, key=lambda finding: list(Severity).index(finding.severity))


def _in_cell(window: MainWindow, problem: Problem) -> Finding:
    table = TABLES.get(problem.table or "", SETTINGS)
    place = [tr(table.label)]
    if problem.row is not None:
        place.append(tr("row {number}").format(number=number(problem.row + 1)))
    if column := table.columns.get(problem.column or ""):
        place.append(tr(column.label))
    row = -1 if problem.row is None else problem.row
    go = partial(window.document.cell_requested.emit, table.name, row, problem.column or "")
    return Finding(Severity.WARNING if problem.warning else Severity.ERROR, problem.text, ", ".join(place), go)


def _in_plan(window: MainWindow, evaluation: Evaluation) -> Iterator[Finding]:
    for fault in evaluation.faults:
        way = _to_stock(window, fault) if fault.rule in _OF_STOCK else _to_runs(window, evaluation, fault.runs)
        yield Finding(Severity.BROKEN_RULE, fault.text, *way)
    if evaluation.late_units:
        text = (
            tr("{units} units are not delivered by their deadline.")
            if evaluation.plant.on_clock
            else tr("{units} units are not delivered in the period in which they are due.")
        )
        go = partial(window.show_page, "orders")
        yield Finding(Severity.LATE, text.format(units=number(evaluation.late_units)), tr("Orders"), go)
    for wish in unmet_wishes(evaluation):
        yield Finding(Severity.UNMET_WISH, wish.text, *_to_runs(window, evaluation, wish.runs))


def _to_stock(window: MainWindow, fault: Fault) -> tuple[str, Callable[[], object]]:
    def go() -> None:
        window.document.select(product=fault.name)
        window.show_page("stock")

    return ", ".join(filter(None, (tr("Stock"), fault.name))), go


def _to_runs(window: MainWindow, evaluation: Evaluation, runs: tuple[int, ...]) -> tuple[str, Callable[[], object]]:
    if not runs:
        return tr("Schedule"), partial(window.show_page, "schedule")
    line = evaluation.plan.runs[runs[0]].line
    return f"{tr('Schedule')}, {line}", partial(window.document.run_requested.emit, runs[0])
