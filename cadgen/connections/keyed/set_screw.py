"""Cup-point set screws. They hold a hub along its shaft and, where there is no key, carry the torque."""

from collections.abc import Iterator
from functools import lru_cache
from math import pi, sqrt
from typing import NamedTuple

from cadgen.connections.shaft.dimensions import Shaft
from cadgen.core.dimensions import dimensions, noted, sized
from cadgen.core.errors import KeyProblem
from cadgen.core.formula import OURS, STANDARD, Worked, formula, work
from cadgen.core.maths import NOISE
from cadgen.inputs.spec import Spec
from cadgen.standards.fasteners import SET_SCREW_LENGTHS, SetScrew, set_screws
from cadgen.standards.materials import Material

ON_TOP, BESIDE, OPPOSITE = 0.0, 270.0, 180.0  # From the key or the flat.


@formula("", OURS)
def seating_share(hub_strength: float, screw: float, thread_length: float, seating_torque: float) -> float:
    """How much of its usual seating torque a screw may get, before the hub's thread shears at 0.4·Re.

    >>> round(seating_share(50, 5, 5, 4), 3)
    0.342
    """
    return min(1, 0.4 * hub_strength * 0.87 * pi * screw**2 * thread_length / (5000 * seating_torque))


@formula("N·m", OURS)
def set_screw_torque(holding_force: float, shaft: float, on_flat: float, on_round: float) -> float:
    """What the set screws carry on a shaft with no key: their slip load over 2 on a flat, and over 4 elsewhere.

    >>> set_screw_torque(800, 5, 1, 0)
    1.0
    """
    return holding_force * shaft * (on_flat / 2 + on_round / 4) / 2000


@formula("mm", OURS)
def set_screw_thread(outside: float, inside: float) -> float:
    """Length of the tapped hole. It needs 0.75 screw diameters, and 2 in a plastic.

    >>> set_screw_thread(40, 28)
    6.0
    """
    return (outside - inside) / 2


@formula("mm", OURS)
def set_screw_room(free_length: float, engaged_length: float) -> float:
    """Length of hub that is on the shaft and in reach of a hex key. It needs two screw diameters.

    >>> set_screw_room(20, 35)
    20
    """
    return min(free_length, engaged_length)


@dimensions
class SetScrews:
    set_screws: int = sized("One, or two where they must carry more torque")
    set_screw_diameter: float = sized("By the bore, or larger where it must carry more torque")
    set_screw_length: float = noted("mm", "The longest that ends within the hub, and at least its diameter", STANDARD)
    set_screw_seating: float = noted("N·m", "Seating torque of ISO 898-5, or what the hub's thread bears")
    holding_force: float = noted("N", "Slip load of one screw, in proportion to its seating torque")
    screw: SetScrew
    angles: tuple[float, ...]
    thread: Worked
    least_thread: float
    capacity: Worked

    @property
    def hold(self) -> bool:
        return self.thread.value >= self.least_thread - NOISE


def given_screws(spec: Spec, shaft: Shaft) -> tuple[int | None, float | None]:
    """Their number and their size."""
    given = spec.side(shaft.side)
    return given.set_screws, given.set_screw_diameter


def options(spec: Spec, shaft: Shaft) -> Iterator[tuple[int, SetScrew]]:
    """Number and size, the usual first. Only a shaft with no key can need more."""
    count, size = given_screws(spec, shaft)
    usual = (
        set_screws()[size]
        if size
        else next(s for s in set_screws().values() if (shaft.hexagon * 0.8 or shaft.diameter) <= s.largest_bore)
    )

    def meet(screw: SetScrew) -> bool:
        return sqrt(2) * screw.drill + 0.2 > shaft.diameter

    if usual.drill > 0.9 * shaft.diameter or (count == 2 and meet(usual)):
        key = "set_screws" if count == 2 else "set_screw_diameter"
        raise KeyProblem(f"parameters.{shaft.side}_{key}", f"too large for a shaft of {shaft.diameter:g} mm. Lower it.")
    if shaft.hexagon and count == 2:
        raise KeyProblem(
            f"parameters.{shaft.side}_set_screws", "a hexagon carries the torque, and takes one. Lower it."
        )
    yield count or 1, usual
    if not shaft.form_fit:
        larger = [screw for screw in set_screws().values() if screw.diameter > usual.diameter and not size]
        yield from ((count or 2, screw) for screw in (usual, *larger[:2]) if not meet(screw))


def in_hub(spec: Spec, shaft: Shaft, count: int, screw: SetScrew, diameter: float, across: float) -> SetScrews:
    """`across` is the hub's width beside the key, which flats make less than its diameter."""
    bore = _Bore(shaft.diameter, shaft.keyway_depth, shaft.keyed, shaft.flat)
    return _in_hub(spec.material, bore, count, screw, diameter, across)


class _Bore(NamedTuple):
    diameter: float
    keyway_depth: float
    keyed: bool
    flat: float


@lru_cache(maxsize=1024, typed=True)  # Most candidates of a search have the same hubs.
def _in_hub(material: Material, shaft: _Bore, count: int, screw: SetScrew, diameter: float, across: float) -> SetScrews:
    least = screw.diameter * (2 if material.is_plastic else 0.75)
    threads = {
        ON_TOP: work(set_screw_thread, diameter, shaft.diameter + 2 * shaft.keyway_depth),
        BESIDE: work(set_screw_thread, across, shaft.diameter),
        OPPOSITE: work(set_screw_thread, diameter, shaft.diameter),
    }
    too_thin_on_top = shaft.keyed and threads[ON_TOP].value < least - NOISE
    angles = ((BESIDE, OPPOSITE) if too_thin_on_top else (ON_TOP, BESIDE))[:count]
    thread = min((threads[angle] for angle in angles or threads), key=lambda worked: worked.value)
    length = max(
        [screw.diameter, *(each for each in SET_SCREW_LENGTHS if each <= min(thread.value, 2.5 * screw.diameter))]
    )
    engaged = max(0, min(length, thread.value))
    share = seating_share(material.yield_strength(diameter), screw.diameter, engaged, screw.seating_torque)
    on_flat = 1 if count and shaft.flat else 0
    size, length, share = (screw.diameter, length, share) if count else (0.0, 0.0, 0.0)
    return SetScrews(
        set_screws=count,
        set_screw_diameter=size,
        set_screw_length=length,
        set_screw_seating=share * screw.seating_torque,
        holding_force=share * screw.holding_force,
        screw=screw,
        angles=angles,
        thread=thread,
        least_thread=least,
        capacity=work(set_screw_torque, share * screw.holding_force, shaft.diameter, on_flat, count - on_flat),
    )
