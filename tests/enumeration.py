"""The best plan of a tiny plant, found by trying every plan on a grid of whole hours. Only the evaluator judges.

In these plants a lot takes one hour, changeovers take whole hours, and demand comes in whole lots, so the best plan
on the grid is as a rule the best of all. It is always a valid plan: no solver should do worse, and no bound better.
"""

from collections import defaultdict
from dataclasses import replace
from functools import cache
from itertools import permutations, product
from random import Random

from solver import Plan, Plant, Run, evaluate
from solver.plan.faults import Rule
from solver.plan.rows import Batch, ExtraSale, Feed, Transfer
from tests.builders import at, order, plant_of, rate
from tests.random_plants import STOCK_RULES, all_patterns

LOT = 10


@cache
def tiny_case(seed):
    """A plant of the kind `KINDS[seed % len(KINDS)]`, and the evaluation of its best plan."""
    return _first_case(KINDS[seed % len(KINDS)], Random(seed))


@cache
def tiny_clock_case(seed):
    """As `tiny_case`, of the kind `CLOCK_KINDS[seed % len(CLOCK_KINDS)]`."""
    return _first_case(CLOCK_KINDS[seed % len(CLOCK_KINDS)], Random(seed))


def _first_case(kind, dice):
    while True:
        plant = kind(dice)
        if (best := optimum(plant)) and best.plan.runs:
            return plant, best


def optimum(plant):
    """`None` where no plan on the grid is valid."""
    flows = list(product(_choices(_transfers(plant)), _choices(_extra_sales(plant))))
    best = None
    for schedules in product(*(list(_schedules(plant, line)) for line in plant.lines)):
        judged = evaluate(plant, Plan(sum(schedules, ())))
        if any(fault.rule not in {*STOCK_RULES, Rule.SYRUP_BALANCE} for fault in judged.faults):
            continue
        batchings = _timed_batchings(plant, judged.plan.runs) if plant.on_clock else _batchings(plant, judged.litres)
        for batches, (transfers, sales) in product(batchings, flows):
            if batches or transfers or sales:
                judged = evaluate(plant, replace(judged.plan, batches=batches, transfers=transfers, extra_sales=sales))
            if judged.valid and (best is None or judged.loss < best.loss - 1e-9):
                best = judged
    return best


def _schedules(plant, line):
    """In each working hour the line stands idle, runs what it is set up for, or goes on with a changeover."""
    hours = [hour for hour in range(int(plant.horizon)) if plant.calendars[line].between(hour, hour + 1)]
    setups = all_patterns(plant, line) if line in plant.machines else plant.makes(line)

    manned = [n for n, hour in enumerate(hours) if plant.crew_calendars[line].between(hour, hour + 1)]

    def changed_over(done, changeover):
        """The working hours that have gone by once it is over, with any wait for the crew."""
        if needed := round(changeover.crew_hours):
            worked = [n for n in manned if n >= done][needed - 1 : needed]
            done = worked[0] + 1 if worked else len(hours)
        return done + round(changeover.ramp_hours)

    def onward(done, setup, runs):
        """Every way to go on that ends with an hour's output."""
        if done >= len(hours):
            return
        if not plant.keeps_setup(line) and done and plant.period_at(hours[done]) != plant.period_at(hours[done - 1]):
            setup = None
        yield from onward(done + 1, setup, runs)
        for after in setups:
            if not (changeover := plant.changeover(line, setup, after)):
                longer = (*runs, Run(line, hours[done], hours[done] + 1, after))
                yield longer
                yield from onward(done + 1, after, longer)
            elif (ready := changed_over(done, changeover)) < len(hours):
                yield from onward(ready, after, (*runs, Run(line, hours[ready - 1] + 1, hours[ready - 1] + 1, after)))

    yield ()
    yield from onward(0, plant.first_setup(line), ())


