"""Centrifugal clutch whose shoes are pulled round by ropes."""

from typing import TYPE_CHECKING

from cadgen.core.coupling import Coupling, Fit
from cadgen.couplings.centrifugal.candidates import RULES, advise
from cadgen.couplings.centrifugal.dimensions import CentrifugalClutch
from cadgen.couplings.centrifugal.drawing import drawings
from cadgen.couplings.centrifugal.fits import fits
from cadgen.couplings.centrifugal.loading import loading
from cadgen.couplings.centrifugal.plots import plots
from cadgen.couplings.centrifugal.spec import CouplingSpec

if TYPE_CHECKING:
    from cadgen.solids.part import Positions

_MAIN = (
    "engage_speed", "outer_diameter", "length", "drum_diameter", "shoes", "shoe_mass", "shoe_radius", "outer_circle",
    "inner_circle", "offset_angle", "rope_diameter", "rope_cut_length", "spring_force", "torque_capacity",
    "torque_paper", "allowed_misalignment", "allowed_inertia", "start_time", "peak_temperature", "lining_life",
)  # fmt: skip


def _positions(spec: CouplingSpec, d: CentrifugalClutch, fit: Fit) -> "Positions":
    from cadgen.couplings.centrifugal.model import positions

    return positions(spec, d, fit)


COUPLING = Coupling(
    spec=CouplingSpec,
    example={"duty.power": 4, "duty.speed": 1450},
    main=_MAIN,
    rules=RULES,
    plots=plots,
    fits=fits,
    drawings=drawings,
    positions=_positions,
    loading=loading,
    advise=advise,
)
