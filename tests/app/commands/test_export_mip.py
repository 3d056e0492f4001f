"""The exported model, read back by another reader and solved by another solver, has the plant's optimum."""

import json
import re

import pytest
from ortools.linear_solver.python import model_builder_helper as reader

from app.cli import main
from solver.plant.format import draft_to_json
from tests.builders import order, plant_json, rate
from tests.enumeration import KINDS, tiny_case

TERM = r"([+-]\S+) (\S+)"


def exported(folder, data, name):
    (folder / "plant.json").write_text(json.dumps(data), encoding="utf-8")
    assert main(["export-mip", str(folder / "plant.json"), "--out", str(folder / name)]) == 0
    return (folder / name).read_text(encoding="ascii")


def solved(text, suffix):
    model, solver = reader.ModelBuilderHelper(), reader.ModelSolverHelper("scip")
    if suffix == "mps":
        assert model.import_from_mps_string(text)
    else:
        read_lp(text, model)
    solver.solve(model)
    values = {model.var_name(index): solver.variable_value(index) for index in range(model.num_variables())}
    return solver.objective_value(), values


def read_lp(text, model):
    """OR-Tools reads only a dialect of its own."""
    _, loss, rows, limits, integers, _ = re.split(r"(?m)^(?:Minimize|Subject To|Bounds|Generals|End)$", text)
    columns = {}
    for words in map(str.split, limits.strip().splitlines()):
        lower, name, upper = words[::2] if len(words) == 5 else (words[2], words[0], "inf")
        column = columns[name] = model.add_var()
        model.set_var_name(column, name)
        model.set_var_lower_bound(column, float(lower))
        model.set_var_upper_bound(column, float(upper))
        model.set_var_integrality(column, name in integers.split())
    for value, name in re.findall(TERM, loss):
        model.set_var_objective_coefficient(columns[name], float(value))
    for terms, sense, limit in re.findall(r"(?s):(.*?)([<>]?=) (\S+)", rows):
        row = model.add_linear_constraint()
        model.set_constraint_lower_bound(row, float("-inf" if sense == "<=" else limit))
        model.set_constraint_upper_bound(row, float("inf" if sense == ">=" else limit))
        for value, name in re.findall(TERM, terms):
            model.add_term_to_constraint(row, columns[name], float(value))


@pytest.mark.parametrize("suffix", ["mps", "lp"])
@pytest.mark.parametrize("seed", range(len(KINDS)), ids=[kind.__name__ for kind in KINDS])
def test_the_files_optimum_is_that_found_by_enumeration(tmp_path, seed, suffix):
    plant, best = tiny_case(seed)
    value, _ = solved(exported(tmp_path, draft_to_json(plant.draft), f"model.{suffix}"), suffix)
    assert value == pytest.approx(best.loss, abs=1e-5)


@pytest.mark.parametrize("suffix", ["mps", "lp"])
def test_names_stay_readable_and_distinct_and_figures_keep_their_units_and_digits(tmp_path, suffix):
    names = "Limão 2 L", "Limao+2-L", "柠檬"
    data = plant_json(
        products=[{"product": name, "holding_cost": 1} for name in names],
        lines=[{"line": "Line", "site": "Plant"}],
        rates=[rate(name, 123_456.789, unit_cost=1) for name in names],
        stock=[{"product": names[0], "site": "Plant", "minimum": 500}],
        demand=[order(name, 30, 246_913.578) for name in names],
    )
    value, values = solved(exported(tmp_path, data, f"model.{suffix}"), suffix)
    assert value == pytest.approx(3 * 246_913.578 + 3 * 500, abs=0.001)
    assert values["stock(Limao_2_L,Plant,P1)"] == pytest.approx(500)
    assert values["run_hours(Line,Limao_2_L,P2)"] == pytest.approx(2)


def test_another_kind_of_file_is_refused_and_left_alone(tmp_path, capsys):
    (target := tmp_path / "plant.json").write_text("precious", encoding="utf-8")
    assert main(["export-mip", "example:pulp", "--out", str(target)]) == 2
    assert ".mps or .lp" in capsys.readouterr().err
    assert target.read_text(encoding="utf-8") == "precious"


@pytest.mark.parametrize("suffix", ["mps", "lp"])
def test_on_the_clock_the_file_and_the_terminal_say_what_is_left_out(tmp_path, capsys, suffix):
    data = plant_json(
        (24,),
        {"timing": "clock"},
        products=[{"product": "A", "late_cost": 2}],
        demand=[order("A", 12, 10, weight=0.5)],
    )
    text = exported(tmp_path, data, f"model.{suffix}")
    assert "leaves out deadlines inside a period" in text
    assert "leaves out deadlines inside a period" in capsys.readouterr().out
    assert solved(text, suffix)[0] == pytest.approx(10 * 2 * 0.5 * 1.5)  # Half the period, and then all of it again.
