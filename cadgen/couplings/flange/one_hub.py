"""Sizes and checks the flange coupling as one hub, whose flange is bolted straight to the other machine's face."""

from collections.abc import Iterator

from cadgen.connections.bare_face import BareFace
from cadgen.connections.base import Connection
from cadgen.connections.ends import Ends
from cadgen.connections.face_bolts import FaceBolts, FaceChecks, face_pull, face_room, size_face_bolts
from cadgen.connections.kinds import KINDS, kinds_of
from cadgen.connections.mount import Placement, Room
from cadgen.connections.web import disc_bending, web_shear
from cadgen.core.criteria import Criterion
from cadgen.core.dimensions import dimensions
from cadgen.core.errors import KeyProblem
from cadgen.core.formula import Worked, work
from cadgen.core.maths import first_or_last, lazy_steps
from cadgen.core.sheet import Sheet
from cadgen.couplings.base import Dimensions
from cadgen.couplings.flange.rules import FlangeShared, beside_hub, check_whole, hub_mount, play_of
from cadgen.couplings.flange.spec import FlangeChecks, FlangeSpec
from cadgen.elements.duty import allowables
from cadgen.elements.support import allowed_side_force
from cadgen.inputs.sides import SIDES, Side

# The keys of `parameters` that only two flanges have.
_OF_TWO_FLANGES = (
    "bolting", "bolts", "bolt_diameter", "bolt_circle", "flange_thickness", "flange_diameter", "spigot_diameter",
)  # fmt: skip


@dimensions
class OneHub(Dimensions):
    """A flanged hub on one shaft. The other machine's face is at z = 0."""

    bolts: FaceBolts
    flange_thickness: float

    @property
    def face(self) -> Connection:
        return self.ends[SIDES.index(self.bolts.side)]

    @property
    def hub(self) -> Connection:
        return self.ends[1 - SIDES.index(self.bolts.side)]


def side_of_face(spec: FlangeSpec, torque: float) -> Side | None:
    """Return the side that has a bolted face, if the other has a hub with no spacer. Else return None."""
    kinds = kinds_of(spec, torque)
    faces = [side for side in SIDES if kinds[side] == "face"]
    hubs = [side for side in SIDES if KINDS[kinds[side]].is_hub]
    return faces[0] if faces and hubs else None


def may_be_one_hub(spec: FlangeSpec, torque: float) -> bool:
    """Return whether sizing is to try one hub. Raise `KeyProblem` if the user asks for one where there can be none."""
    given = spec.parameters
    side = side_of_face(spec, torque)
    names = (*_OF_TWO_FLANGES, f"{side}_hub_diameter", f"{side}_hub_length")
    in_the_way = [name for name in names if name in spec.given_parameters()]
    if given.one_hub and not side:
        problem = "one hub needs a bolted face on one side, and a shaft with no spacer on the other. Leave this out."
        raise KeyProblem("parameters.one_hub", problem)
    if given.one_hub and in_the_way:
        problem = "one hub takes its flange and its bolts from the machine's face. Leave out this or one_hub."
        raise KeyProblem(f"parameters.{in_the_way[0]}", problem)
    return bool(side) and given.one_hub is not False and not in_the_way


def _stresses(
    spec: FlangeSpec, bolts: FaceBolts, hub: Connection, thickness: float
) -> Iterator[tuple[Criterion, Worked, float]]:
    """Yield the checks that a thicker flange helps to pass, each with its stress and its limit."""
    allowed = spec.allowables(hub.diameter)
    net = thickness - bolts.recess
    yield FlangeChecks.flange_shear, work(web_shear, hub.torque, hub.diameter, net), allowed.shear
    yield FlangeChecks.flange_stress, beside_hub(hub, net), allowed.tension
    yield FlangeChecks.flange_bending, bending(spec, bolts, hub, thickness), allowed.tension
    yield from bolts.bearing(spec, thickness)


def bending(spec: FlangeSpec, bolts: FaceBolts, hub: Connection, thickness: float) -> Worked:
    """Return the bending in the flange, from the thrust and from the side force that the shaft may get."""
    circle = bolts.face.circle
    sideways = spec.limits.radial_force or allowed_side_force(spec, hub.machine_shaft, hub.torque).value
    pull = face_pull(bolts.loads.pull, sideways, hub.length, circle)
    return work(disc_bending, pull, circle, hub.diameter, thickness - bolts.recess)


