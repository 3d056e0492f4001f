"""Plain text for any console: whatever its encoding, and whether or not anyone is still reading."""

import codecs
import errno
import io
import os
import re
import sys
import unicodedata
from collections.abc import Container, Iterable, Sequence
from contextlib import suppress
from typing import TextIO

from db.errors import SaveError, why_not_saved
from solver.wording import tr

# In a name, these would move the cursor or command the terminal.
_CONTROLS = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]")
_PLAIN = {"“": '"', "”": '"', "‘": "'", "’": "'", "…": "...", "–": "-", "—": "-", "−": "-", "×": "x", "→": "->"}


def prepare() -> None:
    codecs.register_error("lotwright", _spell_plainly)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="lotwright")


def finish() -> None:
    """Flushes what argparse wrote, which would otherwise fail noisily at exit on a closed pipe."""
    with suppress(SaveError):
        _write(sys.stdout, "")


def say(*lines: str) -> None:
    """To standard output."""
    _write(sys.stdout, _printable(lines))


def warn(*lines: str) -> None:
    """To standard error."""
    _write(sys.stderr, _printable(lines))


def table(rows: Iterable[Sequence[str]], right: Container[int] = (), indent: int = 2) -> list[str]:
    """Lines for `say`, with the columns aligned. Those numbered in `right` hold figures."""
    cells = [[" ".join(cell.splitlines()) for cell in row] for row in rows]
    widths = [max(map(_width, column)) for column in zip(*cells, strict=True)]

    def padded(column: int, cell: str) -> str:
        room = " " * (widths[column] - _width(cell))
        return room + cell if column in right else cell + room

    return [(" " * indent + "  ".join(padded(*cell) for cell in enumerate(row))).rstrip() for row in cells]


class StatusLine:
    """One line of standard error that is written over, or a line each time where there is no terminal."""

    def __init__(self) -> None:
        self.live = sys.stderr is not None and sys.stderr.isatty()
        self._shown = 0

    def show(self, text: str) -> None:
        if self.live:
            _write(sys.stderr, "\r" + _CONTROLS.sub(" ", text).ljust(self._shown))
            self._shown = _width(text)
        else:
            warn(text)

    def clear(self) -> None:
        if self._shown:
            _write(sys.stderr, "\r" + " " * self._shown + "\r")


def _width(text: str) -> int:
    if text.isascii():
        return len(text)
    return sum(0 if unicodedata.combining(c) else 2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in text)


def _printable(lines: Iterable[str]) -> str:
    return _CONTROLS.sub(" ", "".join(f"{line}\n" for line in lines))


def _spell_plainly(error: UnicodeError) -> tuple[str | bytes, int]:
    if not isinstance(error, UnicodeEncodeError):  # A stream that was put in place of ours may be read as well.
        return codecs.replace_errors(error)
    letters = error.object[error.start : error.end]
    return "".join(_PLAIN.get(letter) or ascii(letter)[1:-1] for letter in letters), error.end


def _write(stream: TextIO | None, text: str) -> None:
    if stream is None:  # A windowed program on Windows has no console.
        return
    try:
        stream.write(text)
        stream.flush()
    except OSError as error:
        with suppress(OSError), open(os.devnull, "wb") as nowhere:  # noqa: PTH123
            os.dup2(nowhere.fileno(), stream.fileno())
        # A reader that has seen enough is no failure. Windows reports it as EINVAL.
        if stream is sys.stdout and error.errno not in (errno.EPIPE, errno.EINVAL):
            raise SaveError(why_not_saved(error), tr("Standard output")) from error
