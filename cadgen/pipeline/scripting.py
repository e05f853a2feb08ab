"""Implements the public `size`, `compare`, `choose`, `Design.replace` and `Design.save`. Loads no CAD kernel."""

import os
import warnings
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from cadgen.core.choice import Choice
from cadgen.core.design import Design, Sized
from cadgen.core.errors import InputError
from cadgen.core.progress import Advance
from cadgen.inputs.entries import from_keywords
from cadgen.inputs.resolve import Layer
from cadgen.pipeline.choosing import choose_layers
from cadgen.pipeline.comparing import compare_layers, duty_layer, read_as, read_names, require_known_keys
from cadgen.pipeline.reading import read_layers
from cadgen.pipeline.sizing import size_reading
from cadgen.pipeline.sources import Source, expanded, first_layer
from cadgen.sizing.ranking import purpose_of


@dataclass(frozen=True)
class Request:
    """The source and the keywords that a script gave. A design keeps them, so that it can be sized again."""

    layers: tuple[Layer, ...]
    name: str | None = None
    files: tuple[Path, ...] = ()
    coupling: str = ""  # Where it is one of several that were weighed, and the layers hold keys of others too.
    chosen: bool = False  # Whether it was weighed for a choice.

    def resized(self, keys: Mapping[str, Any]) -> Design:
        changes = from_keywords(keys)
        if not self.coupling:
            return replace(self, layers=(*self.layers, changes)).sized()
        own = [entry for entry in changes if entry.key != "coupling"]
        coupling = read_names([keys["coupling"]])[0] if "coupling" in keys else self.coupling
        require_known_keys([own])
        return replace(self, layers=(*self.layers, own), coupling=coupling).sized()

    def sized(self) -> Design:
        layers = self.layers
        if not self.coupling:
            return self.owning(size_reading(read_layers(layers, self.name, *self.files)))
        purpose = purpose_of(read_as(self.coupling, layers, None).spec) if self.chosen else ""
        return self.owning(size_reading(read_as(self.coupling, layers, self.coupling, purpose)))

    def owning(self, design: Design) -> Design:
        """Return the design with this request attached."""
        return replace(design, maker=self)

    def saved(self, design: Design, path: str | os.PathLike[str]) -> Path:
        from cadgen.writers.records import write_design

        if not isinstance(design, Sized):
            raise InputError(f"There is no {design.coupling} coupling to save: {design.checks['input'].mend}")
        target = path_of(path, "save takes a file's path")
        for note in write_design(design, target):
            warnings.warn(note, stacklevel=3)
        return target


def path_of(given: Any, expected: str) -> Path:
    if not isinstance(given, str | os.PathLike):
        raise InputError(f"{expected}, not {type(given).__name__}.")
    return expanded(given)


def size(source: Source | None, keys: Mapping[str, Any]) -> Design:
    if source is None and not keys:
        raise InputError("A design is a path, a mapping, or a coupling's name with keywords: size('jaw', torque=70).")
    layer, name = first_layer(source) if source is not None else ([], None)
    files = (Path(source).absolute(),) if isinstance(source, str | os.PathLike) else ()
    return Request((layer, from_keywords(keys)), name, files).sized()


def compare(
    duty: Source | None, names: Iterable[str] | None, keys: Mapping[str, Any], advance: Advance
) -> list[Design]:
    layers = duty_layer(duty), from_keywords(keys)
    return list(_owned(compare_layers(layers, read_names(names), advance), Request(layers)))


def choose(duty: Source | None, keys: Mapping[str, Any], advance: Advance) -> Choice:
    layers = duty_layer(duty), from_keywords(keys)
    choice = choose_layers(layers, advance)
    return replace(choice, designs=_owned(choice.designs, Request(layers, chosen=True)))


def _owned(designs: Sequence[Design], request: Request) -> tuple[Design, ...]:
    return tuple(replace(request, coupling=design.coupling).owning(design) for design in designs)
