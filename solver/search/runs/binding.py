"""Binds a packed plant to a starting plan, and puts plans into it."""

from bisect import bisect_left, insort
from collections import defaultdict
from collections.abc import Iterable, Iterator, Set
from dataclasses import replace
from typing import NamedTuple

from solver.plan.faults import HOUR_TOLERANCE
from solver.plan.plan import Plan
from solver.plan.rows import Transfer
from solver.plant.patterns import products_of
from solver.search.choices import Choice, Choices
from solver.search.compiled.plant import DUST, NEVER, NOBODY
from solver.search.compiled.pricing import NEGLIGIBLE, PER_LITRE
from solver.search.compiled.saving import load_plan, save_plan
from solver.search.compiled.state import COST, FLOOR, PINS, Bond, SavedPlan
from solver.search.pins import Mark, read_marks
from solver.search.runs.opening_tanks import open_tanks
from solver.search.runs.packing import PackedPlant

_NEAR = 10 * HOUR_TOLERANCE
_TIME_PIN = 100.0  # Times the firmness of a pin by order.
_PUSHED = 1.0  # Working hours.


class _Feeding(NamedTuple):
    start: float
    end: float
    tank: int
    is_first: bool  # Of a batch that is yet to be mixed,
    has_more: bool  # and others follow.


