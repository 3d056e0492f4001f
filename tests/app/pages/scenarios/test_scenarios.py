from dataclasses import replace
from datetime import timedelta
from unittest.mock import Mock

import pytest
from openpyxl import load_workbook
from PySide6.QtCore import Qt

from app.pages.scenarios.listing import ScenarioList
from app.pages.scenarios.switcher import Switcher
from app.shell.status.worth import Worth
from db.files import load_plant
from db.project import Project
from db.rolling import rolled_forward
from solver import Plan, Plant, Run, evaluate
from solver.analysis.changes.catalogue import examples
from solver.analysis.rolling.roll import roll
from tests.app.driving import PLAN, choose, rename_plant, small_project, solve
from tests.builders import MONDAY

BEST = Plan((Run("Filler", 2, 8, "Cola"), Run("Filler", 24, 30, "Cola")))  # One changeover: 50.
SHORT_DAYS = [{"days": ["Mon", "Tue"], "start": "02:00", "end": "07:00"}]


def test_copy_change_solve_compare_save_and_reopen(user, window, new_window, qtbot, picks, tmp_path):
    window.show_project(small_project(BEST))
    base = window.document.scenario
    user.name("Copy…", "<i>Dear & slow", "For Friday")
    draft = window.document.draft
    rates = [{**row, "setup_cost": 80} for row in draft.rows("rates")[:1]] + list(draft.rows("rates")[1:])
    window.document.change_draft(draft.with_rows("rates", rates), "Edit")
    solve(window, qtbot)
    assert window.document.project.named("Base") is base
    assert user.figures()["Cost"] == ["50", "80", "+30"]
    page = window.show_page("compare")
    page.tabs.setCurrentWidget(page.inputs)
    assert [row[:2] + row[3:] for row in page.inputs.texts()] == [["Rates", "Filler, Cola", "50", "80"]]

    picks += [tmp_path / "both.xlsx", tmp_path / "plant.lotwright", tmp_path / "plant.lotwright"]
    page.export.click()
    assert [cell.value for cell in load_workbook(tmp_path / "both.xlsx")["Figures"][2]] == ["Cost", 50, 80, 30]
    choose(window, "file", "Save")
    saved = window.document.project
    window.close()
    again = new_window()
    choose(again, "file", "Open…")
    assert again.document.project == saved
    assert (saved.current, saved.scenario.note, saved.scenario.parent) == ("<i>Dear & slow", "For Friday", "Base")
    assert again.show_page("compare").figures.texts()[0] == ["Cost", "50", "80", "+30"]


def test_rename_and_delete_are_each_one_step_of_undo(user, window, answers):
    window.show_project(small_project())
    projects, names = [window.document.project], window.findChild(Switcher).names

    def step(wanted, current):
        assert (user.names, names.currentText()) == (wanted, current)
        projects.append(window.document.project)

    user.name("Copy…", "Trial")
    step(["Base", "Trial"], "Trial")
    names.textActivated.emit("Base")
    projects[-1] = window.document.project
    assert "already" in user.name("Name and note…", "Trial").problem.text()
    user.name(None, "Real", "As issued")
    step(["Real", "Trial"], "Real")
    assert window.document.project.named("Trial").parent == "Real"
    answers.will_press("Delete")
    choose(window, "scenario", "Delete…")
    step(["Trial"], "Trial")
    for project in reversed(projects[:-1]):
        window.document.undo_stack.undo()
        assert window.document.project is project


def test_a_what_if_is_solved_and_compared_and_one_undo_takes_it_back(user, window):
    window.show_project(project := small_project(BEST))
    user.what_if("Changeover costs scaled", percent="-20").accept()
    user.wait()
    assert (window.pages.current, window.document.project.current) == ("compare", "Base")
    assert (user.names[1], user.figures()["Cost"]) == ("Changeover costs −20%", ["50", "40", "−10"])
    window.document.undo_stack.undo()
    assert window.document.project is project


def test_changes_can_be_put_on_top_of_each_other(user, window):
    window.show_project(small_project(BEST))
    for _ in range(2):
        dialog = user.what_if("Changeover costs scaled", percent="100")
        dialog.in_place.click()
        dialog.accept()
        user.wait()
    assert (user.names, window.document.evaluation.cost) == (["Base"], 200)
    assert window.pages.current != "compare"


@pytest.mark.parametrize(("text", "message"), [("lots", "Change: "), ("-150", "must be from -100")])
def test_a_figure_that_cannot_be_used_keeps_the_dialog_open(user, window, text, message):
    window.show_project(small_project())
    dialog = user.what_if("Demand up or down", percent=text)
    dialog.accept()
    assert (dialog.isVisible(), user.names) == (True, ["Base"])
    assert message in dialog.problem.text()


