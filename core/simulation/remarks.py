"""What the model leaves out of a given joint."""

from collections.abc import Iterator

from core.language import Text
from core.model import Joint, Law, MemberModel


def remarks_on(joint: Joint) -> Iterator[Text]:
    settings = joint.simulation
    if any(member.contact for member in joint.members):
        yield Text(
            "The curves are those of the fasteners alone, under what the bearing faces leave to "
            "them. A closed face would make the joint stiffer."
        )
    has_point_loads = joint.support is not None or bool(joint.loads[0].applied)
    if has_point_loads and settings.members is MemberModel.ELASTIC:
        yield Text(
            "The fasteners carry the reaction and the applied loads, but the give of the support, "
            "and of the parts between those loads and the fasteners, is not modelled."
        )
    by_default = settings.law is Law.BILINEAR and not (settings.k_el or settings.preset)
    if by_default and any(group.fastener.follows_nail_rules for group in joint.groups):
        yield Text(
            "The bilinear law yields at 1 mm, as suits dowels. For the stiffness of nails and "
            "small screws, choose another law or give k_el."
        )
