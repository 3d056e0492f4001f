"""Walks each line's runs on the clock: their changeovers, their output, and the rules of a single line."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from solver.plan.faults import HOUR_TOLERANCE, PERIOD_HOURS_TOLERANCE, UNIT_TOLERANCE, Fault, Rule
from solver.plan.plan import Plan
from solver.plan.rows import Run
from solver.plan.similar_names import SimilarNames
from solver.plant.calendar import Span
from solver.plant.patterns import Changeover, Setup, products_of
from solver.plant.plant import Place, Plant
from solver.wording import duration, moment, number, phrase, tr


@dataclass(frozen=True, slots=True)
class TimedRun:
    """A run that its line can make, with what follows from its place in the sequence."""

    index: int  # In the plan's runs.
    run: Run
    before: Setup | None
    changeover: Changeover | None
    changeover_start: float  # The run's own start, where no changeover takes any time.
    ramp_start: float  # The crew's part is over by then. With crew shifts, the line may have waited in between.
    hours: float  # Working time between its start and its end.
    quantity: float  # Units, or rotations.
    rates: Mapping[str, float]  # Units an hour.

    @property
    def made(self) -> dict[str, float]:
        return {product: rate * self.hours for product, rate in self.rates.items()}


@dataclass(slots=True)
class LineLoad:
    """One line in one period."""

    run_hours: float = 0.0
    changeover_hours: float = 0.0
    changeovers: int = 0

    @property
    def hours(self) -> float:
        return self.run_hours + self.changeover_hours


def campaigns(runs: Sequence[TimedRun]) -> list[list[TimedRun]]:
    """One line's runs, grouped from each changeover to the next."""
    groups: list[list[TimedRun]] = []
    for timed in runs:
        if timed.changeover or not groups:
            groups.append([])
        groups[-1].append(timed)
    return groups


def crew_work(plant: Plant, timed: TimedRun) -> list[Span]:
    """The stretches of the clock in which the crew works on a run's changeover."""
    if not timed.changeover or not timed.changeover.crew_hours:
        return []
    return plant.crew_calendars[timed.run.line].within(timed.changeover_start, timed.ramp_start)


