"""How the two shafts yield sideways, and the side force that their bearings may get."""

from math import pi, sqrt
from typing import NamedTuple

from cadgen.core.formula import OURS, Measured, Worked, formula, work
from cadgen.core.maths import atan, round_down, tan
from cadgen.core.sheet import Sheet
from cadgen.elements.duty import DutyChecks
from cadgen.inputs.duty import Duty
from cadgen.inputs.spec import Spec

GRAVITY = 9.81
WHIRL_RESERVE = 1.5  # The first bending mode over the speed.
# MPa. The old ASME code allows a keyed shaft of unknown steel 83 MPa in bending, and two thirds of that if it turns.
TURNING_BENDING = 55.0


class Play(NamedTuple):
    """The misalignment that a coupling takes of each kind alone: offset in mm, angle in degrees and travel in mm."""

    radial: float
    angular: float
    axial: float


def alignment(play: Play) -> str:
    """Return how closely a rigid coupling's shafts must be aligned, in a fitter's words."""
    offset, slope = (round_down(each, 0.001) or 0.001 for each in (play.radial, 100 * tan(play.angular)))
    return f"{offset:g} radial, and {slope:g} in 100 between the faces"


def in_line(spec: Spec) -> str:
    """Return the drawing's note on finishing a rigid coupling's two bores, so that they are in line."""
    return (
        "Leave both bores 0.2 undersize at first. Finish them in one setting, with the halves joined and marked."
        " With the halves joined by those marks, the bores must be in "
        f"line within {spec.limits.own_offset:g}."
    )


def rigid_play(radial: float, axial: float = 0) -> Play:
    """Return the misalignment that a rigid coupling takes. Its angle is that of its allowed offset over 100 mm."""
    return Play(radial, atan(radial / 100), axial)


@formula("N/mm", OURS)
def support_stiffness(driving_shaft: float, driving_arm: float, driven_shaft: float, driven_arm: float) -> float:
    """Sideways stiffness of both steel shafts in series, each a cantilever clamped one diameter behind its hub.

    Real machines are softer, which is on the safe side.

    >>> round(support_stiffness(20, 40, 20, 40))
    38656
    """
    return 3 * 210000 * pi / (64 * (driving_arm**3 / driving_shaft**4 + driven_arm**3 / driven_shaft**4))


@formula("N", OURS)
def allowed_radial_force(shaft: float) -> float:
    """Side force that a shaft's bearings are taken to bear: 125·√T, for the torque T that twists it by 20 MPa.

    125·√T is the usual overhung load of a gearbox's fast shaft.

    >>> round(allowed_radial_force(40))  # 0.2 · 40³ · 20 MPa is 256 N·m.
    2000
    """
    return 125 * sqrt(0.2 * 20 * shaft**3 / 1000)


@formula("N", OURS)
def radial_force_for_torque(design_torque: float) -> float:
    """Side force that the shafts may get, by the older rule that takes it from the torque.

    >>> round(radial_force_for_torque(100))
    1250
    """
    return 125 * sqrt(design_torque)


@formula("mm", OURS)
def rigid_misalignment(allowed_radial_force: float, support_stiffness: float, own_offset: float) -> float:
    """Offset at which a rigid coupling puts the allowed side force on the shafts, at most 0.05, less its runouts.

    >>> round(rigid_misalignment(1250, 50000, 0.01), 3)
    0.015
    """
    return max(0, min(0.05, allowed_radial_force / support_stiffness) - own_offset)


@formula("rpm", OURS)
def bending_mode(overhung_mass: float, shaft: float, arm: float) -> float:
    """Speed at which a steel shaft whirls with a mass on its end, if it is clamped `arm` behind that mass.

    >>> round(bending_mode(10, 20, 100))
    6717
    """
    return 30 / pi * sqrt(1000 * 3 * 210000 * pi * shaft**4 / (64 * arm**3 * overhung_mass))


@formula("MPa", OURS)
def weight_bending(overhung_mass: float, shaft: float, arm: float) -> float:
    """Bending stress in a level shaft that carries a mass `arm` ahead of its support. It reverses at every turn.

    >>> round(weight_bending(10, 20, 100), 1)
    12.5
    """
    return 32 * GRAVITY * overhung_mass * arm / (pi * shaft**3)


def offset_taken(allowed: float) -> Measured:
    return Measured(allowed, "mm", "The offset that the coupling takes. It must be at least the duty's.")


def allowed_side_force(spec: Spec, shaft: float, design_torque: float) -> Worked:
    """Return the side force that the bearings of a shaft of this diameter are taken to bear, if no limit is given."""
    if spec.rule_set.side_force_from_shafts:
        return work(allowed_radial_force, shaft)
    return work(radial_force_for_torque, design_torque).named("allowed_radial_force")


def radial_limit(spec: Spec, sheet: Sheet, shaft: float, design_torque: float) -> float:
    """Report and return the side force that the shafts may get, in N. `shaft` is the thinner one's diameter."""
    if given := spec.limits.radial_force:
        return sheet.note("allowed_radial_force", given, "N", "limits.radial_force", origin="given")
    return sheet.keep(allowed_side_force(spec, shaft, design_torque))


def check_rigid(sheet: Sheet, duty: Duty, allowed: float) -> None:
    """Check a rigid coupling's allowed offset against the duty's, if one is given. No size takes much more."""
    if duty.radial_misalignment is not None:
        remedy = "this coupling is rigid. Align the shafts within what it takes, or take a flexible coupling."
        sheet.beyond_sizing |= {DutyChecks.misalignment.name}
        sheet.judge(DutyChecks.misalignment, offset_taken(allowed), duty.radial_misalignment, remedy)
