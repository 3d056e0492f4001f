"""Goes downhill by many moves at a time: the way to a first plan, since most moves from a poor one pay."""

from collections.abc import Hashable, Iterator, Sequence

from solver.search.periods.annealing import MOVE, Annealer
from solver.search.periods.moves.lineup_change import LineupChange

_ATTEMPTS = 4
_MENDINGS, _FRUITLESS = 12, 3


def descend(annealer: Annealer) -> int:
    """Draws many moves, and sizes the most promising together. Gives the number that it made."""
    found = []
    for _ in range(draws := 20 + int(1.5 * annealer.size)):
        edit = annealer.proposer.propose()
        if (
            edit.changed
            and not edit.void
            and (estimate := annealer.estimator.estimate(edit, 0.0)) < -annealer.estimator.prices.negligible
        ):
            found.append((estimate, edit))
    annealer.spend(draws * MOVE)
    found.sort(key=lambda pair: pair[0])
    waiting, made = [_apart(annealer, [edit for _, edit in found])], 0
    for _ in range(_ATTEMPTS):
        if not waiting or not (edits := waiting.pop(0)):
            break
        together = LineupChange(annealer.current.lineups)
        for edit in edits:
            together.absorb(edit)
        if annealer.try_lineups(together.lineups(), 0.0):
            made += len(edits)
        elif len(edits) > 1:
            waiting += [edits[::2], edits[1::2]]
    return made


def mend(annealer: Annealer) -> Iterator[None]:
    """Goes for a first valid plan at any cost, and then back to the usual prices."""
    start, fruitless = annealer.current, 0
    if start.valid:
        return
    annealer.set_prices(annealer.sizer.steep_prices)
    for _ in range(_MENDINGS):
        before = sum(annealer.current.strain)
        if not before or fruitless == _FRUITLESS:
            break
        descend(annealer)
        fruitless += sum(annealer.current.strain) >= before
        yield
    if not annealer.current.valid:
        annealer.move_to(start)
    annealer.set_prices(annealer.sizer.usual_prices)


def _apart(annealer: Annealer, edits: Sequence[LineupChange]) -> list[LineupChange]:
    """The first of those that share no slot and no product, since their savings add up."""
    taken: set[Hashable] = set()
    kept = []
    for edit in edits:
        touched: set[Hashable] = {track.slots[slot] for track, slots in edit.changed.items() for slot in slots}
        touched.update(job.product or track for track, _, job in edit.signature())
        if taken.isdisjoint(touched) and annealer.sizer.is_sound(annealer.current, edit.lineups()):
            taken |= touched
            kept.append(edit)
    return kept
