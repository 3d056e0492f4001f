"""Columns by which a row's main figure is multiplied: the pieces to a box, a mold's cavities, an efficiency."""

import re
from typing import Any

from db.sheets.body import Body
from db.sheets.evidence import amounts, holds_figures
from db.sheets.layout import Layout, cell_text
from db.sheets.numbers import Percentage, simplest
from db.sheets.options import Answer, Options
from db.sheets.terms import says_pack_size, spaced, terms
from solver.wording import tr

_CAVITIES = re.compile(r"((no|n|number) (of |de )?)?(cavs?|cavities|cavidades|impressions|\w+ per (cycle|shot))")
_EFFICIENCY = re.compile(r"((line|target|std|standard) )?(oee|eff|efficiency|efic|eficiencia)( target| meta)?")

# A plain rate is what the line makes. Only what the machine could make is waiting for an efficiency.
_NOMINAL = re.compile(
    r"\b(speed|velocidad|nominal|rated|design|theoretical|teoric|ideal|gross|brut|max|capaci|cycle|ciclo|[bcpu]pm)"
)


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
        if is_share and options.efficiency is None and not _NOMINAL.search(spaced(layout.titles[rate])):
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


def _share(body: Body, index: int, place: int) -> float | None:
    """85%, 85 and 0.85 are all the same."""
    cell = body.sources[index][place]
    share = factor_at(body, index, place, cell.strip().removesuffix("%") if isinstance(cell, str) else cell)
    return share / 100 if share and share > 2 and not isinstance(cell, Percentage) else share
