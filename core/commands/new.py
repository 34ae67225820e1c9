"""gousset new"""

from argparse import ArgumentParser, Namespace
from dataclasses import replace
from typing import Any

from core.commands.arguments.common import add_output, say_written
from core.commands.printing.console import say
from core.commands.printing.truss_text import say_roof, say_sections
from core.files import write_project
from core.files.units import Quantity, parse_quantity
from core.files.values import matching
from core.language import Text, tr
from core.model import Annex, Basis, InputError, Project, Roof, SizingRules, Snow, Truss, Wind
from core.truss import TrussKind, actions_of, new_truss, usual

_OTHER_NAMES = {"fink": TrussKind.W, "mono": TrussKind.MONO_PITCH}


def add_arguments(parser: ArgumentParser) -> None:
    kinds = ", ".join(kind.value.replace(" ", "-") for kind in TrussKind)
    parser.add_argument(
        "kind", metavar="KIND", help=tr("{kinds}; or a DXF drawing of the bars' axes", kinds=kinds)
    )
    add_output(parser, tr("the project file to write"))
    options = {
        "--span": tr("between the supports, such as 9m"),
        "--pitch": tr("of the roof, such as 35 or 70%"),
        "--height": tr("of a portal's eaves, or of a Warren truss at its ends"),
        "--spacing": tr("of the trusses, such as 1.2m"),
        "--roofing": tr("its weight on the slope, in kN/m²"),
        "--ceiling": tr("its weight, in kN/m²"),
        "--snow": tr("the French zone, A1 to E, or s_k in kN/m²"),
        "--altitude": tr("of the site, in m"),
        "--wind": tr("the French zone, 1 to 4, or q_p with its unit, such as 0.8kN/m2"),
        "--terrain": tr("0, II, IIIa, IIIb or IV"),
        "--ridge-height": tr("above the ground, for the wind"),
        "--unit": tr("of the drawing, if it states none or the wrong one"),
    }
    for flag, description in options.items():
        parser.add_argument(flag, help=description.replace("%", "%%"))
    parser.add_argument("--name", default="T1", help=tr("of the truss"))
    parser.add_argument("--quantity", type=int, default=1, help=tr("of trusses"))
    parser.add_argument(
        "--annex",
        type=str.upper,
        choices=[annex.value for annex in Annex],
        default="FR",
        help=tr("the national annex"),
    )
    parser.add_argument(
        "--service-class", type=int, choices=(1, 2, 3), default=2, help=tr("2 by default")
    )
    parser.add_argument("--force", action="store_true", help=tr("replace the file if it exists"))


def _amount(arguments: Namespace, name: str, quantity: Quantity) -> float | None:
    typed = getattr(arguments, name)
    try:
        return None if typed is None else parse_quantity(typed, quantity)
    except InputError as error:
        raise InputError(error.cause, f"--{name.replace('_', '-')}") from None


def _given(**values: object) -> dict[str, Any]:
    return {key: value for key, value in values.items() if value is not None}


def _roof(arguments: Namespace, roof: Roof) -> Roof:
    snow, wind = roof.snow, roof.wind or Wind(2)
    if arguments.snow and arguments.snow[0].isalpha():
        snow = Snow(arguments.snow)
    elif arguments.snow:
        snow = Snow(s_k=_amount(arguments, "snow", Quantity.AREA_LOAD))
    if arguments.wind and arguments.wind.strip().isdecimal():
        wind = replace(wind, zone=int(arguments.wind))
    elif arguments.wind:
        wind = Wind(q_p=_amount(arguments, "wind", Quantity.AREA_LOAD))
    height = _amount(arguments, "ridge_height", Quantity.LENGTH)
    loads = _given(
        roofing=_amount(arguments, "roofing", Quantity.AREA_LOAD),
        ceiling=_amount(arguments, "ceiling", Quantity.AREA_LOAD),
        altitude=_amount(arguments, "altitude", Quantity.NUMBER),
    )
    return replace(
        roof,
        snow=snow,
        wind=replace(wind, **_given(terrain=arguments.terrain, height=height)),
        **loads,
    )


def _from_drawing(arguments: Namespace, spacing: float | None) -> Truss:
    from core.files.truss_lines import read_truss_lines  # ezdxf is slow to load.

    for name in ("span", "pitch", "height"):
        if getattr(arguments, name) is not None:
            raise InputError(Text("comes from the drawing"), f"--{name}")
    like = usual(TrussKind.W)
    truss = read_truss_lines(arguments.kind, arguments.unit)
    return replace(
        truss,
        name=arguments.name,
        spacing=spacing or like.spacing,
        roof=_roof(arguments, like.roof),
    )


def _from_template(arguments: Namespace, spacing: float | None, basis: Basis) -> Truss:
    kinds = {kind.value: kind for kind in TrussKind}
    kind = _OTHER_NAMES.get(arguments.kind.casefold()) or kinds[matching(arguments.kind, kinds)]
    span = _amount(arguments, "span", Quantity.LENGTH)
    if span is not None and 0 < span <= 100:
        raise InputError(Text("is in mm unless it has a unit: write {span}m", span=span), "--span")
    return new_truss(
        kind,
        span,
        _amount(arguments, "pitch", Quantity.ANGLE),
        name=arguments.name,
        spacing=spacing,
        roof=_roof(arguments, usual(kind).roof),
        height=_amount(arguments, "height", Quantity.LENGTH),
        basis=basis,
    )


def run(arguments: Namespace) -> int:
    if arguments.output.is_file() and not arguments.force:
        raise InputError(Text("exists: add --force to replace it"), place=(str(arguments.output),))
    basis = Basis(arguments.annex, arguments.service_class, sizing=SizingRules())
    spacing = _amount(arguments, "spacing", Quantity.LENGTH)
    if arguments.kind.casefold().endswith(".dxf"):
        truss = _from_drawing(arguments, spacing)
    else:
        truss = _from_template(arguments, spacing, basis)
    truss = replace(truss, quantity=arguments.quantity)
    actions_of(truss, basis)  # A roof that the tables do not cover is best refused now.
    write_project(Project(basis=basis, trusses=(truss,)), arguments.output)
    say(truss.name)
    say_sections(truss)
    say_roof(truss)
    say()
    say_written(arguments.output)
    return 0
