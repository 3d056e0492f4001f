"""Small seeded plants that mix every feature, and plans drawn at random for them."""

import math
from dataclasses import replace
from itertools import permutations, product
from random import Random

from solver import Plan, Plant, Run, evaluate
from solver.plan.rows import Batch
from solver.plant.columns import WEEKDAYS
from solver.plant.format import draft_from_json
from solver.plant.patterns import Loading
from tests import random_clock
from tests.builders import at, order, plant_json
from tests.random_clock import STOCK_RULES


def random_plant(seed, feasible=True, newer=False):
    """With `feasible` the plant surely has a valid plan; without, its demand and stock limits may be beyond it."""
    return Plant(draft_from_json(random_case(seed, feasible, newer)[0]))


def random_case(seed, feasible=True, newer=False):
    """A plant file's JSON, and a plan that is valid for it if `feasible`. The plan is drawn blindly, so it is poor.

    With `newer` the plant has changeover rules, flexibility, bands in days and safety stock too, but goes by periods.
    """
    if newer:
        return _newer_case(seed, feasible, on_clock=False)
    dice = _Dice(seed)
    data = _Works(dice).json()
    bare = Plant(draft_from_json(data))
    plan = random_plan(bare, seed)
    _add_market(dice, data, evaluate(bare, plan), feasible)
    return data, plan


def random_clock_plant(seed, feasible=True):
    return Plant(draft_from_json(random_clock_case(seed, feasible)[0]))


def random_clock_case(seed, feasible=True):
    """As `random_case`, on the clock: with crews and their shifts, timed batches, deadlines and timed transfers."""
    return _newer_case(seed, feasible, on_clock=True)


def _newer_case(seed, feasible, on_clock):
    dice = _Dice(f"{on_clock} {seed}")
    data = _Works(dice, syrups=0.55).json()
    random_clock.add_changeover_rules(dice, data)
    if on_clock:
        random_clock.put_on_clock(dice, data)
    bare, stretch = Plant.from_dict(data), 1 if feasible else dice.choice([1, 2, 4])
    plan = random_clock.with_transfers(dice, bare, random_plan(bare, seed))
    random_clock.add_dated_orders(dice, data, evaluate(bare, plan), stretch)
    plan = random_clock.with_extra_sales(dice, Plant.from_dict(data), plan)
    random_clock.add_bands(dice, data, plan, stretch)
    return data, plan


def random_plan(plant, seed):
    """Runs and batches that keep every rule of the lines, tools, molds and tanks, with no regard for stock."""
    dice, plan = Random(seed), Plan(origin=plant.origin)
    setups = {
        line: all_patterns(plant, line) if line in plant.machines else list(plant.rates[line]) for line in plant.lines
    }
    if plant.on_clock:
        return random_clock.timed_plan(_Dice(seed), plant, setups)
    for line in [line for line in plant.lines if setups[line]] * (2 * len(plant.periods) + 2):
        run = _next_run(dice, plant, plan, line, dice.choice(setups[line]))
        longer = with_batches(plant, replace(plan, runs=(*plan.runs, run)))
        if all(fault.rule in STOCK_RULES for fault in evaluate(plant, longer).faults):
            plan = longer
    return plan


def all_patterns(plant, line):
    """Every valid pattern of a small machine, with the order of lanes and faces left aside."""
    machine = plant.machines[line]

    def loadings(conveyor):
        for arrangement, widths in machine.arrangements.items():
            fitting = [[p for p in machine.products if plant.molds[machine.mold_of[p]].width == w] for w in widths]
            for lanes in {tuple(sorted(lanes)): lanes for lanes in product(*fitting)}.values():
                for faces in machine.face_loadings(conveyor, [machine.mold_of[name] for name in lanes]):
                    yield Loading(conveyor, arrangement, lanes, faces)

    return [pattern for pattern in product(*map(loadings, machine.conveyors)) if not machine.misfits(pattern)]


