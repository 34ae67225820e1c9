"""Simulated curves as CSV, a line for each point."""

from collections.abc import Iterable, Iterator

from core.language import number, tr
from core.output.formats.spreadsheet import cell_text, csv_bytes
from core.simulation import Response


def _rows(response: Response) -> Iterator[tuple[str, ...]]:
    for curve in response.curves:
        names = cell_text(response.joint.name), cell_text(curve.member)
        for point in range(response.last + 1):
            values = (
                *(curve.slip[point], curve.force[point] / 1e3),
                *(curve.rotation[point], curve.moment[point] / 1e6),
                *response.forces_at(point) / 1e3,
            )
            yield *names, *(number(value, ".7f") for value in values)


def curves_csv(responses: Iterable[Response]) -> bytes:
    """Each line ends with the force on every fastener of its joint, group by group."""
    responses = list(responses)
    most = max((len(response.xy) for response in responses), default=0)
    headings = (
        *(tr("joint"), tr("member"), tr("slip [mm]"), tr("force [kN]")),
        *(tr("rotation [rad]"), tr("moment [kN·m]")),
        *(tr("fastener {number} [kN]", number=index + 1) for index in range(most)),
    )
    return csv_bytes(headings, (row for response in responses for row in _rows(response)))
