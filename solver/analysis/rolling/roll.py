"""Puts the new plant and the rest of the plan together."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from solver.analysis.batches import remeasured
from solver.analysis.rolling.goods import goods_left, is_past, planned_by, with_goods
from solver.analysis.rolling.handover import Handover
from solver.analysis.rolling.periods import appended, without_periods
from solver.analysis.rolling.tanks import TankHandover
from solver.analysis.rows import tidy, with_row
from solver.plan.evaluation import Evaluation, evaluate
from solver.plan.faults import HOUR_TOLERANCE, Rule
from solver.plan.plan import Plan
from solver.plan.rebatching import rebatched
from solver.plan.rows import Summary
from solver.plant.draft import Draft, edited
from solver.plant.plant import Place, Plant
from solver.plant.problems import InputError, did_you_mean
from solver.wording import moment, number, tr

_SYRUP_RULES = (Rule.BATCH_SIZE, Rule.BATCH_COUNT, Rule.SYRUP_BALANCE)


@dataclass(frozen=True)
class Rolled:
    evaluation: Evaluation  # The rest of the plan, in the new plant.
    notes: tuple[str, ...]  # For the user: what was carried over.


def period_named(plant: Plant, name: str, append: int = 0) -> int:
    """A plant can be rolled as far as the first period that is appended to it."""
    names = [row["period"] for row in appended(plant.draft, min(append, 1)).rows("periods")]
    if name not in names:
        text = tr("The plant has no period “{name}”. Its periods go from {first} to {last}.")
        raise InputError(text.format(name=name, first=names[0], last=names[-1]) + did_you_mean(name, names))
    return names.index(name)


def roll(
    evaluation: Evaluation,
    period: int,
    *,
    append: int = 0,
    made: Mapping[int, float] | None = None,
    counted: Mapping[Place, float] | None = None,
) -> Rolled:
    """To the start of that period, with `append` new periods at the end. Raises `InputError`.

    `made` is the quantity that runs had really made by then, by index into the plan's runs. `counted` is the stock
    really there; it wins over what the runs would leave, and late orders are still owed.
    """
    plant = evaluation.plant
    if period >= len(plant.periods) + min(append, 1):
        raise InputError(tr("No period would be left. Add new periods, or roll to an earlier one."))
    check_started(evaluation, period, made or {})
    goods = goods_left(evaluation, period, made or {})
    goods = replace(goods, stock={**goods.stock, **(counted or {})})
    draft = with_goods(plant, period, goods)
    draft = appended(draft, append)
    notes = _goods_notes(plant, draft, period, len(goods.in_transit))
    attempts = []
    # Taking a whole run out may leave those that shared its batch too little syrup to mix. On the clock it would also
    # take out the batches that are yet to be mixed for it, so there it is the last resort.
    for one_lot in (True, False) if plant.on_clock and plant.syrups else (False, True):
        lines = [Handover(evaluation, line, period, one_lot) for line in plant.lines]
        taken_until = {line.line: line.taken_until for line in lines}
        tanks = TankHandover(plant, evaluation.plan, period, taken_until) if plant.on_clock and period else None
        new = Plant(_new_draft(plant, tanks.applied(draft) if tanks else draft, period, lines))
        rest = evaluate(new, _rest_of_plan(evaluation, new, period, lines, tanks))
        said = (*notes, *(tanks.notes() if tanks else ()), *(note for line in lines for note in line.notes))
        attempts.append(Rolled(_summed_up(rest), said))
        if not any(fault.rule in _SYRUP_RULES for fault in rest.faults):
            return attempts[-1]
    return attempts[0]


def check_started(evaluation: Evaluation, period: int, made: Mapping[int, float]) -> None:
    plant, begun = evaluation.plant, planned_by(evaluation, period)
    for run in (evaluation.plan.runs[index] for index in made if index not in begun):
        text = tr("The run of {setup} on {line} from {start} has not started by then, so it has made nothing.")
        start = moment(plant.moment(run.start))
        raise InputError(text.format(setup=plant.describe(run.setup), line=run.line, start=start))


def _goods_notes(plant: Plant, draft: Draft, period: int, in_transit: int) -> list[str]:
    first, last = draft.rows("periods")[period], draft.rows("periods")[-1]
    text = tr("The horizon goes from {first} to {last}, and opens on {start} with {units} units in stock.")
    units = number(sum(row.get("opening", 0) for row in draft.rows("stock")))
    notes = [text.format(first=first["period"], last=last["period"], start=moment(first["start"]), units=units)]
    if late := [row["quantity"] for row in draft.rows("demand") if is_past(plant, row, period)]:
        text = tr("Late orders carried over: {count}, for {units} units.")
        notes.append(text.format(count=number(len(late)), units=number(sum(late))))
    if in_transit:
        notes.append(tr("Transfers on their way, now receipts: {count}.").format(count=number(in_transit)))
    return notes


def _new_draft(plant: Plant, draft: Draft, period: int, lines: Sequence[Handover]) -> Draft:
    if period == 0:
        return draft
    draft = without_periods(draft, {row.period for row in plant.periods[:period]})
    start = plant.periods[period - 1].end
    for table in ("overtime", "downtime"):
        draft = draft.with_rows(table, [row for row in draft.rows(table) if row["end"] > start])
    draft = draft.with_rows("downtime", [*draft.rows("downtime"), *(row for line in lines for row in line.downtime)])
    draft = draft.with_rows("receipts", [*draft.rows("receipts"), *(row for line in lines for row in line.receipts)])
    return _less_hours(plant, _with_setups(plant, draft, lines), lines)


def _with_setups(plant: Plant, draft: Draft, lines: Sequence[Handover]) -> Draft:
    setups = {line.line: line.setup for line in lines}
    rows = [
        row if row["line"] in plant.machines else edited(row, {"starts_with": setups[row["line"]]})
        for row in draft.rows("lines")
    ]
    mounted = [
        {"line": line, **loading._asdict()}
        for line, setup in setups.items()
        if isinstance(setup, tuple)
        for loading in setup
    ]
    return draft.with_rows("lines", rows).with_rows("mounted", mounted)


def _less_hours(plant: Plant, draft: Draft, lines: Sequence[Handover]) -> Draft:
    """Downtime counts toward no limit, so the limits give up what the work under way still takes."""
    for period, name in enumerate(row.period for row in plant.periods):
        for line in lines:
            if period in line.line_hours and (most := plant.hours_limit(line.line, period)) is not None:
                hours = tidy(max(most - line.line_hours[period], 0.0))
                draft = with_row(draft, "line_limits", (line.line, name), hours=hours)
        for site in plant.sites:
            taken = sum(line.crew_hours.get(period, 0.0) for line in lines if plant.lines[line.line].site == site)
            if taken and (most := plant.crew_limit(site, period)) is not None:
                draft = with_row(draft, "limits", (site, name), crew_hours=tidy(max(most - taken, 0.0)))
    return draft


def _rest_of_plan(
    evaluation: Evaluation, new: Plant, period: int, lines: Sequence[Handover], tanks: TankHandover | None
) -> Plan:
    plan, edge = evaluation.plan, evaluation.plant.edges[period]
    timed = {timed.index for runs in evaluation.runs.values() for timed in runs}
    # A run that its line cannot make is still the user's, and still shows as a fault.
    runs = {index: run for index, run in enumerate(plan.runs) if index not in timed and run.start >= edge}
    runs |= {index: run for line in lines for index, run in line.runs.items()}
    gone = {row.period for row in evaluation.plant.periods[:period]}

    def ahead(clock: float | None) -> float | None:
        return clock if clock is not None and clock > edge + HOUR_TOLERANCE else None

    opening = tanks.opening_batches(new.periods[0].period) if tanks else []
    rest = replace(
        plan,
        runs=tuple(
            replace(run, start=max(run.start, edge), end=max(run.end, edge), not_before=ahead(run.not_before))
            for _, run in sorted(runs.items())
        ),
        batches=(*opening, *(row for row in plan.batches if row.period not in gone)),
        transfers=tuple(row for row in plan.transfers if row.period not in gone),
        extra_sales=tuple(row for row in plan.extra_sales if row.period not in gone),
        origin=evaluation.plant.origin,
        frozen_until=ahead(plan.frozen_until),
    )
    rest = rest.counted_from(new.origin)
    return remeasured(new, rest) if new.on_clock else rebatched(new, rest)


def _summed_up(rest: Evaluation) -> Evaluation:
    return replace(rest, plan=replace(rest.plan, summary=Summary(rest.objective)))
