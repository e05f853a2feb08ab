"""Makes the HTML table by which a Jupyter notebook shows a design or a choice."""

from collections.abc import Iterable, Sequence
from html import escape


def html_table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    def row(cells: Sequence[str], tag: str) -> str:
        return "<tr>" + "".join(f'<{tag} style="text-align:left">{escape(cell)}</{tag}>' for cell in cells) + "</tr>"

    return (
        f"<table><thead>{row(headings, 'th')}</thead><tbody>{''.join(row(each, 'td') for each in rows)}</tbody></table>"
    )
