"""What a sheet says once for many rows: in its title, above a group, in a merged cell, or in a group's first row."""

import re
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Any

from db.sheets.body import Body
from db.sheets.evidence import FIGURES, amounts
from db.sheets.known import Known
from db.sheets.layout import Layout, cell_text, implied
from db.sheets.options import Answer, Options, Question
from db.sheets.vocabulary import Vocabulary
from db.sheets.words import folded
from solver.wording import tr

_COUNTS = ("quantity", "opening", "counted", "made")  # These would count twice if they were repeated.
_CARRIED = ("product", "site", "line", "due", "order", "customer")


def uncover(body: Body, rows: list[list[Any]], lines: Sequence[int]) -> None:
    """A merged cell holds for all the rows that it covers, and in a matrix for all the columns."""
    layout = body.layout
    covered = layout.grid.covered
    down = {place for name, place in layout.columns.items() if name not in _COUNTS}
    down |= {place for name, place in layout.aids.items() if name not in ("delivered", "cancelled")}
    down |= set(layout.unused[:100] if covered else ())  # A status code, or the pieces to a box.
    for index, line in enumerate(lines if covered else ()):
        for place, value in covered.get(line, {}).items():
            if place >= len(rows[index]) or rows[index][place] != "":
                continue
            is_from_above = index > 0 and rows[index - 1][place] == value
            if (place in down and is_from_above) or (place in layout.across and layout.value_column not in _COUNTS):
                rows[index] = [*rows[index][:place], value, *rows[index][place + 1 :]]
            elif {place - 1, place} <= layout.across.keys() and rows[index][place - 1] == value and amounts(value):
                text = tr("One quantity is merged over several columns. Give each its own.")
                body.problems.append(layout.problem(text, line, place))
    _count_once(body, rows, lines)


def _count_once(body: Body, rows: list[list[Any]], lines: Sequence[int]) -> None:
    """A quantity merged over one product's lots is their sum. Over two products, nothing says how much each has."""
    layout, covered = body.layout, body.layout.grid.covered
    counts = {place for name, place in layout.columns.items() if name in _COUNTS}
    counts.update(layout.across if layout.value_column in _COUNTS else ())
    keys = [place for name, place in layout.columns.items() if name in ("product", "site", "line")]
    keys += [layout.columns["due"]] if layout.across and "due" in layout.columns else []
    for index in range(1, len(rows)) if covered else ():
        row, above, merged = rows[index], rows[index - 1], covered.get(lines[index], {})
        for place in sorted(counts.intersection(merged)):
            value = merged[place]
            if not amounts(value) or value not in (above[place], covered.get(lines[index - 1], {}).get(place)):
                continue
            is_zero = not any(amounts(value))
            rows[index] = row = [*row[:place], value if is_zero else "", *row[place + 1 :]]
            if not is_zero and any(row[key] not in ("", above[key]) for key in keys):
                text = tr("One quantity is merged over several rows. Unmerge it, and give each row its own.")
                body.problems.append(layout.problem(text, lines[index], place))


class Groups:
    """The line, site or customer that a title or a row between the others gives to the rows below it."""

    def __init__(self, layout: Layout, known: Known, options: Options) -> None:
        self._layout, self._known, self._vocabulary = layout, known, Vocabulary(layout.table)
        self._open = [
            name
            for name in ("line", "site", "customer", "order")
            if name in layout.table.columns
            and name != layout.table.names
            and name not in (*layout.given, *options.fill)
            and not implied(layout.table, name, known)
        ]
        self._from_line: dict[int, dict[str, str]] = {}
        self._mentioned: dict[str, list[str]] = {}
        self.note(0, reversed(layout.captions))

    def note(self, line: int, cells: Iterable[Any]) -> None:
        texts = [text for text in map(cell_text, cells) if text] if self._open else []
        labelled = re.sub(r":\|", ":", "|".join(texts)).split("|") if line else texts
        for text in labelled:
            label, colon, value = (part.strip() for part in text.partition(":"))
            meant = (self._vocabulary.meaning(label) or ("",))[0] if colon and value else ""
            for name in self._open:
                target = self._layout.table.columns[name].refers_to
                names = self._named_in(text, target) if target else []
                if len(names) == 1:
                    self._from_line.setdefault(line, {})[name] = names[0]
                elif names:
                    self._mentioned[name] = names
                elif meant == name and (line or name == "line") and folded(value) not in ("all", "todos", "todas"):
                    self._from_line.setdefault(line, {})[name] = value

    def _named_in(self, text: str, target: str) -> list[str]:
        """A name such as "1" or "Plant" may be in a title by chance, unless that is all that it says."""
        if name := self._known.find(target, text.rpartition(":")[2].strip()):
            return [name] if ":" in text or not text.isdigit() else []
        words = f" {folded(text)} "
        names = {name: folded(name) for name in self._known.names[target]}
        found = [
            name for name, plain in names.items() if len(plain) > 1 and not plain.isdigit() and f" {plain} " in words
        ]
        found = [name for name in found if not self._vocabulary.meaning(name)]
        return [name for name in found if not any(names[name] in names[other] for other in found if other != name)]

    def fill(self, body: Body) -> None:
        for name in self._open:
            starts = sorted((line, said[name]) for line, said in self._from_line.items() if name in said)
            label = tr(self._layout.table.columns[name].label)
            if starts:
                cells, value = [], ""
                values = list(dict.fromkeys(value for _, value in starts))
                for line in body.lines:
                    while starts and starts[0][0] < line:
                        value = starts.pop(0)[1]
                    cells.append(value)
                body.cells[name], body.titled[name] = cells, values
                text = tr("{column} was taken from the titles above the rows: {names}.")
                body.notes.append(text.format(column=label, names=", ".join(values[:8])))
            elif name == "line" and name in self._mentioned and not self._layout.table.columns[name].required:
                answers = [
                    Answer(tr("All rows: {name}").format(name=n), "fill", n, name) for n in self._mentioned[name]
                ]
                answers.append(Answer(tr("Every row is for all lines"), "fill", "", name))
                problem = self._layout.problem(tr("The title names more than one line. Which are the rows for?"), 0)
                body.questions.append(Question(problem, tuple(answers)))


