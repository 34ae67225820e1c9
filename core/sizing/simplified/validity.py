"""The range of validity of the FCBA guide's simplified method (its section 2.1)."""

from collections.abc import Iterator, Sequence

from core.eurocode.fasteners import detailing, shank
from core.language import Text
from core.model import (
    Approval,
    Basis,
    Fastener,
    Joint,
    Kind,
    Member,
    Panel,
    PanelFamily,
    Plate,
    Position,
    Stack,
    stack_of,
)
from core.sizing.groups_to_size import GroupsToSize
from core.statics.load_cases import cases_of
from geometry.arrays import TOLERANCE

NAIL_STRENGTH = 600.0
PLYWOOD_DENSITY = 550.0

_GRADES = ("C18", "C24", "C30", "D24", "D30", "GL24h", "GL28h")
_PANELS = (PanelFamily.PLYWOOD, PanelFamily.OSB, PanelFamily.PARTICLEBOARD)
_PANEL_THICKNESS = (6.0, 18.0)
_DIAMETERS = {Kind.SMOOTH_NAIL: (2.1, 3.5), Kind.PROFILED_NAIL: (2.1, 3.5), Kind.SCREW: (3.0, 6.0)}
_LEAST_THREAD = 4.0
_SCREWS = {  # Table 1: f_ax,k, M_y,Rk and f_tens,k by diameter.
    3.0: (11.7, 1435.0, 2800.0),
    3.5: (11.7, 1800.0, 3000.0),
    4.0: (11.7, 3033.0, 5000.0),
    4.5: (11.7, 3700.0, 5300.0),
    5.0: (11.7, 5417.0, 7900.0),
    6.0: (11.5, 9494.0, 11000.0),
}
_HEAD_PULL_THROUGH = 8.0
_SCREW_DENSITY = 350.0


def least_penetration(fastener: Fastener) -> float:
    """In diameters. Section 2.1.4 misprints 12 for screws; the method and its tables use 7."""
    return 7.0 if fastener.kind is Kind.SCREW else 12.0


def predrills(member: Member, fastener: Fastener) -> bool:
    return member.grade.name in (("D24", "D30") if fastener.kind is Kind.SCREW else ("D30",))


def weakest_screw(d: float, length: float) -> Fastener:
    """Table 1. A diameter that it lacks takes the values of the one below."""
    fax, my, ftens = _SCREWS[max(size for size in _SCREWS if size <= d)]
    return Fastener(
        *("screw", Kind.SCREW, d, length),
        thread=_LEAST_THREAD * d,
        approval=Approval.ETA,
        My=my,
        fax=fax,
        fhead=_HEAD_PULL_THROUGH,
        ftens=ftens,
        rho_a=_SCREW_DENSITY,
    )


def _of_plate(plate: Plate) -> Iterator[Text]:
    material = plate.resolved
    if not (isinstance(material, Panel) and material.family in _PANELS):
        yield Text(
            "The simplified method is for plywood, OSB and particleboard, not {name}.",
            name=material.name,
        )
        return
    if plate.position is not Position.BOTH_FACES:
        yield Text("The simplified method needs a gusset on both faces.")
    low, high = _PANEL_THICKNESS
    if not low <= plate.thickness <= high:
        yield Text(
            "The simplified method is for gussets of {low} to {high} mm, not {thickness}.",
            low=low,
            high=high,
            thickness=plate.thickness,
        )
    if material.family is PanelFamily.PLYWOOD and material.rho_k < PLYWOOD_DENSITY:
        yield Text(
            "The simplified method needs plywood with ρ_k of at least {least} kg/m³, not {rho}.",
            least=PLYWOOD_DENSITY,
            rho=material.rho_k,
        )


def _of_screw(screw: Fastener) -> Iterator[Text]:
    if screw.approval is not Approval.ETA:
        yield Text('The simplified method needs "{name}" to have an ETA.', name=screw.name)
    weakest = weakest_screw(screw.d, least_penetration(screw) * screw.d)
    for key in ("My", "fax", "fhead", "ftens"):
        if (getattr(screw, key) or 0.0) < getattr(weakest, key):
            yield Text(
                'The simplified method needs "{name}" to declare {key} of at least {least}.',
                name=screw.name,
                key=key,
                least=getattr(weakest, key),
            )
    if screw.rho_a > weakest.rho_a:
        yield Text(
            'The simplified method needs the values of "{name}" at a rho_a of {rho} kg/m³.',
            name=screw.name,
            rho=weakest.rho_a,
        )


