"""Two working weeks on three lines, the same as product lines and as molding lines.

Fast does 10 an hour and Slow 5; Narrow can only make C. Every changeover takes 2 h and costs 50. Weekends are free:
hours 120 to 168, and 288 to 336. A run of a pattern makes 24 units in each of its rotations.
"""

from solver import Plan, Run
from solver.plant.patterns import Loading
from tests.builders import MONDAY, draft_of, order

PACES = {"Fast": 10, "Slow": 5, "Narrow": 10}
DEMAND = [("A", 119, 300), ("B", 119, 200), ("C", 119, 100), ("A", 287, 300)]
RUNS = [("A", 2, 32), ("B", 34, 54), ("C", 56, 66), ("A", 170, 200)]


class TwoWeeks:
    def __init__(self, molding, **tables):
        self.molding = molding
        each = 24 if molding else 1
        products = [{"product": name, "holding_cost": 0.5 / each, "late_cost": 2 / each} for name in "ABC"]
        common = {
            "shifts": [{"days": ["Mon", "Tue", "Wed", "Thu", "Fri"], "start": "00:00", "end": "00:00"}],
            "demand": [order(product, hour, units * each) for product, hour, units in DEMAND],
        }
        own = _molding_lines(products) if molding else _product_lines(products)
        self.draft = draft_of((168, 168), **common | own | tables)
        self.plan = Plan(tuple(self.run("Fast", *run) for run in RUNS), origin=MONDAY)

    def setup(self, product):
        if not self.molding:
            return product
        return (Loading("Belt", "3 lanes", (product,) * 3, ((product.lower(),) * 4,) * 6),)

    def run(self, line, product, start, end, **more):
        return Run(line, start, end, self.setup(product), (end - start) * PACES[line], **more)


def rates(**more):
    return [
        {"line": line, "product": product, "units_per_hour": pace, "setup_hours": 2, "setup_cost": 50, **more}
        for line, pace in PACES.items()
        for product in ("C" if line == "Narrow" else "ABC")
    ]


def _product_lines(products):
    return {"products": products, "lines": [{"line": line, "site": "Plant"} for line in PACES], "rates": rates()}


def _molding_lines(products):
    machine = {"site": "Plant", "face_width": 1000, "stop_hours": 2, "stop_cost": 50}
    return {
        "products": [row | {"mold": row["product"].lower(), "color": row["product"]} for row in products],
        "lines": [{"line": line, "rotations_per_hour": pace, **machine} for line, pace in PACES.items()],
        "conveyors": [{"line": line, "conveyor": "Belt", "width": 750, "faces": [1, 2, 3, 4, 5, 6]} for line in PACES],
        "arrangements": [{"arrangement": "3 lanes", "lanes": [250, 250, 250]}],
        "molds": [{"mold": mold, "width": 250, "count": 48} for mold in "abc"],
        "line_molds": [{"line": "Narrow", "mold": "c"}],
    }