def with_batches(plant, plan):
    """The plan with each syrup in as few equal batches as one tank allows. They may break the tanks' rules."""
    batches = []
    for (syrup, site, period), litres in evaluate(plant, plan).litres.items():
        name = plant.periods[period].period
        tanks = sorted((tank for tank in plant.tanks.values() if tank.site == site), key=lambda tank: -tank.capacity)
        for tank in tanks:
            count = math.ceil(litres / tank.capacity - 1e-9)
            taken = sum(batch.tank == tank.tank and batch.period == name for batch in batches)
            if tank.max_batches is None or taken + count <= tank.max_batches:
                batches += [Batch(tank.tank, name, syrup, litres / count) for _ in range(count)]
                break
    return replace(plan, batches=tuple(batches))


def _next_run(dice, plant, plan, line, setup):
    calendar = plant.calendars[line]
    last = next((run for run in reversed(plan.runs) if run.line == line), None)
    before = last.setup if last else plant.first_setup(line)
    changeover = plant.changeover(line, before if plant.keeps_setup(line) else None, setup)
    start = calendar.worked(last.end if last else 0) + dice.choice([0, 0, 0, 1, 3.5])
    start += changeover.hours if changeover else 0
    hours = dice.uniform(0.1, 0.6) * calendar.total / len(plant.periods)
    if isinstance(setup, str):
        rate = plant.rates[line][setup]
        units = max(round(hours * rate.units_per_hour), rate.min_lot)
        units = math.ceil(units / rate.lot_multiple) * rate.lot_multiple if rate.lot_multiple else units
        hours = units / rate.units_per_hour
    begins = calendar.starting(start)
    return Run(line, begins, max(calendar.ending(start + hours), begins), setup)


class _Dice(Random):
    def chance(self, share):
        return self.random() < share

    def maybe(self, share, *values):
        """One of the values, or else a blank."""
        return self.choice(values) if self.chance(share) else None

    def some(self, items, share):
        return [item for item in items if self.chance(share)]