def _beside_bolts(bolts: FaceBolts, hub: Connection) -> float:
    """Return the room between the hub and a bolt's washer or head, in mm."""
    return (bolts.face.circle - bolts.bolt.washer_diameter - hub.swept) / 2


def size_one_hub(shared: FlangeShared, sheet: Sheet) -> OneHub:
    spec = shared.spec
    load = shared.load
    side = side_of_face(spec, load.design_torque)
    assert side
    mount = hub_mount(spec, load)
    bolts = size_face_bolts(spec, side, mount.loads)
    unfitted = next(end for end in shared.ends if end.side != side)

    def ends_for(thickness: float) -> Ends:
        net = thickness - bolts.recess
        heads = bolts.under_head + bolts.socket_head.head_height
        room = Room(flange=net, covered=net + heads, corner_room=_beside_bolts(bolts, unfitted) - 0.2)
        fitted = mount._replace(room=room, placement=Placement(front=-unfitted.way * bolts.recess))
        face = BareFace.of(bolts, thickness, 0)
        if side == "driving":
            return Ends(face, unfitted).refitted(spec, face.mount, fitted)
        return Ends(unfitted, face).refitted(spec, fitted, face.mount)

    def is_strong(thickness: float) -> bool:
        hub = next(end for end in ends_for(thickness) if end.side != side)
        stresses = _stresses(spec, bolts, hub, thickness)
        return all(stress.value <= sheet.ceiling(criterion, limit) for criterion, stress, limit in stresses)

    thinnest = bolts.thinnest_disc
    thickness = spec.side(side).disc_thickness or first_or_last(lazy_steps(thinnest, 6 * thinnest), is_strong)
    ends = ends_for(thickness).reported(spec, sheet)
    hub = next(end for end in ends if end.side != side)
    rule = "The thinnest flange that passes its stress checks"
    sheet.note(f"{side}_disc_thickness", thickness, "mm", rule, origin="sized")
    for name, value, unit in (
        ("bolts", bolts.face.holes, ""),
        ("bolt_diameter", bolts.bolt.diameter, "mm"),
        ("bolt_circle", bolts.face.circle, "mm"),
        ("flange_diameter", bolts.disc_diameter, "mm"),
        ("spigot_diameter", bolts.face.pilot, "mm"),
        ("tightening_torque", bolts.tightening, "N·m"),
    ):
        sheet.note(name, value, unit, "As the machine's face has it")
    sheet.note("flange_thickness", thickness, "mm", rule)
    sheet.note("hub_diameter", hub.diameter, "mm", "Diameter of the hub")
    return OneHub(
        load=load,
        allowable=allowables(spec, sheet, hub.diameter),
        ends=ends,
        play=play_of(spec, sheet, ends, load),
        bolts=bolts,
        flange_thickness=thickness,
        outer_diameter=sheet.note("outer_diameter", ends.swept, "mm", "Greatest outside diameter of the coupling"),
        length=sheet.note(
            "length", sum(end.reach for end in ends) + bolts.recess, "mm", "Overall length of the hub and its bolts"
        ),
    )


def check_one_hub(spec: FlangeSpec, sheet: Sheet, d: OneHub) -> None:
    bolts = d.bolts
    hub = d.hub
    remedy = f"the hub's flange is overloaded. Raise {{{bolts.side}_disc_thickness}}."
    for criterion, stress, limit in _stresses(spec, bolts, hub, d.flange_thickness):
        sheet.judge(criterion, stress, limit, remedy)
    beside = min(_beside_bolts(bolts, hub), bolts.pitch - bolts.bolt.washer_diameter - 1)
    under_recess = min((bolts.face.pilot - hub.widest_cut) / 2, d.flange_thickness - bolts.recess) - 1
    remedy = (
        "the hub does not fit between the bolts of the machine's face, or within its pilot. Set {one_hub} to false."
    )
    sheet.judge(FaceChecks.face_room, work(face_room, beside, under_recess, bolts.spare_at_pilot), remedy=remedy)
    check_whole(spec, sheet, d)
