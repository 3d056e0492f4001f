"""One line as the search sees it: its slots, its jobs, and their columns in the sizing model."""

from collections.abc import Mapping
from functools import cached_property

from solver.mip.model import Model, Tier
from solver.mip.stock import StockRules
from solver.mip.syrup import SyrupRules
from solver.mip.warm import WarmColumn
from solver.plant.plant import Plant
from solver.search.equipment import Equipment
from solver.search.periods.sequence.catalog import ProductCatalog
from solver.search.periods.sequence.jobs import Job, Step
from solver.search.periods.sequence.molding import PatternCatalog
from solver.search.periods.sequence.slots import Slot


class LineModel:
    def __init__(self, plant: Plant, index: int, line: str, slots: list[Slot], scarce: Mapping[Equipment, int]) -> None:
        self.index, self.line, self.slots = index, line, slots
        self.site = plant.lines[line].site
        self.molding = line in plant.machines
        self.keeps_setup = plant.keeps_setup(line)
        self.catalog = PatternCatalog(plant, line, scarce) if self.molding else ProductCatalog(plant, line, scarce)
        self.first = self.catalog.first
        self.choices = self.catalog.choices if isinstance(self.catalog, ProductCatalog) else []
        self.can_work = bool(self.catalog.arrangements if isinstance(self.catalog, PatternCatalog) else self.choices)
        self.free = [slot.index for slot in slots if not slot.locked]
        self.pins: list[Job] = []  # In the order that they must keep.
        self.marked = False
        self.sealed = False  # No run may be added.
        limits = {period: plant.changeover_limit(line, period) for period in range(len(plant.periods))}
        self.changeover_limits = {period: most for period, most in limits.items() if most is not None}
        self.shares_equipment = bool(scarce) if self.molding else any(job.holds for job in self.choices)
        self.has_minimum_lots = any(job.least_hours for job in self.choices)
        self.ticks = range(0)
        self._twins: dict[Job, Job | None] = {}
        self._early: dict[tuple[int, int, bool], WarmColumn] = {}

    def attach(self, plant: Plant, model: Model, stock: StockRules, syrup: SyrupRules, nudge: float) -> None:
        """Adds the rows that limit its hours. `nudge` is a cost just large enough to break ties."""
        self._stock, self._syrup, self._nudge = stock, syrup, nudge

        def limit_row(hours: float) -> int:
            row = model.row(upper=hours)
            model.slack(Tier.FLOOR, [(row, -1.0)])
            return row

        limited: dict[int, int] = {}
        for slot in self.slots:
            slot.rows = (limit_row(slot.hours),)
            if (hours := plant.available_hours(self.line, slot.period)) < plant.working_hours(self.line, slot.period):
                if slot.period not in limited:
                    limited[slot.period] = limit_row(hours)
                slot.rows += (limited[slot.period],)

    @cached_property
    def steps(self) -> list[Step]:
        """A sample of a product line's changeovers, for telling what is typical."""
        sample = self.choices[:: len(self.choices) // 12 + 1]
        return [job.after[before] for job in sample for before in [None, *sample] if before is not job]

    @cached_property
    def longest_changeover(self) -> float:
        """Or about that."""
        if isinstance(self.catalog, PatternCatalog):
            return self.catalog.longest_changeover
        return max((step.hours for step in self.steps), default=0.0)

    def makes(self, product: str) -> bool:
        catalog = self.catalog
        return product in (catalog.machine.products if isinstance(catalog, PatternCatalog) else catalog.jobs)

    def job_like(self, job: Job) -> Job | None:
        """Another line's job, as this line would run it."""
        if job not in self._twins:
            self._twins[job] = self.catalog.job_for(job.setups[0]) if job.setups else None
        return self._twins[job]

    @cached_property
    def has_families(self) -> bool:
        """Whether a changeover depends on the product before it."""
        return any(len({job.after[a] for a in self.choices if a is not job}) > 1 for job in self.choices)

    @cached_property
    def order_matters(self) -> bool:
        """False where the jobs of a period cost the same in any order."""
        if self.keeps_setup or self.first or self.marked:
            return True
        return any(job.after[a] != job.after[None] for job in self.choices for a in self.choices if a is not job)

    def columns(self, job: Job, slot: Slot, repeat: int = 0) -> tuple[WarmColumn, ...]:
        """The hours of each of the job's setups in the slot. A job that comes again in a slot has other columns."""
        found = job.columns.get((slot.index, repeat))
        if found is None:
            found = job.columns[slot.index, repeat] = tuple([self._column(job, rates, slot) for rates in job.rates])
        return found

    def _column(self, job: Job, rates: Mapping[str, float], slot: Slot) -> WarmColumn:
        entries = dict.fromkeys(slot.rows, 1.0)
        for product, rate in rates.items():
            supply = self._stock.supply(product, self.site, slot.period, rate)
            for row, value in (supply, *self._syrup.draw(product, self.site, slot.period, rate)):
                entries[row] = entries.get(row, 0.0) + value
        return WarmColumn(
            self._stock.making_cost(sum(rates.values()), job.hourly_cost) + self._nudge, (*entries.items(),)
        )

    def early_column(self, begin: Slot, slot: Slot, crew: bool) -> WarmColumn:
        """The hours of a changeover that are moved from `slot` back to `begin`: of its crew's part, or its ramp-up."""
        key = begin.index, slot.index, crew
        if key not in self._early:
            entries = dict.fromkeys(begin.rows, 1.0)
            if begin.crew_row is not None and (crew or begin.crew_row != slot.crew_row):
                # Ramp-up is charged to the crew as well, since it comes early only after all of the crew's part.
                entries[begin.crew_row] = 1.0
            for row in (*slot.rows, *([slot.crew_row] if crew and slot.crew_row is not None else [])):
                entries[row] = entries.get(row, 0.0) - 1.0
            self._early[key] = WarmColumn(
                self._nudge * (2 - crew), tuple(entry for entry in entries.items() if entry[1])
            )
        return self._early[key]