class _Works:
    """Everything about a plant but its demand and its limits on stock."""

    def __init__(self, dice, syrups=0.35):
        self.dice, self.syrup_share = dice, syrups
        self.lengths = [dice.choice([12, 24, 24, 48]) for _ in range(dice.randint(2, 4))]
        self.periods = [f"P{n + 1}" for n in range(len(self.lengths))]
        self.sites = ["Plant", "North", "South"][: dice.choice([1, 1, 1, 2, 3])]
        self.tables = {"sites": [{"site": site, "crews": dice.maybe(0.2, 1)} for site in self.sites]}

    def add(self, table, **cells):
        self.tables.setdefault(table, []).append({name.rstrip("_"): cell for name, cell in cells.items()})

    def json(self):
        dice = self.dice
        molding = dice.chance(0.4)
        if molding:
            self.molding()
        if not molding or dice.chance(0.5):
            self.product_lines()
        self.calendar()
        self.limits()
        self.money()
        self.routes()
        settings = {
            "objective": dice.choice(["cost", "cost", "cost", "profit", "output"]),
            "costs_per_days": dice.maybe(0.3, 1, 7),
        }
        return plant_json(self.lengths, settings, **self.tables)

    def product_lines(self):
        dice = self.dice
        products = ["Apple", "Berry", "Cola", "Date"][: dice.randint(2, 4)]
        tools = self.tools() if dice.chance(0.35) else [None]
        syrups = self.syrups() if dice.chance(self.syrup_share) else [None]
        for name in products:
            syrup = dice.choice(syrups)
            self.add("products", product=name, tool=dice.choice(tools), syrup=syrup, syrup_per_unit=syrup and 1.5)
        if "molds" in self.tables and dice.chance(0.3):
            products.append("Tray A")
        lots, ramps = dice.choice([0, 0, 0.6]), dice.choice([0, 0, 0.7])
        for line in ["Line 1", "Line 2", "Line 3"][: dice.choice([1, 1, 2, 2, 3])]:
            makes = dice.some(products, 0.8) or products[:1]
            self.add(
                "lines",
                line=line,
                site=dice.choice(self.sites),
                keeps_setup=dice.maybe(0.25, False),
                starts_with=dice.maybe(0.5, *makes),
                max_changeovers=dice.maybe(0.2, 1, 2, 3),
            )
            for name in makes:
                ramp = dice.maybe(ramps, 1, 3)
                self.add(
                    "rates",
                    line=line,
                    product=name,
                    units_per_hour=dice.choice([8, 10, 12.5, 20]),
                    unit_cost=dice.maybe(0.4, 0.5, 1, 2),
                    setup_hours=dice.choice([0, 0.5, 1, 2, 4]),
                    setup_cost=dice.choice([0, 20, 50, 120]),
                    min_lot=dice.maybe(0.25, 20, 60),
                    lot_multiple=dice.maybe(lots, 10, 25),
                    ramp_hours=ramp,
                    ramp_units=ramp and dice.choice([4, 12]),
                )
            if dice.chance(0.2):
                self.changeovers(line, makes)
        if dice.chance(0.5):
            self.changeovers(None, products)

    def changeovers(self, line, products):
        dice = self.dice
        for before, after in dice.some([*permutations(products, 2), *((None, name) for name in products)], 0.7):
            hours, cost = dice.maybe(0.9, 0, 0.5, 2, 5), dice.maybe(0.9, 0, 10, 40, 200)
            self.add("changeovers", line=line, from_=before, to=after, hours=hours, cost=cost)

    def tools(self):
        self.add("tools", tool="Die 1", count=1)
        self.add("tools", tool="Die 2", count=self.dice.choice([1, 2]))
        return ["Die 1", "Die 1", "Die 2", None]

    def syrups(self):
        dice = self.dice
        for syrup in ("Dark", "Light"):
            self.add("syrups", syrup=syrup, min_batch=dice.choice([0, 30, 70]))
        for site in self.sites:
            for n, capacity in enumerate(dice.sample([60, 100, 250], 2), start=1):
                self.add("tanks", tank=f"{site} {n}", site=site, capacity=capacity, max_batches=dice.maybe(0.5, 1, 3))
        return ["Dark", "Dark", "Light", None]

    def molding(self):
        """A face takes four narrow molds or two wide ones, and a conveyor two narrow lanes or one wide."""
        dice = self.dice
        lines = ["Molder 1", "Molder 2"][: dice.choice([1, 1, 2])]
        for mold, width, count in (("A", 250, 8 * len(lines)), ("B", 250, dice.choice([2, 4, 8])), ("W", 400, 4)):
            self.add("molds", mold=mold, width=width, count=count, change_hours=0.25, change_cost=dice.choice([0, 5]))
            self.add("products", product=f"Tray {mold}", mold=mold, color=dice.maybe(0.6, "grey"))
        if dice.chance(0.5):
            self.add("products", product="Green tray", mold=dice.choice("AB"), color="green")
        if dice.chance(0.25):
            self.add("incompatible", product="Tray B", other=dice.choice(["Tray A", "Tray W"]))
        self.add("arrangements", arrangement="Narrow", lanes=[250, 250])
        self.add("arrangements", arrangement="Wide", lanes=[400])
        for before, after in dice.some(permutations(["Narrow", "Wide"]), 0.8):
            self.add("arrangement_changes", from_=before, to=after, hours=dice.choice([1, 4]), cost=60)
        for line in lines:
            self.molding_line(line)

    def molding_line(self, line):
        dice = self.dice
        self.add(
            "lines",
            line=line,
            site=dice.choice(self.sites),
            face_width=1000,
            rotations_per_hour=dice.choice([2, 3]),
            stop_hours=dice.choice([0, 1, 2]),
            stop_cost=dice.choice([0, 30, 80]),
            max_changeovers=dice.maybe(0.2, 1, 2),
        )
        mounted = dice.chance(0.7)
        for face, conveyor in enumerate(["C1", "C2"], start=1):
            self.add("conveyors", line=line, conveyor=conveyor, width=500, faces=[face])
            if mounted:
                self.add("mounted", line=line, conveyor=conveyor, arrangement="Narrow", lanes=["Tray A", "Tray A"])
        if dice.chance(0.2):
            for mold in ("A", dice.choice("BW")):
                self.add("line_molds", line=line, mold=mold)
        if dice.chance(0.25):
            for counts in ([8], *dice.sample([[6, 2], [4, 4], [4, 2], [4], [2, 2, 2]], 2)):
                self.add("structures", line=line, counts=counts)

    def calendar(self):
        dice, horizon = self.dice, sum(self.lengths)
        lines = [None, *(row["line"] for row in self.tables["lines"])]
        if dice.chance(0.4):
            start, end = dice.choice([("06:00", "22:00"), ("08:00", "17:30"), ("20:00", "10:00")])
            self.add("shifts", line=dice.maybe(0.3, *lines), days=dice.sample(WEEKDAYS, 6), start=start, end=end)
        for table in dice.some(["overtime", "downtime"], 0.3):
            start = dice.randrange(horizon)
            self.add(table, line=dice.choice(lines), start=at(start), end=at(start + dice.randint(2, 10)))

    def limits(self):
        dice = self.dice
        for row, period in dice.some(product(self.tables["lines"], self.periods), dice.choice([0, 0, 0.4])):
            hours, most = dice.maybe(0.7, 0, 6, 10), dice.maybe(0.4, 0, 1, 2)
            self.add("line_limits", line=row["line"], period=period, hours=hours, max_changeovers=most)
        for site, period in dice.some(product(self.sites, [None, self.periods[0]]), 0.25):
            hours, batches = dice.maybe(0.7, 2, 4, 8), dice.maybe(0.6, 2, 4)
            self.add("limits", site=site, period=period, crew_hours=hours, syrup_batches=batches)

    def money(self):
        dice = self.dice
        for row in self.tables["products"]:
            name = row["product"]
            row.update(holding_cost=dice.choice([0, 0.1, 0.3, 1]), margin=dice.choice([0, 3, 8]))
            row.update(late_cost=dice.maybe(0.65, 0.5, 2, 6))
            for site in self.sites:
                opening, holding = dice.maybe(0.5, 10, 40), dice.maybe(0.2, 0, 0.6)
                self.add("stock", product=name, site=site, opening=opening, holding_cost=holding)
                if dice.chance(0.15):
                    due = at(dice.randint(-5, sum(self.lengths) + 5))
                    self.add("receipts", product=name, site=site, due=due, quantity=dice.choice([15, 50]))
            for site in dice.some([None, self.sites[0]], 0.15):
                costs = {"holding_cost": dice.maybe(0.7, 0, 2), "margin": dice.maybe(0.7, 1, 12)}
                self.add("period_values", product=name, period=dice.choice(self.periods), site=site, **costs)

    def routes(self):
        dice = self.dice
        for source, target in dice.some(permutations(self.sites, 2), 0.7):
            for name in dice.some([None], 0.9) + dice.some([self.tables["products"][0]["product"]], 0.2):
                cost, lead = dice.choice([0, 0.2, 1]), dice.choice([0, 0, 1])
                self.add("routes", from_=source, to=target, product=name, unit_cost=cost, lead_periods=lead)


