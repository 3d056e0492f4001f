"""Stock that is listed with its history. A report of last month looks like a plan for the next."""

import re
from datetime import datetime, timedelta

from db.sheets.evidence import days_meant, holds_figures
from db.sheets.known import Known
from db.sheets.layout import Layout, cell_text
from db.sheets.terms import terms
from db.sheets.weeks import Month, period_due
from db.sheets.words import folded

_PLAN = re.compile(
    r"\b(plan|plano|planning|planned|projection|projected|projecao|proyeccion|forecast|mps|target|meta|objetivo"
    r"|previst[oa]|projetad[oa]|proyectad[oa]|previsao|prevision|demand|demanda)\b"
)
_MOVEMENT = re.compile(
    r"\b(in|out|(in|out)(wards?|puts?)|receipts?|received|issues?|issued|sold|sales|entradas?|saidas?|salidas?)\b"
)
_KIND_OF_MOVEMENT = re.compile(
    r"(tipo (de )?)?(movement|mvt|transaction|movimento|movimentacao|movimiento)( type)?|(entry|trans) type"
)
_PACE = re.compile("fast|slow|high|low|rapid|lent|alt[oa]|baix|baj[oa]|[a-c]$")
_DATE = re.compile(r"[0-9]{1,4}[/.-][0-9]{1,2}[/.-][0-9]{2,4}|[0-9]{1,2}[ -][^\W\d]{3,9}[ -][0-9]{2,4}")
_MONTH = re.compile(r"[^\W\d]{3,10}(?: de |[ /-])20[0-9]{2}")
_WEEKEND = timedelta(days=3)


def lists_movements(layout: Layout) -> bool:
    """Each row is a receipt or an issue, and not a lot."""
    places = (place for place, title in enumerate(layout.titles[:100]) if _KIND_OF_MOVEMENT.fullmatch(folded(title)))
    kinds = {folded(cell_text(cell)) for place in places for cell in layout.sample(place)}
    return bool(kinds) and not any(map(_PACE.match, kinds))


def lot_columns(layout: Layout) -> list[int]:
    return [place for place, title in enumerate(layout.titles[:100]) if terms(title) & {"lot", "lote", "batch"}]


def rival_balances(layout: Layout, place: int, others: list[int], known: Known) -> list[int]:
    """Those of the other columns of stock that may be what there is when the horizon starts."""
    if lists_movements(layout):
        later = others
    elif "opening" in terms(layout.titles[place]) and not _opens_with_the_horizon(layout, place, known):
        later = [other for other in others if not terms(layout.titles[other]).isdisjoint(("current", "open"))]
    else:
        later = []
    return [other for other in later if layout.sample(other) != layout.sample(place)]


def _opens_with_the_horizon(layout: Layout, place: int, known: Known) -> bool:
    if known.near and (opened := _opening_day(layout, place, known, known.near)):
        return opened >= known.near - _WEEKEND
    others = [folded(layout.titles[other]) for other in layout.undecided[:100] if holds_figures(layout, other)]
    if layout.titles[place] == "opening" or any(map(_PLAN.search, [*map(folded, layout.captions), *others])):
        return True
    is_ours = folded(layout.titles[place]) == "opening" or not layout.given.isdisjoint(("minimum", "maximum"))
    return is_ours and not any(map(_MOVEMENT.search, others))


def _opening_day(layout: Layout, place: int, known: Known, start: datetime) -> datetime | None:
    """From the column's heading, or a title's stretch of time. One date in a title may be that of printing."""

    def days_in(text: str) -> list[datetime]:
        found = filter(None, (days_meant(date, known) for date in _DATE.findall(text[:300])))
        return [min(days, key=lambda day: abs(day - start)) for days in found]

    if days := days_in(layout.titles[place]):
        return days[0]
    for text in layout.captions:
        if len(days := days_in(text)) == 2 and (days[0] < start - _WEEKEND or days[1] > start + _WEEKEND):
            return days[0]
        months = (period_due(month, known, None) for month in _MONTH.findall(text[:300]) if not days)
        if isinstance(month := next(filter(None, months), None), Month) and month + timedelta(days=27) < start:
            return month
    return None
