"""Makes one plan from two. Lines and weeks hang together only loosely, so the best of each can often be joined."""

from solver.compiling.records import copy
from solver.search.compiled import compiled, entry
from solver.search.compiled.dice import chance
from solver.search.compiled.plant import NEVER, WorkLine
from solver.search.compiled.pricing import compare
from solver.search.compiled.saving import load_plan
from solver.search.compiled.state import SavedPlan, Shop

_LEAST_LEFT = 0.3  # Of a run that is cut short.


@entry
def is_better(shop: Shop, plan: SavedPlan, other: SavedPlan) -> bool:
    return compare(shop, plan.worth, other.worth) < 0


@entry
def cross(shop: Shop, plan: SavedPlan, other: SavedPlan, start: float, end: float, share: float) -> None:
    """Loads the plan, with the other's runs between these hours on about this share of the lines, and at least one."""
    child, certain = shop.spare_plan, int(chance(shop) * len(shop.lineups))
    child.count = 0
    for lineup in shop.lineups:
        if lineup.line.number == certain or chance(shop) < share:
            _append(shop, plan, lineup.line, -NEVER, start)
            _append(shop, other, lineup.line, start, end)
            _append(shop, plan, lineup.line, end, NEVER)
        else:
            _append(shop, plan, lineup.line, -NEVER, NEVER)
    for shipment in shop.shipments:
        child.shipped[shipment.number] = plan.shipped[shipment.number]
    load_plan(shop, child)


@compiled
def _append(shop: Shop, plan: SavedPlan, line: WorkLine, start: float, end: float) -> None:
    """Its runs that start between these hours. They keep their times, and the run before them gives way."""
    child, is_first = shop.spare_plan, True
    for saved in plan.tasks[: plan.count]:
        if (
            saved.recipe.line is line
            and start <= saved.at < end
            and child.count < len(child.tasks) - 2 * len(shop.lineups)
        ):
            task, before = child.tasks[child.count], child.tasks[max(child.count - 1, 0)]
            copy(task, saved)
            if is_first and child.count and before.recipe.line is line:
                task.release = task.start
                if not before.recipe.lot_hours:
                    before.hours = max(before.hours - max(before.end - task.begin, 0.0), _LEAST_LEFT * before.hours)
            child.count, is_first = child.count + 1, False
