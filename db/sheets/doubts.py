"""Questions about columns: those that rival the ones that were taken, and those that must not be passed over."""

import re
from collections.abc import Iterator

from db.sheets.cleaning import find_cleaning
from db.sheets.evidence import FIGURES, amounts, holds_days, holds_figures
from db.sheets.grid import column_letters
from db.sheets.known import Known
from db.sheets.layout import Layout, cell_text, leave_out
from db.sheets.ledgers import rival_balances
from db.sheets.numbers import is_money
from db.sheets.options import Answer, Options, Question
from db.sheets.rosters import day_columns
from db.sheets.states import is_under_way
from db.sheets.terms import (
    FAINT,
    FOREMOST,
    LIKELY,
    VAGUE,
    is_beside_the_point,
    is_date_of_entry,
    says_cancelled,
    says_delivered,
    says_revised,
    spaced,
    terms,
)
from db.sheets.vocabulary import Vocabulary, resembling
from db.sheets.words import folded, word_set
from solver.wording import tr

# The figures without which a table says nothing, where none is required.
_MAIN_FIGURES = {
    "stock": ("opening",),
    "changeovers": ("hours", "cost"),
    "changeover_rules": ("hours", "cost"),
    "arrangement_changes": ("hours", "cost"),
    "line_limits": ("hours", "max_changeovers"),
}
_NUMBERED_OTHERWISE = word_set(
    "unitoftime time shift turno week qty order people pessoas personas team turma level nivel class classe clase floor"
    " andar piso type tipo category categoria severity rank step etapa version month minimum maximum"
)
_NO_MAIN_FIGURE = word_set(
    "average avg medio media promedio service servico servicio sales consumo usage water agua waste scrap perda merma"
    " shifts turnos moq multiple level nivel class classe"
)
_REPEATS = re.compile(r"repeats?|recurs|recurring|recurrence|repete|repeticao|recorrencia|se repite|repeticion")
_BREAK = re.compile(r"(breaks?|lunch|meal|intervalo|pausas?|refeicao|almoco|descanso|almuerzo|comida)\b")
_ONCE = word_set("no n nao none never once false 0 nunca unica")
_NOT_SURELY_A_COUNT = {"amount", "volume", "sales", "vendas", "ventas"}


def which_column(layout: Layout, name: str, places: list[int]) -> Question:
    text = tr("More than one column could be {column}. Which is it?")
    text = text.format(column=tr(layout.table.columns[name].label))
    answers = (
        Answer(f"{column_letters(place)}: {cell_text(layout.headings[place])}", "columns", name, f"#{place + 1}")
        for place in places
    )
    return Question(layout.problem(text, layout.heading_line, places[-1]), tuple(answers))


def add_doubts(layout: Layout, vocabulary: Vocabulary, known: Known, options: Options) -> None:
    asked = {answer.value for question in layout.questions for answer in question.answers}
    for name, place in layout.columns.items():
        is_open = name not in asked and place not in layout.choices
        if not is_open:
            continue
        rivals = {*_rivals(layout, name, vocabulary, known), *_revisions(layout, name, known)}
        if rivals := (rivals - layout.grid.hidden_places) | set(_in_sight(layout, name, known)):
            layout.questions.append(which_column(layout, name, sorted([place, *rivals])))
    _find_delivered(layout, options)
    _find_cancelled(layout)
    find_cleaning(layout, options)
    layout.questions += [*_recurrences(layout), *_breaks(layout)]
    misspelt = list(_near_misses(layout, vocabulary, known))
    layout.questions += misspelt or [*main_figure(layout), *_line(layout, known, options)]


def _rivals(layout: Layout, name: str, vocabulary: Vocabulary, known: Known) -> list[int]:
    place, rank = layout.columns[name], layout.ranks.get(name, 0)
    if name not in ("quantity", "due", "opening", "counted") or not rank:
        return []
    if name in ("quantity", "due") and _numbered_twins(layout, "quantity") and _numbered_twins(layout, "due"):
        return _numbered_twins(layout, name)
    titles = {other: layout.titles[other] for other in layout.undecided[:100]}
    alike = [other for other, title in titles.items() if (vocabulary.meaning(title) or ("",))[0] == name]
    if name == "due":  # "Date" may be that of the order, where there is another.
        dated = (other for other, title in titles.items() if rank <= VAGUE and not is_date_of_entry(title))
        if "week" in terms(layout.titles[place]):  # Its first day says the same again.
            dated = (other for other in dated if terms(titles[other]).isdisjoint(("week", "start", "monday")))
        return [other for other in dated if holds_days(layout, other, known) and other not in alike]
    alike = [other for other in alike if holds_figures(layout, other)]
    if rank == FOREMOST:  # A balance that is more than was ordered is one of money or of stock.
        ordered = (other for other in alike if (vocabulary.meaning(titles[other]) or ("", 0))[1] >= LIKELY)
        return [
            other for other in ordered if "qty" not in terms(layout.titles[place]) and _exceeds(layout, place, other)
        ]
    if name != "quantity":
        return rival_balances(layout, place, alike, known)
    if folded(layout.titles[place]) in _NOT_SURELY_A_COUNT or rank == FAINT:
        counts = [other for other, title in titles.items() if not is_beside_the_point(title) or other in alike]
        counts = [other for other in counts if not any(map(is_money, layout.sample(other)))]
        return [
            o for o in counts if holds_figures(layout, o) and terms(titles[o]).isdisjoint(("order", "total", "week"))
        ]
    # Some systems mean by this what is yet to be delivered, and others what has been.
    shipments = (other for other in alike if terms(titles[other]) == {"delivery", "qty"})
    return [other for other in shipments if layout.sample(other, 1000) != layout.sample(place, 1000)]


