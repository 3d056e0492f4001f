"""Downtime and overtime as a calendar, with a column of ticks for each line."""

from db.sheets.body import Body, listed
from db.sheets.known import Known
from db.sheets.layout import cell_text, leave_out
from db.sheets.words import folded, word_set
from solver.plant.limits import MOST_ROWS, too_many_rows
from solver.wording import tr

TICKS = word_set("x y yes true 1 s sim si ✓ ✔")
BLANKS = word_set("n no nao false 0 - –") | {""}


def lines_from_ticks(body: Body, known: Known) -> None:
    """A row with no line would otherwise hold for all of them."""
    layout = body.layout
    if layout.table.name not in ("downtime", "overtime") or "line" in body.cells:
        return
    headings = ((place, cell_text(layout.headings[place])) for place in layout.unused if place not in layout.choices)
    lines = {place: line for place, text in headings if (line := known.find("lines", text))}
    marks = {place: [folded(text := cell_text(row[place])) or text for row in body.sources] for place in lines}
    if not any(any(column) for column in marks.values()):
        return
    if odd := [place for place, column in marks.items() if not set(column) <= TICKS | BLANKS]:
        text = tr("“{heading}” is a line, but its cells are not ticks. Without it, every row is for all lines.")
        title = layout.titles[odd[0]]
        body.questions.append(
            layout.question(text.format(heading=title), layout.heading_line, odd[0], leave_out(title))
        )
        return
    ticked = [(index, place) for index in range(len(body.rows)) for place in lines if marks[place][index] in TICKS]
    if len(ticked) > MOST_ROWS:
        body.problems.append(too_many_rows(MOST_ROWS, layout.table.name))
        return
    layout.consulted.update(lines)
    body.take([index for index, _ in ticked])
    body.rows[:] = [{"line": lines[place], **row} for row, (_, place) in zip(body.rows, ticked, strict=True)]
    body.notes.append(tr("Each row holds only for the lines ticked: {names}.").format(names=listed([*lines.values()])))
