import pytest

from db.sheets.options import Options
from solver.plant.problems import InputError
from tests.sheets import brewery, gist, outcomes, reading_of, workbook


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Rate (units / minute)", "2"),
        ("Velocidad (botellas/min)", "2"),
        ("Peças por minuto", "2"),
        ("BPM", "2"),
        ("Cycle time (s)", "30"),
        ("Tempo de ciclo (min)", "0,5"),
        ("Rate (min/pc)", "0.5"),
        ("Output per 8-hour shift", "960"),
        ("Produção (un/dia de 16 h)", "1920"),
        ("Rate (thousands/h)", "0.12"),
        ("Rate (h/1000)", "8.3333333333"),
        ("Speed", "2/min"),
        ("Speed", "2 un/min"),
        ("Speed;Unit", "2;pcs/min"),
        ("Taxa;UM", "120;un/h"),
        ("Units per hour", "120"),
        ("Speed|;;per min", "2"),
    ],
)
def test_rates(tmp_path, heading, cell):
    assert gist(reading_of(tmp_path, f"Line;Product;{heading}|Kegger 1;Ale;{cell}", "rates")) == "Kegger 1 Ale 120"


@pytest.mark.parametrize(
    "sheet",
    [
        "From;To;Tiempo (seg)|Ale;Märzen;5400",
        "From;To;Setup time in minutes|Ale;Märzen;90",
        "From;To;Tempo de troca min|Ale;Märzen;90",
        "From;To;Min. setup time|Ale;Märzen;1.5",
        "From;To;Duration (days)|Ale;Märzen;0.0625",
        "From;To;Duration;Unit|Ale;Märzen;90;MIN",
        "From;To;Duration (min)|Ale;Märzen;1:30",
        "From;To;Duration (min)|Ale;Märzen;1.5 h",
        "From;To;Duration|Ale;Märzen;5400 s",
        "Tiempos en minutos|From;To;Duration|Ale;Märzen;90",
        "Washes take 20 minutes more|From;To;Duration|Ale;Märzen;1.5",
        "Times in minutes|From;To;Hours|Ale;Märzen;1.5",
        "Matriz de setup - segundos|;Ale;Märzen|Ale;;5400",
        ";Ale;Märzen|;min;min|Ale;;90",
    ],
)
def test_times(tmp_path, sheet):
    (row,) = reading_of(tmp_path, sheet, "changeovers").check(tmp_path)
    assert row == {"from": "Ale", "to": "Märzen", "hours": 1.5}


@pytest.mark.parametrize(
    "sheet",
    ["From;To;Setup (€)|Ale;Märzen;90", "From;To;Changeover|Ale;Märzen;$90", "Cambios (EUR)|;Ale;Märzen|Ale;;90"],
)
def test_money_is_no_time(tmp_path, sheet):
    assert reading_of(tmp_path, sheet, "changeovers").check(tmp_path) == [{"from": "Ale", "to": "Märzen", "cost": 90}]


def test_a_workbook_shows_money_by_its_format(tmp_path):
    def as_money(page):
        page["C2"].number_format = '"R$" #,##0.00'

    path = workbook(tmp_path, as_money, Sheet=[["From", "Ale", "Märzen"], ["Ale", None, 90]])
    assert reading_of(tmp_path, path, "changeovers").rows == [{"from": "Ale", "to": "Märzen", "cost": 90}]


@pytest.mark.parametrize(
    "sheet",
    [
        "Product;Due;Qty ('000)|Ale;W02;1.5",
        "Produto;Entrega;Quantidade (mil)|Ale;W02;1,5",
        "Product;Due;Qty x1000|Ale;W02;1.5",
        "Product;Due;Quantity in thousands|Ale;W02;1.5",
        "Product;Due;Qty|Ale;W02;1.5k",
        "Produto;Entrega;Qtd;UM|Ale;W02;1,5;MIL",
        "Previsión en miles de unidades|Producto;W02|Ale;1,5",
        "Forecast (000s)|Product;W02|Ale;1.5",
        "Miles Foods|Product;Due;Qty|Ale;W02;1500",
        "Orders over 1,000 units|Product;Due;Qty|Ale;W02;1500",
        "Product;Due;Qty;UoM;Net weight;Weight unit|Ale;W02;1500;CS;9;KG",
    ],
)
def test_thousands(tmp_path, sheet):
    assert gist(reading_of(tmp_path, sheet)) == "Ale 17/01 1500"


@pytest.mark.parametrize(
    ("table", "sheet", "rows"),
    [
        ("rates", "Line;Product;Output per shift|Kegger 1;Ale;960", ["Kegger 1 Ale 120", "Kegger 1 Ale 80"]),
        ("rates", "Caixas por dia|Produto;Kegger 1|Ale;960", ["Kegger 1 Ale 40", "Kegger 1 Ale 80"]),
        ("rates", "Line;Product;Rate;Setup|Kegger 1;Ale;9;30", ["Kegger 1 Ale 9 0.5", "Kegger 1 Ale 9 30"]),
        (
            "demand",
            "Product;Due;Qty|Ale;W02;5 un|Ale;W03;2 cx",
            ["Ale 17/01 5, Ale 24/01 2", "Ale 17/01 5, Ale 24/01 24"],
        ),
        ("demand", "Product;Due;Qty;UM|Ale;W02;2;CX6", ["Ale 17/01 12", "Ale 17/01 2", "Ale 17/01 24"]),
        ("demand", "Product;Due;Qty (cases);Bottles|Ale;W02;2;48", ["Ale 17/01 2", "Ale 17/01 48"]),
        ("demand", "Sales plan, R$|Product;W02|Ale;2", ["Ale 17/01 2"]),
    ],
)
def test_what_only_the_user_knows_is_asked(tmp_path, table, sheet, rows):
    assert outcomes(tmp_path, sheet, table) == rows


