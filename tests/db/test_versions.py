"""The files in `versions` stay as they were first written. A new version of a format adds one."""

from pathlib import Path

import pytest

from db.files import load_plan, load_project
from solver.plan.format import VERSION as PLAN_VERSION
from solver.plant.format import VERSION as PLANT_VERSION
from tests.projects import half_finished, stale_plan

KEPT = Path(__file__).parent / "versions"


@pytest.mark.parametrize("ending", ["json", "xlsx"])
@pytest.mark.parametrize("version", range(1, PLANT_VERSION + 1))
def test_a_plant_of_every_version_opens(version, ending):
    assert load_project(KEPT / f"plant-{version}.{ending}").scenario.draft == half_finished(version)


@pytest.mark.parametrize("version", range(1, PLAN_VERSION + 1))
def test_a_plan_of_every_version_opens(version):
    assert load_plan(KEPT / f"plan-{version}.json") == stale_plan(version)
