"""Finds a sheet's row of headings, and the column that each of them stands for."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache, partial
from typing import Any, NamedTuple

from db.sheets.doubts import add_doubts, main_figure, which_column
from db.sheets.evidence import FIGURES, amounts, holds, holds_days, holds_names, is_clock_time, is_day
from db.sheets.grid import HEADING_ROWS, Grid
from db.sheets.known import Known
from db.sheets.layout import MOST_HEADINGS, Layout, cell_text, implied, title_key
from db.sheets.lengths import LENGTH, length_column
from db.sheets.matrices import matrices_of, matrix_questions, spread
from db.sheets.measures import names_money
from db.sheets.numbers import is_money
from db.sheets.options import Options
from db.sheets.part_days import hours_in
from db.sheets.rosters import check_roster
from db.sheets.shutdowns import find_weeks
from db.sheets.terms import (
    FAINT,
    FOREMOST,
    LIKELY,
    USUAL,
    VAGUE,
    is_beside_the_point,
    says_delivered,
    says_unbilled,
    terms,
)
from db.sheets.tiers import as_list
from db.sheets.vocabulary import Vocabulary
from db.sheets.words import folded
from solver.plant.columns import Kind, Table
from solver.wording import tr

_MOST_CELLS_TRIED, _FEWEST_ROWS_TRIED = 15_000, 8  # As headings: each row of a very wide sheet is slow to try.
_COST_OF = {"hours": "cost", "setup_hours": "setup_cost", "stop_hours": "stop_cost", "change_hours": "change_cost"}


class _Claim(NamedTuple):
    """Of a heading to be a column. The greatest wins."""

    chosen: int  # 1 by its heading, and 2 by its place.
    borne_out: bool  # By its cells.
    rank: int


def find_layout(grid: Grid, table: Table, known: Known, options: Options) -> Layout:
    """The best reading of the best row of headings. It may lack columns that the table needs."""
    grid, problems = as_list(grid, Vocabulary(table), known) if table.name == "rates" else (grid, [])
    finder = _Finder(grid, table, known, options)
    if options.heading_row is None:
        depth = max(_MOST_CELLS_TRIED // (finder.width or 1), _FEWEST_ROWS_TRIED)
        layouts = finder.candidates(min(len(grid.rows), HEADING_ROWS, depth))
    else:
        layouts = finder.under(sum(line <= options.heading_row for line in grid.lines) - 1)
    # Where no heading is known, it is the fullest row.
    layout = max(layouts, key=lambda layout: (layout.fitness, sum(cell != "" for cell in layout.headings)))
    layout.problems += problems
    finder.complete(layout)
    return layout


def _set_billing_aside(layout: Layout, claims: dict[int, _Claim]) -> None:
    """What is left to invoice is what is left to ship only where the sheet does not count shipments apart."""
    unbilled = [place for place in claims if place not in layout.choices and says_unbilled(layout.titles[place])]
    others = [claim for place, claim in claims.items() if place not in unbilled]
    if not (unbilled and others):
        return
    if any(claim.rank == FOREMOST for claim in others) or 2 in map(says_delivered, layout.titles[:200]):
        for place in unbilled:
            del claims[place]


def _prefer_current(layout: Layout, claims: dict[int, _Claim]) -> None:
    """Beside the stock that there is now, an opening balance is that of a time gone by."""
    if any(re.search(r"\b(current|atual|on hand)\b", folded(layout.titles[place])) for place in claims):
        for place in [p for p in claims if not claims[p].chosen and "opening" in terms(layout.titles[p])]:
            if len(claims) > 1:
                del claims[place]


def _prefer_visible(layout: Layout, claims: dict[int, _Claim]) -> None:
    """A hidden column gives way to one in sight, unless that has a vaguer heading or is the ordered beside the open."""
    hidden = [place for place in claims if place in layout.grid.hidden_places and not claims[place].chosen]
    others = (place for place in claims if place not in hidden and claims[place].borne_out)
    surest = max((claims[place].rank for place in others if layout.sample(place, 1000)), default=0) if hidden else 0
    for place in hidden:
        if surest >= (rank := claims[place].rank) or (surest >= LIKELY and rank != FOREMOST):
            del claims[place]


def _holds_moments(layout: Layout, places: Iterable[int]) -> bool:
    """Dates that each have their time."""
    cells = [cell for place in places for cell in layout.sample(place, 5)]
    return bool(cells) and not any(map(is_clock_time, cells)) and any(":" in cell_text(cell) for cell in cells)


def _is_name(known: Known, target: str, cell: Any) -> bool:
    """Small numbers are no evidence: lines may be called 1 and 2, but so may anything."""
    text = cell_text(cell)
    return (len(text) > 3 or not text.isdigit()) and bool(known.referred_to(target, text))


class _Finder:
    def __init__(self, grid: Grid, table: Table, known: Known, options: Options) -> None:
        self._grid, self._table, self._known, self._options = grid, table, known, options
        self._vocabulary = Vocabulary(table)
        self._matrices = matrices_of(table.name)
        self._unused = known.has_no_use_for(table)
        self.width = min(max(map(len, grid.rows), default=0), MOST_HEADINGS)
        # The same cells are sampled under each row that may be the heading.
        self._is_name_in = {target: cache(partial(_is_name, known, target)) for target in known.names}
        self._chosen = {title_key(title): column for title, column in options.columns.items()}
        self._needed = {
            name
            for name, column in table.columns.items()
            if column.required and name not in options.fill and not implied(table, name, known)
        }

    def candidates(self, depth: int) -> Iterator[Layout]:
        """A row of data is never the heading, and below one only a row that names its columns can be."""
        below_data = False
        for row in range(depth):
            if below_data and self._grid.rows[row] in self._grid.rows[:row]:
                continue  # The next page's headings may fit better, merely for having fewer rows under them.
            is_data = self._is_data(row) or self._is_like_the_next(row)
            if is_data and row == 0:
                yield from self.under(-1)
            for layout in self.under(row):
                # The heading of a matrix of names holds names, and codes that look like figures.
                has_names = bool(layout.across) and layout.across_column != "due"
                if layout.across_column == "product":
                    others = (cell for place, cell in enumerate(layout.headings) if place not in layout.across)
                    has_names = not any(amounts(cell) or is_day(cell, self._known) for cell in others)
                elif is_data and layout.across_column in ("from", "to"):  # "From" may stand beside the first row.
                    side = "to" if layout.across_column == "from" else "from"
                    has_names = holds_names(layout, self._table.columns[side], layout.columns[side], self._known)
                is_named = any(rank > FAINT for rank in layout.ranks.values())
                if has_names or not (is_data or (below_data and not is_named)):
                    yield layout
            below_data |= is_data
        if not depth:
            yield from self.under(-1)

    def _is_data(self, row: int) -> bool:
        """It has one of the plant's names, and beside that a figure or a date."""
        cells = self._grid.rows[row][:100]
        targets = {c.refers_to for c in self._table.columns.values() if c.refers_to in ("products", "lines")}
        for place, cell in enumerate(cells):
            text = cell_text(cell)
            if text and any(self._known.referred_to(target, text) for target in targets if target):
                others = [other for other in (*cells[:place], *cells[place + 1 :]) if other != ""]
                is_headed = any(isinstance(c, str) and self._vocabulary.is_usual(c) for c in cells[:place])
                if self._vocabulary.is_usual(text) or (is_headed and text.isdigit()):
                    return False
                return any(amounts(other) or is_day(other, self._known) for other in others)
        return False

    def _is_like_the_next(self, row: int) -> bool:
        """A row for freight has no name of the plant's, but has its date and its figure where the next row has."""
        if row + 1 >= len(self._grid.rows) or not self._is_data(row + 1):
            return False
        pairs = list(zip(*(cells[:100] for cells in self._grid.rows[row : row + 2]), strict=False))
        return any(is_day(upper, self._known) and is_day(lower, self._known) for upper, lower in pairs)

    def under(self, row: int) -> Iterator[Layout]:
        """As a list and as a matrix. Fitness ranks a list with figures, a matrix, a list without, and the rest."""
        headings = self._padded(row)
        listed = self._listed(row, headings)
        yield listed
        if joined := self._joined(row):
            both = self._listed(row, joined)
            yield from [both] if both.fitness > listed.fitness else []
        is_sure = listed.fitness[0] == 3 and all(listed.ranks[name] > LIKELY for name in self._needed - {"product"})
        for matrix in self._matrices if row >= 0 and not is_sure else ():
            wide = self._blank(row, headings)
            weight = self._match(wide, (matrix.across, *matrix.values))
            if spread(wide, matrix, self._known, self._options):
                # A date and a total beside the weeks do not make it a list.
                whole = 3 if listed.fitness[0] == 3 and len(wide.across) > 1 else 2 * (self._needed <= wide.given)
                wide.fitness = (whole, weight + len(wide.across) + listed.fitness[1] * (whole == 3))
                yield wide

    def _listed(self, row: int, headings: list[Any]) -> Layout:
        listed = self._blank(row, headings)
        weight = self._match(listed, ())
        whole = self._needed <= listed.given
        figures = not self._matrices or not listed.given.isdisjoint(self._matrices[0].values)
        listed.fitness = (3 if whole and figures else int(whole), weight)
        return listed

    def _padded(self, row: int) -> list[Any]:
        cells = self._grid.rows[row][: self.width] if row >= 0 else []
        return [*cells, *[""] * (self.width - len(cells))]

    def _joined(self, row: int) -> list[Any] | None:
        """Headings in two rows, such as "Quantity" over "Ordered" and "Open"."""
        upper, lower = self._padded(row - 1)[:200], self._padded(row)
        if row < 1 or not all(isinstance(cell, str) for cell in (*upper, *lower)) or upper.count("") > len(upper) - 2:
            return None
        is_wordy = any(map(folded, lower)) and not any(re.match(r"\W*[0-9]", cell) for cell in lower)
        if not is_wordy or not any(map(self._vocabulary.meaning, upper)) or self._has_names(lower):
            return None
        joined, over = list(lower), ""
        for place, (top, bottom) in enumerate(zip(upper, lower, strict=False)):
            over = top or (over if bottom else "")
            both = top if top == bottom else f"{over} ({bottom})" if over and bottom else top or bottom
            if self._vocabulary.meaning(plain := f"{over} {bottom}".strip()) or says_delivered(plain):
                joined[place] = top if top == bottom else plain
            elif not self._vocabulary.meaning(bottom) and (top or not bottom):
                joined[place] = both
        return joined

    def _has_names(self, cells: list[Any]) -> bool:
        texts = [text for text in map(cell_text, cells[:100]) if text and not self._vocabulary.is_usual(text)]
        return any(self._known.find(table, text) for table in self._known.names for text in texts)

    def _blank(self, row: int, headings: list[Any]) -> Layout:
        titles: dict[str, str] = {}
        for place, text in enumerate(map(cell_text, headings)):
            title = text if text and title_key(text) not in titles and not re.fullmatch("#[0-9]+", text) else ""
            titles[title_key(title or f"#{place + 1}")] = title or f"#{place + 1}"
        layout = Layout(self._grid, self._table, row, list(titles.values()), headings)
        for place, key in enumerate(titles if self._chosen else ()):
            if (choice := self._chosen.get(f"#{place + 1}", self._chosen.get(key))) is not None:
                layout.choices[place] = choice
        return layout

    def _match(self, layout: Layout, without: tuple[str, ...]) -> int:
        """Places the columns, and gives the weight of the evidence."""
        rivals: defaultdict[str, dict[int, _Claim]] = defaultdict(dict)
        for place in range(self.width):
            name, claim = self._claim(layout, place)
            if claim and name in self._table.columns and name not in without:
                rivals[name][place] = claim
        if self._table.name in ("downtime", "overtime", "runs", "made", "periods"):
            self._set_times_apart(layout, rivals)
        if "opening" in rivals:
            _prefer_current(layout, rivals["opening"])
        if "quantity" in rivals:
            _set_billing_aside(layout, rivals["quantity"])
        for name, claims in rivals.items():
            _prefer_visible(layout, claims)
            best = max(claims.values())
            places = [place for place, claim in claims.items() if claim == best]
            layout.columns[name], layout.ranks[name] = places[0], best.rank
            column = self._table.columns[name]
            is_label = column.kind is Kind.TEXT and not (column.required or column.refers_to) and best.rank <= LIKELY
            if not is_label and any(layout.sample(place, 1000) != layout.sample(places[0], 1000) for place in places):
                layout.questions.append(which_column(layout, name, places))
        self._match_by_cells(layout, without)
        return sum(layout.ranks.values())

    def _claim(self, layout: Layout, place: int) -> tuple[str, _Claim | None]:
        if place in layout.choices:
            return layout.choices[place], _Claim(1 + (f"#{place + 1}" in self._chosen), True, USUAL)
        heading = layout.headings[place]
        name, rank = (self._vocabulary.meaning(heading) if isinstance(heading, str) else None) or ("", 0)
        if not name or self._is_coincidence(name, layout.headings):
            return "", None
        column = self._table.columns[name]
        is_no_money = column.kind in FIGURES and column.unit in ("h", "units", "units per hour")
        if is_no_money and (names_money(heading) or any(map(is_money, layout.sample(place)))):
            return _COST_OF.get(name, ""), _Claim(0, True, min(rank, LIKELY))
        if name in ("opening", "counted") and re.search(r"\b(days|dias|weeks|semanas)\b", folded(heading)):
            return "", None  # How long the stock lasts, and not how much there is.
        is_guess = rank in (FAINT, LIKELY, FOREMOST)
        if not (is_guess or column.refers_to or column.required or rank == VAGUE):
            return name, _Claim(0, True, rank)
        borne_out = holds(layout, column, place, self._known)
        # A line that the plant lacks is a fault, since the row would otherwise hold for all lines.
        may_be_wrong = column.refers_to and not implied(self._table, name, self._known)
        may_be_wrong = may_be_wrong and (name != "line" or len(self._known.names["lines"]) != 1)
        if name == "site" and rank == VAGUE and not borne_out and implied(self._table, name, self._known):
            return "", None  # A plant of one site may have several warehouses, and a code for each.
        has_rows = len(self._grid.rows) > layout.heading_row + 1
        is_empty = column.required and not (layout.sample(place, 1000) or (rank == FOREMOST and has_rows))
        if is_guess and not (borne_out or may_be_wrong or is_empty or self._holds_times(layout, name, place)):
            return "", None
        return name, _Claim(0, borne_out, rank)

    def _is_coincidence(self, name: str, headings: list[Any]) -> bool:
        """Orders have a weight in sheets that know nothing of the clock. Lotwright's own list every column."""
        foreign = name in self._unused and self._table.columns[name].clock_only
        return foreign and not all(column in headings for column in self._table.columns)

    def _holds_times(self, layout: Layout, name: str, place: int) -> bool:
        cells = [cell for cell in layout.sample(place, 5) if cell != layout.headings[place]]
        return name in ("start", "end") and bool(cells) and all(map(is_clock_time, cells))

    def _set_times_apart(self, layout: Layout, rivals: dict[str, dict[int, _Claim]]) -> None:
        """A moment may have its date in one column and its time in another, and one date may serve both ends."""
        for name in ("start", "end"):
            claims = rivals.get(name, {})
            times = [place for place in claims if self._holds_times(layout, name, place)]
            days = {place: claim for place, claim in claims.items() if place not in times}
            if (
                times
                and name == "end"
                and ("start time" in layout.aids or _holds_moments(layout, rivals.get("start", {})))
            ):
                days = days or rivals["start"]
            if times and days:
                rivals[name], layout.aids[f"{name} time"] = days, times[0]
        taken = {place for claims in rivals.values() for place in claims} | {*layout.aids.values(), *layout.choices}
        for name in rivals.keys() & {"start", "end"}:  # A time that follows its date may be headed just "Time".
            after = max(rivals[name], key=rivals[name].__getitem__) + 1
            if after >= self.width or after in taken:
                continue
            cells = layout.sample(after, 5)
            # Under one heading for both, that word stands a row lower.
            heading = cell_text(layout.headings[after]) or (cell_text(cells.pop(0)) if cells else "")
            if folded(heading) in ("time", "hora", "horario") and cells and all(map(is_clock_time, cells)):
                layout.aids.setdefault(f"{name} time", after)

    def _match_by_cells(self, layout: Layout, without: tuple[str, ...]) -> None:
        """A column of the plant's products is the product, and one of its lines is the line."""
        for name in ("product", "line", "site"):
            column = self._table.columns.get(name)
            if not column or not column.refers_to or name in without or name in self._options.fill:
                continue
            if name == "site" and name not in self._needed:
                continue
            at = layout.columns.get(name)
            if at is not None and (at in layout.choices or holds_names(layout, column, at, self._known)):
                continue
            free = [place for place in layout.unused[:100] if place not in layout.choices]
            shares = {place: self._share_named(layout, column.refers_to, place) for place in free}
            if shares and (best := max(shares.values())) >= 0.5:
                places = [place for place, share in shares.items() if share == best]
                places = [place for place in places if place not in layout.grid.hidden_places] or places
                layout.columns[name], layout.ranks[name] = places[0], FAINT
                if any(layout.sample(place) != layout.sample(places[0]) for place in places):
                    layout.questions.append(which_column(layout, name, places))

    def _share_named(self, layout: Layout, target: str, place: int) -> float:
        cells = layout.sample(place)
        return sum(map(self._is_name_in[target], cells)) / (len(cells) or 1)

    def complete(self, layout: Layout) -> None:
        """Adds what is wrong with the chosen layout."""
        if self.width == MOST_HEADINGS:
            text = tr("There are too many columns: the limit is {limit}.").format(limit=MOST_HEADINGS - 1)
            layout.problems.append(layout.problem(text, 0))
        check_roster(layout)
        find_weeks(layout, self._known)
        if layout.across:
            layout.questions += matrix_questions(layout, self._known, self._options)
        elif self._lacks_its_end(layout) and (length := length_column(layout)) is not None:
            layout.columns["end"], layout.aids[LENGTH] = layout.columns["start"], length
        elif self._lists_whole_days(layout):
            layout.columns["end"] = layout.columns["start"]
        if layout.heading_row >= 0:
            add_doubts(layout, self._vocabulary, self._known, self._options)
        else:
            layout.questions += main_figure(layout)

    def _lacks_its_end(self, layout: Layout) -> bool:
        return self._table.name in ("downtime", "overtime") and layout.columns.keys() & {"start", "end"} == {"start"}

    def _lists_whole_days(self, layout: Layout) -> bool:
        """As a list of holidays does, with a date and nothing that could be a length or an end."""
        if not self._lacks_its_end(layout) or layout.aids:
            return False
        places = (place for place in layout.undecided if not is_beside_the_point(layout.titles[place]))
        places = (place for place in places if not terms(layout.titles[place]) <= {"week", "month", "year", "ano"})
        others = (cell for place in places for cell in layout.sample(place))
        return (
            terms(layout.titles[layout.columns["start"]]) == {"date"}
            and holds_days(layout, layout.columns["start"], self._known)
            and not any(re.match("[0-9]", text) and not hours_in(text) for text in map(cell_text, others))
        )
