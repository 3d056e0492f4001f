"""Messages, numbers and dates as the user reads them. The application installs its language and locale here."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from datetime import datetime, time, timedelta


class Voice:
    """English, with a point for decimals. A subclass speaks another language or locale."""

    def translate(self, text: str) -> str:
        return text

    def number(self, value: float, decimals: int) -> str:
        return f"{value:,.{decimals}f}"

    def day(self, when: datetime) -> str:
        return f"{when:%a %d %b}"

    def date(self, when: datetime) -> str:
        return f"{when:%d %b %Y}"

    def time(self, when: datetime) -> str:
        return f"{when:%H:%M}"


_voice = Voice()
_borrowed: ContextVar[Voice] = ContextVar("voice")


def speak(voice: Voice) -> Voice:
    """Installs a voice, and gives back the one that it replaces."""
    global _voice
    before, _voice = _voice, voice
    return before


@contextmanager
def speaking(voice: Voice) -> Iterator[None]:
    """Uses another voice for a while, in this thread alone: a solve that runs meanwhile keeps the user's own."""
    token = _borrowed.set(voice)
    try:
        yield
    finally:
        _borrowed.reset(token)


def tr(text: str) -> str:
    """Translates a literal. Fill it in afterwards: `tr("{line} is full").format(line=name)`."""
    return _borrowed.get(_voice).translate(text)


def phrase(text: str) -> str:
    """Marks a literal that is declared now and passed through `tr` when it is shown."""
    return text


def titled(code: str, description: str | None) -> str:
    """A product as a person reads it. Codes from an ERP say nothing by themselves."""
    words = " ".join((description or "").split())
    return f"{code} {words}" if words and words != code else code


def number(value: float, decimals: int | None = None) -> str:
    """By default, large figures are whole and small ones keep the decimals that they need."""
    if decimals is None:
        most = 0 if abs(value) >= 1000 else 2 if abs(value) >= 1 else 4
        decimals = next(n for n in range(most + 1) if round(value, n) == round(value, most))
    return _borrowed.get(_voice).number(round(value, decimals) + 0.0, decimals)


def duration(hours: float) -> str:
    return tr("{hours} h").format(hours=number(round(hours, 2)))


def percent(share: float, decimals: int | None = None) -> str:
    return tr("{percent}%").format(percent=number(round(100 * share, 1) if decimals is None else 100 * share, decimals))


def day(when: datetime) -> str:
    return _borrowed.get(_voice).day(when)


def date(when: datetime) -> str:
    """With the year, where `day` has the weekday."""
    return _borrowed.get(_voice).date(when)


def time_of_day(when: datetime) -> str:
    return _borrowed.get(_voice).time(when)


def moment(when: datetime) -> str:
    return f"{day(when)} {time_of_day(when)}"


def ending(when: datetime) -> str:
    """A moment by which something is due or done. Midnight is 24:00 of the day before, or it would read a day late."""
    return f"{day(when - timedelta(days=1))} 24:00" if when.time() == time() else moment(when)
