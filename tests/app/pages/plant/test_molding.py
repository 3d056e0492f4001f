import pytest
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QDialogButtonBox

from app.drawing.molding.pattern_canvas import MachineSpot
from app.drawing.molding.pattern_dialog import edit_pattern
from app.drawing.molding.pattern_drawing import lay_out
from app.drawing.molding.pattern_editor import PatternEditor
from app.pages.plant.inventory import Inventory
from app.pages.plant.molding.approval import Approval
from app.pages.plant.molding.arrangements import Belts
from app.pages.plant.molding.machines import MachineDrawing, MountedEditor
from solver import Plan, Plant, Run
from solver.plant.loading import with_product
from solver.plant.patterns import mold_counts
from tests.app.pages.plant.scheduler import LEFT
from tests.builders import draft_of
from tests.molding import molding_tables, mounted

DRAFT = draft_of(**molding_tables(), mounted=mounted("Tray A", "Tray A"))
MACHINE = Plant(DRAFT).machines["M"]
WITH_B = with_product(MACHINE, MACHINE.mounted, "C1", 2, "Tray B")
PLAN = Plan((Run("M", 10, 20, WITH_B),))


@pytest.fixture
def editor(user):
    user.open(DRAFT, PLAN)
    user.visit("machines", "Mounted now")
    return user.find(PatternEditor)


def test_faces_and_lanes_are_drawn_to_one_scale():
    first, _ = lay_out(QRectF(0, 0, 800, 300), MACHINE, WITH_B)
    face = first.faces[0].width()
    widths = first.belt.width(), first.lanes[0].rect.width(), first.molds[0][0].rect.width()
    assert widths == pytest.approx((0.75 * face, 0.25 * face, 0.25 * face))


def test_a_product_dropped_on_a_lane_reloads_the_faces(user, editor):
    user.drop(editor.products, "Tray B", editor.canvas, MachineSpot("C1", lane=2))
    assert mold_counts(user.document.plant.machines["M"].mounted) == {"A": 20, "B": 4}
    assert editor.output.text() == "Output per hour: 6,000 of Tray A + 1,200 of Tray B"
    user.press("Ctrl+Z")
    assert editor.output.text() == "Output per hour: 7,200 of Tray A"


@pytest.mark.parametrize(
    ("stock", "name", "spot", "reason"),
    [
        ("products", "Tray E", MachineSpot("C1", lane=0), "Lane 1 of C1 is 250 wide, but the mold of Tray E is 325."),
        ("molds", "B", MachineSpot("C2", face=1, place=0), "Face 4 holds mold B, whose product has no lane on C2."),
        ("products", "Tray B", MachineSpot("C1"), "It takes 12 of mold B, but only 8 are to be had."),
    ],
)
def test_a_loading_that_breaks_a_rule_says_which(user, editor, stock, name, spot, reason):
    user.drop(getattr(editor, stock), name, editor.canvas, spot)
    assert reason in editor.verdict.text()
    assert user.document.errors


def test_a_machine_can_be_loaded_by_keyboard(user, editor):
    QTest.mouseClick(user.find(MountedEditor).strip, LEFT)
    editor.canvas.setFocus()
    user.press("Return")
    user.pick(editor.menu, "Tray E")
    assert "C2 is still bare" in editor.verdict.text()
    user.press("Down", "Del")
    assert "Face 1 has room for another mold" in editor.verdict.text()


def test_the_dialog_gives_back_only_a_valid_pattern(user):
    def answer(dialog):
        editor, ok = dialog.editor, dialog.buttons.button(QDialogButtonBox.StandardButton.Ok)
        user.drop(editor.products, "Tray E", editor.canvas, MachineSpot("C2", lane=0))
        assert not ok.isEnabled()
        user.press("Ctrl+Z")
        editor.products.setFocus()
        user.press("Return")
        assert dialog.isVisible()
        user.drop(editor.products, "Tray E", editor.canvas, MachineSpot("C2"))
        QTest.mouseClick(ok, LEFT)

    def opening():
        return edit_pattern(user.window, DRAFT, "M", WITH_B)

    assert mold_counts(user.in_dialog(opening, answer)) == {"A": 8, "B": 4, "E": 9}
    assert user.in_dialog(opening, lambda dialog: user.press("Esc")) is None


def test_the_drawing_follows_each_key_and_escape_takes_it_back(user):
    user.open(DRAFT)
    user.visit("machines")
    user.click_cell(0, "Face width")
    user.type("1500")
    assert (user.find(MachineDrawing).machine.face_width, user.document.draft) == (1500, DRAFT)
    user.press("Esc")
    assert user.find(MachineDrawing).machine.face_width == 1000


def test_ticking_approves_a_structure(user):
    user.open(DRAFT)
    user.visit("machines", "Approved structures")
    listed = user.find(Approval).list
    assert listed.topLevelItemCount() == 11
    listed.setFocus()
    user.press("Down", "Space")
    assert user.rows("structures") == [{"line": "M", "counts": (20, 4)}]
    user.press("Ctrl+Z")
    assert listed.topLevelItem(1).checkState(0) == Qt.CheckState.Unchecked


def test_lanes_are_resized_and_reordered_by_dragging_and_their_products_follow(user):
    tables = molding_tables({"A": (250, 24), "E": (325, 24)}, face_width=1150)
    tables["mounted"] = [
        {"line": "M", "conveyor": c, "arrangement": "2 wide", "lanes": ["Tray A", "Tray E"]} for c in ("C1", "C2")
    ]
    user.open(draft_of(**tables))
    user.visit("arrangements")
    belts = user.find(Belts)
    lane = belts.lane(1, 0)
    user.drag(
        belts, QPointF(lane.right(), lane.center().y()), QPointF(lane.left() + lane.width() * 0.78, lane.center().y())
    )
    assert user.column("arrangements", "lanes")[1] == (250, 325)
    user.document.change_plan(Plan((Run("M", 0, 9, user.document.plant.machines["M"].mounted),)), "Plan")
    user.drag(belts, belts.lane(1, 0).center(), belts.lane(1, 1).topRight())
    assert user.column("arrangements", "lanes")[1] == (325, 250)
    assert user.column("mounted", "lanes")[0] == ("Tray E", "Tray A")
    assert user.document.evaluation.valid


def test_the_inventory_says_where_molds_are_and_how_many_the_plan_needs(user):
    user.open(DRAFT, PLAN)
    user.visit("molds")
    first, second, *_ = user.find(Inventory).items
    assert (first.location, first.peak, second.location, second.peak) == ("24 on M", 24, "8 in store", 4)
    assert not user.page.grab().isNull()


@pytest.mark.parametrize(
    ("table", "column"),
    [
        ("molds", "mold"),
        ("products", "product"),
        ("lines", "line"),
        ("arrangements", "arrangement"),
        ("conveyors", "conveyor"),
    ],
)
def test_a_pattern_survives_the_renaming_of_any_of_its_parts(user, table, column):
    user.open(DRAFT, PLAN)
    user.document.cell_requested.emit(table, 0, column)
    user.type("Renamed\n")
    assert "Renamed" in repr(user.document.plan.runs)
    assert user.document.evaluation.valid
    assert user.document.evaluation.changeover_hours == pytest.approx(7.8)


def test_the_dialog_fits_a_small_screen(user):
    def look(dialog):
        screen = dialog.screen().availableSize()
        sizes.append((dialog.size(), dialog.size().boundedTo(screen)))

    sizes = []
    user.in_dialog(lambda: edit_pattern(user.window, DRAFT, "M", WITH_B), look)
    ((size, within_the_screen),) = sizes
    assert size == within_the_screen
