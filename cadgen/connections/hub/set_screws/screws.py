"""Cup-point set screws. They hold a hub along its shaft and, where there is no key, carry the torque."""

from collections.abc import Iterator
from functools import lru_cache
from math import pi, sqrt

from cadgen.connections.hub.bores.plain import Bore, ScrewSeat
from cadgen.core.dimensions import dimensions, noted, sized
from cadgen.core.errors import KeyProblem
from cadgen.core.formula import OURS, STANDARD, Worked, formula, work
from cadgen.core.maths import NOISE
from cadgen.inputs.spec import Spec
from cadgen.standards.fasteners import SET_SCREW_LENGTHS, SetScrew, set_screws
from cadgen.standards.materials import Material

# Where a screw may stand, in degrees from the key or the flat.
ON_TOP = 0.0
BESIDE = 270.0
OPPOSITE = 180.0


@formula("", OURS)
def seating_share(hub_strength: float, screw: float, thread_length: float, seating_torque: float) -> float:
    """Share of its usual seating torque that a set screw may get, before the hub's thread shears at 0.4·Re.

    >>> round(seating_share(50, 5, 5, 4), 3)
    0.342
    """
    return min(1, 0.4 * hub_strength * 0.87 * pi * screw**2 * thread_length / (5000 * seating_torque))


@formula("N·m", OURS)
def set_screw_torque(holding_force: float, shaft: float, on_flat: float, on_round: float) -> float:
    """Torque that set screws carry on a shaft with no key, in N·m. The reserve is 2 on a flat, and 4 on the round.

    >>> set_screw_torque(800, 5, 1, 0)
    1.0
    """
    return holding_force * shaft * (on_flat / 2 + on_round / 4) / 2000


@formula("mm", OURS)
def set_screw_thread(outside: float, inside: float) -> float:
    """Length of a set screw's tapped hole, in mm. It needs 0.75 screw diameters, and 2 in a plastic.

    >>> set_screw_thread(40, 28)
    6.0
    """
    return (outside - inside) / 2


@formula("mm", OURS)
def set_screw_room(free_length: float, engaged_length: float) -> float:
    """Length of hub that is on the shaft and in reach of a hex key, in mm. A set screw needs two of its diameters.

    >>> set_screw_room(20, 35)
    20
    """
    return min(free_length, engaged_length)


@formula("N", OURS)
def hub_retention(holding_force: float, screws: float) -> float:
    """Pull along the shaft that the set screws hold, in N: a quarter of the force at which they slip.

    >>> round(hub_retention(2600, 2))
    1300
    """
    return screws * holding_force / 4


@dimensions
class ReportedScrews:
    """What the report says of a hub's set screws. A hub without any reports each value as 0."""

    set_screws: int = sized("One, or two where they must carry more torque")
    set_screw_diameter: float = sized("By the bore, or larger where the screw must carry more torque")
    set_screw_length: float = noted("mm", "The longest that ends within the hub, and at least its diameter", STANDARD)
    set_screw_seating: float = noted("N·m", "Seating torque of ISO 898-5, or what the hub's thread bears")
    holding_force: float = noted("N", "The force at which one screw slips, in proportion to its seating torque")


NO_SET_SCREWS = ReportedScrews(
    set_screws=0, set_screw_diameter=0.0, set_screw_length=0.0, set_screw_seating=0.0, holding_force=0.0
)


@dimensions
class SetScrews(ReportedScrews):
    """The set screws of one hub, which may be none."""

    screw: SetScrew
    angles: tuple[float, ...]
    thread: Worked  # The length of the shortest tapped hole.
    least_thread: float
    capacity: Worked  # The torque that they carry.

    @property
    def have_enough_thread(self) -> bool:
        return self.thread.value >= self.least_thread - NOISE

    @property
    def retention(self) -> Worked:
        """The pull along the shaft that the screws hold, in N."""
        return work(hub_retention, self.holding_force, self.set_screws)


def screw_options(spec: Spec, bore: Bore) -> Iterator[tuple[int, SetScrew]]:
    """Yield each number and size of set screws to try, the usual first. Only a shaft with no key can need more."""
    shaft = bore.shaft
    seat = bore.screw_seat
    given = spec.side(shaft.side)
    count = given.set_screws
    size = given.set_screw_diameter
    if size:
        usual = set_screws()[size]
    else:
        usual = next(screw for screw in set_screws().values() if seat.size <= screw.largest_bore)

    def holes_meet(screw: SetScrew) -> bool:
        """Return whether two holes at right angles would run into each other at the bore."""
        return sqrt(2) * screw.drill + 0.2 > shaft.diameter

    if usual.drill > 0.9 * shaft.diameter or (count == 2 and holes_meet(usual)):
        key = "set_screws" if count == 2 else "set_screw_diameter"
        problem = f"the set screws' holes would be too large for a shaft of {shaft.diameter:g} mm. Lower this."
        raise KeyProblem(f"parameters.{shaft.side}_{key}", problem)
    if seat.only_one and count == 2:
        problem = f"{seat.only_one}, so its hub takes one set screw. Lower this."
        raise KeyProblem(f"parameters.{shaft.side}_set_screws", problem)
    yield count or 1, usual
    if not shaft.form_fit:
        larger = [screw for screw in set_screws().values() if screw.diameter > usual.diameter and not size]
        yield from ((count or 2, screw) for screw in (usual, *larger[:2]) if not holes_meet(screw))


def screws_in_hub(spec: Spec, bore: Bore, count: int, screw: SetScrew, diameter: float, across: float) -> SetScrews:
    """Place and rate set screws in a hub of this diameter. `across` is its width over any wrench flats."""
    return _screws_in_hub(spec.material, bore.diameter, bore.screw_seat, count, screw, diameter, across)


@lru_cache(maxsize=1024, typed=True)  # Most candidates of a search have the same hubs.
def _screws_in_hub(
    material: Material, bore: float, seat: ScrewSeat, count: int, screw: SetScrew, diameter: float, across: float
) -> SetScrews:
    least = screw.diameter * (2 if material.is_plastic else 0.75)
    threads = {
        ON_TOP: work(set_screw_thread, diameter, bore + 2 * seat.keyway_depth),
        BESIDE: work(set_screw_thread, across, bore),
        OPPOSITE: work(set_screw_thread, diameter, bore),
    }
    too_thin_on_top = seat.keyway_depth > 0 and threads[ON_TOP].value < least - NOISE
    angles = ((BESIDE, OPPOSITE) if too_thin_on_top else (ON_TOP, BESIDE))[:count]
    if seat.keyway_opposite and OPPOSITE in angles:  # That screw would have as little thread as one on top.
        angles = ON_TOP, BESIDE
    thread = min((threads[angle] for angle in angles or threads), key=lambda worked: worked.value)
    size = 0.0
    length = 0.0
    share = 0.0
    if count:
        size = screw.diameter
        length = max([size, *(each for each in SET_SCREW_LENGTHS if each <= min(thread.value, 2.5 * size))])
        engaged = max(0, min(length, thread.value))
        share = seating_share(material.yield_strength(diameter), size, engaged, screw.seating_torque)
    on_flat = 1 if count and seat.on_flat else 0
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
        capacity=work(set_screw_torque, share * screw.holding_force, bore, on_flat, count - on_flat),
    )
