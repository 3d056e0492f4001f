"""Rates under headings in two tiers, where each line has several columns, such as its rate and its setup."""

from dataclasses import replace
from typing import Any

from db.sheets.evidence import amounts
from db.sheets.grid import HEADING_ROWS, Grid, check_extent
from db.sheets.known import Known
from db.sheets.layout import cell_text, title_key
from db.sheets.vocabulary import Vocabulary
from solver.plant.problems import Problem
from solver.wording import tr

_Blocks = dict[str, list[tuple[str, int]]]  # For each line, the headings of its columns and their places.
_MOST_COLUMNS = 1000
_NOTHING = ("", "-", "–", "—", "x", "n/a", "na", "n.a.", "n/d", "no", "não", "null")


def as_list(grid: Grid, vocabulary: Vocabulary, known: Known) -> tuple[Grid, list[Problem]]:
    """With a row for each product and line, if the sheet has such headings. Otherwise it is as it was."""
    for top in range(min(len(grid.rows) - 1, HEADING_ROWS)):
        if not (blocks := _blocks(grid, top, vocabulary, known)):
            continue
        headings = [[title_key(title) for title, _ in block] for block in blocks.values()]
        is_alike = all(sorted(each) == sorted(set(headings[0])) for each in headings)
        if is_alike and grid.hidden_places.isdisjoint(place for block in blocks.values() for _, place in block):
            return _unfolded(grid, top, blocks, known), []
        text = tr("Every line needs the same headings, with none hidden. Or give each product and line a row.")
        return grid, [Problem(text, "rates", grid.lines[top] - 1)]
    return grid, []


def _blocks(grid: Grid, top: int, vocabulary: Vocabulary, known: Known) -> _Blocks:
    upper, lower = ([*map(cell_text, row[:_MOST_COLUMNS])] for row in grid.rows[top : top + 2])
    if any(known.referred_to("products", text) for text in lower[:3] if text):
        return {}
    pairs, over = {}, ""
    for place, under in enumerate(lower):
        over = "".join(upper[place : place + 1]) or (over if under else "")
        if over and under and over != under:
            pairs[place] = over, under
    for tier in (0, 1):  # Either may have the lines.
        named = {pair[1 - tier] for pair in pairs.values() if known.referred_to("lines", pair[tier])}
        meant = {found[0] for title in named if (found := vocabulary.meaning(title))}
        if "units_per_hour" in meant and len(meant) > 1 and meant.isdisjoint(("line", "product")):
            blocks: _Blocks = {}
            for place, pair in pairs.items():
                if (vocabulary.meaning(pair[1 - tier]) or ("",))[0] in meant or pair[1 - tier] in named:
                    blocks.setdefault(pair[tier], []).append((pair[1 - tier], place))
            return blocks if len(blocks) > 1 else {}  # One line alone is a title.
    return {}


def _unfolded(grid: Grid, top: int, blocks: _Blocks, known: Known) -> Grid:
    width = max(map(len, grid.rows[top : top + 2]))
    inside = {place for block in blocks.values() for _, place in block}
    shared = [place for place in range(width) if place not in inside]
    titles = [title for title, _ in next(iter(blocks.values()))]
    order = [*map(title_key, titles)]
    places = {
        name: [place for _, place in sorted(block, key=lambda column: order.index(title_key(column[0])))]
        for name, block in blocks.items()
    }
    upper, lower = ([*row, *[""] * width] for row in grid.rows[top : top + 2])
    rows = [*grid.rows[:top], [*(lower[place] or upper[place] for place in shared), "line", *titles]]
    lines = [*grid.lines[:top], grid.lines[top + 1]]
    for cells, line in zip(grid.rows[top + 2 :], grid.lines[top + 2 :], strict=True):
        if cells in grid.rows[top : top + 2]:
            continue
        row, covered = [*cells, *[""] * (width - len(cells))], grid.covered.get(line, {})
        for place in (place for place in inside.intersection(covered) if amounts(covered[place])):
            row[place] = covered[place]
        side = [row[place] for place in shared]
        beyond = [cell for cell in row[width:] if cell != ""]  # Kept, so that the row is refused as too long.
        figures = {name: [row[place] for place in own] for name, own in places.items()}
        made = [[*side, name, *own, *beyond] for name, own in figures.items() if not all(map(_is_nothing, own))]
        if not any(side) and len({tuple(own) for own in figures.values()}) == 1:  # A row of units.
            made = [[*side, "", *next(iter(figures.values()))]]
        elif not made and not any(known.referred_to("products", cell_text(cell)) for cell in side):
            made = [[*side, *[""] * (1 + len(titles))]]
        rows += made
        lines += [line] * len(made)
        check_extent(len(rows), len(rows) * len(rows[top]))
    hidden = {new for new, place in enumerate(shared) if place in grid.hidden_places}
    return replace(grid, rows=rows, lines=lines, covered={}, hidden_places=hidden, is_rearranged=True)


def _is_nothing(cell: Any) -> bool:
    return cell_text(cell).casefold() in _NOTHING or amounts(cell) == {0}
