"""Statuses that are bare codes. Each ERP has its own, and any may stand for a cancelled order."""

import re
from typing import Any

from db.sheets.evidence import days_meant
from db.sheets.known import Known
from db.sheets.layout import Layout, cell_text
from db.sheets.states import CLOSED, OPEN, state_of
from db.sheets.terms import terms
from db.sheets.words import folded

_OPEN_ORDERS = re.compile(r"^(open (sales )?orders|backlog|pedidos (em aberto|abertos|abiertos|pend\w+))\b")
_EARLY_STAGE = re.compile("[1-4][0-9]|[1-4][0-9]{2}|5[0-7][0-9]")  # Systems that number stages ship after these.


def known_codes(layout: Layout, place: int, codes: dict[Any, str], known: Known) -> dict[Any, str]:
    """The states of those codes about which the sheet leaves no doubt."""
    found = set(codes.values())
    if "o" in found:  # Among other letters, C may as well be "confirmed".
        letters = {"o": OPEN, "c": CLOSED} if found <= {"o", "c"} else {"o": OPEN}
        return {cell: letters[code] for cell, code in codes.items() if code in letters}
    if not (numbers := {cell: code for cell, code in codes.items() if code.isdigit()}):
        return {}
    rows = [row for row in layout.grid.rows[layout.heading_row + 1 :] if place < len(row) and row[place] in numbers]
    if any(_spells_out(rows[:1000], place, other) for other in layout.unused[:100] + sorted(layout.consulted)):
        return dict.fromkeys(numbers, OPEN)  # That column has the last word.
    quantity = layout.titles[layout.columns["quantity"]] if "quantity" in layout.columns else ""
    if "open" in terms(quantity) or any(_OPEN_ORDERS.search(folded(text)) for text in layout.captions):
        return {cell: OPEN for cell, code in numbers.items() if code[0] != "9"}  # The nines usually mark the end.
    if len(numbers) < len(codes) or len({len(code) for code in found}) > 1:
        return {}
    return {cell: OPEN for cell in _yet_to_come(layout, rows, place, known) if _EARLY_STAGE.fullmatch(numbers[cell])}


def _spells_out(rows: list[list[Any]], place: int, other: int) -> bool:
    pairs = {(row[place], row[other] if other < len(row) else "") for row in rows}
    texts = {folded(cell_text(text)) for _, text in pairs}
    return len(pairs) == len({code for code, _ in pairs}) == len(texts) and all(map(state_of, texts))


def _yet_to_come(layout: Layout, rows: list[list[Any]], place: int, known: Known) -> set[Any]:
    """A code that only orders of the past have may well mean that they were shipped."""
    due, codes = layout.columns.get("due"), set()
    for row in rows:
        if row[place] not in codes:
            days = days_meant(row[due], known) if due is not None and due < len(row) else []
            if not (days and known.near and max(days) < known.near):
                codes.add(row[place])
    return codes
