from collections import Counter
from dataclasses import replace

import pytest
from pypdf import PdfReader

from app.paper.choices import Choices
from app.paper.pack import make_pack
from db.examples import EXAMPLES, load_example
from db.project import Project
from solver import InputError, Plan, Plant, Run, evaluate
from solver.analysis.weeks import weeks_of
from solver.wording import tr
from tests.app.paper.packs import COLA, LIME, NOW, misprints, printed, project_of, quantities, text_of
from tests.builders import at, draft_of, plant_of
from tests.random_plants import random_plan, random_plant


def test_a_run_is_cut_at_stops_shifts_and_the_weeks_edge(tmp_path):
    text = text_of(project_of(), tmp_path, "lines", lines=("Filler",))
    assert (
        "Mon 04 Jan, shift 06:00–14:00 06:00 08:00 Cola 200 continues » New labels "
        "SO-7 Bar Azul: 200, due Fri 08 Jan 04:00, LATE "
        "08:00 09:00 Line stopped Greasing "
        "09:00 14:00 Cola 500 « continued, continues » New labels SO-7 Bar Azul: 500, due Fri 08 Jan 04:00, LATE "
        "Mon 04 Jan, shift 22:00–06:00 22:00 24:00 Cola 200 « continued New labels"
    ) in text
    assert (
        "12:30 14:00 Changeover to Lime 1 h 30 min Sun 10 Jan, shift 22:00–06:00 22:00 24:00 Lime 200 continues »"
        in text
    )
    assert "Note Good Scrap Initials" in text
    following = text_of(project_of(), tmp_path, "lines", week=2)
    assert "Sun 10 Jan, shift 22:00–06:00 00:00 03:00 Lime 300 « continued" in following


def test_overtime_is_named_and_overlapping_shifts_count_once(tmp_path):
    project = project_of(Run("Filler", 9, 18, "Cola"), overtime=[{"start": at(12), "end": at(18)}])
    text = text_of(project, tmp_path, "lines")
    assert "09:00 14:00 Cola 500 continues »" in text
    assert "Mon 04 Jan, overtime 14:00–18:00 14:00 18:00 Cola 400" in text


def test_a_changeover_of_no_time_and_one_with_no_run_are_both_listed(tmp_path):
    rates = [{"line": "Filler", "product": "Cola", "units_per_hour": 100, "setup_hours": 1}]
    rates.append({"line": "Filler", "product": "Lime", "units_per_hour": 100})
    project = project_of(Run("Filler", 6, 7, "Lime"), Run("Filler", 12, 12, "Cola", note="For Friday"), rates=rates)
    text = text_of(project, tmp_path, "lines")
    assert text.count("Changeover to Lime") == 1
    assert "06:00 06:00 Changeover to Lime 0 min 06:00 07:00 Lime 100" in text
    assert "11:00 12:00 Changeover to Cola 1 h For Friday" in text


def test_rounding_does_not_build_up_over_shifts(tmp_path):
    rates = [{"line": "Filler", "product": "Cola", "units_per_hour": 12.55}]  # 100.4 in a shift.
    project = project_of(Run("Filler", 0, 504, "Cola"), rates=rates, downtime=[])
    weeks = [printed(project, tmp_path, week=week, sections=("lines",)) for week in (1, 2, 3)]
    made = [quantities(sheets, Plant(project.scenario.draft))[0]["Filler", "Cola"] for sheets in weeks]
    assert made == [1406, 1405, 1406]  # 4,216.8 in all.


def a_plan_for(plant):
    plan = random_plan(plant, 1)
    return Project.of(plant.draft, plan), evaluate(plant, plan)


@pytest.mark.parametrize("case", [*range(8), "molded-pulp", "soft-drinks", "ice-cream"])
def test_printed_quantities_add_up_to_the_evaluators(case, tmp_path):
    plant = random_plant(case) if isinstance(case, int) else Plant(load_example(case))
    project, evaluation = a_plan_for(plant)
    on_paper = Counter()
    for week in weeks_of(plant):
        by_shift, in_totals = quantities(printed(project, tmp_path, week=week.number, sections=("lines",)), plant)
        assert by_shift == pytest.approx(in_totals)
        evaluated = Counter()
        for line, runs in evaluation.runs.items():
            for timed in runs:
                start, end = max(timed.run.start, week.start), min(timed.run.end, week.end)
                if (hours := plant.calendars[line].between(start, end)) > 1e-4:
                    evaluated.update({(line, product): rate * hours for product, rate in timed.rates.items()})
        assert dict(by_shift) == pytest.approx(dict(evaluated), abs=1)
        on_paper.update(by_shift)
    made = sum(
        (Counter({(t.run.line, p): n for p, n in t.made.items()}) for r in evaluation.runs.values() for t in r),
        Counter(),
    )
    assert made
    assert dict(+on_paper) == pytest.approx(dict(made), abs=0.501)


@pytest.mark.parametrize("language", ["en", "pt_BR"])
@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example.name)
def test_nothing_overlaps_or_leaves_the_page(example, language):
    project, _ = a_plan_for(Plant(load_example(example.name)))
    assert misprints(make_pack(project, Choices(language=language, paper="Letter"), NOW)) == []


def test_every_page_says_what_it_is(tmp_path):
    sheets = printed(project_of(), tmp_path)
    assert [sheet.texts[4] for sheet in sheets] == [
        "Overview of the week",
        "Filler",
        "Filler (continued)",
        "Filler: half-hour grid",
        "Spare",
        "Closing stock",
    ]
    for number, sheet in enumerate(sheets, start=1):
        assert sheet.texts[:4] == ["Drinks", "Week 1: 04 Jan 2027 to 10 Jan 2027", "Scenario: Base", "Not issued"]
        assert sheet.texts[-2:] == ["Printed 01 Jan 2027 15:30", f"Page {number} of 6"]
        assert sheet.smallest >= 7
    assert not any(page.images for page in PdfReader(tmp_path / "pack.pdf").pages)


