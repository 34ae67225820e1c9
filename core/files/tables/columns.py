"""What a column of a load table may hold, and the words that head it."""

import re
from dataclasses import dataclass, replace

from core.files.decoding import folded
from core.files.tables.cells import Row, column_letters
from core.files.tables.programs import Program
from core.files.units import Quantity, quantity_of
from core.language import Choice, Text
from core.model import Duration
from core.model.settings.frame_link import BarEnd


class Role(Choice):
    IGNORED = "ignored"
    JOINT = "joint"
    COMBINATION = "combination"
    DURATION = "duration"
    ACCIDENTAL = "accidental"
    MEMBER = "member"
    JOINED = "bar/node/case"
    STATION = "station"
    N = "N"
    V = "V"
    M = "M"
    V_OUT = "V out of plane"
    M_OUT = "M out of plane"
    TORSION = "torsion"


IN_PLANE = (Role.N, Role.V, Role.M)
QUANTITIES = {
    Role.N: Quantity.FORCE,
    Role.V: Quantity.FORCE,
    Role.M: Quantity.MOMENT,
    Role.V_OUT: Quantity.FORCE,
    Role.M_OUT: Quantity.MOMENT,
    Role.TORSION: Quantity.MOMENT,
}
DEFAULT_UNITS = {Quantity.FORCE: "kN", Quantity.MOMENT: "kN·m"}

_ENGLISH = {
    Role.JOINT: "joint|connection|node|knoten",
    Role.COMBINATION: "combination|load combination|load case|case|load|comb|combo|lc|output case"
    "|lc/co|lastfall|lf/lk|lastkombination",
    Role.DURATION: "duration|load duration|duration class|load duration class",
    Role.ACCIDENTAL: "accidental|situation",
    Role.MEMBER: "member|bar|element|part|stab",
    Role.STATION: "station|location x|dx|section at|stelle x",
    Role.N: "n|nx|axial|axial force|normal force",
    Role.V: "v|vy|vz|v2|v3|t|ty|tz|shear|shear force|shear y|shear z",
    Role.M: "m|my|mz|m2|m3|mf|mfy|mfz|moment|bending moment|moment y|moment z",
    Role.TORSION: "mx|mt|torsion|torque",
}
_FRENCH = {
    Role.JOINT: "assemblage|noeud|nœud",
    Role.COMBINATION: "combinaison|combinaison de charges|cas|cas de charge|cas de charges",
    Role.DURATION: "durée|classe de durée|durée de charge|durée de chargement",
    Role.ACCIDENTAL: "accidentel|accidentelle",
    Role.MEMBER: "barre|pièce",
    Role.STATION: "position x|abscisse",
    Role.N: "effort normal",
    Role.V: "effort tranchant|tranchant",
    Role.M: "moment fléchissant",
}
_DURATION_WORDS = {
    Duration.PERMANENT: "permanent|permanente",
    Duration.LONG: "long|longue",
    Duration.MEDIUM: "medium|moyen|moyenne",
    Duration.SHORT: "short|court|courte",
    Duration.INSTANTANEOUS: "instantaneous|instant|instantané|instantanée",
}
_BRACKETED = re.compile(r"(.*?)[\[({](.*)[\])}]\W*", re.DOTALL)
_WORD_BREAK = re.compile(r"\s+(?:en|in)\s+|\s*[\s/_,:]\s*")
_JOINED = re.compile(r"(bar|barre|member)(node|noeud|nœud|point|position)(case|cas)\w*")
_AT_AN_END = re.compile(r"(p|t|[vm][yz])([ij])")


def word_form(word: str) -> str:
    """The sign in "N°" is a letter: that column holds no axial force."""
    return re.sub(r"[\W_]", "", folded(word.replace("°", "o")))


def _roles(words_of: dict[Role, str]) -> dict[str, Role]:
    return {
        word_form(word) + suffix: role
        for role, words in words_of.items()
        for word in words.split("|")
        for suffix in (("", "d", "ed") if role in QUANTITIES else ("", "no", "nr", "name", "id"))
    }


_FRENCH_ROLES = _roles(_FRENCH)
_ROLES = _FRENCH_ROLES | _roles(_ENGLISH)
SECOND_CHOICES = _roles(
    {Role.MEMBER: "frame|beam|name|nom", Role.STATION: "x|location", Role.COMBINATION: "co|lk"}
)
"""Words that give a role only if no other column has it."""
LOCAL_FORCES = {"p": Role.N, "fx": Role.N, "fy": Role.V, "fz": Role.V}
"""Words that give a role only in a known program: elsewhere they may be global axes."""
_DURATIONS = {
    word_form(word) + suffix: duration
    for duration, words in _DURATION_WORDS.items()
    for word in words.split("|")
    for suffix in ("", "term", "terme", "duree")
}


