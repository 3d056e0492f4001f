"""Puts the new plant and the rest of the plan together."""

from collections.abc import Container, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import datetime

from solver.analysis.batches import remeasured
from solver.analysis.progress.pieces import Outturn, run_span
from solver.analysis.progress.records import ProgressRow, recorded_until
from solver.analysis.rolling.cut import HorizonCut
from solver.analysis.rolling.goods import Goods, goods_left, is_past, planned_by, with_goods
from solver.analysis.rolling.handover import Handover
from solver.analysis.rolling.limits import limits_left
from solver.analysis.rolling.periods import appended, begun_at, without_periods
from solver.analysis.rolling.set_aside import set_aside_notes, to_set_aside, with_set_aside
from solver.analysis.rolling.tanks import TankHandover
from solver.plan.edits.edit import Edit, assembled, by_line
from solver.plan.edits.room import make_room
from solver.plan.evaluation import Evaluation, evaluate
from solver.plan.faults import HOUR_TOLERANCE, Rule
from solver.plan.plan import Plan
from solver.plan.rebatching import rebatched
from solver.plan.rows import Summary
from solver.plant.cells import CellError, read_cell
from solver.plant.columns import Kind
from solver.plant.draft import Draft, edited
from solver.plant.plant import Place, Plant
from solver.plant.problems import InputError, did_you_mean
from solver.wording import moment, number, tr

_SYRUP_RULES = (Rule.BATCH_SIZE, Rule.BATCH_COUNT, Rule.SYRUP_BALANCE)


@dataclass(frozen=True)
class Rolled:
    evaluation: Evaluation  # The rest of the plan, in the new plant.
    notes: tuple[str, ...]  # For the user: what was carried over.
    goods: Goods  # As expected, before any count.
    never_run: tuple[str, ...]  # Lines that made none of their last run, and so start with the setup before it.


def period_named(plant: Plant, name: str, append: int = 0) -> int:
    """A plant can be rolled as far as the first period that is appended to it."""
    names = [row["period"] for row in appended(plant.draft, min(append, 1)).rows("periods")]
    if name not in names:
        text = tr("The plant has no period “{name}”. Its periods go from {first} to {last}.")
        raise InputError(text.format(name=name, first=names[0], last=names[-1]) + did_you_mean(name, names))
    return names.index(name)


def moment_named(plant: Plant, text: str, append: int = 0) -> datetime:
    """The start of the period of that name, or else the moment that the text spells. Raises `InputError`."""
    try:
        return HorizonCut.at(plant, period_named(plant, text, append)).when
    except InputError:
        with suppress(CellError):
            if isinstance(when := read_cell(Kind.MOMENT, text), datetime):
                return HorizonCut.at(plant, when).when
        raise


def roll(
    evaluation: Evaluation,
    period: int | datetime,
    *,
    append: int = 0,
    made: Mapping[int, float] | None = None,
    counted: Mapping[Place, float] | None = None,
    progress: Sequence[ProgressRow] = (),
    changed_over: Container[str] = (),
) -> Rolled:
    """To the start of that period, or to a moment, with `append` new periods at the end. Raises `InputError`.

    `progress` is what the lines really made by then. `made` says the same by index into the plan's runs, in their own
    quantities. `counted` is the stock really there; it wins over what the runs would leave, and late orders are still
    owed. The lines in `changed_over` have the setup that the plan gives them, even if they made none of it.
    """
    plant = evaluation.plant
    cut = HorizonCut.at(plant, period if isinstance(period, datetime) else min(period, len(plant.periods)))
    if (period if isinstance(period, int) else cut.period) >= len(plant.periods) + min(append, 1):
        raise InputError(tr("No period would be left. Add new periods, or roll to an earlier one."))
    if (until := recorded_until(progress, plant.origin)) > cut.when:
        text = tr("Progress is recorded until {until}, so the plan cannot start before then.")
        raise InputError(text.format(until=moment(until)))
    outturn = Outturn(evaluation, [*progress, *_as_progress(evaluation, cut, made or {})], cut.clock)
    goods = goods_left(evaluation, cut, outturn)
    found = replace(goods, stock={**goods.stock, **(counted or {})})

    def rolled(aside: Mapping[Place, float]) -> Rolled:
        draft = appended(with_goods(plant, cut, with_set_aside(plant, cut, found, aside)), append)
        notes = [*_goods_notes(plant, draft, cut, len(goods.in_transit)), *set_aside_notes(plant, aside)]
        return _handed_over(evaluation, cut, outturn, changed_over, draft, goods, notes)

    first = rolled({})
    # A count has found all that is there, so nothing more can be set aside.
    aside = {
        at: n for at, n in to_set_aside(evaluation, cut, goods, first.evaluation).items() if at not in (counted or {})
    }
    return rolled(aside) if aside else first


