"""Bolted flange coupling."""

from cadgen.couplings.base import EITHER_WAY, RIGID, Coupling
from cadgen.couplings.flange.drawing import drawings
from cadgen.couplings.flange.kit import KIT
from cadgen.couplings.flange.loading import loading
from cadgen.couplings.flange.parts import fits, positions
from cadgen.couplings.flange.plots import plots
from cadgen.couplings.flange.rules import RULES
from cadgen.couplings.flange.spec import FlangeSpec

_MAIN = (
    "bolting", "outer_diameter", "length", "bolts", "bolt_diameter", "bolt_circle", "flange_thickness", "hub_diameter",
    "spigot_diameter", "tightening_torque", "allowed_misalignment",
)  # fmt: skip

COUPLING = Coupling(
    spec=FlangeSpec,
    use="To join two shafts into one. It is rigid, reverses and carries thrust.",
    example={"duty.torque": 500},
    main=_MAIN,
    rules=RULES,
    positions=positions,
    drawings=drawings,
    plots=plots,
    fits=fits,
    loading=loading,
    kit=KIT,
    options={"bolting": ("through", "fitted")},
    ignores=RIGID | EITHER_WAY,
)
