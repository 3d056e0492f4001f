"""A column that says which way each quantity goes: + and -, debit and credit, in and out."""

import re

from db.sheets.body import Body, listed_rows
from db.sheets.layout import Layout, cell_text, leave_out
from db.sheets.options import Answer, Options
from db.sheets.terms import terms
from db.sheets.words import folded
from solver.wording import tr

_FIGURE = {"demand": "quantity", "receipts": "quantity", "stock": "opening"}
_SIGN = re.compile(
    r"((qty|quantity) )?(sign|sinal|signo|vorzeichen|shkzg|d ?[ch]|c d|s h|dr cr|natureza|naturaleza"
    r"|deb\w* (cred\w*|haber))( ind| indicator)?"
)
_DIRECTION = re.compile(r"e s|i o|in out|entrada sa[il]+da|direction|sentido|tipo|.*\b(mov\w*|transaction)\b.*")
_OPPOSITES = [
    set(pair.split())
    for pair in (
        "+ -", "s h", "d c", "d h", "dr cr", "debit credit", "debito credito", "debe haber", "cargo abono", "e s",
        "i o", "in out", "entrada saida", "entrada salida", "receipt issue", "plus minus",
    )
]  # fmt: skip


def apply_signs(body: Body, options: Options) -> None:
    """A minus lowers stock. What a debit does, or a minus to an order, differs from one system to the next."""
    layout = body.layout
    name = _FIGURE.get(layout.table.name, "")
    if name not in body.cells or (place := _sign_column(layout, name)) is None:
        return
    if any(row.get(name, 0) < 0 for row in body.rows):
        return  # The figures have their signs already.
    marks = [_mark(cell_text(row[place])) for row in body.sources]
    shown = {mark: cell_text(body.sources[marks.index(mark)][place]) for mark in dict.fromkeys(marks) if mark}
    told = {_mark(mark): effect for mark, effect in options.signs.items() if _mark(mark) in shown}
    if not told and name == "opening" and "-" in shown:
        told = {"-": "minus"}
    if not told and (len(shown) > 1 or (shown.keys() == {"-"} and "" in marks)):
        _ask(body, place, list(shown.values()), is_stock=name == "opening")
    if not told:
        return
    layout.consulted.add(place)
    lowered, skipped = ([n for n, mark in enumerate(marks) if told.get(mark) == each] for each in ("minus", "skip"))
    for index in (index for index in lowered if name in body.rows[index]):
        body.rows[index] = {**body.rows[index], name: -body.rows[index][name]}
    for indices, text in (
        (lowered, tr("Taken as negative, by “{heading}”: {rows}.")),
        (skipped, tr("Left out, by “{heading}”: {rows}.")),
    ):
        if indices:
            rows = listed_rows(body.lines[index] for index in indices)
            body.notes.append(text.format(heading=layout.titles[place], rows=rows))
    body.drop(skipped)


def _mark(text: str) -> str:
    return "-" if text in ("-", "–", "−") else folded(text) or text


def _sign_column(layout: Layout, name: str) -> int | None:
    at = layout.columns.get(name, -2)
    # Beside a running balance, the direction is that of the last movement.
    is_moved = at >= 0 and (name == "quantity" or terms(layout.titles[at]) <= {"qty", "pack"})
    for place in layout.undecided[:100]:
        heading = folded(cell_text(layout.headings[place]))
        is_named = _SIGN.fullmatch(heading) or (is_moved and (heading == "type" or _DIRECTION.fullmatch(heading)))
        if not is_named and (heading or abs(place - at) != 1):
            continue
        marks = {_mark(cell_text(cell)) for cell in set(layout.sample(place, 1000))} - {"", heading}
        if heading in ("dc", "type") and marks in ({"e", "s"}, {"i", "o"}):
            continue  # Such letters may stand for any centre or kind.
        # Only under a heading that says so is a lone dash more than a blank.
        is_signed = _SIGN.fullmatch(heading) or "+" in layout.titles[place]
        if any(marks == pair or (is_signed and marks <= pair) for pair in _OPPOSITES):
            return place
    return None


def _ask(body: Body, place: int, marks: list[str], *, is_stock: bool) -> None:
    layout = body.layout
    label = tr("Take off the rows marked “{mark}”") if is_stock else tr("Leave out the rows marked “{mark}”")
    answers = (Answer(label.format(mark=mark), "signs", "minus" if is_stock else "skip", mark) for mark in marks)
    text = tr("“{heading}” says that the quantities do not all go the same way. Which go the other way?")
    title = layout.titles[place]
    body.questions.append(
        layout.question(text.format(heading=title), layout.heading_line, place, *answers, leave_out(title))
    )
