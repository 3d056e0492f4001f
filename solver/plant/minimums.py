"""Minimum batches, minimum lots and whole lots that can never be completed.

Each is held against the most that any plan could do, so what is found is certain, and a near miss may go unnoticed.
"""

import math
from collections.abc import Iterator
from functools import cached_property

from solver.plant import tables
from solver.plant.calendar import Span
from solver.plant.plant import Plant
from solver.plant.problems import Problem, warning
from solver.wording import duration, number, tr

_SLACK = 0.2  # Units or litres: more than the rules' tolerances add up to.


class Minimums:
    def __init__(self, plant: Plant) -> None:
        self._plant = plant
        self._draws: dict[tuple[str, str], float] = {}

    def warnings(self) -> Iterator[Problem]:
        """A syrup that keeps for no time has a warning of its own."""
        plant = self._plant
        found = [self.batch(line, name) for line, name in self._paces if plant.syrups[name].keeps_hours != 0]
        found += [self.lot(line, product) for line, rates in plant.rates.items() for product in rates]
        yield from {problem.text: problem for problem in found if problem}.values()

    def batch(self, line: str, name: str) -> Problem | None:
        """Why no batch of the syrup can be mixed for this line. A line with no tank at all is told elsewhere."""
        plant, syrup, site = self._plant, self._plant.syrups[name], self._plant.lines[line].site
        large = [tank for tank in plant.tanks.values() if tank.site == site and tank.capacity >= syrup.min_batch]
        if not (large and self._tanks(line) and plant.calendars[line].total):
            return None
        own = [tank for tank in large if plant.feeds(tank.tank, line)]
        most = max((self._most_drawn(tank, syrup) for tank in own), default=0.0)
        if most + _SLACK >= syrup.min_batch:
            return None
        if not own:
            text = tr("The minimum batch of {syrup}, {least} litres, fits no tank that feeds {line}.")
        elif not plant.on_clock:
            text = tr(
                "The minimum batch of {syrup}, {least} litres, can never be used up: {lines} can draw at most "
                "{most} litres in a period."
            )
        elif syrup.keeps_hours is None:
            text = tr(
                "The minimum batch of {syrup}, {least} litres, can never be used up: {lines} can draw at most "
                "{most} litres between its mixing and the horizon's end."
            )
        else:
            text = tr(
                "The minimum batch of {syrup}, {least} litres, can never be used up: {lines} can draw at most "
                "{most} litres in the {keeps} that it keeps."
            )
        lines = ", ".join(dict.fromkeys(other for tank in own for other in self._drawing(tank, name)))
        figures = {"least": number(syrup.min_batch), "most": number(most), "keeps": duration(syrup.keeps_hours or 0)}
        text = text.format(syrup=name, line=line, lines=lines, **figures)
        return warning(text, "syrups", list(plant.syrups).index(name), "min_batch")

    def lot(self, line: str, product: str) -> Problem | None:
        """Why the line can make none of the product."""
        plant, rate = self._plant, self._plant.rates[line].get(product)
        if not rate or not (rate.min_lot or rate.lot_multiple) or not plant.calendars[line].total:
            return None
        whole = rate.lot_multiple or 0.0
        least = max(math.ceil((rate.min_lot - _SLACK) / whole), 1) * whole if whole else rate.min_lot
        # Runs that continue what the line starts with have no minimum.
        least = whole if plant.first_setup(line) == product else least
        if least > (most := min(self._most_made(rate, least), self._most_mixed(rate))) + _SLACK:
            text = (
                tr("The smallest lot of {product} is {least} units, but {line} can make at most {most} in the horizon.")
                if plant.keeps_setup(line)
                else tr("The smallest lot of {product} is {least} units, but {line} can make at most {most} at a time.")
            )
        elif whole and (least := whole) > (most := self._longest_run(rate)) + _SLACK:
            text = tr(
                "A whole lot of {product} is {least} units, but {line} can make at most {most} before it must stop "
                "for its only tank to mix again."
            )
        else:
            return None
        text = text.format(product=plant.title(product), line=line, least=number(least), most=number(most))
        column = "lot_multiple" if least == whole else "min_lot"
        return warning(text, "rates", self._rate_rows[line, product], column)

    @cached_property
    def _rate_rows(self) -> dict[tuple[str, str], int]:
        return {(row["line"], row["product"]): index for index, row in enumerate(self._plant.draft.rows("rates"))}

    @cached_property
    def _paces(self) -> dict[tuple[str, str], float]:
        """The most litres an hour, by line and syrup. A molding line's depend on its pattern, so it is given any."""
        plant, paces = self._plant, dict[tuple[str, str], float]()
        for line in plant.lines:
            for name in plant.makes(line):
                if (product := plant.products[name]).syrup and product.syrup_per_unit:
                    rate = plant.rates[line].get(name)
                    pace = rate.units_per_hour * product.syrup_per_unit if rate else math.inf
                    paces[line, product.syrup] = max(pace, paces.get((line, product.syrup), 0.0))
        return paces

    def _tanks(self, line: str) -> list[tables.Tank]:
        return [tank for name, tank in self._plant.tanks.items() if self._plant.feeds(name, line)]

    def _drawing(self, tank: tables.Tank, syrup: str) -> list[str]:
        return [line for line, name in self._paces if name == syrup and self._plant.feeds(tank.tank, line)]

    def _first_ready(self, tank: tables.Tank, syrup: tables.Syrup) -> float:
        free = max(self._plant.hours(tank.ready), 0.0) if tank.ready and not tank.litres else 0.0
        return free + (tank.clean_hours if tank.starts_with not in (None, syrup.syrup) else 0.0) + syrup.mix_hours

    def _most_drawn(self, tank: tables.Tank, syrup: tables.Syrup) -> float:
        """From one batch, by all the lines that the tank feeds, at once or in turn. Exact only below the minimum."""
        if (key := (tank.tank, syrup.syrup)) not in self._draws:
            most = 0.0
            for litres in self._drawn(tank, syrup):
                if (most := max(most, litres)) >= syrup.min_batch:
                    break
            self._draws[key] = most
        return self._draws[key]

    def _drawn(self, tank: tables.Tank, syrup: tables.Syrup) -> Iterator[float]:
        plant, paces = self._plant, {line: self._paces[line, syrup.syrup] for line in self._drawing(tank, syrup.syrup)}
        if math.inf in paces.values():
            yield math.inf
        elif not plant.on_clock:
            for period in range(len(plant.periods)):
                yield sum(pace * plant.available_hours(line, period) for line, pace in paces.items())
        else:
            first = self._first_ready(tank, syrup)
            keeps = plant.horizon if syrup.keeps_hours is None else syrup.keeps_hours
            # The best stretch begins as some line starts work, ends as one stops, or is the earliest.
            spans = (span for line in paces for span in plant.calendars[line].spans)
            for ready in {max(clock, first) for start, end in spans for clock in (start, end - keeps)}:
                yield sum(pace * plant.calendars[line].between(ready, ready + keeps) for line, pace in paces.items())

    def _most_made(self, rate: tables.Rate, wanted: float) -> float:
        """In one campaign, after the shortest changeover. Exact only below what is wanted."""
        plant, line = self._plant, rate.line
        periods = [plant.available_hours(line, period) for period in range(len(plant.periods))]
        hours, most = sum(periods) if plant.keeps_setup(line) else max(periods), 0.0
        clean = [] if plant.keeps_setup(line) else [None]
        others = (name for name in plant.rates[line] if name != rate.product)
        for before in (plant.first_setup(line), *clean, *others):
            changeover = plant.changeover(line, before, rate.product)
            most = max(most, (hours - (changeover.hours if changeover else 0.0)) * rate.units_per_hour)
            if most >= wanted:
                break
        return most

    def _most_mixed(self, rate: tables.Rate) -> float:
        """The units that there can be syrup for, given when it is first ready and how many batches are allowed."""
        plant, product, tanks = self._plant, self._plant.products[rate.product], self._tanks(rate.line)
        if not (product.syrup and product.syrup_per_unit and tanks):
            return math.inf
        litres = opening = opening_litres(plant, rate.line, product.syrup)
        by_tanks = sum(math.inf if tank.max_batches is None else tank.max_batches * tank.capacity for tank in tanks)
        for period in range(len(plant.periods)):
            limit = plant.batch_limit(tanks[0].site, period)
            litres += by_tanks if limit is None else min(by_tanks, limit * max(tank.capacity for tank in tanks))
        units = litres / product.syrup_per_unit
        if opening or not plant.on_clock:
            return units
        first = min(self._first_ready(tank, plant.syrups[product.syrup]) for tank in tanks)
        return min(units, rate.units_per_hour * max(plant.calendars[rate.line].between(first, plant.horizon), 0.0))

    def _longest_run(self, rate: tables.Rate) -> float:
        """In units. A run cannot pause, so a line with one tank gets a new batch only in a break as long as mixing."""
        plant, product, tanks = self._plant, self._plant.products[rate.product], self._tanks(rate.line)
        if not (plant.on_clock and product.syrup and product.syrup_per_unit and len(tanks) == 1):
            return math.inf
        syrup, calendar = plant.syrups[product.syrup], plant.calendars[rate.line]
        if not syrup.mix_hours or syrup.keeps_hours == 0:
            return math.inf
        keeps = plant.horizon if syrup.keeps_hours is None else syrup.keeps_hours
        lasts = max(tanks[0].capacity, tanks[0].litres) / product.syrup_per_unit / rate.units_per_hour
        longest = carried = 0.0
        for start, end in _joined(calendar.spans, syrup.mix_hours):
            hours = calendar.between(start, end)
            head = min(lasts, calendar.between(start, min(start + keeps, end)))
            tail = min(lasts, calendar.between(max(end - keeps, start), end))
            longest = max(longest, carried + head, min(lasts, keeps, hours))
            carried = carried + hours if math.isclose(head, hours, abs_tol=1e-3) else tail
        return longest * rate.units_per_hour


def opening_litres(plant: Plant, line: str, syrup: str) -> float:
    """What the line's tanks start with, which has no minimum."""
    tanks = (tank for tank in plant.tanks.values() if tank.starts_with == syrup and plant.feeds(tank.tank, line))
    return sum(tank.litres for tank in tanks) if plant.on_clock else 0.0


def _joined(spans: list[Span], gap: float) -> list[Span]:
    """Across the breaks that are shorter than this."""
    joined: list[Span] = []
    for start, end in spans:
        if joined and start - joined[-1][1] < gap - 1e-3:
            start = joined.pop()[0]
        joined.append((start, end))
    return joined
