"""The rope coupling: straight steel ropes, clamped to the faces of two flanges, pull the driven half round."""

from cadgen.couplings.base import NO_START, Coupling
from cadgen.couplings.rope.candidates import RULES, advise
from cadgen.couplings.rope.drawing import drawings
from cadgen.couplings.rope.fits import fits
from cadgen.couplings.rope.kit import KIT
from cadgen.couplings.rope.life import life_caution, most_offset, report_life
from cadgen.couplings.rope.loading import loading
from cadgen.couplings.rope.parts import is_on_outer_half, positions
from cadgen.couplings.rope.plots import plan, plots
from cadgen.couplings.rope.spec import RopeSpec
from cadgen.elements.aims import usual_life, usual_offset

_MAIN = (
    "outer_diameter", "length", "outer_circle", "inner_circle", "ropes", "offset_angle", "rope_type",
    "rope_diameter", "rope_cut_length", "bush_diameter", "pin_diameter", "rope_tension", "tightening_torque",
    "peak_tension", "radial_force", "allowed_misalignment", "torsional_stiffness", "rope_life", "life_misalignment",
)  # fmt: skip


COUPLING = Coupling(
    spec=RopeSpec,
    use="For one-way drives that are too hot or too large for a jaw coupling's spider.",
    example={"duty.torque": 500},
    main=_MAIN,
    rules=RULES,
    plots=plots,
    fits=fits,
    drawings=drawings,
    most_offset=most_offset,
    positions=positions,
    plan=plan,
    loading=loading,
    kit=KIT,
    estimated="the grip of its clamps and the life of its ropes",
    ignores=NO_START,
    aims=[
        usual_life(life_caution),
        # The offset alone is always checked. The aim adds its share to that of a given angle or travel.
        usual_offset(matters=lambda spec: bool(spec.duty.angular_misalignment or spec.duty.axial_misalignment)),
    ],
    conclude=report_life,
    advise=advise,
    is_on_driving=is_on_outer_half,
)
