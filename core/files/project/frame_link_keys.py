"""The keys of `[joint.frame]`."""

from core.files.project.definitions import MEMBER_NAME, each
from core.files.units import Quantity
from core.files.values import Amount, Flag, Many, OneOf, Record, Whole, Words
from core.model.errors import MAX_MEMBERS
from core.model.settings.frame_link import BarEnd, BarLink, FrameLink, OutOfPlane

_MAX_LEFT_OUT = 1000

BAR_LINK = Record(
    BarLink,
    {
        "member": MEMBER_NAME,
        "bar": Words(),
        "back": Flag(),
        "end": OneOf(BarEnd),
        **each(Whole(), "V M"),
    },
    inline=True,
)
OUT_OF_PLANE = Record(
    OutOfPlane,
    {
        **each(Words(), "load bar"),
        "V": Amount(Quantity.FORCE, "kN"),
        **each(Amount(Quantity.MOMENT, "kN·m"), "M T"),
    },
    inline=True,
)
FRAME_LINK = Record(
    FrameLink,
    {
        "node": Words(),
        "bars": Many(BAR_LINK, 2 * MAX_MEMBERS),
        "left_out": Many(Words(), _MAX_LEFT_OUT),
        **each(Words(), "headings program"),
        **each(Flag(), "compression_positive other_plane"),
        "out_of_plane": OUT_OF_PLANE,
    },
)
