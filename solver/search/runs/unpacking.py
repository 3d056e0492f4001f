"""Reads a plan back from the compiled search."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from solver.plan.faults import HOUR_TOLERANCE, UNIT_TOLERANCE
from solver.plan.plan import Plan
from solver.plan.rebatching import rebatched
from solver.plan.rows import Batch, Feed, Run
from solver.plant.calendar import Span
from solver.search.choices import Choice, Choices
from solver.search.compiled.plant import NEVER, NOBODY
from solver.search.compiled.saving import load_plan, save_plan
from solver.search.compiled.state import SavedPlan, TimedBatch
from solver.search.pins import Mark
from solver.search.returning import rejoined, with_notes
from solver.search.rounding import tidy
from solver.search.runs.binding import Binding

_NOISE = HOUR_TOLERANCE / 10


class Unpacked:
    """Leaves the search at the plan that it reads."""

    def __init__(self, binding: Binding, saved: SavedPlan) -> None:
        self._binding, self._packed, self._plant = binding, binding.packed, binding.packed.plant
        plant, shop, depots = self._plant, self._packed.shop, self._packed.depots
        shop.simulation.is_recording = True
        load_plan(shop, saved)
        if shop.simulation.batch_count > len(shop.simulation.batches):
            shop.simulation.batches = self._packed.memory.array(TimedBatch, 2 * shop.simulation.batch_count)
            load_plan(shop, saved)
        shop.simulation.is_recording = False
        save_plan(shop, timed := shop.spare_plan)
        self._stalls = shop.simulation.stalls.table()
        self.choices = Choices(binding.choices_in(timed), depots.transfers())
        self.broken_pins: list[Mark] = []
        self.adds_runs = False  # One that waits is written as several.
        self.split_pins = 0  # Pinned runs that stop to wait for syrup.
        self.strained_pins: list[Mark] = []  # Those that may be why a rule of the floor is broken.
        self._blame(timed.tasks.table()[: timed.count])
        runs = rejoined(plant, binding.marks, self._runs(timed.tasks.table()[: timed.count]))
        self.plan = Plan(
            tuple(runs if binding.keep_order else with_notes(binding.marks, runs)),
            tuple(self._timed_batches() if plant.on_clock else self._period_batches()),
            (*binding.sent, *self.choices.transfers),
            (*binding.sold, *depots.sales()),
            plant.origin,
            binding.start.frozen_until,
        )
        if not plant.on_clock:
            self.plan = rebatched(plant, self.plan)

    def _blame(self, tasks: Any) -> None:
        marks = [self._binding.bound[run.bond] if run.bond != NOBODY else None for run in self.choices.runs]
        pins = [(mark, n) for n, mark in enumerate(marks) if mark and mark.run.pin and not mark.is_frozen]
        at_fault = [mark for mark, n in pins if tasks["strain"][n] or tasks["owed"][n]]
        frozen_at_fault = any(mark and mark.is_frozen and tasks["strain"][n] for n, mark in enumerate(marks))
        self.strained_pins = at_fault or [mark for mark, _ in pins if not frozen_at_fault]

    def _runs(self, tasks: Any) -> list[Run]:
        runs: list[Run] = []
        is_loose = False  # The last of them is neither pinned nor frozen.
        for choice, values in zip(self.choices.runs, tasks.tolist(), strict=True):
            task = dict(zip(tasks.dtype.names, values, strict=True))
            mark = self._binding.bound[choice.bond] if choice.bond != NOBODY else None
            own = self._own_runs(choice, task, mark)
            last = runs[-1] if runs and runs[-1].line == choice.line else None
            if own and last:
                goes_on = not task["changes"] and task["start"] < task["free"] + _NOISE and last.setup == choice.setup
                if goes_on and is_loose and (not mark or self._binding.bonds[choice.bond].may_join):
                    quantity = tidy((last.quantity or 0.0) + (own[0].quantity or 0.0))
                    own[0] = replace(runs.pop(), end=own[0].end, quantity=quantity)
                elif own[0].start < last.end - _NOISE:
                    own[0] = replace(own[0], start=last.end, end=max(own[0].end, last.end))
            runs += own
            is_loose = not mark or mark.hours is None if own else is_loose
        return runs

    def _own_runs(self, choice: Choice, task: dict[str, Any], mark: Mark | None) -> list[Run]:
        if mark and mark.is_frozen:
            return [mark.run]
        runs = [] if task["is_void"] else self._pieces(choice, task, mark)
        if mark and mark.run.pin and not self._holds(mark, runs):
            self.broken_pins.append(mark)
            runs = [replace(run, pin=None) for run in runs]
        self.split_pins += sum(bool(run.pin) for run in runs) > 1
        self.adds_runs |= len(runs) > 1
        return runs

    def _pieces(self, choice: Choice, task: dict[str, Any], mark: Mark | None) -> list[Run]:
        plant, start, end, stall = self._plant, task["start"], task["end"], task["stall"]
        calendar, pace, spans = plant.calendars[choice.line], plant.pace(choice.line, choice.setup), list[Span]()
        while stall:
            stop, resume, stall = self._stalls[stall].tolist()
            spans.insert(0, (start + resume, end))
            end = start + stop
        like = (
            replace(mark.run, setup=choice.setup, line=choice.line)
            if mark
            else Run(choice.line, 0.0, 0.0, choice.setup)
        )
        runs = []
        for low, high in [(start, end), *spans]:
            clock = calendar.starting(low) if low < task["closes"] - _NOISE else calendar.ending(low)
            clock = max(clock, mark.earliest) if mark else clock
            runs.append(
                replace(like, start=clock, end=max(calendar.ending(high), clock), quantity=tidy((high - low) * pace))
            )
        if mark and mark.hours is not None and not spans and abs(task["made"] - mark.hours) * pace < UNIT_TOLERANCE / 2:
            kept = mark.anchored and abs(calendar.worked(mark.run.start) - start) < _NOISE
            runs = [mark.run if kept else replace(runs[0], quantity=mark.run.quantity)]
        if self._changes_ahead(choice, task):
            ready = max(calendar.ending(task["ready"]), calendar.starting(task["begin"]))
            runs.insert(0, Run(choice.line, ready, ready, choice.setup, 0.0))
        return runs

    def _changes_ahead(self, choice: Choice, task: dict[str, Any]) -> bool:
        """Whether its changeover must be written as a run of no length, since it could not wait for the run."""
        if not task["changes"] or task["start"] < task["ready"] + _NOISE:
            return False
        plant, recipe = self._plant, self._packed.recipes[choice.line][self._packed.numbers[choice.line][choice.setup]]
        if len(recipe.molds) or recipe.line.is_limited:
            return True
        done, later = (
            plant.calendars[choice.line].ending(task[name] - recipe.ramp_hours) for name in ("ready", "start")
        )
        takes_turns = recipe.line.crews != NOBODY and not choice.is_impatient and task["ready"] > task["begin"]
        return takes_turns and plant.crew_calendars[choice.line].between(done, later) > _NOISE

    def _holds(self, mark: Mark, runs: Sequence[Run]) -> bool:
        own = [run for run in runs if run.pin]
        if not own or abs(sum(run.quantity or 0.0 for run in own) - (mark.run.quantity or 0.0)) > UNIT_TOLERANCE:
            return False
        return (
            own == [mark.run] if mark.anchored else self._plant.period_at(own[0].start + HOUR_TOLERANCE) == mark.period
        )

    def _fillings(self) -> Iterator[tuple[Batch, float]]:
        """Each batch with the hour at which its mixing had to begin, if any."""
        plant, simulation = self._plant, self._packed.shop.simulation
        lines, syrups = list(plant.lines), list(plant.syrups)
        for tank, syrup, line, mixed, opening, first, last, litres in simulation.batches.table()[
            : simulation.batch_count
        ].tolist():
            calendar = plant.calendars[lines[line]]
            feed = Feed(lines[line], calendar.starting(first), calendar.ending(last))
            name, period = (
                self._packed.shared.tanks[tank].tank,
                plant.periods[plant.period_at(feed.start + _NOISE)].period,
            )
            yield Batch(name, period, syrups[syrup], litres, None, (feed,), bool(opening)), mixed

    def _period_batches(self) -> Iterator[Batch]:
        """One that is too small is left out, and its litres go to the others of its syrup."""
        for batch, _ in self._fillings():
            if batch.litres >= self._plant.syrups[batch.syrup].min_batch - UNIT_TOLERANCE / 2:
                yield replace(batch, feeds=())

    def _timed_batches(self) -> list[Batch]:
        plant, batches = self._plant, list(self._binding.begun)
        standing = {batch.tank: number for number, batch in enumerate(batches)}
        for batch, mixed in self._fillings():
            if not batch.opening:
                start = mixed if mixed < NEVER else max(batch.feeds[0].start - plant.syrups[batch.syrup].mix_hours, 0.0)
                standing[batch.tank] = len(batches)
                batches.append(
                    replace(batch, start=start, period=plant.periods[plant.period_at(start + HOUR_TOLERANCE)].period)
                )
            elif (number := standing.setdefault(batch.tank, len(batches))) < len(batches):
                old = batches[number]
                batches[number] = replace(
                    old, litres=old.litres + batch.litres, feeds=_joined(old.feeds, batch.feeds[0])
                )
            else:
                batches.append(replace(batch, period=plant.periods[0].period))
        fed = (replace(batch, litres=tidy(batch.litres)) for batch in batches if batch.feeds)
        return sorted(fed, key=lambda batch: -1.0 if batch.start is None else batch.start)


def _joined(feeds: Sequence[Feed], more: Feed) -> tuple[Feed, ...]:
    if feeds and feeds[-1].line == more.line and more.start < feeds[-1].end + _NOISE:
        return *feeds[:-1], replace(feeds[-1], end=more.end)
    return *feeds, more
