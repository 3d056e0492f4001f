import re

from db.project import Project
from solver import Plan, Run
from solver.plan.rows import Batch, Transfer
from solver.plant.loading import with_mounted
from solver.plant.patterns import Loading
from tests.app.paper.packs import COLA, LIME, TABLES, printed, project_of, text_of
from tests.builders import draft_of
from tests.molding import molding_tables, mounted


def test_the_overview_has_the_weeks_figures_and_the_orders_at_risk(tmp_path):
    text = text_of(project_of(), tmp_path, "overview")
    assert "Units to make 1,100 Runs 2 Changeovers 1 Changeover time 1.5 h" in text
    assert "SO-7 Bar Azul Cola 1,500 Fri 08 Jan 04:00 600 short at the plan's end" in text
    assert "None: every order" in text_of(project_of(demand=[]), tmp_path, "overview")


def test_on_time_counts_orders_with_the_late_units_beside(tmp_path):
    large = {"product": "Cola", "site": "Plant", "due": "2027-01-08", "quantity": 900}
    text = text_of(project_of(demand=[large]), tmp_path, "overview")
    assert "Orders on time, whole plan 1 of 1 Units late, whole plan 0" in text
    text = text_of(project_of(demand=[large, large | {"due": "2027-01-09", "quantity": 0.2}]), tmp_path, "overview")
    assert "Orders on time, whole plan 1 of 2 Units late, whole plan 0.2" in text
    assert not re.search(r"(99.9|100)%", text)


def test_the_grid_has_every_half_hour_and_lists_what_is_too_short_for_it(tmp_path):
    (sheet,) = printed(
        project_of(COLA, Run("Filler", 54, 54.1, "Cola"), Run("Filler", 54.1, 54.2, "Cola"), LIME),
        tmp_path,
        sections=("grids",),
    )
    assert all(f"{hour:02}:{minute}" in sheet.texts for hour in range(24) for minute in ("00", "30"))
    assert "Mon 04 Jan Cola 06:00–08:00 Greasing 08:00–09:00 Cola 09:00–14:00 Cola 22:00–24:00 Tue 05 Jan" in sheet.text
    assert "Sun 10 Jan Changeover 12:30–14:00 Lime 22:00–24:00" in sheet.text
    assert "Wed 06 Jan Cola Thu 07 Jan" in sheet.text
    assert "Too short for the grid: Cola, Wed 06 Jan 06:06–06:12." in sheet.text


def test_die_changes_are_in_time_order_and_say_where_each_die_is(tmp_path):
    products = [{"product": "Cola", "tool": "D1"}, {"product": "Lime", "tool": "D2"}]
    tools = [{"tool": "D1", "count": 1}, {"tool": "D2", "count": 1}]
    runs = Run("Filler", 0, 4, "Cola"), Run("Filler", 13, 14, "Lime"), Run("Spare", 7, 8, "Cola")
    text = text_of(project_of(*runs, products=products, tools=tools, demand=[]), tmp_path, "dies")
    assert (
        "05:30 07:00 Spare – D1 (Cola) Filler, free from Mon 04 Jan 04:00 "
        "11:30 13:00 Filler D1 (Cola) D2 (Lime) Tool store"
    ) in text
    clash = project_of(Run("Filler", 0, 7, "Cola"), runs[2], products=products, tools=tools, demand=[])
    assert "NONE IS FREE" in text_of(clash, tmp_path, "dies")


def full_of(*molds):
    return tuple(
        Loading(f"C{n}", "3 narrow", (f"Tray {m}",) * 3, ((m,) * 4,) * 3) for n, m in enumerate(molds, start=1)
    )


def two_machines(*runs):
    tables = molding_tables({"A": (250, 36), "B": (250, 12), "C": (250, 12)})
    tables["mounted"] = mounted("Tray A", "Tray B")
    for name in ("lines", "conveyors"):
        tables[name] += [row | {"line": "N"} for row in tables[name]]
    tables["mounted"] += [row | {"line": "N"} for row in mounted("Tray A", "Tray A")]
    return Project.of(draft_of((168,), **tables), Plan(runs))


