"""The solids of a design. A `Model` has passed the gate: there is no other way to make one."""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property
from typing import Any

import cadquery

from cadgen import couplings
from cadgen.core.design import Basis, Value
from cadgen.core.errors import BuildError, DesignRejected
from cadgen.core.formula import FORMULAS
from cadgen.core.version import VERSION
from cadgen.couplings.base import AnySized
from cadgen.elements.balance import residual_unbalance
from cadgen.geometry.part import Use
from cadgen.solids.gate import inspect
from cadgen.solids.part import BuiltPart, BuiltPositions, instance_names, rgb, with_solids


class Model:
    """Public: `design`, `parts`, `assembly`. Its design has the gate's checks, the mass and the inertia too."""

    def __init__(self, design: AnySized, advance: Callable[[int, int], None] = lambda done, total: None) -> None:
        self.sized = design
        self.sized = replace(design, checks={**design.checks, **inspect(self.positions, advance=advance)})
        if not self.sized.ok:
            raise DesignRejected(self.sized)

    @cached_property
    def positions(self) -> BuiltPositions:
        return self.rebuild(Use())

    @cached_property
    def parts(self) -> dict[str, BuiltPart]:
        return {part.name: part for part in next(iter(self.positions.values()))}

    def rebuild(self, use: Use) -> BuiltPositions:
        return with_solids(
            couplings.named(self.sized.coupling).all_positions(self.sized.spec, self.sized.dimensions, use)
        )

    @property
    def mass(self) -> float:
        return sum(part.mass * part.quantity for part in self.parts.values())

    @cached_property
    def design(self) -> AnySized:
        """With what is measured on the solids."""
        inertia = sum(part.inertia() for part in self.parts.values())
        measured = {
            "mass": Value(self.mass, "kg", "computed", Basis(text="Measured on the solids")),
            "inertia": Value(inertia, "kg·m²", "computed", Basis(text="About the axis, measured on the solids")),
        }
        if speed := self.sized.spec.duty.speed:
            about = FORMULAS[residual_unbalance]
            basis = Basis(about.source, about.meaning, about, (self.mass, speed))
            measured["residual_unbalance"] = Value(residual_unbalance(self.mass, speed), about.unit, "computed", basis)
        return replace(self.sized, values={**self.sized.values, **measured})

    def bill(self) -> list[dict[str, Any]]:
        """`mass` is of one piece and `total_mass` of all, in kg."""
        return [
            {
                "item": item,
                "part": part.name,
                "quantity": part.quantity,
                "material": part.material,
                "mass": part.mass,
                "total_mass": part.mass * part.quantity,
                "source": "supplied" if part.supplied else "bought" if part.designation else "made",
                "designation": part.designation,
            }
            for item, part in enumerate(self.parts.values(), 1)
        ]

    def __getstate__(self) -> tuple[str, AnySized, AnySized]:
        """Give pickle the design with the gate's verdict. The same code makes the same solids from it again."""
        return VERSION, self.sized, self.design

    def __setstate__(self, state: tuple[str, AnySized, AnySized]) -> None:
        """Restore a pickled model. Each solid is built when it is first needed."""
        version, sized, measured = state
        if version != VERSION:
            raise BuildError(
                f"This model was pickled by cadgen {version}, and the solids of {VERSION} have not passed its gate. "
                "Size and build the design again. To store a design, keep its design.yaml."
            )
        self.sized, self.design = sized, measured

    @cached_property
    def assembly(self) -> "cadquery.Assembly":
        taken = self.design.name in {name for part in self.parts.values() for name in instance_names(part)}
        assembly = cadquery.Assembly(name=f"{self.design.name} assembly" if taken else self.design.name)
        for part in self.parts.values():
            colour = cadquery.Color(*rgb(part.stock.colour))
            for name, location in zip(instance_names(part), part.locations, strict=True):
                assembly.add(part.solid, name=name, loc=location, color=colour)
        return assembly
