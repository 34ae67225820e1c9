"""Beneath the drawing: the working of a check, that of the loads, and the table of forces."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from core.checks import Check
from core.language import Force, Moment, number
from core.model import ActionKind
from core.output.note.sections.truss_loads import loads_of
from core.output.wording import signed
from core.output.wording.typeset import Words, bold, html, tinted
from core.truss import ActionWorking
from gui.results.working import TABLE, TextPanel, WorkingPanel, steps_html, titled_check_html
from gui.truss.cases import Case
from gui.truss.findings import Findings, deciding
from gui.truss.painting.reports import range_text
from gui.truss.results.rows import TrussTitles
from gui.widgets.text import capitalised, tr
from gui.widgets.theme import colours


def _muted(words: Words) -> str:
    return f"<p>{tinted(words, colours().muted.name())}</p>"


def _why_nothing(findings: Findings) -> str:
    refusal = findings.refusal
    if refusal is None and findings.analysis and findings.case is None:
        return _muted(capitalised(tr("the truss has no load to be checked for")))
    return _muted(capitalised(str(refusal)) if refusal else tr("Checking…"))


class TrussWorking(WorkingPanel):
    def __init__(self, findings: Findings) -> None:
        super().__init__(findings.document)
        self._findings = findings
        findings.changed.connect(self.refresh_soon)

    def _governing(self) -> Check | None:
        return deciding(self._findings.result) if self._findings.result else None

    def _introduction(self, check: Check) -> str:
        title = TrussTitles(self._findings.result).with_part(check)
        return f"<p>{titled_check_html(title, check)}</p>"

    def content(self) -> tuple[str, object]:
        return super().content() if self._findings.result else (_why_nothing(self._findings), None)


class _OfTheCase(TextPanel):
    def __init__(self, findings: Findings, name: str) -> None:
        super().__init__(findings.document, name)
        self._findings = findings
        findings.changed.connect(self.refresh_soon)
        findings.case_changed.connect(self.refresh_soon)

    def content(self) -> tuple[str, object]:
        case = self._findings.case
        return (
            ("".join(self._parts(case)), case.name) if case else (_why_nothing(self._findings), "")
        )

    def _parts(self, case: Case) -> Iterator[str]:
        raise NotImplementedError


class LoadsWorking(_OfTheCase):
    """The actions of the loading on show. With the worst of all, the heaviest combination's."""

    def __init__(self, findings: Findings) -> None:
        super().__init__(findings, tr("Actions"))

    def _parts(self, case: Case) -> Iterator[str]:
        factors = {action.name: factor for action, factor in case.heaviest.actions}
        if list(factors.values()) != [1.0]:
            terms = " + ".join(f"{number(factor)} {name}" for name, factor in factors.items())
            yield f"<p>{bold(signed(terms))}</p>"
        for working in case.analysis.actions:
            if working.name in factors:
                yield from self._action(working)
        yield _muted(tr("Choose another action or combination above the drawing."))

    def _action(self, working: ActionWorking) -> Iterator[str]:
        facts = [working.duration.label]
        if working.action.kind is not ActionKind.PERMANENT:
            facts.append(f"ψ0 / ψ1 / ψ2 = {' / '.join(map(number, working.psi))}")
        title = tr("{where}: {cause}", where=working.name, cause=working.title)
        yield f"<p>{bold(title)}&nbsp; {tinted(', '.join(facts), colours().muted.name())}</p>"
        yield steps_html(working.steps, self.is_wide)
        yield f"<p>{html(loads_of(working))}</p>"


def _table(headings: Sequence[str], rows: Iterable[Sequence[str]], words: int) -> str:
    """The first so many columns hold words, and the others figures."""
    rule = f'style="border-top:1px solid {colours().raised.name()}"'

    def line(cells: Iterable[Words]) -> str:
        sides = ["left"] * words + ["right"] * (len(headings) - words)
        pairs = zip(sides, cells, strict=True)
        return f"<tr>{''.join(f'<td {rule} align={side}>{html(c)}</td>' for side, c in pairs)}</tr>"

    body = line(map(bold, headings)) + "".join(map(line, rows))
    return f"<table {TABLE}>{body}</table><p></p>"


class ForcesPanel(_OfTheCase):
    """The least and the greatest along each span, the reactions, and how far each node moves."""

    def __init__(self, findings: Findings) -> None:
        super().__init__(findings, tr("Forces"))

    def _parts(self, case: Case) -> Iterator[str]:
        envelope = tr("Envelope of {count} ultimate combinations", count=len(case.rows))
        yield f"<p>{bold(case.name or envelope)}</p>"
        yield _table((tr("Bar"), tr("Nodes"), "N", "V", "M"), self._spans(case), words=2)
        reactions = (
            (
                node,
                range_text(f[:, 0], Force),
                range_text(f[:, 1], Force),
                range_text(f[:, 2], Moment),
            )
            for node, f in case.reactions.items()
        )
        yield _table((tr("Support"), "Rx", "Ry", "M"), reactions, words=1)
        shown = case.most_deflected
        yield f"<p>{bold(tr('Displacements under {load}, without creep', load=shown.name))}</p>"
        yield _table((tr("Node"), "ux (mm)", "uy (mm)"), self._displacements(shown), words=1)

    def _spans(self, case: Case) -> Iterator[tuple[str, ...]]:
        for bar in case.analysis.truss.bars:
            diagram = case.diagrams[bar.name]
            # N is the span's own: on the diagram it falls to nothing past a group of fasteners.
            normal = case.response.span_forces(bar.name, case.rows)[..., 0].swapaxes(0, 1)
            for nodes, own, N in zip(pairwise(bar.nodes), diagram.spans, normal, strict=True):
                yield (
                    bar.name,
                    " ".join(nodes),
                    range_text(N, Force),
                    range_text(diagram.V[:, own], Force),
                    range_text(diagram.M[:, own], Moment),
                )

    def _displacements(self, case: Case) -> Iterator[tuple[str, ...]]:
        for node in case.analysis.truss.nodes:
            moved = case.response.displacement(node.name)[case.rows[0]].tolist()
            yield node.name, *(signed(number(round(u, 2) + 0.0, ".2f")) for u in moved)
