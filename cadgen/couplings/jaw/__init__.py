"""Jaw coupling: two hubs whose jaws squeeze the legs of an elastomer spider."""

from cadgen.couplings.base import EITHER_WAY, Coupling
from cadgen.couplings.jaw.drawing import drawings
from cadgen.couplings.jaw.kit import KIT
from cadgen.couplings.jaw.loading import loading
from cadgen.couplings.jaw.parts import positions
from cadgen.couplings.jaw.plots import plots
from cadgen.couplings.jaw.rules import RULES
from cadgen.couplings.jaw.spec import JawSpec
from cadgen.elements.aims import usual_offset

_MAIN = (
    "size", "spider", "source", "outer_diameter", "length", "hub_gap", "nominal_torque", "allowed_misalignment",
    "allowed_angular_misalignment", "allowed_axial_misalignment", "torsional_stiffness",
)  # fmt: skip

COUPLING = Coupling(
    spec=JawSpec,
    use="For pumps, fans, conveyors and stepper axes. It takes misalignment.",
    example={"duty.power": 7.5, "duty.speed": 1450},
    main=_MAIN,
    rules=RULES,
    positions=positions,
    drawings=drawings,
    plots=plots,
    loading=loading,
    kit=KIT,
    # A print is not made twice as wide for an offset that is only assumed. It gets the caution.
    aims=[usual_offset(steers=lambda spec: not spec.material.is_plastic)],
    options={"source": ("made",)},
    ignores={
        **EITHER_WAY,
        "engage_speed": "it does not slip in a start",
        "life": "within its ratings only the spider ages, and that is changed when it is worn",
    },
)