def _numbered_twins(layout: Layout, name: str) -> list[int]:
    """A row may go on with a second delivery: "Due 2" and "Qty 2"."""
    if name not in layout.columns:
        return []
    twin = re.compile(re.escape(folded(layout.titles[layout.columns[name]])) + " ?[2-9]")
    return [place for place in layout.undecided[:100] if twin.fullmatch(folded(layout.titles[place]))]


def _in_sight(layout: Layout, name: str, known: Known) -> Iterator[int]:
    """Where the column that was taken is hidden, the user may be going by another."""
    place, is_figure = layout.columns[name], name in ("quantity", "opening", "counted", "units_per_hour", "hours")
    for other in layout.undecided[:100] if place in layout.grid.hidden_places else ():
        title = layout.titles[other]
        if other in layout.grid.hidden_places or layout.sample(other, 1000) == layout.sample(place, 1000):
            continue
        if (is_figure and holds_figures(layout, other) and not is_beside_the_point(title)) or (
            name == "due" and holds_days(layout, other, known) and not is_date_of_entry(title)
        ):
            yield other


def _revisions(layout: Layout, name: str, known: Known) -> Iterator[int]:
    """Beside the date or the quantity that was first agreed, there may be a later one."""
    for other in layout.undecided[:100] if name in ("due", "quantity") else ():
        if says_revised(layout.titles[other], name):
            fits = holds_days(layout, other, known) if name == "due" else holds_figures(layout, other)
            if fits and layout.sample(other, 1000) != layout.sample(layout.columns[name], 1000):
                yield other


def _exceeds(layout: Layout, place: int, other: int) -> bool:
    rows = layout.grid.rows[layout.heading_row + 1 :][:1000]
    pairs = ((amounts(row[place]), amounts(row[other])) for row in rows if len(row) > max(place, other))
    return any(first and second and min(first) > max(second) for first, second in pairs)


def _find_delivered(layout: Layout, options: Options) -> None:
    """Where the open quantity has no column, it is what was ordered less what has been delivered."""
    place = layout.columns.get("quantity")
    if layout.table.name not in ("demand", "receipts") or place is None or options.delivered == "ignore":
        return
    titles = {p: layout.titles[p] for p in layout.undecided[:100]}
    if layout.table.name == "receipts":  # What a supplier has shipped is yet to come.
        titles = {p: title for p, title in titles.items() if not is_under_way(spaced(title))}
    found = {p: says_delivered(t) for p, t in titles.items() if holds_figures(layout, p) or _holds_shares(layout, p)}
    if "open" in terms(layout.titles[place]) or not any(found.values()):
        return
    layout.aids["delivered"] = delivered = max(found, key=found.__getitem__)
    if not options.delivered and "%" not in titles[delivered] and _exceeds(layout, delivered, place):
        text = tr("Some rows have more under “{delivered}” than under “{quantity}”. Is it to be taken off?")
        text = text.format(delivered=layout.titles[delivered], quantity=layout.titles[place])
        answers = Answer(tr("Take it off"), "delivered", "subtract"), Answer(tr("Leave it"), "delivered", "ignore")
        layout.questions.append(Question(layout.problem(text, layout.heading_line, delivered), answers))


def _holds_shares(layout: Layout, place: int) -> bool:
    return "%" in layout.titles[place] and all(cell_text(cell).endswith("%") for cell in layout.sample(place))


def _recurrences(layout: Layout) -> Iterator[Question]:
    for place in layout.undecided[:100] if layout.table.name in ("downtime", "overtime") else ():
        title = layout.titles[place]
        if _REPEATS.fullmatch(folded(title)) and {folded(cell_text(c)) for c in layout.sample(place, 1000)} - _ONCE - {
            ""
        }:
            text = tr("“{heading}” says that rows recur, but each is read once. Give every time a row of its own.")
            yield layout.question(text.format(heading=title), layout.heading_line, place, leave_out(title))


