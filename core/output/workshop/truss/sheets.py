"""A truss's own sheets: the elevation with its tables, then the bars."""

from collections.abc import Iterator, Sequence

import numpy as np

from core.checks import Nature
from core.language import Force, Moment, tr
from core.model import Member, Project, SupportKind
from core.output.checking import Design
from core.output.drawing.model import Drawing
from core.output.drawing.packing import GAP, Order
from core.output.drawing.paper import PAPER_SIZES
from core.output.drawing.table import RuledTable, table_drawings
from core.output.wording import figure, signed, stock_of, utilisation_text, verdict
from core.output.workshop.pages import Pages, on_one_sheet
from core.output.workshop.title_block import SheetTitle
from core.output.workshop.truss.pieces import Piece, bar_parts, pieces_of
from core.output.workshop.truss.views import elevation, piece_view
from core.output.workshop.views import notes, schedules
from core.output.workshop.views.symbols import SCALES, scale_to_fit
from core.truss import TrussResult
from geometry.arrays import Point

_AROUND_THE_ELEVATION = (40.0, 62.0)
"""mm of paper for its dimensions, its caption and the names of its nodes."""
_AROUND_A_BAR = 30.0
_ELEVATION_SHARE = 0.72
"""Of the height over the title block. The rest is for the tables."""


def truss_verdict(truss: TrussResult) -> str:
    failures = [*truss.failures, *(c for result in truss.joints.values() for c in result.failures)]
    if truss.passes:
        return tr("PASSES")
    return tr("INCOMPLETE") if all(check.id == "incomplete" for check in failures) else tr("FAILS")


def _heading(truss: TrussResult) -> SheetTitle:
    worst = truss.governing
    has_figure = worst is not None and worst.nature is Nature.STRENGTH
    utilisation = tr("utilisation {value}", value=utilisation_text(truss.utilisation))
    return SheetTitle(
        kind=tr("Truss"),
        name=truss.truss.name,
        quantity=truss.truss.quantity,
        passes=truss.passes,
        verdict=truss_verdict(truss),
        utilisation=utilisation if has_figure else "",
    )


def piece_stock(piece: Piece) -> str:
    assert isinstance(piece.part.source, Member), "a piece is made from a bar"
    return stock_of(piece.part.source, one_ply=True)


def cutting_list(truss: TrussResult, pieces: Sequence[Piece], width: float | None) -> RuledTable:
    """Angles are between the cut and the bar's edge. Two angles make a pointed end."""
    rows = [
        (
            str(piece.mark),
            tr("{names} (notched)", names=piece.names) if piece.is_notched else piece.names,
            piece_stock(piece),
            str(piece.length),
            piece.end_words(0),
            piece.end_words(1),
            str(piece.count),
            str(piece.count * truss.truss.quantity),
        )
        for piece in pieces
    ]
    heading = (
        tr("Mark"),
        tr("Bars"),
        tr("Cross-section"),
        tr("Length"),
        tr("First end"),
        tr("Last end"),
        tr("Per truss"),
        tr("Total"),
    )
    title = tr("Cutting list: lengths from tip to tip, angles to the edge")
    return RuledTable(title, heading, rows, 3, width)


def _nodes(truss: TrussResult, designs: Sequence[Design]) -> RuledTable:
    sheets = {like.node: (design, like) for design in designs for like, _ in design.nodes}
    rows = []
    for node in truss.truss.nodes:
        sheet = word = "–"
        if node.name in sheets:
            design, like = sheets[node.name]
            sheet, word = design.result.joint.name, verdict(truss.joints[node.name])
            sheet = tr("{name}, mirrored", name=sheet) if like.mirrored else sheet
        rows.append((node.name, sheet, word, *(signed(figure(value, 0)) for value in node.at)))
    heading = tr("Node"), tr("Joint's sheet"), tr("Verdict"), "x", "y"
    return RuledTable(tr("Nodes"), heading, rows, 3, schedules.WIDTH)


def _reactions(truss: TrussResult) -> RuledTable:
    """The extremes over the ultimate combinations, which need not act together."""
    analysis, rows = truss.analysis, list[tuple[str, ...]]()
    has_moment = any(node.support is SupportKind.FIXED for node in truss.truss.nodes)
    for node in truss.truss.supports if len(analysis.ultimate) else ():
        forces = analysis.reactions[node][analysis.ultimate]
        sideways, _, moment = np.abs(forces).max(axis=0).tolist()
        up, lift = max(float(forces[:, 1].max()), 0.0), max(float(-forces[:, 1].min()), 0.0)
        sizes = up, lift, sideways, moment / 1000
        texts = str(Force(up)), str(Force(lift)), f"±{Force(sideways)}", f"±{Moment(moment)}"
        cells = (text if size >= 1 else "–" for size, text in zip(sizes, texts, strict=True))
        rows.append((node, *cells)[: 4 + has_moment])
    heading = tr("Support"), tr("Bearing force"), tr("Hold-down force"), "Fx", "M"
    title = tr("Greatest design reactions")
    return RuledTable(title, heading[: 4 + has_moment], rows, 1, schedules.WIDTH)


