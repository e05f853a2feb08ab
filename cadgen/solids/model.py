"""The solids of a design. Making a `GatedModel` runs the gate, so every model has sound solids that do not overlap."""

from __future__ import annotations  # Naming `cadquery.Assembly` would load the rest of CadQuery.

from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any

import cadquery

from cadgen import couplings
from cadgen.core.design import Basis, Value
from cadgen.core.errors import BuildError, DesignRejected
from cadgen.core.formula import FORMULAS
from cadgen.core.names import plain_name
from cadgen.core.progress import Advance, unheard
from cadgen.core.version import VERSION
from cadgen.couplings.base import AnySized
from cadgen.elements.balance import residual_unbalance
from cadgen.geometry.part import Use
from cadgen.solids.assembly import Bystander, add_bystanders, assembly_of, bystanders_in
from cadgen.solids.by_hand import HandChange, with_changes
from cadgen.solids.envelope import with_envelope
from cadgen.solids.gate import inspect
from cadgen.solids.part import BuiltPart, BuiltPositions, with_solids


class GatedModel:
    """The built parts of a design. Its `design` also has the gate's checks, and the mass and inertia of the solids."""

    def __init__(
        self,
        design: AnySized,
        advance: Advance = unheard,
        changes: Mapping[str, HandChange] | None = None,
        *,
        gated_elsewhere: bool = False,
    ) -> None:
        self.sized = design
        self.changes = dict(changes or {})
        if gated_elsewhere:
            return
        self.sized = replace(design, checks={**design.checks, **inspect(self.positions, advance=advance)})
        if not self.sized.ok:
            raise DesignRejected(self.sized)
        if self.changes and not self.design.ok:
            raise DesignRejected(self.design)

    @cached_property
    def positions(self) -> BuiltPositions:
        return self.rebuild(Use())

    @cached_property
    def parts(self) -> dict[str, BuiltPart]:
        return {part.name: part for part in next(iter(self.positions.values()))}

    def rebuild(self, use: Use) -> BuiltPositions:
        """Return the parts in each position, shaped for this use (such as a print), with the user's changes."""
        own = couplings.named(self.sized.coupling).all_positions(self.sized.spec, self.sized.dimensions, use)
        return with_solids(with_changes(own, self.changes))

    @property
    def mass(self) -> float:
        return sum(part.mass * part.quantity for part in self.parts.values())

    @cached_property
    def design(self) -> AnySized:
        """The design, with the values that are measured on the solids, and a caution for each change made by hand."""
        inertia = sum(part.inertia for part in self.parts.values())
        measured = {
            "mass": Value(self.mass, "kg", "computed", Basis(text="Mass of all parts, measured on the solids")),
            "inertia": Value(
                inertia, "kg·m²", "computed", Basis(text="Moment of inertia about the axis, measured on the solids")
            ),
        }
        if speed := self.sized.spec.duty.speed:
            about = FORMULAS[residual_unbalance]
            basis = Basis(about.source, about.meaning, about, (self.mass, speed))
            measured["residual_unbalance"] = Value(residual_unbalance(self.mass, speed), about.unit, "computed", basis)
        by_hand = tuple(f"{plain_name(name)} {change.words}" for name, change in self.changes.items())
        if added := sum(change.before is None for change in self.changes.values()):
            measured["pieces"] = replace(self.sized.values["pieces"], value=self.sized["pieces"] + added)
        design = replace(
            self.sized,
            values={**self.sized.values, **measured},
            cautions=(*by_hand, *self.sized.cautions),
            warnings=(*by_hand, *self.sized.warnings),
            by_hand={name: change.solid.checksum for name, change in self.changes.items()},
        )
        return with_envelope(design, self.parts.values()) if self.changes else design

    def bill(self) -> list[dict[str, Any]]:
        """Return the rows of the bill of materials. `mass` is that of one piece and `total_mass` that of all, in kg."""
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

    def __getstate__(self) -> tuple[Any, ...]:
        """Give pickle the design and the gate's verdict, but no solids: the same version builds the same ones again."""
        return VERSION, self.sized, self.design, self.changes, self.bystanders()

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        """Restore a pickled model. Each solid is built when it is first needed."""
        if state[0] != VERSION:
            raise BuildError(
                f"This model was pickled by cadgen {state[0]}, and cadgen {VERSION} may build other solids from it. "
                "Size and build the design again. To store a design, keep its design.yaml."
            )
        _, self.sized, self.design, self.changes, bystanders = state
        if bystanders:
            add_bystanders(self.assembly, bystanders)

    @cached_property
    def assembly(self) -> cadquery.Assembly:
        return assembly_of(self.design.name, list(self.parts.values()))

    def bystanders(self) -> list[Bystander]:
        """Return the shapes that the user has added to `assembly`, such as a motor."""
        return bystanders_in(self.assembly, list(self.parts.values())) if "assembly" in vars(self) else []
