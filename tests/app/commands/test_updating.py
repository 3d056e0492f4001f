"""Mornings of `import --update` and `refresh`. Each step goes through the file, which is all that remembers."""

import os
from dataclasses import replace

import pytest

from app.cli import main
from db.files import load_project, save_project
from db.project import Project
from solver import Plan, Run
from tests.builders import MONDAY, order
from tests.sheets import drinks, text_file

HEAD = "order;product;due;quantity\n"
FORECASTS = [order("Guaraná", 96, 100), order("Guaraná", 168 + 96, 100)]


class Desk:
    def __init__(self, folder, capsys):
        self.folder, self.file, self._capsys, self._clock = folder, folder / "plant.lotwright", capsys, 1.8e9

    def start(self, plan=None, timing="period", **tables):
        save_project(Project.of(drinks(**tables).with_settings(timing=timing), plan), self.file)

    def export(self, text, name="orders.csv", later=60):
        self._clock += later
        os.utime(path := text_file(self.folder, text, name=name), (self._clock, self._clock))
        return path

    def run(self, command, *words, status=0):
        got = main([command, str(self.file), *map(str, words)])
        said = "".join(self._capsys.readouterr())
        assert got == status, said
        return said

    def bring(self, text, *flags, table="demand", name=None, status=0):
        sheet = self.export(text, name or f"{table}.csv")
        return self.run("import", sheet, "--table", table, "--out", self.file, *flags, status=status)

    def update(self, *rows, head=HEAD):
        return self.bring(head + "\n".join(rows), "--update")

    @property
    def scenario(self):
        return load_project(self.file).scenario

    @property
    def demand(self):
        return [(row.get("order"), row["due"].day, row["quantity"]) for row in self.scenario.draft.rows("demand")]

    @property
    def stock(self):
        return {row["product"]: row["opening"] for row in self.scenario.draft.rows("stock") if row.get("opening")}


@pytest.fixture
def desk(tmp_path, capsys):
    return Desk(tmp_path, capsys)


def test_an_update_changes_adds_and_removes_and_the_second_does_nothing(desk):
    desk.start(demand=[order("Guaraná", 24, 5, order="A", customer="Typed"), order("Guaraná", 24, 6, order="B")])
    rows = "A;Guaraná;2027-01-06;7", "C;00123;2027-01-07;8"
    said, once = desk.update(*rows), desk.scenario
    assert "new 1, changed 1, gone 1" in said
    assert "taken as shipped: B" in said
    assert desk.demand == [("A", 6, 7), ("C", 7, 8)]
    assert once.draft.rows("demand")[0]["customer"] == "Typed"
    assert "Nothing has changed" in desk.update(*rows)
    assert replace(desk.scenario, sources=()) == replace(once, sources=())


def test_an_order_with_a_delivery_left_is_not_said_to_be_shipped(desk):
    desk.start()
    desk.update("A;Guaraná;2027-01-06;7", "A;Guaraná;2027-01-13;8", "B;Guaraná;2027-01-06;1", "B;00123;2027-01-06;2")
    said = desk.update("A;Guaraná;2027-01-13;8", "B;00123;2027-01-06;2")
    assert "Shipped in part, since a delivery has left the list: A, B." in said
    assert "No longer open" not in said


def test_a_refresh_remembers_to_add_the_cleaning(desk):
    desk.start()
    desk.bring("From;To;Setup (h);CIP (min)\nGuaraná;00123;1;30", "--cleaning", "add", table="changeovers")
    desk.export("From;To;Setup (h);CIP (min)\nGuaraná;00123;1;60", "changeovers.csv")
    desk.run("refresh")
    assert [row["hours"] for row in desk.scenario.draft.rows("changeovers")] == [2]


def test_a_cancelled_order_gives_its_forecast_back(desk):
    desk.start(demand=FORECASTS)
    head = "order;product;due;quantity;status\n"
    desk.update("A;Guaraná;2027-01-06;30;Open", "B;Guaraná;2027-01-06;20;Open", head=head)
    desk.update("A;Guaraná;2027-01-06;30;Cancelled", "B;Guaraná;2027-01-06;20;Closed", head=head)
    assert desk.demand == [(None, 8, 80), (None, 15, 100)]


