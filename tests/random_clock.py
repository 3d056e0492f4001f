"""The parts of `tests.random_plants` that need version 2 of the files: its tables, timed plans, and dated orders."""

import math
from dataclasses import replace
from datetime import datetime
from itertools import product

from solver import Plan, Plant, Run, evaluate
from solver.plan.edits.working_time import WorkingTime
from solver.plan.faults import Rule
from solver.plan.rows import Batch, ExtraSale, Feed, Transfer
from solver.plant.columns import WEEKDAYS
from tests.builders import MONDAY, at, order

STOCK_RULES = {Rule.NEVER_LATE, Rule.MINIMUM_STOCK, Rule.MAXIMUM_STOCK, Rule.STORAGE}


def add_changeover_rules(dice, data):
    data["version"], bottles = 2, ["Can", "Glass", "PET"]
    if dice.chance(0.4):
        return
    data["attributes"] = [
        {"product": row["product"], "attribute": "Bottle", "value": dice.choice(bottles)}
        for row in dice.some(data["products"], 0.8)
    ]
    values = {"Bottle": bottles, "syrup": ["Dark", "Light"], "tool": ["Die 1"], "color": ["grey"]}
    data["changeover_rules"] = [
        {"line": line, "attribute": name, "from": old, "to": new}
        | {"hours": dice.maybe(0.8, 0.5, 1, 2), "cost": dice.maybe(0.7, 5, 30)}
        for line, name in product([None, data["lines"][-1]["line"]], values)
        for old, new in product([None, *values[name]], repeat=2)
        if dice.chance(0.6 if (line, old, new) == (None, None, None) else 0.15)
    ]
    for row in data["lines"]:
        row["parts_overlap"] = dice.maybe(0.3, True)


def put_on_clock(dice, data):
    data["settings"]["timing"] = "clock"
    if dice.chance(0.3):
        data["periods"][0]["start"] = at(dice.choice([-18, 6]))
    data["crew_shifts"] = []
    for row in data["sites"]:
        row["crews"] = dice.maybe(0.6, 1, 1, 2)
        if dice.chance(0.35):
            start, end = dice.choice([("07:00", "16:00"), ("04:00", "20:30"), ("21:00", "11:00")])
            data["crew_shifts"].append(
                {"site": row["site"], "days": dice.sample(WEEKDAYS, 6), "start": start, "end": end}
            )
    for row in data.get("syrups", ()):
        row.update(mix_hours=dice.maybe(0.8, 0.5, 1, 3), keeps_hours=dice.maybe(0.5, 8, 24))
    for row in dice.some(data["products"], 0.3) if "syrups" in data else ():
        if "mold" in row:
            row.update(syrup=dice.choice(["Dark", "Light"]), syrup_per_unit=0.5)
    data["tank_lines"] = []
    for row in data.get("tanks", ()):
        held = dice.maybe(0.5, "Dark", "Light")
        row.update(clean_hours=dice.maybe(0.7, 0.5, 2), starts_with=held, litres=held and dice.maybe(0.6, 20, 50))
        row["ready"] = dice.maybe(0.3, at(-4), at(3), at(9))
        lines = [line["line"] for line in data["lines"] if line["site"] == row["site"]]
        if lines and dice.chance(0.25):
            data["tank_lines"].append({"tank": row["tank"], "line": dice.choice(lines)})


def timed_plan(dice, plant, setups):
    """Adds one run at a time with its batches, and keeps it if no rule but those of stock is broken."""
    plan = Plan(origin=plant.origin)
    for line in [line for line in plant.lines if setups[line]] * (3 * len(plant.periods) + 2):
        longer = _with_run(dice, plant, plan, line, dice.choice(setups[line]))
        if all(fault.rule in STOCK_RULES for fault in evaluate(plant, longer).faults):
            plan = longer
    return plan


