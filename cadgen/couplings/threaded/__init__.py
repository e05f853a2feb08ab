"""Threaded flange coupling, after Rubanka and Pipa."""

from typing import TYPE_CHECKING

from cadgen.core.coupling import Coupling, Fit
from cadgen.couplings.threaded.candidates import RULES, advise
from cadgen.couplings.threaded.dimensions import Threaded
from cadgen.couplings.threaded.drawing import drawings
from cadgen.couplings.threaded.fits import fits
from cadgen.couplings.threaded.loading import loading
from cadgen.couplings.threaded.plots import plots
from cadgen.couplings.threaded.spec import CouplingSpec

if TYPE_CHECKING:
    from cadgen.solids.part import Positions

_MAIN = (
    "thread", "turns", "outer_diameter", "length", "hub_diameter", "male_length", "female_length", "spigot_diameter",
    "axial_force", "face_torque", "thread_torque", "allowed_overrun_torque", "allowed_misalignment",
)  # fmt: skip


def _positions(spec: CouplingSpec, d: Threaded, fit: Fit) -> "Positions":
    from cadgen.couplings.threaded.model import positions

    return positions(spec, d, fit)


def _coupon(spec: CouplingSpec, d: Threaded, marks: int, scale: float, fit: Fit) -> "Positions":
    from cadgen.couplings.threaded.coupon import positions

    return positions(spec, d, marks, scale, fit)


COUPLING = Coupling(
    spec=CouplingSpec,
    example={"duty.torque": 250},
    main=_MAIN,
    rules=RULES,
    plots=plots,
    fits=fits,
    drawings=drawings,
    positions=_positions,
    loading=loading,
    advise=advise,
    coupon=_coupon,
)
