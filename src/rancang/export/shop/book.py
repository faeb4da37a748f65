"""Drawing sheets with their title blocks, bound in one PDF."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from rancang.export.product import Product
from rancang.export.shop.drafting import scale_name
from rancang.export.shop.grid import Grid
from rancang.export.shop.paper import MEDIUM, THICK, Paper

A3 = (420.0, 297.0)
BLOCK, BLOCK_ROW = 230 + 10j, 9.0  # the title block's bottom left corner
TOP_LEFT, FLOOR = 16 + 281j, 42.0
WIDTH = 388.0


@dataclass(frozen=True)
class Page:
    """`draw` returns the scale that it drew at, if it has just one."""

    title: str
    draw: Callable[[Paper], float | None]
    material: str = ""
    notes: str = ""


def table_pages(title: str, grid: Grid, notes: str = "") -> Iterator[Page]:
    def draw(piece: Grid, paper: Paper) -> None:
        piece.draw(paper, TOP_LEFT)

    if grid.rows:
        yield from (Page(title, partial(draw, piece), notes=notes) for piece in grid.split(TOP_LEFT.imag - FLOOR))


def _title_block(paper: Paper, rows: Sequence[Sequence[tuple[str, str, float]]]) -> None:
    for number, row in enumerate(reversed(rows)):
        at = BLOCK + 1j * number * BLOCK_ROW
        for heading, text, width in row:
            paper.box(at, at + complex(width, BLOCK_ROW), MEDIUM)
            paper.text(at + 1 + 6.5j, heading, 1.9)
            paper.text(at + 1 + 1.7j, text, 3.4, bold=heading == "Title", room=width - 2)
            at += width


def write_book(product: Product, pages: Sequence[Page], path: Path) -> None:
    name = product.design.name or product.name
    failed = any(check.blocks and not check.id.startswith("print.") for check in product.sheet.checks)
    verdict = "FAILED: do not build" if failed else "All passed"
    paper = Paper(path, A3, f"{name}: drawings")
    for number, page in enumerate(pages, 1):
        with paper.page():
            paper.canvas.bookmarkPage(str(number))
            paper.canvas.addOutlineEntry(page.title, str(number))
            scale = page.draw(paper)
            paper.box(10 + 10j, complex(*A3) - (10 + 10j), THICK)
            rows = (
                (("Title", page.title, 150), ("Sheet", f"{number} of {len(pages)}", 30)),
                (
                    ("Design", name, 75),
                    ("Material", page.material, 75),
                    ("Scale at A3", scale_name(scale) if scale else "", 30),
                ),
                (
                    ("Unless stated", "mm; ISO 2768-m; first angle", 75),
                    ("Rancang's checks", verdict, 60),
                    ("Approved by", "", 45),
                ),
            )
            _title_block(paper, rows)
            paper.paragraphs(complex(16, FLOOR - 5), page.notes.splitlines(), BLOCK.real - 22, 2.6)
    paper.save()
