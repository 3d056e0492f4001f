"""The Schedule page's choices that are remembered from one day to the next."""

from app.look.preferences import settings

_ACCEPT_OFFERS = "schedule/accept_offers"


def accepts_offers() -> bool:
    return bool(settings().value(_ACCEPT_OFFERS, False, bool))


def set_accepts_offers(accepts: bool) -> None:
    settings().setValue(_ACCEPT_OFFERS, accepts)
