"""The cone clutch's kit. Rubber bands take the place of the springs and their cover, and a lever releases it.

The back plate's face is at z = 0, and the pressure plate lifts towards +Z.
"""

from collections.abc import Sequence
from math import ceil, floor
from typing import NamedTuple

from cadgen.core.fitting import From, Move, Step
from cadgen.core.maths import around, sin, tan
from cadgen.couplings.cone.dimensions import ConeClutch
from cadgen.couplings.cone.kit_release import COLLAR_BORE, NUTS_REACH, release
from cadgen.couplings.cone.spec import ConeSpec
from cadgen.elements.kit import HUB_DIAMETER, HUB_LENGTH, Bench, KitRecipe, Mechanism, Socket, base_level
from cadgen.elements.kit_hardware import (
    HEAD_HEIGHT,
    POST,
    SCREW,
    UPRIGHT,
    UPSIDE_DOWN,
    KitPart,
    fastening,
    printed,
    screw_length,
    soft,
)
from cadgen.geometry.part import BRIGHT, DRIVEN, DRIVING, FRICTION, PLATE
from cadgen.geometry.place import on_circle, place
from cadgen.geometry.profile import Point
from cadgen.geometry.shapes import Joined, Rod, Shape, box, hexagon, holes, turned

_DESK_DIAMETER = 80.0  # Of the linings.
_POSTS = 3
_FIRST_POST = 90  # In degrees. No post is then behind the lever, which stands along X.
_FIRST_TONGUE = _FIRST_POST + 180 / _POSTS
_CREST_GAP = 0.6
_RELEASE_GAP = 0.4  # Normal to each friction surface.
_MOST_DISC_LIFT = 2.0
_NARROWEST_FLANK = 1.6
_WIDEST_FLANK = 5.0  # So that the printer can bridge a groove.
_HIGHEST_RIDGE = 6.0
_SPLINE = 20.0  # Across the flats of the hub on which the discs slide.
_TONGUE = 6.0  # Width of the tongue in a plate's rim, round which a rubber band goes.
_NOTCH = 2.5
_BAND = 1.0


class _Ridges(NamedTuple):
    """The V-shaped ridges of a lining, each with two conical flanks."""

    outside: float
    number: int
    flank: float  # Radial width of one flank.
    height: float
    land: float

    def outlines(self) -> list[list[Point]]:
        """Return the four corners of each ridge from the outside inward, as (diameter, height over its foot)."""
        pitch = 2 * (self.flank + self.land)
        across = (0, self.flank, self.flank + self.land, 2 * self.flank + self.land)
        heights = (0, self.height, self.height, 0)
        return [
            [(self.outside - 2 * (index * pitch + inward), z) for inward, z in zip(across, heights, strict=True)]
            for index in range(self.number)
        ]

    def on_disc(self, disc: float) -> tuple[Shape, ...]:
        """Return the ridges as they stand on a disc of this thickness, with a gap at their roots."""
        foot = disc + _CREST_GAP
        return tuple(
            turned([(corners[0][0], 0), *((size, foot + z) for size, z in corners), (corners[-1][0], 0)])
            for corners in self.outlines()
        )

    def grooves(self) -> list[Shape]:
        """Return the grooves in a plate whose face is at z = 0, with a gap at the ridges' crests."""
        deepest = self.height + _CREST_GAP
        return [
            turned([(foot[0], -1), foot, top, (top[0], deepest), (far[0], deepest), far, heel, (heel[0], -1)])
            for foot, top, far, heel in self.outlines()
        ]


