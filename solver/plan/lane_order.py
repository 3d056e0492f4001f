"""Puts a plan's molds in the order that keeps each conveyor's lanes apart. Its value and validity do not change."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from solver.plan.evaluation import evaluate
from solver.plan.plan import Plan
from solver.plant.machine import Machine
from solver.plant.patterns import Loading, Pattern
from solver.plant.plant import Plant

_MOST_WAYS = 30  # Of sharing out one conveyor's lanes, that are followed from one run to the next.


class _Course(NamedTuple):
    """One conveyor's loadings up to some run. Lower is better, field by field."""

    unplanned_moves: int  # Where the plan gives the crew no time, since no mold is put on or taken off.
    moves: int
    relaid: int  # Runs whose lanes are not the plan's own.
    loadings: tuple[Loading, ...]


def in_lane_order(plant: Plant, plan: Plan) -> Plan:
    """Products take the lanes with which the fewest molds move. Pinned and frozen runs keep their lanes.

    A pattern that is not valid, or has no lane order, stays as it is.
    """
    return _reordered(plant, plan, _bound(plant, plan)) if plant.machines else plan


def with_lanes_apart(plant: Plant, plan: Plan) -> Plan:
    """For a plan from a file or an edit: as `in_lane_order`, but a run that is in order keeps its lanes too."""
    mixed = {
        index
        for index, machine, pattern in _patterns(plant, plan)
        if any((machine.in_lane_order(loading) or loading) != loading for loading in pattern)
    }
    return _reordered(plant, plan, set(range(len(plan.runs))) - mixed | _bound(plant, plan)) if mixed else plan


def places(machine: Machine, loading: Loading) -> set[tuple[int, float, str]]:
    """Each mold with its face, by position in the loading, and its distance from that face's left end."""
    found = set()
    for face, molds in enumerate(loading.faces):
        left = 0.0
        for mold in molds:
            found.add((face, round(left, 6), mold))
            left += machine.molds[mold].width
    return found


def _patterns(plant: Plant, plan: Plan) -> Iterator[tuple[int, Machine, Pattern]]:
    """The runs with a valid pattern. A stored plan may name what its plant no longer has."""
    for index, run in enumerate(plan.runs):
        machine = plant.machines.get(run.line)
        if machine and not isinstance(run.setup, str) and not machine.misfits(run.setup):
            yield index, machine, run.setup


def _bound(plant: Plant, plan: Plan) -> set[int]:
    bound = {index for index, run in enumerate(plan.runs) if run.pin}
    if plan.frozen_until is not None:
        plan = plan.counted_from(plant.origin)
        runs, frozen_until = evaluate(plant, plan).runs, plan.frozen_until or 0.0
        molding = (timed for line in plant.machines for timed in runs[line])
        bound |= {timed.index for timed in molding if timed.changeover_start < frozen_until}
    return bound


def _reordered(plant: Plant, plan: Plan, bound: Collection[int]) -> Plan:
    by_conveyor: defaultdict[tuple[Machine, str], dict[int, Loading]] = defaultdict(dict)
    patterns = list(_patterns(plant, plan))
    for index, machine, pattern in patterns:
        for loading in pattern:
            by_conveyor[machine, loading.conveyor][index] = loading
    chosen: dict[tuple[int, str], Loading] = {}
    for (machine, conveyor), loadings in by_conveyor.items():
        course = _fewest_moves(machine, [(loading, index in bound) for index, loading in loadings.items()])
        chosen |= {(index, conveyor): loading for index, loading in zip(loadings, course, strict=True)}
    runs = list(plan.runs)
    for index, _, pattern in patterns:
        runs[index] = replace(runs[index], setup=tuple(chosen[index, loading.conveyor] for loading in pattern))
    return plan if tuple(runs) == plan.runs else replace(plan, runs=tuple(runs))


def _fewest_moves(machine: Machine, planned: Sequence[tuple[Loading, bool]]) -> tuple[Loading, ...]:
    """A shortest path through one conveyor's runs, so that each also makes way for those after it."""
    first = planned[0][0]
    mounted = next((each for each in machine.mounted if each.conveyor == first.conveyor), first._replace(faces=()))
    courses = [_Course(0, 0, 0, (mounted,))]
    for loading, bound in planned:
        ordered = machine.in_lane_order(loading)
        ways = [ordered or loading]
        if ordered and not bound:
            ways = _ways(machine, ordered, courses[0].loadings[-1])
        before = courses[0].loadings[-1]
        stays = (before.arrangement, before.molds) == (loading.arrangement, loading.molds)
        reached = [(course, places(machine, course.loadings[-1])) for course in courses]
        courses = []
        for way in ways:
            wanted, relaid = places(machine, way), way.lanes != loading.lanes
            steps = ((course, len(wanted - held)) for course, held in reached)
            best = min(
                _Course(course.unplanned_moves + moves * stays, course.moves + moves, course.relaid, course.loadings)
                for course, moves in steps
            )
            courses.append(best._replace(relaid=best.relaid + relaid, loadings=(*best.loadings, way)))
        courses.sort()
    return courses[0].loadings[1:]


def _ways(machine: Machine, loading: Loading, before: Loading) -> list[Loading]:
    """Other ways to give the products their lanes. Where there are too many, those most like `before` are kept."""
    widths = machine.arrangements[loading.arrangement]
    held = dict(enumerate(machine.mold_of.get(product) for product in before.lanes))
    kept: dict[int, str] = {}
    spare = list(loading.lanes)
    for lane, width in enumerate(widths):
        for product in spare:
            if (mold := machine.mold_of[product]) == held.get(lane) and machine.molds[mold].width == width:
                kept[lane] = product
                spare.remove(product)
                break

    def shared_out(lane: int, left: list[str]) -> Iterator[tuple[str, ...]]:
        if not left:
            yield ()
        promised = Counter(product for later, product in kept.items() if later > lane)
        liked = [kept.get(lane, ""), *(Counter(left) - promised), *left]
        for product in dict.fromkeys(filter(left.__contains__, liked)):
            if machine.molds[machine.mold_of[product]].width == widths[lane]:
                rest = left.copy()
                rest.remove(product)
                yield from ((product, *others) for others in shared_out(lane + 1, rest))

    def loaded(lanes: tuple[str, ...]) -> Loading:
        # Lanes trade places only with others of their width, so the faces break where they did.
        molds = iter([machine.mold_of[product] for product in lanes] * loading.molds.total())
        return loading._replace(lanes=lanes, faces=tuple(tuple(islice(molds, len(face))) for face in loading.faces))

    return list(map(loaded, dict.fromkeys([loading.lanes, *islice(shared_out(0, list(loading.lanes)), _MOST_WAYS)])))
