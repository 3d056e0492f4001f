"""A molding line, by how many of each mold it carries. Its patterns are far too many to list.

The machine runs structures, and each mold fills one part of a structure at a time. A mold's count moves between the
levels that those parts have, and each level that it passes costs the molds put on or taken off.
"""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from itertools import pairwise

from solver.mip.whole.arrangements import Arrangements
from solver.mip.whole.shared_rules import LineOutput, SharedRules, Sum, each, times
from solver.plant.patterns import mold_counts
from solver.plant.structures import MoldCount, MoldStructure, counts_of, structures


@dataclass
class _Work:
    """The line's columns for one period."""

    running: int
    stops: int  # Changeovers that begin in it.
    spills: int  # Whether one is still under way as it ends,
    spill: int  # and for how many more hours.
    finished: Sum = field(default_factory=list)  # The stops after which it can still run.
    changing: Sum = field(default_factory=list)  # The hours of all its changeovers,
    last_changeover: Sum = field(default_factory=list)  # and at most those of the one that spills.


class MoldingLine:
    """Raises `TooManyStructures` before it has added anything."""

    def __init__(self, floor: SharedRules, line: str) -> None:
        self._floor, self._model, self._line = floor, floor.model, line
        self._machine = machine = floor.plant.machines[line]
        self._runnable = [
            s for s in structures(machine) if not machine.approved or tuple(sorted(counts_of(s))) in machine.approved
        ]
        self._mounted = mold_counts(machine.mounted)
        # What is mounted may stay on, though it may no longer run.
        first = tuple(MoldCount(machine.molds[mold].width, count) for mold, count in self._mounted.items())
        self._standing = [*self._runnable, first]
        parts = {part for structure in self._standing for part in structure}
        self._levels = {
            name: sorted(part.molds for part in parts if part.width == mold.width and part.molds <= mold.count)
            for name, mold in machine.molds.items()
            if name in self._mounted or any(machine.mold_of[product] == name for product in machine.products)
        }
        self._arrangements = Arrangements(floor, line)
        self._carries = [self._add_state(edge) for edge in range(len(floor.periods) + 1)]
        self._sources = {
            product: LineOutput(line) for product in machine.products if self._levels[machine.mold_of[product]]
        }
        for product, source in self._sources.items():
            floor.sources[product].append(source)
        work = None
        for period in floor.periods:
            work = self._add_period(period, work)

    def _name(self, what: str, period: int, *parts: object) -> str:
        return self._floor.name(what, period, self._line, *parts)

    def _add_state(self, edge: int) -> dict[tuple[str, int], int]:
        """For each mold and level, whether the line carries at least that many as a period begins."""
        floor, model, carries = self._floor, self._model, {}
        filled: defaultdict[MoldCount, Sum] = defaultdict(list)
        for mold, levels in self._levels.items():
            width = self._machine.molds[mold].width
            for below, level in pairwise([0, *levels]):
                has = float(self._mounted[mold] >= level)
                limits, name = (0.0, 1.0) if edge else (has, has), self._name("carries", edge, mold, level)
                column = carries[mold, level] = model.column(0.0, (), *limits, integer=True, name=name)
                floor.at_most(floor.plant.molds[mold].count, [(column, level - below)], "molds", edge, mold)
                filled[MoldCount(width, level)].append((column, 1.0))
                if below:
                    filled[MoldCount(width, below)].append((column, -1.0))
                    terms = [(column, 1.0), (carries[mold, below], -1.0)]
                    model.row(upper=0, terms=terms, name=self._name("levels", edge, mold, level))
        if edge:
            names = [*map(_label, self._runnable), "mounted"]
            stands = [model.column(upper=1, name=self._name("stands", edge, name)) for name in names]
            model.row(1, 1, each(stands), name=self._name("one_structure", edge))
            totals = self._fill(list(zip(self._standing, stands, strict=True)), filled, "parts_standing", edge)
            self._arrangements.suit_standing(edge, totals)
        return carries

    def _fill(
        self, chosen: list[tuple[MoldStructure, int]], filled: defaultdict[MoldCount, Sum], what: str, period: int
    ) -> dict[float, Sum]:
        """The molds fill exactly the parts of the chosen structures. Gives the number of molds of each width."""
        totals: defaultdict[float, Sum] = defaultdict(list)
        for structure, column in chosen:
            for part, count in Counter(structure).items():
                filled[part].append((column, -count))
                totals[part.width].append((column, count * part.molds))
        for part, terms in filled.items():
            self._model.row(0, 0, terms, name=self._name(what, period, _label((part,))))
        return totals

    def _add_period(self, period: int, before: _Work | None) -> _Work:
        floor, model, row = self._floor, self._model, self._machine.line
        longest, goes_on = self._longest_changeover(), float(period + 1 in floor.periods)
        work = _Work(
            model.column(name=self._name("run_hours", period)),
            model.column(floor.money(row.stop_cost), integer=True, name=self._name("stops", period)),
            model.column(upper=goes_on, integer=True, name=self._name("stop_spills", period)),
            model.column(name=self._name("spill_hours", period)),
        )
        floor.count_changeovers(self._line, period, [work.stops])
        floor.decisive.append(work.stops)
        work.finished += [(work.stops, 1.0), (work.spills, -1.0)]
        if before and longest > floor.crewed_hours(self._line, period):
            work.finished.append((before.spills, 1.0))
        work.changing += [(work.stops, row.stop_hours), *self._arrangements.add_changes(period, work.stops)]
        work.last_changeover.append((work.spills, row.stop_hours + self._arrangements.longest_hours))
        filled: defaultdict[MoldCount, Sum] = defaultdict(list)
        hours: dict[str, list[int]] = {}
        for mold in self._levels:
            at_level = self._add_runs(mold, period, hours)
            self._add_mold_changes(mold, period, at_level, work)
            for level, columns in at_level.items():
                filled[MoldCount(self._machine.molds[mold].width, level)] += each(columns)
        chosen = [(s, model.column(name=self._name("structure_hours", period, _label(s)))) for s in self._runnable]
        model.row(0, 0, [(work.running, -1.0), *each([c for _, c in chosen])], name=self._name("structures", period))
        self._arrangements.suit_running(period, work.running, self._fill(chosen, filled, "parts_running", period))
        self._keep_apart(period, hours, work.running)
        changing = [*work.changing, (work.spill, -1.0), *([(before.spill, 1.0)] if before else [])]
        model.row(lower=0, terms=changing, name=self._name("spill_begun", period))
        model.row(lower=0, terms=[*work.last_changeover, (work.spill, -1.0)], name=self._name("spill_ends", period))
        floor.use_line(self._line, period, [(work.running, 1.0), *changing])
        floor.use_crew(self._line, period, changing)
        return work

    def _longest_changeover(self) -> float:
        machine = self._machine
        places = max(sum(counts_of(structure)) for structure in self._standing)
        slowest = max((machine.molds[mold].change_hours for mold in self._levels), default=0.0)
        return machine.line.stop_hours + 2 * places * slowest + self._arrangements.longest_hours

    def _add_runs(self, mold: str, period: int, hours: dict[str, list[int]]) -> dict[int, list[int]]:
        """The hours of each of a mold's products at each level, which `hours` gets by product."""
        floor, machine = self._floor, self._machine
        at_level: dict[int, list[int]] = {level: [] for level in self._levels[mold]}
        for product, source in self._sources.items():
            if machine.mold_of[product] == mold:
                source.made.append([])
                for level, columns in at_level.items():
                    pace, name = level * machine.rotations_per_hour, self._name("run_hours", period, product, level)
                    columns.append(run := floor.run(self._line, product, period, pace, 0.0, name))
                    floor.use_molds(mold, period, [(run, level)])
                    source.made[-1].append((run, pace / floor.stock.unit[product]))
                    hours.setdefault(product, []).append(run)
        return at_level

    def _add_mold_changes(self, mold: str, period: int, at_level: dict[int, list[int]], work: _Work) -> None:
        floor, model, row = self._floor, self._model, self._machine.molds[mold]
        available = floor.plant.available_hours(self._line, period)
        for below, level in pairwise([0, *at_level]):
            before, after = self._carries[period][mold, level], self._carries[period + 1][mold, level]
            cost, hours = floor.money((level - below) * row.change_cost), (level - below) * row.change_hours
            on = model.column(cost, integer=True, name=self._name("up_to", period, mold, level))
            off = model.column(cost, name=self._name("down_from", period, mold, level))
            # What the changeover that spills does comes too late for this period's runs.
            late_on, late_off = (
                model.column(upper=1, integer=True, name=self._name(what, period, mold, level))
                for what in ("spills_up_to", "spills_down_from")
            )
            work.changing += each([on, off], hours)
            work.last_changeover += each([late_on, late_off], hours)
            above = each([run for other, columns in at_level.items() if other >= level for run in columns])
            under = [(work.running, 1.0), *times(above, -1)]
            terms = each([before, on]) + each([off, after], -1)
            model.row(0, 0, terms, name=self._name("mounting", period, mold, level))
            for what, most, terms in (
                ("needs_stop", 0.0, each([on, off]) + each([late_on, late_off], -1) + times(work.finished, -1)),
                ("needs_spill", 0.0, [*each([late_on, late_off]), (work.spills, -1.0)]),
                ("ends_up", 0.0, [(late_on, 1.0), (after, -1.0)]),
                ("ends_down", 1.0, each([late_off, after])),
                ("needs_molds", 0.0, [*above, *each([before, on], -available), (late_on, available)]),
                ("needs_room", available, [*under, *each([before, late_off], available), (off, -available)]),
            ):
                model.row(upper=most, terms=terms, name=self._name(what, period, mold, level))
            if not below:
                model.row(lower=0, terms=under, name=self._name("one_level", period, mold))
                for product, source in self._sources.items():
                    if self._machine.mold_of[product] == mold:
                        source.ready.append([before])
                        source.enters.append(on)

    def _keep_apart(self, period: int, hours: dict[str, list[int]], running: int) -> None:
        """Colors take turns, and so do other products that clash."""
        model, machine, products = self._model, self._machine, self._floor.plant.products
        colors = dict.fromkeys(color for product in hours if (color := products[product].color))
        turns = {color: model.column(name=self._name("color_hours", period, color)) for color in colors}
        model.row(upper=0, terms=[*each([*turns.values()]), (running, -1.0)], name=self._name("colors", period))
        earlier: list[str] = []
        for product, runs in hours.items():
            color = products[product].color
            if color and len(turns) > 1:
                model.row(upper=0, terms=[*each(runs), (turns[color], -1.0)], name=self._name("color", period, product))
            for other in earlier:
                by_color = color and products[other].color not in (None, color)
                if (
                    not by_color
                    and machine.mold_of[product] != machine.mold_of[other]
                    and machine.clash(product, other)
                ):
                    terms = [*each(runs + hours[other]), (running, -1.0)]
                    model.row(upper=0, terms=terms, name=self._name("apart", period, product, other))
            earlier.append(product)


def _label(structure: MoldStructure) -> str:
    return "+".join(f"{part.molds}x{part.width:g}" for part in structure)
