"""What `cadgen build` starts on a second core. None of it is used unless the gate passes."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

from cadgen import couplings
from cadgen.elements.dimensions import AnySized
from cadgen.pipeline.aside import Aside, can_fork
from cadgen.pipeline.reporting import report_extras


@contextmanager
def head_start(design: AnySized, formats: tuple[str, ...]) -> Iterator[dict[str, Aside[Any]]]:
    """The plots while the kernel loads; then the drawings, or else the prints, beside the gate."""
    started: dict[str, Aside[Any]] = {}
    try:
        if "report" in formats and can_fork():
            started["report"] = Aside(lambda folder: report_extras(design))
        from cadgen.pipeline.exporting import PRINTED, drawn, printed
        from cadgen.solids.model import Solids

        if can_fork():
            positions = partial(couplings.named(design.coupling).positions, design.spec, design.dimensions)
            if "drawings" in formats:
                started["drawings"] = Aside(lambda folder: drawn(Solids(design, positions), folder))
            elif PRINTED & set(formats):
                started["prints"] = Aside(lambda folder: printed(Solids(design, positions), formats, folder))
        yield started
    finally:
        for each in started.values():
            each.stop()
