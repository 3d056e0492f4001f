"""Crews, dies and molds, as the simulation needs them. Each goes to the line that asks first."""

from solver.compiling.records import Array
from solver.search.compiled import compiled
from solver.search.compiled.calendar import ending, starting, worked
from solver.search.compiled.plant import INSTANT, NEVER, NOBODY, Recipe
from solver.search.compiled.state import LineProgress, SharedUnit, Shop
from solver.search.compiled.timing import changeover_hours


@compiled
def _first_free(units: Array[SharedUnit]) -> tuple[int, float]:
    best, free = NOBODY, NEVER
    for index in range(len(units)):
        if units[index].user == NOBODY and units[index].free < free:
            best, free = index, units[index].free
    return best, free


@compiled
def _tools(shop: Shop, recipe: Recipe) -> Array[SharedUnit]:
    return shop.simulation.state.units[recipe.first_tool : recipe.first_tool + recipe.tools]


@compiled
def _crews(shop: Shop, progress: LineProgress) -> Array[SharedUnit]:
    line = progress.task.lineup.line
    return shop.simulation.state.units[line.first_crew : line.first_crew + line.crews]


@compiled
def _molds_free(shop: Shop, progress: LineProgress) -> float:
    """When the other machines have taken off enough of the molds that this one puts on."""
    simulation, recipe, free = shop.simulation, progress.task.recipe, 0.0
    for mold in range(len(recipe.molds)):
        if recipe.molds[mold] <= progress.mounted.molds[mold]:
            continue
        spare, coming, soonest = simulation.molds[mold] - recipe.molds[mold], 0, NEVER
        for other in simulation.state.lines:
            if other is not progress and len(other.mounted.molds):
                spare -= other.mounted.molds[mold]
                leaving = other.dismounted.molds[mold] - other.mounted.molds[mold]
                if leaving > 0 and other.dismounted_by > simulation.now + INSTANT:
                    coming, soonest = coming + leaving, min(soonest, other.dismounted_by)
        if spare < coming:
            free = max(free, soonest if spare >= 0 else NEVER)
    return free


@compiled
def when_equipped(shop: Shop, progress: LineProgress) -> float:
    """No changeover can begin before this. NEVER, if that depends on what another line has yet to do."""
    task = progress.task
    if task.bond.is_frozen:
        return 0.0
    line, free = task.lineup.line, max(shop.simulation.now, _molds_free(shop, progress))
    if task.recipe.tools != NOBODY:
        free = max(free, _first_free(_tools(shop, task.recipe))[1])
    has_crew = changeover_hours(progress.before, task.recipe)[0] > 0
    if has_crew and line.crews != NOBODY and not task.is_impatient:
        free = max(free, _first_free(_crews(shop, progress))[1])
    calendar = line.crewed if has_crew else line.calendar
    return free if free == NEVER else starting(calendar, worked(calendar, free))


@compiled
def take_tool(shop: Shop, progress: LineProgress, since: float) -> None:
    recipe = progress.task.recipe
    if recipe.tools != NOBODY and not progress.tool:
        index, free = _first_free(_tools(shop, recipe))
        progress.tool = index != NOBODY
        if progress.tool:
            _tools(shop, recipe)[index].user = recipe.line.number
        if free > since + INSTANT:
            progress.strain += 1 + min(progress.task.hours, 1.0)


@compiled
def return_tool(shop: Shop, progress: LineProgress, recipe: Recipe, free: float) -> None:
    for unit in _tools(shop, recipe):
        if unit.user == recipe.line.number:
            unit.user, unit.free = NOBODY, free
    progress.tool = False


@compiled
def take_equipment(shop: Shop, progress: LineProgress) -> None:
    """For the changeover that begins now."""
    task, now = progress.task, shop.simulation.now
    line, crew_hours = task.lineup.line, changeover_hours(progress.before, task.recipe)[0]
    take_tool(shop, progress, now)
    progress.dismounted, progress.mounted = progress.mounted, task.recipe
    progress.dismounted_by = starting(line.calendar, progress.ready) if len(task.recipe.molds) else 0.0
    if crew_hours and line.crews > 0:
        crew = _crews(shop, progress)[_first_free(_crews(shop, progress))[0]]
        done = ending(line.crewed, worked(line.crewed, now) + crew_hours)
        if crew.free > now + INSTANT:
            progress.crew_clash = min(crew.free, done) - now
        crew.free = max(crew.free, done)