def test_adding_an_order_that_is_there_warns(desk):
    desk.start(demand=[order("Guaraná", 24, 5, order="A")])
    assert "twice" not in desk.bring(HEAD + "A;00123;2027-01-06;7", "--add")
    assert "count twice: A." in desk.bring(HEAD + "A;Guaraná;2027-01-06;7", "--add")


def test_updating_stock_changes_only_the_opening(desk):
    bands = {"site": "Plant", "minimum": 2, "holding_cost": 3}
    desk.start(stock=[{"product": name, "opening": 9, **bands} for name in ("Guaraná", "00123")])
    said = desk.bring("product;opening;minimum\nGuaraná;40;7", "--update", table="stock")
    assert desk.scenario.draft.rows("stock") == (
        {"product": "Guaraná", "opening": 40, **bands},
        {"product": "00123", "opening": 0, **bands},
    )
    assert "now 0: 00123." in said
    assert "is for demand and stock" in desk.bring("product\nTea", "--update", table="products", status=2)


def made_and_rolled(desk, *flags, timing="period"):
    """Of the 500 that A wants in the first week, 300 are made."""
    plan = Plan((Run("Filler", 2, 5, "Guaraná"),), origin=MONDAY)
    desk.start(plan, timing, demand=[order("Guaraná", 96, 500, order="A")])
    desk.run("roll", "--to", "P2", "--out", desk.file, *flags)
    assert desk.demand == [("A", 8, 200)]


@pytest.mark.parametrize("timing", ["period", "clock"])
def test_goods_made_but_not_shipped_stay_in_stock_until_they_are(desk, timing):
    made_and_rolled(desk, timing=timing)
    for still_open, stock in ((500, 300), (500, 300), (350, 150)):
        desk.update(f"A;Guaraná;2027-01-08;{still_open}")
        assert (desk.demand, desk.stock) == ([("A", 8, still_open)], {"Guaraná": stock})
    desk.update("B;00123;2027-01-15;1")
    assert desk.stock == {}


def test_the_goods_of_an_order_cancelled_after_a_roll_stay_in_stock(desk):
    made_and_rolled(desk)
    desk.update("A;Guaraná;2027-01-08;500;Cancelled", head="order;product;due;quantity;status\n")
    assert (desk.demand, desk.stock) == ([], {"Guaraná": 300})


@pytest.mark.parametrize(
    ("before", "now"),
    [
        pytest.param([(8, 200), (8, 250)], [(8, 200), (8, 250)], id="two rows of one day"),
        pytest.param([(8, 100), (8, 200)], [(8, 100), (8, 200)], id="both made"),
        pytest.param([(8, 300)], [(8, 100), (15, 200)], id="split since"),
    ],
)
def test_an_order_of_several_rows_keeps_all_its_goods(desk, before, now):
    desk.start(Plan((Run("Filler", 2, 5, "Guaraná"),), origin=MONDAY))
    desk.update(*(f"A;Guaraná;2027-01-{day:02};{units}" for day, units in before))
    desk.run("roll", "--to", "P2", "--out", desk.file)
    desk.update(*(f"A;Guaraná;2027-01-{day:02};{units}" for day, units in now))
    assert (sorted(desk.demand), desk.stock) == ([("A", *row) for row in now], {"Guaraná": 300})
    desk.update("B;00123;2027-01-15;1")
    assert desk.stock == {}


