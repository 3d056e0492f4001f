"""The rules of molding lines, on the machine of Pérez Martínez (2018): 6 faces of 1000 and 2 conveyors of 750."""

import pytest

from solver.plan.faults import Rule
from solver.plant.patterns import Loading
from tests.builders import broken, judged, plant_of

MOLDS = {"A": (250, 24), "B": (250, 12), "C": (250, 8), "E": (325, 9)}


def pulp(lines=("Line",), mounted=("AAA", "AAA"), **tables):
    """Products bear their molds' names. Green and Blank are molded in A as well."""
    return plant_of(
        periods=(168, 168),
        molds=[
            {"mold": mold, "width": width, "count": count, "change_hours": 0.35, "change_cost": 10}
            for mold, (width, count) in MOLDS.items()
        ],
        products=[{"product": mold, "mold": mold, "color": "grey"} for mold in MOLDS]
        + [{"product": "Green", "mold": "A", "color": "green"}, {"product": "Blank", "mold": "A"}],
        arrangements=[
            {"arrangement": "narrow", "lanes": [250, 250, 250]},
            {"arrangement": "wide", "lanes": [325, 325]},
            {"arrangement": "two narrow", "lanes": [250, 250]},
            {"arrangement": "too wide", "lanes": [325, 325, 325]},
        ],
        arrangement_changes=[
            {"from": before, "to": after, "hours": 30, "cost": 1000}
            for before, after in (("narrow", "wide"), ("wide", "narrow"))
        ],
        lines=[
            {"line": line, "site": "Plant", "face_width": 1000, "rotations_per_hour": 300}
            | {"stop_hours": 5, "stop_cost": 100}
            for line in lines
        ],
        conveyors=[
            {"line": line, "conveyor": name, "width": 750, "faces": faces}
            for line in lines
            for name, faces in (("C1", [1, 3, 5]), ("C2", [2, 4, 6]))
        ],
        mounted=[
            {"line": "Line", "conveyor": f"C{n}", "arrangement": _arrangement(lanes), "lanes": list(lanes)}
            for n, lanes in enumerate(mounted, start=1)
        ],
        **tables,
    )


def _arrangement(lanes):
    return "wide" if lanes[0] == "E" else "narrow"


def side(lanes, faces, arrangement=None):
    return arrangement or _arrangement(lanes), tuple(lanes), tuple(map(tuple, faces.split()))


def pattern(*sides):
    return tuple(Loading(f"C{n}", *loading) for n, loading in enumerate(sides, start=1))


A12, B12, E9 = side("AAA", "AAAA AAAA AAAA"), side("BBB", "BBBB BBBB BBBB"), side("EE", "EEE EEE EEE")
A8_B4, A8_C4 = side("AAB", "AAAB AAAB AABB"), side("AAC", "AAAC AAAC AACC")
GREEN12, BLANK12 = (side([name] * 3, "AAAA AAAA AAAA") for name in ("Green", "Blank"))


@pytest.mark.parametrize(
    ("before", "after", "hours", "cost"),
    [
        (("AAA", "EE"), pattern(A12, A12), 42.35, 1310),
        (("AAA", "EE"), pattern(A12, A8_B4), 42.35, 1310),
        (("AAA", "AAA"), pattern(A12, A8_C4), 7.8, 180),
        (("AAA", "AAB"), pattern(A8_C4, A8_C4), 10.6, 260),
    ],
)
def test_published_changeovers(before, after, hours, cost):
    evaluation = judged(pulp(mounted=before), ("Line", 50, 51, after))
    assert evaluation.valid
    assert (evaluation.changeover_hours, evaluation.cost) == pytest.approx((hours, cost))


def test_published_output():
    evaluation = judged(pulp(mounted=("AAA", "BBB")), ("Line", 0, 3, pattern(A12, B12)))
    assert [evaluation.stock[product, "Plant"][0].made for product in "AB"] == [10_800, 10_800]
    assert evaluation.valid


