"""A molding machine: which patterns it can carry, what they make, and what it takes to change between them."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import combinations, cycle
from typing import Any, NamedTuple, TypeVar

from solver.plant import tables
from solver.plant.draft import Draft
from solver.plant.faces import SLACK, Counts, fillings, in_step, least_per_lane
from solver.plant.limits import MOST_CONVEYORS, MOST_LANES
from solver.plant.patterns import Changeover, Loading, Pattern, mold_counts, products_of
from solver.wording import number, titled, tr

T = TypeVar("T")
Faces = tuple[tuple[str, ...], ...]


class Misfit(NamedTuple):
    """A pattern rule that is broken. `column` is the part of the conveyor's loading that is at fault."""

    text: str
    conveyor: str | None = None
    column: str = "lanes"
    physical: bool = True  # False where the pattern would run, but the plant does not allow it on this line.


def molding_machines(draft: Draft) -> dict[str, "Machine"]:
    """Works on half-finished drafts too, from the rows that are complete."""
    lines = [line for line in draft.typed(tables.Line) if line.face_width]
    if not lines:
        return {}
    shared = _Shared(draft)
    return {line.line: Machine(line, shared) for line in lines}


class _Shared:
    """The molding tables, read once for all the machines."""

    def __init__(self, draft: Draft) -> None:
        self.molds = {row.mold: row for row in draft.typed(tables.Mold) if row.width > 0}
        self.arrangements = {row.arrangement: row.lanes for row in draft.typed(tables.Arrangement)}
        products = draft.typed(tables.Product)
        self.mold_of = {row.product: row.mold for row in products if row.mold and row.mold in self.molds}
        self.colors = {row.product: row.color for row in products}
        self.titles = {row.product: titled(row.product, row.description) for row in products if row.mold}
        self.incompatible = {frozenset((row.product, row.other)) for row in draft.typed(tables.Incompatible)}
        self.rearranging = {(row.from_, row.to): row for row in draft.typed(tables.ArrangementChange)}
        self._by_line: defaultdict[tuple[type, str], list[Any]] = defaultdict(list)
        row_type: Any
        for row_type in (tables.Conveyor, tables.LineMold, tables.Structure, tables.Mounted):
            for row in draft.typed(row_type):
                self._by_line[row_type, row.line].append(row)

    def rows(self, row_type: type[T], line: tables.Line) -> list[T]:
        return self._by_line[row_type, line.line]


