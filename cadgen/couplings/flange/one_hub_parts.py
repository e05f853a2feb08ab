"""The part, the sheet, the steps and the load cases of the flange coupling as one hub."""

from cadgen.connections.base import Web
from cadgen.connections.web import web_site
from cadgen.core.drawing import DrawingSet, Item, PartSheet, diameter, length
from cadgen.core.fitting import DRIVING_MACHINE, Step
from cadgen.core.loading import Case, HandEstimate, LoadedPart, SurfaceLoad, annulus, cylinder
from cadgen.core.maths import around, polar
from cadgen.core.walls import WITH_BENDING
from cadgen.couplings.flange.one_hub import OneHub, bending
from cadgen.couplings.flange.rules import beside_hub
from cadgen.couplings.flange.spec import FlangeChecks, FlangeSpec
from cadgen.elements.support import alignment
from cadgen.geometry.callouts import DEGREASER, LOCKER, cylinder_flag, face_flag, first_at, hole_axes, hole_circle
from cadgen.geometry.part import Positions, Use, tool
from cadgen.geometry.place import on_circle, place
from cadgen.geometry.shapes import Rod, holes

PART = "flanged_hub"


def positions(spec: FlangeSpec, d: OneHub, use: Use) -> Positions:
    bolts = d.bolts
    face = bolts.face
    hub = d.hub
    outside = bolts.disc_diameter - (0 if bolts.recess else 2 * use.gap)
    pilot = [(use.hole(bolts.pilot()), z) for z in (hub.front, 0)] if bolts.recess else []
    outline = [*pilot, (outside, 0), (outside, hub.shoulder), (hub.diameter, hub.shoulder)]
    drills = holes(use.hole(bolts.fit()), (0, hub.shoulder), face.circle, face.holes, hub.twist)
    walls = {f"{bolts.side}_disc_thickness": hub.mount.room.flange}
    parts = [hub.half(Web(PART, spec.material, outline, drills, walls), use), *d.ends.parts(use)]
    head = bolts.socket_head
    past_head = bolts.under_head + head.head_height
    way_out = Rod(head.head_diameter, past_head, past_head + bolts.length_through(d.flange_thickness))
    seats = [spot @ place(flip=hub.way > 0) for spot in on_circle(face.circle, face.holes, hub.shoulder)]
    return {
        "bolted": parts,
        "with hex keys": [*parts, *d.ends.tools(d.outer_diameter)],
        "with wrenches": [*parts, tool("bolt_coming_out", way_out, seats)],
    }


def _sheet(d: OneHub) -> PartSheet:
    bolts = d.bolts
    face = bolts.face
    hub = d.hub
    outside = bolts.disc_diameter
    pilot = bolts.pilot()
    section: list[Item] = [
        diameter(pilot.hole if bolts.recess else pilot.shaft, 0, hub.front_margin),
        cylinder_flag(face.pilot, 0, hub.front_margin, bore=bool(bolts.recess)),
        face_flag(outside, 0, hub.way),
        length((outside, 0), (outside, hub.shoulder), "top"),
        length((outside, 0), hub.back_corner),
        *([] if hub.twist else hole_axes(face.circle, face.holes, *sorted((0, hub.shoulder)))),
    ]
    if bolts.recess:
        section += [
            diameter(outside, hub.shoulder, hub.back_margin),
            length((face.pilot, 0), (face.pilot, hub.front), "top", "<> +0.2/0"),
        ]
    notes = [
        "Finish the face and the pilot in one setting with the bore.",
        f"Holes run right through, equally spaced, the first {first_at(hub.twist, face.holes, hub.way)}.",
        *bolts.hole_notes(),
    ]
    end_view = hole_circle(face.circle, face.holes, bolts.fit().hole, "top", hub.twist)
    return hub.drawn_on(PartSheet(PART, section, end_view, notes, hub.way))


def drawings(spec: FlangeSpec, d: OneHub) -> DrawingSet:
    bolts = d.bolts
    closing = "Bring the hub's flange onto the machine's pilot."
    bolting = Step(f"Then {bolts.tightening_words()}", bolts.moves(DRIVING_MACHINE, d.flange_thickness))
    thrust = ["For a thrust that pushes, the hub must sit against its shaft's shoulder."]
    return DrawingSet(
        [_sheet(d), *d.ends.sheets()],
        (d.hub.front + d.hub.shoulder) / 2,
        thrust if spec.duty.thrust and not d.hub.holds_a_push else [],
        [*d.ends.fitting((PART, PART), closing), bolting],
        one_way=False,
        misalignment=alignment(d.play),
        balancing="the flange's rim, between the bolts",
        service=[
            f"To part the coupling, take the bolts out, and draw the {d.hub.side} machine back until it leaves the "
            "pilot.",
        ],
        consumables=[DEGREASER, LOCKER],
    )


def loading(spec: FlangeSpec, d: OneHub) -> list[LoadedPart]:
    bolts = d.bolts
    face = bolts.face
    hub = d.hub
    torque = -hub.way * d.load.hand * d.load.design_torque
    hole = bolts.fit().hole.nominal
    bores = [cylinder(hole, 0, hub.shoulder, polar(face.circle / 2, angle)) for angle in around(face.holes, hub.twist)]
    driving = [SurfaceLoad(annulus(face.circle - hole, face.circle + hole, 0), torque=torque)]
    if bolts.is_fitted:
        driving = [SurfaceLoad(bore, torque=torque / face.holes) for bore in bores]
    cases = [Case("driving", driving, hub.seats(), torque, speed=spec.duty.speed or 0)]
    if thrust := spec.duty.thrust:
        pulled = [SurfaceLoad(bore, (0, 0, hub.way * thrust / face.holes)) for bore in bores]
        cases.append(Case("pulled", pulled, hub.seats(), thrust=hub.way * thrust))
    mean = HandEstimate.of(beside_hub(hub, hub.mount.room.flange))
    bent = HandEstimate(FlangeChecks.flange_bending.name, bending(spec, bolts, hub, d.flange_thickness).value)
    worst = max(bent, mean._replace(value=WITH_BENDING * mean.value), key=lambda hand: hand.value)
    # The flange is thinnest beside the hub where the recess for the machine's boss reaches past the hub.
    front = hub.front if face.pilot > hub.diameter + 2 * hub.corner_radius else 0
    web = web_site("web", hub, (front, hub.shoulder), d.allowable.tension, FlangeChecks.flange_shear, angles=around(12))
    return [LoadedPart(PART, cases, [web._replace(mean=mean, with_bending=worst), *hub.sites(spec)])]
