"""From a structure as people write it, "20 Tray A + 4 Tray B", to a pattern that the machine can carry."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from itertools import combinations_with_replacement, islice
from itertools import product as combine

from db.sheets.known import Known
from solver.plant.cells import CellError
from solver.plant.machine import Machine
from solver.plant.patterns import Loading, Pattern, mold_counts
from solver.plant.validation import hint_for
from solver.wording import tr

Wanted = Mapping[str, int | None]  # Each product's molds, or `None` for as many as the machine takes.

_PART = re.compile(r"\s*([0-9]{1,4})\s*(?:[x×]\s+)?(.+?)\s*", re.DOTALL)
_MOST_TRIED = 20_000
_MOST_PIECES = 24


def product_named(text: str, known: Known) -> str:
    if name := known.find("products", text):
        return name
    message = tr("“{name}” is not in {table}.").format(name=text, table=tr("Products"))
    raise CellError(message + hint_for(text, known.names["products"], "products", known.draft))


def structure_in(text: str, known: Known) -> Wanted:
    """One product, or several with their counts. A product's own name may hold digits and plus signs."""
    if name := known.find("products", text):
        return {name: None}
    wanted: dict[str, int | None] = {}
    pieces = text.split("+", _MOST_PIECES)
    while pieces:
        for taken in range(len(pieces), 0, -1):
            part = _PART.fullmatch("+".join(pieces[:taken]))
            if part and (name := known.find("products", part[2])):
                wanted[name] = (wanted.get(name) or 0) + int(part[1])
                del pieces[:taken]
                break
        else:
            part = _PART.fullmatch(pieces[0])
            product_named(part[2] if part else pieces[0].strip(), known)
            raise CellError(tr("Give each product its number of molds, as in 20 Tray A + 4 Tray B."))
    return wanted


def patterns_for(machine: Machine, wanted: Wanted) -> list[Pattern]:
    """Every valid pattern with just these molds; for one product alone, the fullest that there are molds for."""
    counts = {machine.mold_of[product]: count for product, count in wanted.items()}
    shares = [list(_loadings(machine, conveyor, list(wanted))) for conveyor in machine.conveyors]
    if None not in counts.values():
        found = list(islice(_adding_up(shares, Counter(counts)), _MOST_TRIED))
    else:
        found = list(islice(combine(*shares), _MOST_TRIED))
    valid = [pattern for pattern in found if pattern and not machine.misfits(pattern)]
    if not valid:
        reason = next((misfit.text for pattern in found[:1] for misfit in machine.misfits(pattern)), "")
        text = tr("{line} cannot be loaded with these molds.").format(line=machine.line.line)
        raise CellError(f"{text} {reason}".strip())

    def merit(pattern: Pattern) -> tuple[bool, bool, int]:
        held = mold_counts(pattern)
        in_stock = all(count <= machine.molds[mold].count for mold, count in held.items())
        return in_stock, all(map(machine.in_lane_order, pattern)), held.total()

    best = max(map(merit, valid))
    return [pattern for pattern in valid if merit(pattern) == best]


def _loadings(machine: Machine, conveyor: str, products: list[str]) -> Iterator[Loading]:
    for arrangement, widths in machine.arrangements.items():
        if not machine.fits(conveyor, arrangement):
            continue
        lanes_of = Counter(widths)
        fitting = {w: [p for p in products if machine.molds[machine.mold_of[p]].width == w] for w in lanes_of}
        splits = combine(*(combinations_with_replacement(fitting[width], n) for width, n in lanes_of.items()))
        for split in islice(splits, _MOST_TRIED):
            queues = dict(zip(lanes_of, map(iter, split), strict=True))
            lanes = tuple(next(queues[width]) for width in widths)
            molds = [machine.mold_of[product] for product in lanes]
            yield from (Loading(conveyor, arrangement, lanes, f) for f in machine.face_loadings(conveyor, molds))


def _adding_up(shares: list[list[Loading]], left: Counter[str]) -> Iterator[Pattern]:
    if not shares:
        yield from [] if +left else [()]
        return
    for loading in shares[0]:
        if loading.molds <= left:
            yield from ((loading, *rest) for rest in _adding_up(shares[1:], left - loading.molds))