def _batchings(plant, litres):
    """Up to two batches from each tank for each draw, all filled the same share of the way from least to most."""
    ways = []
    for (syrup, site, period), drawn in litres.items():
        least, name = plant.syrups[syrup].min_batch, plant.periods[period].period
        tanks = [tank for tank in plant.tanks.values() if tank.site == site and tank.capacity >= least]
        ways.append([])
        for counts in product(range(3), repeat=len(tanks)):
            used = [tank for tank, count in zip(tanks, counts, strict=True) for _ in range(count)]
            room, rest = sum(tank.capacity - least for tank in used), drawn - least * len(used)
            if 0 <= rest <= room:
                sizes = [least + (rest and rest * (tank.capacity - least) / room) for tank in used]
                ways[-1].append(tuple(Batch(t.tank, name, syrup, size) for t, size in zip(used, sizes, strict=True)))
    return [sum(chosen, ()) for chosen in product(*ways)]


def _timed_batchings(plant, runs):
    """Every way to give each hour of drawing to a tank, from its last batch, what it starts with, or a new one."""
    drawing = [run for run in runs if run.end > run.start and plant.syrups and plant.products[run.setup].syrup]

    def onward(batches, waiting):
        if not waiting:
            yield batches
            return
        run, row = waiting[0], plant.products[waiting[0].setup]
        feed, litres = Feed(run.line, run.start, run.end), LOT * row.syrup_per_unit
        for tank in (tank for tank in plant.tanks.values() if plant.feeds(tank.tank, run.line)):
            last = next((batch for batch in reversed(batches) if batch.tank == tank.tank), None)
            if last and last.syrup == row.syrup and last.litres + litres <= tank.capacity:
                larger = replace(last, litres=last.litres + litres, feeds=(*last.feeds, feed))
                yield from onward(tuple(larger if batch is last else batch for batch in batches), waiting[1:])
            if not last and tank.litres and tank.starts_with == row.syrup:
                opening = Batch(tank.tank, plant.periods[0].period, row.syrup, litres, None, (feed,), opening=True)
                yield from onward((*batches, opening), waiting[1:])
            # Mixing as late as can be is best, for these plants do not limit the batches in a period.
            if (start := run.start - plant.syrups[row.syrup].mix_hours) >= (last.feeds[-1].end if last else 0):
                fresh = Batch(
                    tank.tank, plant.periods[plant.period_at(start)].period, row.syrup, litres, start, (feed,)
                )
                yield from onward((*batches, fresh), waiting[1:])

    return onward((), sorted(drawing, key=lambda run: run.start))


def _transfers(plant):
    for route in plant.routes.values():
        most = sum(
            sum(units) for (name, site), units in plant.demand.items() if name == route.product and site != "Plant"
        )
        for index, period in enumerate(plant.periods[: len(plant.periods) - route.lead_periods]):
            hours = range(int(plant.edges[index]), int(plant.edges[index + 1]) + 1) if plant.on_clock else [None]
            yield from (Transfer(route.product, route.from_, route.to, period.period, most, hour) for hour in hours)


def _extra_sales(plant):
    for place, upside in plant.upside.items():
        for period, most in zip(plant.periods, upside, strict=True):
            yield ExtraSale(*place, period.period, most)


def _choices(rows):
    """Every way to cut these rows down to a whole number of lots."""
    sizes = [[replace(row, quantity=units) for units in range(0, int(row.quantity) + 1, LOT)] for row in rows]
    return [tuple(row for row in chosen if row.quantity) for chosen in product(*sizes) if _is_sparing(chosen)]


def _is_sparing(rows):
    """A transfer on the clock has so many hours to choose from that a tiny plant sends only one."""
    return sum(bool(row.quantity) and getattr(row, "hour", None) is not None for row in rows) <= 1


