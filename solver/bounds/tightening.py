"""Bounds from the whole plant's model: its linear relaxation, then rounds of cuts, then branch and bound."""

from collections.abc import Iterator, Sequence

from solver.bounds.branching import Tree
from solver.bounds.cuts import Cut, covers
from solver.bounds.linear import GrowingModel
from solver.bounds.reach import Entrances, Reach
from solver.bounds.time_limit import TimeLimit
from solver.mip.model import INF, Model
from solver.mip.whole.relaxation import Relaxation

_LONGEST_WINDOW = 14
_PATIENCE = 3  # Rounds of cuts that together must gain something.
_WORTHWHILE = 1e-3
_MOST_EXACT_COLUMNS = 600


def model_bounds(relaxation: Relaxation, budget: TimeLimit) -> Iterator[float]:
    model = relaxation.model
    if len(model.cost) <= _MOST_EXACT_COLUMNS:
        relaxation.make_exact()
    linear, windows, entrances = GrowingModel(model), covers(relaxation), Entrances(relaxation)

    def broken_by(values: Sequence[float], longest: int) -> list[Cut]:
        reach = Reach(relaxation, entrances, values)
        return [cut for cover in windows if not budget.spent for cut in cover.cuts(values, reach, longest)]

    history: list[float] = []
    added: dict[int, Cut] = {}
    average: list[float] = []
    while True:
        if (bound := linear.solve(budget)) is None or bound == INF:
            return
        yield bound
        history.append(bound)
        values = linear.values()
        if len(history) > _PATIENCE and bound - history[-1 - _PATIENCE] <= _WORTHWHILE * abs(bound):
            break
        # Solutions swing from round to round. Cuts against their average last longer, so fewer are needed.
        average = [(old + new) / 2 for old, new in zip(average, values, strict=False)] + values[len(average) :]
        # Short windows give short cuts, which keep the model quick, so they come first.
        longest = min(2 + len(history) // 2, _LONGEST_WINDOW)
        if not (cuts := broken_by(average, longest) or broken_by(values, _LONGEST_WINDOW)):
            break
        added |= {model.row(lower=cut.least, terms=cut.terms): cut for cut in cuts}
    _drop_rows(model, {row for row, cut in added.items() if _has_slack(cut, values)})
    yield from Tree(model, relaxation.decisive, budget).bounds()


def _has_slack(cut: Cut, values: Sequence[float]) -> bool:
    return sum(values[column] * value for column, value in cut.terms) > cut.least + 1e-3 * abs(cut.least)


def _drop_rows(model: Model, dropped: set[int]) -> None:
    """Cuts that later ones have made idle would only slow each node down."""
    kept = [row for row in range(len(model.row_lower)) if row not in dropped]
    moved = {row: index for index, row in enumerate(kept)}
    model.entries = [(moved[row], column, value) for row, column, value in model.entries if row in moved]
    model.row_lower = [model.row_lower[row] for row in kept]
    model.row_upper = [model.row_upper[row] for row in kept]
    model.row_names = [model.row_names[row] for row in kept]
