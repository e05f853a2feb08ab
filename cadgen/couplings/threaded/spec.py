"""Keys and checks of the threaded coupling."""

from typing import Annotated

from cadgen.connections.wrench_flats import FlatChecks
from cadgen.core.criteria import at_least, at_most, room
from cadgen.couplings.base import CommonChecks
from cadgen.inputs import bounds
from cadgen.inputs.fields import (
    CheckNames,
    Choice,
    Density,
    Flag,
    Friction,
    Length,
    LengthOrNone,
    MaterialShear,
    MaterialStress,
    Number,
    Parsed,
    Wall,
    YesNo,
    key,
)
from cadgen.inputs.spec import Limits, Parameters, Spec, accept_key, section
from cadgen.standards.threads import find_thread

GROOVE_PITCHES = {"regular": 4, "short": 2.5, "narrow": 1.5}


class ThreadedParameters(Parameters):
    thread: Annotated[str | None, Parsed(lambda name: find_thread(str(name)).name, "ISO 261, M6 to M300")] = key(
        "Metric thread, such as M72x4"
    )
    turns: Annotated[int | None, Number("", 1, bounds.TURNS, whole=True)] = key("Working turns z")
    thread_length: Length = key("Length H1 of the external thread")
    socket_thread_length: Length = key("Length H2 of the internal thread")
    spigot_diameter: Length = key("Diameter d3 of the centring spigot")
    spigot_length: Length = key("Length Δ1 of the spigot")
    relief_groove: Annotated[str, Choice(*GROOVE_PITCHES)] = key(
        "Width of the relief groove: 4 or 2.5 pitches by DIN 76, or 1.5 for a lathe that can stop there", "regular"
    )
    groove_width: Length = key("Width Δ2 of the relief groove")
    groove_diameter: Length = key("Diameter d2 of the relief groove")
    recess_depth: Length = key("Depth Δ3 of the spigot's recess")
    hub_diameter: Length = key("Outside of both hubs")
    wrench_flats: Annotated[bool | None, YesNo()] = key("Whether both hubs have flats for a wrench")
    male_length: Length = key("Length l1 of the male half, without its spigot")
    female_length: Length = key("Length l2 of the female half")
    shell_length: Length = key("Length l3 of the female half's shell")
    outer_diameter: Length = key("Outside D of the shell")
    washer: Flag = key("Whether a friction washer lies between the faces", False)
    washer_thickness: LengthOrNone = key("Thickness of the friction washer")
    washer_density: Density = key("Density of the friction washer", 1900.0)
    face_friction: Annotated[float | None, Number("", 0.01, 1)] = key(
        "Friction f on the face: 0.1, or 0.4 with the washer"
    )
    thread_friction: Friction = key("Friction f1 in the thread", 0.15)
    thread_model: Annotated[str, Choice("helical", "plain")] = key(
        "Threads in STEP: helices, or light plain cylinders", "helical"
    )


class ThreadedLimits(Limits):
    thread_shear: MaterialShear = key("Shear at the thread's root: the shear limit")
    thread_bending: MaterialStress = key("Bending at the thread's root: 0.4 of the yield strength")
    thread_crushing: MaterialStress = key("Pressure on the flanks: the crushing limit")
    shell_stress: MaterialStress = key("Stress in the shell at the groove: the tension limit")
    face_pressure: MaterialStress = key("Pressure on the face: 20 on a washer, else the crushing limit")
    spigot_wall: Wall = key("Metal of the spigot over the widest cut of the bore", 1.0)
    spigot_entry: Wall = key("How far the spigot enters its recess", 1.5)
    spigot_end_gap: Wall = key("From the spigot's end to the bottom of its recess", 0.5)


_THREAD = "the thread is overloaded. Take more {turns}, a larger or coarser {thread}, or the {washer}."
_FLOOR = "the female half's floor is too thin. Raise {shell_length}."


class Checks(CommonChecks, FlatChecks):
    engaged_turns = at_least(
        "Turns that engage",
        "fewer turns engage than are rated. Lengthen {thread_length} and {socket_thread_length}, or lower {turns}.",
        nature="proportion",
    )
    thread_shear = at_most("Shear in the thread", _THREAD)
    thread_bending = at_most("Bending in the thread", _THREAD)
    thread_crushing = at_most("Pressure on the flanks", _THREAD)
    face_pressure = at_most(
        "Pressure on the face", "the face is too narrow. Raise {thread}, or lower {spigot_diameter}."
    )
    shell_stress = at_most("Stress in the shell", "the shell is too thin at the groove. Raise {outer_diameter}.")
    shell_bending = at_most(
        "Bending in the shell",
        "the shell bends at the groove. Raise {shell_length}, for a stiffer floor, or {outer_diameter}.",
    )
    floor_shear = at_most("Shear in the floor", _FLOOR)
    floor_bending = at_most("Bending in the floor", _FLOOR)
    spigot_wall = room("Wall of the spigot", "the spigot is too near the bore. Raise {spigot_diameter}.")
    spigot_entry = room("Spigot in its recess", "the spigot does not centre the halves. Raise {spigot_length}.")
    spigot_end_gap = room("Gap at the spigot's end", "the spigot bottoms before the faces close. Raise {recess_depth}.")
    groove_relief = room(
        "Groove past the thread", "the groove does not clear the thread. Raise {groove_diameter}.", 0.005
    )
    shell_wall = room("Wall of the shell", "the groove cuts through the shell. Raise {outer_diameter}.", 1)
    floor_thickness = room("Thickness of the floor", "the shell ends before its floor. Raise {shell_length}.", 1)
    face_width = room("Width of the face", "no face is left. Raise {thread}, or lower {spigot_diameter}.", 0.5)
    thread_over_hub = room(
        "Thread over the hub", "the thread's root does not clear the hub. Raise {thread}, or lower {hub_diameter}.", 0.1
    )
    loosening = at_most(
        "Reverse torque",
        "it could undo the halves. Raise {duty.service_factor}, so that they are tightened harder.",
        nature="fact",
    )


class CouplingSpec(Spec):
    """Threaded flange coupling: two keyed halves that screw together, kept tight by the torque."""

    checks = Checks

    accept: Annotated[tuple[str, ...], CheckNames(*Checks.acceptable())] = accept_key()
    parameters: ThreadedParameters = section("parameters", ThreadedParameters)
    limits: ThreadedLimits = section("limits", ThreadedLimits)
