"""Going through a project's joints and trusses for an export that can be watched and cancelled."""

from collections.abc import Iterable, Iterator, Sequence, Set
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from core.checks import UNBOUNDED, Check, JointResult, Nature, check_joint
from core.language import Text
from core.model import InputError, Project
from core.model.errors import require_between, require_functions
from core.model.frozen import converted
from core.progress import Progress

if TYPE_CHECKING:
    from core.truss import LikeNode, TrussResult

_MOST_NAMED = 6


def _chosen(count: int, indices: Iterable[int]) -> tuple[int, ...]:
    numbers = converted(
        tuple[int, ...], sorted(indices) if isinstance(indices, Set) else indices, "joints"
    )
    for number in numbers:
        require_between(-count, count - 1, joints=number)
    return tuple(number % count for number in numbers)


def _listed(names: Sequence[str]) -> str:
    return ", ".join(names[:_MOST_NAMED]) + ("…" if names[_MOST_NAMED:] else "")


def _in_its_truss(truss: "TrussResult", node: str) -> JointResult:
    """A joint must not read as passing where the bars that it joins do not."""
    result, name = truss.joints[node], truss.truss.name
    if others := [n for n, other in truss.joints.items() if n != node and not other.passes]:
        warning = Text("Other joints of this truss do not pass: {nodes}.", nodes=_listed(others))
        result = replace(result, warnings=(*result.warnings, warning))
    if not truss.failures:
        return result
    worst = max(truss.failures, key=lambda check: check.utilisation)
    failure = Check(
        id="incomplete" if all(c.id == "incomplete" for c in truss.failures) else "truss",
        title=Text("The truss as a whole"),
        clause="",
        part=name,
        nature=Nature.UNVERIFIED,
        utilisation=UNBOUNDED,
        message=Text(
            "{title} ({part}): {cause}", title=worst.title, part=worst.part, cause=worst.message
        ),
    )
    return replace(result, checks=(*result.checks, failure))


@dataclass(frozen=True, eq=False)
class Design:
    """What is drawn once and built several times: a joint alone, or a truss's like nodes.

    `result` has the first node's shapes, the count of them all, and the worst of their checks.
    `nodes` pairs each node with its own result, and is empty for a joint that stands alone.
    """

    result: JointResult
    nodes: tuple[tuple["LikeNode", JointResult], ...] = ()


def _merged(truss: str, nodes: Sequence[tuple["LikeNode", JointResult]]) -> Design:
    (_, model), *others = nodes
    if not others:
        return Design(model, tuple(nodes))
    name = f"{truss} {_listed([like.node for like, _ in nodes])}"
    checks, warnings = list(model.checks), {str(text): text for text in model.warnings}
    for like, result in others:
        decisive = result.failures or tuple(filter(None, [result.governing]))
        checks += (check for check in decisive if check.part != truss)
        for text in (text for text in result.warnings if str(text) not in warnings):
            warnings[str(text)] = Text("{where}: {cause}", where=like.node, cause=text)
    joint = replace(model.joint, name=name, quantity=model.joint.quantity * len(nodes))
    merged = replace(model, joint=joint, checks=tuple(checks), warnings=tuple(warnings.values()))
    return Design(merged, tuple(nodes))


class Checking:
    """Checks each joint as its turn comes, so that `progress` counts the drawing too.

    `joints` are indices into the project's `joint_names`: those that stand alone, then those of
    each truss. None takes them all. A truss that cannot be analysed
    raises `InputError`. A second pass gives the same results, and reports its progress again.
    """

    def __init__(
        self, project: Project, joints: Iterable[int] | None, progress: Progress | None
    ) -> None:
        self.project = project = converted(Project, project, "project")
        self._places: list[tuple[int, str] | None] = [None] * len(project.joints)
        self._places += [(i, node) for i, t in enumerate(project.trusses) for node in t.joint_nodes]
        self.indices = None if joints is None else _chosen(len(self._places), joints)
        self._chosen = range(len(self._places)) if self.indices is None else self.indices
        if not self._chosen and not (self.is_whole and project.trusses):
            raise InputError(Text("there is no joint to export"))
        require_functions(progress=progress)
        self.progress = progress or (lambda done, total: None)
        self._results: dict[int, JointResult] = {}
        self._trusses: dict[int, TrussResult] = {}
        self._done = 0

    @property
    def is_whole(self) -> bool:
        return self.indices is None

    @property
    def results(self) -> list[JointResult]:
        """Of every joint chosen. That of a truss whose bars fail has one more failing check."""
        return [self._result(index) for index in self._chosen]

    @property
    def trusses(self) -> list["TrussResult"]:
        """Those that the chosen joints belong to."""
        return [self._truss(number) for number in self._truss_numbers()]

    @property
    def whole_trusses(self) -> list["TrussResult"]:
        """Those of `trusses` whose joints are all chosen. Only they get sheets of their own."""
        return [self._truss(number) for number in self._truss_numbers() if self._has_all(number)]

    def _has_all(self, number: int) -> bool:
        chosen = {self._places[index] for index in self._chosen}
        return all((number, node) in chosen for node in self.project.trusses[number].joint_nodes)

    def _truss_numbers(self) -> Iterable[int]:
        if self.is_whole:
            return range(len(self.project.trusses))
        return dict.fromkeys(place[0] for index in self._chosen if (place := self._places[index]))

    def _report(self) -> None:
        self.progress(self._done, max(len(self._chosen), 1))

    def _truss(self, number: int) -> "TrussResult":
        from core.truss import check_truss  # The solver is slow to load.

        if number not in self._trusses:
            truss, basis = self.project.trusses[number], self.project.basis
            self._trusses[number] = check_truss(truss, basis, lambda done, total: self._report())
        return self._trusses[number]

    def _result(self, index: int) -> JointResult:
        if index not in self._results:
            if place := self._places[index]:
                self._results[index] = _in_its_truss(self._truss(place[0]), place[1])
            else:
                self._results[index] = check_joint(self.project.joints[index], self.project.basis)
        return self._results[index]

    def __iter__(self) -> Iterator[JointResult]:
        for done, index in enumerate(self._chosen):
            self._done = done
            self._report()
            yield self._result(index)
        self._done = max(len(self._chosen), 1)
        self._report()

    def designs_of(self, truss: "TrussResult") -> list[Design]:
        """The chosen joints of one of `trusses`, with like nodes as one."""
        from core.truss import like_nodes

        number = next(number for number, each in self._trusses.items() if each is truss)
        places = ((self._places[index], index) for index in self._chosen)
        chosen = {place[1]: index for place, index in places if place and place[0] == number}
        designs: list[Design] = []
        for family in like_nodes(truss.truss):
            nodes = [
                (like, self._result(chosen[like.node])) for like in family if like.node in chosen
            ]
            # The others are described from the family's first node, so they need it.
            together = [nodes] if family[0].node in chosen else [[each] for each in nodes]
            designs += (_merged(truss.truss.name, each) for each in together)
        return designs

    def subjects(self) -> Iterator["Design | TrussResult"]:
        """What the workshop gets: the joints that stand alone, then each truss and its designs."""
        self._done = 0
        for index in (index for index in self._chosen if self._places[index] is None):
            self._report()
            yield Design(self._result(index))
            self._done += 1
        for number in self._truss_numbers():
            truss = self._truss(number)
            if self._has_all(number):
                yield truss
            for design in self.designs_of(truss):
                self._report()
                yield design
                self._done += len(design.nodes)
        self._done = max(len(self._chosen), 1)
        self._report()

    def designs(self) -> Iterator[Design]:
        return (each for each in self.subjects() if isinstance(each, Design))
