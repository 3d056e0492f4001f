"""The due that stands for a whole period."""

from datetime import datetime, time, timedelta


def last_due(start: datetime, end: datetime, *, on_clock: bool) -> datetime:
    """The period's last day, since a due with no time has all of that day, or else its last minute."""
    last = max(end - timedelta(minutes=1), start)
    last_day = datetime.combine(last.date(), time())
    # On the clock, a day that the period ends in the middle of belongs to the next one.
    return last if last_day < start or (on_clock and end.time() != time()) else last_day
