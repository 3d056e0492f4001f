"""The reason for each late order, in the plant's own terms."""

from collections import defaultdict
from dataclasses import replace
from threading import Event

from solver.analysis.lateness.causes import SCARCE, Cause, Reason
from solver.analysis.lateness.obstacles import certain_obstacle, minimum_in_the_way, obstacle
from solver.analysis.lateness.on_the_clock import Delay, queued
from solver.analysis.lateness.sending import left_elsewhere, sent_late, with_lead_time
from solver.analysis.lateness.shortage import Shortage
from solver.analysis.lateness.verdicts import Judge, Nearness, Verdict
from solver.plan.cover import MINUTE, OrderCover, Status, cover
from solver.plan.difference import describe
from solver.plan.edits.past import Past
from solver.plan.evaluation import Evaluation
from solver.plan.faults import Rule
from solver.plant.minimums import Minimums
from solver.plant.plant import Plant
from solver.wording import moment, number, tr


class Reasons:
    """For the orders of one plan. Each takes some dozens of evaluations, so ask for those that will be read."""

    def __init__(self, evaluation: Evaluation, past: Past | None = None, stop: Event | None = None) -> None:
        """No reason counts on time in the `past`, and no reason's plan changes it. After `stop`, none is sound."""
        self._past, self._given = past or Past(evaluation.plant), evaluation.plan
        if self._past.binds(evaluation.plan):
            evaluation = replace(evaluation, plan=self._past.held(evaluation.plan))
        self._evaluation, self._plant, self._judge = evaluation, evaluation.plant, Judge(evaluation, stop)
        self._orders, self._minimums = cover(evaluation).orders, Minimums(evaluation.plant)
        self._fellows: defaultdict[tuple[str, str, int], list[OrderCover]] = defaultdict(list)
        for order in self._orders:
            if order.late_units:
                self._fellows[order.order.product, order.order.site, order.period].append(order)

    def of(self, row: int) -> Reason | None:
        """`None` for a demand row that is not behind."""
        order = self._orders[row]
        if not order.behind:
            return None
        if self._plant.on_clock:
            return self._on_clock(order)
        if order.status is Status.AFTER_DUE:
            return self._within_period(order)
        place = order.order.product, order.order.site
        # The orders due before it get their goods first, so it is on time only once they are covered too.
        later = (o for o in self._fellows[*place, order.period] if (o.deadline, o.row) > (order.deadline, order.row))
        units = self._evaluation.stock[place][order.period].late - sum(o.late_units for o in later)
        shortage = Shortage(self._judge.unpinned, place, order.period, units, order.deadline)
        verdict = self._judge.best(shortage)
        is_stuck = order.missing and (verdict.reach >= Nearness.DISPLACES or verdict.faults)
        if is_stuck and (found := minimum_in_the_way(shortage, self._minimums)):
            return found
        if verdict.reach >= Nearness.DISPLACES:
            return _displacing(self._plant, obstacle(shortage), verdict)
        if verdict.faults:
            return _scarce(shortage, verdict)
        return self._pinned(verdict.pins) if verdict.reach is Nearness.PAYS_BUT_PINNED else self._priced(verdict)

    def _on_clock(self, order: OrderCover) -> Reason:
        """Read from the plan, with no trials: each would have to time the crews and tanks anew."""
        if found := self._held_up(order):
            return found
        place, units = (order.order.product, order.order.site), order.late_units or order.missing
        shortage = Shortage(self._evaluation, place, order.period, units, order.deadline)
        if order.missing and (found := minimum_in_the_way(shortage, self._minimums)):
            return found
        blocked = certain_obstacle(shortage)
        if blocked and blocked.cause not in (Cause.LINE_FULL, Cause.NO_ROOM):
            return blocked
        source = None if order.missing else max(order.supplies, key=lambda supply: supply.end).source
        delay = Delay(shortage, order, source.run if source else None)
        if found := delay.outranked():
            return found
        if found := sent_late(shortage, order, source) if source else left_elsewhere(shortage, order):
            return found
        if found := delay.waiting() or delay.giving_way() or blocked:
            return with_lead_time(shortage, found)
        if source and source.run is not None:
            return queued(self._evaluation, source.run)
        text = tr("The plan makes too little of {product} for this order and those due before it.")
        if self._plant.routes or self._evaluation.plan.extra_sales:  # Enough may be made, and go elsewhere.
            text = tr("The plan leaves too little of {product} at {site} for this order and those due before it.")
        return Reason(Cause.NOT_MADE, text.format(product=self._plant.title(place[0]), site=place[1]))

    def _within_period(self, order: OrderCover) -> Reason:
        text = tr("Stock is only counted at the end of {period}, and by then it is there.")
        name = self._plant.periods[order.period].period
        return self._held_up(order) or Reason(Cause.WITHIN_PERIOD, text.format(period=name))

    def _held_up(self, order: OrderCover) -> Reason | None:
        """By something that no search may move."""
        plant, plan = self._plant, self._evaluation.plan
        if order.deadline <= (plan.frozen_until or 0.0):
            text = tr("It was already overdue on {start}, from when the plan can be changed.")
            return Reason(Cause.OVERDUE, text.format(start=moment(plant.moment(plan.frozen_until or 0.0))))
        if order.missing:
            return None
        last = max(order.supplies, key=lambda supply: supply.end)
        if last.source.receipt is not None:
            text = tr("It waits for goods that are on their way, and arrive on {arrival}.")
            return Reason(Cause.RECEIPT, text.format(arrival=moment(plant.moment(last.end))))
        if (index := last.source.run) is not None:
            run = plan.runs[index]
            is_held = run.pin == "time" or (run.not_before and run.not_before > run.start - MINUTE)
            if is_held and plant.calendars[run.line].between(plan.frozen_until or 0.0, run.start) > MINUTE:
                return self._pinned((index,))
        return None

    def _pinned(self, pins: tuple[int, ...]) -> Reason:
        plant, run = self._plant, self._evaluation.plan.runs[pins[0]]
        text = (
            tr("The run of {setup} on {line} from {start} is pinned, and would have to give way.")
            if len(pins) == 1
            else tr("{count} pinned runs would have to give way, starting with {setup} on {line} from {start}.")
        )
        start = moment(plant.moment(run.start))
        return Reason(
            Cause.PIN, text.format(setup=plant.title(run.setup), line=run.line, start=start, count=len(pins)), pins
        )

    def _priced(self, verdict: Verdict) -> Reason:
        before, after = self._evaluation, verdict.after
        extra, changeover = after.loss - before.loss, after.costs["changeover"] - before.costs["changeover"]
        saved = before.costs["late"] - after.costs["late"]
        if verdict.reach is Nearness.PAYS:
            text = tr("Nothing stands in the way of putting it on time ({effect}).")
        elif self._plant.settings.objective == "output":
            text = tr("The plan is for most output, and being on time would add none ({effect}).")
        elif changeover > saved and changeover >= (extra + saved) / 2:
            text = tr(
                "Being late is cheaper than the changeover, by {extra}: making it in time on {line} adds "
                "{changeover} in changeovers, and saves {saved} of lateness."
            )
        else:
            text = tr("Being late is cheaper than the best way found to be on time, by {extra} ({effect}).")
        money = {"extra": extra, "changeover": changeover, "saved": saved}
        text = text.format(
            line=verdict.line, effect=describe(before, after), **{key: number(round(n, 2)) for key, n in money.items()}
        )
        cause = Cause.AVOIDABLE if verdict.reach is Nearness.PAYS else Cause.CHEAPER
        plan = None if verdict.pins else self._past.released(self._judge.adopted(verdict), self._given)
        return Reason(cause, text, extra_cost=extra, plan=plan)


