"""Puts the lines of a plant together. No valid plan has a smaller loss than the model's optimum."""

from collections.abc import Iterator

from solver.mip.whole.molding_line import MoldingLine
from solver.mip.whole.product_line import ProductLine
from solver.mip.whole.shared_rules import SharedRules
from solver.plant.plant import Plant
from solver.plant.structures import TooManyStructures
from solver.wording import tr

_MOST_CHANGES = 300_000
_FEWEST_WAYS = 3  # Fewer are not worth the rows that follow a sequence.


class Relaxation(SharedRules):
    """Lines are added one by one, so that whoever builds a large model can give up in between."""

    def __init__(self, plant: Plant) -> None:
        super().__init__(plant)
        self.product_lines: dict[str, ProductLine] = {}
        self.without_setups: list[str] = []

    @property
    def simplified(self) -> list[str]:
        """The lines whose changeovers are not all there, or not each at its own time and cost."""
        return self.without_setups + [name for name, line in self.product_lines.items() if line.simplified]

    @property
    def omissions(self) -> list[str]:
        """What the model leaves out of this plant's rules, in words."""
        plant = self.plant
        found = [tr("The model is a relaxation: it counts by periods, and no valid plan is better than its optimum.")]
        if plant.on_clock:
            found.append(tr("It leaves out deadlines inside a period: only what is late at a period's end pays."))
            if any(site.crews is not None for site in plant.sites.values()) or plant.draft.rows("crew_shifts"):
                found.append(tr("It leaves out when the crews work: only their hours in each period count."))
            if self.syrup.rows:
                found.append(tr("It leaves out mixing, cleaning and keeping times, and which tank feeds which line."))
        return found

    def add_lines(self, most_changes: int, rough: bool = False) -> Iterator[str]:
        """About `most_changes` columns are spent on telling changeovers between products apart."""
        most_ways = most_changes // max(slots_of(self.plant), 1)
        most_ways = most_ways if most_ways >= _FEWEST_WAYS else 0
        for line in self.plant.lines:
            if line not in self.plant.machines:
                self.product_lines[line] = ProductLine(self, line, most_ways, rough)
            else:
                try:
                    MoldingLine(self, line)
                except TooManyStructures:
                    self.add_hours_alone(line)
            yield line

    def add_hours_alone(self, line: str) -> None:
        """The line as if it could change over in no time and at no cost."""
        self.without_setups.append(line)
        plant, machine = self.plant, self.plant.machines.get(line)
        for product, period in ((product, period) for product in plant.makes(line) for period in self.periods):
            name = self.name("run_hours", period, line, product)
            if machine:
                # An hour in which every face is filled to its edge with this mold.
                mold = machine.molds[machine.mold_of[product]]
                molds = machine.face_width * sum(len(belt.faces) for belt in machine.conveyors.values()) / mold.width
                run = self.run(line, product, period, molds * machine.rotations_per_hour, 0.0, name)
                self.use_molds(mold.mold, period, [(run, molds)])
            else:
                rate = plant.rates[line][product]
                run = self.run(line, product, period, rate.units_per_hour, rate.unit_cost, name)
                if tool := self.scarce_tool(product):
                    self.use_tool(tool, period, [(run, 1.0)])
            self.use_line(line, period, [(run, 1.0)])

    def make_exact(self) -> None:
        """Adds the rules that tell only once columns are whole numbers."""
        plant = self.plant
        for product_line in self.product_lines.values():
            product_line.forbid_loops()
        most = dict.fromkeys(plant.products, 0.0)
        for (product, _), units in plant.receipts.items():
            most[product] += sum(units)
        for (product, _), row in plant.stock.items():
            most[product] += row.opening
        for line in plant.lines:
            machine = plant.machines.get(line)
            for product in plant.makes(line):
                pace = (
                    machine.rotations_per_hour * machine.molds[machine.mold_of[product]].count
                    if machine
                    else plant.rates[line][product].units_per_hour
                )
                most[product] += pace * plant.calendars[line].total
        self.stock.make_exact(self.model, most)


def slots_of(plant: Plant) -> int:
    """A measure of the model's size: products on lines in periods."""
    return len(plant.periods) * sum(len(plant.makes(line)) for line in plant.lines)


def whole_model(plant: Plant) -> Relaxation:
    """In as much detail as memory is sure to hold."""
    relaxation = Relaxation(plant)
    for _ in relaxation.add_lines(_MOST_CHANGES):
        pass
    relaxation.make_exact()
    return relaxation
