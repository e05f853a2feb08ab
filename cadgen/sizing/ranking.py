"""Which couplings do a duty's job, and which of their designs is best."""

from collections.abc import Sequence
from typing import NamedTuple

from cadgen import couplings
from cadgen.connections.kinds import drive_of
from cadgen.inputs.spec import USUAL_OFFSET, Spec

ABOUT_AS_MANY = 1.2  # Pieces within this of the fewest count as equal.


class Standing(NamedTuple):
    coupling: str
    cautioned: bool
    pieces: int
    mass: float


def purpose_of(spec: Spec) -> str:
    """Return the purpose that is given, or else the one that the drive suggests."""
    return spec.duty.purpose or ("soft_start" if drive_of(spec) else "rigid" if spec.duty.thrust else "join")


def serves(coupling: str, purpose: str) -> bool:
    return purpose in couplings.named(coupling).rules.abilities.purposes


def with_usual_alignment(spec: Spec, purpose: str) -> Spec:
    """Machines that are joined are taken as aligned by dial gauge, so a rigid coupling must take that offset too."""
    assumed = purpose == "join" and spec.duty.radial_misalignment is None
    if assumed and couplings.named(spec.coupling).rules.abilities.rigid:
        return spec.with_key("duty.radial_misalignment", USUAL_OFFSET)
    return spec


def ranked(standings: Sequence[Standing]) -> list[Standing]:
    """Put the best first: with no caution, then with about the fewest pieces, and then the lightest."""
    left, order = list(standings), []
    while left:
        sound = [each for each in left if not each.cautioned] or left
        fewest = min(each.pieces for each in sound)
        order.append(min((each for each in sound if each.pieces <= ABOUT_AS_MANY * fewest), key=lambda each: each.mass))
        left.remove(order[-1])
    return order
