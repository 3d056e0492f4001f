"""What stands in the way of a trial, if anything does."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import IntEnum, auto
from threading import Event

from solver.analysis.lateness.causes import SCARCE
from solver.analysis.lateness.shortage import Shortage
from solver.analysis.lateness.trials import trials
from solver.plan.cover import MINUTE
from solver.plan.evaluation import Evaluation, evaluate
from solver.plan.faults import UNIT_TOLERANCE, Fault, Rule
from solver.plan.plan import Plan
from solver.plan.rows import Run

_WAS = "was"  # The key under which a run in a trial carries its index in the user's plan.
_PARTS = 4
_CENT = 0.005


class Nearness(IntEnum):
    """How near a trial comes to working, nearest first."""

    PAYS = auto()
    PAYS_BUT_PINNED = auto()
    COSTS_MORE = auto()
    SCARCE = auto()  # The line has the time, but something else has run out.
    DISPLACES = auto()  # It fits, but something else is then later.
    NO_TIME = auto()


@dataclass(frozen=True)
class Verdict:
    reach: Nearness
    after: Evaluation
    line: str | None = None
    faults: tuple[Fault, ...] = ()  # The limits that it breaks, the most telling first.
    pins: tuple[int, ...] = ()  # The user's runs whose pins it breaks.
    displaced: str = ""  # The product that would be later.
    partial: bool = False  # It is about a part of the units only.


class Judge:
    def __init__(self, evaluation: Evaluation, stop: Event | None = None) -> None:
        self._before, self._stop = evaluation, stop or Event()
        self._quantities = {timed.index: timed.quantity for runs in evaluation.runs.values() for timed in runs}
        runs = tuple(
            replace(run, quantity=self._quantities.get(n), pin=None, not_before=None, more={_WAS: n})
            for n, run in enumerate(evaluation.plan.runs)
        )
        self.unpinned = replace(evaluation, plan=replace(evaluation.plan, runs=runs))

    def best(self, shortage: Shortage) -> Verdict:
        """Units that fit nowhere in one piece are tried in parts, which can go to several lines and periods."""
        whole = self._best_trial(shortage)
        if whole.reach <= Nearness.COSTS_MORE:
            return whole
        part = replace(shortage, units=shortage.units / _PARTS)
        for _ in range(_PARTS):
            verdict = self._best_trial(part)
            if verdict.reach > Nearness.COSTS_MORE:
                # What stops even a part has run out, but a part is bound to be too little for a batch.
                telling = verdict.reach is Nearness.SCARCE < whole.reach and verdict.faults[0].rule != Rule.BATCH_SIZE
                return replace(verdict, partial=True) if telling else whole
            part = replace(part, evaluation=verdict.after)
        return verdict

    def adopted(self, verdict: Verdict) -> Plan:
        """The trial as the user's plan. Its new runs are pinned, or the next solve might take them out again."""
        plan, own = verdict.after.plan, self._before.plan.runs

        def restored(run: Run) -> Run:
            if _WAS not in run.more:
                return replace(run, pin="order")
            was = own[run.more[_WAS]]
            return replace(run, pin=was.pin, not_before=was.not_before, more=was.more)

        return replace(
            plan,
            runs=tuple(map(restored, plan.runs)),
            transfers=tuple(row for row in plan.transfers if row.quantity),
            extra_sales=tuple(row for row in plan.extra_sales if row.quantity),
            summary=replace(plan.summary, objective=verdict.after.objective),
        )

    def _best_trial(self, shortage: Shortage) -> Verdict:
        best = Verdict(Nearness.NO_TIME, shortage.evaluation)
        for plan, line in () if self._stop.is_set() else trials(shortage):
            if self._stop.is_set():
                break
            if best.reach is Nearness.PAYS and line != best.line:
                break  # The answer stands; the other lines could only better the saving.
            verdict = self._verdict(shortage, evaluate(shortage.plant, plan), line)
            best = min(best, verdict, key=_rank)
        return best

    def _verdict(self, shortage: Shortage, after: Evaluation, line: str | None) -> Verdict:
        before, place, period = shortage.evaluation, shortage.place, shortage.period
        cured = before.stock[place][period].late - after.stock[place][period].late
        if cured < shortage.units - UNIT_TOLERANCE:
            return Verdict(Nearness.NO_TIME, after, line)
        if later := next(_later_products(before, after), None):
            return Verdict(Nearness.NO_TIME if later == place[0] else Nearness.DISPLACES, after, line, displaced=later)
        if faults := list(_new_faults(before, after)):
            # What runs out only after the order is due is the doing of the runs that were pushed there.
            faults.sort(key=lambda fault: ((fault.period or 0) > period, fault.rule is Rule.BATCH_SIZE))
            if (faults[0].period or 0) <= period and all(_has_run_out(shortage, line, fault) for fault in faults):
                return Verdict(Nearness.SCARCE, after, line, tuple(faults))
            return Verdict(Nearness.NO_TIME, after, line)
        pins = tuple(self._broken_pins(after))
        must = shortage.plant.products[shortage.product].late_cost is None
        if must or after.loss < self._before.loss - _CENT:
            return Verdict(Nearness.PAYS_BUT_PINNED if pins else Nearness.PAYS, after, line, pins=pins)
        return Verdict(Nearness.COSTS_MORE, after, line, pins=pins)

    def _broken_pins(self, after: Evaluation) -> Iterator[int]:
        plant, now = after.plant, {run.more.get(_WAS): run for run in reversed(after.plan.runs)}
        for index, was in enumerate(self._before.plan.runs):
            if index not in self._quantities:
                continue
            if (run := now.get(index)) is None:
                broken = was.pin is not None
            else:
                resized = abs((run.quantity or 0.0) - self._quantities[index]) > UNIT_TOLERANCE
                broken = (
                    run.start < min(was.not_before or 0.0, was.start) - MINUTE
                    or (was.pin == "time" and (resized or abs(run.start - was.start) > MINUTE))
                    or (was.pin == "order" and (resized or plant.period_at(run.start) != plant.period_at(was.start)))
                )
            if broken:
                yield index


def _rank(verdict: Verdict) -> tuple[Nearness, int, float, float]:
    """At the same cost, the trial that has the units soonest is the likeliest to meet the order's own hour."""
    done = max((run.end for run in verdict.after.plan.runs if _WAS not in run.more), default=0.0)
    return verdict.reach, len(verdict.faults) + len(verdict.pins), round(verdict.after.loss, 2), done


def _has_run_out(shortage: Shortage, line: str | None, fault: Fault) -> bool:
    """Molds have not, if it is only the pattern that was tried that takes too many."""
    if fault.rule is not Rule.MOLDS:
        return fault.rule in SCARCE
    own = shortage.plant.products[shortage.product].mold
    return (
        line is not None and fault.name == own and shortage.fewest_molds(line) > shortage.spare_molds(line)[own or ""]
    )


def _later_products(before: Evaluation, after: Evaluation) -> Iterator[str]:
    return (
        place[0]
        for place, levels in after.stock.items()
        for period, level in enumerate(levels)
        if level.late > (before.stock[place][period].late if place in before.stock else 0.0) + UNIT_TOLERANCE
    )


def _new_faults(before: Evaluation, after: Evaluation) -> Iterator[Fault]:
    known: dict[tuple[object, ...], float] = {}
    for fault in before.faults:
        key = fault.rule, fault.name, fault.site, fault.period
        known[key] = max(known.get(key, 0.0), fault.amount)
    for fault in after.faults:
        if fault.amount > known.get((fault.rule, fault.name, fault.site, fault.period), -1.0) + UNIT_TOLERANCE:
            yield fault
