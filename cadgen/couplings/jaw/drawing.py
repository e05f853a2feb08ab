"""The dimensions, notes and fitting steps on the jaw coupling's drawings."""

from collections.abc import Iterable

from cadgen.connections.base import Connection
from cadgen.core.drawing import DrawingSet, Item, Linear, PartSheet, Radius, diameter, length
from cadgen.core.fitting import Move, Step, from_front
from cadgen.core.maths import NOISE, around, polar, round_down
from cadgen.couplings.jaw.corners import JawForm, JawHubCorners, SpiderForm
from cadgen.couplings.jaw.parts import pip_diameter, puller_angles, puller_screw, spider_has_pips
from cadgen.couplings.jaw.rules import JawCoupling
from cadgen.couplings.jaw.spec import JawSpec
from cadgen.geometry.callouts import face_flag, first_at, for_shop
from cadgen.geometry.part import Use

_OUR_FLANKS = (
    "The jaws' flanks are drawn to cadgen's own shape, not the maker's. Jaws made from this sheet will not fit a "
    "bought spider."
)


def drawings(spec: JawSpec, d: JawCoupling) -> DrawingSet:
    hubs = [end.drawn_on(_hub(spec, d, end)) for end in d.ends if not (d.bought and end.ordered_for)]
    sheets = [*hubs, *([] if d.bought else [_spider(spec, d)]), *d.ends.sheets()]
    radial = round_down(d.play.radial, 0.01 if d.play.radial >= 0.05 else 0.001)
    angular = d.play.angular
    axial = d.play.axial
    standing = d.ends.standing
    approaching = d.ends.approaching
    spider = Step(
        f"Press the spider into the jaws of the {standing.side} hub.",
        [Move(["spider"], from_front(standing.side), standing.machine_name)],
    )
    closing = f"Let the {approaching.side} hub's jaws enter the spider, until the hubs' faces are {d.hub_gap:g} apart."
    worn = "any play can be felt" if d.preloaded else f"that play is {for_shop(0.25 * d.leg_thickness)} at the rim"
    service = [
        f"Turn one hub against the other by hand. Change the spider when {worn}.",
        f"To part the coupling or to change the spider, {d.ends.drawing_back(d.hub_gap + d.spider_width)}.",
    ]
    return DrawingSet(
        sheets,
        0,
        [],
        d.ends.fitting(("driving_hub", "driven_hub"), closing, between=[spider]),
        d.ends.driven.web_turn,
        one_way=False,
        misalignment=f"{radial:g} radial, ±{axial:g} axial or {angular:g}° angular;"
        " if combined, their shares of these limits must add up to at most 1",
        balancing="" if d.bought else "each hub's back face",
        service=service,
        cut_from_sheet=[] if d.bought else ["spider"],
    )


def _puller_notes(d: JawCoupling, end: Connection) -> list[str]:
    if not (angles := puller_angles(d, end)):
        return []
    screw = puller_screw(d)
    return [
        f"For a puller, drill {len(angles)} holes Ø{screw.drill:g}, {2 * screw.diameter:g} deep, in the face, on "
        f"Ø{2 * d.leg_radius:.1f}, midway between jaws and equally spaced. Tap them M{screw.diameter:g}, "
        f"{1.5 * screw.diameter:g} deep."
    ]


