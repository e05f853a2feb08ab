"""The dimensions, notes and fitting steps on the pin-and-bush coupling's drawings."""

from cadgen.connections.base import Connection
from cadgen.core.drawing import DrawingSet, Item, PartSheet, diameter, length, mirrored
from cadgen.core.fitting import DRIVING_MACHINE, From, Move, Step
from cadgen.core.mates import Size
from cadgen.couplings.pin_bush.parts import BUSH_STOCKS, PinCorners, half_name, hole_fit, seat_fit
from cadgen.couplings.pin_bush.rules import PinBushCoupling
from cadgen.couplings.pin_bush.spec import PinBushSpec
from cadgen.geometry.callouts import FINE, LOCKER, face_flag, first_at, for_shop, hole_axes, hole_circle, tube_sheet


def drawings(spec: PinBushSpec, d: PinBushCoupling) -> DrawingSet:
    play = d.play
    halves = half_name(d, d.ends.driving), half_name(d, d.ends.driven)
    closing = f"Set the flanges {d.hub_gap:g} apart, with their holes in line."
    torque = for_shop(d.tightening_torque, "N·m")
    onto_pins = Step(
        "Wet each bush with soapy water, never with oil, and push it onto its pin up to the collar. Put a washer and a "
        f"nut on behind it, with thread locker, and tighten that to {torque}.",
        [Move([name], From.HEAD, "pin") for name in ("bush", "bush_washer", "bush_nut")],
    )
    into_flanges = Step(
        f"Push each pin in from the {d.with_holes.side} side, through the bush half and into its seat.",
        [Move(["pin"], From.HEAD, DRIVING_MACHINE, d.pin_travel)],
    )
    tightening = Step(
        f"Put on each pin's other washer and nut, with thread locker. Hold the pin by its first nut, and tighten to "
        f"{torque}.",
        [Move([name], From.FOOT, DRIVING_MACHINE, d.pin.stub) for name in ("washer", "nut")],
    )
    closed = d.ends.fitting(halves, closing)
    steps = [*closed, onto_pins, into_flanges, tightening]
    moved = "No machine need move."
    if not d.pins_come_out:  # The pins go in first, and the bush half is then pushed over them.
        into_flanges = into_flanges._replace(words="Push each pin into its seat in the pin half.")
        machine = d.with_pins.machine_name
        early = [
            step._replace(moves=[move._replace(onto=machine) for move in step.moves])
            for step in (into_flanges, tightening)
        ]
        steps = d.ends.fitting(halves, closing, between=[onto_pins, *early])
        moved = "One machine must first be drawn back."
    service = [
        "Turn one half against the other by hand. Change all bushes when that play is "
        f"{for_shop(0.15 * d.pin_diameter + d.bush_hole - d.bush_diameter)} at the pins, or if you find rubber dust.",
        f"To change the bushes, take off the nuts behind the pin half, and draw each pin back by {d.pin_travel:g}. "
        f"{moved}",
    ]
    return DrawingSet(
        [_half(d, d.with_pins), _half(d, d.with_holes), _pin(d), _bush(d), *d.ends.sheets()],
        (d.with_holes.front + d.with_holes.shoulder) / 2,
        [],
        steps,
        one_way=False,
        misalignment=f"{play.radial:g} radial, ±{play.axial:g} axial or {play.angular:g}° angular;"
        " if combined, their shares of these limits must add up to at most 1",
        balancing="each flange's rim, between the holes",
        service=service,
        consumables=[LOCKER],
    )


def _half(d: PinBushCoupling, end: Connection) -> PartSheet:
    has_pins = end.side == d.pin_side
    face = d.flange_diameter, end.front
    section: list[Item] = [
        face_flag(*face, end.way),
        diameter(*face, end.front_margin),
        length(face, (d.flange_diameter, end.shoulder), "top"),
        length(face, end.back_corner),
        *([] if end.twist else hole_axes(d.pin_circle, d.pins, *sorted((end.front, end.shoulder)))),
    ]
    hole = (seat_fit(d) if has_pins else hole_fit(d)).hole
    end_view = hole_circle(d.pin_circle, d.pins, hole, "top", end.twist, zone=0.1)
    finish = (
        f"Ream them: Ra {FINE:g}."
        if has_pins
        else f"Bore them to Ra {FINE:g}, and round their edges, or the bushes will chafe."
    )
    notes = [
        "Finish the face and the outside in one setting with the bore.",
        f"Holes run right through, equally spaced, the first {first_at(end.twist, d.pins, end.way)}. {finish}",
    ]
    return end.drawn_on(PartSheet(half_name(d, end), section, end_view, notes, end.way))


def _pin(d: PinBushCoupling) -> PartSheet:
    corners = PinCorners.of(d)
    root = d.pin.nut.thread.minor_diameter / 2
    section: list[Item] = [
        diameter(*corners.held_end, "left", "M<>-6g"),
        diameter(seat_fit(d).shaft, corners.seat_start.z, "left"),
        diameter(*corners.collar_foot, "left"),
        diameter(*corners.free_end, "right", "M<>-6g"),
        diameter(seat_fit(d).shaft, corners.journal_end.z, "right"),
        length(corners.seat_start, corners.collar_foot, "top"),
        length(corners.collar_foot, corners.collar_top, "top"),
        length(corners.collar_top, corners.journal_end, "top"),
        length(corners.held_end, corners.collar_foot),
        length(corners.held_end, corners.free_end),
        *mirrored(complex(corners.held_end.z, root), complex(corners.seat_start.z, root), "THREAD"),
        *mirrored(complex(corners.journal_end.z, root), complex(corners.free_end.z, root), "THREAD"),
    ]
    notes = [
        "Turn both diameters beside the collar in one setting.",
        f"Leave a smooth undercut of R{max(0.4, round(0.03 * d.pin_diameter, 1)):g} on both sides of the collar: a "
        "sharp corner there would start a crack.",
    ]
    return PartSheet("pin", section, notes=notes)


def _bush(d: PinBushCoupling) -> PartSheet:
    how = "Print the bush solid and upright" if d.bush == "TPU" else "Cut the bush from tube"
    notes = [f"{how}, in {BUSH_STOCKS[d.bush]}. All bushes of one coupling must be of one batch."]
    return tube_sheet("bush", Size(d.pin_diameter, 0, -0.3), hole_fit(d).shaft, d.bush_length, notes)
