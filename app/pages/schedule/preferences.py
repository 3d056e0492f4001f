"""The Schedule page's choices that are remembered from one day to the next."""

import json
import os
from datetime import date, datetime
from pathlib import Path
from typing import Any, NamedTuple

from app.look.preferences import settings

_ACCEPT_OFFERS = "schedule/accept_offers"
_VIEWS = "schedule/views"
_MOST_VIEWS = 50


class ChartView(NamedTuple):
    week: date  # The first day of what was then the current week.
    start: datetime  # Moments and not clock hours, since rolling forward moves the clock's origin.
    end: datetime
    colored_by: str
    folds: frozenset[str]


def accepts_offers() -> bool:
    return bool(settings().value(_ACCEPT_OFFERS, False, bool))


def set_accepts_offers(accepts: bool) -> None:
    settings().setValue(_ACCEPT_OFFERS, accepts)


def chart_view(path: Path) -> ChartView | None:
    """`None` too where the settings have been damaged."""
    try:
        week, start, end, colored_by, folds = _views()[_name_of(path)]
        low, high = (datetime.fromisoformat(text).replace(tzinfo=None) for text in (start, end))
        return ChartView(date.fromisoformat(week), low, high, str(colored_by), frozenset(map(str, folds)))
    except (KeyError, TypeError, ValueError):
        return None


def set_chart_view(path: Path, view: ChartView) -> None:
    views, name = _views(), _name_of(path)
    views.pop(name, None)  # The files last looked at are those that are kept.
    views[name] = [
        *(when.isoformat() for when in (view.week, view.start, view.end)),
        view.colored_by,
        sorted(view.folds),
    ]
    settings().setValue(_VIEWS, json.dumps(dict(list(views.items())[-_MOST_VIEWS:])))


def _name_of(path: Path) -> str:
    """Without asking the disk: a share that has gone would stall every scroll of the chart."""
    return os.path.normcase(path.absolute())


def _views() -> dict[str, Any]:
    try:
        return dict(json.loads(str(settings().value(_VIEWS, "{}"))))
    except (TypeError, ValueError):
        return {}
