"""Simulated annealing over the runs. Python sets the heat and the prices, and decides when to stop."""

import math

from solver.search.compiled import compiled, entry
from solver.search.compiled.dice import below, chance
from solver.search.compiled.editing import merge_new_neighbours
from solver.search.compiled.moves.drawing import make_move
from solver.search.compiled.plant import NEVER
from solver.search.compiled.pricing import breaks_rules, compare, weigh
from solver.search.compiled.saving import load_plan, save_plan
from solver.search.compiled.state import MoveKind, Shop
from solver.search.compiled.trying import confirm, estimate, keep, take_back

_ROOM = 120  # Runs that one move may add.
_FADING = 0.998


@entry
def anneal(shop: Shop, heat: float, work: int) -> int:
    """Tries moves at one temperature until this much work is done. Gives their number."""
    until, moves, saved_at = shop.work + work, 0, -NEVER
    weight, unsaved = weigh(shop, shop.worth), True
    while shop.work < until:
        kind, began = shop.kinds[shop.deck[below(shop, len(shop.deck))]], shop.work
        found = _try_move(shop, kind, weight, -heat * math.log(1 - chance(shop)))
        if found < NEVER:
            kind.reward += min(abs(found - weight), 3 * heat) * (1.0 if found < weight else 0.5)
            weight, unsaved = found, True
        # Saving a large plan takes as long as many moves.
        if unsaved and shop.work - saved_at > shop.task_count:
            saved_at, unsaved = shop.work if keep_if_best(shop) else saved_at, False
        moves, kind.tries, kind.work = moves + 1, kind.tries + 1, kind.work + shop.work - began
        shop.valid_moves += not breaks_rules(shop.worth)
        if shop.simulation.stall_count > len(shop.simulation.stalls) >> 1 and found < NEVER:
            save_plan(shop, shop.spare_plan)
            load_plan(shop, shop.spare_plan)
            weight = weigh(shop, shop.worth)
    keep_if_best(shop)
    return moves


@entry
def keep_if_best(shop: Shop) -> bool:
    order = compare(shop, shop.worth, shop.best.worth)
    if order < 0 or (order == 0 and weigh(shop, shop.worth) < weigh(shop, shop.best.worth) - 1e-12 * shop.money):
        save_plan(shop, shop.best)
        return True
    return False


@compiled
def _try_move(shop: Shop, kind: MoveKind, weight: float, threshold: float) -> float:
    """Keeps it if it adds less than the threshold, and gives the plan's new weight. Else NEVER."""
    shop.work += 4
    shop.focus, shop.merges, shop.threshold = -1.0, not shop.keeps_order and chance(shop) < 0.8, threshold
    shop.allowed = threshold + kind.gain if chance(shop) < 0.98 else NEVER
    shop.eagerness = min(max(2 * chance(shop) - 0.5, 0.0), 1.0)
    if shop.spare_count > _ROOM or kind.number == 0:
        make_move(shop, kind.number)
    for _ in range(2):
        if shop.is_spoilt or shop.spare_count <= _ROOM or chance(shop) > shop.chaining:
            break
        make_move(shop, shop.kinds[shop.deck[below(shop, len(shop.deck))]].number)
    if shop.is_spoilt or shop.journal_count + shop.shipment_count == 0 or shop.rise > shop.allowed:
        take_back(shop)
        return NEVER
    if shop.merges:
        merge_new_neighbours(shop)
    found, limit = estimate(shop, kind.retimes), weight + threshold
    if shop.is_coupled:
        # A move that changes nothing by itself can only help another line, which is seldom.
        is_idle = abs(found - weight) < 1e-3 * threshold
        found = confirm(shop) if chance(shop) < (0.15 if is_idle else 1.0 if found < limit else 0.005) else NEVER
    kind.gain *= _FADING
    if found >= limit or shop.is_spoilt or (shop.holds_value and compare(shop, shop.next_worth, shop.best.worth) > 0):
        take_back(shop)
        return NEVER
    kind.gain = max(kind.gain, shop.rise - (found - weight))
    keep(shop)
    return found
