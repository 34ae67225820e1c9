"""Checks that depend on the stack alone: lengths, heads, holes, predrilling and coatings."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from core.checks.records import NOT_COVERED, Findings, Topic
from core.checks.results import Check
from core.eurocode.fasteners import detailing, shank
from core.eurocode.fasteners.embedment import is_board
from core.eurocode.fasteners.lateral import thickness_share
from core.eurocode.fasteners.withdrawal import axial_capacity
from core.eurocode.working import Working
from core.language import Text
from core.model import (
    PLATE,
    Approval,
    Coating,
    Face,
    Fastener,
    Kind,
    Member,
    Plate,
    Ply,
    Stack,
    Steel,
    TimberFamily,
)
from core.model.products.grades import material_label
from geometry.arrays import TOLERANCE

PENETRATION = Topic("penetration", Text("Penetration"), "8.3.1.2")
OVERLAP = Topic("overlap", Text("Overlap from both faces"), "8.3.1.1(7)")
PREDRILL = Topic("predrill", Text("Predrilling"), "8.3.1.1, 8.3.1.2")
HOLE = Topic("hole", Text("Hole diameter"), "10.4")
HEAD = Topic("head", Text("Head diameter"), "8.3.1.3(3)")
THICKNESS = Topic("thickness", Text("Thickness of the member"), "FCBA guide 1")
CORROSION = Topic("corrosion", Text("Corrosion protection"), "table 4.1")


def _in_diameters(
    topic: Topic, part: str, what: Text, actual: float, times: float, d: float
) -> Check:
    message = Text(
        "{what} {actual:.1f} mm, needs {needed:.1f} ({times}d)",
        what=what,
        actual=actual,
        needed=times * d,
        times=times,
    )

    def explain(w: Working) -> None:
        w.given("d", d, "mm", Text("Diameter"))
        w.derive(
            "l_min", f"{times:g} * {{d}}", times * d, "mm", Text("Least allowed"), topic.clause
        )
        w.given("l", actual, "mm", what)

    return topic.size(part, message, times * d, actual, explain)


def _lengths(stack: Stack, member: str) -> Iterator[Check]:
    fastener, point = stack.fastener, stack.pierced[-1]
    d = fastener.d
    if fastener.goes_through:
        # A dowel may stop inside timber, where its bearing length then counts.
        short = fastener.kind is Kind.DOWEL and point.part != PLATE and not stack.shared
        needed = point.z + d if short else stack.thickness
        message = Text(
            "length {actual:.1f} mm, needs {needed:.1f}", actual=stack.length, needed=needed
        )
        yield replace(PENETRATION, clause="8.5").size(member, message, needed, stack.length)
        return
    least = detailing.least_penetration(fastener, point)
    found = [_in_diameters(PENETRATION, point.part, Text("penetration"), point.thickness, least, d)]
    if fastener.kind is Kind.SCREW:
        topic, thread = replace(PENETRATION, clause="8.7.2(3)"), shank.thread_in_timber(stack)
        least = detailing.least_thread(fastener)
        found.append(
            _in_diameters(topic, point.part, Text("thread in the timber"), thread, least, d)
        )
    yield max(found, key=lambda check: check.utilisation)
    if stack.faces == 2:
        whole = stack.plies[1].thickness
        if 2 * point.thickness <= whole:
            yield OVERLAP.met(point.part, Text("the points do not meet"))
        else:
            what, left = Text("timber beyond the point"), whole - point.thickness
            yield _in_diameters(OVERLAP, point.part, what, left, detailing.OVERLAP_MARGIN, d)


def _predrilling(stack: Stack, ply: Ply, splits_easily: bool) -> Check:
    fastener, material, part = stack.fastener, ply.material, ply.part
    assert not isinstance(material, Steel)
    pilot, d = shank.pilot_diameter(fastener), fastener.d
    if pilot is not None:
        largest = shank.largest_pilot(fastener)
        message = Text("hole {actual:.1f} mm, at most {most:.1f}", actual=pilot, most=largest)
        return replace(PREDRILL, clause="10.4").size(part, message, pilot, largest)
    if material.rho_k >= detailing.DENSEST_UNDRILLED:
        message = Text("must be predrilled: ρ_k is {rho} kg/m³, not under 500", rho=material.rho_k)
        return PREDRILL.unverified(part, message)
    if d > detailing.THICKEST_UNDRILLED and not fastener.self_drilling:
        return PREDRILL.unverified(part, Text("must be predrilled: d is {d} mm, over 6", d=d))
    if fastener.kind is Kind.SCREW and material.family is TimberFamily.HARDWOOD:
        return PREDRILL.unverified(part, Text("must be predrilled: a screw in hardwood"))
    rule = detailing.undrilled_thickness(d, ply, splits_easily)
    if rule is None:
        return PREDRILL.met(part, Text("no predrilling needed"))
    formula, needed, clause = rule

    def explain(w: Working) -> None:
        w.given("d", d, "mm", Text("Diameter"))
        w.given(
            "ρ_k",
            material.rho_k,
            "kg/m³",
            Text("Density of {material}", material=material_label(material)),
        )
        w.derive("t_min", formula, needed, "mm", Text("Least allowed"), clause)
        w.given("t", ply.thickness, "mm", Text("Thickness of timber"))

    message = Text(
        "thickness {actual:.1f} mm, needs {needed:.1f} without predrilling",
        actual=ply.thickness,
        needed=needed,
    )
    return PREDRILL.size(part, message, needed, ply.thickness, explain)


def _scope(stack: Stack, member: str) -> Iterator[Check]:
    fastener = stack.fastener
    if stack.uncovered:
        yield NOT_COVERED.unverified(member, stack.uncovered)
    limits = [detailing.diameter_range(fastener, ply) for ply in stack.series]
    low, high = max(limits)
    if not low <= fastener.d <= high:
        message = Text(
            "the rules cover this fastener from {low} to {high} mm, not at {d} mm",
            low=low,
            high=high,
            d=fastener.d,
        )
        yield NOT_COVERED.unverified(member, message)
    slender = fastener.is_nail or fastener.is_small_screw
    if not slender and any(ply.face is Face.EDGE for ply in stack.series):
        message = Text("in the edge face of LVL, the rules cover nails and screws up to 6 mm")
        yield NOT_COVERED.unverified(member, message)


def _sizes(stack: Stack, member: Member) -> Iterator[Check]:
    fastener = stack.fastener
    gusset = any(ply.part == PLATE and not ply.is_steel for ply in stack.plies)
    if (fastener.is_nail or fastener.is_small_screw) and any(map(is_board, stack.plies)):
        what, head = Text("head"), fastener.head_diameter
        yield _in_diameters(HEAD, member.name, what, head, detailing.LEAST_HEAD, fastener.d)
    if gusset and not fastener.goes_through:
        needed, actual = detailing.LEAST_MEMBER_THICKNESS, member.thickness
        message = Text(
            "thickness {actual:.1f} mm, needs {needed:.1f}", actual=actual, needed=needed
        )
        yield THICKNESS.size(member.name, message, needed, actual)
    if stack.has_steel:
        hole, largest = shank.steel_hole(fastener), shank.largest_steel_hole(fastener)
        message = Text("hole {actual:.1f} mm, at most {most:.1f}", actual=hole, most=largest)
        yield HOLE.size(PLATE, message, hole, largest)


def check_corrosion(fastener: Fastener, member: str, service_class: int) -> Findings:
    needed = detailing.fastener_coating(fastener, service_class)
    if fastener.coating is not None:
        message = Text(
            "coating: {actual}; needed: {needed}", actual=fastener.coating, needed=needed
        )
        record = (
            CORROSION.met if detailing.protects(fastener.coating, needed) else CORROSION.unverified
        )
        return Findings([record(member, message)])
    if needed is Coating.NONE:
        return Findings()
    remark = Text(
        '"{name}" needs corrosion protection of at least {needed} in service class {number}.',
        name=fastener.name,
        needed=needed,
        number=service_class,
    )
    return Findings(warnings=[remark]) if service_class == 3 else Findings(notes=[remark])


def _doubts(stack: Stack, rope: bool) -> Iterator[Text]:
    fastener, name = stack.fastener, stack.fastener.name
    threaded = fastener.kind in (Kind.SCREW, Kind.PROFILED_NAIL)
    if threaded and fastener.thread is None:
        yield Text(
            '"{name}" declares no thread: it is taken to grip over its whole penetration.',
            name=name,
        )
    if fastener.kind is Kind.SCREW:
        if fastener.core is None and (fastener.approval is not Approval.ETA or not fastener.My):
            yield Text(
                '"{name}" declares no core: the least of EN 14592, 0.6d, is used.', name=name
            )
        if rope and not axial_capacity(stack):
            yield Text(
                '"{name}" gets no rope effect: that needs declared fax and fhead, and a panel '
                "at least 1.2d thick.",
                name=name,
            )
    if fastener.kind is Kind.PROFILED_NAIL and fastener.fax is None:
        yield Text('"{name}" declares no fax: that of a smooth nail is used.', name=name)
    small = fastener.washer_size[0] < detailing.LEAST_WASHER * fastener.d - TOLERANCE
    if fastener.kind is Kind.BOLT and fastener.washer and small:
        yield Text('The washer of "{name}" is under 3d across (10.4.3).', name=name)
    if stack.pierced[0].is_steel and thickness_share(stack) < thickness_share(stack, tight=True):
        yield Text(
            'The holes for "{name}" are 0.1d oversize or more, so the plate counts as thin.',
            name=name,
        )
    if not fastener.goes_through and stack.length > stack.thickness + TOLERANCE:
        yield Text('"{name}" comes out of the far face.', name=name)


def _workmanship(stack: Stack) -> Iterator[Text]:
    fastener, middle = stack.fastener, stack.plies[1]
    overlap = 2 * stack.pierced[-1].thickness - middle.thickness
    if stack.faces == 2 and overlap > 0:
        yield Text(
            'The fasteners from the two faces overlap by {overlap:.1f} mm in "{part}".',
            overlap=overlap,
            part=middle.part,
        )
    if fastener.self_drilling:
        yield Text(
            '"{name}" is driven without a hole, which its ETA must allow.', name=fastener.name
        )
    if fastener.kind is Kind.DOWEL and len({ply.part for ply in stack.plies} - {PLATE}) > 1:
        yield Text("Dowels do not clamp a lap: make some of them fitted bolts.")


@lru_cache(maxsize=256)
def check_fastening(
    stack: Stack, member: Member, other: Member | Plate, service_class: int, rope: bool
) -> Findings:
    """The checks have no group yet. The result is shared: do not change it."""
    found = check_corrosion(stack.fastener, member.name, service_class)
    sensitive = {
        part.name for part in (member, other) if isinstance(part, Member) and part.splits_easily
    }
    thinnest_last = sorted(stack.series, key=lambda ply: -ply.thickness)
    grained = {ply.part: ply for ply in thinnest_last if not (ply.is_steel or is_board(ply))}
    found.checks += _scope(stack, member.name)
    found.checks += _lengths(stack, member.name)
    found.checks += (_predrilling(stack, ply, part in sensitive) for part, ply in grained.items())
    found.checks += _sizes(stack, member)
    found.warnings += _doubts(stack, rope)
    found.notes += _workmanship(stack)
    return found
