"""The threaded coupling's kit. Both halves print on their hubs, and windows in the shell show the thread."""

from dataclasses import replace

from cadgen.core.fitting import From, Move, Step
from cadgen.couplings.threaded.dimensions import ThreadedCoupling
from cadgen.couplings.threaded.spec import ThreadedSpec
from cadgen.elements.kit import HUB_DIAMETER, HUB_LENGTH, Bench, KitRecipe, Mechanism, Socket
from cadgen.elements.kit_hardware import UPRIGHT, UPSIDE_DOWN, printed
from cadgen.geometry.part import DRIVEN, DRIVING, FRICTION
from cadgen.geometry.place import place
from cadgen.geometry.shapes import Joined, Shape, box, ring, turned
from cadgen.geometry.thread import Helix, ThreadForm, WithThread, engaged_share, mates
from cadgen.standards.threads import find_thread

_DESK_DIAMETER = 56.0  # Of the shell.
_WINDOW = 10.0  # Its width, which the printer bridges.
_RIM = 3.0  # Length of shell that is left whole at the mouth.
_BARE_HUB = 4.0  # Length of plain hub behind each half's cone.
_FINEST_PITCH = 2.0
_INSET = 0.1  # A thread ends this far short of a face. Two meshes that end in one plane leave slivers when joined.


def _thread_ring(helix: Helix) -> Shape:
    """Return a thread on a thin ring, which overlaps the plain part that it is joined to."""
    plain = helix.form.lead_in - 2 * helix.outward
    return WithThread(turned([*helix.blank(), (plain, helix.top), (plain, helix.bottom)]), helix)


def _mechanism(spec: ThreadedSpec, d: ThreadedCoupling, bench: Bench) -> Mechanism:
    scale = bench.scale
    gap = bench.gap
    thread = find_thread(d.form.thread)
    engaged = engaged_share(thread, gap / scale)
    is_coarse = thread.pitch * scale >= _FINEST_PITCH and engaged >= 0.5
    bench.require(is_coarse, "the thread would be too fine to print with this print.clearance")
    external, internal = (ThreadForm(*(scale * size for size in form)) for form in mates(thread, gap / scale))
    core = external.lead_in - 0.1
    bore = internal.lead_in + 0.1
    bench.require(core >= HUB_DIAMETER, "the thread would be narrower than the shaft's socket")

    floor = bench.wall("The washer", d.face.face_gap) if spec.parameters.washer else 0.0
    groove = floor - d.engagement.groove_width * scale
    mouth = groove - d.engagement.socket_thread_length * scale
    run_out = d.faces.run_out * scale
    outside = bore + 2 * bench.wall("The shell", (d.outer_diameter - bore / scale) / 2, 2.4)
    hub = min(max(d.hub_diameter * scale, HUB_DIAMETER), core)
    face = min(core, internal.crest - 2 * gap)
    spigot = min(d.face.spigot_diameter * scale, face - 2 * (max(2, bench.least_wall) + gap))
    tip = floor + max(2, (d.faces.tip - d.faces.floor) * scale)

    male_cone = run_out - (core - hub) / 2
    male_back = min(male_cone, mouth, tip - HUB_LENGTH) - _BARE_HUB
    outline = [(hub, male_back), (hub, male_cone), (core, run_out), (core, 0), (spigot, 0), (spigot, tip), (0, tip)]
    male = Joined(
        turned([(0, male_back), *outline]), (_thread_ring(Helix(external, run_out + _INSET, -_INSET, d.load.hand)),)
    )

    recess = tip + 0.5
    shoulder = floor + max(2.4, bench.least_wall)
    female_cone = shoulder + (outside - hub) / 2
    female_back = max(female_cone + _BARE_HUB, recess + HUB_LENGTH)
    inside = [(0, recess), (spigot + 2 * gap, recess), (spigot + 2 * gap, floor), (bore, floor), (bore, mouth)]
    outline = [(outside, mouth), (outside, shoulder), (hub, female_cone), (hub, female_back), (0, female_back)]
    female = Joined(turned([*inside, *outline]), (_thread_ring(Helix(internal, mouth + _INSET, groove, d.load.hand)),))
    window = box(complex(spigot / 2, -_WINDOW / 2), complex(outside, _WINDOW / 2), (mouth + _RIM, floor))
    windows = [window.at(place(turn=angle)) for angle in (0, 120, 240)]

    parts = [
        printed("male_half", male.cut(bench.socket(male_back, tip)), DRIVING, "driving", UPRIGHT),
        printed(
            "female_half", female.cut([*windows, *bench.socket(female_back, recess)]), DRIVEN, "driven", UPSIDE_DOWN
        ),
    ]
    parts = [replace(half, engaged_depth=engaged) for half in parts]
    steps = []
    if spec.parameters.washer:
        parts.append(printed("washer", ring(spigot + 2 * gap, face, 0, floor), FRICTION, "driving", UPRIGHT))
        steps.append(Step("Put the washer over the spigot.", [Move(["washer"], From.DRIVEN_SIDE, "male_half")]))
    hand = "right" if d.load.hand > 0 else "left"
    steps.append(
        Step(
            f"Screw the female half onto the male half, finger tight. The thread is {hand}-handed.",
            [Move(["female_half"], From.DRIVEN_SIDE, "male_half", lead=d.load.hand * external.pitch)],
        )
    )
    bench.notes.append("A cone joins each hub to its half, so that both print on their hubs with no support.")
    return Mechanism(
        {"closed": parts},
        Socket("male_half", male_back),
        Socket("female_half", female_back),
        outside / 2,
        steps,
        [
            "Hold the wheel and lean on the crank: the load screws the halves tighter, and the faces take part of it.",
            "Take out the driven pedestal's screws, hold the wheel, and turn the crank backwards: the halves unscrew. "
            "That is why this coupling drives only one way.",
        ],
    )


KIT = KitRecipe(lambda d: _DESK_DIAMETER / d.outer_diameter, _mechanism)
