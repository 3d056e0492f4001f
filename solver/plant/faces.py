"""The ways to fill the faces that feed one conveyor. Molds of one width are alike here, which keeps the work small."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from solver.plant.limits import MOST_FACES, MOST_FILLING_STEPS, MOST_LANES, MOST_MOLDS_ON_A_FACE

SLACK = 1e-9  # Widths are typed as decimals.
Counts = tuple[int, ...]  # Molds of each width, narrowest first.
_BASE = MOST_FACES * MOST_MOLDS_ON_A_FACE + 1  # Counts packed as the digits of one number add up quickly.
_STEPS_TO_BEGIN, _STEPS_FOR_A_WIDTH = 200, 10  # What these take, where adding a face to a total is one step.


class Fillings(NamedTuple):
    ways: tuple[tuple[Counts, ...], ...]  # Each has counts for every face. One for each total, fullest first.
    steps: int  # The work that it took. Past the limit it is given up, and there are no ways.


def least_per_lane(face_width: float, conveyor_width: float) -> int:
    return math.floor(face_width / conveyor_width + SLACK)


def in_step(lanes: Sequence[int], molds: Sequence[int]) -> bool:
    """Lanes that share a belt must each receive the same whole number of pieces in a rotation."""
    pieces = {divmod(count, taken) for count, taken in zip(molds, lanes, strict=True)}
    return len(lanes) == 1 or (len(pieces) == 1 and pieces.pop()[1] == 0)


def is_crowded(face_width: float, mold_width: float) -> bool:
    return face_width >= (MOST_MOLDS_ON_A_FACE + 1 - SLACK) * mold_width


@lru_cache(maxsize=4096)
def fillings(face_width: float, conveyor_width: float, faces: int, lane_widths: tuple[float, ...]) -> Fillings:
    """Full faces that give every lane its least, and whose widths are in step."""
    too_many = Fillings((), MOST_FILLING_STEPS + 1)
    lanes = dict(sorted(Counter(lane_widths).items()))
    if not lanes or face_width <= 0 or conveyor_width <= 0:
        return Fillings((), 0)
    narrowest = min(*lanes, conveyor_width)
    if faces > MOST_FACES or len(lane_widths) > MOST_LANES or is_crowded(face_width, narrowest):
        return too_many
    least = [least_per_lane(face_width, conveyor_width) * count for count in lanes.values()]
    full, steps = {}, _STEPS_TO_BEGIN
    for counts in _full_faces(face_width, list(lanes), least):
        if (steps := steps + _STEPS_FOR_A_WIDTH * len(lanes)) > MOST_FILLING_STEPS:
            return too_many
        if counts[0] >= least[0]:
            full[sum(count * _BASE**digit for digit, count in enumerate(counts))] = counts
    last_face: list[dict[int, int]] = [{0: 0}]  # After each face: the totals within reach, and that face's share.
    for _ in range(faces):
        if (steps := steps + len(last_face[-1]) * len(full)) > MOST_FILLING_STEPS:
            return too_many
        last_face.append({total + face: face for total in last_face[-1] for face in full})
    one_each = sum(count * _BASE**digit for digit, count in enumerate(lanes.values()))
    totals = range(faces * int(face_width / min(lanes) + SLACK) // len(lane_widths) * one_each, -1, -one_each)
    ways = []
    for total in last_face[-1] if len(lanes) == 1 else filter(last_face[-1].__contains__, totals):
        way = []
        for reached in reversed(last_face[1:]):
            way.append(full[reached[total]])
            total -= reached[total]
        ways.append(tuple(sorted(way)))
    return Fillings(tuple(ways), steps)


def _full_faces(room: float, widths: list[float], least: list[int]) -> Iterator[Counts]:
    """The narrowest mold takes whatever room the others leave, so that no other would fit."""
    if len(widths) == 1:
        yield (math.floor(room / widths[0] + SLACK),)
        return
    needed = sum(width * count for width, count in zip(widths[:-1], least[:-1], strict=True))
    for count in range(least[-1], math.floor((room - needed) / widths[-1] + SLACK) + 1):
        for others in _full_faces(room - count * widths[-1], widths[:-1], least[:-1]):
            yield (*others, count)
