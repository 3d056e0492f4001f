"""The sheets of a plant on the clock, from a plan that can be followed in the head."""

from dataclasses import replace
from datetime import timedelta

import pytest
from openpyxl import load_workbook

from app.look.language import voice_for
from app.paper.choices import Choices
from app.paper.pack import make_pack
from app.paper.workbook import write_workbook
from db.issues import issued, issues_of
from db.project import Project
from db.sheets.actuals import read_progress
from solver import Plan, Plant, Run, evaluate
from solver.analysis.rolling.roll import roll
from solver.analysis.weeks import weeks_of
from solver.plan.rows import Batch, Feed
from solver.wording import speaking
from tests.app.paper.packs import NOW, misprints, printed, text_of
from tests.app.paper.test_sections import full_of, two_machines
from tests.builders import MONDAY, at, draft_of, order, plant_json, rate
from tests.clock_plant import PLAN, TABLES, clock_draft, on_the_clock


def drinks(plan=PLAN, periods=(24, 24, 24), **tables):
    return Project.of(clock_draft(periods, **tables), plan)


def presses(*runs):
    """Two presses at one site and one at another. A die takes 2 h, and its first hour makes 4 parts in place of 10."""
    lines = {"P1": "Plant", "P2": "Plant", "P3": "Annex"}
    tables = {
        "sites": [{"site": "Plant", "crews": 1}, {"site": "Annex"}],
        "crew_shifts": TABLES["crew_shifts"],
        "products": [{"product": name, "tool": f"Die {name}"} for name in "AB"],
        "tools": [{"tool": f"Die {name}", "count": 3} for name in "AB"],
        "lines": [{"line": line, "site": site, "starts_with": "A"} for line, site in lines.items()],
        "rates": [rate(p, line=line, setup_hours=2, ramp_hours=1, ramp_units=4) for p in "AB" for line in lines],
    }
    return Project.of(draft_of((168,), {"timing": "clock"}, **tables), Plan(runs))


DIE_CHANGES = Run("P1", 31.6, 40, "B"), Run("P2", 8.6, 12, "B"), Run("P3", 2.6, 5, "B")


def test_the_syrup_room_is_told_when_to_clean_and_mix_and_when_a_batch_is_needed_and_expires(tmp_path):
    text = text_of(drinks(), tmp_path, "syrup")
    assert "Tank Cola 120 – 00:00–04:00 04:00 Tue 05 Jan 00:00 Line: Cola, 120 L Empty at 10:00" in text
    assert "Lime 300 10:00–11:00 11:00–15:00 15:00 Tue 05 Jan 11:00 Line: Lime, 300 L Empty at Tue 05 Jan 06:00" in text


def test_a_batch_mixed_on_sunday_is_on_mondays_sheet_too_but_is_bought_once(tmp_path):
    plan = Plan((Run("Line", 170, 175, "Cola"),), (Batch("Tank", "P1", "Cola", 100, 160, (Feed("Line", 170, 175),)),))
    first, second = (text_of(drinks(plan, (168, 168)), tmp_path, "syrup", week=week) for week in (1, 2))
    assert "Sun 10 Jan Tank Cola 100 – 16:00–20:00 Mon 11 Jan 02:00 Mon 11 Jan 16:00" in first
    assert "Already in the tanks, or begun Tank Cola 100" in second
    assert ["Totals for purchasing" in text for text in (first, second)] == [True, False]


def test_a_line_sheet_shows_waits_orders_and_what_a_changeover_consists_of(tmp_path):
    demand = [order("Lime", 18, 50, order="SO-1", customer="Bar Azul"), order("Lime", 24, 80, order="SO-2")]
    text = text_of(drinks(demand=demand), tmp_path, "lines")
    assert "12:00 15:00 Line stands Waits for syrup from Tank" in text
    assert "Changeover to Lime 2 h Syrup: Cola to Lime (2 h)" in text
    assert "Lime 90 continues » SO-1 Bar Azul: 50, due Mon 04 Jan 18:00, LATE SO-2: 40, due Tue 05 Jan Tue" in text
    assert "Lime 60 « continued SO-2: 40, due Tue 05 Jan For no order: 20" in text
    assert text.count("Good Scrap") == 2


@pytest.mark.parametrize(
    ("tables", "words"),
    [
        ({}, "3 h 15 min Basic setup (15 min) Syrup: Cola to Lime (2 h) Bottle: PET 600 to none (1 h)"),
        (
            {"lines": [TABLES["lines"][0] | {"parts_overlap": True}]},
            "2 h 15 min Basic setup (15 min) Syrup: Cola to Lime (2 h) Bottle: PET 600 to none (1 h) The parts are",
        ),
        (
            {"changeovers": [{"from": "Cola", "to": "Lime", "hours": 0.5}]},
            "30 min Syrup: Cola to Lime Bottle: PET 600 to none",
        ),
    ],
)
def test_the_parts_of_a_changeover_agree_with_its_length(tmp_path, tables, words):
    rules = [*TABLES["changeover_rules"], {"attribute": "Bottle", "hours": 1}]
    rates = [rate("Cola"), rate("Lime", setup_hours=0.25)]
    project = drinks(Plan((Run("Line", 12, 13, "Lime"),)), changeover_rules=rules, rates=rates, **tables)
    assert words in text_of(project, tmp_path, "crew")


def test_a_mold_change_is_told_mold_by_mold(tmp_path):
    text = text_of(two_machines(Run("M", 14, 20, full_of("A", "C"))), tmp_path, "lines")
    assert "Stop and restart (5 h) Take off 12 × mold B (4 h 12 min) Put on 12 × mold C (4 h 12 min)" in text


