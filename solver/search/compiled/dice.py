"""Random draws, which a seed repeats exactly."""

import math

from solver.search.compiled import compiled
from solver.search.compiled.state import Shop


@compiled
def chance(shop: Shop) -> float:
    """From 0 up to 1, by Marsaglia's xorshift."""
    bits = shop.dice
    bits ^= bits << 13
    bits ^= (bits >> 7) & (2**57 - 1)
    bits ^= bits << 17
    shop.dice = bits
    return ((bits >> 11) & (2**53 - 1)) / 2.0**53


@compiled
def below(shop: Shop, count: int) -> int:
    return int(chance(shop) * count)


@compiled
def early_among(shop: Shop, count: int) -> int:
    """The first are the likeliest."""
    return int(chance(shop) * chance(shop) * count)


@compiled
def any_size(shop: Shop, least: float, most: float) -> float:
    """Each order of magnitude is as likely as any other."""
    return least * math.exp(chance(shop) * math.log(most / least))


@compiled
def either_way(shop: Shop, least: float, most: float) -> float:
    return any_size(shop, least, most) * (1.0 if chance(shop) < 0.5 else -1.0)


@compiled
def any_hour(shop: Shop) -> float:
    """After the frozen stretch."""
    return shop.simulation.opens + chance(shop) * (shop.horizon - shop.simulation.opens)
