"""Says which row of yesterday is which row of today."""

from collections import defaultdict, deque
from collections.abc import Hashable, Sequence
from datetime import datetime

from solver.plant.draft import Row

# Among the rows of one order. A row that agrees in nothing is the same delivery with a new date and quantity.
_LIKENESSES = (("due", "quantity"), ("due",), ("quantity",), ())


def order_key(row: Row) -> Hashable:
    return row.get("order"), row.get("product"), row.get("site")


def paired(old: Sequence[Row], new: Sequence[Row], ended: Sequence[Row] = ()) -> dict[int, int]:
    """For old rows, their place in `new` followed by `ended`. An open row is preferred to one that has ended."""
    listed = [*new, *ended]
    groups: defaultdict[Hashable, tuple[list[int], list[int]]] = defaultdict(lambda: ([], []))
    for side, rows in enumerate((old, listed)):
        for index, row in enumerate(rows):
            groups[order_key(row)][side].append(index)
    pairs: dict[int, int] = {}
    for olds, news in groups.values():
        if len(olds) == len(news) == 1:
            pairs[olds[0]] = news[0]
        elif olds and news:
            # Where deliveries have gone from the list, it is the earliest that were shipped.
            latest_first = len(olds) > len(news)
            olds.sort(key=lambda index: old[index].get("due", datetime.min), reverse=latest_first)
            news.sort(key=lambda index: listed[index].get("due", datetime.min), reverse=latest_first)
            sides = [n for n in news if n < len(new)], [n for n in news if n >= len(new)]
            pairs |= _within_order({index: old[index] for index in olds}, listed, sides)
    return pairs


def _within_order(old: dict[int, Row], listed: Sequence[Row], sides: Sequence[Sequence[int]]) -> dict[int, int]:
    pairs: dict[int, int] = {}
    # Both likenesses by date are tried on open rows before an ended row may have that date.
    steps = [(side, cells) for group in (_LIKENESSES[:2], _LIKENESSES[2:]) for side in sides for cells in group]
    for side, cells in steps:
        taken = set(pairs.values())
        waiting: defaultdict[Hashable, deque[int]] = defaultdict(deque)
        for index in (index for index in side if index not in taken):
            waiting[tuple(map(listed[index].get, cells))].append(index)
        for index, row in old.items():
            if index not in pairs and (alike := waiting.get(tuple(map(row.get, cells)))):
                pairs[index] = alike.popleft()
    return pairs