def _of_fastener(fastener: Fastener) -> Iterator[Text]:
    name, d = fastener.name, fastener.d
    low, high = _DIAMETERS[fastener.kind]
    if not low <= d <= high:
        yield Text(
            'The simplified method needs "{name}" to be {low} to {high} mm thick, not {d}.',
            name=name,
            low=low,
            high=high,
            d=d,
        )
    elif fastener.kind is Kind.SCREW:
        yield from _of_screw(fastener)
    if fastener.head_diameter < detailing.LEAST_HEAD * d - TOLERANCE:
        yield Text('The simplified method needs "{name}" to have a head of 2d.', name=name)
    weakest = Fastener(name, Kind.SMOOTH_NAIL, d, 1, fu=NAIL_STRENGTH)
    if fastener.is_nail and shank.yield_moment(fastener, d) < shank.yield_moment(weakest, d):
        yield Text(
            'The simplified method needs "{name}" to be of wire with f_u of at least {least} MPa.',
            name=name,
            least=NAIL_STRENGTH,
        )


def _of_lengths(stack: Stack, member: Member) -> Iterator[Text]:
    fastener, inside = stack.fastener, stack.pierced[-1].thickness
    lengths = [
        (Text("penetration"), inside, least_penetration(fastener)),
        (Text("timber beyond the point"), member.thickness - inside, detailing.OVERLAP_MARGIN),
    ]
    if fastener.kind is Kind.SCREW:
        lengths.append((Text("thread in the timber"), shank.thread_in_timber(stack), _LEAST_THREAD))
    for what, actual, times in lengths:
        if actual < times * fastener.d - TOLERANCE:
            yield Text(
                'In "{member}", the simplified method needs {needed:.1f} mm ({times}d) of {what}, '
                "not {actual:.1f}.",
                member=member.name,
                needed=times * fastener.d,
                times=times,
                what=what,
                actual=actual,
            )


def _of_member(joint: Joint, basis: Basis, groups: GroupsToSize) -> Iterator[Text]:
    member = joint.member(groups.group.member)
    name = member.name
    if member.grade.name not in _GRADES:
        yield Text(
            'The simplified method covers {grades}, not the {grade} of "{member}".',
            grades=", ".join(_GRADES),
            grade=member.grade.name,
            member=name,
        )
    if member.plies != 1:
        yield Text('The simplified method needs "{member}" to be in one piece.', member=name)
    if predrills(member, groups.group.fastener) and not groups.group.fastener.predrilled:
        yield Text('The simplified method needs "{member}" to be predrilled.', member=name)
    if sum(group.member == name for group in joint.groups) > 1:
        yield Text('The simplified method needs "{member}" to have one group only.', member=name)
    if cases_of(joint, basis).actions(name)[:, 2].any():
        yield Text('The simplified method cannot take the moment in "{member}".', member=name)


def breaches(joint: Joint, basis: Basis, to_size: Sequence[GroupsToSize]) -> list[Text]:
    """One message for each condition of the method that the to_size do not meet."""
    found: list[Text] = []
    for groups in to_size:
        group, plate = groups.group, joint.plate
        if group.to is not None or plate is None:
            found.append(
                Text(
                    'The simplified method is for gussets, and "{member}" is joined to "{other}".',
                    member=group.member,
                    other=group.to,
                )
            )
            continue
        found += [*_of_plate(plate), *_of_member(joint, basis, groups)]
        if group.fastener.kind not in _DIAMETERS:
            found.append(
                Text(
                    'The simplified method is for round nails and screws, not "{name}" ({kind}).',
                    name=group.fastener.name,
                    kind=group.fastener.kind,
                )
            )
            continue
        found += _of_fastener(group.fastener)
        if plate.position is Position.BOTH_FACES:
            found += _of_lengths(stack_of(joint, group), joint.member(group.member))
    return list(dict.fromkeys(found))
