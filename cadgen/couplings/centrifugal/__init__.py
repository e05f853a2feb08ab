"""Centrifugal clutch whose shoes are pulled round by ropes."""

from cadgen.couplings.base import SLIPS, Coupling
from cadgen.couplings.centrifugal.candidates import RULES, advise
from cadgen.couplings.centrifugal.checks import grips_too_hard
from cadgen.couplings.centrifugal.drawing import drawings
from cadgen.couplings.centrifugal.fits import fits
from cadgen.couplings.centrifugal.kit import KIT
from cadgen.couplings.centrifugal.loading import loading
from cadgen.couplings.centrifugal.parts import positions
from cadgen.couplings.centrifugal.plots import plan, plots
from cadgen.couplings.centrifugal.spec import CentrifugalSpec
from cadgen.elements.aims import usual_life
from cadgen.elements.starting import lining_caution

_MAIN = (
    "engage_speed", "outer_diameter", "length", "drum_diameter", "shoes", "shoe_mass", "shoe_radius", "outer_circle",
    "inner_circle", "offset_angle", "rope_diameter", "rope_cut_length", "spring_force", "torque_capacity",
    "torque_paper", "allowed_misalignment", "allowed_inertia", "start_time", "peak_temperature", "lining_life",
)  # fmt: skip
_LASTING = usual_life(lambda spec, trial: lining_caution(spec.duty, trial.dimensions.start))


COUPLING = Coupling(
    spec=CentrifugalSpec,
    use="To start a heavy load softly, or to let an engine idle.",
    example={"duty.power": 4, "duty.speed": 1450},
    main=_MAIN,
    rules=RULES,
    plots=plots,
    fits=fits,
    drawings=drawings,
    most_offset=lambda spec, dimensions: spec.gap_offset,
    positions=positions,
    plan=plan,
    loading=loading,
    kit=KIT,
    ignores=SLIPS,
    aims=[_LASTING._replace(spoils=lambda spec, trial: grips_too_hard(spec, trial.dimensions))],
    options={"reserve_factor": (2.0, 3.0)},
    loose_on_driving=1,
    advise=advise,
)
