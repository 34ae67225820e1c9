"""The keys of `[joint.frame]`."""

from core.files.project.definitions import MEMBER_NAME
from core.files.values import Many, Record, Words
from core.model.errors import MAX_MEMBERS
from core.model.frame_link import BarLink, FrameLink

BAR_LINK = Record(BarLink, {"member": MEMBER_NAME, "bar": Words()}, inline=True)
FRAME_LINK = Record(FrameLink, {"node": Words(), "bars": Many(BAR_LINK, 2 * MAX_MEMBERS)})
