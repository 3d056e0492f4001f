"""How each conveyor of a molding line is divided, which sets how many molds of each width the machine carries."""

import math
from collections.abc import Mapping

from solver.mip.whole.shared_rules import SharedRules, Sum, each, times

Division = tuple[str, str | None]  # A conveyor and its arrangement, which a bare machine does not have.
_SLACK = 1e-9


class Arrangements:
    def __init__(self, floor: SharedRules, line: str) -> None:
        self._floor, self._model, self._line = floor, floor.model, line
        self._machine = machine = floor.plant.machines[line]
        mounted = {loading.conveyor: loading.arrangement for loading in machine.mounted}
        self._widths = sorted({mold.width for mold in machine.molds.values()})
        self._choices: dict[str, list[str | None]] = {
            conveyor: [name for name in machine.arrangements if machine.fits(conveyor, name)]
            + ([] if mounted else [None])
            for conveyor in machine.conveyors
        }
        self._state: list[dict[Division, int]] = []
        for edge in range(len(floor.periods) + 1):
            self._state.append({})
            for conveyor, choices in self._choices.items():
                for name in choices:
                    has, label = float(mounted.get(conveyor) == name), self._name("arranged", edge, conveyor, name)
                    limits = (0.0, 1.0) if edge else (has, has)
                    self._state[edge][conveyor, name] = self._model.column(0.0, (), *limits, integer=True, name=label)
        floor.decisive += [column for state in self._state for column in state.values()]
        self._entering: dict[Division, list[int]] = {}
        names = list(machine.arrangements)
        slowest = max((machine.rearranging(old, new)[0] for old in names for new in names), default=0.0)
        self.longest_hours = slowest * len(machine.conveyors)

    def _name(self, what: str, period: int, *parts: object) -> str:
        return self._floor.name(what, period, self._line, *parts)

    def add_changes(self, period: int, stops: int) -> Sum:
        """Gives the hours that they take."""
        model, changing = self._model, []
        for conveyor, choices in self._choices.items():
            moves = {}
            for old, new in ((old, new) for old in choices for new in choices if new and new != old):
                hours, cost = self._machine.rearranging(old, new) if old else (0.0, 0.0)
                name = self._name("rearrange", period, conveyor, old, new)
                moves[old, new] = model.column(self._floor.money(cost), integer=True, name=name)
                changing.append((moves[old, new], hours))
            terms = [*each([*moves.values()]), (stops, -1.0)]
            model.row(upper=0, terms=terms, name=self._name("rearranging_stops", period, conveyor))
            for choice in choices:
                before, after = (self._state[edge][conveyor, choice] for edge in (period, period + 1))
                entering = self._entering[conveyor, choice] = [c for (_, new), c in moves.items() if new == choice]
                leaving = [column for (old, _), column in moves.items() if old == choice]
                terms = each([before, *entering]) + each([after, *leaving], -1)
                model.row(0, 0, terms, name=self._name("rearranging", period, conveyor, choice))
        return changing

    def suit_standing(self, edge: int, totals: Mapping[float, Sum]) -> None:
        self._suit(self._state[edge], totals, "standing", edge)

    def suit_running(self, period: int, running: int, totals: Mapping[float, Sum]) -> None:
        """Follows `add_changes` for the same period."""
        model, available = self._model, self._floor.plant.available_hours(self._line, period)
        hours: dict[Division, int] = {}
        for conveyor, choices in self._choices.items():
            shares = []
            for division in ((conveyor, choice) for choice in choices if choice):
                shares.append(column := model.column(name=self._name("arranged_hours", period, *division)))
                terms = [(column, 1.0), *each([self._state[period][division], *self._entering[division]], -available)]
                model.row(upper=0, terms=terms, name=self._name("needs_arrangement", period, *division))
                hours[division] = column
            model.row(0, 0, [*each(shares), (running, -1.0)], name=self._name("conveyor_hours", period, conveyor))
        self._suit(hours, totals, "running", period)

    def _suit(self, columns: Mapping[Division, int], totals: Mapping[float, Sum], what: str, period: int) -> None:
        for width in self._widths:
            ranges = {column: self._molds(*division, width) for division, column in columns.items()}
            carried = times(totals.get(width, []), -1)
            fewest, most = ([(column, counts[end]) for column, counts in ranges.items()] for end in (0, 1))
            self._model.row(upper=0, terms=fewest + carried, name=self._name(f"fewest_{what}", period, f"{width:g}"))
            self._model.row(lower=0, terms=most + carried, name=self._name(f"most_{what}", period, f"{width:g}"))

    def _molds(self, conveyor: str, arrangement: str | None, width: float) -> tuple[int, int]:
        """The fewest and the most molds of a width that a conveyor so divided can take."""
        machine, belt = self._machine, self._machine.conveyors[conveyor]
        lanes = machine.arrangements[arrangement] if arrangement else ()
        if width not in lanes:
            return 0, 0
        per_lane = math.floor(machine.face_width / belt.width + _SLACK)
        others = [lane for lane in lanes if lane != width]
        most = math.floor((machine.face_width - per_lane * sum(others)) / width + _SLACK)
        return len(belt.faces) * (per_lane * lanes.count(width) if others else most), len(belt.faces) * most