def test_a_broken_or_stale_plan_says_so_on_every_page(tmp_path):
    project = project_of(COLA, Run("Filler", 12, 23, "Lime"))
    project = project.with_scenario(replace(project.scenario, out_of_date=True))
    sheets = printed(project, tmp_path)
    assert all("BREAKS A RULE" in sheet.text and "OUT OF DATE" in sheet.text for sheet in sheets)
    assert "It starts before the run ahead of it has ended." in sheets[0].text
    assert misprints(make_pack(project, Choices(), NOW)) == []


def test_an_empty_week_says_so(tmp_path):
    overview, stock = printed(project_of(), tmp_path, week=3)
    assert "No runs are planned in this week." in overview.text
    assert "Closing stock" in stock.text
    assert "Nothing is planned in this week" in text_of(project_of(), tmp_path, "grids", week=3)


@pytest.mark.parametrize("week", [-1, 0, 4])
def test_a_week_outside_the_horizon_is_refused(week):
    with pytest.raises(InputError, match="runs from 04 Jan 2027 to 24 Jan 2027 and ends with week 3"):
        make_pack(project_of(), Choices(week), NOW)


@pytest.mark.parametrize(
    ("periods", "edges"),
    [
        ((24,) * 8, [(0, 168), (168, 192)]),
        ((72, 168, 168), [(0, 72), (72, 240), (240, 408)]),
        ((24, 24, 336), [(0, 48), (48, 216), (216, 384)]),
        ((8,), [(0, 8)]),
    ],
)
def test_weeks_keep_step_with_weekly_periods(periods, edges):
    assert [(week.start, week.end) for week in weeks_of(plant_of(periods))] == edges


@pytest.mark.parametrize(("paper", "size"), [("A4", (595, 842)), ("A3", (842, 1191)), ("Letter", (612, 792))])
def test_paper_sizes(paper, size, tmp_path):
    printed(project_of(), tmp_path, paper=paper, sections=("overview",))
    assert tuple(PdfReader(tmp_path / "pack.pdf").pages[0].mediabox[2:]) == size


def crowded_project(lines=40):
    names = [f"<b>Linha {n:02} & " + "envasadora de garrafas retornáveis número".ljust(46, "W") for n in range(lines)]
    products = [f"{n}" + "W" * 59 for n in range(3)]
    tables = {
        "products": [{"product": product, "tool": product} for product in products],
        "tools": [{"tool": product, "count": 99} for product in products],
        "lines": [{"line": line, "site": "Plant"} for line in names],
        "rates": [
            {"line": n, "product": p, "units_per_hour": 1e6, "setup_hours": 0.1} for n in names for p in products
        ],
    }
    runs = [Run(line, 1 + n * 30, 30 + n * 30, products[n]) for line in names for n in range(3)]
    runs[:3] = [Run(names[0], 1 + n * 2, 1.2 + n * 2, products[n % 3]) for n in range(80)]
    runs[0] = replace(runs[0], note="A very long note. " * 200)
    return Project.of(draft_of((168,), {"name": "N" * 5000}, **tables), Plan(tuple(runs))), names, products


def test_many_lines_and_long_names_spill_onto_more_pages(tmp_path):
    project, names, _ = crowded_project()
    sheets = printed(project, tmp_path, sections=("overview",))
    assert len(sheets) > 1
    assert all("Mon 04 Jan" in sheet.text and sheet.smallest >= 7 for sheet in sheets)
    whole = "".join(text for sheet in sheets for text in sheet.texts).replace(" ", "")
    assert all(name.replace(" ", "") in whole for name in names)
    assert misprints(make_pack(project, Choices(sections=("overview",)), NOW)) == []


def test_a_long_table_repeats_its_header_and_loses_nothing(tmp_path):
    project, _, products = crowded_project(2)
    assert misprints(make_pack(project, Choices(paper="Letter"), NOW)) == []
    sheets = printed(project, tmp_path, sections=("lines",))
    assert all("Product Quantity" in sheet.text for sheet in sheets)
    texts = [text for sheet in sheets for text in sheet.texts]
    assert texts.count("200,000") == 80
    assert " ".join(texts).count("note.") == 200
    assert products[0] in "".join(texts)


def test_the_pack_in_portuguese_leaves_the_windows_language_alone(tmp_path):
    text = " ".join(sheet.text for sheet in printed(project_of(COLA, LIME), tmp_path, language="pt_BR"))
    for words in ("Semana 1: 04 jan 2027 a 10 jan 2027", "seg 04 jan, turno 06:00–14:00", "Troca para Lime", "1.100"):
        assert words in text
    assert tr("Changeover") == "Changeover"


def test_totals_that_spill_onto_the_next_page_keep_their_heading(tmp_path):
    names = [f"Drink {n}" for n in range(70)]
    project = project_of(
        *(Run("Filler", 30 + n / 10, 30.1 + n / 10, name) for n, name in enumerate(names)),
        products=[{"product": name} for name in names],
        lines=[{"line": "Filler", "site": "Plant"}],
        rates=[{"line": "Filler", "product": name, "units_per_hour": 100} for name in names],
        demand=[],
    )
    text = text_of(project, tmp_path, "lines")
    assert "Filler (continued) Start End" in text
    assert "Filler (continued) Totals for the week (continued) Product Quantity" in text