def _handed_over(
    evaluation: Evaluation,
    cut: HorizonCut,
    outturn: Outturn,
    changed_over: Container[str],
    draft: Draft,
    goods: Goods,
    notes: list[str],
) -> Rolled:
    """`draft` has the goods already, and gets the lines and the tanks."""
    plant = evaluation.plant
    for row in outturn.unknown:
        text = tr("What {line} made of {product} is left out, since the plant no longer has that name.")
        notes.append(text.format(line=row.line, product=row.product))
    attempts = []
    # Taking a whole run out may leave those that shared its batch too little syrup to mix. On the clock it would also
    # take out the batches that are yet to be mixed for it, so there it is the last resort.
    for one_lot in (True, False) if plant.on_clock and plant.syrups else (False, True):
        lines = [Handover(evaluation, n, cut, None if n in changed_over else outturn, one_lot) for n in plant.lines]
        taken_until = {line.line: line.taken_until for line in lines}
        tanks = (
            TankHandover(plant, evaluation.plan, cut, outturn, taken_until) if plant.on_clock and cut.clock else None
        )
        new = Plant(_new_draft(evaluation, tanks.applied(draft) if tanks else draft, cut, lines))
        rest = evaluate(new, _rest_of_plan(evaluation, new, cut, lines, tanks))
        said = (*notes, *(tanks.notes() if tanks else ()), *(note for line in lines for note in line.notes))
        attempts.append(Rolled(_summed_up(rest), said, goods, tuple(line.line for line in lines if line.never_run)))
        if not any(fault.rule in _SYRUP_RULES for fault in rest.faults):
            return attempts[-1]
    return attempts[0]


def _as_progress(evaluation: Evaluation, cut: HorizonCut, made: Mapping[int, float]) -> Iterator[ProgressRow]:
    plant, begun = evaluation.plant, planned_by(evaluation, cut.clock)
    for index, quantity in made.items():
        run = evaluation.plan.runs[index]
        if index not in begun:
            text = tr("The run of {setup} on {line} from {start} has not started by then, so it has made nothing.")
            start = moment(plant.moment(run.start))
            raise InputError(text.format(setup=plant.title(run.setup), line=run.line, start=start))
        since, until = run_span(plant, run, plant.origin, cut.when)
        for product, rate in plant.output(run.line, run.setup).items():
            pieces = rate / plant.pace(run.line, run.setup)
            yield ProgressRow(run.line, product, since, until, begun[index] * pieces, quantity * pieces)


def _goods_notes(plant: Plant, draft: Draft, cut: HorizonCut, in_transit: int) -> list[str]:
    first, last = draft.rows("periods")[cut.period], draft.rows("periods")[-1]
    text = tr("The horizon goes from {first} to {last}, and opens on {start} with {units} units in stock.")
    units = number(sum(row.get("opening", 0) for row in draft.rows("stock")))
    notes = [text.format(first=first["period"], last=last["period"], start=moment(cut.when), units=units)]
    if late := [row["quantity"] for row in draft.rows("demand") if is_past(plant, row, cut) and row["quantity"]]:
        text = tr("Late orders carried over: {count}, for {units} units.")
        notes.append(text.format(count=number(len(late)), units=number(sum(late))))
    if in_transit:
        notes.append(tr("Transfers on their way, now receipts: {count}.").format(count=number(in_transit)))
    return notes


def _new_draft(evaluation: Evaluation, draft: Draft, cut: HorizonCut, lines: Sequence[Handover]) -> Draft:
    plant = evaluation.plant
    if not cut.clock:
        return draft
    draft = without_periods(draft, {row.period for row in plant.periods[: cut.period]})
    if cut.within:
        draft = begun_at(draft, cut.when)
    for table in ("overtime", "downtime"):
        draft = draft.with_rows(table, [row for row in draft.rows(table) if row["end"] > cut.when])
    draft = draft.with_rows("downtime", [*draft.rows("downtime"), *(row for line in lines for row in line.downtime)])
    draft = draft.with_rows("receipts", [*draft.rows("receipts"), *(row for line in lines for row in line.receipts)])
    return limits_left(evaluation, _with_setups(plant, draft, lines), cut, lines)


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


def _rest_of_plan(
    evaluation: Evaluation, new: Plant, cut: HorizonCut, lines: Sequence[Handover], tanks: TankHandover | None
) -> Plan:
    plant, plan, edge = evaluation.plant, evaluation.plan, cut.clock
    timed = {timed.index for runs in evaluation.runs.values() for timed in runs}
    # A run that its line cannot make is still the user's, and still shows as a fault.
    runs = {index: run for index, run in enumerate(plan.runs) if index not in timed and run.start >= edge}
    runs |= {index: run for line in lines for index, run in line.runs.items()}

    def ahead(clock: float | None) -> float | None:
        return clock if clock is not None and clock > edge + HOUR_TOLERANCE else None

    opening = tanks.opening_batches(new.periods[0].period) if tanks else []
    rest = replace(
        plan,
        runs=tuple(
            replace(run, start=max(run.start, edge), end=max(run.end, edge), not_before=ahead(run.not_before))
            for _, run in sorted(runs.items())
        ),
        batches=(*opening, *(row for row in plan.batches if not cut.has_begun(plant, row))),
        transfers=tuple(row for row in plan.transfers if not cut.has_left(plant, row)),
        extra_sales=tuple(row for row in plan.extra_sales if not cut.is_over(plant, row.period)),
        origin=evaluation.plant.origin,
        frozen_until=ahead(plan.frozen_until),
    )
    rest = rest.counted_from(new.origin)
    for line in (line.line for line in lines if line.never_run):  # It has a changeover to make first.
        own = make_room(new, Edit(Plan(tuple(by_line(rest).get(line, ())))), shorten=True).plan
        rest = assembled(rest, {**by_line(rest), line: own.runs}).plan
    return remeasured(new, rest) if new.on_clock else rebatched(new, rest)


def _summed_up(rest: Evaluation) -> Evaluation:
    return replace(rest, plan=replace(rest.plan, summary=Summary(rest.objective)))
