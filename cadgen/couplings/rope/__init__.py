"""Coupling with face-mounted tangential ropes."""

from typing import TYPE_CHECKING

from cadgen.core.coupling import Coupling, Fit
from cadgen.couplings.rope.candidates import RULES, advise
from cadgen.couplings.rope.dimensions import RopeCoupling
from cadgen.couplings.rope.drawing import drawings
from cadgen.couplings.rope.fits import fits
from cadgen.couplings.rope.loading import loading
from cadgen.couplings.rope.plots import plots
from cadgen.couplings.rope.spec import CouplingSpec

if TYPE_CHECKING:
    from cadgen.solids.part import Positions

_MAIN = (
    "outer_diameter", "length", "outer_circle", "inner_circle", "ropes", "offset_angle", "rope_type",
    "rope_diameter", "rope_cut_length", "bush_diameter", "pin_diameter", "rope_tension", "tightening_torque",
    "peak_tension", "radial_force", "allowed_misalignment", "torsional_stiffness",
)  # fmt: skip


def _positions(spec: CouplingSpec, d: RopeCoupling, fit: Fit) -> "Positions":
    from cadgen.couplings.rope.model import positions

    return positions(spec, d, fit)


COUPLING = Coupling(
    spec=CouplingSpec,
    example={"duty.torque": 500},
    main=_MAIN,
    rules=RULES,
    plots=plots,
    fits=fits,
    drawings=drawings,
    positions=_positions,
    loading=loading,
    advise=advise,
)