@pytest.mark.parametrize("counted", [False, True])
@pytest.mark.parametrize("timing", ["period", "clock"])
def test_a_roll_in_midweek_keeps_what_the_week_s_orders_took(desk, timing, counted):
    desk.start(Plan((Run("Filler", 2, 5, "Guaraná"),), origin=MONDAY), timing, demand=FORECASTS)
    head, early, late = (
        "order;product;due;quantity;status\n",
        "A;Guaraná;2027-01-05;30;",
        "B;Guaraná;2027-01-07;10;Open",
    )
    desk.update(early + "Open", "S;Guaraná;2027-01-05;5;Open", head=head)
    desk.run("roll", "--to", "2027-01-06T14:00", "--out", desk.file)
    if counted:
        desk.bring("product;opening\nGuaraná;280", "--update", table="stock")
    desk.update(early + "Open", late, head=head)
    assert desk.demand[0] == (None, 8, 55)
    desk.update(early + "Cancelled", late, head=head)
    assert desk.demand[0] == (None, 8, 85)


def test_an_order_that_goes_to_another_site_gives_its_forecast_back(desk):
    sites, head = [{"site": "Plant"}, {"site": "Depot"}], "order;product;site;due;quantity\n"
    desk.start(sites=sites, demand=[order("Guaraná", 96, 100), order("Guaraná", 96, 50, site="Depot")])
    for site in ("Plant", "Depot"):
        desk.update(f"A;Guaraná;{site};2027-01-06;30", head=head)
    assert desk.demand == [(None, 8, 100), (None, 8, 20), ("A", 6, 30)]


def test_an_order_that_was_moved_by_hand_first_takes_its_new_period_s_forecast(desk):
    desk.start(demand=FORECASTS)
    desk.update("A;Guaraná;2027-01-06;30")
    project = load_project(desk.file)
    *forecasts, row = (draft := project.scenario.draft).rows("demand")
    draft = draft.with_rows("demand", [*forecasts, {**row, "due": row["due"].replace(day=13)}])
    save_project(project.with_scenario(replace(project.scenario, draft=draft)), desk.file)
    desk.update("A;Guaraná;2027-01-13;30")
    assert desk.demand == [(None, 8, 100), (None, 15, 70), ("A", 13, 30)]


def test_a_count_already_holds_the_unshipped_goods(desk):
    made_and_rolled(desk, "--counted", desk.export("product;counted\nGuaraná;290", "counted.csv"))
    desk.update("A;Guaraná;2027-01-08;500")
    assert desk.stock == {"Guaraná": 290}
    made_and_rolled(desk)
    desk.bring("product;opening\nGuaraná;280", "--update", table="stock")
    desk.update("A;Guaraná;2027-01-08;500")
    assert desk.stock == {"Guaraná": 280}


def test_a_refresh_gives_the_same_answers_and_says_what_happens_to_the_plan(desk):
    desk.start(Plan((Run("Filler", 2, 14, "Guaraná"),), origin=MONDAY))
    sheet = "order;product;due;Zork\nA;Guaraná;2027-01-08;1.200\n"
    desk.bring(sheet, "--update", "--decimal", "comma", "--column", "Zork=quantity")
    desk.export(sheet + "B;Guaraná;2027-01-09;1.500", "demand.csv")
    said = desk.run("refresh", "--dry-run")
    assert desk.demand == [("A", 8, 1200)]
    assert all(words in said for words in ("new 1, changed 0", "Late (units): 0 → 1,500", "late or short: B (Guaraná)"))
    desk.run("refresh")
    assert desk.demand == [("A", 8, 1200), ("B", 9, 1500)]


@pytest.mark.parametrize(
    ("text", "later", "words"),
    [
        (None, 0, "no such file"),
        (HEAD + "B;Guaraná;2027-01-08;1", -3600, "older than last time"),
        ("product;due;quantity\nGuaraná;2027-01-08;1", 60, "Columns gone: order"),
        ("product;order;due;quantity\nGuaraná;B;2027-01-08;1", 60, "another order"),
        ("order;product;due;quantity;Shipped\nB;Guaraná;2027-01-08;3;1", 60, "New columns: Shipped"),
        (HEAD, 60, "no rows"),
        (HEAD + "B;Guaraná;2027-01-08;lots", 60, "lots"),
    ],
)
def test_a_doubtful_source_is_named_and_the_others_are_read(desk, text, later, words):
    desk.start()
    desk.update("A;Guaraná;2027-01-08;5")
    desk.bring("product;opening\nGuaraná;1", "--update", table="stock")
    remembered = desk.scenario.sources[0]
    desk.export("product;opening\nGuaraná;2", "stock.csv")
    if text is None:
        (desk.folder / "demand.csv").unlink()
    else:
        desk.export(text, "demand.csv", later)
    said = desk.run("refresh", status=2)
    assert "demand.csv (demand) was left out" in said
    assert words in said
    assert (desk.demand, desk.stock, desk.scenario.sources[0]) == ([("A", 8, 5)], {"Guaraná": 2}, remembered)


