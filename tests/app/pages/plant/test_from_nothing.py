"""From File > New to a solved plan, by keyboard and mouse alone."""

import pytest
from PySide6.QtTest import QTest

from app.drawing.molding.pattern_canvas import MachineSpot
from app.drawing.molding.pattern_editor import PatternEditor
from app.pages.files.new_plant import KINDS
from app.pages.plant.molding.arrangements import Belts
from solver.plant.advice import advice
from tests.app.driving import choose
from tests.app.pages.plant.scheduler import LEFT, Scheduler


@pytest.fixture
def user(new_window, qtbot):
    return Scheduler(new_window(), qtbot)


def start(user, kind):
    def answer(dialog):
        user.press(*["Down"] * [each.title for each in KINDS].index(kind), "Tab")
        user.type("Ours")
        dialog.horizon.weeks.setFocus()
        user.press("Down", "Down", "Return")

    user.in_dialog(lambda: choose(user.window, "file", "New plant…"), answer)
    assert user.window.pages.current == "basics"
    user.visit("basics")
    assert user.document.draft.settings["timing"] == "clock"


def solve(user):
    assert not user.document.errors
    assert advice(user.document.plant) == []
    with user.qtbot.waitSignal(user.window.solver.finished, timeout=60_000):
        assert user.go_on() == "Solve"
    assert user.document.evaluation.valid
    return user.document.evaluation


def made(evaluation):
    return {product: sum(level.made for level in levels) for (product, _), levels in evaluation.stock.items()}


def test_a_molding_plant(user):
    start(user, "Molding")
    assert user.go_on() == "Molds"
    user.type("A\t250\t24\t21 min\t300\nB\t250\t12\t0.35\t300\nE\t325\t18\t0.35\t300\n")
    assert user.go_on() == "Products"
    assert user.headings()[:5] == ["Product", "Holding cost", "Late cost", "Mold", "Color"]
    user.type("Tray A\t0.003\t\ta\nTray B\t0.003\t\tb\nTray E\t0.003\t\t")
    user.press("Alt+Down", "Down", "Down", "Down", "Return")
    assert [user.go_on(), user.go_on()] == ["Stock", "Lines"]
    user.click_cell(0, "Rotations (per hour)")
    user.type("300\t5\t4000\n")

    assert user.go_on() == "Arrangements"
    user.type("3 narrow\t250 250 250\n2 wide\n")
    belts = user.find(Belts)
    for _ in range(2):
        QTest.mouseClick(belts, LEFT, pos=belts.adder(1).center().toPoint())
        user.pick(belts.menu, "325 wide")
    assert user.go_on() == "Changes between them"
    user.type("30\n")

    assert user.go_on() == "Machines"
    assert user.go_on() == "Mounted now"
    editor = user.find(PatternEditor)
    for conveyor in ("C1", "C2"):
        user.drop(editor.products, "Tray A", editor.canvas, MachineSpot(conveyor))
    assert editor.output.text() == "Output per hour: 7,200 of Tray A"
    assert [user.go_on(), user.go_on()] == ["Calendar", "Demand"]
    user.type("300000\t200000\n50000\t50000\n\t90000\n")

    evaluation = solve(user)
    wanted = {"Tray A": 500_000, "Tray B": 100_000, "Tray E": 90_000}
    assert all(made(evaluation)[product] >= units - 0.1 for product, units in wanted.items())
    assert evaluation.changeover_hours > 30


def test_a_bottling_plant(user):
    start(user, "Bottling")
    assert user.go_on() == "Syrup"
    user.type("\t20000\nTank 2\t10000\n")
    assert user.go_on() == "Syrups"
    user.type("Cola\t2000\nLemon\t2000\n")
    assert user.go_on() == "Products"
    user.paste("Cola 2 L\t0.01\t15\tCola\t2.5\r\nCola 600 ml\t0.01\t15\tcola\t2\r\nLemon 2 L\t0.01\t15\tLemon\t2.5\r\n")
    assert [user.go_on(), user.go_on()] == ["Stock", "Lines"]
    assert user.go_on() == "Rates"
    user.type("1000\n1500\n")
    user.press("Ctrl+D")
    assert user.shown() == [["1,000"], ["1,500"], ["1,500"]]

    def rules(dialog):
        dialog.combining.setCurrentIndex(1)
        user.type("2\t1800\t1.5\t1350\n")

    assert [user.go_on(), user.go_on()] == ["Lots and setups", "Changeovers"]
    user.in_dialog(lambda: QTest.mouseClick(user.panel.by_rule, LEFT), rules)
    assert user.shown()[:3] == [["", "1.5", "2.0"], ["1.5", "", "2.0"], ["2.0", "2.0", ""]]
    assert user.go_on() == "Calendar"
    user.type("Mon-Sat\t5:00\t22:00\n")
    assert user.go_on() == "Demand"
    user.paste("20000\t15000\n8000\t\n6000\t9000\n")

    evaluation = solve(user)
    assert made(evaluation) == pytest.approx({"Cola 2 L": 35_000, "Cola 600 ml": 8_000, "Lemon 2 L": 15_000}, abs=0.1)
    assert sum(batch.litres for batch in evaluation.plan.batches) == pytest.approx(141_000, abs=1)


@pytest.mark.parametrize(
    ("kind", "pages"),
    [
        ("Molding", "molds products lines arrangements machines"),
        ("Die casting", "dies products lines changeovers"),
        ("Ice cream and foods", "products lines changeovers"),
        ("Group of plants", "sites products lines changeovers"),
    ],
)
def test_a_kind_shows_only_its_pages(user, kind, pages):
    start(user, kind)
    assert user.window.pages.listed("plant") == ["basics", *pages.split(), "calendar", "demand"]
    assert (user.document.draft.settings["name"], len(user.rows("periods"))) == ("Ours", 2)
