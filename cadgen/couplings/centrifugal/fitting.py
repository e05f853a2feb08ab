"""The steps for assembling and servicing the centrifugal clutch. No spring is stretched while a pin is pressed."""

from cadgen.core.fitting import From, Move, Step
from cadgen.core.maths import round_up
from cadgen.couplings.centrifugal.dimensions import CentrifugalClutch
from cadgen.couplings.centrifugal.spec import CentrifugalSpec
from cadgen.elements.rope_link.sheets import clamp_moves, tightening
from cadgen.geometry.callouts import for_shop

_SPOOL = "inner_half"


def steps(spec: CentrifugalSpec, d: CentrifugalClutch) -> list[Step]:
    fix = "Press" if spec.parameters.anchors == "pressed" else "With retaining compound, push"
    sight = " The hook can be seen through the window beside the anchor's hole." if d.window_diameter else ""
    in_shoes = slice(d.ropes)
    in_half = slice(d.ropes, None)
    sleeve = [Move(["sleeve"], From.HEAD, _SPOOL)] if spec.parameters.hinge == "sleeved" else []
    bench = [
        Step(
            f"On the bench, bond the linings to the shoes, and turn them. {fix} an anchor into each shoe.",
            [Move(["lining"], From.OUTSIDE, "shoe"), Move(["anchor"], From.HEAD, "shoe", copies=in_shoes)],
        ),
        Step(
            f"Hold each spring loosely in the inner half's groove. {fix} its anchor through the closed hook.{sight}",
            [Move(["anchor"], From.HEAD, _SPOOL, copies=in_half)],
        ),
        Step(
            "Seat one shoe at a time. Through the end of the shoe's groove, draw the spring's open hook over the "
            f"shoe's anchor with a brake-spring tool, against up to {for_shop(d.rating.spring_force, 'N')}. Wear "
            "goggles.",
            [Move(["shoe"], From.OUTSIDE, _SPOOL), Move(["spring"], From.SPRUNG, _SPOOL)],
        ),
        Step("Fit the rope clamps loosely to the shoes and the inner half.", [*sleeve, *clamp_moves(d.clamp, _SPOOL)]),
        Step(
            f"Wedge each shoe {d.springs.shoe_lift:g} off its seat. Thread its rope, and draw it straight, to "
            f"{d.link.rope_length:.1f} between the clamps, with {d.tail_length:g} past each bush.",
            [Move(["rope"], From.END, _SPOOL)],
        ),
        Step(
            f"At each clamp, {tightening(d.clamp)} More torque would crush the rope. The clamp must still turn freely."
            " Take the wedges out."
        ),
    ]
    if d.stops:
        words = (
            "With retaining compound, push a stop through both lips ahead of each shoe, until it is flush with them."
        )
        bench.insert(2, Step(words, [Move(["stop"], From.HEAD, _SPOOL)]))
    words = "Bring the drum over the shoes until its open end is 2 mm past them."
    return [*bench, *d.ends.fitting((_SPOOL, "drum"), words)]


def service(spec: CentrifugalSpec, d: CentrifugalClutch) -> list[str]:
    return [
        "The linings' edges can be seen at the drum's open end."
        f" Reline when they have worn by {for_shop(d.wear_allowance)}, or when starts take longer.",
        f"To reline, draw the drum back by {round_up(d.drum_depth):g}, undo the outer clamps and unhook the springs. "
        "That needs no press. Fit new ropes.",
    ]
