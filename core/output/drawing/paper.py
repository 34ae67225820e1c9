"""The sheets that a plan or a template may be printed on."""

from core.model.errors import unknown
from core.model.frozen import converted

PAPER_SIZES = {"A4": (297.0, 210.0), "A3": (420.0, 297.0)}
PAPERS = tuple(PAPER_SIZES)


def paper_named(name: str) -> str:
    name = converted(str, name, "paper")
    if name.upper() not in PAPERS:
        raise unknown(name, PAPERS, "paper")
    return name.upper()