def _hub(spec: JawSpec, d: JawCoupling, end: Connection) -> PartSheet:
    corners = JawHubCorners.of(d, end)
    outside = corners.face_edge.diameter
    form = JawForm.of(d)
    section: list[Item] = [face_flag(*corners.face_edge, end.way, finish=0), length(end.back_corner, corners.face_edge)]
    seen_from = end.way
    gap = f"In the end view, the middle between two jaws lies {first_at(end.twist, d.jaws, seen_from)}."
    if d.bought:
        notes = [
            f"Buy a pilot-bored hub of size {d.size}, and machine only its bore and what holds it on the shaft.",
            f"The hub is rated as {spec.material.name}. Makers sell this size in weaker metals too, which will not do.",
            f"Hold the hub by its outside, and set that true within 0.03. {gap}",
            *_puller_notes(d, end),
            _OUR_FLANKS,
        ]
        return PartSheet(f"{end.side}_hub", section, notes=notes, end_from=seen_from)
    between = polar(1, 205 / d.jaws)  # On a jaw, and off the centre lines.
    twist = polar(1, end.twist)
    end_view: list[Item] = [Radius(0, twist * between * d.jaw_inside / 2)]
    if end.diameter < outside:  # The jaws stand on a disc.
        section += [diameter(*corners.face_edge, end.front_margin), length(corners.disc_edge, corners.face_edge)]
    if outside > d.jaw_diameter:
        end_view.append(Radius(0, twist * between.conjugate() * d.jaw_diameter / 2))
    seen = _in_section(d, around(d.jaws, end.twist + 180 / d.jaws))
    tips = 2 * seen, end.front + end.way * form.height
    section.append(length(corners.face_edge, tips, "top", "<> +0/-0.2"))
    end_view += _flank_dimensions(d, form, end.twist)
    centre = form.flank.centre
    notes = [
        f"Cut {d.jaws} jaws, equally spaced. {gap}",
        "Hold each flank within 0.05. For programming, its centre lies "
        f"{centre.real:.2f} out along the jaw's middle, and {-centre.imag:.2f} to that side.",
        f"Leave R{form.root_radius:g} at the flanks' roots, and a chamfer of {form.lead_in:g}×45° at their tips.",
    ]
    if not spider_has_pips(spec, d, Use()):
        notes.append(
            f"To keep the spider off the face, leave {d.jaws} studs Ø{pip_diameter(d):g}, {d.series.end_clearance:g} "
            f"high, on Ø{2 * d.leg_radius:.1f}, each {90 / d.jaws:g}° from a jaw's middle."
        )
    return PartSheet(f"{end.side}_hub", section, end_view, [*notes, *_puller_notes(d, end)], seen_from)


def _in_section(d: JawCoupling, angles: Iterable[float]) -> float:
    """Return the height at which the axial section shows the topmost of the jaws or studs at these angles."""
    spots = (polar(d.leg_radius, angle) for angle in angles)
    return max(spot.real for spot in spots if spot.imag < NOISE)


def _flank_dimensions(d: JawCoupling, form: JawForm, twist: float) -> list[Item]:
    """Return a flank's radius and, where a gap between two jaws is at the top, that gap's width at both its ends."""
    inner, middle, outer = form.flank.arc(d.jaw_inside, d.jaw_diameter)
    to_side = polar(1, twist + 180 / d.jaws + 360 / d.jaws * (d.jaws // 2))
    items: list[Item] = [Radius(form.flank.centre * to_side, middle * to_side)]
    if twist % (360 / d.jaws) == 0:
        corners = (each * polar(1, 180 / d.jaws) for each in (inner, outer))
        items += [Linear(corner, corner.conjugate(), "top", "<> ±0.05") for corner in corners]
    return items


def _spider(spec: JawSpec, d: JawCoupling) -> PartSheet:
    form = SpiderForm.of(d)
    half = form.side
    flank = form.flank
    ring_outside = form.ring_diameter
    section = [diameter(d.spider_hole, half, "right"), length((ring_outside, -half), (ring_outside, half))]
    end_view = [
        Radius(0, polar(d.jaw_diameter / 2, 90 / d.jaws)),
        Radius(0, polar(ring_outside / 2, 180 + 180 / d.jaws)),
    ]
    notes = [
        "Print the spider solid and lying flat."
        if d.spider == "TPU"
        else "Cut the spider from sheet, to the outline in spider-outline.dxf.",
        f"The spider has {2 * d.jaws} legs, equally spaced. Each flank is an arc of R{flank.radius:.2f}. Its centre "
        f"lies {flank.centre.real:.2f} out along the leg's middle, and {-flank.centre.imag:.2f} to the other side.",
        "This spider fits only jaws that are made to these sheets.",
    ]
    if spider_has_pips(spec, d, Use()):
        for way in (1, -1):
            height = _in_section(d, around(d.jaws, way * 90 / d.jaws))
            section.append(Linear(complex(way * half, height), complex(way * d.hub_gap / 2, height), "top"))
        notes.append(
            f"Bond a stud of the same stuff, Ø{pip_diameter(d):g}, to the middle "
            "of each leg, on the two faces in turn. The studs keep the spider off the hubs."
        )
    return PartSheet("spider", section, end_view, notes)
