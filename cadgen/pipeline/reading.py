"""Reads a design's source and its overrides into a spec. `coupling: best` becomes the recommended coupling."""

import os
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from cadgen import couplings
from cadgen.inputs.resolve import Layer, Reading, coupling_of, resolve
from cadgen.inputs.spec import BEST
from cadgen.pipeline.choosing import best_reading
from cadgen.pipeline.machine_files import with_files_read
from cadgen.pipeline.sources import Source, first_layer


def read_layers(layers: Sequence[Layer], name: str | None, *sources: Source | None) -> Reading:
    files = tuple(Path(source).absolute() for source in sources if isinstance(source, str | os.PathLike))
    if coupling_of(layers, [*couplings.ALL_NAMES, BEST]) == BEST:
        reading = best_reading(layers, name)
    else:
        reading = resolve(with_files_read(layers), couplings.ALL_NAMES, couplings.spec_model, name)
    return replace(reading, inputs=(*files, *reading.inputs))


def read(source: Source, overrides: Layer = ()) -> Reading:
    layer, name = first_layer(source)
    return read_layers([layer, overrides], name, source)