def _restraints(truss: TrussResult) -> RuledTable:
    """What the checks count on, and only the builder can give."""
    by_spacing: dict[float, list[str]] = {}
    for bar in truss.truss.bars:
        if bar.restraint and bar.restraint < truss.truss.axes[bar.name].length:
            by_spacing.setdefault(bar.restraint, []).append(bar.name)
    rows = [(", ".join(names), figure(spacing, 0)) for spacing, names in by_spacing.items()]
    heading = tr("Bars"), tr("Held sideways every (mm)")
    return RuledTable(tr("Bracing that the checks count on"), heading, rows, 1, schedules.WIDTH)


def _tables(
    truss: TrussResult, designs: Sequence[Design], pieces: Sequence[Piece], room: Point
) -> Iterator[Drawing]:
    failures = [(check, check.part) for check in truss.failures]
    failures += [(c, node) for node, each in truss.joints.items() for c in each.failures[:1]]
    remarks = [(str(note),) for note in truss.notes]
    if spacing := truss.truss.spacing:
        remarks.insert(0, (tr("Trusses stand {spacing} mm apart.", spacing=figure(spacing, 0)),))
    for table in (
        schedules.failure_table(failures),
        notes.warning_table(list(map(str, truss.warnings))),
        cutting_list(truss, pieces, min(room[0] - schedules.WIDTH - GAP - 0.1, 150.0)),
        _nodes(truss, designs),
        _reactions(truss),
        _restraints(truss),
        RuledTable(tr("Notes"), (), remarks, None, schedules.WIDTH),
    ):
        yield from table_drawings(table, room[1] / 2)


def _true_size(truss: TrussResult) -> Point:
    corners = [part.to_global(part.corners) for part in bar_parts(truss).values()]
    width, height = np.ptp(np.concatenate([[n.at for n in truss.truss.nodes], *corners]), axis=0)
    return float(width), float(height)


def _elevation(truss: TrussResult, pieces: Sequence[Piece], pages: Pages) -> Drawing:
    room = np.subtract((pages.room[0], _ELEVATION_SHARE * pages.room[1]), _AROUND_THE_ELEVATION)
    least = scale_to_fit(_true_size(truss), room.tolist())
    views = (elevation(truss, pieces, scale) for scale in SCALES if scale >= least)
    fitting = (view for view in views if pages.holds(view.size))
    return next(fitting, None) or elevation(truss, pieces, SCALES[-1])


def elevation_drawing(truss: TrussResult, room: Point = (180.0, 110.0)) -> Drawing:
    """The elevation, to be shown fitted to about `room` mm. Its text is sized for that."""
    within = np.subtract(room, _AROUND_THE_ELEVATION).tolist()
    return elevation(truss, pieces_of(truss), scale_to_fit(_true_size(truss), within))


def _with_tables(pages: Pages, view: Drawing, tables: Iterator[Drawing]) -> None:
    pages.add_blocks([view])
    for table in tables:
        pages.add_blocks([table], order=Order.FOOT)


def truss_sheets(
    project: Project, truss: TrussResult, designs: Sequence[Design], paper: str = "A3"
) -> list[Drawing]:
    """`designs` are its joints, whose own sheets follow these."""
    pages, pieces = Pages(_heading(truss), PAPER_SIZES[paper]), pieces_of(truss)
    _with_tables(
        pages, _elevation(truss, pieces, pages), _tables(truss, designs, pieces, pages.room)
    )
    longest = max((piece.length for piece in pieces), default=1)
    scale = scale_to_fit((longest, 0.0), (pages.room[0] - _AROUND_A_BAR, pages.room[1]))
    pages.add_blocks((piece_view(truss, piece, scale) for piece in pieces), start=1)
    return pages.sheets(project)


def truss_frame(
    project: Project, truss: TrussResult, designs: Sequence[Design]
) -> tuple[Drawing, Point]:
    """The same on one sheet at one scale, as model space needs, and where its origin is."""
    on_a3, pieces = Pages(_heading(truss), PAPER_SIZES["A3"]), pieces_of(truss)
    view = _elevation(truss, pieces, on_a3)
    bars = [piece_view(truss, piece, view.scale or 1.0) for piece in pieces]
    tables = list(_tables(truss, designs, pieces, on_a3.room))

    def lay_out(size: Point) -> Pages | None:
        pages = Pages(_heading(truss), size)
        _with_tables(pages, view, iter(tables))
        pages.add_blocks(bars)
        return pages if all(pages.holds(each.size) for each in (view, *bars)) else None

    return on_one_sheet(project, lay_out)
