"""Where the molds and dies for each changeover are to be fetched from."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from solver.plan.evaluation import Evaluation
from solver.plan.timeline import campaigns
from solver.plant.patterns import mold_counts

_PUT_AWAY = 24.0  # Hours after it is taken off by which a mold or die is taken to be back in the store.


class Origin(NamedTuple):
    line: str | None = None  # `None` is the store.
    free_from: float = 0.0
    missing: bool = False  # The plan needs more than the plant has.


@dataclass
class _Spare:
    line: str | None
    free_from: float
    taken_off: float  # A die stays on its press, free or not, until that press next changes over.
    pieces: int


def _fetch(spares: list[_Spare], pieces: int, clock: float) -> list[Origin]:
    """One origin for each piece. The store comes first, so that no line waits for another without need."""
    origins: list[Origin] = []
    for spare in sorted(spares, key=lambda spare: (spare.taken_off, spare.free_from)):
        if spare.free_from <= clock + 1e-4 and (taken := min(spare.pieces, pieces - len(origins))) > 0:
            spare.pieces -= taken
            origins += [
                Origin() if spare.taken_off + _PUT_AWAY <= clock else Origin(spare.line, spare.free_from)
            ] * taken
    return origins + [Origin(missing=True)] * (pieces - len(origins))


def _store(pieces: int) -> list[_Spare]:
    return [_Spare(None, 0.0, -_PUT_AWAY - 1, pieces)]


@lru_cache(maxsize=1)  # Each changeover's sheet asks.
def mold_origins(evaluation: Evaluation) -> dict[int, dict[str, list[Origin]]]:
    """By the index of the run, and by mold: those that its machine does not already carry."""
    plant = evaluation.plant
    mounted = sum((mold_counts(machine.mounted) for machine in plant.machines.values()), Counter[str]())
    spares = {mold: _store(row.count - mounted[mold]) for mold, row in plant.molds.items()}
    changes = [timed for line in plant.machines for timed in evaluation.runs[line] if timed.changeover]
    origins = {}
    for timed in sorted(changes, key=lambda timed: (timed.changeover_start, timed.run.start)):
        assert not isinstance(timed.before, str) and not isinstance(timed.run.setup, str)
        had, has = mold_counts(timed.before or ()), mold_counts(timed.run.setup)
        origins[timed.index] = {m: _fetch(spares[m], count, timed.changeover_start) for m, count in (has - had).items()}
        for mold, count in (had - has).items():
            spares[mold].append(_Spare(timed.run.line, timed.run.start, timed.run.start, count))
    return origins


def die_origins(evaluation: Evaluation) -> dict[int, Origin]:
    """By the index of the run whose changeover puts a die on. One that the press already has comes from that press."""
    plant = evaluation.plant
    spares: defaultdict[str, list[_Spare]] = defaultdict(list)
    needs, mounted = [], Counter[str]()
    for line, runs in evaluation.runs.items():
        groups = campaigns(runs)
        leaves = [*(group[0].changeover_start for group in groups if group[0].changeover), plant.horizon]
        if isinstance(first := plant.first_setup(line), str) and (tool := plant.products[first].tool):
            free = groups[0][-1].run.end if groups and not groups[0][0].changeover else 0.0
            spares[tool].append(_Spare(line, free, leaves[0], 1))
            mounted[tool] += 1
        for group, taken_off in zip([group for group in groups if group[0].changeover], leaves[1:], strict=True):
            if isinstance(product := group[0].run.setup, str) and (tool := plant.products[product].tool):
                needs.append((group[0], tool, _Spare(line, group[-1].run.end, taken_off, 1)))
    for tool, row in plant.tools.items():
        spares[tool] += _store(row.count - mounted[tool])
    origins = {}
    for timed, tool, afterwards in sorted(needs, key=lambda need: (need[0].changeover_start, need[2].free_from)):
        clock = timed.changeover_start
        own = [s for s in spares[tool] if s.line == timed.run.line and s.pieces and s.taken_off >= clock]
        (origins[timed.index],) = _fetch(own or spares[tool], 1, clock)
        spares[tool].append(afterwards)
    return origins
