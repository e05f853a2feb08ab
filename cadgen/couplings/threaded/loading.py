"""The halves under the design torque, for finite elements. The thread is a plain cylinder, loaded as its flanks are."""

from math import sqrt

from cadgen.connections.base import Connection
from cadgen.core.loading import (
    Case,
    HandEstimate,
    Load,
    LoadedPart,
    Site,
    annulus,
    cylinder,
    through_plate,
    through_tube,
)
from cadgen.core.maths import tan
from cadgen.couplings.threaded.dimensions import Threaded
from cadgen.couplings.threaded.spec import CouplingSpec

LOADED_TURNS = 4.5  # The force falls to nothing over these, so that the first turn takes 40 %.
_ANGLE = 135  # Away from +X, where a hub is cut, and from the flats.


def loading(spec: CouplingSpec, d: Threaded) -> list[LoadedPart]:
    face, thread, limit = d.face, d.engagement, d.allowable.tension
    groove, shoulder = d.faces.groove, d.faces.shoulder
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

    def half(name: str, end: Connection, z: float, sites: list[Site]) -> LoadedPart:
        case = Case(
            "tightened",
            tightened(-end.way, z),
            end.seats(),
            -end.way * d.load.hand * torque,
            speed=spec.duty.speed or 0,
        )
        return LoadedPart(name, [case], [*sites, *end.sites(spec)])

    wall = (d.outer_diameter - thread.groove_diameter) / 2
    away = min(wall, thread.groove_width / 2)
    stations = ((groove, away), (d.faces.floor - thread.groove_radius, -away))
    shell = Site(
        "shell",
        [through_tube(thread.groove_diameter, d.outer_diameter, _ANGLE, *station) for station in stations],
        wall / 2.5,
        d.shell.limit,
        HandEstimate.of(d.shell.tension),
        HandEstimate.of(d.shell.bending),
    )
    floor = Site(
        "floor",
        [through_plate(face.face_outer, _ANGLE, d.faces.floor, shoulder, (d.hub_diameter - face.face_outer) / 2)],
        (shoulder - d.faces.floor) / 3,
        limit,
        HandEstimate("floor_shear", sqrt(3) * d.shell.floor_shear.value),
        HandEstimate.of(d.shell.floor_bending),
    )
    return [half("male_half", d.ends.driving, 0, []), half("female_half", d.ends.driven, d.faces.floor, [shell, floor])]
