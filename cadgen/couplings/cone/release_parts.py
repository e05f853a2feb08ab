"""The release bearing, its two circlips and the trunnion ring. They move with the pressure plate."""

from cadgen.core.maths import circle_area
from cadgen.couplings.cone.corners import PressurePlateCorners, YokeFaces
from cadgen.couplings.cone.dimensions import Point, Yoke
from cadgen.couplings.cone.fits import bearing_fits
from cadgen.geometry.fasteners import dowel
from cadgen.geometry.part import BRIGHT, DARK, STEEL, Part, Stock, Use
from cadgen.geometry.place import place, radial
from cadgen.geometry.shapes import Cut, Rod, Shape, ring, rod_along_x, turned
from cadgen.standards.bearings import BEARING_DENSITY, LARGEST_CIRCLIP, Circlip
from cadgen.standards.materials import STEEL_DENSITY


def collar_profile(yoke: Yoke, use: Use, plate: PressurePlateCorners) -> list[Point]:
    """Return the outline of the collar's outside, from its end down to the bearing's shoulder."""
    seat = yoke.bearing.bore - 2 * use.gap
    groove = yoke.inner_clip.groove - 2 * use.gap
    groove_end = plate.groove_end + use.gap
    shoulder = YokeFaces.of(yoke, plate.face_edge.z).bearing_start
    return [
        (seat, plate.collar_end),
        (seat, groove_end),
        (groove, groove_end),
        (groove, plate.groove_start),
        (seat, plate.groove_start),
        (seat, shoulder),
        (plate.collar_foot.diameter, shoulder),
    ]


def yoke_parts(yoke: Yoke, use: Use, face: float) -> list[Part]:
    bearing = yoke.bearing
    z = YokeFaces.of(yoke, face)
    start, end = z.bearing_start, z.bearing_end
    middle = z.trunnion_axis
    floor = z.trunnion_floor
    pairs = bearing_fits(yoke)
    bore = use.hole(pairs.outside)
    groove = use.around(yoke.outer_clip.groove)
    hole = use.hole(pairs.trunnion)

    def ring_shape() -> Shape:
        bottom = z.ring_start
        high = end + yoke.outer_clip.groove_width + use.gap
        top = z.ring_end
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
            lambda scale: (
                f"circlip {standard} for {size.seat:g} mm" if scale == 1 and size.seat <= LARGEST_CIRCLIP else ""
            ),
        )

    outward = [radial(angle, floor, middle) for angle in (0, 180)]
    pin = Rod(yoke.trunnion_diameter, 0, yoke.trunnion_length)
    return [
        Part(
            "release_bearing",
            ring(bearing.bore, bearing.outside, start, end),
            Stock("Bearing steel", BEARING_DENSITY, BRIGHT),
            designation=f"Ball bearing {bearing.name}, {bearing.bore:g}×{bearing.outside:g}×{bearing.width:g}",
            stand_in=lambda scale: f"ball bearing {bearing.name}" if scale == 1 else "",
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
