"""The finite-element load cases of the threaded coupling's halves, at the design torque.

The thread is modelled as a plain cylinder that carries the flanks' loads.
"""

from math import sqrt

from cadgen.connections.base import Connection
from cadgen.core.loading import (
    Case,
    HandEstimate,
    LoadedPart,
    Site,
    SurfaceLoad,
    annulus,
    cylinder,
    through_plate,
    through_tube,
)
from cadgen.core.maths import tan
from cadgen.couplings.threaded.corners import FemaleCorners
from cadgen.couplings.threaded.dimensions import ThreadedCoupling
from cadgen.couplings.threaded.spec import ThreadedSpec

LOADED_TURNS = 4.5  # The thread's load falls to nothing over this many turns, so that the first turn takes 40 %.
_ANGLE = 135  # Stresses are read at this angle, away from the keyway on +X and from the wrench flats.


def loading(spec: ThreadedSpec, d: ThreadedCoupling) -> list[LoadedPart]:
    face = d.face
    thread = d.engagement
    limit = d.allowable.tension
    corners = FemaleCorners.of(d)
    groove = corners.groove_start.z
    shoulder = corners.shell_back.z
    first = min(groove - d.form.female_chamfer, -d.form.male_chamfer)
    flanks = cylinder(d.form.pitch_diameter, first, first - min(thread.turns, LOADED_TURNS) * d.form.pitch)
    force = d.forces.axial_force
    torque = d.load.design_torque
    on_thread = d.forces.thread_torque

    def tightened(way: int, z: float) -> list[SurfaceLoad]:
        """Return the loads on a half's thread and face. `way` is +1 for the female half, and −1 for the male."""
        turn = way * d.load.hand
        return [
            SurfaceLoad(flanks, (0, 0, -way * force), turn * on_thread, way * force * tan(30), tapered=True),
            SurfaceLoad(annulus(face.face_inner, face.face_outer, z), (0, 0, way * force), turn * (torque - on_thread)),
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
    stations = ((groove, away), (corners.groove_end.z, -away))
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
