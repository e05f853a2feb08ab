"""Friction clutch with concentric conical rings."""

from cadgen.couplings.base import EITHER_WAY, SLIPS, Coupling
from cadgen.couplings.cone.candidates import RULES
from cadgen.couplings.cone.drawing import drawings
from cadgen.couplings.cone.fits import fits
from cadgen.couplings.cone.kit import KIT
from cadgen.couplings.cone.loading import loading
from cadgen.couplings.cone.parts import positions
from cadgen.couplings.cone.plots import plots
from cadgen.couplings.cone.spec import ConeSpec
from cadgen.elements.aims import usual_life
from cadgen.elements.starting import lining_caution

_MAIN = (
    "outer_diameter", "length", "lining_outer", "lining_inner", "cone_angle", "cone_height", "surfaces",
    "clamp_force", "torque_statics", "torque_paper", "springs", "bolts", "bolt_diameter", "lift", "release_force",
    "bearing_name", "slip_torque", "torque_worn", "allowed_misalignment",
    "allowed_inertia", "start_time", "peak_temperature", "lining_life",
)  # fmt: skip


COUPLING = Coupling(
    spec=ConeSpec,
    use="To engage and release a drive with a lever.",
    example={"duty.torque": 120},
    main=_MAIN,
    rules=RULES,
    plots=plots,
    fits=fits,
    drawings=drawings,
    positions=positions,
    loading=loading,
    kit=KIT,
    ignores=SLIPS | EITHER_WAY | {"engage_speed": "its lever engages it", "min_speed": "its springs grip at any speed"},
    aims=[usual_life(lambda spec, trial: lining_caution(spec.duty, trial.dimensions.start))],
    options={"reserve_factor": (2.0, 3.0)},
    loose_on_driving=1,
)