def test_each_mold_change_has_a_sheet_that_says_where_its_molds_come_from(tmp_path):
    project = two_machines(Run("M", 14, 20, full_of("A", "C")), Run("N", 30, 40, full_of("A", "B")))
    first, second = printed(project, tmp_path, sections=("molds",))
    assert "13 h 24 min of work. Molds to take off: 12. Molds to put on: 12." in first.text
    assert "Before: 12 Tray A + 12 Tray B" in first.text
    assert "After: 12 Tray A + 12 Tray C" in first.text
    assert "1 C1 – – – A | A | A | A 2 C2 4 × B 4 × C Tool store C | C | C | C" in first.text
    assert "6 C2 4 × A 4 × B M, free from Mon 04 Jan 14:00" in second.text


def test_molds_that_change_sides_come_from_the_machine_itself(tmp_path):
    text = text_of(two_machines(Run("M", 24, 30, full_of("B", "A"))), tmp_path, "molds")
    assert "1 C1 4 × A 4 × B Face 2 B | B | B | B 2 C2 4 × B 4 × A Face 1" in text
    assert "change places" not in text


def three_lanes(*faces):
    return Loading("C1", "3 narrow", ("Tray A", "Tray B", "Tray C"), tuple(map(tuple, faces))), full_of("A", "A")[1]


def test_the_sheet_gives_the_molds_in_lane_order(tmp_path):
    text = text_of(two_machines(Run("N", 24, 30, three_lanes("AABC", "ABBC", "ABCC"))), tmp_path, "molds")
    assert re.findall(r"[A-C](?: \| [A-C]){3}", text)[::2] == ["A | B | C | A", "B | C | A | B", "C | A | B | C"]


def test_molds_that_were_mounted_out_of_order_get_a_sheet_though_there_is_no_changeover(tmp_path):
    typed = three_lanes("ABCA", "BCAB", "CACB")
    draft = with_mounted(draft_of((168,), **molding_tables()), "M", typed)
    text = text_of(Project.of(draft, Plan((Run("M", 0, 30, typed),))), tmp_path, "molds")
    assert "molds that stay must change places: 1 × B, 1 × C. No time is planned" in text
    assert "1 × B: This face" in text


def test_the_syrup_room_gets_its_batches_in_the_order_needed_and_totals(tmp_path):
    products = [{"product": name, "late_cost": 1, "syrup": "Base", "syrup_per_unit": 2} for name in ("Cola", "Lime")]
    tables = {
        "products": products,
        "syrups": [{"syrup": "Base"}],
        "tanks": [{"tank": "T", "site": "Plant", "capacity": 1500}],
    }
    batches = Batch("T", "P2", "Base", 600), Batch("T", "P1", "Base", 1400), Batch("T", "P1", "Base", 800)
    text = text_of(Project.of(draft_of((168, 168), **TABLES | tables), Plan((COLA, LIME), batches)), tmp_path, "syrup")
    assert "1 Mon 04 Jan 06:00 Mon 04 Jan 14:00 T Base 1,400 Filler: Cola, 1,400 L" in text
    assert "2 Mon 04 Jan 22:00 Mon 11 Jan 00:00 T Base 800 Filler: Cola, 400 L Filler: Lime, 400 L" in text
    assert "Totals for purchasing Syrup Batches Litres Base 2 2,200" in text


def test_a_transfer_is_sent_in_one_week_and_received_in_the_next(tmp_path):
    tables = {
        "sites": [{"site": "Plant"}, {"site": "Depot"}],
        "routes": [{"from": "Plant", "to": "Depot", "lead_periods": 1}],
    }
    plan = Plan((COLA, LIME), transfers=(Transfer("Lime", "Plant", "Depot", "P1", 150),))
    project = Project.of(draft_of((168, 168), **TABLES | tables), plan)
    sent, received = (text_of(project, tmp_path, "transfers", week=week) for week in (1, 2))
    assert "Transfers: Plant To send Product Quantity To Leaves in Arrives in Counted Lime 150 Depot P1 P2" in sent
    assert (
        "Transfers: Depot To receive Product Quantity From Leaves in Arrives in Counted Lime 150 Plant P1 P2"
        in received
    )
    assert "To receive" not in sent
    stock = text_of(project, tmp_path, "stock", week=2)
    assert "Closing Late Counted Plant Cola 0 0 600 Lime 50 300 350 Depot Lime 0 150 150" in stock