@pytest.mark.parametrize("name", ["molded-pulp", "soft-drinks", "die-casting", "plant-group"])
def test_every_form_gives_a_change_that_can_be_made(user, window, name):
    window.show_project(Project.of(load_plant(f"example:{name}").draft))
    dialog, plant = user.dialog("What if…"), window.document.plant
    for row, example in enumerate(examples(plant)):
        dialog.kinds.setCurrentRow(row)
        assert dialog.form.change == example
        assert dialog.form.change.applied(plant).draft != plant.draft


def test_a_copy_with_more_room_is_never_worse_than_its_parent(user, window, qtbot, monkeypatch):
    """Even where the parent has found its plan since, and the copy's search does no work at all."""
    project = small_project(BEST)
    window.show_project(
        replace(project.with_scenario(replace(project.scenario, name="Copy", parent="Base", plan=PLAN)), current="Copy")
    )
    window.solver.options["work_limit"] = 0
    monkeypatch.setattr(window.solver, "search", search := Mock(wraps=window.solver.search))
    solve(window, qtbot)
    started_from = search.call_args.kwargs["start_from"]
    assert [(run.start, run.end) for run in started_from.runs] == [(run.start, run.end) for run in BEST.runs]
    assert window.document.evaluation.cost <= 50


def test_the_queue_solves_parents_first_and_passes_over_a_plant_with_errors(user, window, answers):
    project = small_project(None)
    base = project.scenario
    broken = replace(base, name="Broken", draft=base.draft.with_rows("lines", []))
    window.show_project(Project((replace(base, name="Child", parent="Base"), broken, base), "Base"))
    choose(window, "scenario", "Solve all that need it")
    assert [user.queue.solving.name, *user.queue.waiting] == ["Broken", "Base", "Child"]
    user.wait()
    rows = window.show_page("what-if").listing.table.texts()
    assert [row[1:3] for row in rows] == [["Up to date", "50"], ["Not solved", ""], ["Up to date", "50"]]
    assert "Broken: It is not ready" in answers.seen[-1]


def test_stop_keeps_the_plan_under_way_and_drops_the_rest(user, window):
    project = small_project(None)
    window.show_project(project.with_scenario(replace(project.scenario, name="Other")))
    choose(window, "scenario", "Solve all that need it")
    user.queue.stop()
    user.wait()
    assert [scenario.plan is not None for scenario in window.document.project.scenarios] == [True, False]


def test_the_queue_follows_a_new_name_and_never_overwrites_an_edit(user, window):
    window.show_project(small_project(None))
    choose(window, "scenario", "Solve all that need it")
    rename_plant(window, "Edited")
    assert user.queue.solving is None
    choose(window, "scenario", "Solve all that need it")
    user.name("Name and note…", "Real")
    user.wait()
    assert (user.names, window.document.draft.settings["name"], window.document.evaluation.cost) == (
        ["Real"],
        "Edited",
        50,
    )


def test_a_kept_plan_is_compared_and_can_be_brought_back(user, window, qtbot):
    window.show_project(small_project())
    user.name("Keep this plan…", "Monday's")
    solve(window, qtbot)
    assert user.figures()["Cost"] == ["130", "50", "−80"]
    listing = window.show_page("what-if").listing
    listing.table.select_row(1)
    listing.copy.click()
    user.dialog().accept()
    assert (window.document.project.current, window.document.plan) == ("Monday's", PLAN)


def test_schedules_with_other_horizons_share_one_clock_and_mark_what_differs(user, window):
    scenario = small_project(BEST).scenario
    before = evaluate(plant := Plant(scenario.draft), BEST.counted_from(plant.origin))
    window.show_project(
        Project((rolled_forward(scenario, before, roll(before, 1).evaluation, corrected=False),), "Base")
    )
    page = window.show_page("compare")
    page.tabs.setCurrentWidget(page.schedules)
    old, new = page.schedules.charts
    assert (old.span, new.span, set(old.marked), set(new.marked)) == ((0, 48), (-24, 24), {0}, set())
    new.show_span(0, 12)
    assert old.span == (24, 36)
    assert "other periods" in page.cautions.text.text()
    page.tabs.setCurrentWidget(page.charts)
    assert [list(item.xData) for item in page.charts.plots[2].listDataItems()] == [[0, 1], [1]]
    page.chooser.list.item(1).setCheckState(Qt.CheckState.Unchecked)
    assert (list(page.comparison.plans), page.export.isEnabled()) == (["Base"], False)


