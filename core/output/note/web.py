"""The note as one HTML file that needs no other."""

from collections.abc import Iterable, Iterator
from html import escape

from core.language import language
from core.output.formats.svg import drawing_svg
from core.output.note.structure import (
    Block,
    Bullets,
    Chapter,
    Figure,
    Heading,
    PageBreak,
    Paragraph,
    Stamp,
    Table,
)
from core.output.wording.typeset import Tone, Words, html

_STYLE = f"""
body {{ font: 14px/1.45 "Liberation Sans", Arial, Helvetica, sans-serif; color: {Tone.TEXT};
  background: #fff; max-width: 58em; margin: 0 auto; padding: 0 1em 3em;
  overflow-wrap: break-word }}
header {{ position: sticky; top: 0; z-index: 1; background: #fff; color: {Tone.MUTED};
  padding: .6em 0; border-bottom: 1px solid {Tone.RULE} }}
header, h4 {{ display: flex; justify-content: space-between; gap: 1em }}
h1, h2, h3, h4 {{ break-after: avoid; scroll-margin-top: 3.5rem }}
h1, h2, h3, a {{ color: {Tone.ACCENT} }}
h2 {{ border-bottom: 2px solid; margin: 1.6em 0 .5em }}
h4 {{ background: {Tone.BAND}; padding: .25em .5em; margin: 1.1em 0 .2em }}
h4 span {{ font-weight: normal; color: {Tone.MUTED}; text-align: right }}
p {{ margin: .4em 0 }}
p.leads {{ break-after: avoid }}
sub, sup {{ line-height: 0 }}
table {{ width: 100%; border-collapse: collapse; margin: .3em 0 .7em }}
th, td {{ text-align: left; vertical-align: top; padding: .25em .5em;
  border-bottom: 1px solid {Tone.RULE} }}
th {{ vertical-align: bottom; border-color: {Tone.MUTED} }}
tr {{ break-inside: avoid }}
.right {{ text-align: right }}
.right + :not(.right) {{ padding-left: 1.5em }}
figure {{ margin: 1em 0 }}
figure svg {{ display: block; width: 100%; height: auto; max-height: inherit }}
.stamp {{ display: flex; align-items: center; gap: 1.2em; border: 2px solid; padding: .6em 1em;
  margin: 1em 0 }}
.stamp strong {{ font-size: 1.6em; white-space: nowrap }}
.stamp span {{ color: {Tone.TEXT} }}
nav {{ display: flex; flex-wrap: wrap; gap: .2em 1.4em; margin-top: 1em }}
article + article {{ margin-top: 4em; break-before: page }}
@media print {{ body {{ font-size: 9pt; padding: 0 }} header {{ position: static }}
  nav {{ display: none }} .break {{ break-after: page }} }}
"""


def _row(table: Table, cells: Iterable[Words], tag: str) -> str:
    pairs = zip(table.columns, cells, strict=True)
    right = ' class="right"'
    return (
        "<tr>" + "".join(f"<{tag}{right * c.right}>{html(w)}</{tag}>" for c, w in pairs) + "</tr>"
    )


def _table(table: Table) -> Iterator[str]:
    yield "<table><colgroup>"
    yield from (f'<col style="width:{share:.1%}">' for share in table.shares)
    yield "</colgroup>"
    if table.headed:
        yield f"<thead>{_row(table, (column.heading for column in table.columns), 'th')}</thead>"
    yield from (_row(table, row, "td") for row in table.rows)
    yield "</table>"


def _tone(passes: bool) -> str:
    return f'style="color:{Tone.PASSES if passes else Tone.FAILS}"'


def _element(block: Block, name: str, contents: str) -> str:
    match block:
        case Heading(level, words, aside):
            beside = f"<span>{html(aside)}</span>" if aside else ""
            return f'<h{level} id="{name}">{html(words)}{beside}</h{level}>'
        case Paragraph(words, leads):
            return ('<p class="leads">' if leads else "<p>") + f"{html(words)}</p>"
        case Bullets(items):
            return f"<ul>{''.join(f'<li>{html(item)}</li>' for item in items)}</ul>"
        case Table():
            return "\n".join(_table(block))
        case Figure(drawing, height, description):
            facts = (
                f'role="img" aria-label="{escape(description)}" style="max-height:{height:.0f}mm"'
            )
            return f"<figure {facts}>{drawing_svg(drawing)}</figure>"
        case Stamp(passes, verdict, reason):
            inside = f"<strong>{html(verdict)}</strong><span>{html(reason)}</span>"
            return f'<div class="stamp" {_tone(passes)}>{inside}</div>'
        case PageBreak():
            return f'<nav>{contents}</nav><div class="break"></div>'


def _article(title: str, chapter: Chapter, number: int) -> Iterator[str]:
    named = [(f"j{number}-{index}", block) for index, block in enumerate(chapter.blocks)]
    contents = "".join(
        f'<a href="#{name}">{html(block.words)}</a>'
        for name, block in named
        if isinstance(block, Heading) and block.level == 2
    )
    verdict = f"<b {_tone(chapter.passes)}>{html(chapter.verdict)}</b>"
    yield f"<article><header><span>{html(title)}</span>"
    yield f"<span>{html(chapter.name)} – {verdict}</span></header>"
    yield from (_element(block, name, contents) for name, block in named)
    yield "</article>"


def html_text(title: str, chapters: Iterable[Chapter]) -> str:
    lines = [
        f'<!DOCTYPE html>\n<html lang="{language()}"><head><meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f"<title>{html(title)}</title><style>{_STYLE}</style></head><body>",
    ]
    for number, chapter in enumerate(chapters, 1):
        lines += _article(title, chapter, number)
    return "\n".join([*lines, "</body></html>\n"])