def _ridges(d: ConeClutch, bench: Bench, cone_angle: float) -> _Ridges:
    """Return ridges of the design's cone angle, and as many of the design's as can be printed."""
    outside = d.rings.lining_outer * bench.scale
    land = bench.wall("The flat between two conical surfaces", d.rings.land)
    band = (outside - max(d.rings.lining_inner * bench.scale, NUTS_REACH)) / 2
    fitting = floor((band + land) / (2 * (_NARROWEST_FLANK + land)))
    bench.require(fitting >= 1, "the lining would be too narrow for one printed ridge")
    number = min(fitting, ceil(d.rings.surfaces / 2))
    if 2 * number != d.rings.surfaces:
        bench.notes.append(
            f"Each lining has {2 * number} conical surfaces in place of {d.rings.surfaces}, at the same angle."
        )
    flank = min((band + land) / (2 * number) - land, _WIDEST_FLANK, _HIGHEST_RIDGE * tan(cone_angle))
    return _Ridges(outside, number, flank, flank / tan(cone_angle), land)


def _mechanism(spec: ConeSpec, d: ConeClutch, bench: Bench) -> Mechanism:
    ridges = _ridges(d, bench, spec.parameters.cone_angle)
    has_two_faces = spec.parameters.faces == 2
    disc = bench.wall("Each half of the disc", d.pack.disc_thickness / 2, 2.4)
    plate = ridges.height + _CREST_GAP + bench.wall("Each plate under its grooves", d.housing.back_plate.net, 2)
    plate = max(plate, 4.4)  # For a nut and a wall over it.
    middle = disc + _CREST_GAP
    face = 2 * middle
    disc_lift = min(_RELEASE_GAP / sin(spec.parameters.cone_angle), _MOST_DISC_LIFT)
    lift = 2 * disc_lift
    circle = ridges.outside + POST + 2
    outside = circle + POST + 2 * (bench.gap + 2)
    stop = face + plate + lift
    post_top = screw_length(plate + stop + 1.6) - plate
    posts = fastening("post", "driving", on_circle(circle, _POSTS, post_top, _FIRST_POST), plate + post_top, bench.gap)
    lever = release(bench, face, face + plate, post_top + HEAD_HEIGHT, lift, outside / 2, base_level(outside / 2))
    notches = _notches(ridges.outside / 2 + 1, outside, (-plate - 1, stop))

    back = -max(HUB_LENGTH, plate + 4)
    back_plate = Joined(Rod(outside, -plate, 0), (Rod(HUB_DIAMETER + 4, back, 0),)).cut(
        [*(groove.at(place(flip=True)) for groove in ridges.grooves()), *posts.cuts, *notches, *bench.socket(back, 0)]
    )
    grooves = [groove.at(place(z=face)) for groove in ridges.grooves()] if has_two_faces else []
    guides = holes(POST + 2 * bench.gap, (0, stop), circle, _POSTS, _FIRST_POST)
    pressure_plate = Joined(Rod(outside, face, face + plate), (lever.collar,)).cut(
        [*grooves, *guides, *notches, *lever.screws.cuts, Rod(COLLAR_BORE, 0, lever.end)]
    )
    spacer = Joined(Rod(POST, 0, post_top), (Rod(POST + 3, stop, post_top),))
    spacer_bore = Rod(SCREW + 2 * bench.gap, -1, post_top + 1)
    hub = hexagon(_SPLINE, 0.5, lever.end).cut(bench.socket(lever.end, 0.5))
    staying = [
        printed("driving_half", back_plate, DRIVING, "driving", UPSIDE_DOWN),
        printed("disc_hub", hub, DRIVEN, "driven", UPRIGHT),
        printed(
            "spacer",
            spacer.cut([spacer_bore]),
            BRIGHT,
            "driving",
            UPSIDE_DOWN,
            on_circle(circle, _POSTS, 0, _FIRST_POST),
        ),
        *posts.parts,
        *lever.pivot.parts,
    ]
    discs = _discs(ridges, disc, middle, bench.gap, has_two_faces)
    lifting = [printed("pressure_plate", pressure_plate, PLATE, "driving", UPRIGHT), lever.ring, *lever.screws.parts]
    engaged = [*staying, *discs, *lifting, lever.at_rest, _bands(ridges.outside / 2 + 1, -plate, face + plate)]
    released = [
        *staying,
        *(part.shifted(place(z=disc_lift)) for part in discs),
        *(part.shifted(place(z=lift)) for part in lifting),
        lever.pulled,
        _bands(ridges.outside / 2 + 1, -plate, stop),
    ]
    bench.notes.append(
        "Rubber bands pull the plates together, so the springs and their cover are left out. The disc is split in "
        "two, and the lever bears on a printed ring in place of the release bearing."
    )
    steps = [
        lever.fitting,
        Step(
            "Lay the two discs back to back into the grooves of the driving half, with their hexagon holes in line. "
            "Lay the pressure plate on them.",
            [Move([part.name], From.DRIVEN_SIDE, "driving_half") for part in (*discs, lifting[0])],
        ),
        Step(
            "Push the spacers through the pressure plate, and screw them to the driving half with their nuts. The "
            "plate must slide on them.",
            [Move(["spacer"], From.HEAD, "driving_half"), *posts.moves("driving_half")],
        ),
        Step(
            "Push the disc hub through the collar and into both discs. Lift the pressure plate a little if it binds.",
            [Move(["disc_hub"], From.DRIVEN_SIDE, "driving_half")],
        ),
        Step(
            "Wind a rubber band round each pair of tongues in the plates' rims, as often as makes it tight. Wind all "
            "three alike.",
            [Move(["rubber_band"], From.SPRUNG, "driving_half")],
        ),
    ]
    return Mechanism(
        {"engaged": engaged, "released": released},
        Socket("driving_half", back),
        Socket("disc_hub", lever.end),
        outside / 2,
        steps,
        [
            "Turn the crank, and push the lever towards the wheel: the plates part, and the wheel can be held still.",
            "Let go of the lever and hold the wheel: the clutch slips at a torque that more turns of the bands raise.",
        ],
        slipping=("engaged", "released"),
        base_additions=[lever.lugs],
        last_steps=[lever.pivoting],
    )


