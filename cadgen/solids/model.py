"""The solids of a design, which have passed the gate: there is no other way to make a `Model`."""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property
from typing import Any

from cadquery import Assembly, Color

from cadgen.core.coupling import Fit
from cadgen.core.design import Basis, Value
from cadgen.core.errors import DesignRejected
from cadgen.core.formula import FORMULAS
from cadgen.elements.balance import residual_unbalance
from cadgen.elements.dimensions import AnySized
from cadgen.solids.gate import inspect
from cadgen.solids.part import Positions, instance_names, rgb


class Model:
    """Public: `design`, `parts`, `assembly`. Its design has the gate's checks, the mass and the inertia too."""

    def __init__(self, design: AnySized, rebuild: Callable[[Fit], Positions]) -> None:
        self.rebuild = rebuild
        self.positions = rebuild(Fit())
        design = replace(design, checks={**design.checks, **inspect(self.positions)})
        if not design.ok:
            raise DesignRejected(design)
        self.parts = {part.name: part for part in next(iter(self.positions.values()))}
        self.mass = sum(part.mass * part.quantity for part in self.parts.values())
        inertia = sum(part.inertia() for part in self.parts.values())
        measured = {
            "mass": Value(self.mass, "kg", "computed", Basis(text="Measured on the solids")),
            "inertia": Value(inertia, "kg·m²", "computed", Basis(text="About the axis, measured on the solids")),
        }
        if speed := design.spec.duty.speed:
            about = FORMULAS[residual_unbalance]
            basis = Basis(about.source, about.meaning, about, (self.mass, speed))
            measured["residual_unbalance"] = Value(residual_unbalance(self.mass, speed), about.unit, "computed", basis)
        self.design = replace(design, values={**design.values, **measured})

    @cached_property
    def assembly(self) -> Assembly:
        taken = self.design.name in {name for part in self.parts.values() for name in instance_names(part)}
        assembly = Assembly(name=f"{self.design.name} assembly" if taken else self.design.name)
        for part in self.parts.values():
            colour = Color(*rgb(part.stock.colour))
            for name, location in zip(instance_names(part), part.placements, strict=True):
                assembly.add(part.solid, name=name, loc=location, color=colour)
        return assembly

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
                "source": "bought" if part.designation else "made",
                "designation": part.designation,
            }
            for item, part in enumerate(self.parts.values(), 1)
        ]