def _with_run(dice, plant, plan, line, setup):
    track = WorkingTime(plant, line)
    last = next((run for run in reversed(plan.runs) if run.line == line), None)
    since = (last.end if last else 0) + dice.choice([0, 0, 0, 1, 3.5, 9])
    per_hour = {}
    for name, units in plant.output(line, setup).items():
        if syrup := (row := plant.products[name]).syrup:
            per_hour[syrup] = per_hour.get(syrup, 0) + units * row.syrup_per_unit
    tanks = [tank for tank in plant.tanks.values() if plant.feeds(tank.tank, line)]
    sources = dict(zip(per_hour, dice.sample(tanks, len(tanks)), strict=False))
    position, pace = track.ready(last, setup, track.period(since), since), plant.pace(line, setup)
    hours = dice.uniform(0.1, 0.5) * track.calendar.total / len(plant.periods)
    batches = list(plan.batches)
    chosen = {syrup: _batch_for(dice, plant, batches, tank, syrup) for syrup, tank in sources.items()}
    for syrup, (_, ready, least, most) in chosen.items():
        hours = min(max(hours, least / per_hour[syrup]), most / per_hour[syrup])
        position = max(position, track.position(ready))
    lot = track.lot(setup)
    quantity = lot * max(math.floor(hours * pace / lot + 0.5), math.ceil(track.least(setup) / lot), 1)
    run = track.laid(Run(line, 0, 0, setup, quantity), position)
    for syrup, (index, *_) in chosen.items():
        batch = batches[index]
        if not batch.opening and not batch.feeds:
            start = max(batch.start, run.start - plant.syrups[syrup].mix_hours - dice.choice([0, 0, 2]))
            batch = replace(batch, start=start, period=plant.periods[track.period(start)].period)
        litres = batch.litres + quantity / pace * per_hour[syrup]
        batches[index] = replace(batch, litres=litres, feeds=(*batch.feeds, Feed(line, run.start, run.end)))
    return replace(plan, runs=(*plan.runs, run), batches=tuple(batches))


def _batch_for(dice, plant, batches, tank, syrup):
    """Shares the tank's last batch or adds an empty one. Gives its index, when it is ready, and what may be drawn."""
    own = [index for index, batch in enumerate(batches) if batch.tank == tank.tank]
    last = batches[own[-1]] if own else None
    if last and last.syrup == syrup and not last.opening and last.litres < tank.capacity / 2 and dice.chance(0.6):
        return own[-1], last.start + plant.syrups[syrup].mix_hours, 0, tank.capacity - last.litres
    free = max(plant.hours(tank.ready), 0) if tank.ready else 0
    if not last and tank.starts_with == syrup and tank.litres and dice.chance(0.8):
        batches.append(Batch(tank.tank, plant.periods[0].period, syrup, 0, opening=True))
        return len(batches) - 1, free, 0, tank.litres * 0.9
    free = max(feed.end for feed in last.feeds) if last else free
    start = free + tank.clean_hours * ((last.syrup if last else tank.starts_with) not in (None, syrup))
    batches.append(Batch(tank.tank, "", syrup, 0, start))
    row = plant.syrups[syrup]
    return len(batches) - 1, start + row.mix_hours, row.min_batch * 1.1, tank.capacity * 0.9


def with_transfers(dice, plant, plan):
    """Each sends a part of what its site has of its own by then."""
    witness = evaluate(plant, plan)
    for (source, target, _), name in dice.some(product(plant.routes, plant.products), 0.4):
        route, period = plant.route(source, target, name), dice.randrange(len(plant.periods))
        opens, closes = plant.edges[period : period + 2]
        hour = dice.maybe(0.7, opens, closes, dice.uniform(opens, closes)) if plant.on_clock else None
        units = int(0.5 * _spare(witness, plan, (name, source), closes if hour is None else hour))
        if route and period + route.lead_periods < len(plant.periods) and units > 0:
            transfer = Transfer(name, source, target, plant.periods[period].period, units, hour)
            plan = replace(plan, transfers=(*plan.transfers, transfer))
    return plan


