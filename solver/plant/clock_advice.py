"""Warnings about crews and tanks that, on the clock, keep a line from working."""

from collections.abc import Iterator

from solver.plant.plant import Plant
from solver.plant.problems import Problem, warning
from solver.wording import number, tr


def clock_advice(plant: Plant) -> Iterator[Problem]:
    if plant.on_clock:
        yield from (*_crews(plant), *_tanks(plant), *_syrups(plant))


def _crews(plant: Plant) -> Iterator[Problem]:
    with_lines = {row.site for row in plant.lines.values()}
    for index, site in enumerate(plant.sites.values()):
        if site.crews == 0 and site.site in with_lines:
            text = tr("{site} has no crew, so no changeover that takes time can be done there.")
            yield warning(text.format(site=site.site), "sites", index, "crews")
    for line, row in plant.lines.items():
        if plant.calendars[line].total and not plant.crew_calendars[line].total:
            first = [shift["site"] for shift in plant.draft.rows("crew_shifts")].index(row.site)
            text = tr("The setup crew is never there while {line} works, so it cannot be changed over.")
            yield warning(text.format(line=line), "crew_shifts", first, "start")


def _tanks(plant: Plant) -> Iterator[Problem]:
    for index, tank in enumerate(plant.tanks.values()):
        if tank.litres > tank.capacity:
            text = tr("{tank} starts with {litres} litres, which is more than it holds.")
            yield warning(text.format(tank=tank.tank, litres=number(tank.litres)), "tanks", index, "litres")
        keeps = plant.syrups[tank.starts_with].keeps_hours if tank.starts_with and tank.litres else None
        if keeps is not None and tank.ready and plant.hours(tank.ready) + keeps <= 0:
            text = tr("What {tank} starts with no longer keeps when the horizon starts, so it is poured away.")
            yield warning(text.format(tank=tank.tank), "tanks", index, "ready")
    with_tanks = {tank.site for tank in plant.tanks.values()}
    for index, (line, row) in enumerate(plant.lines.items()):
        unfed = row.site in with_tanks and not any(plant.feeds(tank, line) for tank in plant.tanks)
        if unfed and any(plant.products[name].syrup for name in plant.makes(line)):
            text = tr("No tank feeds {line}, so it can make nothing with syrup.")
            yield warning(text.format(line=line), "lines", index, "line")


def _syrups(plant: Plant) -> Iterator[Problem]:
    for index, syrup in enumerate(plant.syrups.values()):
        if syrup.keeps_hours == 0:
            text = tr("{syrup} keeps for no time, so it can never be drawn. Leave the cell blank for no limit.")
            yield warning(text.format(syrup=syrup.syrup), "syrups", index, "keeps_hours")
