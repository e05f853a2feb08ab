"""What the jaw coupling's drawings show."""

from typing import Literal

from cadgen.connections.base import Connection
from cadgen.core.drawing import DrawingSet, Item, PartSheet, Radius, diameter, length
from cadgen.core.maths import polar, round_down
from cadgen.couplings.jaw.parts import Flank, JawForm, pip_diameter
from cadgen.couplings.jaw.rules import JawCoupling
from cadgen.couplings.jaw.spec import CouplingSpec
from cadgen.geometry.callouts import face_flag, for_shop

_OUR_FLANKS = (
    "The jaws are shown with our flanks, not the maker's. Jaws made from this sheet will not fit a bought spider."
)


def drawings(spec: CouplingSpec, d: JawCoupling) -> DrawingSet:
    sheets = [*(end.drawn_on(_hub(d, end)) for end in d.ends), *([] if d.bought else [_spider(d)]), *d.ends.sheets()]
    radial, angular, axial = round_down(d.play.radial, 0.01), d.play.angular, d.play.axial
    steps = [
        "Fit each hub to its machine.",
        "Press the spider into the jaws of one hub. Bring the machines together, so that the other's jaws enter it.",
        f"Set the hubs' faces {d.hub_gap:g} apart, and align the shafts within {radial:g} and {angular:g}°.",
        " ".join(d.ends.fixing_steps()),
    ]
    notes = [
        f"Change the spider when its legs have worn by {for_shop(0.25 * d.leg_thickness)}."
        f" For that, a hub or a machine must move {d.hub_gap:g}."
    ]
    allowed = f"{radial:g} radial, ±{axial:g} axial or {angular:g}° angular; together their shares add to at most 1"
    return DrawingSet(
        sheets, 0, notes, steps, one_way=False, misalignment=allowed, cut_from_sheet=[] if d.bought else ["spider"]
    )


def _hub(d: JawCoupling, end: Connection) -> PartSheet:
    outside, front, form = max(d.jaw_diameter, end.diameter), end.mount.front, JawForm.of(d)
    section: list[Item] = [face_flag(outside, front, end.way, finish=0), length(end.back_corner, (outside, front))]
    seen_from: Literal[1, -1] = 1 if end.side == "driving" else -1
    if d.bought:
        notes = [
            f"Buy a pilot-bored hub of size {d.size}, and finish only its bore and what goes with that.",
            "Hold it by its outside, and set that true within 0.03. The top of the end view lies between two jaws.",
            _OUR_FLANKS,
        ]
        return PartSheet(f"{end.side}_hub", section, notes=notes, end_from=seen_from)
    between = polar(1, 180 / d.jaws)
    end_view: list[Item] = [Radius(0, between * d.jaw_inside / 2)]
    if outside > d.jaw_diameter:
        end_view.append(Radius(0, between.conjugate() * d.jaw_diameter / 2))
    centre = form.flank.centre
    notes = [
        f"{d.jaws} jaws, {form.height:g} +0/-0.2 high, equally spaced,"
        " with the top of the end view midway between two.",
        f"Each flank is a hollow arc of R{form.flank.radius:.2f} ±0.05."
        f" Its centre lies {centre.real:.2f} out along the jaw's middle, and {-centre.imag:.2f} to that side.",
        f"R{form.root_radius:g} at the flanks' roots, and {form.lead_in:g}×45° at their tips.",
        f"{d.jaws} studs Ø{pip_diameter(d):g}, {d.series.end_clearance:g} high, on Ø{2 * d.leg_radius:.1f},"
        f" each {90 / d.jaws:g}° from a jaw's middle.",
    ]
    return PartSheet(f"{end.side}_hub", section, end_view, notes, seen_from)


def _spider(d: JawCoupling) -> PartSheet:
    half, flank, ring_outside = d.spider_width / 2, Flank.of(d), d.jaw_diameter - 2 * d.leg_height
    section = [diameter(d.spider_hole, half, "right"), length((ring_outside, -half), (ring_outside, half))]
    end_view = [
        Radius(0, polar(d.jaw_diameter / 2, 90 / d.jaws)),
        Radius(0, polar(ring_outside / 2, 180 + 180 / d.jaws)),
    ]
    notes = [
        "Print it solid and lying flat." if d.spider == "TPU" else "Cut it from sheet, by spider-outline.dxf.",
        f"{2 * d.jaws} legs, equally spaced. Each flank is an arc of R{flank.radius:.2f}."
        f" Its centre lies {flank.centre.real:.2f} out along the leg's middle,"
        f" and {-flank.centre.imag:.2f} to the other side.",
        "It fits only jaws that are made to these sheets.",
    ]
    return PartSheet("spider", section, end_view, notes)
