import pytest

from tests.app.pages.schedule.hands import Hands
from tests.two_weeks import TwoWeeks


@pytest.fixture(params=["product line", "molding line"])
def case(request):
    return TwoWeeks(molding=request.param == "molding line")


@pytest.fixture
def hands(window, case):
    return Hands(window, case.draft, case.plan)


@pytest.fixture
def bottling(window):
    """For what does not depend on the kind of line."""
    case = TwoWeeks(molding=False)
    return Hands(window, case.draft, case.plan)
