"""Reads any declared table from a sheet, and says what is wrong or unclear in terms of the sheet's own cells."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import islice, takewhile
from pathlib import Path
from typing import Any

from db.sheets.balances import add_up_lots, clear_negative_stock, take_off_cancelled, take_off_delivered, take_out_ended
from db.sheets.body import Body
from db.sheets.calendars import lines_from_ticks
from db.sheets.cells import CellReader
from db.sheets.cleaning import CLEANING
from db.sheets.conventions import WAY_LABELS, WAYS, Evidence, answers, option_for, pooled, possible_ways, settled
from db.sheets.converting import convert
from db.sheets.dates import MONTH_FIRST
from db.sheets.evidence import holds
from db.sheets.gathering import find_body
from db.sheets.grid import HEADING_ROWS
from db.sheets.known import Known
from db.sheets.layout import Layout, cell_text, implied
from db.sheets.lengths import LENGTH, add_lengths
from db.sheets.numbers import POINT
from db.sheets.options import Answer, Mendable, Option, Options, Question, Unclear
from db.sheets.part_days import part_days
from db.sheets.running_totals import undo_running_totals
from db.sheets.signs import apply_signs
from db.sheets.terms import terms
from db.sheets.text import ONLY, Readings, meaning_text, readings, two_ways
from db.sheets.timing import date_open_ended, join_times, query_odd_dates, spread_months, whole_days
from db.sheets.vocabulary import resembling
from db.sheets.weeks import BY_MONTHS, WEEKS, are_first_days, numbering_in, numbering_of
from db.sheets.words import unguarded
from solver.plant.cells import CellError
from solver.plant.columns import Column, Kind
from solver.plant.draft import Row
from solver.plant.limits import row_problems
from solver.plant.problems import InputError, Problem
from solver.plant.validation import table_problems
from solver.wording import number, tr

_MOST_PROBLEMS = 50
_WITNESS_ROWS = 500
_NUMBERING = {"line", "product", "no", "order", "pos", "position", "seq", "version", "rev"}  # 1.1 is then no decimal.


class Reading:
    """One table as a sheet gives it. Nothing here raises for a bad cell, so that it can be previewed: see `check`.

    With `as_typed`, names stand as they are and cells may be missing, as in a plant that is half finished.
    `elsewhere` is what the file's other sheets show of how it writes numbers and dates.
    """

    def __init__(
        self, layout: Layout, known: Known, options: Options, *, as_typed: bool = False, elsewhere: Evidence = WAYS
    ) -> None:
        self.layout, self.table = layout, layout.table
        self._known, self._options, self._as_typed, self._elsewhere = known, options, as_typed, elsewhere
        # Rows that are far too many are not even sorted from the totals among them.
        listed = len(layout.grid.rows) - layout.heading_row - 1
        excessive = row_problems({self.table.name: listed - HEADING_ROWS})
        self.body = Body(layout) if excessive else find_body(layout, known, options, as_typed=as_typed)
        defined = set(map(cell_text, self.body.cells.get(self.table.names or "", ())))
        self.cells = CellReader(layout, known, options, defined, as_typed=as_typed)
        self.questions = self.body.questions = [*layout.questions, *self.body.questions]
        self.notes = self.body.notes  # Whatever was decided without asking.
        self._columns = {**self.table.columns, **{name: self._aid(name) for name in layout.aids}}
        self.unsettled: set[str] = set()  # The columns with cells that wait for an answer.
        self.inferred: dict[Option, tuple[str, str]] = {}  # A cell that the file's other cells settled, and how.
        self.by_habit: set[Option] = set()  # Those among them that only an earlier import settled.
        count = listed if excessive else len(self.body.lines)
        self.excess = row_problems({self.table.name: count})
        self._troubles = [*layout.problems, *self.excess]
        self._numbering_shown: dict[str, str] = {}
        self._settle_numbering()
        self._found = {} if self._troubles else {name: self._readings(name) for name in self.body.cells}
        self.rows = self.body.rows = [] if self._troubles else self._rows()
        self.cancelled: list[Row] = []  # Orders left out as cancelled, with the cells that could be read.
        self.closed: list[Row] = []  # Likewise those left out as closed or shipped.
        if self.rows:
            self._interpret()
        elif not as_typed and "site" in options.fill:  # It still says whose orders or stock there are none of.
            lacking = sorted((self.sites or set()) - known.names["sites"])
            self._troubles += [Problem(_lacking(name), self.table.name, None, "site") for name in lacking]
        self._ask_for_columns()
        if not as_typed:
            self._check_rows()

    @property
    def faults(self) -> dict[tuple[int, str], str]:
        """By row and column of the table."""
        return self.body.faults

    @property
    def headings(self) -> list[str]:
        """As the sheet has them, but for a matrix's periods or dates, which move on from week to week."""
        moving = {*self.layout.across, *self.layout.set_aside}
        return [title for place, title in enumerate(self.layout.titles) if place not in moving]

    @cached_property
    def sites(self) -> set[str] | None:
        """Those that the sheet speaks for, even if it has no row for them. `None` if its rows may name any."""
        if "site" not in self.table.columns:
            return None
        filling = self._options.fill.get("site", "")
        if "site" in self.layout.given and (not filling or any(map(cell_text, self.body.cells.get("site", ())))):
            return None
        texts = self.body.titled.get("site") or [filling or implied(self.table, "site", self._known) or ""]
        return {self._known.referred_to("sites", self._options.names.get(text, text)) or text for text in texts if text}

    @property
    def habits(self) -> dict[str, str]:
        """What is now known of how this source writes numbers and dates, for a day when it does not show."""
        found = dict(self._options.habits) | self._numbering_shown
        for option, every in WAYS.items():
            ways = every
            for witness in takewhile(bool, (*self._witnesses(None, option), self._habit(option))):
                ways = ways & witness or ways
            found[option] = "" if ways == every else " ".join(sorted(ways))
        return {option: ways for option, ways in found.items() if ways}

    @property
    def problems(self) -> list[Problem]:
        """In the sheet's order. Past the first few, they are only counted."""
        first = sorted(self.faults)[:_MOST_PROBLEMS]
        placed = [*self.body.problems[:_MOST_PROBLEMS], *(self.body.problem(self.faults[at], *at) for at in first)]
        problems = [*self._troubles, *sorted(dict.fromkeys(placed), key=lambda problem: problem.row or 0)]
        if more := len(self.body.problems) + len(self.faults) - len(placed):
            problems.append(self.layout.problem(tr("More problems: {count}.").format(count=number(more)), 0))
        return problems

    def suggestion(self) -> Question | None:
        """An offer for names that the plant lacks: to take the first for one that it has, or to skip their rows."""
        named = {self.rows[index].get(name) for index, name in self.faults if index < len(self.rows)}
        unknown = {typed: target for typed, target in self.cells.unknown.items() if typed in named}
        skip = [Answer(tr("Skip all that the plant does not make"), "skip_unknown", "")] * (
            "products" in unknown.values()
        )
        for typed, target in islice(unknown.items(), _MOST_PROBLEMS):
            close = resembling(typed, self._known.names[target], 0.7)
            if names := list(self._known.names[target]) if target in ("sites", "lines") else [close] if close else []:
                text = tr("Read it as “{name}”")
                answers = [Answer(text.format(name=self._shown(target, n)), "names", n, typed) for n in names]
                return Question(Problem(_lacking(typed)), (*answers, *(skip if target == "products" else ())))
        return Question(Problem(_lacking(next(iter(unknown)))), tuple(skip)) if skip else None

    def _shown(self, table: str | None, name: Any) -> str:
        return self._known.title(name) if table == "products" else str(name)

    def refuse(self, index: int, column: str, text: str) -> None:
        """Each cell keeps the first thing found wrong with it. A column that is missing is reported once."""
        if column not in self._missing:
            self.faults.setdefault((index, column), text)

    def check(self, source: Path) -> list[Row]:
        """The rows, if all is well. Raises `Unclear` or another `InputError`."""
        if self.questions:
            raise Unclear(self.questions, str(source))
        if problems := self.problems:
            offer = self.suggestion()
            raise Mendable(problems, offer, str(source)) if offer else InputError(problems, str(source))
        return self.rows

    def _aid(self, name: str) -> Column:
        if name in ("delivered", "cancelled"):
            is_share = "%" in self.layout.titles[self.layout.aids[name]]
            return replace(self.table.columns["quantity"], name=name, unit="%" if is_share else "units")
        if name.startswith(CLEANING):
            return replace(self.table.columns["hours"], name=name, required=False)
        if name == LENGTH:
            return replace(self.table.columns["start"], name=name, kind=Kind.NUMBER, unit="h", required=False)
        return replace(self.table.columns["start"], name=name, kind=Kind.TIME)

    def _settle_numbering(self) -> None:
        """Whether dues such as 02/2027 are weeks or months."""
        layout, cells = self.layout, self.body.cells.get("due", [])
        distinct = dict.fromkeys(cells)
        titles = [layout.titles[layout.columns["due"]]] if "due" in layout.columns else layout.captions[:-1]
        said = self._options.numbered or next(filter(None, map(numbering_in, titles)), None)
        shown, example = numbering_of([cell_text(cell) for cell in distinct], self._known)
        if layout.across_column == "due" and not self._options.numbered:  # A title such as "Month of May" says little.
            periods = set(layout.across.values())
            said = BY_MONTHS if are_first_days(periods, self._known) else said if example else None
        elif not said and titles and terms(titles[0]) in ({"period"}, {"periodo"}):
            said = BY_MONTHS if are_first_days(distinct, self._known) else None
        if shown and not said:
            self._numbering_shown["numbered"] = shown
        shown = shown or self._options.habits.get("numbered")
        self.cells.numbering, self.cells.is_numbering_said = said or shown or WEEKS, said is not None
        if example and not (said or shown):
            index = next(index for index, cell in enumerate(cells) if cell_text(cell) == example)
            choices = Answer(tr("A week"), "numbered", WEEKS), Answer(tr("A month"), "numbered", BY_MONTHS)
            self.body.ask(tr("“{value}” could be a week or a month.").format(value=example), index, "due", *choices)

    def _interpret(self) -> None:
        """From what the cells say to what the rows mean."""
        body, known, options = self.body, self._known, self._options
        join_times(body)
        date_open_ended(body, known)
        take_off_cancelled(body)
        take_off_delivered(body)
        convert(body, known, options, as_typed=self._as_typed)
        if not self._as_typed:
            apply_signs(body, options)
            undo_running_totals(body, options)
        spread_months(body, known, options)
        if not self._as_typed:
            self.cancelled, self.closed = take_out_ended(body)
            lines_from_ticks(body, known)
            query_odd_dates(body, known, options)
            add_up_lots(body, known, options)
            clear_negative_stock(body, known, options)
        add_lengths(body, options)
        if not self._as_typed:
            part_days(body, options)
        whole_days(body, options, as_typed=self._as_typed)

    @cached_property
    def evidence(self) -> Evidence:
        return pooled(self._column_evidence.values())

    @cached_property
    def _column_evidence(self) -> dict[str, Evidence]:
        options = {name: option_for(self._columns[name].kind) for name in self._found}
        return {
            name: {option: possible_ways(option, filter(None, self._found[name].values()))}
            for name, option in options.items()
        }

    @cached_property
    def _bystanders(self) -> Evidence:
        """What the totals show, and the extra columns that hold nothing but numbers or nothing but dates."""
        layout = self.layout
        extra = [place for place in layout.unused[:50] if not terms(layout.titles[place]) <= _NUMBERING]
        columns = [layout.sample(place, _WITNESS_ROWS) for place in extra]
        columns += [
            [row[place]] for row in self.body.totals[:20] for place in (*layout.columns.values(), *layout.across)
        ]
        return pooled(self._testimony(kind, cells) for cells in columns for kind in (Kind.NUMBER, Kind.MOMENT))

    def _testimony(self, kind: Kind, cells: Iterable[Any]) -> Evidence:
        try:
            found = [readings(kind, unguarded(cell)) for cell in cells if isinstance(cell, str)]
        except CellError:
            return {}
        return {option_for(kind): possible_ways(option_for(kind), found)}

    def _readings(self, name: str) -> dict[Any, Readings]:
        """For each distinct cell of a column. One that cannot be read has none."""
        column, cells = self._columns[name], self.body.cells[name]
        found: dict[Any, Readings] = {}
        wrong: dict[Any, str] = {}
        for raw in dict.fromkeys(cells):
            try:
                found[raw] = self.cells.read(column, raw)
            except CellError as error:
                found[raw], wrong[raw] = {}, str(error)
        for index, raw in enumerate(cells if wrong else ()):
            if raw in wrong:
                self.faults[index, name] = wrong[raw]
        return found

    def _rows(self) -> list[Row]:
        columns: dict[str, Sequence[Any]] = {}
        for name, column in self._columns.items():
            if name in self._found:
                meanings = self._meanings(column)
                columns[name] = [meanings[raw] for raw in self.body.cells[name]]
            elif (cell := self._constant(column)) is not None:
                columns[name] = [cell] * len(self.body.lines)
        return [
            {name: cell for name, cell in zip(columns, cells, strict=True) if cell is not None}
            for cells in zip(*columns.values(), strict=True)
        ]

    def _constant(self, column: Column) -> Any:
        if column.name not in self._options.fill:
            return implied(self.table, column.name, self._known)
        try:
            found = self.cells.read(column, "")
            meanings = settled(found, self._witnesses(None, option_for(column.kind)))
            if len(meanings) > 1:
                raise CellError(two_ways(column.kind, self._options.fill[column.name], found))
        except CellError as error:
            self._troubles.append(Problem(str(error), self.table.name, None, column.name))
            return None
        return meanings[0]

    def _witnesses(self, name: str | None, option: Option) -> Iterator[frozenset[str]]:
        if told := getattr(self._options, option):
            yield frozenset([told])
        if name:
            yield self._column_evidence[name][option]
        yield self.evidence[option]
        yield self._elsewhere[option]
        yield self._bystanders[option]
        if option == "decimal" and self.evidence["dates"] == {MONTH_FIRST}:
            yield frozenset([POINT])  # No country puts the month first and has a decimal comma.

    def _habit(self, option: Option) -> frozenset[str]:
        return frozenset(self._options.habits.get(option, "").split()) or WAYS[option]

    def _meanings(self, column: Column) -> dict[Any, Any]:
        option, cells = option_for(column.kind), self.body.cells[column.name]
        told = getattr(self._options, option)
        meanings, defiant = {}, set()
        for raw, found in self._found[column.name].items():
            left = settled(found, self._witnesses(column.name, option))
            if is_open := len(left) > 1:
                left = settled(found, (*self._witnesses(column.name, option), self._habit(option)))
            meanings[raw] = left[0] if len(left) == 1 else None
            if told and found and ONLY not in found and told not in found:
                defiant.add(raw)
            elif len(left) > 1:
                self.unsettled.add(column.name)
                if not any(asked.answers[0].option == option for asked in self.questions):
                    text = two_ways(column.kind, cell_text(raw), found)
                    problem = self.body.problem(text, cells.index(raw), column.name)
                    self.questions.append(Question(problem, answers(column.kind, found)))
            elif not told and option not in self.inferred and len(set(found.values())) > 1:
                self.inferred[option] = cell_text(raw), meaning_text(column.kind, left[0])
                self.by_habit |= {option} if is_open else set()
        for index, raw in enumerate(cells if defiant else ()):
            if raw in defiant:
                text = tr("“{value}” is not written as was chosen: {way}.")
                self.faults[index, column.name] = text.format(value=cell_text(raw), way=tr(WAY_LABELS[told]).lower())
        return meanings

    @cached_property
    def _missing(self) -> list[str]:
        return [
            name
            for name, column in self.table.columns.items()
            if column.required
            and name not in self.layout.given
            and name not in self.body.cells
            and name not in self._options.fill
            and not implied(self.table, name, self._known)
        ]

    def _ask_for_columns(self) -> None:
        layout = self.layout
        if not layout.grid.rows:
            self._troubles += [] if self._as_typed else [layout.problem(tr("The sheet is empty."), 0)]
            return
        if layout.problems:  # No choice of columns would mend these.
            self.questions.clear()
            return
        spare = [place for place in layout.unused if layout.sample(place, 1000)]
        for name in self._missing:
            column = self.table.columns[name]
            text = tr("No column is headed {column}. Which one holds it?").format(column=tr(column.label))
            # The likeliest come first, and one that was taken for a lesser column may be the one.
            lesser = [at for other, at in layout.columns.items() if not self.table.columns[other].required]
            fitting = [place for place in (*spare[:200], *lesser) if holds(layout, column, place, self._known)]
            titles = [layout.titles[place] for place in dict.fromkeys([*fitting, *spare])]
            choices = [Answer(title, "columns", name, title) for title in titles]
            if column.refers_to in ("sites", "lines"):
                names = self._known.names[column.refers_to]
                choices[:0] = [Answer(tr("All rows: {name}").format(name=n), "fill", n, name) for n in names]
            if choices:
                self.questions.append(Question(layout.problem(text, layout.heading_line), tuple(choices)))
            else:
                text = tr("No column is headed {column}.").format(column=tr(column.label))
                self._troubles.append(layout.problem(text, layout.heading_line))
        if not layout.given and not self._missing:
            self._troubles.append(layout.problem(tr("None of the headings is a column of this table."), 0))

    def _check_rows(self) -> None:
        first: dict[tuple[Any, ...], int] = {}
        # Lots are not added up while one of them cannot be read, and are no repeats for that.
        unread = {self.rows[index].get("product") for index, name in self.faults if name == "opening"}
        unsummed = {index for index, row in enumerate(self.rows if unread else ()) if row.get("product") in unread}
        for index, row in enumerate(self.rows if self.table.key else ()):
            if index in unsummed:
                continue
            key = tuple(map(row.get, self.table.key))
            required = [name for name in self.table.key if self.table.columns[name].required]
            if first.setdefault(key, index) != index and all(name in row for name in required):
                text = tr("“{key}” is given twice: it is in row {row} as well.")
                targets = (self.table.columns[name].refers_to for name in self.table.key)
                shown = ", ".join(self._shown(to, part) for to, part in zip(targets, key, strict=True) if part)
                self.refuse(index, required[-1], text.format(key=shown, row=self.body.lines[first[key]]))
        for problem in table_problems(self.table, tuple(self.rows), self._known.names, self._known.draft):
            if problem.row in unsummed and problem.column == "site":
                continue
            if problem.row is not None and problem.column and problem.column not in self.unsettled:
                self.refuse(problem.row, problem.column, problem.text)


def _lacking(name: str) -> str:
    return tr("The plant has nothing called “{name}”.").format(name=name)