class Binding:
    """The runs in `released` are taken as unpinned. With `keep_order` every run stays itself."""

    def __init__(self, packed: PackedPlant, start: Plan, released: Set[int], keep_order: bool) -> None:
        self.packed, self.start, self.keep_order = packed, start, keep_order
        plant, shop = packed.plant, packed.shop
        self.marks = read_marks(plant, start, released)
        every = [mark for own in self.marks.lines.values() for mark in own]
        self.bound = [mark for mark in every if keep_order or mark.hours is not None or mark.earliest or mark.run.note]
        self.bonds = packed.memory.rows(Bond, [self._bond(number, mark) for number, mark in enumerate(self.bound)])
        shop.keeps_order, shop.simulation.opens = keep_order, min(max(start.frozen_until or 0.0, 0.0), plant.horizon)
        for line, name in zip(packed.lines, plant.lines, strict=True):
            line.opens = plant.calendars[name].worked(shop.simulation.opens)
        shop.sent_until = shop.simulation.opens
        if shop.sent_until and not plant.on_clock:  # A period that has begun sends no more than it has.
            shop.sent_until = plant.edges[bisect_left(plant.edges, shop.sent_until)] + _NEAR
        known = [row for row in start.transfers if row.period in plant.period_index]
        self.sent = [row for row in known if packed.fixes_trade or self._has_left(row)]
        self.sold = [row for row in start.extra_sales if packed.fixes_trade and row.period in plant.period_index]
        packed.depots.fix(self.sent, self.sold)
        self.begun, litres = open_tanks(packed, start, self.marks)
        shop.empty_worth[COST], shop.empty_worth[PINS] = packed.depots.empty_cost, PER_LITRE * litres

    def _has_left(self, transfer: Transfer) -> bool:
        plant, period = self.packed.plant, self.packed.plant.period_index[transfer.period]
        hour = (
            plant.edges[period]
            if not plant.on_clock
            else plant.edges[period + 1]
            if transfer.hour is None
            else transfer.hour
        )
        return max(hour, 0.0) < (self.start.frozen_until or 0.0)

    def _bond(self, number: int, mark: Mark) -> dict[str, float]:
        """A run pinned by order stays at its earliest start if it is there, or keeps its hours in its period."""
        plant, run = self.packed.plant, mark.run
        calendar = plant.calendars[run.line]
        start, earliest, latest = calendar.worked(run.start), calendar.worked(mark.earliest), NEVER
        if mark.anchored:
            earliest = latest = start
        elif (mark.goes_on and (self.keep_order or self.packed.fixes_trade)) or (
            mark.period is not None and abs(start - earliest) < _NEAR and run.not_before is not None
        ):
            latest = earliest
        elif mark.period is not None:
            opens, closes = (calendar.worked(edge) for edge in plant.edges[mark.period : mark.period + 2])
            earliest = max(earliest, opens)
            latest = max(min(max(closes - (mark.hours or 0.0), start), closes - 10 * _NEAR), earliest)
        return {
            "number": number,
            "earliest": earliest,
            "latest": latest,
            "hours": max(calendar.between(run.start, run.end), 0.0),
            "firmness": _TIME_PIN if mark.anchored else 1.0,
            "may_join": mark.hours is None and not mark.earliest and not run.note,
            "is_pinned": mark.hours is not None,
            "is_frozen": mark.is_frozen,
        }

    def allow_waits(self) -> bool:
        """With the starting plan loaded. Tells whether a run that is pinned by order may now start later than before.

        One that waits for its tank or crew may run on into the next period, rather than cost another line a run.
        """
        plant, shop, allowed = self.packed.plant, self.packed.shop, False
        save_plan(shop, timed := shop.spare_plan)
        for choice, start in zip(self.choices_in(timed), timed.tasks.table()["start"].tolist(), strict=False):
            bond, mark = self.bonds[choice.bond], self.bound[choice.bond]
            if mark.period is not None and not mark.anchored and start > bond.latest:
                closes = plant.calendars[choice.line].worked(plant.edges[mark.period + 1])
                if mark.run.not_before is None and not mark.goes_on and start < closes - 10 * _NEAR:
                    bond.latest, allowed = start, True
        return allowed

    def settle_undisturbed(self) -> None:
        """With the starting plan loaded. Disturbed are runs that were pushed, and products pinned or left short."""
        plant, shop, depots = self.packed.plant, self.packed.shop, self.packed.depots
        save_plan(shop, timed := shop.spare_plan)
        short = {
            place[0]
            for place, depot in zip(depots.places, depots.all, strict=True)
            if depot.counts.table()["net"][-1] < -DUST
        }
        tasks, troubled = timed.tasks.table()[: timed.count], self._pinned_products | short
        choices = self.choices_in(timed)
        runs = [self.bound[choice.bond].run for choice in choices]
        if shop.worth[FLOOR] > NEGLIGIBLE:  # A batch that is left too small can be mended by any run of its syrup.
            strains = defaultdict[str | None, float](float)  # A later run that draws on it takes the strain away.
            for run, strain in zip(runs, tasks["strain"].tolist(), strict=True):
                for syrup in {plant.products[name].syrup for name in products_of(run.setup)}:
                    strains[syrup] += strain
            troubled |= {name for name, row in plant.products.items() if strains[row.syrup] > NEGLIGIBLE}
        for choice, run, start in zip(choices, runs, tasks["start"].tolist(), strict=True):
            is_pushed = abs(start - plant.calendars[run.line].worked(run.start)) > _PUSHED
            self.bonds[choice.bond].is_settled = not is_pushed and troubled.isdisjoint(products_of(run.setup))

    def settle_all_but_pinned_products(self) -> None:
        pinned = self._pinned_products
        for bond, mark in zip(self.bonds, self.bound, strict=False):
            bond.is_settled = pinned.isdisjoint(products_of(mark.run.setup))

    @property
    def _pinned_products(self) -> set[str]:
        return {product for mark in self.bound if mark.run.pin for product in products_of(mark.run.setup)}

    def own(self) -> Choices:
        """The starting plan."""
        numbers = {id(mark): number for number, mark in enumerate(self.bound)}
        runs = [(mark, numbers.get(id(mark), NOBODY)) for own in self.marks.lines.values() for mark in own]
        return self._choices(self.start, runs)

    def bare(self) -> Choices:
        """Only what is pinned or frozen."""
        return Choices(
            [run for run in self.own().runs if run.bond != NOBODY and self.bound[run.bond].hours is not None]
        )

    def like(self, plan: Plan) -> Choices | None:
        """Another search's plan from the same start, if it has all the pins that this one has."""
        marks = read_marks(self.packed.plant, replace(plan, frozen_until=self.start.frozen_until), set())
        waiting, runs = defaultdict(list), []
        for number, mark in enumerate(self.bound):
            waiting[_likeness(mark)].append(number)
        for mark in (mark for own in marks.lines.values() for mark in own):
            twins = waiting[_likeness(mark)]
            if not twins and mark.hours is not None:
                return None
            runs.append((self.bound[twins[0]] if twins and mark.anchored else mark, twins.pop(0) if twins else NOBODY))
        return (
            None
            if any(self.bound[n].hours is not None for left in waiting.values() for n in left)
            else self._choices(plan, runs)
        )

    def _choices(self, plan: Plan, runs: Iterable[tuple[Mark, int]]) -> Choices:
        transfers = [
            row for row in plan.transfers if row.period in self.packed.plant.period_index and row not in self.sent
        ]
        return Choices(list(self._run_choices(plan, runs)), transfers)

    def _run_choices(self, plan: Plan, runs: Iterable[tuple[Mark, int]]) -> Iterator[Choice]:
        plant, feeds = self.packed.plant, self._feeds(plan)
        for mark, bond in runs:
            run, calendar, own = mark.run, plant.calendars[mark.run.line], feeds[mark.run.line]
            hours = max(calendar.between(run.start, run.end), 0.0) if mark.hours is None else mark.hours
            choice = Choice(
                run.line, run.setup, hours, calendar.worked(run.start), bond, is_impatient=not plant.on_clock
            )
            first, after = (bisect_left(own, (clock - _NEAR,)) for clock in (run.start, run.end))
            if first < after:
                begins = own[first].is_first and own[first].start < run.start + _NEAR
                choice = choice._replace(own_batch=begins, tank=own[first].tank if self.keep_order else NOBODY)
            stands = after and own[after - 1].has_more and run.start < own[after - 1].end < run.end + _NEAR
            yield choice._replace(keeps_rest=True) if stands else choice

    def _feeds(self, plan: Plan) -> defaultdict[str, list[_Feeding]]:
        """By line, in time order."""
        tanks = {tank.tank: n for n, tank in enumerate(self.packed.shared.tanks)}
        feeds: defaultdict[str, list[_Feeding]] = defaultdict(list)
        for batch in (batch for batch in plan.batches if batch.tank in tanks):
            for n, feed in enumerate(sorted(batch.feeds, key=lambda feed: feed.start)):
                is_first = not n and not batch.opening and (batch.start or 0.0) >= (self.start.frozen_until or 0.0)
                insort(
                    feeds[feed.line],
                    _Feeding(feed.start, feed.end, tanks[batch.tank], is_first, is_first and len(batch.feeds) > 1),
                )
        return feeds

    def load(self, choices: Choices) -> None:
        """A run whose pattern the search does not know is left out."""
        packed, plan = self.packed, self.packed.shop.spare_plan
        runs = [run for run in choices.runs if run.setup in packed.numbers[run.line]][
            : packed.room - 2 * len(packed.lines)
        ]
        plan.count, table = len(runs), plan.tasks.table()[: len(runs)]
        for name in ("hours", "release", "latest", "wait", "own_batch", "keeps_rest", "is_impatient", "tank"):
            table[name] = [getattr(run, name) for run in runs]
        table["recipe"] = [packed.recipes[run.line][packed.numbers[run.line][run.setup]].address for run in runs]
        table["bond"] = [(packed.shop.unbound if run.bond == NOBODY else self.bonds[run.bond]).address for run in runs]
        plan.shipped.table()[:] = packed.depots.shipped(choices.transfers, packed.shop.sent_until)
        load_plan(packed.shop, plan)

    def choices_in(self, plan: SavedPlan) -> list[Choice]:
        packed, table = self.packed, plan.tasks.table()[: plan.count]
        bonds = {int(address): number for number, address in enumerate(self.bonds.addresses(range(len(self.bonds))))}
        columns = (
            table[name].tolist()
            for name in (
                "recipe",
                "hours",
                "release",
                "bond",
                "latest",
                "wait",
                "own_batch",
                "keeps_rest",
                "is_impatient",
                "tank",
            )
        )
        return [
            Choice(*packed.setup_at[recipe], hours, release, bonds.get(bond, NOBODY), *rest)
            for recipe, hours, release, bond, *rest in zip(*columns, strict=True)
        ]


def _likeness(mark: Mark) -> tuple[object, ...]:
    run = mark.run
    return run.line, run.pin, run.note, mark.is_frozen, mark.earliest, run.setup if isinstance(run.setup, str) else None
