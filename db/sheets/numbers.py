"""Numbers as people write them."""

import re
from decimal import Decimal

POINT, COMMA = "point", "comma"

_MONEY = r"(?:[A-Z]{0,2}\$|[€£¥₹]|BRL|USD|EUR|GBP)"
_DRESSED = re.compile(rf"(?P<sign>[-−+(]?) ?{_MONEY}? ?(?P<late_sign>[-−]?)(?P<digits>.+?) ?{_MONEY}?(?P<end>[-)]?)")
_EXPONENT = r"(?:[eE][-+]?[0-9]{1,3})?"


class Percentage(float):
    """A workbook's 0.1, where it shows 10%."""


class Money(float):
    """A workbook's 120, where it shows $120."""


class Labelled(float):
    """A workbook's 45, where it shows 45 min."""

    unit = ""


def labelled(value: float, unit: str) -> Labelled:
    figure = Labelled(value)
    figure.unit = unit
    return figure


def is_money(cell: object) -> bool:
    return isinstance(cell, Money) or (
        isinstance(cell, str) and bool(re.search(_MONEY, cell) and number_readings(cell))
    )


def _spelling(decimal: str, separator: str) -> re.Pattern[str]:
    grouped = rf"[1-9][0-9]{{0,2}}(?P<mark>[{separator} '’])(?:[0-9]{{2,3}}(?P=mark))*[0-9]{{3}}"
    return re.compile(rf"(?:{grouped}|[0-9]+)(?:[{decimal}][0-9]*)?{_EXPONENT}|[{decimal}][0-9]+{_EXPONENT}")


_SPELLINGS = {
    POINT: (_spelling(".", ","), str.maketrans("", "", ", '’")),
    COMMA: (_spelling(",", "."), str.maketrans(",", ".", ". '’")),
}


def number_readings(text: str) -> dict[str, float]:
    """What the text means with a decimal point and with a decimal comma, where it means anything."""
    if len(text) > 60:
        return {}
    if text.isascii() and text.isdigit():
        return dict.fromkeys(_SPELLINGS, int(text))
    parts = _DRESSED.fullmatch(" ".join(text.split()))
    if not parts or (parts["sign"] == "(") != (parts["end"] == ")"):
        return {}
    sign = -1 if parts["sign"] in ("-", "−") or parts["late_sign"] or parts["end"] else 1
    return {
        way: simplest(sign * float(parts["digits"].translate(plain)))
        for way, (spelling, plain) in _SPELLINGS.items()
        if spelling.fullmatch(parts["digits"])
    }


def simplest(value: float) -> float:
    """Sheets hold every number as a float, but 24 molds are not 24.0."""
    return int(value) if isinstance(value, float) and value.is_integer() and abs(value) <= 1e15 else value


def number_text(value: float, decimal: str = POINT) -> str:
    """Every digit, with no exponent and no thousands separator."""
    text = f"{Decimal(repr(simplest(value))):f}"
    if len(text) > 30:
        text = repr(value)
    return text.replace(".", ",") if decimal == COMMA else text


def unmistakable_text(value: float) -> str:
    """1.125 could be taken for a thousand and more, so it is written 1.1250."""
    text = number_text(value)
    return text + "0" if text[-4:-3] == "." and COMMA in number_readings(text) else text
