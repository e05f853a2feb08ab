"""Sizes the female half's shell and floor. Each bends the other, so they are sized together."""

from functools import partial
from typing import NamedTuple

from cadgen.core.formula import Worked, work
from cadgen.core.maths import first_or_last, given_or, round_up, steps, tidy
from cadgen.core.sheet import Sheet
from cadgen.core.walls import WITH_BENDING
from cadgen.couplings.threaded import formulas as eq
from cadgen.couplings.threaded.dimensions import BearingFace, Engagement, Shell, ThreadForces
from cadgen.couplings.threaded.spec import ThreadedChecks, ThreadedSpec
from cadgen.standards.materials import Allowables

SIZED_TO = 0.95  # Sizing uses this share of the shell's limit: finite elements find up to 4 % more mean stress.
THICKEST_FLOOR = 5  # In thicknesses of the shell's wall. Beyond that, thickening the shell adds less mass.


class Socket(NamedTuple):
    """The dimensions and forces that the female half's shell and floor are sized to suit."""

    major: float
    hub: float
    torque: float
    face: BearingFace
    forces: ThreadForces
    engagement: Engagement

    def tension(self, outside: float) -> Worked:
        return work(
            eq.shell_stress,
            self.forces.axial_force,
            self.forces.thread_torque,
            outside,
            self.engagement.groove_diameter,
        )

    def on_floor(self, floor: float) -> tuple[Worked, Worked]:
        """Work out the stress in a floor of this thickness: the shear alone, and with bending added."""
        force = self.forces.axial_force
        ring = self.face.face_outer
        recess = self.face.recess_depth
        shear = work(eq.floor_shear, force, self.torque, ring, floor, recess)
        return shear, work(eq.floor_bending, shear.value, force, ring, self.hub, floor, recess)

    def bending(self, outside: float, floor: float) -> list[Worked]:
        """Work out the shell's stress with bending. Return the intermediate values, and last the stress itself."""
        face = self.face
        groove = self.engagement.groove_diameter
        width = self.engagement.groove_width
        decay = work(eq.shell_decay, outside, groove)
        lever = work(eq.floor_lever, outside, groove, face.face_outer, face.face_inner, self.hub)
        moment = work(
            eq.shell_moment, width, decay.value, (outside - groove) / 2, lever.value, floor, face.recess_depth
        )
        forces = self.forces.axial_force, self.forces.thread_torque
        return [decay, lever, moment, work(eq.shell_bending, *forces, outside, groove, moment.value)]


def size_shell(spec: ThreadedSpec, sheet: Sheet, allowable: Allowables, socket: Socket) -> Shell:
    given = spec.parameters
    major = socket.major
    groove = socket.engagement.groove_diameter
    depth = socket.engagement.socket_thread_length + socket.engagement.groove_width + socket.face.recess_depth
    limit = spec.limits.shell_stress or allowable.tension
    tension = sheet.ceiling(ThreadedChecks.shell_stress, SIZED_TO * limit)
    bending = sheet.ceiling(ThreadedChecks.shell_bending, WITH_BENDING * limit)
    shear = sheet.ceiling(ThreadedChecks.floor_shear, allowable.shear)
    bent = sheet.ceiling(ThreadedChecks.floor_bending, WITH_BENDING * allowable.tension)

    def floor_holds(floor: float) -> bool:
        stresses = socket.on_floor(floor)
        return stresses[0].value <= shear and stresses[1].value <= bent

    def stays_straight(outside: float, floor: float) -> bool:
        return socket.bending(outside, floor)[-1].value <= bending

    thinnest = given.shell_length - depth if given.shell_length else first_or_last(steps(5, 60), floor_holds)

    def thickest(outside: float) -> float:
        return thinnest if given.shell_length else max(thinnest, round_up(THICKEST_FLOOR * (outside - groove) / 2))

    outside = first_or_last(
        given_or(given.outer_diameter, steps(round_up(max(major + 5, groove + 4)), max(major + 12, 1.25 * major))),
        lambda size: socket.tension(size).value <= tension and stays_straight(size, thickest(size)),
    )
    floors = steps(thinnest, thickest(outside)) if stays_straight(outside, thickest(outside)) else [thinnest]
    length = given.shell_length or tidy(depth + first_or_last(floors, partial(stays_straight, outside)))
    if outside > major + 12 and not given.outer_diameter:
        sheet.omissions.append("the paper's thin shell")
    sheet.advise_range("outer_diameter", outside, major + 5, major + 12, "the shell needs it")
    sheet.advise_range("shell_length", length, depth + 5, depth + 10, "the floor needs it")
    floor = sheet.compute(eq.floor_thickness, length, depth)
    *working, stress = socket.bending(outside, floor)
    for each in working:
        sheet.keep(each)
    sheared, floor_bent = socket.on_floor(floor)
    return Shell(
        outer_diameter=outside,
        socket_depth=depth,
        shell_length=length,
        floor_thickness=floor,
        limit=limit,
        tension=socket.tension(outside),
        bending=stress,
        floor_shear=sheared,
        floor_bending=floor_bent,
    )


def check_shell(sheet: Sheet, allowable: Allowables, shell: Shell) -> None:
    sheet.judge(ThreadedChecks.shell_stress, shell.tension, shell.limit)
    sheet.judge(ThreadedChecks.shell_bending, shell.bending, WITH_BENDING * shell.limit)
    sheet.judge(ThreadedChecks.floor_shear, shell.floor_shear, allowable.shear)
    sheet.judge(ThreadedChecks.floor_bending, shell.floor_bending, WITH_BENDING * allowable.tension)
