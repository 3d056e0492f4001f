"""More or fewer molds, dies, tanks and lines."""

from collections import Counter
from collections.abc import Hashable
from dataclasses import dataclass, replace
from typing import ClassVar, Self

from solver.analysis.changes.change import Change, Range, asked, unused_name, with_more
from solver.analysis.rows import with_row
from solver.plant.columns import Kind
from solver.plant.draft import Draft, Row, edited
from solver.plant.editing import deletion, names_in
from solver.plant.patterns import mold_counts
from solver.plant.plant import Plant
from solver.plant.tables import TABLES
from solver.wording import number, phrase, tr

# What makes a line what it is, and then how it is worked. Its downtime and what is mounted on it are its own.
_BUILD = ("rates", "changeovers", "changeover_rules", "tank_lines", "conveyors", "line_molds", "structures")
_WORKING = ("shifts", "overtime", "line_limits")
_STATE = ("starts_with", "litres", "ready")  # A new piece starts clean and empty.


@dataclass(frozen=True, kw_only=True)
class _Equipment(Change):
    quantity = "count"
    table: ClassVar[str]

    name: str
    count: int

    @classmethod
    def example(cls, plant: Plant) -> Self | None:
        return next((cls(name=name, count=0).refitted(plant) for name in names_in(plant.draft, cls.table)), None)

    def refitted(self, plant: Plant) -> Self:
        return replace(self, count=self._owned(plant) + self._step(plant))

    def title_in(self, plant: Plant) -> str:
        return tr("{change} instead of {count}").format(change=self.title, count=number(self._owned(plant)))

    def usual_range(self, plant: Plant) -> Range:
        owned, step = self._owned(plant), self._step(plant)
        first = owned - step if owned > step else owned
        return Range(first, first + 3 * step, step)

    def _owned(self, plant: Plant) -> int:
        raise NotImplementedError

    def _step(self, plant: Plant) -> int:
        return 1


@dataclass(frozen=True, kw_only=True)
class Molds(_Equipment):
    word, label, table = "molds", phrase("More or fewer molds"), "molds"
    help = phrase("With fewer than are mounted now, the machines that hold them start bare.")

    name: str = asked(Kind.TEXT, phrase("Mold"), refers_to="molds")
    count: int = asked(Kind.WHOLE, phrase("How many"), most=100_000)

    @property
    def title(self) -> str:
        return tr("Mold {name} × {count}").format(name=self.name, count=number(self.count))

    def _owned(self, plant: Plant) -> int:
        return plant.molds[self.name].count

    def _step(self, plant: Plant) -> int:
        """What one more lane takes: fewer would mostly lie unused."""
        mold = plant.molds[self.name]
        lanes = (
            len(belt.faces) * (machine.face_width // mold.width) // (belt.width // mold.width)
            for machine in plant.machines.values()
            for belt in machine.conveyors.values()
            if self.name in machine.takes and mold.width <= min(belt.width, machine.face_width)
        )
        return max(int(min(lanes, default=1)), 1)

    def _changed(self, plant: Plant) -> Draft:
        left, bare = self.count, set()
        for line, machine in plant.machines.items():
            if (held := mold_counts(machine.mounted)[self.name]) > left:
                bare.add(line)
            else:
                left -= held
        draft = plant.draft.with_rows("mounted", [r for r in plant.draft.rows("mounted") if r["line"] not in bare])
        return with_row(draft, "molds", (self.name,), count=self.count)


@dataclass(frozen=True, kw_only=True)
class Dies(_Equipment):
    word, label, table = "dies", phrase("More or fewer dies"), "tools"
    help = phrase("So many lines can make its products at the same time.")

    name: str = asked(Kind.TEXT, phrase("Die"), refers_to="tools")
    count: int = asked(Kind.WHOLE, phrase("How many"), most=100_000)

    @property
    def title(self) -> str:
        return f"{self.name} × {number(self.count)}"

    def _owned(self, plant: Plant) -> int:
        return plant.tools[self.name].count

    def _changed(self, plant: Plant) -> Draft:
        return with_row(plant.draft, "tools", (self.name,), count=self.count)


class _Copied(_Equipment):
    """Equipment of which each piece has a row of its own. Those that differ only in name are counted together."""

    same_in: ClassVar[tuple[str, ...]]  # The tables in which their rows agree,
    copied_from: ClassVar[tuple[str, ...]]  # and those from which a new piece takes its rows.

    def _rows(self, draft: Draft, table: str, name: str, new_name: str | None) -> list[Row]:
        key = TABLES[self.table].key[0]
        return [
            edited(row, {key: new_name, **dict.fromkeys(_STATE)}) for row in draft.rows(table) if row.get(key) == name
        ]

    def _alike(self, draft: Draft) -> list[str]:
        """In the order in which they would go: the named one, and then the last."""

        def build(name: str) -> Counter[Hashable]:
            return Counter((t, frozenset(r.items())) for t in self.same_in for r in self._rows(draft, t, name, None))

        own, others = build(self.name), reversed(names_in(draft, self.table))
        return [self.name, *(name for name in others if name != self.name and build(name) == own)]

    def _owned(self, plant: Plant) -> int:
        return len(self._alike(plant.draft))

    def _changed(self, plant: Plant) -> Draft:
        draft, alike = plant.draft, self._alike(plant.draft)
        for _ in range(self.count - len(alike)):
            new_name = unused_name(self.name, names_in(draft, self.table))
            for table in self.copied_from:
                draft = with_more(draft, table, self._rows(plant.draft, table, self.name, new_name))
        gone = alike[: max(len(alike) - self.count, 0)]
        return deletion(draft, self.table, [names_in(draft, self.table).index(name) for name in gone]).draft


@dataclass(frozen=True, kw_only=True)
class Tanks(_Copied):
    word, label, table = "tanks", phrase("More or fewer tanks"), "tanks"
    help = phrase("Tanks of one size at one site are counted together. The one named is the first to go.")
    same_in = copied_from = ("tanks", "tank_lines")

    name: str = asked(Kind.TEXT, phrase("Tanks like"), refers_to="tanks")
    count: int = asked(Kind.WHOLE, phrase("How many"), most=500)

    @property
    def title(self) -> str:
        return tr("Tanks like {name} × {count}").format(name=self.name, count=number(self.count))


@dataclass(frozen=True, kw_only=True)
class Lines(_Copied):
    word, label, table = "lines", phrase("More or fewer lines"), "lines"
    help = phrase("A new line has the same rates and shifts, and starts clean. The one named is the first to go.")
    same_in, copied_from = ("lines", *_BUILD), ("lines", *_BUILD, *_WORKING)

    name: str = asked(Kind.TEXT, phrase("Lines like"), refers_to="lines")
    count: int = asked(Kind.WHOLE, phrase("How many"), most=200)

    @property
    def title(self) -> str:
        return tr("Lines like {name} × {count}").format(name=self.name, count=number(self.count))
