"""Everything that is wrong or awkward in the document: by kind, the most harmful first, each with the way to it."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from enum import Enum
from functools import partial
from typing import TypeVar

from app.shell.window import MainWindow
from solver import Evaluation
from solver.plan.cover import cover
from solver.plan.faults import Fault, Rule
from solver.plan.wishes import UnmetWish, Wish, describe_due, describe_order, unmet_wishes
from solver.plant.problems import Problem
from solver.plant.tables import SETTINGS, TABLES
from solver.wording import number, phrase, tr

T = TypeVar("T")


class Severity(Enum):
    """A name, an icon and a color, the gravest first."""

    ERROR = phrase("Error"), "close-octagon-outline", "error"
    BROKEN_RULE = phrase("Broken rule"), "alert-circle-outline", "error"
    LATE = phrase("Late"), "clock-alert-outline", "warning"
    WARNING = phrase("Warning"), "alert-outline", "warning"
    AWKWARD = phrase("Awkward"), "information-outline", "accent"


@dataclass(frozen=True, slots=True)
class Finding:
    text: str
    place: str
    go: Callable[[], object]


@dataclass(frozen=True, slots=True)
class FindingGroup:
    """The problems of one kind, the worst first. There may be thousands, so each is put into words only on demand."""

    kind: str  # The same from one plan to the next.
    severity: Severity
    title: str
    count: int
    member: Callable[[int], Finding]


# The most harmful first: what the floor cannot carry out, then what a customer goes without, then limits overstepped.
_RULES = {
    Rule.UNKNOWN_NAME: phrase("The plan names things that the plant does not have"),
    Rule.NEGATIVE_QUANTITY: phrase("Negative quantities"),
    Rule.CANNOT_MAKE: phrase("Runs on a line that cannot make them"),
    Rule.PATTERN: phrase("Patterns that do not fit their machine"),
    Rule.OVERLAP: phrase("Runs that overlap, or leave no time to change over"),
    Rule.HORIZON: phrase("Runs outside the horizon"),
    Rule.TOOLS: phrase("More tools in use than there are"),
    Rule.MOLDS: phrase("More molds in use than there are"),
    Rule.CREWS: phrase("More changeovers at once than there are crews"),
    Rule.FEED: phrase("Lines that are not properly fed with syrup"),
    Rule.SYRUP_BALANCE: phrase("Syrup mixed does not match syrup used"),
    Rule.TANK_TAKEN: phrase("Batches in a tank that is not free"),
    Rule.NOT_READY: phrase("Syrup drawn before it is ready"),
    Rule.KEPT_TOO_LONG: phrase("Syrup kept too long"),
    Rule.BATCH_TIME: phrase("Batches mixed at a time that is not allowed"),
    Rule.BATCH_SIZE: phrase("Batches too large or too small"),
    Rule.CLEANING: phrase("Runs that go on past a cleaning"),
    Rule.ROUTE: phrase("Transfers that cannot arrive"),
    Rule.TRANSFER_HOUR: phrase("Transfers that leave outside their period"),
    Rule.NOT_IN_STOCK: phrase("Goods sent or sold that are not there"),
    Rule.NEVER_LATE: phrase("Shortages of products that may never be late"),
    Rule.LINE_HOURS: phrase("Lines over their hours"),
    Rule.CREW_HOURS: phrase("Crews over their hours"),
    Rule.MAX_CHANGEOVERS: phrase("Too many changeovers"),
    Rule.BATCH_COUNT: phrase("Too many batches"),
    Rule.STORAGE: phrase("More stock than there is room for"),
    Rule.MINIMUM_STOCK: phrase("Stock below its minimum"),
    Rule.MAXIMUM_STOCK: phrase("Stock above its maximum"),
    Rule.MIN_LOT: phrase("Runs below their minimum lot"),
    Rule.LOT_MULTIPLE: phrase("Runs that are not whole lots"),
    Rule.EXTRA_SALES: phrase("More sold than customers would take"),
}
_WISHES = {
    Wish.DUE: phrase("Orders ready within their period, but after they are due"),
    Wish.CREWS: phrase("More changeovers at once than there are crews"),
    Wish.TANK: phrase("Tanks needed for several batches at once"),
    Wish.LANES: phrase("Lanes that mix products"),
}
_OF_STOCK = {Rule.NOT_IN_STOCK, Rule.NEVER_LATE, Rule.MINIMUM_STOCK, Rule.MAXIMUM_STOCK, Rule.EXTRA_SALES, Rule.STORAGE}


def findings(window: MainWindow) -> list[FindingGroup]:
    groups = list(_in_cells(window))
    if evaluation := window.document.evaluation:
        groups += [*_broken_rules(window, evaluation), *_late(window, evaluation), *_awkward(window, evaluation)]
    return sorted(groups, key=lambda group: list(Severity).index(group.severity))


def _group(kind: str, severity: Severity, title: str, items: Sequence[T], word: Callable[[T], Finding]) -> FindingGroup:
    return FindingGroup(f"{severity.name} {kind}", severity, title, len(items), lambda place: word(items[place]))


def _in_cells(window: MainWindow) -> Iterator[FindingGroup]:
    """Those of one column are of a kind."""
    kinds = defaultdict(list)
    for problem in window.document.problems:
        kinds[problem.warning, problem.table, problem.column].append(problem)
    for (warning, table, column), problems in sorted(kinds.items(), key=lambda kind: -len(kind[1])):
        severity = Severity.WARNING if warning else Severity.ERROR
        text = tr("Doubtful entries in {place}") if warning else tr("Entries to mend in {place}")
        title = text.format(place=_cell_name(table, None, column))
        yield _group(f"{table} {column}", severity, title, problems, partial(_in_cell, window))


def _in_cell(window: MainWindow, problem: Problem) -> Finding:
    table, row = TABLES.get(problem.table or "", SETTINGS), -1 if problem.row is None else problem.row
    go = partial(window.document.cell_requested.emit, table.name, row, problem.column or "")
    return Finding(problem.text, _cell_name(problem.table, problem.row, problem.column), go)


def _cell_name(table_name: str | None, row: int | None, column_name: str | None) -> str:
    table = TABLES.get(table_name or "", SETTINGS)
    place = [tr(table.label)]
    if row is not None:
        place.append(tr("row {number}").format(number=number(row + 1)))
    if column := table.columns.get(column_name or ""):
        place.append(tr(column.label))
    return ", ".join(place)


def _broken_rules(window: MainWindow, evaluation: Evaluation) -> Iterator[FindingGroup]:
    def word(fault: Fault) -> Finding:
        if fault.rule in _OF_STOCK:
            return Finding(fault.text, tr("Stock"), partial(_show_stock, window, fault.name))
        return Finding(fault.text, *_to_runs(window, evaluation, fault.runs))

    by_rule = defaultdict(list)
    for fault in sorted(evaluation.faults, key=lambda fault: -fault.amount):
        by_rule[fault.rule].append(fault)
    for rule in sorted(by_rule, key=list(_RULES).index):
        yield _group(rule, Severity.BROKEN_RULE, tr(_RULES[rule]), by_rule[rule], word)


def _late(window: MainWindow, evaluation: Evaluation) -> Iterator[FindingGroup]:
    def word(row: int) -> Finding:
        order, text = plant.orders[row], tr("{order}, due {due}: {late} late")
        text = text.format(order=describe_order(order, plant), due=describe_due(order), late=number(late[row]))
        return Finding(text, tr("Orders"), partial(window.document.order_requested.emit, row))

    def harm(row: int) -> tuple[float, float]:
        order = plant.orders[row]
        cost, weight = plant.products[order.product].late_cost, order.weight if plant.on_clock else 1.0
        return float("inf") if cost is None else cost * weight * late[row], late[row]

    if not evaluation.late_units:
        return
    plant = evaluation.plant
    if evaluation.deadlines:
        late, text = evaluation.deadlines.late_orders, tr("{units} units are not delivered by their deadline.")
    else:
        late = {order.row: order.late_units for order in cover(evaluation).orders if order.late_units}
        text = tr("{units} units are not delivered in the period in which they are due.")
    if late:
        title = text.format(units=number(evaluation.late_units))
        yield _group("", Severity.LATE, title, sorted(late, key=harm, reverse=True), word)


def _awkward(window: MainWindow, evaluation: Evaluation) -> Iterator[FindingGroup]:
    def word(wish: UnmetWish) -> Finding:
        return Finding(wish.text, *_to_runs(window, evaluation, wish.runs))

    by_wish = defaultdict(list)
    for wish in sorted(unmet_wishes(evaluation), key=lambda wish: wish.start - wish.end):
        by_wish[wish.wish].append(wish)
    for kind in sorted(by_wish, key=list(_WISHES).index):
        yield _group(kind, Severity.AWKWARD, tr(_WISHES[kind]), by_wish[kind], word)


def _show_stock(window: MainWindow, product: str | None) -> None:
    window.document.select(product=product)
    window.show_page("stock")


def _to_runs(window: MainWindow, evaluation: Evaluation, runs: tuple[int, ...]) -> tuple[str, Callable[[], object]]:
    if not runs:
        return tr("Schedule"), partial(window.show_page, "schedule")
    line = evaluation.plan.runs[runs[0]].line
    return f"{tr('Schedule')}, {line}", partial(window.document.run_requested.emit, runs[0])
