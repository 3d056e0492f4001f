"""The unit in which a molding run's quantity is typed: pieces of one of its products, or rotations."""

from PySide6.QtWidgets import QComboBox

from solver.plant.patterns import Setup
from solver.plant.plant import Plant
from solver.wording import tr


def pieces_per_rotation(plant: Plant, line: str, setup: Setup | None) -> dict[str, float]:
    """By product, the most first. Empty unless this is a pattern that the line can carry."""
    if not isinstance(setup, tuple) or not setup or line not in plant.machines or plant.machines[line].misfits(setup):
        return {}
    pace = plant.pace(line, setup)
    return {p: rate / pace for p, rate in sorted(plant.output(line, setup).items(), key=lambda item: -item[1])}


class RunUnit(QComboBox):
    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Unit"))
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)

    def show_setup(self, plant: Plant, line: str, setup: Setup | None) -> None:
        """The user's choice stays for as long as it is on offer."""
        chosen, pieces = self.currentText(), pieces_per_rotation(plant, line, setup)
        self.clear()
        for product, count in pieces.items():
            self.addItem(tr("Pieces of {product}").format(product=plant.title(product)), count)
        if pieces:
            self.addItem(tr("Rotations"), 1.0)
        self.setCurrentText(chosen)

    @property
    def factor(self) -> float:
        """What is typed, for each one of the run's own quantity."""
        return float(self.currentData() or 1.0)