def _tables(dice, periods, names="AB", lines=("Line",), due=(0, 0, 1, 1, 2)):
    """Product lines with setups of an hour. The kinds below each add their own feature."""
    starts = [sum(periods[:n]) for n in range(len(periods))]
    tables = defaultdict(list, periods=periods)
    for name in names:
        costs = {"holding_cost": dice.choice([0.1, 0.5, 1]), "late_cost": dice.choice([None, 2, 3, 7])}
        tables["products"].append({"product": name, **costs})
        tables["demand"] += [order(name, start, LOT * dice.choice(due)) for start in starts]
        for line in lines:
            costs = {"setup_cost": dice.choice([4, 11, 25]), "unit_cost": dice.choice([0, 0, 0.3])}
            tables["rates"].append(rate(name, LOT, line, setup_hours=1, lot_multiple=LOT, **costs))
    tables["lines"] = [{"line": line, "site": "Plant", "starts_with": dice.choice([*names, None])} for line in lines]
    return tables


def sequences(dice):
    """Changeovers that depend on what ran before, where a detour may be cheaper than the direct way."""
    tables = _tables(dice, (3, 2), "ABC", due=(0, 0, 1))
    for before, after in permutations("ABC", 2):
        costs = {"hours": dice.choice([1, 1, 2]), "cost": dice.choice([1, 3, 10, 40])}
        tables["changeovers"].append({"from": before, "to": after, **costs})
    return plant_of(**tables)


def long_changeovers(dice):
    """Periods so short that changeovers and minimum lots span them."""
    tables = _tables(dice, (2, 1, 2, 2), due=(0, 0, 1))
    for row in tables["rates"]:
        row.update(setup_hours=dice.choice([2, 3]), min_lot=dice.choice([0, 20]))
    return plant_of(**tables)


def shared_die(dice):
    tables = _tables(dice, (2, 2), lines=("One", "Two"), due=(0, 1, 2))
    tables["tools"].append({"tool": "Die", "count": 1})
    tables["products"][0]["tool"] = "Die"
    del tables["rates"][-1]
    return plant_of(**tables)


def syrups(dice):
    tables = _tables(dice, (3, 2))
    tables["syrups"] = [{"syrup": name, "min_batch": dice.choice([10, 20])} for name in ("Dark", "Light")]
    tables["tanks"] = [{"tank": f"T{size}", "site": "Plant", "capacity": size, "max_batches": 1} for size in (10, 20)]
    tables["limits"].append({"site": "Plant", "syrup_batches": dice.choice([1, 2])})
    for row in tables["products"]:
        row.update(syrup=dice.choice(["Dark", "Dark", "Light"]), syrup_per_unit=1)
    return plant_of(**tables)


def transfers(dice):
    """The shop is reached only through the depot."""
    tables = _tables(dice, (2, 2), due=(0, 0, 1))
    tables["sites"] = [{"site": site} for site in ("Plant", "Depot", "Shop")]
    tables["demand"].append(order("A", dice.choice([0, 2, 2]), LOT, "Shop"))
    tables["stock"].append({"product": "A", "site": "Depot", "holding_cost": dice.choice([0, 2])})
    for source, target, lead in (("Plant", "Depot", 0), ("Depot", "Shop", dice.choice([0, 1]))):
        tables["routes"].append({"from": source, "to": target, "product": "A", "unit_cost": 0.2, "lead_periods": lead})
    return plant_of(**tables)


def molding(dice):
    """One conveyor of two lanes, fed by a face of two molds: AA, AB or BB."""
    tables = _tables(dice, (3, 3), lines=(), due=(0, 1, 2, 4))
    for row in tables["products"]:
        row.update(mold=row["product"], late_cost=dice.choice([2, 3, 7]))
        tables["molds"].append({"mold": row["mold"], "width": 5, "count": 2, "change_hours": 0.5, "change_cost": 2})
    stop = {"stop_hours": dice.choice([0, 1]), "stop_cost": dice.choice([0, 9])}
    tables["lines"].append({"line": "Line", "site": "Plant", "face_width": 10, "rotations_per_hour": LOT, **stop})
    tables["conveyors"].append({"line": "Line", "conveyor": "C1", "width": 10, "faces": [1]})
    tables["arrangements"].append({"arrangement": "Two", "lanes": [5, 5]})
    if lanes := dice.choice(["AA", "AB", ""]):
        tables["mounted"].append({"line": "Line", "conveyor": "C1", "arrangement": "Two", "lanes": list(lanes)})
    return plant_of(**tables)


