"""The frame programs whose tables are known, and their sign conventions.

A bar's internal forces are given in its own axes. Which way those point is not in the table, so
two facts are enough here: the sign of N, and whether V is dM/dx or its opposite.
"""

import math
import re
from collections.abc import Set
from dataclasses import dataclass

from core.language import Text
from core.model.errors import InputError, simplified, unknown


@dataclass(frozen=True)
class Program:
    """`slopes` are the sign of (dM/dx)/V in the planes x-z and x-y, or 0 where it is not known.

    `plane` is the usual one of a frame: "z" for Vz and My, "y" for Vy and Mz. `load_case` matches
    the names of load cases that have no factors.
    """

    key: str
    name: Text | str
    compression_positive: bool = False
    slopes: tuple[int, int] = (1, 0)
    plane: str = "z"
    load_case: re.Pattern[str] | None = None

    def slope(self, plane: str) -> int:
        return dict(zip("zy", self.slopes, strict=True)).get(plane, 0)


GOUSSET = Program("gousset", Text("Gousset (end forces)"))
"""Our own layout: no internal forces, but what each member applies to the joint."""

OTHER = Program("other", Text("another frame program"))
"""Tension is taken as positive, and Vz as dMy/dx, as in any right-handed axes."""

ROBOT = Program(
    "robot", "Robot", compression_positive=True, slopes=(1, -1), load_case=re.compile(r"\d+$")
)
"""Autodesk's help, "Sign convention for bar elements": positive forces act on the bar's start
along its axes, and MY stretches the −z side, MZ the +y side. Not confirmed: that a bar's first row
is its start, the French headings, and the labels of points within a bar."""

RFEM = Program("rfem", "RFEM / RSTAB", slopes=(1, -1), load_case=re.compile(r"(LC|LF|CC) ?\d+$"))
"""Dlubal's FAQ 000303: positive forces act on the positive face along the axes, and My stretches
the +z side, Mz the −y side. Not confirmed: the French and German headings, and RFEM 6's layout."""

SCIA = Program("scia", "SCIA")
"""The columns are those of the SAF format's "ResultInternalForce1D". Not confirmed: the signs,
which are taken to be those of `OTHER`, and the headings Name, dx and Case."""

SAP2000 = Program("sap2000", "SAP2000", slopes=(-1, -1), plane="y")
"""CSI's "Frame Element Internal Forces Output Conventions": positive forces act on the positive
face along the axes, and M3 compresses the +2 side, M2 the +3 side. V2 and M3 are our plane "y"."""

PYNITE = Program("pynite", "PyNite", compression_positive=True, slopes=(-1, -1), plane="y")
"""Found by running PyNite 3.2 on a cantilever. The columns Pi, Pj… are those of its report."""

PROGRAMS = {each.key: each for each in (GOUSSET, ROBOT, RFEM, SCIA, SAP2000, PYNITE, OTHER)}

EXTREME = re.compile(r"(?:(?:total )?(?:max|min)\.?(?: ?[NVMTPF]\S{0,2})?|extr[eê]m\w*)", re.I)
"""A cell that marks a row of extremes, in RFEM and SAP2000."""
FORCE_LABEL = re.compile(r"N|V[yz]|M[Tyz]")
"""What RFEM 6 writes beside an extreme."""
ENVELOPE = re.compile(r"envelop|umhull|^env\d*$|>>|<<|^(uls|elu|sls|els|acc)[-+]$|^(max|min)$")
"""In the name of a combination."""
EXTREMES_ONLY = re.compile(r"extreme(1d)?:(global|member|barre|local|cross|section)")
"""In the title of a SCIA table."""
_AN_END = re.compile(
    r"(?:(origin|début|start|begin)|end|extr[ée]mit|fin)\w*\s*(?:\((\w+)\))?", re.I
)
_JOINED_BY_POINT = re.compile(r"([^/]+)/\s*(\d+)/(\d+)\s*/(.+)")


def program_named(name: str) -> Program:
    known = PROGRAMS | {"rstab": RFEM, "sap": SAP2000}
    if simplified(name) not in known:
        raise unknown(name, PROGRAMS, "program")
    return known[simplified(name)]


def recognised(headings: Set[str], has_joined_column: bool) -> Program | None:
    """From the headings, without their units, spaces and case. "Pi" comes as "pstart"."""
    if has_joined_column:
        return ROBOT
    if "outputcase" in headings or {"v2", "m3"} <= headings:
        return SAP2000
    if {"pstart", "pend"} <= headings:
        return PYNITE
    if headings & {"locationx", "stellex", "positionx"} and headings & {"vz", "vy"}:
        return RFEM
    if headings & {"dx", "sectionat"} and headings & {"vz", "vy"}:
        return SCIA
    return None


def an_envelope(sign: str) -> InputError:
    return InputError(
        Text(
            '"{sign}" marks an envelope, whose forces do not act together: export each '
            "combination whole",
            sign=sign[:80],
        )
    )


def split_joined(cell: str) -> tuple[str, str, str, float | None]:
    """The bar, node, case and station in Robot's "1/ 2/ 5 (C)" or "1/ origin (2)/ 5 (C)"."""
    parts = [part.strip() for part in cell.split("/", 2)]
    if len(parts) < 3 or not all(parts):
        raise InputError(Text('"{text}" is not like "1/ 2/ 5 (C)"', text=cell))
    bar, place, case = parts
    if end := _AN_END.fullmatch(place):
        return bar, end[2] or "", case, 0.0 if end[1] else math.inf
    if point := _JOINED_BY_POINT.fullmatch(cell):
        return bar, "", point[4].strip(), int(point[2][:9]) - 1.0
    return (bar, "", case, 1.0) if "=" in place else (bar, place, case, None)
