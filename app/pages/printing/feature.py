"""Print week, the plan as a workbook, and charts as images, in the File menu."""

from app.document.document import Document
from app.shell.window import MainWindow
from app.widgets.file_dialogs import choose_to_save
from solver.plant.problems import InputError
from solver.wording import tr


def install(window: MainWindow) -> None:
    def print_week() -> None:
        from app.pages.printing.dialog import PrintDialog

        _settle(window)
        dialog = PrintDialog(window)
        dialog.exec()
        dialog.deleteLater()

    def export_plan() -> None:
        from app.paper.workbook import write_workbook

        _settle(window)
        evaluation, scenario = window.document.evaluation, window.document.scenario
        name = tr("{name} plan").format(name=window.document.draft.settings.get("name", scenario.name)) + ".xlsx"
        if evaluation and (path := choose_to_save(window, tr("Export plan"), name, [tr("Workbooks (*.xlsx)")])):
            write_workbook(evaluation, path, out_of_date=scenario.out_of_date)
            window.say(tr("Wrote {file}.").format(file=path.name))

    def save_chart() -> None:
        from app.pages.printing.images import save_a_chart

        if path := save_a_chart(window.pages):
            window.say(tr("Wrote {file}.").format(file=path.name))

    add = window.add_action
    add("file", tr("Export the plan as a &workbook…"), export_plan, icon="microsoft-excel", order=27, enabled=_has_plan)
    add("file", tr("Save c&hart as an image…"), save_chart, icon="image-outline", order=29)
    printing = add(
        "file", tr("&Print week…"), print_week, icon="printer-outline", shortcut="Ctrl+P", order=30, enabled=_has_plan
    )
    window.add_tool(printing, 70, labelled=True)


def _has_plan(document: Document) -> bool:
    return document.plan is not None


def _settle(window: MainWindow) -> None:
    """Takes in a cell that is still being typed, and refuses a plant that has errors."""
    window.commit_typing()
    if window.document.errors:
        raise InputError(window.document.errors)
