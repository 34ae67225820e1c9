"""The calculation's caches are keyed on model objects, so each is hashed many times a frame."""

from typing import TypeVar

Frozen = TypeVar("Frozen")


def hashed_once(cls: type[Frozen]) -> type[Frozen]:
    """Make a frozen dataclass remember its hash."""
    from_fields = cls.__hash__

    def remembered(self: Frozen) -> int:
        known: dict[str, int] = self.__dict__
        if "_hash" not in known:
            known["_hash"] = from_fields(self)
        return known["_hash"]

    cls.__hash__ = remembered  # type: ignore[assignment]
    return cls
