"""Bolted flange coupling."""

from cadgen.couplings.base import EITHER_WAY, RIGID, Coupling
from cadgen.couplings.flange.forms import RULES, drawings, fits, load_cases, positions
from cadgen.couplings.flange.kit import KIT
from cadgen.couplings.flange.plots import plots
from cadgen.couplings.flange.spec import FlangeSpec

_MAIN = (
    "one_hub", "bolting", "outer_diameter", "length", "bolts", "bolt_diameter", "bolt_circle", "flange_thickness",
    "hub_diameter", "spigot_diameter", "tightening_torque", "allowed_misalignment",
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
    loading=load_cases,
    kit=KIT,
    options={"bolting": ("through", "fitted")},
    ignores=RIGID | EITHER_WAY,
)
