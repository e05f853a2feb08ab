"""The input keys, limits and checks of the threaded coupling."""

from typing import Annotated

from cadgen.connections.wrench_flats import FlatChecks
from cadgen.core.criteria import at_least, at_most, checks_by_part, room
from cadgen.couplings.base import CommonChecks
from cadgen.inputs import bounds
from cadgen.inputs.fields import (
    CheckNames,
    Density,
    Flag,
    Friction,
    Length,
    LengthOrNone,
    MaterialShear,
    MaterialStress,
    Number,
    OneOf,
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
    turns: Annotated[int | None, Number("", 1, bounds.TURNS, whole=True)] = key(
        "Number z of the thread's turns that carry load"
    )
    thread_length: Length = key("Length H1 of the external thread")
    socket_thread_length: Length = key("Length H2 of the internal thread")
    spigot_diameter: Length = key("Diameter d3 of the centring spigot")
    spigot_length: Length = key("Length Δ1 of the spigot")
    relief_groove: Annotated[str, OneOf(*GROOVE_PITCHES)] = key(
        "Width of the relief groove: 4 or 2.5 pitches by DIN 76, or 1.5 for a lathe that can stop there", "regular"
    )
    groove_width: Length = key("Width Δ2 of the relief groove")
    groove_diameter: Length = key("Diameter d2 of the relief groove")
    recess_depth: Length = key("Depth Δ3 of the spigot's recess")
    hub_diameter: Length = key("Outside diameter of both hubs")
    wrench_flats: Annotated[bool | None, YesNo()] = key("Whether both hubs have flats for a wrench")
    male_length: Length = key("Length l1 of the male half, without its spigot")
    female_length: Length = key("Length l2 of the female half")
    shell_length: Length = key("Length l3 of the female half's shell")
    outer_diameter: Length = key("Outside diameter D of the female half's shell")
    washer: Flag = key("Whether a friction washer lies between the faces", False)
    washer_thickness: LengthOrNone = key("Thickness of the friction washer")
    washer_density: Density = key("Density of the friction washer", 1900.0)
    face_friction: Annotated[float | None, Number("", 0.01, 1)] = key(
        "Coefficient of friction f on the bearing face. Default: 0.1, or 0.4 with the washer"
    )
    thread_friction: Friction = key("Coefficient of friction f1 in the thread", 0.15)
    thread_model: Annotated[str, OneOf("helical", "plain")] = key(
        "How STEP files model the threads: as helices, or as plain cylinders for smaller files", "helical"
    )


class ThreadedLimits(Limits):
    thread_shear: MaterialShear = key("Allowed shear stress at the thread's root. Default: the material's shear limit")
    thread_bending: MaterialStress = key(
        "Allowed bending stress at the thread's root. Default: 0.4 of the yield strength"
    )
    thread_crushing: MaterialStress = key(
        "Allowed pressure on the thread's flanks. Default: the material's crushing limit"
    )
    shell_stress: MaterialStress = key(
        "Allowed stress in the shell at the relief groove. Default: the material's tension limit"
    )
    face_pressure: MaterialStress = key(
        "Allowed pressure on the bearing face. Default: 20 MPa on a washer, or else the material's crushing limit"
    )
    spigot_wall: Wall = key("Least wall of the spigot outside the bore and its keyway", 1.0)
    spigot_entry: Wall = key("Least depth to which the spigot enters its recess", 1.5)
    spigot_end_gap: Wall = key("Least gap from the spigot's end to the bottom of its recess", 0.5)


_THREAD = "the thread is overloaded. Take more {turns}, a larger or coarser {thread}, or add the {washer}."
_FLOOR = "the female half's floor is too thin. Raise {shell_length}."


class ThreadedChecks(CommonChecks, FlatChecks):
    engaged_turns = at_least(
        "Turns that engage",
        "fewer turns engage than are rated. Lengthen {thread_length} and {socket_thread_length}, or lower {turns}.",
        nature="proportion",
    )
    thread_shear = at_most("Shear in the thread", _THREAD)
    thread_bending = at_most("Bending in the thread", _THREAD)
    thread_crushing = at_most("Pressure on the thread's flanks", _THREAD)
    face_pressure = at_most(
        "Pressure on the bearing face",
        "the ring on which the halves bear is too narrow. Raise {thread}, or lower {spigot_diameter}.",
    )
    shell_stress = at_most(
        "Stress in the shell", "the female half's shell is too thin at the relief groove. Raise {outer_diameter}."
    )
    shell_bending = at_most(
        "Bending in the shell",
        "the female half's shell would bend at the relief groove. Raise {shell_length}, for a stiffer floor, or "
        "{outer_diameter}.",
    )
    floor_shear = at_most("Shear in the floor", _FLOOR)
    floor_bending = at_most("Bending in the floor", _FLOOR)
    spigot_wall = room("Wall of the spigot", "the spigot's wall is too thin over the bore. Raise {spigot_diameter}.")
    spigot_entry = room(
        "Depth of the spigot in its recess", "the spigot is too short to centre the halves. Raise {spigot_length}."
    )
    spigot_end_gap = room(
        "Gap at the spigot's end",
        "the spigot would touch the bottom of its recess before the faces close. Raise {recess_depth}.",
    )
    groove_relief = room(
        "Depth of the relief groove past the thread",
        "the relief groove is not deeper than the internal thread. Raise {groove_diameter}.",
        0.005,
    )
    shell_wall = room(
        "Wall of the shell",
        "the relief groove leaves too little of the female half's shell. Raise {outer_diameter}.",
        1,
    )
    floor_thickness = room(
        "Thickness of the floor",
        "the spigot's recess leaves too little of the female half's floor. Raise {shell_length}.",
        1,
    )
    face_width = room(
        "Width of the bearing face",
        "the spigot leaves no face for the halves to bear on. Raise {thread}, or lower {spigot_diameter}.",
        0.5,
    )
    thread_over_hub = room(
        "Step from the hub to the thread's root",
        "the thread's root does not clear the hub. Raise {thread}, or lower {hub_diameter}.",
        0.1,
    )
    loosening = at_most(
        "Reverse torque",
        "the reverse torque could unscrew the halves. Raise {duty.service_factor}, so that they are tightened harder.",
        nature="fact",
    )

    parts = checks_by_part(
        male_half="spigot_wall spigot_entry spigot_end_gap groove_relief thread_over_hub",
        female_half="shell_stress shell_bending floor_shear floor_bending shell_wall floor_thickness",
        half="engaged_turns thread_shear thread_bending thread_crushing face_pressure face_width loosening",
    )


class ThreadedSpec(Spec):
    """Threaded flange coupling: two keyed halves that screw together, kept tight by the torque."""

    checks = ThreadedChecks

    accept: Annotated[tuple[str, ...], CheckNames(*ThreadedChecks.acceptable())] = accept_key()
    parameters: ThreadedParameters = section("parameters", ThreadedParameters)
    limits: ThreadedLimits = section("limits", ThreadedLimits)