def test_a_plan_that_was_found_by_luck_is_offered_to_the_parent(user, window):
    window.show_project(small_project())
    user.what_if("Holding costs scaled").accept()
    user.wait()
    page = window.show_page("compare")
    assert "luck" in page.cautions.text.text()
    page.adopt.click()
    assert (user.figures()["Cost"], page.cautions.isVisible()) == (["50", "50", ""], False)


def test_two_sides_keep_a_long_name_whole_and_differ_no_more_finely_than_they_are_shown(user, window):
    window.show_project(small_project())
    user.name("Copy…", name := "Filler down from Monday until Tuesday")
    draft = window.document.draft
    rates = [{**row, "unit_cost": 0.113} for row in draft.rows("rates")]
    window.document.change_draft(draft.with_rows("rates", rates), "Dearer")
    figures = window.show_page("compare").figures
    assert name in [figures.model().headerData(column, Qt.Orientation.Horizontal) for column in range(4)]
    assert user.figures()["Cost"] == ["130", "141", "+11"]


def test_one_click_turns_a_remedy_into_a_scenario(user, window):
    window.show_project(small_project(None, shifts=SHORT_DAYS))
    choose(window, "scenario", "What would help most")
    user.answer(tab := window.show_page("what-if").remedies)
    assert tab.table.texts()[0][:2] == ["1 h more on Filler in each period", "90"]
    tab.keep.click()
    assert (user.names[1], user.figures()["Cost"][2]) == ("1 h more on Filler in each period", "−90")


def test_an_order_is_promised_and_the_answer_goes_stale_with_the_plant(user, window):
    window.show_project(small_project(BEST))
    choose(window, "scenario", "Can we take this order?")
    tab = window.show_page("what-if").promise
    user.fill(tab.order, units="300")
    (box := tab.order.editors["units"].box).setFocus()
    user.qtbot.keyClick(box, Qt.Key.Key_Return)
    user.answer(tab)
    assert "Yes, in P2" in tab.headline.text()
    assert f"are dashed: {len(tab.chart.marked)} of" in tab.remarks.text()
    rename_plant(window, "Edited")
    assert (tab.status.text(), tab.order.change.units) == ("“Base” has changed since.", 300)
    tab.keep.click()
    assert sum(row["quantity"] for row in window.document.project.scenarios[1].draft.rows("demand")) == 420


def test_a_promise_plans_nothing_before_now_unless_that_is_asked(user, window, monkeypatch):
    monkeypatch.setattr("app.shell.now.wall_clock", lambda: MONDAY + timedelta(hours=30))
    window.show_project(Project.of(small_project().scenario.draft.with_rows("demand", ()), Plan()))
    choose(window, "scenario", "Can we take this order?")
    tab = window.show_page("what-if").promise
    user.fill(tab.order, units="10")
    tab.go.click()
    user.answer(tab)
    assert tab.asked.answer.evaluation.runs["Filler"][0].changeover_start > 29.99
    assert "Nothing changes before Tue" in tab.remarks.text()
    tab.keep.click()
    assert window.document.project.scenarios[1].plan.frozen_until is None
    choose(window, "plan", "Plan before now too")
    tab.ask()
    user.answer(tab)
    assert tab.asked.answer.period == 0


def test_a_what_if_has_its_own_cost_which_compare_nets(user, window):
    window.show_project(small_project(BEST))
    dialog = user.what_if("Changeover costs scaled", percent="-20")
    user.qtbot.keyClicks(dialog.own_cost.box, "25")
    dialog.accept()
    user.wait()
    assert user.figures()["Cost with own cost"] == ["50", "65", "+15"]
    assert "it loses 15" in window.show_page("compare").verdicts.text()
    dialog = user.dialog("Name and note…")
    user.qtbot.keyClicks(dialog.own_cost.box, "20")
    dialog.accept()
    assert user.figures()["Own cost"] == ["20", "25", "+5"]


def test_compare_lists_the_orders_that_a_what_if_hurts(user, window):
    window.show_project(small_project(BEST))
    user.what_if("Capacity less a percentage", percent="100").accept()
    user.wait()
    page = window.show_page("compare")
    page.tabs.setCurrentWidget(page.orders)
    assert [(row[1], row[-2]) for row in page.orders.texts()] == [("Becomes late", "On time")] * 2