@dataclass(frozen=True)
class Column:
    """`unit` is that of the bare numbers in a force column; empty, it is kN or kN·m.

    `end` is for a table whose every row gives both ends of a bar.
    """

    role: Role = Role.IGNORED
    unit: str = ""
    flipped: bool = False
    end: BarEnd | None = None

    @property
    def unit_used(self) -> str:
        return self.unit or DEFAULT_UNITS[QUANTITIES[self.role]]


@dataclass(frozen=True)
class Mapping:
    """How to read the cells, one `Column` for each. The data begin at `rows[first_row]`.

    `decimal` ("." or ",") settles numbers like 1,234, and `duration` serves rows that give none.
    `doubts` say where the guess may be wrong: someone must look before the loads are used.
    `program` is None if nothing tells; `other_plane` swaps the plane that is usual in it.
    `combination` names that of a table which has no column for it.
    """

    columns: tuple[Column, ...]
    first_row: int = 0
    headings: Row = ()
    decimal: str | None = None
    duration: Duration | None = None
    doubts: tuple[Text, ...] = ()
    program: Program | None = None
    compression_positive: bool = False
    other_plane: bool = False
    combination: str = ""

    def with_column(self, index: int, column: Column) -> "Mapping":
        """One column changed. Any other that had its role is then ignored."""
        taken = column.role, column.end
        columns = (
            column if i == index else Column() if (old.role, old.end) == taken else old
            for i, old in enumerate(self.columns)
        )
        return replace(self, columns=tuple(columns))

    @property
    def is_french(self) -> bool:
        return any(word_form(heading) in _FRENCH_ROLES for heading in self.headings)

    @property
    def signature(self) -> str:
        """What tells that a later table is another export of the same kind."""
        return "; ".join(" ".join(each.split()) for each in self.headings if each)[:300]

    def has(self, role: Role) -> bool:
        return any(column.role is role for column in self.columns)

    def word_of(self, role: Role) -> str:
        """What heads the column that has this role."""
        pairs = zip(self.headings, self.columns, strict=False)
        return next((ColumnHeading.of(text).word for text, each in pairs if each.role is role), "")

    def label(self, index: int) -> str:
        """A column's heading, or else its letter in a spreadsheet."""
        heading = self.headings[index] if index < len(self.headings) else ""
        return " ".join(heading.split()) or column_letters(index)


@dataclass(frozen=True)
class ColumnHeading:
    """`word` is the heading in its `word_form`, less its unit and the end of the bar."""

    word: str
    unit: str = ""
    end: BarEnd | None = None

    @staticmethod
    def of(text: str) -> "ColumnHeading":
        name, unit = _name_and_unit(text) if len(text) <= 80 else ("…" + text[:80], "")
        if both := _AT_AN_END.fullmatch(word_form(name)):
            return ColumnHeading(both[1], unit, BarEnd.START if both[2] == "i" else BarEnd.END)
        return ColumnHeading(word_form(name), unit)

    @property
    def role(self) -> Role:
        return Role.JOINED if _JOINED.fullmatch(self.word) else _ROLES.get(self.word, Role.IGNORED)

    @property
    def likely_role(self) -> Role:
        return (SECOND_CHOICES | LOCAL_FORCES).get(self.word, self.role)


def plane_of(word: str) -> str:
    """ "z" for Vz and My, "y" for Vy and Mz, and nothing where the word names no axis."""
    if not (named := re.fullmatch(r"(?:([vtf]|shear)|mf?|moment)([yz23])(?:e?d)?", word)):
        return ""
    return "z" if (named[2] in "z3") == bool(named[1]) else "y"


def duration_named(word: str) -> Duration | None:
    return _DURATIONS.get(word_form(word))


def is_unit(text: str) -> bool:
    return quantity_of(text, DEFAULT_UNITS) is not None


def _name_and_unit(heading: str) -> tuple[str, str]:
    """Split "N [daN]", "M (kN.m)", "V en kN" or "N_kN"."""
    if (bracketed := _BRACKETED.fullmatch(heading)) and is_unit(bracketed[2].strip()):
        return bracketed[1], bracketed[2].strip()
    if word_form(heading) in _ROLES:
        return heading, ""
    if bracketed:
        return bracketed[1], bracketed[2].strip()
    for gap in _WORD_BREAK.finditer(heading):
        if is_unit(heading[gap.end() :]):
            return heading[: gap.start()], heading[gap.end() :]
    return heading, ""