def _displacing(plant: Plant, reason: Reason, verdict: Verdict) -> Reason:
    if reason.cause is not Cause.NO_ROOM or not (verdict.displaced and verdict.line):
        return reason
    text = tr("The way that was found to make it in time, on {line}, would make {product} later.")
    text = text.format(line=verdict.line, product=plant.title(verdict.displaced))
    return replace(reason, text=f"{reason.text} {text}")


def _scarce(shortage: Shortage, verdict: Verdict) -> Reason:
    if verdict.faults[0].rule is Rule.MINIMUM_STOCK:
        text = tr("The way that was found to put it on time would break a hard minimum stock. {fault}")
    elif verdict.line is None:
        text = tr("Stock could be used for it, but that would break a limit. {fault}")
    elif verdict.partial:
        text = tr("{line} has the time to make some of it, but that would break a limit. {fault}")
    else:
        text = tr("{line} has the time to make it, but that would break a limit. {fault}")
    fault = verdict.faults[0]
    if fault.rule is Rule.MOLDS and verdict.line and fault.name:
        owned, spare = shortage.plant.molds[fault.name].count, shortage.spare_molds(verdict.line)[fault.name]
        words = {"needed": shortage.fewest_molds(verdict.line), "owned": owned, "held": owned - spare}
        text = tr(
            "{line} has time for it, but the smallest pattern found there with {product} takes {needed} of the "
            "{owned} molds {mold}, and other lines hold {held}."
        )
        return Reason(
            Cause.MOLDS,
            text.format(line=verdict.line, product=shortage.plant.title(shortage.product), mold=fault.name, **words),
        )
    return Reason(SCARCE[fault.rule], text.format(line=verdict.line, fault=fault.text))
