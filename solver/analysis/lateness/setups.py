"""A few patterns worth trying for one product, close to what a molding line already runs."""

from collections.abc import Iterator, Sequence
from itertools import product as combine

from solver.plant.machine import Machine
from solver.plant.patterns import Loading, Pattern, mold_counts, products_of

_FILLERS = 3  # Other products tried in the lanes of each width.


def patterns_with(machine: Machine, product: str, running: Sequence[Pattern]) -> list[Pattern]:
    """Valid ones, whatever the stock of molds. `running` are the line's own patterns, the most relevant first."""
    others = dict.fromkeys([*(name for pattern in running for name in products_of(pattern)), *machine.products])
    friends = [name for name in others if name != product and not machine.clash(name, product)]
    filled = [pattern for pattern in _alike(machine, product, friends) if all(side.faces for side in pattern)]
    wanted = [pattern for pattern in filled if product in products_of(pattern)]
    backdrops = [*running[:_FILLERS], *(pattern for pattern in filled if pattern not in wanted)]
    found = dict.fromkeys([*(pattern for pattern in running if product in products_of(pattern)), *wanted])
    for pattern, backdrop in combine(wanted, backdrops):
        behind = {side.conveyor: side for side in backdrop}
        for chosen in pattern:
            found[tuple(side if side is chosen else behind[side.conveyor] for side in pattern)] = None
    return [pattern for pattern in found if not machine.misfits(pattern)]


def in_stock(machine: Machine, pattern: Pattern) -> bool:
    return all(count <= machine.molds[mold].count for mold, count in mold_counts(pattern).items())


def _alike(machine: Machine, product: str, friends: Sequence[str]) -> Iterator[Pattern]:
    """Patterns with the same lanes on every conveyor: the product in none, some or all of those that suit it."""

    def width(name: str) -> float:
        return machine.molds[machine.mold_of[name]].width

    for arrangement, widths in machine.arrangements.items():
        suitable = [lane for lane, wide in enumerate(widths) if wide == width(product)]
        fillers = {wide: [name for name in friends if width(name) == wide][:_FILLERS] for wide in widths}
        choices = dict.fromkeys(
            tuple(product if lane in suitable[:taken] else chosen[wide] for lane, wide in enumerate(widths))
            for taken in range(len(suitable) + 1)
            for names in combine(*(names or [product] for names in fillers.values()))
            for chosen in [dict(zip(fillers, names, strict=True))]
        )
        for lanes in choices:
            yield tuple(Loading(c, arrangement, lanes, machine.fullest(c, lanes)) for c in machine.conveyors)