def _breaks(layout: Layout) -> Iterator[Question]:
    for place in layout.undecided[:100] if layout.table.name == "shifts" else ():
        title = layout.titles[place]
        if _BREAK.match(folded(title)) and any(re.search("[1-9]", cell_text(c)) for c in layout.sample(place)):
            text = tr("“{heading}” is not taken off the shifts. If the line stops, make each part a shift of its own.")
            yield layout.question(text.format(heading=title), layout.heading_line, place, leave_out(title))


def _find_cancelled(layout: Layout) -> None:
    """Ones and noughts under "Cancelled" are ticks, unless the heading says that they are quantities."""
    if layout.table.name not in ("demand", "receipts") or "quantity" not in layout.columns:
        return
    for place in layout.undecided[:100]:
        if says_cancelled(title := layout.titles[place]) and holds_figures(layout, place):
            counts = any(max(amounts(cell), default=0) > 1 for cell in layout.sample(place, 1000))
            if counts or "qty" in terms(title):
                layout.aids["cancelled"] = place


def _near_misses(layout: Layout, vocabulary: Vocabulary, known: Known) -> Iterator[Question]:
    """A misspelt heading must not be passed over as if it were an extra column."""
    settled = layout.given | known.has_no_use_for(layout.table)
    absent = {
        word: meaning[0]
        for word in sorted(vocabulary.words)
        if (meaning := vocabulary.meaning(word)) and meaning[0] not in settled and vocabulary.is_usual(word)
    }
    for place in layout.undecided[:100]:
        title = layout.titles[place]
        close = resembling(title, absent)
        if close and not vocabulary.meaning(title):
            label = tr(layout.table.columns[absent[close]].label)
            text = tr("There is no column “{heading}”. Did you mean {column}?").format(heading=title, column=label)
            answers = Answer(label, "columns", absent[close], title), leave_out(title)
            yield Question(layout.problem(text, layout.heading_line, place), answers)


def main_figure(layout: Layout) -> Iterator[Question]:
    main, columns = _MAIN_FIGURES.get(layout.table.name, ()), layout.table.columns
    if not main or main[0] in layout.given or layout.across:
        return
    has_others = any(columns[name].kind in FIGURES for name in layout.given)
    spare = [place for place in layout.undecided if holds_figures(layout, place)]
    if has_others:
        titles = {place: layout.titles[place] for place in spare}
        spare = [p for p, title in titles.items() if not (is_beside_the_point(title) or terms(title) & _NO_MAIN_FIGURE)]
    if spare:
        yield _which_holds(layout, main[0], spare, leave_out(layout.titles[spare[0]]))


def _line(layout: Layout, known: Known, options: Options) -> Iterator[Question]:
    """A row with no line holds for all lines, so a column that may name them is not passed over."""
    column = layout.table.columns.get("line")
    if not column or not column.refers_to or column.required or "line" in layout.given or "line" in options.fill:
        return
    names = [folded(name).split() for name in known.names["lines"]]
    short = {form for words in names if words for form in (words[-1].lstrip("0"), "".join(words), words[0])}
    initials = {letter + words[-1].lstrip("0") for words in names if words for letter in (words[0][0], "l", "m")}

    def is_like_a_line(text: str) -> bool:
        words = folded(text).split()
        return "".join(words).lstrip("0") in short | initials or (len(words) == 2 and "line" in terms(words[0]))

    ticks = day_columns(layout)
    spare = [
        place
        for place in layout.undecided[:100]
        if place not in ticks
        and 2 * sum(is_like_a_line(cell_text(cell)) for cell in layout.sample(place)) > len(layout.sample(place))
        and not (holds_figures(layout, place) and _counts_something_else(layout.titles[place]))
    ]
    if spare and len(names) > 1:
        yield _which_holds(layout, "line", spare, Answer(tr("Every row is for all lines"), "fill", "", "line"))


def _which_holds(layout: Layout, name: str, places: list[int], otherwise: Answer) -> Question:
    text = tr("No column is headed {column}. Which one holds it?").format(column=tr(layout.table.columns[name].label))
    answers = (Answer(layout.titles[place], "columns", name, layout.titles[place]) for place in places)
    return Question(layout.problem(text, layout.heading_line), (*answers, otherwise))


def _counts_something_else(heading: str) -> bool:
    parts = terms(heading) - {"no"}
    return not parts or is_beside_the_point(" ".join(parts)) or not parts.isdisjoint(_NUMBERED_OTHERWISE)