def test_added_rows_are_not_added_twice_nor_lost_with_their_source(desk):
    desk.start()
    head = "product;due;quantity\n"
    desk.bring(head + "Guaraná;2027-01-08;1", "--add", table="receipts")
    desk.export(head + "Guaraná;2027-01-08;2", "receipts.csv")
    desk.bring(head + "Guaraná;2027-01-08;3")
    desk.bring(head + "00123;2027-01-08;4", "--add", name="more.csv")
    desk.run("refresh")
    assert [row["quantity"] for row in desk.scenario.draft.rows("receipts")] == [2]
    assert desk.demand == [(None, 8, 3), (None, 8, 4)]
    (desk.folder / "more.csv").unlink()
    desk.run("refresh", status=2)
    assert desk.demand == [(None, 8, 3), (None, 8, 4)]
    assert "more.csv" not in desk.run("refresh", "--forget", "more.csv")


def test_two_lists_of_orders_each_remove_only_their_own(desk):
    desk.start()
    desk.update("A;Guaraná;2027-01-08;1")
    desk.bring(HEAD + "X;Guaraná;2027-01-08;2", "--add", name="abroad.csv")
    desk.run("refresh")
    assert desk.demand == [("A", 8, 1), ("X", 8, 2)]
    desk.export(HEAD + "Y;Guaraná;2027-01-08;3", "abroad.csv")
    desk.run("refresh")
    assert desk.demand == [("A", 8, 1), ("Y", 8, 3)]


def test_last_week_s_stock_does_not_undo_a_roll(desk):
    desk.start(Plan((Run("Filler", 2, 5, "Guaraná"),), origin=MONDAY))
    desk.bring("product;opening\nGuaraná;1", "--update", table="stock")
    desk.run("roll", "--to", "P2", "--out", desk.file)
    assert "has not changed since" in desk.run("refresh")
    assert desk.stock == {"Guaraná": 301}


def test_sources_are_found_beside_a_file_that_has_moved(tmp_path, capsys):
    (tmp_path / "old").mkdir()
    desk = Desk(tmp_path / "old", capsys)
    desk.start()
    desk.update("A;Guaraná;2027-01-08;5")
    desk.export(HEAD + "A;Guaraná;2027-01-08;6", "demand.csv")
    desk = Desk(desk.folder.rename(tmp_path / "new"), capsys)
    desk.run("refresh")
    assert desk.demand == [("A", 8, 6)]


TWO_SITES = [{"site": "Plant"}, {"site": "Depot"}]


@pytest.mark.parametrize(
    ("sheet", "flags"),
    [
        ("order;product;due;quantity;status\nB;Guaraná;2027-01-05;6;Cancelled", ("--fill", "site=depot")),
        ("order;product;due;quantity;status\nB;Guaraná;2027-01-05;6;Shipped", ("--fill", "site=Depot")),
        (HEAD, ("--fill", "site=Depot")),
        ("site;" + HEAD, ("--fill", "site=Depot")),
        ("Site: Depot\n" + HEAD, ()),
    ],
)
def test_a_site_with_no_open_orders_says_nothing_of_the_others(desk, sheet, flags):
    orders = [order("Guaraná", 24, 5, order="A"), {**order("Guaraná", 24, 6, order="B"), "site": "Depot"}]
    desk.start(sites=TWO_SITES, demand=orders)
    desk.bring(sheet, "--update", *flags)
    assert desk.demand == [("A", 5, 5)]
    desk.run("refresh")
    assert desk.demand == [("A", 5, 5)]
    assert desk.scenario.sources[0].site == "Depot"


