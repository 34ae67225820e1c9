"""What has to be bought or made for one joint, in the words of a bill of materials."""

from collections import Counter
from typing import NamedTuple

from core.checks import JointResult
from core.checks.fasteners.buildable import packing_of
from core.eurocode.fasteners import detailing
from core.language import tr
from core.model import Basis, Coating, Fastener, Kind, Panel, Plate, Stack
from core.output.wording import fastener_name, figure, plate_name, size_of, stock_of
from core.output.workshop.workpieces import Part


class Supply(NamedTuple):
    """Two that read alike are the same thing to buy."""

    item: str
    description: str


def _protection(declared: Coating | None, needed: Coating) -> list[str]:
    if declared is not None and detailing.protects(declared, needed):
        return [tr("uncoated") if declared is Coating.NONE else declared.label]
    return [] if needed is Coating.NONE else [tr("{coating} or better", coating=needed)]


def _fastener(fastener: Fastener, name: str, basis: Basis) -> Supply:
    """With the values that the checks rest on, which the product bought must reach."""
    terms = [name]
    if fastener.bolt_class:
        terms.append(tr("class {grade}", grade=fastener.bolt_class))
    elif fastener.My is None:
        terms.append(f"fu {figure(fastener.tensile_strength)} MPa")
    else:
        terms.append(f"My {figure(fastener.My, 0)} N·mm")
    if not fastener.goes_through:
        terms.append(tr("head Ø{size}", size=figure(fastener.head_diameter)))
    if fastener.thread:
        terms.append(tr("thread {length}", length=figure(fastener.thread)))
    if fastener.kind is Kind.SCREW:
        terms.append(fastener.approval.label)
    needed = detailing.fastener_coating(fastener, basis.service_class)
    return Supply(fastener.name, ", ".join([*terms, *_protection(fastener.coating, needed)]))


def _washers(stack: Stack) -> int:
    """One under each head or nut that bears on wood."""
    ends = (stack.plies[0], stack.plies[-1]) if stack.fastener.kind is Kind.BOLT else ()
    return sum(not ply.is_steel for ply in ends)


def screw_name(screw: Fastener) -> str:
    return tr("fully threaded screw {size}", size=size_of(screw, screw.length))


def hardware(result: JointResult) -> Counter[Supply]:
    """Fasteners for both faces, washers, reinforcing screws, the pin and the packing."""
    joint, counts = result.joint, Counter[Supply]()
    for found in (found for found in result.groups if not found.stack.repeats):
        stack, fastener = found.stack, found.stack.fastener
        name = fastener_name(stack)
        if fastener.kind is Kind.BOLT:
            name = tr("{bolt} with nut, grip {grip}", bolt=name, grip=figure(stack.thickness))
        counts[_fastener(fastener, name, result.basis)] += found.count * stack.faces
        if washers := _washers(stack):
            outer, inner = map(figure, fastener.washer_size)
            size = tr("Ø{outer}, hole Ø{inner}", outer=outer, inner=inner)
            counts[Supply(tr("Washer"), size)] += found.count * washers
    for screws in joint.reinforcements:
        supply = _fastener(screws.fastener, screw_name(screws.fastener), result.basis)
        counts[supply] += screws.count * len(screws.at)
    if joint.support and (pin := joint.support.pin):
        steel = f"Ø{figure(pin.d)}, fu {figure(pin.fu)} MPa, fy {figure(pin.fy)} MPa"
        counts[Supply(tr("Steel pin"), steel)] += 1
    for name, thickness in packing_of(joint).items():
        words = tr('{thickness} mm in all, on "{name}"', thickness=figure(thickness), name=name)
        counts[Supply(tr("Packing"), words)] += 1
    return counts


def plate_stock(plate: Plate, basis: Basis) -> str:
    """Its material and thickness, and what the service class and the checks ask of it."""
    terms, material = [stock_of(plate)], plate.resolved
    if plate.is_steel:
        terms += _protection(None, detailing.plate_coating(plate.thickness, basis.service_class))
    elif isinstance(material, Panel):
        terms.append(tr("at least {density} kg/m³", density=figure(material.rho_k)))
        terms.append(tr("for service class {number}", number=basis.service_class))
    return ", ".join(terms)


def plate_supply(plate: Plate, part: Part | None, basis: Basis) -> Supply:
    """`part` is None while the plate has no outline."""
    size = [" × ".join(figure(side, 0) for side in part.size)] if part else []
    return Supply(plate_name(plate), ", ".join([*size, plate_stock(plate, basis)]))
