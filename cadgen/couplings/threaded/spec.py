"""Keys of the threaded coupling."""

from typing import Annotated

from cadgen.elements.support import RigidDuty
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
from cadgen.inputs.spec import ACCEPTABLE, Limits, Parameters, Spec, accept_key, section
from cadgen.standards.threads import find_thread

GROOVE_PITCHES = {"regular": 4, "short": 2.5, "narrow": 1.5}
_ACCEPTABLE = CheckNames(
    *ACCEPTABLE, "one_way", "engaged_turns", "thread_shear", "thread_bending", "thread_crushing", "face_pressure",
    "shell_stress", "shell_bending", "floor_shear", "floor_bending", "loosening", "misalignment",
)  # fmt: skip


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
    spigot_wall: Wall = key("Metal of the spigot over the keyway's corner", 1.0)
    spigot_entry: Wall = key("How far the spigot enters its recess", 1.5)
    spigot_end_gap: Wall = key("From the spigot's end to the bottom of its recess", 0.5)


class CouplingSpec(Spec):
    """Threaded flange coupling: two keyed halves that screw together, kept tight by the torque."""

    accept: Annotated[tuple[str, ...], _ACCEPTABLE] = accept_key()
    duty: RigidDuty = section("duty", RigidDuty)
    parameters: ThreadedParameters = section("parameters", ThreadedParameters)
    limits: ThreadedLimits = section("limits", ThreadedLimits)