def test_a_site_with_no_stock_says_nothing_of_the_others(desk):
    stock = [{"product": "Guaraná", "site": "Plant", "opening": 5}, {"product": "00123", "site": "Depot", "opening": 6}]
    desk.start(sites=TWO_SITES, stock=stock)
    assert "Depto" in desk.bring("product;stock\n", "--update", "--fill", "site=Depto", table="stock", status=2)
    desk.bring("product;stock\n", "--update", "--fill", "site=Depot", table="stock")
    assert desk.stock == {"Guaraná": 5}


def test_refresh_falls_back_on_how_the_file_was_written_last_time(desk):
    desk.start()
    desk.update("A;Guaraná;15/01/2027;2,5")
    for _ in range(2):
        desk.export(HEAD + "A;Guaraná;07/01/2027;1.250", "demand.csv")
        assert "as this file was written last time" in desk.run("refresh")
        assert desk.demand == [("A", 7, 1250)]
    desk.export(HEAD + "A;Guaraná;01/15/2027;1.250", "demand.csv")  # What the file shows comes first.
    desk.run("refresh")
    desk.export(HEAD + "A;Guaraná;01/08/2027;1.250", "demand.csv")
    desk.run("refresh")
    assert desk.demand == [("A", 8, 1.25)]


def test_refresh_does_not_guess_what_the_file_never_showed(desk):
    desk.start()
    desk.update("A;Guaraná;2027-01-15;25")
    desk.export(HEAD + "A;Guaraná;07/01/2027;25", "demand.csv")
    assert "could be" in desk.run("refresh", status=2)


def test_the_flags_for_repeated_stock_half_days_and_running_totals(desk):
    desk.start()
    desk.bring("product;stock\nGuaraná;3\nGuaraná;4", "--repeated", "add", table="stock")
    holiday = "date;reason\n2027-01-13;Afternoon only"
    assert '--part-day "Afternoon only=12-24"' in desk.bring(holiday, table="downtime", status=2)
    desk.bring(holiday, "--part-day", "Afternoon only=13:00-24:00", table="downtime")
    desk.bring("product;P1;P2\nGuaraná;3;4", "--cumulative", "yes")
    assert (desk.stock, desk.demand) == ({"Guaraná": 7}, [(None, 10, 3), (None, 17, 1)])
    assert desk.scenario.draft.rows("downtime")[0]["start"].hour == 13


@pytest.mark.parametrize(("later_row", "flags"), [("", ["--numbered", "weeks"]), ("B;Guaraná;13/2027;1", [])])
def test_a_refresh_remembers_that_numbered_dues_are_weeks(desk, later_row, flags):
    desk.start()
    desk.bring(HEAD + "A;Guaraná;02/2027;5", "--update", status=2)
    desk.bring(f"{HEAD}A;Guaraná;02/2027;5\n{later_row}", "--update", *flags)
    desk.export(HEAD + "A;Guaraná;03/2027;6", "demand.csv")
    desk.run("refresh")
    assert desk.demand == [("A", 24, 6)]


def test_messages_give_a_products_description_with_its_code(desk):
    products = [{"product": name, "late_cost": 1} for name in ("Guaraná", "Cola, zero")]
    tonic = {"product": "00123", "late_cost": 1, "description": "Tonic"}
    desk.start(products=[*products, tonic], stock=[{"product": "00123", "site": "Plant", "opening": 4}])
    assert "negative: 00123 Tonic." in desk.bring("product;stock\n00123;-1", table="stock", status=2)
    assert "“00123 Tonic” is given twice" in desk.bring("product;stock\n00123;1\n00123;2", table="stock", status=2)
    assert "now 0: 00123 Tonic." in desk.bring("product;stock\nGuaraná;1", "--update", table="stock")
    desk.export("product;stock\nGuaraná;1\n00123;5", "stock.csv")
    assert "Stock: 00123 Tonic, Plant." in desk.run("refresh")
