"""Adds the pages that describe the plant, in the order in which a new one is filled in."""

from functools import partial
from importlib import import_module
from typing import TYPE_CHECKING, NamedTuple, cast

from PySide6.QtWidgets import QMenu, QTabWidget, QToolButton

from app.document import needs
from app.shell.window import MainWindow
from solver.wording import phrase, tr

if TYPE_CHECKING:
    from app.pages.plant.page import EditorPage


class _Page(NamedTuple):
    key: str
    module: str  # Holds `<key>_page(document)`. It is imported when the page is first shown.
    title: str
    icon: str
    guide: str
    tables: tuple[str, ...]  # Those whose problems lead here.
    need: needs.Need | None = None


PAGES = (
    _Page("basics", "basics", phrase("Basics"), "tune-variant",
        phrase("What a good plan is, and how far ahead to plan."), ("settings", "periods")),
    _Page("sites", "listings", phrase("Sites"), "map-marker-outline",
        phrase("Places that make or hold stock, and the routes between them."), ("sites", "routes"), needs.sites),
    _Page("molds", "inventory", phrase("Molds"), "grid",
        phrase("List each kind of mold, how wide it is and how many there are."), ("molds",), needs.molding),
    _Page("dies", "inventory", phrase("Dies"), "hammer-wrench",
        phrase("List the dies that lines share. Each product then names its own."), ("tools",), needs.dies),
    _Page("syrup", "syrup", phrase("Syrup"), "barrel-outline",
        phrase("Give each tank its capacity, and list the syrups."), ("tanks", "syrups", "tank_lines"),
        needs.syrup),
    _Page("products", "products", phrase("Products"), "package-variant-closed",
        phrase("List what the plant makes. Type, or paste from a spreadsheet."),
        ("products", "stock", "receipts", "period_values", "incompatible", "attributes")),
    _Page("lines", "listings", phrase("Lines"), "factory",
        phrase("List the lines, and how fast each makes its products."), ("lines", "rates", "limits")),
    _Page("arrangements", "molding.arrangements", phrase("Arrangements"), "view-column-outline",
        phrase("Ways to divide a conveyor into lanes, each exactly as wide as a mold."),
        ("arrangements", "arrangement_changes"), needs.molding),
    _Page("machines", "molding.machines", phrase("Machines"), "hexagon-multiple-outline",
        phrase("Check the faces and conveyors, and show what is mounted now."),
        ("conveyors", "mounted", "structures", "line_molds"), needs.molding),
    _Page("changeovers", "changeovers", phrase("Changeovers"), "swap-horizontal",
        phrase("What it takes to go from one product to the next."),
        ("changeovers", "changeover_rules"), needs.product_lines),
    _Page("calendar", "working_time", phrase("Calendar"), "calendar-month-outline",
        phrase("When the lines work. With no shifts, they work all the time."),
        ("shifts", "overtime", "downtime", "line_limits", "crew_shifts")),
    _Page("demand", "demand", phrase("Demand"), "cart-outline",
        phrase("What is wanted, and when: as a total for each period, or order by order."), ("demand", "flexibility")),
)  # fmt: skip
# How many of a page's tabs "Next" leads through: those that a new plant could not do without.
_STEPS = {"syrup": 2, "products": 2, "lines": 3, "arrangements": 2, "machines": 2}


def install(window: MainWindow) -> None:
    for order, page in enumerate(PAGES):
        wanted = partial(lambda need, document: need(document.draft), page.need) if page.need else None
        factory = partial(_build, window, page)
        window.add_page(page.key, tr(page.title), page.icon, factory, group="plant", order=order, wanted=wanted)
    window.document.cell_requested.connect(partial(_reveal, window))
    window.document.clock_requested.connect(partial(_switch, window))
    window.document.softening_requested.connect(partial(_soften, window))
    for order, (text, run, need) in enumerate(_UPGRADES, start=80):
        enabled = partial(lambda need, document: need(document.draft), need)
        window.add_action("plan", tr(text), partial(run, window), order=order, enabled=enabled)


def _switch(window: MainWindow) -> None:
    from app.pages.plant.upgrading import switch_to_the_clock

    switch_to_the_clock(window)


def _soften(window: MainWindow) -> None:
    from app.pages.plant.upgrading import soften_minimums

    soften_minimums(window)


_UPGRADES = (
    (phrase("Plan on the clock…"), _switch, needs.by_periods),
    (phrase("Soften minimums…"), _soften, needs.softening),
)


def _build(window: MainWindow, page: _Page) -> "EditorPage":
    from app.pages.plant.page import EditorPage

    document = window.document
    body = getattr(import_module(f"app.pages.plant.{page.module}"), f"{page.key}_page")(document)
    built = EditorPage(tr(page.title), tr(page.guide), body)

    steps = built.findChild(QTabWidget) if page.key in _STEPS else None

    def following() -> _Page | None:
        later = PAGES[PAGES.index(page) + 1 :]
        return next((each for each in later if not each.need or each.need(document.draft)), None)

    def next_tab() -> int | None:
        later = range(steps.currentIndex() + 1, _STEPS[page.key]) if steps else ()
        return next((tab for tab in later if steps and steps.isTabVisible(tab)), None)

    def name_the_way() -> None:
        tab, then = next_tab(), following()
        title = steps.tabText(tab) if steps and tab else tr(then.title) if then else tr("Solve")
        built.onward.setText(tr("Next: {step}").format(step=title))

    def go_on() -> None:
        if steps and (tab := next_tab()):
            steps.setCurrentIndex(tab)
            built.take_focus()
        else:
            _go_on(window, following())

    built.onward.clicked.connect(go_on)
    document.draft_changed.connect(name_the_way)
    if steps:
        steps.currentChanged.connect(name_the_way)
    name_the_way()
    window.opened.connect(built.start_afresh)
    window.pages.navigation.itemClicked.connect(built.take_focus)
    for menu in window.menuBar().findChildren(QMenu):
        menu.aboutToShow.connect(built.finish_typing)
    for button in [*window.findChildren(QToolButton), *built.findChildren(QToolButton)]:
        button.pressed.connect(built.finish_typing)
    return built


def _go_on(window: MainWindow, page: _Page | None) -> None:
    """After the last page comes the first plan."""
    if page:
        _show(window, page).take_focus()
        return
    if window.document.plant:
        window.show_page(window.pages.listed()[0])
    window.solver.start()


def _show(window: MainWindow, page: _Page) -> "EditorPage":
    return cast("EditorPage", window.show_page(page.key))


def _reveal(window: MainWindow, table: str, row: int, column: str) -> None:
    from app.pages.plant.basics import SettingsForm

    if not (home := next((page for page in PAGES if table in page.tables), None)):
        return
    page = _show(window, home)
    if panel := page.panel(table, column):
        panel.reveal(row, column)
    elif form := page.findChild(SettingsForm):
        form.reveal(column)
