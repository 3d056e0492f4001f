"""Finds what is written like a number with too many digits, or like one that is too near 0."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import cached_property
from itertools import islice

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

_BLOCK, _MARGIN = 1 << 16, 32  # A block stays in the processor's cache.
_END_OF_KEY = re.compile(rb"[A-Za-z][0-9-]*\Z")  # A hexadecimal key may hold what looks like an exponent.
_MOST_ALIKE = 100
_Mask = NDArray[np.bool_]
_Numbers = NDArray[np.intp]


class ExtremeNumbers:
    """A column of barcodes looks extreme in every row, so only the first few of each length or exponent are given."""

    def __init__(self, marks: bytes, *, small: bool) -> None:
        self._marks, self._small, self._given = marks, small, Counter[int]()

    def __call__(self, content: bytes) -> Iterator[int]:
        padded = np.frombuffer(b"".join([b"\n" * _MARGIN, content, b"\n" * _MARGIN]), np.uint8)
        for start in range(0, len(content), _BLOCK):
            block = _Block(padded[start : start + _BLOCK + 2 * _MARGIN], self._marks)
            if block.is_plain():
                continue
            found = block.many_digits() | block.exponents(b"+-" if self._small else b"+")
            if len(offsets := np.flatnonzero(found | block.many_zeros() if self._small else found)):
                yield from sorted(self._first_few(content, offsets + start, block.kinds(offsets)))

    def _first_few(self, content: bytes, offsets: _Numbers, kinds: _Numbers) -> Iterator[int]:
        for kind in (kind for kind in set(kinds.tolist()) if self._given[kind] < _MOST_ALIKE):
            numbers = (
                at for at in offsets[kinds == kind].tolist() if not _END_OF_KEY.search(content, max(at - 12, 0), at)
            )
            for at in islice(numbers, _MOST_ALIKE - self._given[kind]):
                self._given[kind] += 1
                yield at


class _Block:
    """Judges all the bytes between its margins at once. A regular expression takes several times as long."""

    def __init__(self, signs: NDArray[np.uint8], marks: bytes) -> None:
        self._signs, self._lower, self._marks = signs, signs | 0x20, marks
        self._digit = signs - ord("0") < 10
        self._powers = self._at(self._lower == ord("e")) & self._at(self._digit, -1)

    def is_plain(self) -> bool:
        """Quick to see, and true of most: no exponent, no nine digits in a row, and no three groups of three."""
        three = _runs(self._digit, 1, 1)
        return not (self._powers.any() or _runs(three, 3, 3).any() or _runs(three, 4, 4).any())

    @cached_property
    def _zero(self) -> _Mask:
        return self._among(b"0")

    @cached_property
    def _mark(self) -> _Mask:
        return self._among(self._marks)

    @cached_property
    def _figure(self) -> _Mask:
        return self._digit & ~self._zero

    @cached_property
    def _letter(self) -> _Mask:
        return self._lower - ord("a") < 26

    def many_digits(self) -> _Mask:
        """Sixteen in a row, or five groups of three after the first. Zeros before them make a code."""
        at, digit = self._at, self._digit
        is_inside = at(digit, -1) | at(self._letter, -1) | at(self._mark, -1) & at(digit, -2)
        groups = self._mark[:-3] & _runs(digit, 1, 1)[1:]
        return at(self._figure) & at(_runs(digit, 1, 2, 4, 8)) & ~is_inside | at(_runs(groups, 4, 8, 4)) & at(digit, -1)

    def many_zeros(self) -> _Mask:
        """Nine or more after "0.", and then another digit."""
        at, zero = self._at, self._zero
        zeros = at(self._mark) & at(zero, -1) & ~at(self._digit, -2) & at(_runs(zero, 1, 2, 4, 1), 1)
        found = np.zeros_like(zeros)
        for offset in range(10, _MARGIN) if zeros.any() else ():
            found |= zeros & at(self._figure, offset)
            zeros &= at(zero, offset)
        return found

    def exponents(self, signs: bytes) -> _Mask:
        """From 10 up."""
        at, digit = self._at, self._digit
        if not (found := self._powers).any():
            return found
        ends = ~(digit | self._letter)
        power = self._figure[:-3] & digit[1:-2] & (ends[2:-1] | digit[2:-1] & ends[3:])
        padded = at(self._zero, 2) & at(power, 3)  # LibreOffice writes 1E+017.
        return found & (at(power, 1) | at(self._among(signs), 1) & (at(power, 2) | padded))

    def kinds(self, offsets: _Numbers) -> _Numbers:
        """For each of those found, its exponent, or how many digits follow."""
        following = sliding_window_view(self._signs, _MARGIN)[offsets + _MARGIN]
        exponent = following[:, 2:5] @ np.array([1 << 16, 1 << 8, 1])
        following[:, -1] = 0  # Longer numbers are all of one kind.
        digits = (following - ord("0") < 10).argmin(axis=1)
        kinds: _Numbers = np.where(following[:, 0] | 0x20 == ord("e"), exponent, digits)
        return kinds

    def _at(self, mask: _Mask, offset: int = 0) -> _Mask:
        return mask[_MARGIN + offset : len(self._signs) - _MARGIN + offset]

    def _among(self, signs: bytes) -> _Mask:
        mask: _Mask = self._signs == signs[0]
        for sign in signs[1:]:
            mask |= self._signs == sign
        return mask


def _runs(mask: _Mask, *steps: int) -> _Mask:
    """True where a run starts. Each step lengthens it by so many."""
    for step in steps:
        mask = mask[:-step] & mask[step:]
    return mask
