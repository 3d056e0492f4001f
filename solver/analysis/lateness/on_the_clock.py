"""What used the time in which a late order could have been made. It tells what happens, not that nothing is better."""

from collections import Counter

from solver.analysis.lateness.causes import Cause, Reason
from solver.analysis.lateness.shortage import Shortage
from solver.plan.cover import MINUTE, OrderCover, cover
from solver.plan.evaluation import Evaluation
from solver.plan.waits import WaitCause, waits
from solver.plan.wishes import describe_order
from solver.plant.calendar import merged
from solver.wording import duration, ending, moment, number, phrase, tr

_TELLING = 0.5  # A cause is named if it took this share of the hours that the late units need.
_WAITS = {
    WaitCause.TANK: (
        Cause.TANK_WAIT,
        phrase("{line} stands still for {hours} before {end}, waiting for syrup from {names}."),
    ),
    WaitCause.CREW: (
        Cause.CREW_WAIT,
        phrase("{line} stands still for {hours} before {end}, while the setup crew is away or busy."),
    ),
    WaitCause.TOOL: (
        Cause.TOOLS,
        phrase("{line} stands still for {hours} before {end}, while another line has {names}."),
    ),
    WaitCause.MOLDS: (
        Cause.MOLDS,
        phrase("{line} stands still for {hours} before {end}, while another line has mold {names}."),
    ),
}


class Delay:
    """`run` completes the order, and is `None` where the plan never does."""

    def __init__(self, shortage: Shortage, order: OrderCover, run: int | None) -> None:
        self._shortage, self._order, self._run = shortage, order, run
        self._evaluation, self._plant = shortage.evaluation, shortage.plant
        self._since = self._evaluation.plan.frozen_until or 0.0
        own = None if run is None else self._evaluation.plan.runs[run]
        setups = (
            {line: shortage.setups(line) for line in shortage.deadlines} if own is None else {own.line: [own.setup]}
        )
        self._needed = {
            line: shortage.units / max(self._plant.output(line, setup)[shortage.product] for setup in known)
            for line, known in setups.items()
            if known
        }

    def outranked(self) -> Reason | None:
        """The goods that are there in time go to an order with the same deadline and a higher priority."""
        order, row = self._order, self._order.order
        rivals = [
            other
            for other in cover(self._evaluation).orders
            if (other.order.product, other.order.site, other.deadline) == (row.product, row.site, order.deadline)
            and other.order.weight > row.weight
        ]
        served = {o.row: sum(s.amount for s in o.supplies) + o.missing - o.late_units for o in rivals}
        if sum(served.values()) < _TELLING * self._shortage.units:
            return None
        rival = max(rivals, key=lambda other: served[other.row]).order
        text = tr(
            "There is too little of {product} by then for all its orders. {order} gets it first, with priority "
            "{theirs} against {own}."
        )
        words = {"order": describe_order(rival, self._plant), "theirs": number(rival.weight), "own": number(row.weight)}
        return Reason(Cause.PRIORITY, text.format(product=self._plant.title(row.product), **words))

    def waiting(self) -> Reason | None:
        hours, names = Counter[tuple[str, WaitCause]](), dict[tuple[str, WaitCause], dict[str, None]]()
        for line in self._needed:
            if self._run is None and self._unused(line) >= self._needed[line]:
                continue  # What is never made although the line has the time is not the waits' doing.
            for wait in reversed([wait for wait in waits(self._evaluation) if wait.line == line]):
                if self._run is not None and wait.start >= (self._order.covered_at or 0.0):
                    continue
                if self._run is not None and wait.cause not in _WAITS:
                    break  # The line idles here anyway, so what held it up earlier delays nothing after.
                if wait.cause in _WAITS and (lost := self._in_time(line, wait.start, wait.end)) > MINUTE:
                    hours[line, wait.cause] += round(60 * lost)
                    names.setdefault((line, wait.cause), {})[wait.name] = None
        for (line, cause), minutes in hours.most_common():
            if minutes / 60 >= _TELLING * self._needed[line]:
                words = {"hours": duration(round(minutes / 60, 1)), "names": ", ".join(sorted(names[line, cause]))}
                text = tr(_WAITS[cause][1]).format(line=line, end=self._end(line), **words)
                return Reason(_WAITS[cause][0], f"{text} {self._takes(line)}")
        return None

    def giving_way(self) -> Reason | None:
        """The line has too little time, and spends it on other products' orders of a higher priority."""
        covers, row = cover(self._evaluation), self._order.order
        for line, needed in self._needed.items():
            if line not in self._shortage.deadlines or self._shortage.free_hours(line) >= needed:
                continue
            hours: dict[int, float] = {}
            for timed in self._evaluation.runs[line]:
                share = self._in_time(line, timed.run.start, timed.run.end) / (sum(timed.made.values()) or 1.0)
                for served, units in covers.runs.get(timed.index, {}).items() if share else ():
                    other = covers.orders[served].order
                    if other.weight > row.weight and other.product != row.product:
                        hours[served] = hours.get(served, 0.0) + share * units
            if hours and sum(hours.values()) >= _TELLING * needed:
                rival = covers.orders[max(hours, key=hours.__getitem__)].order
                text = tr(
                    "Before {end}, {line} spends {hours} on orders of a higher priority. {order} has {theirs}, "
                    "against {own}."
                ).format(
                    end=self._end(line),
                    line=line,
                    hours=duration(round(sum(hours.values()), 1)),
                    order=describe_order(rival, self._shortage.plant),
                    theirs=number(rival.weight),
                    own=number(row.weight),
                )
                return Reason(Cause.PRIORITY, f"{text} {self._takes(line)}")
        return None

    def _unused(self, line: str) -> float:
        """The hours left in the horizon in which the line neither works nor is held up."""
        calendar, since = self._plant.calendars[line], self._since
        spans = [(timed.changeover_start, timed.run.end) for timed in self._evaluation.runs[line]]
        spans += [(w.start, w.end) for w in waits(self._evaluation) if w.line == line and w.cause in _WAITS]
        taken = merged([(0.0, since), *spans], self._plant.horizon)
        return calendar.total - sum(calendar.between(start, end) for start, end in taken)

    def _until(self, line: str) -> float:
        return self._shortage.deadlines.get(line, self._order.deadline)

    def _in_time(self, line: str, start: float, end: float) -> float:
        """The working hours of a stretch that lie before the deadline, and are not yet past."""
        return max(self._plant.calendars[line].between(max(start, self._since), min(end, self._until(line))), 0.0)

    def _end(self, line: str) -> str:
        return ending(self._plant.moment(self._until(line)))

    def _takes(self, line: str) -> str:
        text = tr("The {units} late units take {needed}.")
        return text.format(units=number(self._shortage.units), needed=duration(self._needed[line]))


def queued(evaluation: Evaluation, index: int) -> Reason:
    plant, run = evaluation.plant, evaluation.plan.runs[index]
    since = evaluation.plan.frozen_until or 0.0
    ahead = sum(bool(t.hours) and since < t.run.end <= run.start + MINUTE for t in evaluation.runs[run.line])
    text = tr(
        "The run that completes it, of {setup} on {line}, starts on {start}. Runs ahead of it on that line: {count}. "
        "Drag it earlier on the schedule to see what being on time would cost."
    )
    words = {"line": run.line, "setup": plant.title(run.setup), "start": moment(plant.moment(run.start))}
    return Reason(Cause.QUEUED, text.format(count=number(ahead), **words))