def profit(dice):
    """Extra sales, a margin that changes, ramp-up, and a crew that is away in one period."""
    tables = _tables(dice, (3, 3), due=(0, 0, 1))
    for row in tables["products"]:
        row["margin"] = dice.choice([2, 5])
    for row in dice.sample(tables["demand"], 2):
        row["max_quantity"] = row["quantity"] + LOT
    tables["rates"][1].update(ramp_hours=2, ramp_units=LOT)
    tables["period_values"].append({"product": "A", "period": "P2", "margin": dice.choice([1, 9])})
    tables["limits"].append({"site": "Plant", "period": dice.choice(["P1", "P2"]), "crew_hours": 0})
    return plant_of(settings={"objective": "profit"}, **tables)


def output(dice):
    """Most output within stock bands and a small store, around an hour of downtime."""
    tables = _tables(dice, (3, 3), due=(0, 1, 1))
    tables["sites"] = [{"site": "Plant", "storage_capacity": dice.choice([30, 40])}]
    for name in "AB":
        band = {"opening": LOT, "minimum": dice.choice([0, LOT]), "maximum": dice.choice([20, 30])}
        tables["stock"].append({"product": name, "site": "Plant", **band})
    hour = dice.randrange(6)
    tables["downtime"].append({"start": at(hour), "end": at(hour + 1)})
    return plant_of(settings={"objective": "output"}, **tables)


def cleaning(dice):
    """A line that is clean at the start of every period, with a receipt and a limit on its hours."""
    tables = _tables(dice, (3, 3))
    tables["lines"][0]["keeps_setup"] = False
    tables["receipts"].append(order("B", dice.randrange(6), LOT))
    tables["line_limits"].append({"line": "Line", "period": "P2", "hours": dice.choice([2, 3])})
    return plant_of(**tables)


KINDS = (sequences, long_changeovers, shared_die, syrups, transfers, molding, profit, output, cleaning)


def _dated(dice, periods, names="AB", lines=("Line",), orders=3):
    """As `_tables`, on the clock, with orders due at any hour. Hour 0 would read as a date, and so as the whole day."""
    tables = _tables(dice, periods, names, lines)
    tables.update(version=2, settings={"timing": "clock"})
    tables["demand"] = [
        order(names[n % len(names)], dice.randint(1, sum(periods) - 1), LOT, weight=dice.choice([None, None, 0.5, 4]))
        for n in range(orders)
    ]
    for row in tables["products"]:
        row["late_cost"] = dice.choice([None, 3, 7, 12])
    return tables


def deadlines(dice):
    """Orders of different weights, a receipt, and a safety stock."""
    tables = _dated(dice, (3, 3), orders=4)
    tables["receipts"].append(order("B", dice.randrange(1, 6), LOT))
    tables["stock"].append({"product": "A", "site": "Plant", "minimum": LOT, "shortfall_cost": dice.choice([0.3, 2])})
    return plant_of(**tables)


def one_crew(dice):
    """Two clean lines that each make one product, and wait for the same crew."""
    tables = _dated(dice, (2, 3), lines=("One", "Two"))
    tables["sites"] = [{"site": "Plant", "crews": 1}]
    tables["rates"] = [tables["rates"][0], tables["rates"][-1] | {"setup_hours": dice.choice([1, 2])}]
    for row in tables["lines"]:
        row["starts_with"] = None
    return plant_of(**tables)


