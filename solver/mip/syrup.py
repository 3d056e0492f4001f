"""The rules of syrup: the litres drawn are split into batches that fit the tanks and the limits."""

from collections import defaultdict

from solver.mip.model import INF, Model, Tier
from solver.plan.batching import TankSize, tank_sizes
from solver.plant.plant import Plant

Room = tuple[str, int]  # A site's syrup room in a period.


class SyrupRules:
    """Adds a column for the litres of each syrup, counted in `unit`. Lines feed it through `draw`.

    Nothing limits the litres until `add_batches` has been called for the room.
    """

    def __init__(self, model: Model, plant: Plant, *, soft: bool = False) -> None:
        self._plant, self._soft = plant, soft
        self.sizes = {site: tank_sizes(plant, site) for site in plant.sites}
        # About an hour's draw, so that litres weigh like the hours beside them.
        self.unit = max((tank.capacity for tank in plant.tanks.values()), default=0.0) / 24 or 1.0
        self.litres: dict[Room, dict[str, int]] = defaultdict(dict)
        self.in_tanks: list[int] = []  # Litres mixed before a period begins. By periods there are none.
        self.rows: dict[tuple[str, str, int], int] = {}  # By syrup, site and period.
        products = [(plant.products[name], row.site) for line, row in plant.lines.items() for name in plant.makes(line)]
        for syrup, site in dict.fromkeys((p.syrup, site) for p, site in products if p.syrup and p.syrup_per_unit):
            for period, row in enumerate(plant.periods):
                where = f"[{syrup},{site},{row.period}]"
                drawn = self.rows[syrup, site, period] = model.row(0, 0, name=f"drawn{where}")
                self.litres[site, period][syrup] = model.column(entries=[(drawn, -1.0)], name=f"litres{where}")
                if soft:
                    model.slack(Tier.FLOOR, [(drawn, 1.0)])

    def draw(self, product: str, site: str, period: int, units: float) -> list[tuple[int, float]]:
        """The entries for a column that makes this many units."""
        row = self._plant.products[product]
        if not (row.syrup and row.syrup_per_unit):
            return []
        return [(self.rows[row.syrup, site, period], units * row.syrup_per_unit / self.unit)]

    def add_batches(self, model: Model, room: Room) -> dict[tuple[str, TankSize], int]:
        """Gives the columns that count each syrup's batches in each size of tank."""
        (site, period), plant = room, self._plant
        label = f"{site},{plant.periods[period].period}"
        limit = plant.batch_limit(site, period)
        in_all = model.row(upper=INF if limit is None else limit, name=f"batches[{label}]")
        by_size = {
            size: model.row(upper=size.batches, name=f"tanks[{size.tanks[0]},{label}]") for size in self.sizes[site]
        }
        counts = {}
        for syrup, litres in self.litres[room].items():
            least = plant.syrups[syrup].min_batch
            fits = model.row(upper=0, terms=[(litres, 1.0)], name=f"fits[{syrup},{label}]")
            fills = model.row(lower=0, terms=[(litres, 1.0)], name=f"fills[{syrup},{label}]")
            if self._soft:
                model.slack(Tier.FLOOR, [(fits, -1.0)])
            for size, row in by_size.items():
                if size.capacity >= least:
                    entries = [
                        (fits, -size.capacity / self.unit),
                        (fills, -least / self.unit),
                        (row, 1.0),
                        (in_all, 1.0),
                    ]
                    name = f"batches[{syrup},{size.tanks[0]},{label}]"
                    counts[syrup, size] = model.column(entries=entries, integer=True, name=name)
        return counts