def test_boxes_against_the_products_own_unit(tmp_path):
    draft = brewery(products=[{"product": "Ale", "unit": "bottle"}, {"product": "Märzen", "unit": "caixa"}])
    sheet = "Product;Due;Qty (cases)|Ale;W02;2|Märzen;W02;3"
    assert outcomes(tmp_path, sheet, draft=draft)[-1] == "Ale 17/01 24, Märzen 17/01 3"
    options = Options(packs={"case Ale": "6"})
    assert gist(reading_of(tmp_path, sheet, options=options, draft=draft)) == "Ale 17/01 12, Märzen 17/01 3"


def test_a_lead_time_in_days(tmp_path):
    draft = brewery(sites=[{"site": "Plant"}, {"site": "Depot"}])
    sheet = "From;To;Lead time (days)|Plant;Depot;"
    assert gist(reading_of(tmp_path, sheet + "14", "routes", draft=draft)) == "Depot 2"
    assert outcomes(tmp_path, sheet + "10", "routes", draft) == ["Depot 2", "Depot 1"]


def test_a_cost_per_day_and_cover_in_weeks(tmp_path):
    assert (
        gist(reading_of(tmp_path, "Product;Holding cost (per day);Minimum cover (weeks)|Ale;2;3", "stock"))
        == "Ale 14 21"
    )


def test_a_unit_that_makes_no_sense_is_refused(tmp_path):
    with pytest.raises(InputError, match="“furlongs” is not a unit of "):
        gist(reading_of(tmp_path, "From;To;Hours|Ale;Märzen;2", "changeovers", Options(units={"hours": "furlongs"})))


@pytest.mark.parametrize(
    ("table", "sheet", "rows"),
    [
        ("demand", "Item;Due;Qty|Ale;W02;7|All quantities in thousands", "Ale 17/01 7000"),
        ("demand", "Item;Due;Qty|Ale;W02;7|Moss owes us thousands", "Ale 17/01 7"),
        ("demand", "Item;Due;Qty (kpcs)|Ale;W02;7", "Ale 17/01 7000"),
        ("demand", "Item;Due;Qty (x100)|Ale;W02;7", "Ale 17/01 700"),
        ("demand", "Item;Unit;W02|Ale;1000 pcs;7|Märzen;pcs;9", "Ale 17/01 7000, Märzen 17/01 9"),
        ("demand", "Item;Due;Qty;UoM;Un/cx|Ale;W02;7;UN;6|Ale;W03;2;CX;6", "Ale 17/01 7, Ale 24/01 12"),
        ("demand", "Item;Due;Qty (pcs);Units per case|Ale;W02;7;6", "Ale 17/01 7"),
        ("rates", "Line;Item;Units per hour;OEE|Kegger 1;Ale;50;80%", "Kegger 1 Ale 50"),
        ("changeovers", ";Ale;Märzen|Ale;;90|Times in minutes", "Ale Märzen 1.5"),
        ("changeovers", "From;To;Time (mm:ss)|Ale;Märzen;30:00", "Ale Märzen 0.5"),
        ("changeovers", "From;To;Time (m)|Ale;Märzen;90", "Ale Märzen 1.5"),
        ("changeovers", "From;To;Time|Ale;Märzen;1 hr 30 mins", "Ale Märzen 1.5"),
        ("rates", "Line;Item;Cycle time (s);Cavities|Kegger 1;Ale;36;4", "Kegger 1 Ale 400"),
        ("rates", "Line;Item;Rate;C/O mins;MOQ|Kegger 1;Ale;9;90;50", "Kegger 1 Ale 9 1.5 50"),
    ],
)
def test_units_in_footnotes_and_in_other_columns(tmp_path, table, sheet, rows):
    assert gist(reading_of(tmp_path, sheet, table)) == rows


@pytest.mark.parametrize(
    ("table", "sheet", "rows"),
    [
        (
            "demand",
            "Item;Due;Cases;Units per case|Ale;W02;2;6|Ale;W02;2;24",
            ["Ale 17/01 12, Ale 17/01 48", "Ale 17/01 2, Ale 17/01 2"],
        ),
        (
            "demand",
            "Item;Due;Qtd;Embalagem|Ale;W02;7;UN|Ale;W02;2;CX",
            ["Ale 17/01 7, Ale 17/01 2", "Ale 17/01 7, Ale 17/01 24"],
        ),
        ("rates", "Line;Item;Speed;OEE|Kegger 1;Ale;50;80%", ["Kegger 1 Ale 40", "Kegger 1 Ale 50"]),
        ("changeovers", "From;To;Setup time|Ale;Märzen;45", ["Ale Märzen 0.75", "Ale Märzen 45"]),
        ("routes", "From;To;Lead time|Plant;Depot;14", ["Depot 2", "Depot 14"]),
    ],
)
def test_figures_that_the_plant_or_another_column_puts_in_doubt(tmp_path, table, sheet, rows):
    draft = brewery(
        sites=[{"site": "Plant"}, *[{"site": "Depot"}] * (table == "routes")],
        changeovers=[{"from": "Ale", "to": "Märzen", "hours": 2}],
    )
    assert outcomes(tmp_path, sheet, table, draft) == rows


def test_long_changeovers_are_no_question_where_the_plant_has_them(tmp_path):
    draft = brewery(changeovers=[{"from": "Ale", "to": "Märzen", "hours": 24}])
    assert gist(reading_of(tmp_path, "From;To;Setup time|Ale;Märzen;48", "changeovers", draft=draft)) == "Ale Märzen 48"
