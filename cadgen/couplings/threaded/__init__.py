"""Threaded flange coupling, after Rubanka and Pipa."""

from cadgen.couplings.base import RIGID, Coupling
from cadgen.couplings.threaded.candidates import RULES, advise
from cadgen.couplings.threaded.drawing import drawings
from cadgen.couplings.threaded.fits import fits
from cadgen.couplings.threaded.kit import KIT
from cadgen.couplings.threaded.loading import loading
from cadgen.couplings.threaded.parts import positions
from cadgen.couplings.threaded.plots import plots
from cadgen.couplings.threaded.spec import ThreadedSpec
from cadgen.couplings.threaded.trial_rings import test_rings

_MAIN = (
    "thread", "turns", "outer_diameter", "length", "hub_diameter", "male_length", "female_length", "spigot_diameter",
    "axial_force", "face_torque", "thread_torque", "allowed_overrun_torque", "allowed_misalignment",
)  # fmt: skip


COUPLING = Coupling(
    spec=ThreadedSpec,
    use="For well aligned shafts that turn one way. Slim, with no bolts.",
    example={"duty.torque": 250},
    main=_MAIN,
    rules=RULES,
    plots=plots,
    fits=fits,
    drawings=drawings,
    positions=positions,
    loading=loading,
    kit=KIT,
    advise=advise,
    coupon=test_rings,
    options={"washer": (True,)},
    ignores=RIGID,
)
