"""Text as people type it, and how text that would be taken for something else is kept as it is."""

import re
import unicodedata

_INVISIBLE = " \t\r\n\v\f\u00a0\u2007\u2009\u202f\u3000\u200b\u200e\u200f\u2060\ufeff\x1a"
_FORMULA_SIGNS = ("=", "+", "-", "@", "\t", "\r")
_QUOTED_CODE = re.compile(r'="([^"]*)"')  # How some programs keep Excel from dropping leading zeros.
_TOTAL = re.compile(r"(grand |sub ?)?(total|totals|totais|sum|soma)( geral| general)?")


def trimmed(text: str) -> str:
    return text.strip(_INVISIBLE)


def unaccented(text: str) -> str:
    if text.isascii():
        return text
    return "".join(sign for sign in unicodedata.normalize("NFKD", text) if not unicodedata.combining(sign))


def folded(text: str) -> str:
    """Lower-case words without accents or punctuation, for comparing headings."""
    return " ".join(re.findall(r"[^\W_]+", unaccented(text).casefold()))


def word_set(words: str) -> frozenset[str]:
    return frozenset(words.split())


def is_total(text: str) -> bool:
    return len(text) < 30 and _TOTAL.fullmatch(folded(text)) is not None


def unguarded(text: str) -> str:
    """A cell's text without stray spaces. As in Excel, an apostrophe before odd text means "exactly this"."""
    if text.startswith("'"):
        rest = text.lstrip("'")
        if not rest or rest.isdigit() or rest.startswith(_FORMULA_SIGNS) or rest != trimmed(rest) or is_total(rest):
            return text[1:]
    text = trimmed(text)
    return code[1] if (code := _QUOTED_CODE.fullmatch(text)) else text


def guarded(text: str) -> str:
    """Text that `unguarded` gives back unchanged, and that no reader takes for a totals row."""
    return "'" + text if unguarded(text) != text or is_total(text) else text


def defused(text: str) -> str:
    """Text that a spreadsheet program will not run as a formula when it opens a CSV file."""
    return "'" + text if text.startswith(_FORMULA_SIGNS) else text
