"""Which tools and molds the lines could have to wait for."""

from collections import Counter

from solver.plant.plant import Plant

Equipment = tuple[str, str]  # "tool" or "mold", and its name.


def scarce_equipment(plant: Plant) -> dict[Equipment, int]:
    """The count of each tool and mold of which the lines together could want more than there are."""
    wanted: Counter[Equipment] = Counter()
    for line in plant.lines:
        if machine := plant.machines.get(line):
            for name in machine.molds:
                # One machine alone is never given a pattern beyond the stock.
                wanted["mold", name] += plant.molds[name].count
        else:
            wanted.update({("tool", tool): 1 for name in plant.makes(line) if (tool := plant.products[name].tool)})
    owned = {("tool", name): row.count for name, row in plant.tools.items()}
    owned |= {("mold", name): row.count for name, row in plant.molds.items()}
    return {equipment: count for equipment, count in owned.items() if wanted[equipment] > count}