class Timeline:
    def __init__(self, plant: Plant, plan: Plan) -> None:
        self._plant, self._lookalikes = plant, SimilarNames(plant)
        count = len(plant.periods)
        self.faults: list[Fault] = []
        self.runs: dict[str, list[TimedRun]] = {line: [] for line in plant.lines}
        self.load = {line: [LineLoad() for _ in range(count)] for line in plant.lines}
        self.crew_hours = {site: [0.0] * count for site in plant.sites}
        self.made: defaultdict[Place, list[float]] = defaultdict(lambda: [0.0] * count)
        self.changeover_cost = self.production_cost = 0.0
        by_line: defaultdict[str, list[tuple[int, Run]]] = defaultdict(list)
        for index, run in enumerate(plan.runs):
            if run.line in plant.lines:
                by_line[run.line].append((index, run))
            else:
                text = tr("The plant has no such line.") + self._lookalikes.hint([run.line])
                self._fault(Rule.UNKNOWN_NAME, index, run, text)
        for line, runs in by_line.items():
            self._walk(line, runs)
            self._check_lots(line)
            self._check_period_limits(line)

    def _fault(self, rule: Rule, index: int, run: Run, text: str, amount: float = 0.0) -> None:
        where = tr("{line}, {setup} from {start}: {fault}").format(
            line=run.line,
            setup=self._plant.title(run.setup),
            start=moment(self._plant.moment(run.start)),
            fault=text,
        )
        self.faults.append(Fault(rule, where, (index,), run.line, None, self._plant.period_at(run.start), amount))

    def _walk(self, line: str, runs: list[tuple[int, Run]]) -> None:
        plant, calendar = self._plant, self._plant.calendars[line]
        edges = [calendar.worked(edge) for edge in plant.edges]
        setup, period, free, last_end = plant.first_setup(line), 0, 0.0, 0.0
        for index, run in runs:
            if not -HOUR_TOLERANCE <= run.start <= run.end + HOUR_TOLERANCE <= plant.horizon + 2 * HOUR_TOLERANCE:
                self._fault(Rule.HORIZON, index, run, tr("It lies outside the horizon, or ends before it starts."))
            if not plant.keeps_setup(line):
                if (now := plant.period_at(run.start + HOUR_TOLERANCE)) != period:
                    setup, period, free = None, now, max(free, edges[now])
                if run.end > plant.edges[period + 1] + HOUR_TOLERANCE:
                    self._fault(Rule.CLEANING, index, run, tr("It runs past the cleaning at the period's end."))
            if not self._can_run(index, run):
                continue
            timed = self._timed(index, run, setup)
            start = calendar.worked(run.start)
            missing = free - start + (timed.changeover.hours if timed.changeover else 0.0)
            if run.start < last_end - HOUR_TOLERANCE and self.runs[line]:
                self._fault(Rule.OVERLAP, index, run, tr("It starts before the run ahead of it has ended."), missing)
            elif missing > HOUR_TOLERANCE:
                text = tr("Its changeover needs {hours} more room.").format(hours=duration(max(missing, 0.01)))
                self._fault(Rule.OVERLAP, index, run, text, missing)
            elif (missing := self._crew_hours_missing(timed, free)) > HOUR_TOLERANCE:
                text = tr("Its changeover needs {hours} more in which the setup crew is there.")
                self._fault(Rule.OVERLAP, index, run, text.format(hours=duration(max(missing, 0.01))), missing)
            self._book(timed, start, edges)
            setup, free, last_end = run.setup, max(free, start + timed.hours), run.end

    def _crew_hours_missing(self, timed: TimedRun, free: float) -> float:
        """`free` is the working hour from which the line can be changed over."""
        calendar, crewed = self._plant.calendars[timed.run.line], self._plant.crew_calendars[timed.run.line]
        if crewed is calendar or not timed.changeover:
            return 0.0
        return timed.changeover.crew_hours - crewed.between(calendar.ending(free), timed.ramp_start)

    def _can_run(self, index: int, run: Run) -> bool:
        machine = self._plant.machines.get(run.line)
        if machine and not isinstance(run.setup, str):
            misfits = machine.misfits(run.setup)
            for misfit in misfits:
                names = (n for s in run.setup for n in (s.conveyor, s.arrangement, *s.lanes, *s.molds))
                hint = self._lookalikes.hint(name for name in names if name in misfit.text)
                self._fault(Rule.PATTERN, index, run, misfit.text + hint)
            return not misfits
        if run.setup not in self._plant.rates[run.line]:
            text = tr("A molding line runs patterns.") if machine else tr("The line cannot make it.")
            self._fault(Rule.CANNOT_MAKE, index, run, text + self._lookalikes.hint(products_of(run.setup)))
            return False
        return True

    def _timed(self, index: int, run: Run, before: Setup | None) -> TimedRun:
        plant, calendar = self._plant, self._plant.calendars[run.line]
        changeover, start = plant.changeover(run.line, before, run.setup), calendar.worked(run.start)
        began = ramp_start = run.start
        if changeover and changeover.hours:
            # Rounding must not carry the beginning back across a break.
            began = min(calendar.starting(start - changeover.hours + HOUR_TOLERANCE) - HOUR_TOLERANCE, run.start)
            if changeover.ramp_hours:
                ramp_start = min(max(calendar.ending(start - changeover.ramp_hours), began), run.start)
            if changeover.crew_hours and (crewed := plant.crew_calendars[run.line]) is not calendar:
                done = crewed.worked(ramp_start)
                began = min(crewed.starting(done - changeover.crew_hours + HOUR_TOLERANCE) - HOUR_TOLERANCE, began)
        hours = max(calendar.worked(run.end) - start, 0.0)
        quantity, rates = hours * plant.pace(run.line, run.setup), plant.output(run.line, run.setup)
        return TimedRun(index, run, before, changeover, began, ramp_start, hours, quantity, rates)

    def _book(self, timed: TimedRun, start: float, edges: list[float]) -> None:
        plant, run = self._plant, timed.run
        site, load = plant.lines[run.line].site, self.load[run.line]
        self.runs[run.line].append(timed)
        periods = range(plant.period_at(timed.changeover_start - 1), plant.period_at(max(run.start, run.end)) + 1)

        def by_period(low: float, high: float) -> Iterator[tuple[int, float]]:
            for period in periods:
                if (hours := min(high, edges[period + 1]) - max(low, edges[period])) > 0:
                    yield period, hours

        if changeover := timed.changeover:
            self.changeover_cost += changeover.cost
            load[plant.period_at(timed.changeover_start + HOUR_TOLERANCE)].changeovers += 1
            calendar, ramp = plant.calendars[run.line], start - changeover.ramp_hours
            manned = [(start - changeover.hours, ramp)]
            if plant.crew_calendars[run.line] is not calendar:
                manned = [(calendar.worked(low), calendar.worked(high)) for low, high in crew_work(plant, timed)]
            for low, high in manned:
                for period, hours in by_period(low, high):
                    load[period].changeover_hours += hours
                    self.crew_hours[site][period] += hours
            for period, hours in by_period(ramp, start) if changeover.ramp_hours else ():
                load[period].changeover_hours += hours
        for period, hours in by_period(start, start + timed.hours):
            load[period].run_hours += hours
            for product, rate in timed.rates.items():
                self.made[product, site][period] += rate * hours
        if isinstance(run.setup, str):
            self.production_cost += timed.quantity * plant.rates[run.line][run.setup].unit_cost

    def _check_lots(self, line: str) -> None:
        for campaign in campaigns(self.runs[line]):
            first = campaign[0]
            if not isinstance(first.run.setup, str):
                return
            rate = self._plant.rates[line][first.run.setup]
            for timed in campaign if rate.lot_multiple else ():
                odd = abs(timed.quantity - rate.lot_multiple * round(timed.quantity / rate.lot_multiple))
                if odd > UNIT_TOLERANCE:
                    text = tr("{units} units is not a whole number of lots of {lot}.")
                    text = text.format(units=number(timed.quantity, 2), lot=number(rate.lot_multiple))
                    self._fault(Rule.LOT_MULTIPLE, timed.index, timed.run, text, odd)
            units = sum(timed.quantity for timed in campaign)
            if first.changeover and units < rate.min_lot - UNIT_TOLERANCE:
                text = tr("It makes {units} units, below the minimum lot of {lot}.")
                text = text.format(units=number(units), lot=number(rate.min_lot))
                self._fault(Rule.MIN_LOT, first.index, first.run, text, rate.min_lot - units)

    def _check_period_limits(self, line: str) -> None:
        plant = self._plant
        for period, load in enumerate(self.load[line]):
            for rule, used, most, text in (
                (
                    Rule.MAX_CHANGEOVERS,
                    load.changeovers,
                    plant.changeover_limit(line, period),
                    phrase("{line} has {used} changeovers in {period}; the limit is {most}."),
                ),
                (
                    Rule.LINE_HOURS,
                    load.hours,
                    plant.hours_limit(line, period),
                    phrase("{line} works {used} h in {period}; the limit is {most} h."),
                ),
            ):
                if most is not None and used > most + PERIOD_HOURS_TOLERANCE:
                    start, end = plant.edges[period : period + 2]
                    runs = tuple(t.index for t in self.runs[line] if t.changeover_start < end and t.run.end >= start)
                    name = plant.periods[period].period
                    text = tr(text).format(line=line, used=number(used), period=name, most=number(most))
                    self.faults.append(Fault(rule, text, runs, line, None, period, used - most))
