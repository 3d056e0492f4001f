"""What a model by periods can say of the clock's rules, while it still allows every plan that they allow."""

from solver.mip.model import Model
from solver.mip.stock import StockRules
from solver.mip.syrup import SyrupRules
from solver.mip.whole.late_charges import LateCharges
from solver.plant.plant import Place, Plant


class ClockStockRules(StockRules):
    """Lateness is seen only at the periods' ends, and pays for the hours that it must have lasted."""

    def __init__(self, model: Model, plant: Plant) -> None:
        charges = LateCharges(plant)
        priced = plant.settings.objective != "output"
        self._tiers = {p: charges.tiers(p) for p in plant.demand if priced and plant.products[p[0]].late_cost}
        super().__init__(model, plant)
        for place in self._tiers:
            for period, late in enumerate(self.late.get(place, ())):
                self._add_dearer_tiers(model, place, period, late)

    def _late_cost(self, place: Place, period: int) -> float:
        tiers = self._tiers[place][period] if place in self._tiers else []
        return tiers[0].cost if tiers else 0.0

    def _add_dearer_tiers(self, model: Model, place: Place, period: int, late: int) -> None:
        if len(tiers := self._tiers[place][period]) < 2:
            return
        unit, cheapest = self.unit[place[0]], tiers[0]
        row = model.row(upper=cheapest.units / unit, terms=[(late, 1.0)], name=self._name("overdue", place, period))
        for rank, tier in enumerate(tiers[1:], start=1):
            name = self._name(f"late_longer[{rank}]", place, period)
            model.column((tier.cost - cheapest.cost) * unit, [(row, -1.0)], upper=tier.units / unit, name=name)


class ClockSyrupRules(SyrupRules):
    """A batch counts in the period in which it starts, but may be drawn in later ones, as may the opening litres."""

    def __init__(self, model: Model, plant: Plant) -> None:
        super().__init__(model, plant)
        for (syrup, site, period), row in self.rows.items():
            tanks = [tank for tank in plant.tanks.values() if tank.site == site]
            if period:
                entries = [(self.rows[syrup, site, period - 1], 1.0), (row, -1.0)]
                most = sum(max(tank.capacity, tank.litres) for tank in tanks)
            else:
                entries, most = [(row, -1.0)], sum(tank.litres for tank in tanks if tank.starts_with == syrup)
            name = f"in_tanks[{syrup},{site},{plant.periods[period].period}]"
            self.in_tanks.append(model.column(entries=entries, upper=most / self.unit, name=name))