def _add_market(dice, data, witness, feasible):
    """Demand, stock bands and storage that the witness plan meets with room to spare, or if not `feasible` may miss."""
    plant, data["demand"] = witness.plant, []
    stretch = 1 if feasible else dice.choice([1, 2, 4])
    stored = {site: [0.0] * len(plant.periods) for site in plant.sites}
    for row in data["stock"]:
        may_be_late, asked, levels = plant.products[row["product"]].late_cost is not None, 0, []
        for period, level in enumerate(witness.stock[row["product"], row["site"]]):
            spare = (level.stock - asked) * dice.uniform(0.3, 0.8)
            units = int(dice.uniform(5, 90) if may_be_late else max(spare * stretch, 0) + 10 * (stretch - 1))
            if units and dice.chance(0.8):
                due = dice.randrange(int(plant.edges[period]) - 5 * (period == 0), int(plant.edges[period + 1]))
                most = dice.maybe(0.3, units + 10, 2 * units)
                data["demand"].append(order(row["product"], due, units, row["site"], max_quantity=most))
                asked += units
            levels.append(max(level.stock - asked, 0))
            stored[row["site"]][period] += levels[-1]
        least = int(min(levels) * 0.6 * stretch) + 5 * (stretch - 1)
        most = max(math.ceil((max(levels) + 20) / stretch), least)
        row.update(minimum=dice.maybe(0.25, least), maximum=dice.maybe(0.25, most))
    for row in data["sites"]:
        row["storage_capacity"] = dice.maybe(0.25, math.ceil((max(stored[row["site"]]) + 20) / stretch))
