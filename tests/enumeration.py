"""The best plan of a tiny plant, found by trying every plan on a grid of whole hours. Only the evaluator judges.

In these plants a lot takes one hour, changeovers take whole hours, and demand comes in whole lots, so the best plan
on the grid is as a rule the best of all. It is always a valid plan: no solver should do worse, and no bound better.
"""

from collections import defaultdict
from dataclasses import replace
from functools import cache
from itertools import permutations, product
from random import Random

from solver import Plan, Run, evaluate
from solver.plan.faults import Rule
from solver.plan.rows import Batch, ExtraSale, Transfer
from tests.builders import at, order, plant_of, rate
from tests.random_plants import STOCK_RULES, all_patterns

LOT = 10


@cache
def tiny_case(seed):
    """A plant of the kind `KINDS[seed % len(KINDS)]`, and the evaluation of its best plan."""
    dice = Random(seed)
    while True:
        plant = KINDS[seed % len(KINDS)](dice)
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
        for batches, (transfers, sales) in product(_batchings(plant, judged.litres), flows):
            if batches or transfers or sales:
                judged = evaluate(plant, replace(judged.plan, batches=batches, transfers=transfers, extra_sales=sales))
            if judged.valid and (best is None or judged.loss < best.loss - 1e-9):
                best = judged
    return best


def _schedules(plant, line):
    """In each working hour the line stands idle, runs what it is set up for, or goes on with a changeover."""
    hours = [hour for hour in range(int(plant.horizon)) if plant.calendars[line].between(hour, hour + 1)]
    setups = all_patterns(plant, line) if line in plant.machines else plant.makes(line)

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
            elif (ready := done + round(changeover.hours)) < len(hours):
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


def _transfers(plant):
    for route in plant.routes.values():
        most = sum(
            sum(units) for (name, site), units in plant.demand.items() if name == route.product and site != "Plant"
        )
        for period in plant.periods[: len(plant.periods) - route.lead_periods]:
            yield Transfer(route.product, route.from_, route.to, period.period, most)


def _extra_sales(plant):
    for place, upside in plant.upside.items():
        for period, most in zip(plant.periods, upside, strict=True):
            yield ExtraSale(*place, period.period, most)


def _choices(rows):
    """Every way to cut these rows down to a whole number of lots."""
    sizes = [[replace(row, quantity=units) for units in range(0, int(row.quantity) + 1, LOT)] for row in rows]
    return [tuple(row for row in chosen if row.quantity) for chosen in product(*sizes)]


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