def _spare(witness, plan, place, clock):
    """No more than is there from this hour on, leaving aside orders and what other sites send."""
    plant, (name, site) = witness.plant, place
    made = sum(
        timed.rates.get(name, 0) * plant.calendars[line].between(timed.run.start, min(timed.run.end, clock))
        for line, runs in witness.runs.items()
        for timed in runs
        if plant.lines[line].site == site and timed.run.start < clock
    )
    sent = sum(row.quantity for row in plan.transfers if (row.product, row.source) == place)
    return plant.stock[place].opening + made - sent


def add_dated_orders(dice, data, witness, stretch):
    """Orders that the witness meets if `stretch` is 1, wherever being late would break a rule."""
    plant, plan, data["demand"] = witness.plant, witness.plan, []
    lead = (plant.origin - MONDAY).total_seconds() / 3600
    for place in plant.stock:
        sends = any((row.product, row.source) == place for row in plan.transfers)
        may_be_late, asked = plant.products[place[0]].late_cost is not None and not sends, 0
        hours = [dice.randint(-30, int(plant.horizon + lead) + 3) for _ in range(dice.randint(1, 5))]
        dues = [dice.choice([hour, hour, hour // 24 * 24, hour // 24 * 24, hour // 12 * 12]) for hour in hours]
        for due in sorted(dues, key=lambda due: due + 24 * (plant.on_clock and due % 24 == 0)):
            deadline = due - lead + 24 * (plant.on_clock and due % 24 == 0)
            spare = (_spare(witness, plan, place, deadline) - asked) * dice.uniform(0.3, 0.9)
            if units := int(dice.uniform(5, 70) if may_be_late else max(spare * stretch, 0) + 10 * (stretch - 1)):
                more = {"max_quantity": dice.maybe(0.25, units + 10), "customer": dice.maybe(0.5, "Mart", "Deli")}
                weight = dice.maybe(0.4, 0, 0.5, 3) if plant.on_clock else None
                data["demand"].append(order(place[0], due, units, place[1], weight=weight, **more))
                asked += units
    data["flexibility"] = [
        {"customer": customer, "after_days": days}
        | {"less_percent": dice.maybe(0.7, 10, 50, 100), "more_percent": dice.maybe(0.7, 20, 50)}
        for customer, days in dice.some(product([None, "Mart"], [0, 1, 1.5]), dice.choice([0, 0.4]))
    ]
    for row in data.get("receipts", ()) if plant.on_clock else ():
        if dice.chance(0.4):
            row["due"] = datetime.fromisoformat(row["due"]).date().isoformat()


def with_extra_sales(dice, plant, plan):
    for place, upside in plant.upside.items():
        for period, units in dice.some(zip(plant.periods, upside, strict=True), 0.5):
            more = replace(plan, extra_sales=(*plan.extra_sales, ExtraSale(*place, period.period, units / 2)))
            if units and evaluate(plant, more).valid:
                plan = more
    return plan


def add_bands(dice, data, plan, stretch):
    """In units and in days, as rules that the plan keeps if `stretch` is 1, and as safety stock that it may miss."""
    plant = Plant.from_dict(data)
    stock, stored = evaluate(plant, plan).stock, dict.fromkeys(plant.sites, 0)
    for row in data["stock"]:
        place = row["product"], row["site"]
        levels, daily = [level.stock for level in stock[place]], sum(plant.demand.get(place, ())) * 24 / plant.horizon
        row["shortfall_cost"] = dice.maybe(0.3, 0, 0.4, 3)
        least = int(min(levels) * 0.6 * stretch) + 5 * (stretch - 1) + 15 * (row["shortfall_cost"] is not None)
        most = max(math.ceil((max(levels) + 20) / stretch), least)
        row.update(minimum=dice.maybe(0.25, least), maximum=dice.maybe(0.2, most))
        row.update(
            minimum_days=dice.maybe(0.25, least / (daily or 9)), maximum_days=dice.maybe(0.2, most / (daily or 9))
        )
        stored[row["site"]] += max(levels)
    for row in data["sites"]:
        row["storage_capacity"] = dice.maybe(0.2, math.ceil((stored[row["site"]] + 20) / stretch))
