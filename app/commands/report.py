"""A plan and its worth as lines of text."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from app.commands.terminal import table
from solver.analysis.delays import late_by_place
from solver.analysis.transfer_times import when_moved
from solver.plan.deadlines import journey
from solver.plan.evaluation import COST_LABELS, OBJECTIVE_LABELS, Evaluation
from solver.plan.headline import count_changeovers, count_orders
from solver.plan.mixing import is_timed, taken
from solver.plan.plan import Plan
from solver.plan.timeline import TimedRun
from solver.plan.wishes import unmet_wishes
from solver.plant.advice import advice
from solver.plant.plant import Plant
from solver.search.solution import Solution, is_worth_a_headline, promised
from solver.wording import duration, moment, number, percent, tr

_MOST_WARNINGS, _MOST_FAULTS, _MOST_LATE = 10, 30, 5  # More would push the costs off the screen.


def solution_report(solution: Solution) -> list[str]:
    evaluation = solution.evaluation
    verdict = [_bound(solution)]
    if evaluation.faults:
        text = tr("No plan was found that keeps every rule. This is the best one found, and it falls short:")
        verdict = section(text, [fault.text for fault in evaluation.faults], _MOST_FAULTS)
    title = [name] if (name := evaluation.plant.settings.name) else []
    wishes = section(tr("Warnings"), [wish.text for wish in unmet_wishes(evaluation)], _MOST_WARNINGS)
    notes = section(tr("Notes"), solution.notes)
    return paragraphs(title, *schedule(evaluation), worth(evaluation), wishes, notes, verdict)


def paragraphs(*blocks: list[str]) -> list[str]:
    return [line for block in blocks if block for line in ("", *block)][1:]


def section(title: str, items: Sequence[str], most: int | None = None) -> list[str]:
    """Nothing at all where there are no items."""
    lines = list(items[:most])
    if len(lines) < len(items):
        lines.append(tr("“lotwright check” lists all {count}.").format(count=number(len(items))))
    return [title, *(f"  {line}" for line in lines)] if lines else []


def headline(evaluation: Evaluation) -> str:
    """As in "Cost $ 98,367"."""
    return " ".join(_objective(evaluation))


def _objective(evaluation: Evaluation) -> tuple[str, str]:
    return tr(OBJECTIVE_LABELS[evaluation.plant.settings.objective]), _value(evaluation.plant, evaluation.objective)


def _value(plant: Plant, value: float) -> str:
    return _units(plant, None, value) if plant.settings.objective == "output" else _money(plant, value)


def _money(plant: Plant, amount: float) -> str:
    return f"{plant.settings.currency} {number(amount)}".strip()


def _units(plant: Plant, product: str | None, amount: float) -> str:
    unit = plant.products[product].unit if product in plant.products else None
    return f"{number(amount)} {unit}" if unit else tr("{number} units").format(number=number(amount))


def schedule(evaluation: Evaluation) -> list[list[str]]:
    """A block for each line, and for the batches and transfers."""
    plant, plan = evaluation.plant, evaluation.plan
    header = (tr("Start"), tr("End"), tr("Changeover"), tr("Product"), tr("Quantity"), "")
    blocks = []
    for line, runs in evaluation.runs.items():
        rows = [row for timed in runs for row in _run_rows(plant, timed)]
        blocks.append([line, *(table([header, *rows], right=(2, 4)) if rows else ["  " + tr("No runs.")])])
    for title, (columns, *cells) in (
        (tr("Syrup batches"), _batches(plant, plan)),
        (tr("Transfers"), _sent(plant, plan)),
    ):
        if cells:
            in_order = sorted(cells, key=lambda row: plant.period_index.get(row[0], -1))
            blocks.append([title, *table([columns, *in_order], right=(len(columns) - 1,))])
    return blocks


def _batches(plant: Plant, plan: Plan) -> Iterator[tuple[str, ...]]:
    """The headings, and then the rows."""
    if plant.on_clock:
        yield tr("Period"), tr("Mixing starts"), tr("Last drawn"), tr("Syrup"), tr("Tank"), tr("Lines"), tr("Litres")
        for batch in sorted(filter(is_timed, plan.batches), key=taken):
            start, end = (moment(plant.moment(clock)) for clock in taken(batch))
            lines = ", ".join(dict.fromkeys(feed.line for feed in batch.feeds))
            times = tr("In the tank") if batch.opening else start, end
            yield batch.period, *times, batch.syrup, batch.tank, lines, number(batch.litres)
        return
    yield tr("Period"), tr("Syrup"), tr("Tank"), tr("Litres")
    litres = defaultdict(list)
    for batch in plan.batches:
        litres[batch.period, batch.syrup, batch.tank].append(batch.litres)
    yield from ((*key, " + ".join(map(number, sizes))) for key, sizes in litres.items())


def _sent(plant: Plant, plan: Plan) -> Iterator[tuple[str, ...]]:
    yield tr("Period"), *[tr("Leaves")] * plant.on_clock, tr("From"), tr("To"), tr("Product"), tr("Quantity")
    for row in plan.transfers:
        trip = journey(plant, row) if plant.on_clock and row.period in plant.period_index else None
        leaves = [when_moved(plant, *trip[0]) if trip else ""] * plant.on_clock
        yield (
            row.period,
            *leaves,
            row.source,
            row.target,
            plant.title(row.product),
            _units(plant, row.product, row.quantity),
        )


def _run_rows(plant: Plant, timed: TimedRun) -> list[tuple[str, ...]]:
    """A molding run takes a row for each of its products."""
    run = timed.run
    changeover = duration(timed.changeover.hours) if timed.changeover else ""
    times = moment(plant.moment(run.start)), moment(plant.moment(run.end)), changeover
    rows: list[tuple[str, ...]] = []
    for product, units in timed.made.items():
        name = plant.title(product)
        if not isinstance(run.setup, str):
            molds = timed.rates[product] / plant.pace(run.line, run.setup)
            name = tr("{product} ({count} molds)").format(product=name, count=number(molds, 0))
        cells = name, _units(plant, product, units)
        rows.append(("", "", "", *cells, "") if rows else (*times, *cells, run.note))
    return rows


def worth(evaluation: Evaluation) -> list[str]:
    plant, changeovers = evaluation.plant, count_changeovers(evaluation)
    parts = [(tr(COST_LABELS[kind]), cost) for kind, cost in evaluation.costs.items() if round(cost, 2)]
    if plant.settings.objective == "profit":
        parts = [(tr("Margin"), evaluation.revenue), *((label, -cost) for label, cost in parts)]
    rows = [
        _objective(evaluation),
        *([(tr("Cost"), _money(plant, evaluation.cost))] if parts and plant.settings.objective == "output" else []),
        *((f"  {label}", _money(plant, amount)) for label, amount in parts),
        (tr("Orders on time"), count_orders(evaluation).text),
        *_late(evaluation),
        (tr("Changeovers"), number(changeovers.timed)),
        *([(tr("Changeovers of no time"), number(changeovers.instant))] if changeovers.instant else []),
        (tr("Changeover time"), duration(evaluation.changeover_hours)),
    ]
    return table(rows, right=(1,), indent=0)


def _late(evaluation: Evaluation) -> Iterator[tuple[str, str]]:
    """In all, and for the products with the most. It may cost nothing, as where the plan is for most output."""
    if not evaluation.late_units:
        return
    plant, late = evaluation.plant, defaultdict[str, float](float)
    for (product, _), units in late_by_place(evaluation).items():
        late[product] += units
    yield tr("Late"), _units(plant, None, evaluation.late_units)
    worst = sorted(late, key=lambda product: -late[product])
    yield from ((f"  {plant.title(product)}", _units(plant, product, late[product])) for product in worst[:_MOST_LATE])
    if rest := worst[_MOST_LATE:]:
        text = tr("Other products: {count}").format(count=number(len(rest)))
        yield f"  {text}", _units(plant, None, sum(late[product] for product in rest))


def warnings(evaluation: Evaluation) -> list[str]:
    """What is doubtful in the plant, and the wishes that the plan does not meet."""
    return [*map(str, advice(evaluation.plant)), *(wish.text for wish in unmet_wishes(evaluation))]


def _bound(solution: Solution) -> str:
    if solution.proven:
        return tr("The plan keeps every rule, and no plan is better.")
    if not is_worth_a_headline(gap := solution.gap) or solution.bound is None:
        return tr("The plan keeps every rule. How far it is from the best possible is not known.")
    text = tr("The plan keeps every rule, and is within {gap} of the best possible: no plan can beat {bound}.")
    return text.format(gap=percent(promised(gap)), bound=_value(solution.evaluation.plant, solution.bound))
