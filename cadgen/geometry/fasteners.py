"""Standard fasteners as parts. Their threads are modelled as plain shanks."""

from collections.abc import Callable, Sequence

from cadgen.geometry import stand_ins
from cadgen.geometry.part import BRIGHT, DARK, Part, Stock
from cadgen.geometry.place import Place
from cadgen.geometry.shapes import Joined, Rod, hexagon, ring, turned
from cadgen.standards.bearings import listed_dowel
from cadgen.standards.fasteners import Nut, SetScrew, ShoulderScrew, SocketScrew
from cadgen.standards.materials import STEEL_DENSITY


def washer_and_nut(nut: Nut, seat: float, placements: Sequence[Place]) -> list[Part]:
    """Return a washer that lies under the plane z = `seat`, and the nut under it."""
    diameter = nut.diameter
    top = seat - nut.washer_thickness
    return [
        Part(
            "washer",
            ring(nut.washer_bore, nut.washer_diameter, top, seat),
            Stock("Steel, 200 HV", STEEL_DENSITY, BRIGHT),
            placements,
            f"Washer ISO 7089 {diameter:g} 200 HV",
            lambda scale: stand_ins.for_washer(diameter, scale),
            lengthwise="z",
        ),
        Part(
            "nut",
            hexagon(nut.across_flats, top - nut.height, top).cut([Rod(diameter, top - nut.height, top)]),
            Stock("Steel, class 8", STEEL_DENSITY, DARK),
            placements,
            f"{'Hexagon' if nut.standard == 'ISO 4032' else 'Locking'} nut {nut.standard} M{diameter:g} 8",
            lambda scale: stand_ins.for_nut(diameter, scale),
            lengthwise="z",
        ),
    ]


def socket_screw(name: str, screw: SocketScrew, length: float, placements: Sequence[Place], grip: float = 0) -> Part:
    """Return a socket head screw whose head stands above z = 0.

    A print has no tapped holes, so its screw passes through the length `grip` and takes a nut.
    """
    diameter, head, height, socket, depth = screw
    profile = [(0, -length), (diameter, -length), (diameter, 0), (head, 0), (head, height), (0, height)]
    return Part(
        name,
        turned(profile).cut([hexagon(socket, height - depth, height)]),
        Stock("Steel, class 8.8", STEEL_DENSITY, DARK),
        placements,
        f"Socket screw ISO 4762 M{diameter:g}×{length:g} 8.8",
        lambda scale: stand_ins.for_screw(
            diameter, grip + 1.2 * diameter if grip else length, scale, takes_nut=bool(grip)
        ),
        lengthwise="z",
    )


def set_screw(name: str, screw: SetScrew, length: float, placements: Sequence[Place]) -> Part:
    """Return a set screw whose point is at z = 0. It is modelled as thick as the drill for its tapped hole."""
    cone = (screw.drill - screw.cup) / 2
    profile = [(0, 0), (screw.cup, 0), (screw.drill, cone), (screw.drill, length), (0, length)]
    return Part(
        name,
        turned(profile).cut([hexagon(screw.hex_key, length - 0.4 * screw.diameter, length)]),
        Stock("Steel, 45H", STEEL_DENSITY, DARK),
        placements,
        f"Set screw ISO 4029 M{screw.diameter:g}×{length:g} 45H",
        lambda scale: (
            f"set screw M{screw.diameter:g}×{length:g}, which cuts its own thread"
            if scale == 1
            else stand_ins.for_set_screw(screw.drill, length, scale)
        ),
        lengthwise="z",
    )


def dowel(diameter: float, length: float) -> tuple[str, Callable[[float], str]]:
    """Return a dowel pin's designation, and a function that says what to buy for a print at a given scale."""
    listed = listed_dowel(diameter, length)
    name = f"Dowel pin ISO 8734 {diameter:g} m6×{listed:g}" + (
        "" if listed == length else f", ground down to {length:g}"
    )
    return name, lambda scale: stand_ins.for_pin(diameter, length, scale)


def hex_bolt(
    name: str, nut: Nut, shank: tuple[float, float], length: float, placements: Sequence[Place], standard: str
) -> Part:
    """Return a hexagon bolt whose head stands above z = 0. `shank` is the diameter and length of its plain part."""
    size = nut.diameter
    thick, plain = shank
    stem = turned([(0, -length), (size, -length), (size, -plain), (thick, -plain), (thick, 0), (0, 0)])
    return Part(
        name,
        Joined(stem, (hexagon(nut.across_flats, 0, nut.head_height),)),
        Stock("Steel, class 8.8", STEEL_DENSITY, DARK),
        placements,
        f"{standard} M{size:g}×{length:g} 8.8",
        lambda scale: stand_ins.for_screw(size, length, scale),
        lengthwise="z",
    )


def shoulder_screw(name: str, screw: ShoulderScrew, placements: Sequence[Place]) -> Part:
    """Return a shoulder screw whose head stands above z = 0. Its thread is modelled as thick as the tap's drill."""
    step = -screw.shoulder_length
    top = screw.head_height
    end = step - screw.thread_length
    profile = [(0, end), (screw.drill, end), (screw.drill, step), (screw.shoulder, step), (screw.shoulder, 0)]
    return Part(
        name,
        turned([*profile, (screw.head_diameter, 0), (screw.head_diameter, top), (0, top)]).cut(
            [hexagon(screw.socket, top / 2, top)]
        ),
        Stock("Steel, class 12.9", STEEL_DENSITY, DARK),
        placements,
        f"Shoulder screw ISO 7379, shoulder Ø{screw.shoulder:g} f9 × {screw.shoulder_length:g}, M{screw.thread:g}",
        lambda scale: stand_ins.for_screw(screw.thread, -end, scale),
        lengthwise="z",
    )