@pytest.mark.parametrize(
    ("before", "after", "hours"),
    [
        pytest.param((), pattern(A12, E9), 5 + 21 * 0.35, id="a bare machine needs no rearranging"),
        pytest.param(("AAA", "BBB"), pattern(B12, A12), 5 + 48 * 0.35, id="molds count per conveyor"),
        pytest.param(("AAA", "AAA"), pattern(GREEN12, GREEN12), 0, id="another color is no changeover"),
        pytest.param(("AAA", "AAB"), pattern(A12, side("ABA", "ABAB BAAA AAAB")), 0, id="nor are shuffled faces"),
        pytest.param(("AAA", "AAA"), pattern(A12, side("AA", "AAAA AAAA AAAA", "two narrow")), 5, id="no row"),
    ],
)
def test_changeover_hours(before, after, hours):
    evaluation = judged(pulp(mounted=before), ("Line", 50, 51, after))
    assert evaluation.valid
    assert (evaluation.changeover_hours, evaluation.changeovers) == (pytest.approx(hours), hours > 0)


@pytest.mark.parametrize(
    ("sides", "tables", "words"),
    [
        ((A12,), {}, "C2 must be loaded"),
        ((A12, side("EE", "EEE EEE EEE", "two narrow")), {}, "is 250 wide"),
        ((A12, side("EEE", "EEE EEE EEE", "too wide")), {}, "wider than conveyor"),
        ((A12, side("AA", "AAAA AAAA AAAA")), {}, "3 lanes, but 2"),
        ((A12, side("AAA", "AAAA AAAA")), {}, "fed by 3 faces"),
        ((A12, side("AAA", "AAAA AAAA AAAB")), {}, "has no lane"),
        ((A12, side("BBB", "BBBBB BBBB BBBB")), {}, "overfull"),
        ((A12, side("AAA", "AAAA AAAA AAA")), {}, "room for another"),
        ((A12, side("AAB", "AAAA AABB AABB")), {}, "at least 1 of mold B"),
        ((A12, side("AAB", "AAAB AAAB AAAB")), {}, "out of step"),
        ((A12, BLANK12), {}, "share a mold"),
        ((GREEN12, B12), {}, "different colors"),
        ((A12, B12), {"incompatible": [{"product": "B", "other": "A"}]}, "incompatible"),
        ((A12, B12), {"line_molds": [{"line": "Line", "mold": "A"}]}, "does not take mold B"),
        ((A12, B12), {"structures": [{"line": "Line", "counts": [4, 20]}]}, "not an approved structure"),
    ],
)
def test_an_invalid_pattern_is_refused_with_its_reason(sides, tables, words):
    faults = judged(pulp(**tables), ("Line", 50, 51, pattern(*sides))).faults
    assert {fault.rule for fault in faults} == {Rule.PATTERN}
    assert words in faults[0].text


@pytest.mark.parametrize(
    ("sides", "tables"),
    [
        ((A12, side("ABC", "AABC ABBC ABCC")), {}),
        ((BLANK12, B12), {}),
        ((A12, B12), {"incompatible": [{"product": "C", "other": "A"}]}),
        ((A12, B12), {"line_molds": [{"line": "Line", "mold": mold} for mold in "AB"]}),
        ((A12, A8_B4), {"structures": [{"line": "Line", "counts": [4, 20]}]}),
    ],
)
def test_valid_patterns(sides, tables):
    assert broken(pulp(**tables), ("Line", 50, 51, pattern(*sides))) == []


def test_a_molding_line_runs_no_single_product():
    assert broken(pulp(), ("Line", 0, 1, "A")) == [Rule.CANNOT_MAKE]


def test_a_pattern_takes_no_more_molds_than_there_are():
    assert broken(pulp(), ("Line", 50, 51, pattern(B12, B12))) == [Rule.MOLDS]


def test_molds_are_held_from_the_start_of_one_changeover_to_the_end_of_the_next():
    plant = pulp(lines=("Line", "Other"))
    frees_12_a, bare_hours = ("Line", 20, 21, pattern(A12, B12)), 5 + 21 * 0.35
    assert broken(plant, frees_12_a, ("Other", 20 + bare_hours, 60, pattern(A12, E9))) == []
    assert broken(plant, frees_12_a, ("Other", 19.9 + bare_hours, 60, pattern(A12, E9))) == [Rule.MOLDS]


def test_an_idle_line_holds_its_molds_to_the_horizons_end():
    assert broken(pulp(lines=("Line", "Other")), ("Other", 300, 301, pattern(A12, E9))) == [Rule.MOLDS]


def test_the_crew_works_the_whole_of_a_molding_changeover():
    change = "Line", 50, 51, pattern(A12, A8_C4)
    assert broken(pulp(limits=[{"site": "Plant", "crew_hours": 7.8}]), change) == []
    assert broken(pulp(limits=[{"site": "Plant", "crew_hours": 7.7}]), change) == [Rule.CREW_HOURS]