def test_a_sweep_is_plotted_and_exported(user, window, picks, tmp_path):
    window.show_project(small_project(BEST))
    choose(window, "scenario", "Sweep…")
    tab = window.show_page("what-if").sweep
    tab.kinds.setCurrentText("Changeover costs scaled")
    tab.kinds.activated.emit(tab.kinds.currentIndex())
    for amount, value in zip(tab.range, (0, 100, 0), strict=True):
        amount.show_value(value)
    tab.go.click()
    user.answer(tab)
    assert "steps of more than 0" in tab.status.text()
    tab.range[2].show_value(50)
    tab.go.click()
    user.answer(tab)
    assert list(tab.plot.listDataItems()[0].yData) == [50, 75, 100]
    picks.append(tmp_path / "sweep.csv")
    tab.export.click()
    assert "Changeover costs +50%,50,75" in (tmp_path / "sweep.csv").read_text("utf-8-sig")


def test_another_file_ends_the_queue_and_the_questions(user, window):
    window.show_project(small_project(None, shifts=SHORT_DAYS))
    choose(window, "scenario", "Solve all that need it")
    choose(window, "scenario", "What would help most")
    window.show_project(project := small_project(None))
    assert (user.queue.solving, window.show_page("what-if").remedies.running) == (None, False)
    assert window.document.project is project


def test_the_list_and_the_comparison_count_orders(user, window):
    window.show_project(small_project())
    user.name("Copy…", "Copy")
    assert user.figures()["Orders on time"] == ["1 of 2", "1 of 2", ""]
    assert window.show_page("what-if").findChild(ScenarioList).table.texts()[0][3:5] == ["1 of 2", "1"]


def two_scenarios(plan):
    project = small_project(plan)
    return project.with_scenario(replace(project.scenario, name="Trial"))


def test_switching_is_no_edit_and_undo_goes_back_to_where_the_edit_was(window):
    window.show_project(two_scenarios(PLAN))
    document, names = window.document, window.findChild(Switcher).names
    names.textActivated.emit("Trial")
    assert (document.scenario.name, document.modified, window.isWindowModified()) == ("Trial", False, False)
    rename_plant(window, "Other")
    names.textActivated.emit("Base")
    assert document.modified
    document.undo_stack.undo()
    assert (names.currentText(), document.draft.settings["name"], document.modified) == ("Trial", "Small", False)


def test_nothing_asks_for_solve_while_the_queue_has_the_scenario(user, window):
    window.show_project(two_scenarios(None))
    worth, hint, names = window.findChild(Worth), window.show_page("costs").hint, window.findChild(Switcher).names
    assert worth.advice.text() == "Press Solve to make one."
    choose(window, "scenario", "Solve all that need it")
    assert (worth.verdict.text(), worth.advice.text()) == ("Looking for a first plan…", "")
    assert not hint.button.isEnabled()
    names.textActivated.emit("Trial")
    assert worth.advice.text() == "Waiting for its turn to be solved"
    user.wait()
    assert worth.verdict.text() == "Keeps every rule"


def test_products_are_picked_by_description_and_kept_by_code(user, window):
    products = [{"product": "Cola", "description": "Can 350", "late_cost": 3}, {"product": "<b>Lime & co"}]
    window.show_project(small_project(products=products))
    dialog = user.what_if("A rush order")
    assert (dialog.form.editors["product"].box.text(), dialog.form.change.product) == ("Cola Can 350", "Cola")
    dialog.reject()
    dialog = user.what_if("Demand up or down")
    item = dialog.form.editors["products"].box.item(0)
    item.setCheckState(Qt.CheckState.Checked)
    assert (item.text(), dialog.form.change.products) == ("Cola Can 350", ("Cola",))
    dialog.reject()


def test_among_many_products_one_is_found_by_typing_and_the_summary_describes_it(user, window):
    more = [{"product": f"1000{n}", "description": f"Flavor {letter}"} for n, letter in enumerate("UVWXYZ")]
    window.show_project(small_project(products=[{"product": "Cola"}, {"product": "<b>Lime & co"}, *more]))
    dialog = user.what_if("A rush order", product="flavor")
    dialog.accept()
    assert (dialog.isVisible(), dialog.problem.text()) == (True, "“Product” must be given.")
    user.qtbot.keyClick(box := dialog.form.editors["product"].box, Qt.Key.Key_Down)
    user.qtbot.keyClick(box, Qt.Key.Key_Return)
    assert dialog.name.text().endswith(" 10001")
    assert dialog.summary.text() == dialog.name.text() + " Flavor V"
    dialog.reject()
    dialog = user.what_if("Demand up or down")
    user.qtbot.keyClicks((products := dialog.form.editors["products"]).search, "y flavor")
    (left,) = [item for n in range(products.box.count()) if not (item := products.box.item(n)).isHidden()]
    left.setCheckState(Qt.CheckState.Checked)
    assert (dialog.summary.text(), dialog.form.change.products) == ("Demand +10% (10004 Flavor Y)", ("10004",))
    dialog.reject()
