"""Loading a machine by hand, a step at a time. A step may break a rule: `Machine.misfits` says which."""

from collections.abc import Sequence
from copy import copy

from solver.plant.draft import Draft, edited
from solver.plant.limits import SMALLEST_DIVISOR
from solver.plant.machine import Faces, Machine, Misfit, molding_machines
from solver.plant.patterns import Loading, Pattern, products_of
from solver.plant.validation import flattened
from solver.wording import tr

_WIDTHS = {"lines": "face_width", "conveyors": "width", "molds": "width", "arrangements": "lanes"}


def sound_machines(draft: Draft) -> dict[str, Machine]:
    """Machines without the parts whose width, as typed so far, nothing could be worked out from."""
    for table, column in _WIDTHS.items():
        draft = draft.with_rows(
            table, [r for r in draft.rows(table) if min(flattened(r.get(column, 0))) >= SMALLEST_DIVISOR]
        )
    return molding_machines(draft)


def loading_of(pattern: Pattern, conveyor: str) -> Loading:
    return next((loading for loading in pattern if loading.conveyor == conveyor), Loading(conveyor, "", (), ()))


def arrangements_for(machine: Machine, conveyor: str) -> list[str]:
    """Those that fit the conveyor, and have a product for every lane."""
    widths = {_width(machine, product) for product in machine.products}
    return [a for a, lanes in machine.arrangements.items() if machine.fits(conveyor, a) and widths.issuperset(lanes)]


def misfits_so_far(machine: Machine, pattern: Pattern) -> list[Misfit]:
    """While some conveyors are still bare, the others are judged as if they were the whole machine."""
    bare = [name for name in machine.conveyors if not loading_of(pattern, name).arrangement]
    if not bare:
        return machine.misfits(pattern)
    part = copy(machine)
    part.conveyors, part.approved = {n: belt for n, belt in machine.conveyors.items() if n not in bare}, set()
    text = tr("{name} is still bare. A pattern loads every conveyor.")
    loaded = tuple(loading for loading in pattern if loading.conveyor not in bare)
    return [*part.misfits(loaded), *(Misfit(text.format(name=name), name) for name in bare)]


def with_arrangement(machine: Machine, pattern: Pattern, conveyor: str, arrangement: str, first: str = "") -> Pattern:
    """Each lane gets a product as wide as it: `first`, or one that is on the machine, or one that can join those."""
    staying = products_of(tuple(loading for loading in pattern if loading.conveyor != conveyor))
    staying = tuple(product for product in staying if product in machine.mold_of)
    others = sorted(machine.products, key=lambda product: any(machine.clash(product, other) for other in staying))
    liked = [p for p in (first, *loading_of(pattern, conveyor).lanes, *staying, *others) if p in machine.mold_of]
    lanes = [next(p for p in liked if _width(machine, p) == width) for width in machine.arrangements[arrangement]]
    return _loaded(machine, pattern, Loading(conveyor, arrangement, tuple(lanes), ()))


def with_product(machine: Machine, pattern: Pattern, conveyor: str, lane: int | None, product: str) -> Pattern | None:
    """With no lane, it takes all that it can, in another arrangement if need be. `None` if none has a lane for it."""
    loading = loading_of(pattern, conveyor)
    if lane is not None and lane < len(loading.lanes):
        lanes = (*loading.lanes[:lane], product, *loading.lanes[lane + 1 :])
        return _loaded(machine, pattern, loading._replace(lanes=lanes))
    suited = [a for a in arrangements_for(machine, conveyor) if _width(machine, product) in machine.arrangements[a]]
    if not suited:
        return None
    arrangement = loading.arrangement if loading.arrangement in suited else suited[0]
    return with_arrangement(machine, pattern, conveyor, arrangement, product)


def with_mold(machine: Machine, pattern: Pattern, conveyor: str, face: int, place: int | None, mold: str) -> Pattern:
    """In the place of another, or with no place after the last. An empty `mold` takes one off."""
    loading = loading_of(pattern, conveyor)
    count = len(machine.conveyors[conveyor].faces)
    faces = [list(held) for held in (*loading.faces, *[()] * count)[:count]]
    at = len(faces[face]) if place is None else place
    faces[face][at : at + 1] = [mold] if mold else []
    return _with(machine, pattern, loading._replace(faces=tuple(map(tuple, faces))))


def with_mounted(draft: Draft, line: str, pattern: Pattern) -> Draft:
    rows = [edited({"line": line}, {name: cell or None for name, cell in each._asdict().items()}) for each in pattern]
    return draft.with_rows("mounted", [*(row for row in draft.rows("mounted") if row.get("line") != line), *rows])


def _width(machine: Machine, product: str) -> float:
    return machine.molds[machine.mold_of[product]].width


def _loaded(machine: Machine, pattern: Pattern, loading: Loading) -> Pattern:
    """The faces follow the lanes. Where no loading suits those, the molds stay as they were."""
    faces: Faces = machine.fullest(loading.conveyor, loading.lanes) or loading.faces
    return _with(machine, pattern, loading._replace(faces=faces))


def _with(machine: Machine, pattern: Sequence[Loading], loading: Loading) -> Pattern:
    loadings = {each.conveyor: each for each in (*pattern, loading)}
    return tuple(loadings[conveyor] for conveyor in machine.conveyors if conveyor in loadings)
