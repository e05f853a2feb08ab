"""The halves under the design torque, for finite elements. The thread is a plain cylinder, loaded as its flanks are."""

from math import sqrt

from cadgen.core.loading import Case, Hand, Load, LoadedPart, Place, annulus, cylinder, through_plate, through_tube
from cadgen.core.maths import tan
from cadgen.couplings.threaded.dimensions import Threaded
from cadgen.couplings.threaded.spec import CouplingSpec
from cadgen.elements.hub_loading import hub_places, hub_seats

LOADED_TURNS = 4.5  # The force falls to nothing over these, so that the first turn takes 40 %.
_ANGLE = 135  # Away from the keyway, and from the flats.


def loading(spec: CouplingSpec, d: Threaded) -> list[LoadedPart]:
    face, thread, limit = d.face, d.engagement, d.allowable.tension
    groove = face.face_gap - thread.groove_width
    mouth = groove - thread.socket_thread_length
    first = min(groove - d.form.female_chamfer, -d.form.male_chamfer)
    flanks = cylinder(d.form.pitch_diameter, first, first - min(thread.turns, LOADED_TURNS) * d.form.pitch)
    force, torque, on_thread = d.forces.axial_force, d.load.design_torque, d.forces.thread_torque

    def tightened(way: int, z: float) -> list[Load]:
        """`way` is +1 for the female half, which is driven."""
        turn = way * d.load.hand
        return [
            Load(flanks, (0, 0, -way * force), turn * on_thread, way * force * tan(30), tapered=True),
            Load(annulus(face.face_inner, face.face_outer, z), (0, 0, way * force), turn * (torque - on_thread)),
        ]

    def half(name: str, way: int, z: float, back: float, front: float, places: list[Place]) -> LoadedPart:
        hub = d.hubs.driven if way > 0 else d.hubs.driving
        seats, meant = hub_seats(hub, back, front), way * d.load.hand * torque
        case = Case("tightened", tightened(way, z), seats, meant, speed=spec.duty.speed or 0)
        return LoadedPart(name, [case], [*places, *hub_places(spec, hub, back, front)])

    wall, shoulder = (d.outer_diameter - thread.groove_diameter) / 2, mouth + d.shell.shell_length
    away = min(wall, thread.groove_width / 2)
    stations = ((groove, away), (face.face_gap - thread.groove_radius, -away))
    shell = Place(
        "shell",
        [through_tube(thread.groove_diameter, d.outer_diameter, _ANGLE, *station) for station in stations],
        wall / 2.5,
        d.shell.limit,
        Hand.of(d.shell.tension),
        Hand.of(d.shell.bending),
    )
    floor = Place(
        "floor",
        [through_plate(face.face_outer, _ANGLE, face.face_gap, shoulder, (d.hub_diameter - face.face_outer) / 2)],
        (shoulder - face.face_gap) / 3,
        limit,
        Hand("floor_shear", sqrt(3) * d.shell.floor_shear.value),
        Hand.of(d.shell.floor_bending),
    )
    recess, female_back = face.face_gap + face.recess_depth, mouth + d.female_length
    return [
        half("male_half", -1, 0, -d.male_length, face.spigot_length, []),
        half("female_half", 1, face.face_gap, female_back, recess, [shell, floor]),
    ]
