"""What limits a joint that cannot be sized, and what would help."""

from core.sizing.advice.failures import (
    NEGLECT,
    OTHER_METHOD,
    on_nearest_miss,
    on_no_room,
    on_obstacles,
    on_plain_layout,
    on_what_is_left,
)
from core.sizing.advice.notches import on_carpentry

__all__ = [
    "NEGLECT",
    "OTHER_METHOD",
    "on_carpentry",
    "on_nearest_miss",
    "on_no_room",
    "on_obstacles",
    "on_plain_layout",
    "on_what_is_left",
]
