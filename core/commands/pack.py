"""gousset pack"""

import re
from argparse import ArgumentParser, Namespace
from pathlib import Path

from core.commands.arguments.common import load_with_choice, require_not_input
from core.commands.export import concluded, say_delivery
from core.commands.printing.console import show_progress
from core.files.units import Quantity, parse_quantity
from core.language import Text, tr
from core.model import InputError
from core.output import PAPERS, Delivery, FilesInTheWay, StockSheet, export_pack


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "-o", "--output", type=Path, metavar="DIR", required=True, help=tr("the pack's folder")
    )
    parser.add_argument(
        "--paper", type=str.upper, choices=PAPERS, default="A3", help=tr("the paper of the plans")
    )
    parser.add_argument(
        "--stock",
        metavar="LxW",
        help=tr("the sheets that gussets are sawn from, grain first (default: 2500x1250)"),
    )
    parser.add_argument("--kerf", metavar="MM", help=tr("the width of a saw cut (default: 4)"))
    parser.add_argument("--r12", action="store_true", help=tr("write the cut files as DXF R12"))
    parser.add_argument(
        "--full-note", action="store_true", help=tr("the full note instead of the short one")
    )
    parser.add_argument(
        "--overwrite",
        action="store_true",
        help=tr("replace files of the same name that Gousset did not write"),
    )


def _stock_sheet(size: str | None, kerf: str | None) -> StockSheet:
    sheet = StockSheet()
    try:
        if size is not None:
            sides = re.split("[xX×*]", size)
            if len(sides) != 2:
                raise InputError(Text("give a length and a width, as in 2500x1250"))
            length, width = (parse_quantity(side, Quantity.LENGTH) for side in sides)
            sheet = StockSheet(length, width)
    except InputError as error:
        raise error.within("--stock") from None
    if kerf is None:
        return sheet
    try:
        return StockSheet(sheet.length, sheet.width, parse_quantity(kerf, Quantity.LENGTH))
    except InputError as error:
        raise InputError(error.cause, "--kerf") from None


def run(arguments: Namespace) -> int:
    sheet = _stock_sheet(arguments.stock, arguments.kerf)
    project, chosen = load_with_choice(arguments)

    def pack(overwrite: bool) -> Delivery:
        return export_pack(
            project,
            arguments.output,
            paper=arguments.paper,
            sheet=sheet,
            r12=arguments.r12,
            short_note=not arguments.full_note,
            joints=chosen if arguments.joint else None,
            progress=show_progress,
            source=arguments.file,
            overwrite=overwrite,
        )

    try:
        delivery = pack(overwrite=False)
    except FilesInTheWay as error:
        for path in error.paths:
            require_not_input(path, arguments.file, arguments.loads)
        if not arguments.overwrite:
            cause = Text("{cause}. Move them away, or add --overwrite", cause=error.cause)
            raise InputError(cause, place=error.place) from None
        delivery = pack(overwrite=True)
    say_delivery(arguments.output, delivery)
    return concluded(delivery)
