"""The solids of a design. A `Model` has passed the gate: there is no other way to make one."""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property
from typing import Any

import cadquery

from cadgen.core.coupling import Fit
from cadgen.core.design import Basis, Value
from cadgen.core.errors import BuildError, DesignRejected
from cadgen.core.formula import FORMULAS
from cadgen.core.version import VERSION
from cadgen.elements.balance import residual_unbalance
from cadgen.elements.dimensions import AnySized
from cadgen.solids.gate import inspect
from cadgen.solids.part import Positions, instance_names, rgb


class Solids:
    """The parts before the gate. What is worked from them ahead of it is used only once it has passed."""

    def __init__(self, design: AnySized, rebuild: Callable[[Fit], Positions]) -> None:
        self.sized, self.rebuild = design, rebuild
        self.positions = rebuild(Fit())
        self.parts = {part.name: part for part in next(iter(self.positions.values()))}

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
                "source": "bought" if part.designation else "made",
                "designation": part.designation,
            }
            for item, part in enumerate(self.parts.values(), 1)
        ]


class Model(Solids):
    """Public: `design`, `parts`, `assembly`. Its design has the gate's checks, the mass and the inertia too."""

    def __init__(
        self,
        design: AnySized,
        rebuild: Callable[[Fit], Positions],
        advance: Callable[[int, int], None] = lambda done, total: None,
    ) -> None:
        super().__init__(design, rebuild)
        self.sized = replace(design, checks={**design.checks, **inspect(self.positions, advance=advance)})
        if not self.sized.ok:
            raise DesignRejected(self.sized)

    def __getstate__(self) -> tuple[str, AnySized, AnySized, Callable[[Fit], Positions]]:
        """Give pickle the design with the gate's verdict. The same code makes the same solids from it again."""
        return VERSION, self.sized, self.design, self.rebuild

    def __setstate__(self, state: tuple[str, AnySized, AnySized, Callable[[Fit], Positions]]) -> None:
        """Restore a pickled model. Each solid is built when it is first needed."""
        version, sized, measured, rebuild = state
        if version != VERSION:
            raise BuildError(
                f"This model was pickled by cadgen {version}, and the solids of {VERSION} have not passed its gate. "
                "Size and build the design again. To store a design, keep its design.yaml."
            )
        super().__init__(sized, rebuild)
        self.design = measured

    @cached_property
    def assembly(self) -> "cadquery.Assembly":
        taken = self.design.name in {name for part in self.parts.values() for name in instance_names(part)}
        assembly = cadquery.Assembly(name=f"{self.design.name} assembly" if taken else self.design.name)
        for part in self.parts.values():
            colour = cadquery.Color(*rgb(part.stock.colour))
            for name, location in zip(instance_names(part), part.placements, strict=True):
                assembly.add(part.solid, name=name, loc=location, color=colour)
        return assembly