def _crew_shift(dice):
    start = dice.choice([0, 1, 2])
    return {"site": "Plant", "days": ["Mon"], "start": f"0{start}:00", "end": f"0{start + dice.choice([1, 2])}:00"}


def crew_shifts(dice):
    """A crew that is there for an hour or two, with ramp-up and a changeover rule."""
    tables = _dated(dice, (3, 4))
    tables["crew_shifts"].append(_crew_shift(dice))
    tables["rates"][1].update(ramp_hours=2, ramp_units=LOT)
    tables["attributes"].append({"product": "A", "attribute": "Bottle", "value": "Glass"})
    tables["changeover_rules"].append({"attribute": "Bottle", "to": "Glass", "hours": dice.choice([0, 1]), "cost": 3})
    return plant_of(**tables)


def _with_tanks(dice, tables, sizes):
    for name in ("Dark", "Light"):
        times = {"mix_hours": 1, "keeps_hours": dice.choice([None, 2])}
        tables["syrups"].append({"syrup": name, "min_batch": dice.choice([10, 10, 20]), **times})
    for size in sizes:
        held = {"starts_with": dice.choice([None, "Dark"]), "clean_hours": dice.choice([0, 1])}
        litres = held["starts_with"] and dice.choice([0, 10])
        tables["tanks"].append({"tank": f"T{size}", "site": "Plant", "capacity": size, "litres": litres, **held})
    for row in tables["products"]:
        row.update(syrup=dice.choice(["Dark", "Dark", "Light"]), syrup_per_unit=1)
    return tables


def tanks(dice):
    """Batches that take time to mix, keep only so long, and need a clean tank."""
    return plant_of(**_with_tanks(dice, _dated(dice, (3, 3)), dice.choice([(20,), (10, 20)])))


def shared_tank(dice):
    """Two lines that draw on one tank."""
    tables = _with_tanks(dice, _dated(dice, (2, 2), lines=("One", "Two")), (20,))
    tables["rates"] = [tables["rates"][0], tables["rates"][-1]]
    for row, name in zip(tables["lines"], "AB", strict=True):
        row["starts_with"] = dice.choice([name, None])
    return plant_of(**tables)


def die_and_crew(dice):
    tables = _dated(dice, (2, 2), lines=("One", "Two"))
    tables["sites"] = [{"site": "Plant", "crews": 1}]
    tables["tools"].append({"tool": "Die", "count": 1})
    tables["products"][0]["tool"] = "Die"
    del tables["rates"][-1]
    return plant_of(**tables)


def cleaned_with_tank(dice):
    """A line that is clean at the start of every period, while its tank keeps what it holds."""
    tables = _with_tanks(dice, _dated(dice, (3, 3)), (20,))
    tables["lines"][0]["keeps_setup"] = False
    return plant_of(**tables)


def timed_transfer(dice):
    """A shop whose order is on time only if the goods leave at the right hour."""
    tables = _dated(dice, (2, 2), orders=2)
    tables["sites"] = [{"site": site} for site in ("Plant", "Shop")]
    tables["demand"][0]["site"] = "Shop"
    lead = dice.choice([0, 1])
    tables["routes"].append({"from": "Plant", "to": "Shop", "product": "A", "unit_cost": 0.2, "lead_periods": lead})
    return plant_of(**tables)


def molding_by_crew(dice):
    """The molding machine above, changed over only while the crew is there."""
    tables = molding(dice).to_dict() | {"version": 2, "settings": {"timing": "clock"}}
    tables["demand"] = [order(name, dice.randint(1, 5), LOT * dice.choice([1, 2, 4])) for name in "AB"]
    tables["crew_shifts"] = [_crew_shift(dice)]
    return Plant.from_dict(tables)


CLOCK_KINDS = (
    deadlines,
    one_crew,
    crew_shifts,
    tanks,
    shared_tank,
    die_and_crew,
    cleaned_with_tank,
    timed_transfer,
    molding_by_crew,
)
