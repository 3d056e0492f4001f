"""`lotwright export-mip`: the plant's model, for a solver of one's own."""

from argparse import Namespace
from pathlib import Path

from app.commands.arguments import Commands, add_command, add_plant
from app.commands.inputs import Inputs
from app.commands.status import Status
from app.commands.terminal import say, warn
from db.atomic import check_writable, replacing
from solver.plant.problems import InputError
from solver.wording import number, tr


def add_to(subparsers: Commands) -> None:
    parser = add_command(subparsers, "export-mip", tr("Write the plant's mixed-integer model, for another solver."))
    add_plant(parser)
    parser.add_argument("--out", metavar="FILE", required=True, help=tr("An .mps or .lp file."))
    parser.set_defaults(run=run)


def run(args: Namespace) -> int:
    from solver.mip.whole.export import lp_lines, mps_lines
    from solver.mip.whole.relaxation import whole_model

    lines_of = {".mps": mps_lines, ".lp": lp_lines}.get(Path(args.out).suffix.lower())
    if not lines_of:
        raise InputError(tr("The name must end in .mps or .lp."), args.out)
    plant = Inputs(args).plant
    check_writable(args.out)
    relaxation = whole_model(plant)
    with replacing(args.out) as part, part.open("w", encoding="ascii") as file:
        file.writelines(f"{line}\n" for line in lines_of(relaxation))
    for line in relaxation.simplified:
        warn(tr("Warning: {line} has too many changeovers to list, so the model undercounts them.").format(line=line))
    sizes = {"columns": number(len(relaxation.model.cost)), "integers": number(len(relaxation.model.integers))}
    say(tr("Wrote {file}: {columns} variables, {integers} of them whole numbers.").format(file=args.out, **sizes))
    for omission in relaxation.omissions:
        say(omission)
    if plant.settings.objective != "cost":
        say(tr("The model is minimised, so its value is the profit or output with a minus sign."))
    return Status.OK
