"""Columns whose heading names a state, such as "Cancelled", and whose cells only say which rows are in it."""

import re
from typing import Any

from db.sheets.evidence import amounts, days_meant, holds_days, holds_figures
from db.sheets.known import Known
from db.sheets.layout import Layout
from db.sheets.ledgers import lot_columns
from db.sheets.states import CANCELLED, CLOSED, DOUBTFUL, OPEN, STATUS, state_of
from db.sheets.terms import says_shipped_on, spaced, terms
from db.sheets.words import folded, word_set

_REJECTION = re.compile(
    r".*\b(reject\w*|recusa|rechazo|cancell?ation|cancelamento|cancelacion|deletion|residuo)\b.*|d e l e t|rj|abgru"
    r"|del ind(icator)?|loekz"
)
_TERMS_OF_SALE = word_set(
    "fee charge penalty policy terms rate cost deadline notice window allowed risk multa taxa tasa politica prazo plazo"
)
_OPEN = ("open", "active", "aberto", "em aberto", "ativo", "abierto", "activo")
_BLOCK = word_set("block bloqueio bloqueo hold")
_USABLE = ("nettable", "usable", "saleable", "sellable", "mrp relevant")
_ALL_RECEIVED = re.compile(r"deliv\w* compl\w*|dci|elikz|remessa final")
_SIGN_OF_THE_END = re.compile(
    r"(date |dt |data (de )?|fecha (de )?)?(closed|invoiced|faturamento|facturacion|encerramento|cierre)( on| date)?"
    r"|(no |n |num |numero )?(invoice|nota fiscal|nf|factura)( no| number| date)?"
)
_VALID_UNTIL = re.compile(r"(valid|effective) (to|until|thru|through)|valido (ate|hasta)|(fim|fin) (d[ae] )?vigencia")
_EXPIRY = re.compile(
    r"(expiry|expiration|exp)( date)?|expires|best before|sled( bbd)?|((data|dt|fecha) (de )?)?(validade|caducidad)"
)
_IN_FORCE = ("active", "ativo", "activo", "approved", "aprovado", "aprobado")
_WORKING_DAY = re.compile(r"work(ing)? ?day|working|dia (util|laborable|habil)|laborable")
_YES = word_set("yes y true t 1 x sim s si verdadeiro verdadero v r l")
_NO = word_set("no n false f 0 nao falso none null")
# How programs write that there is no reason, or no date.
_NOTHING = re.compile(r"n ?a|n d|not (assigned|rejected|cancell?ed)|([0-9]+ \w+ )?(1753|1899|1900|0001)\b.*")


def flags(layout: Layout, place: int, cells: dict[Any, str], known: Known) -> dict[Any, str | None] | None:
    """The state that each cell puts its row in. `None` if the column is of another kind."""
    title = re.sub("^is | (line|order|item|flag)$", "", spaced(layout.titles[place]))
    words, table = set(title.split()), layout.table.name
    is_stock, is_setting = table in ("stock", "counted"), table in ("rates", "shifts", "overtime", "downtime")
    is_expiry = table == "stock" and _EXPIRY.fullmatch(title) and lot_columns(layout)
    if is_expiry or (table == "rates" and _VALID_UNTIL.fullmatch(title)):
        return {cell: DOUBTFUL for cell in cells if _is_lapsed(cell, known)}
    if _marks_shipments(layout, place, cells, known):
        return {cell: DOUBTFUL for cell, text in cells.items() if not _is_blank(text)}
    if title.startswith("cancel ") and not words.isdisjoint(("date", "by", "after")):
        return {}  # The last day on which the customer takes the goods.
    if title == "cancel" and holds_days(layout, place, known):
        return {}
    if is_setting and re.fullmatch("cancell?ed|cancelad[oa]", title):
        return _flagged(CANCELLED, cells)
    if title in (_USABLE if is_stock else _IN_FORCE if is_setting else ()):
        return {cell: DOUBTFUL for cell, text in cells.items() if _word(text) in _NO}
    if (
        table == "downtime"
        and _WORKING_DAY.fullmatch(title)
        and layout.columns.get("end") == layout.columns.get("start")
    ):
        return {cell: DOUBTFUL for cell, text in cells.items() if _word(text) in _YES}
    if table == "receipts" and _ALL_RECEIVED.fullmatch(title):
        return _flagged(CLOSED, cells)
    if table == "demand" and title in ("received", "recebido", "recibido"):
        return {}
    if not (flag := CANCELLED if _REJECTION.fullmatch(title) else state_of(title, table)) or words & STATUS:
        return None
    if words & _TERMS_OF_SALE or "%" in layout.titles[place]:
        return {}
    if table in ("demand", "receipts"):
        return _flagged(flag, cells, is_coded=bool(words & _BLOCK)) if flag != OPEN or title in _OPEN else {}
    return _flagged(flag, cells) if is_stock and flag == DOUBTFUL and not holds_figures(layout, place) else {}


def _is_lapsed(cell: Any, known: Known) -> bool:
    days = days_meant(cell, known)
    return bool(days and known.near and min(days).year > 1900 and max(days) < known.near)


def _is_blank(text: str) -> bool:
    return not text.strip("0-–#/.: ") or _NOTHING.fullmatch(folded(text)) is not None


def _marks_shipments(layout: Layout, place: int, cells: dict[Any, str], known: Known) -> bool:
    """Some orders have an invoice or a date on which they left, and no figure says whether that was all of them."""
    if layout.table.name != "demand" or "quantity" not in layout.columns or "delivered" in layout.aids:
        return False
    blank = [_is_blank(text) for text in cells.values()]
    if "open" in terms(layout.titles[layout.columns["quantity"]]) or all(blank) or not any(blank):
        return False
    filled = [cell for cell, text in cells.items() if not _is_blank(text)][:12]
    are_days = all(days_meant(cell, known) for cell in filled)
    if _SIGN_OF_THE_END.fullmatch(title := spaced(layout.titles[place])) and title not in ("closed", "invoiced"):
        return are_days or all(re.fullmatch(r"\w{0,4}[ /-]?[0-9][0-9./-]+", cells[cell]) for cell in filled)
    return are_days and (says_shipped_on(layout.titles[place]) or title in ("closed", "invoiced"))


def _word(text: str) -> str:
    """Some programs number their answers: "2 - No"."""
    return re.sub("^[0-9] (?=[a-z]+$)", "", folded(text)) or text


def _flagged(flag: str, cells: dict[Any, str], *, is_coded: bool = False) -> dict[Any, str | None]:
    """A column such as "Cancelled" or "Reason for rejection" says so with a tick, a date or a reason."""
    words = {cell: _word(text) for cell, text in cells.items()}
    is_ticks = all(word in _YES | _NO or word in ("", "*", "-") for word in words.values())
    if flag == OPEN:
        return {cell: CLOSED for cell, word in words.items() if word in _NO - {"0"}} if is_ticks else {}
    is_block = is_coded and all(len(word) < 3 for word in words.values())
    if flag != CANCELLED and not (is_ticks or is_block):
        return {}
    if not is_ticks and any(max(amounts(cell), default=0) > 99 for cell in cells):
        return {}
    return {cell: flag for cell, word in words.items() if word not in _NO and not _is_blank(word)}
