"""The text of a file, whatever encoding it was saved in."""

import codecs
import re
from collections.abc import Set
from contextlib import suppress

from db.sheets.options import Answer, Question, Unclear
from solver.plant.problems import InputError, Problem
from solver.wording import tr

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_USUAL = "cp1252"
_CODE_PAGES = (_USUAL, "cp850", "mac_roman", "cp1250", "cp1251")  # Excel's "CSV", "MS-DOS" and "Macintosh" come first.
# What Western European text does not hold, but other code pages read as Windows-1252 do.
_UNLIKELY = re.compile("[\ufffd‚ƒ„†‡ˆ‹ŽžŒ›˜Ÿ¤¦¨¬¯¶¸ÐÞðþÆ]|[¡-ÿ]{4}|[a-z][¡¢£¥¹¿À-Ö][a-z]")
_SAMPLE = 200_000


def decode(content: bytes, encoding: str | None, expected: Set[str]) -> str:
    """`expected` are words that the file may hold: the plant's own names tell one code page from another."""
    encoding = marked_encoding(content) or encoding
    try:
        return (content.decode(encoding) if encoding else _unmarked(content, expected)).lstrip("\ufeff")
    except LookupError:
        raise InputError(tr("There is no encoding “{name}”.").format(name=encoding)) from None
    except UnicodeError:
        raise InputError(tr("The file is damaged, or is not {encoding} text.").format(encoding=encoding)) from None


def marked_encoding(content: bytes) -> str | None:
    if marked := next((name for mark, name in _MARKS if content.startswith(mark)), None):
        return marked
    # In UTF-16 with no mark, Latin letters have a zero for every other byte.
    even, odd = content[0:400:2], content[1:400:2]
    for zeros, others, name in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if zeros.count(0) > len(zeros) / 2 > others.count(0):
            return name
    return None


def _unmarked(content: bytes, expected: Set[str]) -> str:
    if b"\0" in content[:200].rstrip(b"\0") and not content.startswith(codecs.BOM_UTF8):
        raise InputError(tr("The file holds binary data: it is neither text nor an Excel workbook."))
    with suppress(UnicodeError):
        return content.decode()
    # Rows from two programs may have been joined into one file, so what is sound UTF-8 stays so.
    lines = content.removeprefix(codecs.BOM_UTF8).splitlines(keepends=True)
    foreign = dict.fromkeys(line for line in lines if not line.isascii() and not _is_utf8(line))
    code_page = _code_page(b"".join(foreign)[:_SAMPLE], expected)
    return "".join(line.decode(code_page if line in foreign else "utf-8", "replace") for line in lines)


def _is_utf8(line: bytes) -> bool:
    return line.decode(errors="ignore").encode() == line


def _code_page(sample: bytes, expected: Set[str]) -> str:
    accented = {word.casefold() for word in expected if not word.isascii()}
    texts = {name: sample.decode(name, "replace") for name in _CODE_PAGES}
    found = {name: sum(map(text.casefold().__contains__, accented)) for name, text in texts.items()}
    best = max(found, key=found.__getitem__)
    if found[best] or not (odd := _UNLIKELY.search(texts[_USUAL])):
        return best

    from charset_normalizer import from_bytes

    guesses = [match.encoding for match in from_bytes(sample)][:2]
    around = sample[max(odd.start() - 12, 0) : odd.end() + 12]
    looks = {name: " ".join(around.decode(name, "replace").split()) for name in (*_CODE_PAGES, *guesses)}
    answers = tuple(Answer(f"“{look}”", "encoding", name) for name, look in looks.items())
    raise Unclear([Question(Problem(tr("The file does not say how its accents are stored. Which is right?")), answers)])
