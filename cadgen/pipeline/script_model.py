"""The public `cadgen.Model`: a design's solids, with the methods that a user's script may call."""

from __future__ import annotations  # Naming `cadquery.Assembly` would load the rest of CadQuery.

from html import escape
from typing import Any

import cadquery

from cadgen import couplings
from cadgen.core.errors import InputError
from cadgen.inputs.spec import read_material
from cadgen.pipeline.placing import ends_of, placed
from cadgen.solids.assembly import add_bystanders
from cadgen.solids.building import location_of
from cadgen.solids.by_hand import read_change
from cadgen.solids.model import GatedModel
from cadgen.solids.shaft_end import ShaftEnd


class Model(GatedModel):
    """A design's solids, which are sound and do not overlap.

    The public members are `design`, `parts`, `assembly`, `ends`, `placed` and `with_part`.
    """

    @property
    def ends(self) -> dict[str, cadquery.Location]:
        """The end faces of the "driving" and the "driven" shaft, with Z along the drive and X towards the key."""
        return {side: location_of(end) for side, end in ends_of(self).items()}

    def placed(
        self,
        driving: cadquery.Location | ShaftEnd | None = None,
        driven: cadquery.Location | ShaftEnd | None = None,
    ) -> cadquery.Assembly:
        """Return a new assembly that stands on these shaft ends, or else on those that the design was sized with.

        A location lies on the shaft's end face, with Z along the drive and X towards the key.
        """
        return placed(self, driving, driven)

    def with_part(self, name: str, solid: Any, material: str | None = None) -> Model:
        """Return a new model with this part changed or added.

        Give a changed solid in the coordinates of `parts[name].solid`, and an added one in those of `assembly`. An
        added part is of the design's material, unless one is named. Raises `DesignRejected` if a solid is unsound,
        parts overlap, or the coupling outgrows `limits.outer_diameter` or `limits.length`.
        """
        spec = self.sized.spec
        try:
            named = None if material is None else read_material(material)
        except ValueError as error:
            raise InputError(f"material: {error}") from None
        own = couplings.named(spec.coupling).parts(spec, self.sized.dimensions)
        change = read_change(name, solid, own, named, spec.material)
        changed = Model(self.sized, changes={**self.changes, name: change})
        if bystanders := self.bystanders():
            add_bystanders(changed.assembly, bystanders)
        return changed

    def __repr__(self) -> str:
        return f"<Model {self.design.name!r}: {self.design.headline()}; {len(self.parts)} parts>"

    def _repr_html_(self) -> str:
        from cadgen.writers.report.page import view_page

        title = escape(f"3D view of {self.design.name}")
        page = escape(view_page(self))
        frame = (
            f'<iframe title="{title}" srcdoc="{page}" sandbox="allow-scripts" style="width:100%;height:560px;border:0">'
        )
        return f"<p>{escape(self.design.headline())}</p>{frame}</iframe>"
