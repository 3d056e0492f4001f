"""The jobs of a product line."""

from collections.abc import Iterable, Mapping
from functools import partial

from solver.plant.patterns import Setup
from solver.plant.plant import Plant
from solver.search.equipment import Equipment
from solver.search.periods.sequence.jobs import STAY, Job, Step, Steps


def syrups_of(plant: Plant, products: Iterable[str]) -> tuple[str, ...]:
    rows = (plant.products[product] for product in products)
    return tuple(dict.fromkeys(row.syrup for row in rows if row.syrup and row.syrup_per_unit))


class ProductCatalog:
    def __init__(self, plant: Plant, line: str, scarce: Mapping[Equipment, int]) -> None:
        self._plant, self._line, self._scarce = plant, line, scarce
        self._money = float(plant.settings.objective != "output")
        self.jobs = {product: self._job(product) for product in plant.makes(line)}
        self.choices = list(self.jobs.values())
        start = plant.lines[line].starts_with
        self.first = (self.jobs.get(start) or Job(start, (), (), {}, Steps(lambda _: STAY))) if start else None

    def job_for(self, setup: Setup) -> Job | None:
        return self.jobs.get(setup) if isinstance(setup, str) else None

    def _job(self, product: str) -> Job:
        rate, tool = self._plant.rates[self._line][product], self._plant.products[product].tool
        return Job(
            hardware=product,
            setups=(product,),
            rates=({product: rate.units_per_hour},),
            holds={("tool", tool): 1} if tool and ("tool", tool) in self._scarce else {},
            after=Steps(partial(self._step, product)),
            hourly_cost=rate.unit_cost * rate.units_per_hour,
            least_hours=rate.min_lot / rate.units_per_hour,
            lot_hours=rate.lot_multiple / rate.units_per_hour,
            syrups=syrups_of(self._plant, [product]),
            product=product,
        )

    def _step(self, product: str, before: Job | None) -> Step:
        change = self._plant.changeover(self._line, str(before.hardware) if before else None, product)
        return Step(self._money * change.cost, change.hours, change.crew_hours, True) if change else STAY
