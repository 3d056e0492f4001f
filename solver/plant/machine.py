"""A molding machine: which patterns it can carry, what they make, and what it takes to change between them."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import combinations
from typing import NamedTuple

from solver.plant import tables
from solver.plant.draft import Draft
from solver.plant.patterns import Changeover, Loading, Pattern, mold_counts, products_of
from solver.wording import number, tr

_SLACK = 1e-9  # Widths are typed as decimals.
Faces = tuple[tuple[str, ...], ...]


class Misfit(NamedTuple):
    """A pattern rule that is broken. `column` is the part of the conveyor's loading that is at fault."""

    text: str
    conveyor: str | None = None
    column: str = "lanes"
    physical: bool = True  # False where the pattern would run, but the plant does not allow it on this line.


def molding_machines(draft: Draft) -> dict[str, "Machine"]:
    """Works on half-finished drafts too, from the rows that are complete."""
    return {line.line: Machine(line, draft) for line in draft.typed(tables.Line) if line.face_width}


class Machine:
    def __init__(self, line: tables.Line, draft: Draft) -> None:
        self.line = line
        self.face_width = line.face_width or 0.0
        self.rotations_per_hour = line.rotations_per_hour or 0.0
        self.conveyors = {row.conveyor: row for row in draft.typed(tables.Conveyor) if row.line == line.line}
        self.molds = {row.mold: row for row in draft.typed(tables.Mold) if row.width > 0}
        self.arrangements = {row.arrangement: row.lanes for row in draft.typed(tables.Arrangement)}
        products = draft.typed(tables.Product)
        self.mold_of = {row.product: row.mold for row in products if row.mold and row.mold in self.molds}
        self.takes = {row.mold for row in draft.typed(tables.LineMold) if row.line == line.line} or set(self.molds)
        self.approved = {tuple(sorted(row.counts)) for row in draft.typed(tables.Structure) if row.line == line.line}
        self._colors = {row.product: row.color for row in products}
        self._incompatible = {frozenset((row.product, row.other)) for row in draft.typed(tables.Incompatible)}
        self._rearranging = {(row.from_, row.to): row for row in draft.typed(tables.ArrangementChange)}
        self._mounted_rows = [row for row in draft.typed(tables.Mounted) if row.line == line.line]

    @cached_property
    def products(self) -> list[str]:
        return [product for product, mold in self.mold_of.items() if mold in self.takes]

    @cached_property
    def mounted(self) -> Pattern:
        """Empty on a bare machine."""
        return tuple(
            Loading(row.conveyor, row.arrangement, row.lanes, row.faces or self.fullest(row.conveyor, row.lanes))
            for row in self._mounted_rows
        )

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
        return text.format(product=product, other=other)

    def fits(self, conveyor: str, arrangement: str) -> bool:
        return sum(self.arrangements[arrangement]) <= self.conveyors[conveyor].width + _SLACK

    def fullest(self, conveyor: str, lanes: Sequence[str]) -> Faces:
        """The valid faces with the most molds for these products, or none at all."""
        if conveyor not in self.conveyors or not all(product in self.mold_of for product in lanes):
            return ()
        return next(iter(self.face_loadings(conveyor, [self.mold_of[product] for product in lanes])), ())

    def face_loadings(self, conveyor: str, lane_molds: Sequence[str]) -> list[Faces]:
        """Every valid way to load a conveyor's faces for lanes of these molds: one for each total, fullest first."""
        lanes = dict(sorted(Counter(lane_molds).items()))
        molds = list(lanes)
        least = [self._least_per_lane(conveyor) * count for count in lanes.values()]
        faces = list(self._full_faces([self.molds[mold].width for mold in molds], least))
        totals: dict[tuple[int, ...], tuple[tuple[int, ...], ...]] = {(0,) * len(molds): ()}
        for _ in self.conveyors[conveyor].faces:
            totals = {
                tuple(map(sum, zip(total, face, strict=True))): (*loaded, face)
                for total, loaded in totals.items()
                for face in faces
            }
        return [
            tuple(
                tuple(m for m, count in zip(molds, face, strict=True) for _ in range(count)) for face in totals[total]
            )
            for total in sorted(totals, key=sum, reverse=True)
            if _in_step(list(lanes.values()), total)
        ]

    def _full_faces(self, widths: list[float], least: list[int]) -> Iterator[tuple[int, ...]]:
        def fill(counts: tuple[int, ...], room: float) -> Iterator[tuple[int, ...]]:
            if len(counts) < len(widths):
                width = widths[len(counts)]
                for count in range(least[len(counts)], int(room / width + _SLACK) + 1):
                    yield from fill((*counts, count), room - count * width)
            elif room < min(widths) - _SLACK:
                yield counts

        return fill((), self.face_width)

    def _least_per_lane(self, conveyor: str) -> int:
        return math.floor(self.face_width / self.conveyors[conveyor].width + _SLACK)

    def misfits(self, pattern: Pattern) -> list[Misfit]:
        """Every pattern rule that this pattern breaks. Mold stock is a matter for the whole plan."""
        if found := list(self._unknown_parts(pattern)):
            return found
        for loading in pattern:
            found += list(self._lane_misfits(loading)) or self._face_misfits(loading)
        found += [Misfit(text) for pair in combinations(products_of(pattern), 2) if (text := self.clash(*pair))]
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
                yield Misfit(text.format(lane=lane, name=name, product=product, **sizes), name)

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
        if not _in_step(list(lanes.values()), [loading.molds[mold] for mold in lanes]):
            text = tr("The lanes of {name} are out of step: each needs the same whole number of molds.")
            yield Misfit(text.format(name=name), name, "faces")

    def _face_misfit(self, face: int, held: Counter[str], conveyor: str, lanes: Counter[str]) -> str | None:
        room = self.face_width - sum(self.molds[mold].width * count for mold, count in held.items())
        for mold in held:
            if mold not in lanes:
                text = tr("Face {face} holds mold {mold}, whose product has no lane on {name}.")
                return text.format(face=face, mold=mold, name=conveyor)
        if room < -_SLACK:
            return tr("Face {face} is overfull by {width}.").format(face=face, width=number(-room))
        if room >= min(self.molds[mold].width for mold in lanes) - _SLACK:
            return tr("Face {face} has room for another mold, and must be full.").format(face=face)
        for mold, count in lanes.items():
            if held[mold] < (least := self._least_per_lane(conveyor) * count):
                text = tr("Face {face} needs at least {least} of mold {mold} to fill its lanes.")
                return text.format(face=face, least=least, mold=mold)
        return None


def _in_step(lanes: Sequence[int], molds: Sequence[int]) -> bool:
    """Lanes that share a belt must each receive the same whole number of pieces in a rotation."""
    pieces = {divmod(count, taken) for count, taken in zip(molds, lanes, strict=True)}
    return len(lanes) == 1 or (len(pieces) == 1 and pieces.pop()[1] == 0)