def _discs(ridges: _Ridges, thickness: float, middle: float, gap: float, has_two_faces: bool) -> list[KitPart]:
    """Return the two halves of the driven disc, which lie back to back at z = `middle` and print on those backs."""
    bore = hexagon(_SPLINE + 2 * gap, -1, middle + 1)
    ridged = Joined(Rod(ridges.outside, 0, thickness), ridges.on_disc(thickness)).cut([bore])
    first = printed("first_disc", ridged, FRICTION, "driven", UPRIGHT, [place(z=middle, flip=True)])
    second = ridged if has_two_faces else Rod(ridges.outside, 0, middle).cut([bore])
    return [first, printed("second_disc", second, FRICTION, "driven", UPRIGHT, [place(z=middle)])]


def _notches(radius: float, outside: float, ends: Sequence[float]) -> list[Shape]:
    """Return the cuts from `radius` outward that leave a tongue in a plate's rim midway between each two posts."""
    return [
        box(complex(radius, way * _TONGUE / 2), complex(outside, way * (_TONGUE / 2 + _NOTCH)), ends).at(
            place(turn=angle)
        )
        for angle in around(_POSTS, _FIRST_TONGUE)
        for way in (1, -1)
    ]


def _bands(radius: float, start: float, end: float) -> KitPart:
    """Return the rubber bands round the tongues of both plates, which reach from z = `start` to `end`."""
    half = _TONGUE / 2
    loop = box(complex(radius, -half - _BAND), complex(radius + 2, half + _BAND), (start - _BAND, end + _BAND))
    inside = box(complex(0, -half), complex(2 * radius, half), (start, end))
    places = [place(turn=angle) for angle in around(_POSTS, _FIRST_TONGUE)]
    return soft("rubber_band", loop.cut([inside]), "driving", places, "small rubber band, about 40 mm long laid flat")


KIT = KitRecipe(lambda d: _DESK_DIAMETER / d.rings.lining_outer, _mechanism)
