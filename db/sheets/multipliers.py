"""Columns that complete a row's figure: the pieces to a box, a mold's cavities, an efficiency."""

import re
from typing import Any

from db.sheets.body import Body
from db.sheets.evidence import amounts, holds_figures
from db.sheets.layout import Layout, cell_text
from db.sheets.numbers import Percentage, simplest
from db.sheets.options import Answer, Options
from db.sheets.terms import NET_RATE, says_pack_size, spaced, terms
from db.sheets.words import folded
from solver.wording import tr

_CAVITIES = re.compile(r"((no|n|number) (of |de )?)?(cavs?|cavities|cavidades|impressions|\w+ per (cycle|shot))")
_EFFICIENCY = re.compile(r"((line|target|std|standard) )?(oee|eff|efficiency|efic|eficiencia)( target| meta)?")

# A plain rate is what the line makes. Only what the machine could make is waiting for an efficiency.
_NOMINAL = re.compile(
    r"\b(speed|velocidad|nominal|rated|design|theoretical|teoric|ideal|gross|brut|max|capaci|cycle|ciclo|[bcpu]pm)"
)
_NET = re.compile(rf"\b({NET_RATE.replace(' ', '|')}|actual|oee)\b")
_NET_TITLE = re.compile(r"\b((net|effective) (speed|rate)s?|(after|net of|including|apos|com|con) (oee|ef+icien\w+))\b")
_PRICE_UNIT = re.compile(r"(price|costing|cost) (unit|quantity|lot size)|peinh|unidade? de pre(c|ci)o")


def pack_sizes(layout: Layout) -> int | None:
    sizes = (place for place in layout.undecided[:100] if says_pack_size(layout.titles[place]))
    return next((place for place in sizes if holds_figures(layout, place)), None)


def factor_at(body: Body, index: int, place: int, cell: Any = None) -> float | None:
    """A cell that is no plain number above 0 is a fault of the sheet."""
    found = amounts(cell := body.sources[index][place] if cell is None else cell)
    if len(found) == 1 and min(found) > 0:
        return min(found)
    text = tr("“{value}” is not a plain number above 0, such as 12 or 0.5.").format(value=cell_text(cell))
    body.problems.append(body.layout.problem(text, body.lines[index], place))
    return None


def multiply_rates(body: Body, options: Options) -> None:
    layout = body.layout
    if (rate := layout.columns.get("units_per_hour")) is None:
        return
    is_cycle = not terms(layout.titles[rate]).isdisjoint(("cycle", "ciclo"))
    for place in layout.undecided[:100]:
        title = layout.titles[place]
        is_share = _EFFICIENCY.fullmatch(spaced(title)) is not None and options.efficiency != "ignore"
        if is_share and options.efficiency is None and not _may_be_gross(body, rate, place):
            continue
        if is_share and options.efficiency is None:
            text = tr("Are the rates to be multiplied by “{heading}”?").format(heading=title)
            answers = (
                Answer(tr("Yes"), "efficiency", "apply"),
                Answer(tr("No, they allow for it"), "efficiency", "ignore"),
            )
            body.questions.append(layout.question(text, layout.heading_line, place, *answers))
        elif is_share or (is_cycle and _CAVITIES.fullmatch(spaced(title))):
            layout.consulted.add(place)
            body.notes.append(tr("The rates were multiplied by “{heading}”.").format(heading=title))
            for index, row in enumerate(body.rows):
                if "units_per_hour" in row and body.sources[index][place] != "":
                    factor = _share(body, index, place) if is_share else factor_at(body, index, place)
                    scaled = simplest(round(row["units_per_hour"] * (factor or 1), 9))
                    body.rows[index] = {**row, "units_per_hour": scaled}


def _may_be_gross(body: Body, rate: int, efficiency: int) -> bool:
    layout = body.layout
    heading = spaced(layout.titles[rate])
    is_net = _NET.search(heading) or any(_NET_TITLE.search(folded(text)) for text in layout.captions)
    cells = {cell_text(row[efficiency]).removesuffix("%").strip() for row in body.sources} - {""}
    return bool(_NOMINAL.search(heading)) and not is_net and not all(amounts(cell) & {1, 100} for cell in cells)


def per_price_unit(body: Body) -> None:
    """Some systems give a cost for so many units, and say how many beside it."""
    layout = body.layout
    for place in layout.undecided[:100] if "unit_cost" in layout.columns else ():
        if _PRICE_UNIT.fullmatch(spaced(layout.titles[place])) and holds_figures(layout, place):
            layout.consulted.add(place)
            _note_conversion(body, "unit_cost", place)
            for index, row in enumerate(body.rows):
                if "unit_cost" in row and body.sources[index][place] != "":
                    cost = row["unit_cost"] / (factor_at(body, index, place) or 1)
                    body.rows[index] = {**row, "unit_cost": simplest(round(cost, 9))}


def add_minutes(body: Body) -> None:
    """Beside whole hours, a column of minutes holds the rest, unless it gives the same time again."""
    layout = body.layout
    if "hours" not in layout.columns or folded(layout.titles[layout.columns["hours"]]) not in ("hours", "horas", "h"):
        return
    for place in layout.undecided[:100]:
        if folded(layout.titles[place]) not in ("minutes", "minutos", "mins"):
            continue
        minutes = [min(amounts(row[place]), default=0) for row in body.sources]
        if 0 < max(minutes) < 60 and not any(row.get("hours", 0) % 1 for row in body.rows):
            layout.consulted.add(place)
            _note_conversion(body, "hours", place)
            for index, (row, rest) in enumerate(zip(body.rows, minutes, strict=True)):
                body.rows[index] = {**row, "hours": row.get("hours", 0) + rest / 60} if rest else row


def _note_conversion(body: Body, name: str, place: int) -> None:
    text, layout = tr("{column} was worked out with “{heading}”."), body.layout
    body.notes.append(text.format(column=tr(layout.table.columns[name].label), heading=layout.titles[place]))


def _share(body: Body, index: int, place: int) -> float | None:
    """85%, 85 and 0.85 are all the same."""
    cell = body.sources[index][place]
    share = factor_at(body, index, place, cell.strip().removesuffix("%") if isinstance(cell, str) else cell)
    return share / 100 if share and share > 2 and not isinstance(cell, Percentage) else share
