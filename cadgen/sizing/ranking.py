"""Decides which couplings serve a duty's purpose, and ranks their designs for a recommendation."""

from collections.abc import Sequence
from typing import NamedTuple

from cadgen import couplings
from cadgen.connections.kinds import drive_of
from cadgen.inputs.duty import USUAL_OFFSET
from cadgen.inputs.spec import Spec

ABOUT_AS_MANY = 1.2  # Pieces within this of the fewest count as equal.


class Contender(NamedTuple):
    coupling: str
    cautioned: bool
    pieces: int
    mass: float
    is_estimated: bool = False

    @classmethod
    def of(cls, name: str, design_torque: float, has_caution: bool, pieces: int, mass: float) -> "Contender":
        """Return a design's standing. One that is under its coupling's usual range counts as having a caution."""
        coupling = couplings.named(name)
        return cls(name, has_caution or design_torque < coupling.usual_from, pieces, mass, bool(coupling.estimated))


def purpose_of(spec: Spec) -> str:
    """Return `duty.purpose` if it is given, or else the purpose that the rest of the duty suggests."""
    return spec.duty.purpose or ("soft_start" if drive_of(spec) else "rigid" if spec.duty.thrust else "join")


def serves(coupling: str, purpose: str) -> bool:
    return purpose in couplings.named(coupling).rules.abilities.purposes


def with_usual_alignment(spec: Spec, purpose: str) -> Spec:
    """Return the spec with the usual offset given, if a rigid coupling is weighed for joining two machines."""
    assumed = purpose == "join" and spec.duty.radial_misalignment is None
    if assumed and couplings.named(spec.coupling).rules.abilities.rigid:
        return spec.with_key("duty.radial_misalignment", USUAL_OFFSET)
    return spec


def ranked(contenders: Sequence[Contender]) -> list[Contender]:
    """Sort couplings, the best first: those with no caution, then with about the fewest pieces, then the lightest.

    A coupling whose ratings are only estimates comes after any other that is as free of cautions.
    """
    left = list(contenders)
    order = []
    while left:
        sound = [each for each in left if not each.cautioned] or left
        sound = [each for each in sound if not each.is_estimated] or sound
        fewest = min(each.pieces for each in sound)
        order.append(min((each for each in sound if each.pieces <= ABOUT_AS_MANY * fewest), key=lambda each: each.mass))
        left.remove(order[-1])
    return order