def test_each_sites_crew_gets_one_list_of_all_its_lines(tmp_path):
    plant, annex = printed(presses(*DIE_CHANGES), tmp_path, sections=("crew",), lines=("P1", "P3"))
    assert "Setup crew: Plant Changeovers: 2. Work in this week: 4 h. Crews: 1." in plant.text
    assert "Mon 04 Jan 06:00 08:00 P2 From: A To: B 2 h Die: Die A to Die B The die comes from: Tool" in plant.text
    assert "13:00 14:00 P1 From: A To: B 1 h Begin: 1 h left after this" in plant.text
    assert "Tue 05 Jan 06:00 07:00 P1 From: A To: B 1 h Finish the changeover" in plant.text
    assert "00:00 02:00 P3" in annex.text
    assert "P3" not in plant.text


def test_the_die_sheet_gives_the_parts_lost_in_ramp_up(tmp_path):
    plant, _ = printed(presses(*DIE_CHANGES), tmp_path, sections=("dies",))
    assert "06:00 08:00 P2 Die A (A) Die B (B) Tool store 1 h 6" in plant.text
    assert "against the full rate: 12." in plant.text


@pytest.mark.parametrize("language", ["en", "pt_BR"])
def test_nothing_on_the_clocks_sheets_overlaps(language):
    for project in (drinks(), presses(*DIE_CHANGES)):
        assert misprints(make_pack(project, Choices(language=language), NOW)) == []


def test_the_workbook_has_the_same_facts(tmp_path):
    write_workbook(on_the_clock(), tmp_path / "plan.xlsx")
    book = load_workbook(tmp_path / "plan.xlsx")
    last = {sheet.title: dict(zip(rows[0], rows[-1], strict=True)) for sheet in book if (rows := list(sheet.values))}
    hour = [MONDAY + timedelta(hours=hours) for hours in range(36)]
    for name, cells in {
        "Batches": {
            "Cleaning starts": hour[10],
            "Mixing ends": hour[15],
            "Must be ready": hour[15],
            "Expires": hour[35],
        },
        "Setup crew": {"Start": hour[10], "End": hour[12], "What to do": "Syrup: Cola to Lime (2 h)"},
        "Waits": {"Start": hour[12], "Hours": 3, "Why": "Waits for syrup from Tank"},
        "Runs": {"For these orders": "Quantity 50, due Mon 04 Jan 18:00, LATE; Quantity 100, due Tue 05 Jan"},
    }.items():
        assert last[name].items() >= cells.items()


@pytest.mark.parametrize("language", ["en", "pt_BR"])
def test_the_workbooks_own_sheet_is_read_back_as_progress(tmp_path, language):
    evaluation, path = on_the_clock(), tmp_path / "plan.xlsx"
    with speaking(voice_for(language)):
        write_workbook(evaluation, path)
        book = load_workbook(path)
        book.worksheets[-1]["E2"], book.worksheets[-1]["F2"] = 55, 3
        book.save(path)
        (row,), _ = read_progress(path, evaluation, MONDAY, MONDAY + timedelta(hours=12))
    assert (row.product, row.good, row.scrap) == ("Cola", 55, 3)


@pytest.mark.parametrize("first_hour", [0, 6])
def test_weeks_stay_calendar_weeks_after_a_midweek_roll(first_hour):
    periods = [
        {"period": f"D{n}", "start": at(24 * n + first_hour), "end": at(24 * n + 24 + first_hour)} for n in range(14)
    ]
    plant = Plant.from_dict(plant_json() | {"periods": periods})
    rolled = roll(evaluate(plant, Plan(())), 2, append=2).evaluation.plant
    monday = MONDAY + timedelta(hours=first_hour)
    assert [week.key for week in weeks_of(rolled)] == [monday + timedelta(weeks=n) for n in range(3)]
    assert weeks_of(rolled)[0].title.startswith("Week 1: 06 Jan 2027 to 1")


def test_an_issue_whose_week_was_counted_from_wednesday_is_still_found():
    project, week = drinks(), weeks_of(Plant(clock_draft()))[0]
    scenario = issued(project, week, NOW).scenario
    older = replace(scenario.kept[0], week_start=MONDAY + timedelta(days=2))
    assert list(issues_of(project.with_scenario(replace(scenario, kept=(older,))), week)) == [1]


def test_every_sheet_shows_a_changeover_only_while_the_crew_works_and_lists_its_tasks_once(tmp_path):
    project = presses(DIE_CHANGES[0])
    grid = text_of(project, tmp_path, "grids")
    assert ("13:00–14:00" in grid, "06:00–07:00" in grid, "13:00–24:00" in grid) == (True, True, False)
    assert text_of(project, tmp_path, "lines").count("Die: Die A to Die B") == 1


def test_a_die_change_ends_when_the_crew_does_though_the_run_follows_later(tmp_path):
    assert "12:00 14:00 P1 Die A (A)" in text_of(presses(Run("P1", 20.6, 24, "B")), tmp_path, "dies")


def test_a_cleaning_that_is_still_ahead_stays_on_the_syrup_rooms_sheet_after_a_roll(tmp_path):
    lime = Batch("Tank", "P2", "Lime", 100, 30, (Feed("Line", 34, 39),))
    rest = roll(on_the_clock(Plan((PLAN.runs[0], Run("Line", 34, 39, "Lime")), (PLAN.batches[0], lime))), 1).evaluation
    assert "Lime 100 05:00–06:00 06:00–10:00" in text_of(Project.of(rest.plant.draft, rest.plan), tmp_path, "syrup")
