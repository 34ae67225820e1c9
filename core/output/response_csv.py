"""Simulated curves as CSV, a line for each point."""

import csv
import io
from collections.abc import Iterable, Iterator

from core.language import language, number, tr
from core.output.names import cell_text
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
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if language() == "fr" else ",")
    writer.writerow(
        (
            *(tr("joint"), tr("member"), tr("slip [mm]"), tr("force [kN]")),
            *(tr("rotation [rad]"), tr("moment [kN·m]")),
            *(tr("fastener {number} [kN]", number=index + 1) for index in range(most)),
        )
    )
    for response in responses:
        writer.writerows(_rows(response))
    return text.getvalue().encode("utf-8-sig")
