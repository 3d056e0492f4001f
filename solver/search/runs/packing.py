"""A plant, packed for the compiled search."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from statistics import fmean, geometric_mean

import numpy as np

from solver.compiling.records import Array, Memory
from solver.plant.calendar import Calendar
from solver.plant.patterns import Setup
from solver.plant.plant import Plant
from solver.search.compiled.moves.drawing import KINDS
from solver.search.compiled.plant import NEVER, NOBODY, Maker, Recipe, WorkCalendar, WorkLine
from solver.search.compiled.state import (
    TERMS,
    Bond,
    LineProgress,
    MoveKind,
    SavedPlan,
    SharedUnit,
    Shop,
    Simulation,
    Snapshot,
    Stall,
    Task,
    TaskList,
    TimedBatch,
    Timing,
)
from solver.search.runs.calendars import packed_calendar
from solver.search.runs.depots import Depots
from solver.search.runs.recipes import RecipePacker
from solver.search.runs.shared_units import NO_POOL, Gauges, SharedUnits, limit_of
from solver.search.runs.switches import Switches, switches

_MOST_TICKS, _MOST_SNAPSHOTS = 400, 128
_MOST_RUNS = 60_000
_DECK = 256
_TIME_WEIGHT = 0.5  # Of what an hour earns: lost output is partly made up elsewhere.


class PackedPlant:
    """`patterns` are what each molding line may run, and `runs` is how many a starting plan has.

    With `wishes`, a plant by periods has its tanks, crews and deadlines timed, and its transfers and sales fixed.
    """

    def __init__(
        self, plant: Plant, patterns: Mapping[str, Sequence[Setup]], runs: int = 0, wishes: bool = False
    ) -> None:
        self.plant, self.memory = plant, Memory()
        self.fixes_trade = wishes and not plant.on_clock
        self.setups: dict[str, list[Setup]] = {
            line: list(patterns.get(line) or plant.rates[line]) for line in plant.lines
        }
        self.numbers = {line: {setup: n for n, setup in enumerate(own)} for line, own in self.setups.items()}
        count = min(max(len(plant.periods), int(plant.horizon / 24) * plant.on_clock), _MOST_TICKS)
        self._ticks = np.arange(count + 1) * plant.horizon / count - 1e-6
        self.depots = Depots(plant, self.memory, self._ticks, wishes=wishes, trades=not self.fixes_trade)
        self.shared, self._gauges = SharedUnits(plant, self.memory, wishes), Gauges(plant, self.memory)
        steps = {line: switches(plant, line, own) for line, own in self.setups.items()}
        self._hourly = geometric_mean(1 / self.depots.all.table()["per_unit"]) if self.depots.places else 1.0
        self.hour_price, self.money = self._prices(list(steps.values()))
        self.late_price = self._usual("late_price") * self._hourly
        self.lines = self.memory.array(WorkLine, len(plant.lines))
        self._pack_lines(steps)
        cells = len(plant.firm_orders) + len(plant.periods) * (len(plant.lines) + len(plant.products))
        self.room = min(cells, _MOST_RUNS) + 2 * runs + 2 * len(plant.lines) + 400
        self.shop = self._pack_shop()

    def _usual(self, price: str) -> float:
        column = self.depots.counts.table()[price]
        return float(np.median(column[column > 0])) if column.any() else 0.0

    def _prices(self, steps: Sequence[Switches]) -> tuple[float, float]:
        """What an hour of a line is worth, and what a changeover costs with its hours. Both are rough."""
        plant, hourly = self.plant, self._hourly
        hours, cost = (
            fmean([float(m[m > 0].mean()) for m in each if m.any()] or [0.0])
            for each in ([s.hours for s in steps], [s.cost for s in steps])
        )
        if plant.settings.objective == "output":
            return _TIME_WEIGHT * hourly, hourly * (hours or 0.5)
        price = next(filter(None, map(self._usual, ("margin", "holding_price", "late_price"))), 1 / hourly)
        hour_price = _TIME_WEIGHT * hourly * price
        if cost and not self._usual("margin"):
            hour_price = min(hour_price, 0.1 * cost / (hours or 1.0))
        return hour_price, cost + hour_price * hours or hour_price

    def _pack_lines(self, steps: Mapping[str, Switches]) -> None:
        plant, memory, shared, gauges = self.plant, self.memory, self.shared, self._gauges
        packer = RecipePacker(plant, memory, self.depots, shared, gauges)
        calendars: dict[Calendar, WorkCalendar] = {}
        for calendar in dict.fromkeys([*plant.calendars.values(), *plant.crew_calendars.values()]):
            calendars[calendar] = packed_calendar(plant, calendar, memory)
        self.recipes: dict[str, Array[Recipe]] = {}
        for number, (name, row) in enumerate(plant.lines.items()):
            line = self.lines[number]
            self.recipes[name] = recipes = packer.pack(name, line, self.setups[name], steps[name], self.hour_price)
            line.number, line.recipes, line.clean = number, recipes[:-2], recipes[-1]
            line.calendar, line.crewed = calendars[plant.calendars[name]], calendars[plant.crew_calendars[name]]
            line.is_cleaned, (line.first_crew, line.crews) = (
                not plant.keeps_setup(name),
                shared.crews.get(row.site, NO_POOL),
            )
            line.tanks = memory.numbers(int, [n for n, tank in enumerate(shared.tanks) if plant.feeds(tank.tank, name)])
            line.times_batches, line.syrup_room = shared.timed, shared.rooms.get(row.site, 0)
            line.most_batches = memory.numbers(
                int, [limit_of(plant.batch_limit(row.site, n)) for n in range(len(plant.periods))]
            )
            line.hours, line.changeovers = gauges.of(plant.hours_limit, name), gauges.of(plant.changeover_limit, name)
            line.crew_hours = gauges.crew_hours(row.site)
            line.is_limited = bool(len(line.hours) + len(line.changeovers) + len(line.crew_hours))
        for line, name in zip(self.lines, plant.lines, strict=True):
            line.twins = memory.numbers(int, [self.numbers[name].get(setup, NOBODY) for setup in packer.twins])
        self._pack_makers()

    def _pack_makers(self) -> None:
        plant, depots, makers = self.plant, self.depots, defaultdict(list)
        self.setup_at: dict[int, tuple[str, Setup]] = {}  # By the recipe's address.
        for line, setups in self.setups.items():
            for address, setup in zip(self.recipes[line].addresses(range(len(setups))).tolist(), setups, strict=True):
                self.setup_at[address] = line, setup
                for product, rate in plant.output(line, setup).items():
                    makers[product, plant.lines[line].site].append({"recipe": address, "rate": rate})
        table, lists = depots.all.table(), [makers[place] for place in depots.places]
        table["makers"] = self.memory.rows(Maker, [row for own in lists for row in own]).parts([*map(len, lists)])
        per_unit = geometric_mean(table["per_unit"]) if lists else 1.0
        for depot, (_, site) in zip(depots.all, depots.places, strict=True):
            depot.storage = self._gauges.storage(site, per_unit)

    def new_plan(self) -> SavedPlan:
        memory = self.memory
        worth, shipped = memory.numbers(float, [NEVER] * TERMS), memory.array(float, len(self.depots.shipments))
        return memory.record(SavedPlan, tasks=memory.array(Task, self.room), shipped=shipped, worth=worth)

    def _pack_shop(self) -> Shop:
        plant, memory, room, lines, shared = self.plant, self.memory, self.room, len(self.lines), self.shared
        tasks = memory.array(Task, room, number=range(room))
        for number, name in enumerate(plant.lines):
            # Where a line starts with one of its setups, a run of that continues its campaign.
            own = self.numbers[name].get(plant.first_setup(name) or "", -2)
            tasks[2 * number].recipe, tasks[2 * number + 1].recipe = self.recipes[name][own], self.recipes[name][-1]
        lineups = memory.array(
            TaskList,
            lines,
            line=self.lines.addresses(range(lines)),
            head=tasks.addresses(range(0, 2 * lines, 2)),
            tail=tasks.addresses(range(1, 2 * lines, 2)),
            order=memory.array(int, lines * room).parts([room] * lines),
        )
        draws = shared.timed and any(recipes.table()["draws"][:, 1].any() for recipes in self.recipes.values())
        return memory.record(
            Shop,
            lineups=lineups,
            depots=self.depots.all,
            shipments=self.depots.shipments,
            gauges=self._gauges.all,
            edges=memory.numbers(float, plant.edges),
            period_by_tick=memory.numbers(int, [plant.period_at(tick) for tick in self._ticks]),
            ticks_per_hour=(len(self._ticks) - 1) / plant.horizon,
            horizon=plant.horizon,
            on_clock=plant.on_clock,
            is_coupled=bool(lines and (draws or shared.crews or shared.tools or shared.molds)),
            simulation=self._pack_simulation(),
            tasks=tasks,
            spare=memory.array(int, room),
            unbound=memory.record(Bond, number=NOBODY, latest=NEVER, may_join=True),
            scratch=memory.record(Timing),
            lots=memory.array(int, room),
            block=memory.array(int, 2 * room),
            journal=memory.array(Task, room),
            changed_depots=memory.array(int, len(self.depots.all)),
            changed_gauges=memory.array(int, len(self._gauges.all)),
            changed_shipments=memory.array(int, len(self.depots.shipments)),
            **{name: memory.array(float, TERMS) for name in ("worth", "next_worth", "empty_worth", "prices")},
            money=self.money,
            hour_price=self.hour_price,
            best=self.new_plan(),
            spare_plan=self.new_plan(),
            kinds=memory.array(MoveKind, 2 * KINDS, number=np.arange(2 * KINDS) // 2, retimes=np.arange(2 * KINDS) % 2),
            deck=memory.array(int, _DECK),
        )

    def _pack_simulation(self) -> Simulation:
        plant, memory, shared = self.plant, self.memory, self.shared
        count = int(min(max(plant.horizon / 24, 4), _MOST_SNAPSHOTS))

        def snapshots(count: int) -> Array[Snapshot]:
            lines = memory.array(LineProgress, count * len(self.lines)).parts([len(self.lines)] * count)
            return memory.array(
                Snapshot,
                count,
                lines=lines,
                units=memory.array(SharedUnit, count * len(shared)).parts([len(shared)] * count),
            )

        batches = 8 * self.room if shared.tanks else 1
        return memory.record(
            Simulation,
            state=snapshots(1)[0],
            opening=shared.units(),
            snapshots=snapshots(count),
            next_snapshots=snapshots(count),
            spacing=plant.horizon / count,
            tanks=shared.tank_specs(),
            largest_tank=max((tank.capacity for tank in shared.tanks), default=0.0),
            syrups=shared.syrup_specs,
            molds=memory.numbers(int, list(shared.molds.values())),
            memory=shared.memory_hours,
            is_rationed=shared.is_rationed,
            stalls=memory.array(Stall, 4 * batches),
            batches=memory.array(TimedBatch, batches),
        )
