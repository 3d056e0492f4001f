"""Warnings about a plant that can be solved, but perhaps not as its author meant."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import datetime, time

from solver.plant.clock_advice import clock_advice
from solver.plant.idle_data import idle_data
from solver.plant.minimums import Minimums
from solver.plant.orders import means_whole_day
from solver.plant.plant import Plant
from solver.plant.problems import Problem, warning
from solver.plant.structures import ListingEffort, TooManyStructures, counts_of, structures
from solver.plant.tables import TABLES
from solver.plant.workload import workload
from solver.wording import day, duration, number, tr


def advice(plant: Plant) -> list[Problem]:
    """What would make a plan poor, and then the rows and cells that have no effect."""
    checks = (_plant, _demand, _dates, _lines, _machines, _equipment, _syrups, _stock, _hours, clock_advice, idle_data)
    return [problem for check in checks for problem in check(plant)]


def _plant(plant: Plant) -> Iterator[Problem]:
    objective = plant.settings.objective
    if not plant.lines:
        yield warning(tr("The plant has no lines, so nothing can be made."), "lines")
    if (
        not plant.draft.rows("demand")
        and objective != "output"
        and not any(row.minimum for row in plant.stock.values())
    ):
        yield warning(tr("There is no demand yet, so there is nothing to plan for."), "demand")
    margins = [row.get("margin") for table in ("products", "period_values") for row in plant.draft.rows(table)]
    if objective == "profit" and margins and not any(margins):
        yield warning(tr("The objective is profit, but no product has a margin."), "products", 0, "margin")


def _demand(plant: Plant) -> Iterator[Problem]:
    """One warning for each product and site, on its first order."""
    makers = defaultdict(set)
    for line, row in plant.lines.items():
        for product in plant.makes(line):
            makers[product].add(row.site)
    first_row = {(row.product, row.site): index for index, row in reversed(list(enumerate(plant.orders)))}
    for (product, site), units in plant.demand.items():
        stock = plant.stock.get((product, site))
        if sum(units) <= (stock.opening if stock else 0.0) + sum(plant.receipts.get((product, site), ())):
            continue
        if not makers[product]:
            text, column = tr("{product} has demand, but no line can make it. Give it a rate or a mold."), "product"
        elif site not in _reached(plant, product, makers[product]):
            text, column = tr("{product} is wanted at {site}, but no route brings it from where it is made."), "site"
        else:
            continue
        yield warning(text.format(product=plant.title(product), site=site), "demand", first_row[product, site], column)
    wanted = {product for product, _ in plant.demand}
    for index, (product, made) in enumerate(plant.products.items()):
        if made.late_cost == 0 and product in wanted and plant.settings.objective == "cost":
            text = tr("Being late with {product} costs nothing, so the cheapest plan never makes it.")
            yield warning(text.format(product=plant.title(product)), "products", index, "late_cost")


def _reached(plant: Plant, product: str, sites: set[str]) -> set[str]:
    onward = {to for source, to, only in plant.routes if source in sites and only in (None, product)}
    return sites if onward <= sites else _reached(plant, product, sites | onward)


def _dates(plant: Plant) -> Iterator[Problem]:
    start, end = plant.origin, plant.periods[-1].end
    for table in ("demand", "receipts"):
        dues = [row["due"] for row in plant.draft.rows(table)]
        if plant.on_clock and table == "demand":
            dues = [datetime.combine(due, time.max) if means_whole_day(due) else due for due in dues]
            before = tr("Due before the horizon starts on {day}, so overdue from the start. Rows like this: {count}.")
        else:
            before = tr(
                "Due before the horizon starts on {day}, so counted in its first period. Rows like this: {count}."
            )
        after = tr("Due after the horizon, which ends on {day}, and so left out of the plan. Rows like this: {count}.")
        for text, edge, rows in (
            (after, end, [index for index, due in enumerate(dues) if due >= end]),
            (before, start, [index for index, due in enumerate(dues) if due < start]),
        ):
            if rows:
                yield warning(text.format(day=day(edge), count=number(len(rows))), table, rows[0], "due")


def _lines(plant: Plant) -> Iterator[Problem]:
    for index, line in enumerate(plant.lines):
        machine = plant.machines.get(line)
        if not plant.calendars[line].total:
            text = tr("{line} has no working time in the horizon.")
        elif machine and not machine.conveyors:
            text = tr("{line} has no conveyors, so it can make nothing.")
        elif plant.makes(line):
            continue
        elif machine:
            text = tr("{line} can make nothing: no product has a mold that it takes.")
        else:
            text = tr("{line} can make nothing: it has no rates.")
        yield warning(text.format(line=line), "lines", index, "line")
    yield from Minimums(plant).warnings()


def _machines(plant: Plant) -> Iterator[Problem]:
    budget = ListingEffort()
    for line, machine in plant.machines.items():
        mounted = [index for index, row in enumerate(plant.draft.rows("mounted")) if row["line"] == line]
        for misfit in machine.misfits(machine.mounted) if mounted else ():
            text = tr("The pattern mounted on {line} must be changed before it can run. {reason}")
            yield warning(text.format(line=line, reason=misfit.text), "mounted", mounted[0], "lanes")
        for misfit in machine.mixed_lanes(machine.mounted):
            text = tr("The pattern mounted on {line} is not in lane order. {reason}")
            index = mounted[[loading.conveyor for loading in machine.mounted].index(misfit.conveyor or "")]
            yield warning(text.format(line=line, reason=misfit.text), "mounted", index, misfit.column)
        if not machine.conveyors or not machine.products:
            continue
        try:
            runnable = {tuple(sorted(counts_of(structure))) for structure in structures(machine, budget)}
        except TooManyStructures:
            continue
        if not runnable:
            text = tr("No pattern fits {line}: check the widths of its lanes, and that there are enough molds.")
            yield warning(text.format(line=line), "lines", list(plant.lines).index(line), "face_width")
        for index, row in enumerate(plant.draft.rows("structures") if runnable else ()):
            if row["line"] == line and tuple(sorted(row["counts"])) not in runnable:
                text = tr("{line} cannot run {counts} with these molds and arrangements.")
                counts = "+".join(map(str, row["counts"]))
                yield warning(text.format(line=line, counts=counts), "structures", index, "counts")
    widths = {width for row in plant.draft.rows("arrangements") for width in row["lanes"]}
    for index, mold in enumerate(plant.molds.values() if plant.machines else ()):
        if mold.width not in widths:
            text = tr("No arrangement has a lane {width} wide, so mold {mold} cannot run.")
            yield warning(text.format(width=number(mold.width), mold=mold.mold), "molds", index, "width")


def _equipment(plant: Plant) -> Iterator[Problem]:
    wanted = {product for product, _ in plant.demand}
    for table in ("tools", "molds"):
        column = TABLES[table].key[0]
        needed_by = {
            row.get(column): row["product"] for row in plant.draft.rows("products") if row["product"] in wanted
        }
        for index, row in enumerate(plant.draft.rows(table)):
            if not row["count"] and row[column] in needed_by:
                text = tr("{product} needs {name}, but the plant has none.")
                text = text.format(product=plant.title(needed_by[row[column]]), name=row[column])
                yield warning(text, table, index, "count")


def _syrups(plant: Plant) -> Iterator[Problem]:
    drawn = dict.fromkeys(
        (product.syrup, row.site)
        for line, row in plant.lines.items()
        for name in plant.makes(line)
        if (product := plant.products[name]).syrup and product.syrup_per_unit
    )
    for index, syrup in enumerate(plant.syrups.values()):
        for site in (site for name, site in drawn if name == syrup.syrup):
            capacities = [tank.capacity for tank in plant.tanks.values() if tank.site == site]
            if not capacities:
                text = tr("{site} has no tank, so nothing with {syrup} can be made there.")
                yield warning(text.format(site=site, syrup=syrup.syrup), "syrups", index, "syrup")
            elif max(capacities) < syrup.min_batch:
                text = tr("The minimum batch of {syrup} fits no tank at {site}.")
                yield warning(text.format(site=site, syrup=syrup.syrup), "syrups", index, "min_batch")


def _stock(plant: Plant) -> Iterator[Problem]:
    left: defaultdict[str, float] = defaultdict(float)
    least: defaultdict[str, float] = defaultdict(float)
    for index, (place, row) in enumerate(plant.stock.items()):
        kept = max(row.opening - plant.demand.get(place, [0.0])[0], 0.0)
        left[row.site] += kept
        least[row.site] += plant.hard_minimum(place)
        if kept > plant.band(place)[1]:
            text = tr("The opening stock of {product} is still above its maximum after the first period's demand.")
            yield warning(text.format(product=plant.title(row.product)), "stock", index, "opening")
    for index, site in enumerate(plant.sites.values()):
        units = max(left[site.site], least[site.site])
        if site.storage_capacity is not None and units > site.storage_capacity:
            text = tr("The opening or minimum stock at {site}, {units} units, is more than its storage holds.")
            yield warning(text.format(site=site.site, units=number(units)), "sites", index, "storage_capacity")


def _hours(plant: Plant) -> Iterator[Problem]:
    """Stock can be made ahead, so only the running totals tell."""
    if plant.settings.objective == "output":
        return
    needed = available = 0.0
    for period, hours in zip(plant.periods, workload(plant), strict=True):
        needed, available = needed + hours.required, available + hours.available
        if needed > available + 0.01:
            text = tr("By the end of {period}, demand needs {needed} of the lines, which have {available}.")
            text = text.format(period=period.period, needed=duration(needed), available=duration(available))
            yield warning(text, "demand")
            return
