"""Follows the manual as a reader would: its commands, its Python, its menus and its first plan."""

import re
import shlex
from functools import cache
from pathlib import Path

import pytest

import solver
from app.cli import main
from app.pages.files.new_plant import KINDS
from solver.plant.advice import advice
from solver.search import pool
from tests.app.driving import choose
from tests.app.pages.plant.scheduler import Scheduler
from tests.manual import PAGES, blocks, spans, tables

RUNNABLE = {
    name: page
    for name, page in PAGES.items()
    if any(language == "python" or (language == "sh" and "lotwright " in text) for language, _, text in blocks(page))
}


@pytest.fixture
def short_searches(monkeypatch):
    solve = solver.solve
    monkeypatch.setattr(
        solver, "solve", lambda plant, **options: solve(plant, **options | {"workers": 1, "work_limit": 100})
    )
    monkeypatch.setattr(pool, "warm_up", lambda: None)


def run_commands(text):
    for line in text.replace("\\\n", " ").splitlines():
        words = shlex.split(line, comments=True)
        if words[:1] == ["lotwright"]:
            expected = re.search(r"# exit status (\d+)", line)
            assert main(words[1:]) == (int(expected[1]) if expected else 0), line


@pytest.mark.parametrize("page", RUNNABLE.values(), ids=RUNNABLE)
def test_a_page_runs_from_top_to_bottom(page, qapp, short_searches, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    names = {}
    for language, name, text in blocks(page):
        if name == "output":
            printed = "".join(capsys.readouterr())
            assert " ".join(text.split()) in " ".join(printed.split())
        elif name:
            Path(name).write_text(text, "utf-8")
        elif language == "sh":
            capsys.readouterr()
            run_commands(text)
        elif language == "python":
            capsys.readouterr()
            exec(compile(text, page.path.name, "exec"), names)


def test_the_commands_and_flags_that_pages_name_exist_and_all_are_named(capsys):
    @cache
    def usage(*command):
        assert main([*command, "--help"]) == 0, command
        return capsys.readouterr().out

    def flags(text):
        return set(re.findall(r"(?<![\w-])--[a-z][a-z-]*", text))

    commands = re.findall(r"^ {4}([a-z][a-z-]+)\b", usage(), re.MULTILINE)
    assert "solve" in commands
    for page in PAGES.values():
        for text in [*spans(page), *(text for _, _, text in blocks(page))]:
            # A command's synopsis may go on in indented lines.
            for command, rest in re.findall(r"^lotwright ([a-z][a-z-]*)(?![\w:.-])(.*(?:\n +.*)*)", text, re.MULTILINE):
                assert flags(rest) <= flags(usage(command)), page.path.name
    named = flags(" ".join(page.text for page in PAGES.values()))
    for command in commands:
        assert f"`lotwright {command}" in PAGES["command-line"].text
        assert flags(usage(command)) <= named, command


def test_the_menu_entries_that_pages_name_exist(window):
    def plain(text):
        return " ".join(text.replace("&", "").replace("…", "").split())

    menus = [action.menu() for action in window.menuBar().actions()]
    entries = {plain(f"{menu.title()} > {action.text()}") for menu in menus for action in menu.actions()}
    for page in PAGES.values():
        for path in re.findall(r"\*\*((?:File|Edit|Plan|Scenario|View|Help)\s>\s[^*>]+)", page.text):
            assert plain(path) in entries, page.path.name


def test_the_first_plan_comes_out_as_its_page_says(new_window, qtbot):
    user = Scheduler(new_window(), qtbot)
    to_type = iter(rows for _, rows in tables(PAGES["first-plan"]))

    def fill_in(start=None, *, named=True):
        """Types the page's next table. Where its rows are `named`, the window shows those names already."""
        if start:
            user.click_cell(*start)
        user.type("".join("\t".join(row[named:]) + "\n" for row in next(to_type)[1:]))

    def create(dialog):
        user.press(*["Down"] * [kind.title for kind in KINDS].index("Other"), "Tab")
        user.type("Sauces")
        dialog.horizon.weeks.setValue(3)
        user.press("Return")

    user.in_dialog(lambda: choose(user.window, "file", "New plant…"), create)
    user.visit("basics")
    assert user.go_on() == "Products"
    fill_in(named=False)
    assert [user.go_on(), user.go_on(), user.go_on()] == ["Stock", "Lines", "Rates"]
    fill_in()
    user.tab("Lots and setups")
    fill_in((0, "Setup time (h)"))
    assert user.go_on() == "Changeovers"
    fill_in((2, "Ketchup"))
    user.panel.measure.setCurrentText("Cost")
    fill_in((2, "Ketchup"))
    assert user.go_on() == "Calendar"
    fill_in(named=False)
    assert user.go_on() == "Demand"
    fill_in()
    assert next(to_type, None) is None
    assert advice(user.document.plant) == []

    user.window.solver.options["work_limit"] = 300
    with qtbot.waitSignal(user.window.solver.finished, timeout=60_000):
        user.go_on()
    plan = user.document.evaluation
    assert plan.valid
    changing, holding = plan.costs["changeover"], plan.costs["holding"]
    said = f"{plan.cost:,.0f}: {changing:,.0f} for {plan.changeovers} changeovers, and {holding:,.0f} for holding"
    assert said in PAGES["first-plan"].text
