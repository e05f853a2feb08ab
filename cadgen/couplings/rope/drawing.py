"""The dimensions, notes and fitting steps on the rope coupling's drawings."""

from math import floor
from typing import Literal

from cadgen.core.drawing import Angle, Detail, DrawingSet, Item, PartSheet, diameter, length
from cadgen.core.fitting import DRIVING_MACHINE, From, Move, Step
from cadgen.core.maths import polar, round_down, round_up
from cadgen.couplings.rope.corners import RopeHalf, halves
from cadgen.couplings.rope.dimensions import RopeCoupling
from cadgen.couplings.rope.fits import setting_pin
from cadgen.couplings.rope.life import inspection, lasting_offset
from cadgen.couplings.rope.spec import RopeSpec
from cadgen.elements.rope_link.fits import clamp_fits
from cadgen.elements.rope_link.sheets import PULL_TEST, clamp_moves, clamp_sheets, tightening
from cadgen.geometry.callouts import FINE, face_flag, first_at, for_shop, hole_axes, hole_circle
from cadgen.standards.tolerances import general

_LEAST_DRAWN_ANGLE = 12.0
_TO_PULL_ON = 30.0  # Spare length of a rope for the fitter to pull on, in mm.


def drawings(spec: RopeSpec, d: RopeCoupling) -> DrawingSet:
    sheets = [*(_half(spec, d, half) for half in halves(d)), *clamp_sheets(d.clamp), *d.ends.sheets()]
    state = d.service
    setting = d.setting
    lasting = lasting_offset(spec, d)
    tools = [("spring balance", f"For {for_shop(setting.force, 'N')}, with a rope grip or locking pliers")]
    held = (
        f"Turn the halves against each other until each rope would be {d.link.rope_length:.1f} long between its "
        "clamps, and hold them so."
    )
    if setting.holes:
        reach = round_up(d.flanges.flange_gap + 2 * d.flanges.flange_thickness + 20, 5)
        held = f"Push the setting pin through both flanges. It holds the offset angle of {d.link.offset_angle:g}°."
        tools.append(("setting pin", f"Ground steel rod Ø{setting.setting_pin:g} h8 × {reach:g}, chamfered 1×45°"))
    names = ("outer_half", "inner_half")
    outer, inner = (slice(d.ropes), slice(d.ropes, None))
    clamps = [*clamp_moves(d.clamp, names[0], outer), *clamp_moves(d.clamp, names[1], inner)]
    steps = [
        Step("On the bench, fit the bushes, pins, washers and nuts loosely to each half.", clamps),
        *d.ends.fitting(names, f"Set the flanges {d.flanges.flange_gap:g} apart."),
        Step(held),
        Step(
            f"Thread the ropes, cut to {d.link.cut_length + _TO_PULL_ON:.0f} or more. At each inner clamp leave "
            f"{d.tail_length:g} past the bush, {tightening(d.clamp)} More torque would crush the rope.",
            [Move(["rope"], From.END, DRIVING_MACHINE)],
        ),
        Step(
            "Take opposite ropes in turn. Grip each one's spare end outside the rim, and have a helper pull along the "
            f"rope with the spring balance, at {for_shop(setting.force, 'N')}. Reach the pin's head between the "
            "flanges with a flat open-ended wrench, and tighten the outer clamp in the same way. Cut the rope "
            f"{d.tail_length:g} past the bush."
        ),
        *([Step("Take the setting pin out before the drive is started.")] if setting.holes else []),
    ]
    allowed = (
        f"{round_down(state.allowed, 0.005 if state.allowed >= 0.05 else 0.001):g} radial, "
        f"±{round_down(state.axial, 0.1):g} axial or {round_down(state.angular, 0.05):g}° angular, each alone"
    )
    if lasting < state.allowed:
        allowed += f". For the ropes to last {spec.duty.life_aim:g} h, only {lasting:g} radial"
    service = [
        f"{inspection(spec, d)} Neither machine needs to be moved.",
        "To disconnect the machines, take the ropes out: the halves then turn freely.",
    ]
    reach = d.outer_circle / 2
    width = max(d.clamp.bush_diameter, d.clamp.nut_envelope)
    clamp = Detail(
        complex(d.ends.driving.shoulder - d.clamp.pin_protrusion - 1, reach - width),
        complex(d.clamp.pin_head + 2, reach + width),
        (),
    )
    turn = d.ends.driven.web_turn
    return DrawingSet(
        sheets,
        0,
        [PULL_TEST],
        steps,
        turn,
        misalignment=allowed,
        balancing="each flange's rim, between the clamps",
        service=service,
        detail=clamp,
        tools=tools,
    )


def _half(spec: RopeSpec, d: RopeCoupling, half: RopeHalf) -> PartSheet:
    end = half.end
    circle = half.clamp_circle
    face, back = half.faces
    outward = -end.way
    seen_from: Literal[1, -1] = 1 if (outward > 0) != end.hides_back else -1
    section: list[Item] = [
        face_flag(*half.face_edge, end.way, finish=0),
        diameter(*half.face_edge, end.front_margin),
        length(half.face_edge, half.back_edge, "top"),
        length(half.face_edge, end.back_corner),
    ]
    holes = hole_circle(circle, d.ropes, clamp_fits(d.clamp).pin.hole, "top", end.twist)
    axes = [] if end.twist else hole_axes(circle, d.ropes, *sorted((face, back)))
    if half.is_lightened:
        holes += hole_circle(d.lightening.circle, d.lightening.holes, general(d.lightening.diameter), "bottom", zone=1)
        axes += hole_axes(d.lightening.circle, d.lightening.holes, back, face)
    notes = [
        f"Holes run right through and are equally spaced, the first {first_at(end.twist, d.ropes, seen_from)}.",
        f"Ream the holes for the clamps' pins: Ra {FINE:g}.",
    ]
    if d.setting.holes:
        angle = half.setting_angle % (360 / d.setting.holes)
        holes += hole_circle(d.setting.setting_circle, d.setting.holes, setting_pin(spec, d).hole, "bottom", angle)
        pitch = 360 / d.ropes
        from_pin = end.twist + pitch * floor((angle - end.twist - _LEAST_DRAWN_ANGLE) / pitch)
        holes.append(Angle(0, polar(circle / 2, from_pin), polar(d.setting.setting_circle / 2, angle)))
        second = " A second lies opposite." if d.setting.holes > 1 else ""
        notes.append(f"The angle of the setting pin's hole is basic: the position tolerance governs it.{second}")
    return end.drawn_on(PartSheet(half.part_name, [*section, *axes], holes, notes, seen_from))
