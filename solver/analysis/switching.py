"""What would break if a plant that is planned by periods were held to the clock."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from solver.plan.cover import cover
from solver.plan.evaluation import Evaluation, evaluate
from solver.plan.faults import Rule
from solver.plan.plan import Plan
from solver.plan.wishes import describe_due, describe_order
from solver.plant.advice import advice
from solver.plant.plant import Plant
from solver.search.resizing import Resizer
from solver.wording import number, tr

# A plan by periods gives its batches no times, so these would be broken by every one of them.
_OF_TANKS = (
    Rule.BATCH_SIZE,
    Rule.BATCH_COUNT,
    Rule.BATCH_TIME,
    Rule.SYRUP_BALANCE,
    Rule.NOT_READY,
    Rule.KEPT_TOO_LONG,
    Rule.TANK_TAKEN,
    Rule.FEED,
)


class Consequence(NamedTuple):
    headline: str
    details: list[str]


def held_to_the_clock(plant: Plant) -> Plant:
    return Plant(plant.draft.with_settings(timing="clock"))


def with_timed_batches(plant: Plant, plan: Plan) -> Plan:
    """The same runs, with batches that feed them. A search on the clock could not add any to a frozen past."""
    if not (plant.on_clock and any(not batch.feeds for batch in plan.batches)):
        return plan
    held = tuple(replace(run, pin="time") for run in plan.runs)
    timed = Resizer(plant).resize(replace(plan, runs=held, batches=(), frozen_until=None)).plan
    return replace(plan, batches=timed.batches)


def consequences(plant: Plant, timed: Plant, plan: Plan | None) -> list[Consequence]:
    """`timed` is the same plant on the clock, where the plan's runs are judged as they stand."""
    found = list(_for_the_plan(evaluate(plant, plan), evaluate(timed, replace(plan, batches=())))) if plan else []
    known = {problem.text for problem in advice(plant)}
    warnings = [problem.text for problem in advice(timed) if problem.text not in known]
    found += [Consequence(tr("New warnings"), warnings), Consequence(tr("Still to fill in"), list(_blanks(timed)))]
    return [each for each in found if each.details]


def _for_the_plan(before: Evaluation, after: Evaluation) -> Iterator[Consequence]:
    pairs = zip(cover(before).orders, cover(after).orders, strict=True)
    late = [now for was, now in pairs if now.behind and now.late_units > was.late_units + 0.5]
    text = tr("{order}, due on {due}: {units} units late")
    yield Consequence(
        tr("Orders that this plan would make late: {count}").format(count=number(len(late))),
        [
            text.format(
                order=describe_order(each.order, after.plant),
                due=describe_due(each.order),
                units=number(each.late_units),
            )
            for each in sorted(late, key=lambda each: each.deadline)
        ],
    )
    known = {fault.text for fault in before.faults}
    faults = [fault.text for fault in after.faults if fault.rule not in _OF_TANKS and fault.text not in known]
    yield Consequence(tr("Rules that this plan would break: {count}").format(count=number(len(faults))), faults)
    if batches := before.plan.batches:
        yield Consequence(
            tr("Batches with no time to be mixed: {count}").format(count=number(len(batches))),
            [tr("They are worked out afresh, and a line may have to wait for its tank.")],
        )


def _blanks(timed: Plant) -> Iterator[str]:
    for site in dict.fromkeys(line.site for line in timed.lines.values()):
        if timed.sites[site].crews is None and sum(line.site == site for line in timed.lines.values()) > 1:
            yield tr("{site} has no number of crews, so all its lines may change over at once.").format(site=site)
    if names := [name for name, syrup in timed.syrups.items() if not syrup.mix_hours]:
        yield tr("With no mixing time, these are ready at once: {names}.").format(names=", ".join(names))
    if names := [name for name, tank in timed.tanks.items() if not tank.clean_hours and len(timed.syrups) > 1]:
        yield tr("With no cleaning time, these change syrup at once: {names}.").format(names=", ".join(names))
