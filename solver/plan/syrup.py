"""Batches against the syrup that the runs draw."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence

from solver.plan.faults import SYRUP_TOLERANCE, UNIT_TOLERANCE, Fault, Rule
from solver.plan.rows import Batch
from solver.plant.plant import Place, Plant
from solver.wording import number, tr

Draw = tuple[str, str, int]  # A syrup, a site and a period.


def litres_drawn(plant: Plant, made: Mapping[Place, Sequence[float]]) -> dict[Draw, float]:
    litres: defaultdict[Draw, float] = defaultdict(float)
    for (product, site), by_period in made.items():
        row = plant.products[product]
        for period, units in enumerate(by_period):
            if row.syrup and units * row.syrup_per_unit:
                litres[row.syrup, site, period] += units * row.syrup_per_unit
    return dict(litres)


def syrup_faults(plant: Plant, batches: Sequence[Batch], drawn: Mapping[Draw, float]) -> Iterator[Fault]:
    mixed = dict.fromkeys(drawn, 0.0)
    for batch in batches:
        key = batch.syrup, plant.tanks[batch.tank].site, plant.period_index[batch.period]
        mixed[key] = mixed.get(key, 0.0) + batch.litres
    yield from size_faults(plant, batches)
    for (syrup, site, period), litres in mixed.items():
        needed = drawn.get((syrup, site, period), 0.0)
        if abs(litres - needed) > SYRUP_TOLERANCE:
            text = tr("The runs at {site} draw {needed} litres of {syrup} in {period}, but the batches hold {litres}.")
            sizes = {"needed": number(needed, 1), "litres": number(litres, 1)}
            text = text.format(site=site, syrup=syrup, period=plant.periods[period].period, **sizes)
            yield Fault(Rule.SYRUP_BALANCE, text, (), syrup, site, period, abs(litres - needed))
    yield from count_faults(plant, batches)


def size_faults(plant: Plant, batches: Sequence[Batch]) -> Iterator[Fault]:
    for batch in batches:
        tank, period = plant.tanks[batch.tank], plant.period_index[batch.period]
        least = plant.syrups[batch.syrup].min_batch
        if (missed := max(least - batch.litres, batch.litres - tank.capacity)) > UNIT_TOLERANCE:
            text = tr("A batch of {syrup} in {period} holds {litres} litres; {tank} takes from {least} to {most}.")
            sizes = {"litres": number(batch.litres), "least": number(least), "most": number(tank.capacity)}
            text = text.format(syrup=batch.syrup, period=batch.period, tank=batch.tank, **sizes)
            yield Fault(Rule.BATCH_SIZE, text, (), batch.tank, tank.site, period, missed)


def count_faults(plant: Plant, batches: Sequence[Batch]) -> Iterator[Fault]:
    in_tank = Counter((batch.tank, plant.period_index[batch.period]) for batch in batches)
    at_site = Counter((plant.tanks[batch.tank].site, plant.period_index[batch.period]) for batch in batches)
    counts = [(name, plant.tanks[name].site, p, n, plant.tanks[name].max_batches) for (name, p), n in in_tank.items()]
    counts += [(site, site, period, n, plant.batch_limit(site, period)) for (site, period), n in at_site.items()]
    for name, site, period, count, most in counts:
        if most is not None and count > most:
            text = tr("{name} mixes {count} batches in {period}; the limit is {most}.")
            text = text.format(name=name, count=count, period=plant.periods[period].period, most=most)
            yield Fault(Rule.BATCH_COUNT, text, (), name, site, period, count - most)