def carry_lines_down(body: Body, rows: list[list[Any]], kept: list[int], known: Known, options: Options) -> None:
    """A blank line means all lines, but an outline report names each line only where its group starts."""
    layout, place = body.layout, body.layout.columns.get("line")
    if layout.table.name not in ("downtime", "overtime", "shifts") or place is None or options.fill.get("line"):
        return
    lines = layout.grid.lines[layout.heading_row + 1 :]
    apart = (index for index, line in enumerate(lines) if line in body.remarks)  # The name may have a row to itself.
    order = sorted({*kept, *(index for index in apart if known.referred_to("lines", cell_text(rows[index][place])))})
    named = [cell_text(rows[index][place]) != "" for index in order]
    if options.blanks == "above":
        for (above, index), is_named in zip(pairwise(order), named[1:], strict=True):
            if not is_named:
                rows[index] = [*rows[index][:place], rows[above][place], *rows[index][place + 1 :]]
        return
    is_own = all(layout.titles[at] == name for name, at in layout.columns.items())
    if options.blanks or is_own or len(known.names["lines"]) < 2 or 2 * named.count(False) <= len(kept):
        return
    if named[0] and not any(map(all, pairwise([*named, True]))):
        text = tr("The line seems to be written only in the first row of each group. What does a blank mean?")
        answers = (
            Answer(tr("Blank cells are as in the row above"), "blanks", "above"),
            Answer(tr("Blank cells are for all lines"), "blanks", "keep"),
        )
        body.questions.append(layout.question(text, lines[order[1]], place, *answers))


def carry_down(body: Body, rows: list[list[Any]], kept: list[int], lines: Sequence[int], options: Options) -> list[int]:
    """Fills in the rows that go on from the one above, and gives those that are more than a group's heading."""
    layout = body.layout
    columns = {name: place for name, place in layout.columns.items() if name in _CARRIED and name not in options.fill}
    sure = [
        name for name in columns if layout.table.columns[name].required and name not in ("site", layout.table.names)
    ]
    needed = [columns[name] for name in sure]
    figures = [*layout.across, *(p for name, p in layout.columns.items() if layout.table.columns[name].kind in FIGURES)]
    gaps = [(index, place) for place in needed for index in kept if rows[index][place] == ""]
    has_figure = {index: any(rows[index][place] != "" for place in figures) for index, _ in gaps}
    firsts = {place: next((index for index in kept if rows[index][place] != ""), len(rows)) for place in needed}
    gaps = [(index, place) for index, place in gaps if has_figure[index] and index > firsts[place]]
    if not gaps:
        return kept
    if options.blanks != "above":
        index, place = min(gaps)
        problem = layout.problem(tr("This cell must be filled in."), lines[index], place)
        body.questions.append(
            Question(problem, (Answer(tr("Blank cells are as in the row above"), "blanks", "above"),))
        )
        return kept
    above: list[Any] = []
    headings = set()
    for index in kept:
        row = rows[index]
        if not any(row[place] != "" for place in figures) and any(row[place] == "" for place in needed):
            headings.add(index)
        elif above and any(row[place] == "" for place in needed):
            carried = (place for place in columns.values() if row[place] == "")
            rows[index] = row = list(row)
            for place in carried:
                row[place] = above[place]
        above = row
    return [index for index in kept if index not in headings]
