"""The likely remedies: more of whatever a plan uses to the full."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise, zip_longest
from math import inf

from solver.analysis.changes.change import Change
from solver.analysis.changes.crews import Crews, LongerCrewShifts
from solver.analysis.changes.equipment import Dies, Lines, Molds, Tanks
from solver.analysis.changes.site_limits import Batches, CrewHours, MaximumStock, Storage
from solver.analysis.changes.working_time import MoreHours, can_work_more
from solver.analysis.delays import late_by_place
from solver.plan.equipment import Hold, in_use
from solver.plan.evaluation import Evaluation
from solver.plan.tank_use import tank_phases
from solver.plan.waits import WaitCause, waits
from solver.plant.plant import Plant

_MORE_PERCENT = 25
_MORE_HOURS = 0.1  # Of a line's usual period.
_MORE_CREW_HOURS = 4  # At either end of each shift.
_TIGHT = 0.6  # A limit of which no period uses this share is not worth a search.
Candidate = tuple[float, Change]  # With how hard the plan presses on the limit, which compares only within a kind.


def likely_remedies(evaluation: Evaluation) -> list[Change]:
    """The kinds take turns, and within a kind the hardest pressed comes first."""
    on_clock = (_another_tank, _another_crew, _longer_crew_shifts) if evaluation.plant.on_clock else ()
    kinds = (_hours, _molds, _dies, *on_clock, _crews, _batches, _storage, _maximum_stocks, _another_line)
    ranked = [sorted((c for c in kind(evaluation) if c[0] > 0), key=lambda c: -c[0]) for kind in kinds]
    return [candidate[1] for turn in zip_longest(*ranked) for candidate in turn if candidate]


def _tightness(uses: Iterable[tuple[float, float | None]]) -> float:
    """From what is used and what is allowed in each period. Those that are nearly full count the most."""
    shares = [min(used / most, 1.0) if most else 1.0 for used, most in uses if most is not None]
    return sum(share**4 for share in shares if share >= _TIGHT)


def _site(plant: Plant, site: str) -> str | None:
    return site if len(plant.sites) > 1 else None


def _hours(evaluation: Evaluation) -> Iterator[Candidate]:
    plant = evaluation.plant
    for line in plant.lines:
        if can_work_more(plant, line):
            longest = max(plant.available_hours(line, period) for period in range(len(plant.periods)))
            yield _load(evaluation, line), MoreHours(line=line, more=max(round(_MORE_HOURS * longest), 1))


def _another_line(evaluation: Evaluation) -> Iterator[Candidate]:
    """For the fullest of the lines that have no more hours to give."""
    plant = evaluation.plant
    if loads := {line: _load(evaluation, line) for line in plant.lines if not can_work_more(plant, line)}:
        line = max(loads, key=lambda line: loads[line])
        yield loads[line], Lines(name=line, count=0).refitted(plant)


def _load(evaluation: Evaluation, line: str) -> float:
    loads = enumerate(evaluation.load[line])
    return _tightness((load.hours, evaluation.plant.available_hours(line, period)) for period, load in loads)


def _time_short(plant: Plant, holds: Sequence[Hold], spare_above: int) -> float:
    """The share of the horizon in which more than so many are in use."""
    levels = pairwise([*in_use(holds), (plant.horizon, 0)])
    return sum(until - clock for (clock, used), (until, _) in levels if used > spare_above) / plant.horizon


def _lateness(evaluation: Evaluation, products: Iterable[str]) -> float:
    """The share of all that is late which falls on these products."""
    late: Counter[str] = Counter()
    for (product, _), levels in evaluation.stock.items():
        late[product] += round(sum(level.late for level in levels))
    for (product, _), units in late_by_place(evaluation).items() if evaluation.plant.on_clock else ():
        late[product] += round(units)  # Most of these have come by their period's end.
    return sum(late[product] for product in products) / (late.total() or 1)


def _molds(evaluation: Evaluation) -> Iterator[Candidate]:
    plant = evaluation.plant
    for name, mold in plant.molds.items():
        products = [product for product, row in plant.products.items() if row.mold == name]
        room = sum(
            len(belt.faces) * (machine.face_width // mold.width)
            for machine in plant.machines.values()
            for belt in machine.conveyors.values()
            if name in machine.takes
        )
        if products and mold.count < room:
            change = Molds(name=name, count=0).refitted(plant)
            short = _time_short(plant, evaluation.molds.get(name, ()), 2 * mold.count - change.count)
            yield short + _lateness(evaluation, products), change


def _dies(evaluation: Evaluation) -> Iterator[Candidate]:
    plant = evaluation.plant
    for name, tool in plant.tools.items():
        products = [product for product, row in plant.products.items() if row.tool == name]
        if tool.count < sum(any(product in rates for product in products) for rates in plant.rates.values()):
            short = _time_short(plant, evaluation.tools.get(name, ()), tool.count - 1)
            yield short + _lateness(evaluation, products), Dies(name=name, count=tool.count + 1)


def _crews(evaluation: Evaluation) -> Iterator[Candidate]:
    plant = evaluation.plant
    for site, hours in evaluation.crew_hours.items():
        tightness = _tightness((used, plant.crew_limit(site, period)) for period, used in enumerate(hours))
        yield tightness, CrewHours(site=_site(plant, site), percent=_MORE_PERCENT)


def _waited(evaluation: Evaluation, cause: WaitCause, name: str) -> float:
    """The hours for which lines stand still for it, as a share of the horizon."""
    plant, own = evaluation.plant, (w for w in waits(evaluation) if (w.cause, w.name) == (cause, name))
    return sum(plant.calendars[wait.line].between(wait.start, wait.end) for wait in own) / plant.horizon


def _late_on(evaluation: Evaluation, lines: Iterable[str]) -> float:
    """A plan may also do without what it would have to wait for, and be late instead."""
    return _lateness(evaluation, {product for line in lines for product in evaluation.plant.makes(line)})


def _another_tank(evaluation: Evaluation) -> Iterator[Candidate]:
    plant, pressures = evaluation.plant, dict[tuple[object, ...], list[tuple[float, str]]]()
    for name in {phases.batch.tank for phases in tank_phases(evaluation)}:
        lines = tuple(line for line in plant.lines if plant.feeds(name, line))
        tightness = _waited(evaluation, WaitCause.TANK, name) + _late_on(evaluation, lines)
        pressures.setdefault(lines, []).append((tightness, name))
    # Of the tanks that feed the same lines, one is enough to try.
    for tightness, name in sorted(map(max, pressures.values())):
        yield tightness, Tanks(name=name, count=0).refitted(plant)


def _crew_tightness(evaluation: Evaluation) -> Iterator[tuple[str, list[str], float]]:
    for site in evaluation.plant.sites:
        lines = [name for name, line in evaluation.plant.lines.items() if line.site == site]
        yield site, lines, _waited(evaluation, WaitCause.CREW, site) + _late_on(evaluation, lines)


def _another_crew(evaluation: Evaluation) -> Iterator[Candidate]:
    for site, lines, tightness in _crew_tightness(evaluation):
        if (crews := evaluation.plant.sites[site].crews) is not None and crews < len(lines):
            yield tightness, Crews(site=site, count=crews + 1)


def _longer_crew_shifts(evaluation: Evaluation) -> Iterator[Candidate]:
    plant = evaluation.plant

    def manned(change: Change | None, lines: Iterable[str]) -> float:
        calendars = (change.applied(plant) if change else plant).crew_calendars
        return round(sum(calendars[line].total for line in lines), 3)

    for site, lines, tightness in _crew_tightness(evaluation):
        if tightness and any(plant.crew_calendars[line] is not plant.calendars[line] for line in lines):
            later = LongerCrewShifts(site=_site(plant, site), later=_MORE_CREW_HOURS)
            for change in later, replace(later, later=0, sooner=_MORE_CREW_HOURS):
                if manned(change, lines) > manned(None, lines):
                    yield tightness, change


def _batches(evaluation: Evaluation) -> Iterator[Candidate]:
    plant = evaluation.plant
    mixed = Counter((batch.tank, batch.period) for batch in evaluation.plan.batches if not batch.opening)
    for site in plant.sites:
        tanks, uses = [tank for tank in plant.tanks.values() if tank.site == site], list[tuple[int, int | None]]()
        for period, row in enumerate(plant.periods if tanks else ()):
            uses += [(mixed[tank.tank, row.period], tank.max_batches) for tank in tanks]
            uses.append((sum(mixed[tank.tank, row.period] for tank in tanks), plant.batch_limit(site, period)))
        yield _tightness(uses), Batches(site=_site(plant, site), more=2)


def _storage(evaluation: Evaluation) -> Iterator[Candidate]:
    plant = evaluation.plant
    for site, row in plant.sites.items():
        held = zip(*(levels for (_, place), levels in evaluation.stock.items() if place == site), strict=True)
        tightness = _tightness((sum(level.stock for level in levels), row.storage_capacity) for levels in held)
        # A share of no room is still no room, so there the limit goes altogether.
        yield tightness, Storage(site=_site(plant, site), percent=_MORE_PERCENT if row.storage_capacity else None)


def _maximum_stocks(evaluation: Evaluation) -> Iterator[Candidate]:
    plant = evaluation.plant
    for site in plant.sites:
        bands = [
            (place, most) for place in plant.stock if place[1] == site and 0 < (most := plant.band(place)[1]) < inf
        ]
        tightness = _tightness((level.stock, most) for place, most in bands for level in evaluation.stock[place])
        yield tightness, MaximumStock(site=_site(plant, site), percent=_MORE_PERCENT)
