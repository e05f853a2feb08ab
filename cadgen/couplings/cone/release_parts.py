"""The release bearing, its two circlips and the trunnion ring. They move with the pressure plate."""

from cadgen.core.maths import circle_area
from cadgen.couplings.cone.dimensions import Point, Yoke
from cadgen.couplings.cone.fits import bearing_fits
from cadgen.geometry.fasteners import dowel
from cadgen.geometry.part import BRIGHT, DARK, STEEL, Part, Stock, Use
from cadgen.geometry.place import place, radial
from cadgen.geometry.shapes import Cut, Rod, Shape, ring, rod_along_x, turned
from cadgen.standards.bearings import BEARING_DENSITY, LARGEST_CIRCLIP, Circlip
from cadgen.standards.materials import STEEL_DENSITY


def collar_profile(yoke: Yoke, use: Use, shoulder: float, face: float) -> list[Point]:
    """Return the outline of the collar's outside, from its end down to the bearing's shoulder."""
    seat = yoke.bearing.bore - 2 * use.gap
    clip = yoke.inner_clip
    start = face + yoke.bearing_start
    low = start + yoke.bearing.width
    high = low + clip.groove_width + use.gap
    groove = clip.groove - 2 * use.gap
    return [
        (seat, face + yoke.collar_end), (seat, high), (groove, high), (groove, low), (seat, low), (seat, start),
        (shoulder, start),
    ]  # fmt: skip


def yoke_parts(yoke: Yoke, use: Use, face: float) -> list[Part]:
    bearing = yoke.bearing
    start = face + yoke.bearing_start
    end = start + bearing.width
    middle = start + bearing.width / 2
    floor = yoke.ring_diameter / 2 - yoke.trunnion_depth
    pairs = bearing_fits(yoke)
    bore = use.hole(pairs.outside)
    groove = use.around(yoke.outer_clip.groove)
    hole = use.hole(pairs.trunnion)

    def ring_shape() -> Shape:
        bottom = start - yoke.ring_lip
        high = end + yoke.outer_clip.groove_width + use.gap
        top = bottom + yoke.ring_width
        outside = yoke.ring_diameter
        inside = [(yoke.lip_bore, start), (bore, start), (bore, end), (groove, end), (groove, high), (bore, high)]
        blank = turned([(yoke.lip_bore, bottom), *inside, (bore, top), (outside, top), (outside, bottom)])
        drills = [rod_along_x(hole, floor, outside, middle), rod_along_x(hole, -outside, -floor, middle)]
        return blank.cut(
            Cut(drill, circle_area(hole) * (yoke.trunnion_depth - hole**2 / (16 * outside))) for drill in drills
        )

    def clip(name: str, standard: str, size: Circlip) -> Part:
        inside, outside = sorted((size.groove, size.free_edge))
        named = (
            standard if size.seat <= LARGEST_CIRCLIP else f"like {standard}, past its range of sizes, made to order:"
        )
        return Part(
            name,
            ring(inside, outside, end, end + size.thickness, 330),
            Stock("Spring steel", STEEL_DENSITY, DARK),
            [place(turn=15)],
            f"Circlip {named} {size.seat:g}×{size.thickness:g}",
            lambda scale: f"circlip {standard} for {size.seat * scale:.0f} mm",
        )

    outward = [radial(angle, floor, middle) for angle in (0, 180)]
    pin = Rod(yoke.trunnion_diameter, 0, yoke.trunnion_length)
    return [
        Part(
            "release_bearing",
            ring(bearing.bore, bearing.outside, start, end),
            Stock("Bearing steel", BEARING_DENSITY, BRIGHT),
            designation=f"Ball bearing {bearing.name}, {bearing.bore:g}×{bearing.outside:g}×{bearing.width:g}",
            stand_in=lambda scale: (
                "ball bearing, or a plain ring, " + "×".join(f"{side * scale:.3g}" for side in bearing[:3])
            ),
        ),
        clip("collar_circlip", "DIN 471", yoke.inner_clip),
        Part("trunnion_ring", ring_shape(), STEEL, walls={"bearing_bore": min(yoke.ring_lip, floor - bore / 2)}),
        clip("ring_circlip", "DIN 472", yoke.outer_clip),
        Part(
            "trunnion",
            pin,
            Stock("Hardened steel", STEEL_DENSITY, DARK),
            outward,
            *dowel(yoke.trunnion_diameter, yoke.trunnion_length),
            lengthwise="z",
        ),
    ]
