"""Pin-and-bush coupling: steel pins in one flange, whose elastomer bushes enter holes in the other."""

from cadgen.couplings.base import EITHER_WAY, Coupling
from cadgen.couplings.pin_bush.drawing import drawings
from cadgen.couplings.pin_bush.kit import KIT
from cadgen.couplings.pin_bush.loading import loading
from cadgen.couplings.pin_bush.parts import fits, positions
from cadgen.couplings.pin_bush.plots import plots
from cadgen.couplings.pin_bush.rules import RULES, conclude
from cadgen.couplings.pin_bush.spec import PinBushSpec
from cadgen.elements.aims import usual_offset

_MAIN = (
    "outer_diameter", "length", "pins", "pin_diameter", "pin_circle", "bush_diameter", "bush_length", "bush", "hub_gap",
    "nominal_torque", "allowed_misalignment", "allowed_angular_misalignment", "allowed_axial_misalignment",
    "torsional_stiffness", "radial_force",
)  # fmt: skip

COUPLING = Coupling(
    spec=PinBushSpec,
    use="For heavy drives, and for a shop with only a lathe and a drill. It reverses and takes misalignment.",
    example={"duty.torque": 2000, "duty.speed": 300},
    main=_MAIN,
    rules=RULES,
    positions=positions,
    drawings=drawings,
    plots=plots,
    fits=fits,
    loading=loading,
    kit=KIT,
    usual_from=20,
    conclude=conclude,
    aims=[usual_offset()],
    ignores={
        **EITHER_WAY,
        "engage_speed": "it does not slip in a start",
        "life": "within its ratings only the bushes age, and those are changed when they are worn",
    },
)