class Machine:
    def __init__(self, line: tables.Line, shared: _Shared) -> None:
        self.line = line
        self.face_width = line.face_width or 0.0
        self.rotations_per_hour = line.rotations_per_hour or 0.0
        self.conveyors = {row.conveyor: row for row in shared.rows(tables.Conveyor, line)}
        self.molds, self.arrangements, self.mold_of = shared.molds, shared.arrangements, shared.mold_of
        self.titles = shared.titles
        self.takes = {row.mold for row in shared.rows(tables.LineMold, line)} or set(self.molds)
        self.approved = {tuple(sorted(row.counts)) for row in shared.rows(tables.Structure, line)}
        self._colors, self._incompatible, self._rearranging = shared.colors, shared.incompatible, shared.rearranging
        self._mounted_rows = shared.rows(tables.Mounted, line)
        self._valid: set[Pattern] = set()

    @cached_property
    def products(self) -> list[str]:
        return [product for product, mold in self.mold_of.items() if mold in self.takes]

    @cached_property
    def mounted(self) -> Pattern:
        """Empty on a bare machine."""
        return tuple(
            self._completed(Loading(row.conveyor, row.arrangement, row.lanes, row.faces or ()))
            for row in self._mounted_rows
        )

    def _completed(self, loading: Loading) -> Loading:
        """Only lanes that suit the conveyor are worth the work of loading its faces."""
        if loading.faces or any(self._unknown_names(loading)) or any(self._lane_misfits(loading)):
            return loading
        return loading._replace(faces=self.fullest(loading.conveyor, loading.lanes))

    def output(self, pattern: Pattern) -> dict[str, float]:
        """Units an hour of each product."""
        counts = mold_counts(pattern)
        return {product: counts[self.mold_of[product]] * self.rotations_per_hour for product in products_of(pattern)}

    def changeover(self, before: Pattern, after: Pattern) -> Changeover | None:
        """`None` where no mold or arrangement changes, as between two colors."""
        old = {loading.conveyor: loading for loading in before}
        steps: list[tuple[float, float]] = []
        for new in after:
            was = old.get(new.conveyor, new._replace(faces=()))
            had, has = was.molds, new.molds
            for name, count in ((had - has) + (has - had)).items():
                steps.append((count * self.molds[name].change_hours, count * self.molds[name].change_cost))
            if was.arrangement != new.arrangement:
                steps.append(self.rearranging(was.arrangement, new.arrangement))
        if not steps:
            return None
        steps.append((self.line.stop_hours, self.line.stop_cost))
        return Changeover(sum(hours for hours, _ in steps), 0.0, sum(cost for _, cost in steps))

    def rearranging(self, before: str, after: str) -> tuple[float, float]:
        """Hours and cost for one conveyor."""
        row = self._rearranging.get((before, after)) if before != after else None
        return (row.hours, row.cost) if row else (0.0, 0.0)

    def clash(self, product: str, other: str) -> str | None:
        """Why two products cannot be in one pattern, if they cannot."""
        if product == other:
            return None
        colors = self._colors[product], self._colors[other]
        if self.mold_of[product] == self.mold_of[other]:
            text = tr("{product} and {other} share a mold, so they cannot run together.")
        elif all(colors) and colors[0] != colors[1]:
            text = tr("{product} and {other} have different colors, so they cannot run together.")
        elif frozenset((product, other)) in self._incompatible:
            text = tr("{product} and {other} are listed as incompatible.")
        else:
            return None
        return text.format(product=self.titles[product], other=self.titles[other])

    def fits(self, conveyor: str, arrangement: str) -> bool:
        return sum(self.arrangements[arrangement]) <= self.conveyors[conveyor].width + SLACK

    def fullest(self, conveyor: str, lanes: Sequence[str]) -> Faces:
        """The valid faces with the most molds for these products, in lane order if they have one, or none at all."""
        if conveyor not in self.conveyors or not all(product in self.mold_of for product in lanes):
            return ()
        lane_molds = [self.mold_of[product] for product in lanes]
        faces = next(iter(self.face_loadings(conveyor, lane_molds)), ())
        return self.lane_order(conveyor, lane_molds, faces) or faces

    def lane_order(self, conveyor: str, lane_molds: Sequence[str], faces: Faces) -> Faces | None:
        """The molds of these valid faces, placed so that they repeat the lanes. `None` if they cannot be.

        There is at most one way, since a face is full only once the next mold in turn does not fit.
        """
        if not faces:
            return None
        turns, lanes, ordered = cycle(lane_molds), Counter(lane_molds), []
        mold = next(turns)
        for _ in faces:
            face, room = [], self.face_width + SLACK
            while (room := room - self.molds[mold].width) >= 0:
                face.append(mold)
                mold = next(turns)
            if not self.suits_face(Counter(face), conveyor, lanes):
                return None
            ordered.append(tuple(face))
        return tuple(ordered) if sorted(sum(ordered, ())) == sorted(sum(faces, ())) else None

    def in_lane_order(self, loading: Loading) -> Loading | None:
        """With the same lanes. `None` where there is no such order, or the conveyor's loading is not valid."""
        if any(self._unknown_names(loading)) or any(self._lane_misfits(loading)) or any(self._face_misfits(loading)):
            return None
        faces = self.lane_order(loading.conveyor, [self.mold_of[product] for product in loading.lanes], loading.faces)
        return loading._replace(faces=faces) if faces else None

    def mixed_lanes(self, pattern: Pattern) -> Iterator[Misfit]:
        """Warnings for a valid pattern: each conveyor whose pieces would fall into one another's lanes."""
        for loading in () if self.misfits(pattern) else pattern:
            if (ordered := self.in_lane_order(loading)) is None:
                text = tr("The lanes of {name} would carry a mixture: no order of these molds keeps them apart.")
                yield Misfit(text.format(name=loading.conveyor), loading.conveyor, "lanes")
            elif ordered != loading:
                text = tr("The lanes of {name} would carry a mixture. To keep them apart, load its faces as {faces}.")
                faces = " | ".join(", ".join(face) for face in ordered.faces)
                yield Misfit(text.format(name=loading.conveyor, faces=faces), loading.conveyor, "faces")

    def face_loadings(self, conveyor: str, lane_molds: Sequence[str]) -> list[Faces]:
        """Every valid way to load a conveyor's faces for lanes of these molds: one for each total, fullest first."""
        belt, lanes = self.conveyors[conveyor], Counter(sorted(lane_molds))
        widths = tuple(sorted(self.molds[mold].width for mold in lane_molds))
        ways = fillings(self.face_width, belt.width, len(belt.faces), widths).ways
        return [self._dealt(conveyor, lanes, way) for way in ways if len(lanes) == 1 or not _pieces(way) % len(widths)]

    def _dealt(self, conveyor: str, lanes: Counter[str], way: Sequence[Counts]) -> Faces:
        """Every face gets its least of each mold, and the rest go wherever there is a place of their width."""
        least, pieces = self._least_per_lane(conveyor), _pieces(way)
        spare: defaultdict[float, list[str]] = defaultdict(list)
        for mold, count in lanes.items():
            spare[self.molds[mold].width] += [mold] * (pieces * count // lanes.total() - least * count * len(way))
        lanes_of = Counter(self.molds[mold].width for mold in lanes.elements())
        faces = []
        for counts in way:
            face = list(lanes.elements()) * least
            for width, count in zip(sorted(lanes_of), counts, strict=True):
                face += [spare[width].pop(0) for _ in range(count - least * lanes_of[width])]
            faces.append(tuple(sorted(face)))
        return tuple(faces)

    def _least_per_lane(self, conveyor: str) -> int:
        return least_per_lane(self.face_width, self.conveyors[conveyor].width)

    def misfits(self, pattern: Pattern) -> list[Misfit]:
        """Every pattern rule that this pattern breaks. Mold stock is a matter for the whole plan."""
        if pattern in self._valid:  # A plan repeats a few patterns, and is evaluated over and over.
            return []
        if not (found := self._find_misfits(pattern)):
            self._valid.add(pattern)
        return found

    def _find_misfits(self, pattern: Pattern) -> list[Misfit]:
        if found := list(self._unknown_parts(pattern)):
            return found
        for loading in pattern:
            found += list(self._lane_misfits(loading)) or self._face_misfits(loading)
        products = products_of(pattern)[: MOST_CONVEYORS * MOST_LANES]  # Any more are a misfit already.
        found += [Misfit(text) for pair in combinations(products, 2) if (text := self.clash(*pair))]
        counts = mold_counts(pattern)
        for mold in counts:
            if mold not in self.takes:
                text = tr("{line} does not take mold {mold}.").format(line=self.line.line, mold=mold)
                found.append(Misfit(text, physical=False))
        if self.approved and tuple(sorted(counts.values())) not in self.approved:
            structure = "+".join(str(count) for _, count in counts.most_common())
            found.append(Misfit(tr("{counts} is not an approved structure.").format(counts=structure), physical=False))
        return found

    def _unknown_parts(self, pattern: Pattern) -> Iterator[Misfit]:
        loaded = Counter(loading.conveyor for loading in pattern)
        for name in self.conveyors:
            if loaded[name] != 1:
                yield Misfit(tr("Conveyor {name} must be loaded, and only once.").format(name=name), None, "conveyor")
        for loading in pattern:
            yield from self._unknown_names(loading)

    def _unknown_names(self, loading: Loading) -> Iterator[Misfit]:
        for names, known, column, text in (
            ([loading.conveyor], self.conveyors, "conveyor", tr("The line has no conveyor “{name}”.")),
            ([loading.arrangement], self.arrangements, "arrangement", tr("There is no arrangement “{name}”.")),
            (loading.lanes, self.mold_of, "lanes", tr("“{name}” is not a product with a mold.")),
            (loading.molds, self.molds, "faces", tr("There is no mold “{name}”.")),
        ):
            for name in dict.fromkeys(names):
                if name not in known:
                    yield Misfit(text.format(name=name), loading.conveyor, column)

    def _lane_misfits(self, loading: Loading) -> Iterator[Misfit]:
        name, widths = loading.conveyor, self.arrangements[loading.arrangement]
        if not self.fits(name, loading.arrangement):
            text = tr("Arrangement {arrangement} is wider than conveyor {name}.")
            yield Misfit(text.format(arrangement=loading.arrangement, name=name), name, "arrangement")
        if len(widths) != len(loading.lanes):
            text = tr("Conveyor {name} has {lanes} lanes, but {count} are filled.")
            yield Misfit(text.format(name=name, lanes=len(widths), count=len(loading.lanes)), name)
            return
        for lane, (product, width) in enumerate(zip(loading.lanes, widths, strict=True), start=1):
            if (needed := self.molds[self.mold_of[product]].width) != width:
                text = tr("Lane {lane} of {name} is {width} wide, but the mold of {product} is {needed}.")
                sizes = {"width": number(width), "needed": number(needed)}
                yield Misfit(text.format(lane=lane, name=name, product=self.titles[product], **sizes), name)

    def _face_misfits(self, loading: Loading) -> Iterator[Misfit]:
        name, numbers = loading.conveyor, self.conveyors[loading.conveyor].faces
        lanes = Counter(self.mold_of[product] for product in loading.lanes)
        if not loading.faces:
            yield Misfit(tr("The faces of {name} cannot be loaded to suit these lanes.").format(name=name), name)
            return
        if len(loading.faces) != len(numbers):
            text = tr("{name} is fed by {faces} faces, but {count} are loaded.")
            yield Misfit(text.format(name=name, faces=len(numbers), count=len(loading.faces)), name, "faces")
            return
        for face, molds in zip(numbers, loading.faces, strict=True):
            if reason := self._face_misfit(face, Counter(molds), name, lanes):
                yield Misfit(reason, name, "faces")
        if not in_step(list(lanes.values()), [loading.molds[mold] for mold in lanes]):
            text = tr("The lanes of {name} are out of step: each needs the same whole number of molds.")
            yield Misfit(text.format(name=name), name, "faces")

    def suits_face(self, held: Counter[str], conveyor: str, lanes: Counter[str]) -> bool:
        """Whether one face may hold these molds, given how many of the conveyor's lanes each mold has."""
        return self._face_misfit(0, held, conveyor, lanes) is None

    def _face_misfit(self, face: int, held: Counter[str], conveyor: str, lanes: Counter[str]) -> str | None:
        room = self.face_width - sum(self.molds[mold].width * count for mold, count in held.items())
        for mold in held:
            if mold not in lanes:
                text = tr("Face {face} holds mold {mold}, whose product has no lane on {name}.")
                return text.format(face=face, mold=mold, name=conveyor)
        if room < -SLACK:
            return tr("Face {face} is overfull by {width}.").format(face=face, width=number(-room))
        if room >= min(self.molds[mold].width for mold in lanes) - SLACK:
            return tr("Face {face} has room for another mold, and must be full.").format(face=face)
        for mold, count in lanes.items():
            if held[mold] < (least := self._least_per_lane(conveyor) * count):
                text = tr("Face {face} needs at least {least} of mold {mold} to fill its lanes.")
                return text.format(face=face, least=least, mold=mold)
        return None


def _pieces(way: Sequence[Counts]) -> int:
    return sum(map(sum, way))
