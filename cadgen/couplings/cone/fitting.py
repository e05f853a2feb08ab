"""The steps for assembling and servicing the cone clutch. Every step that needs a press is done on the bench."""

from cadgen.core.fitting import From, Move, Step
from cadgen.core.maths import round_up
from cadgen.couplings.cone.dimensions import ConeClutch
from cadgen.couplings.cone.spec import ConeSpec
from cadgen.geometry.callouts import for_shop

_CLUTCH = "driving_half"


def _on_top(*names: str) -> list[Move]:
    return [Move([name], From.DRIVEN_SIDE, _CLUTCH) for name in names]


def steps(spec: ConeSpec, d: ConeClutch) -> list[Step]:
    linings = ["lining"] if spec.parameters.faces == 2 else ["lining", "flat_lining"]
    bolts = (
        f"M{d.bolts.bolt_diameter:g} bolts crosswise, a turn at a time, to "
        f"{for_shop(d.housing.tightening_torque, 'N·m')}"
    )
    bench = [
        Step(
            "Bond the linings to the disc, and turn them. Keep them free of oil.",
            [Move(linings, From.HEAD, "driven_disc")],
        ),
        *d.ends.driving.laid_in(_CLUTCH),
        Step(
            "On the bench, lay the disc and the pressure plate on the driving half. Measure the pack, from that "
            "half's face to the plate's back, and finish the spacers to suit it.",
            _on_top("driven_disc", "pressure_plate"),
        ),
        Step(
            "Pass the spacers through the pressure plate's holes, and stand the springs in their pockets.",
            _on_top("spacer", "spring"),
        ),
        Step(f"Lay the cover on. Draw it down with its {bolts}, with thread locker.", _on_top("cover", "bolt")),
    ]
    if d.yoke:
        into_ring = (("trunnion", From.HEAD), ("release_bearing", From.DRIVEN_SIDE), ("ring_circlip", From.SPRUNG))
        bench += [
            Step(
                "Press the trunnions into their ring. Push the release bearing into the ring, and fit its circlip.",
                [Move([name], way, "trunnion_ring") for name, way in into_ring],
            ),
            Step(
                "Press the bearing onto the collar by its inner ring, with the trunnion ring's lip first, and fit "
                "the collar's circlip.",
                [*_on_top("trunnion_ring"), Move(["collar_circlip"], From.SPRUNG, _CLUTCH)],
            ),
        ]
    words = (
        "Bring the driven machine up, so that its shaft enters the disc. The "
        "disc must slide on that shaft. With the clutch engaged, the release fork must have play."
    )
    return [*bench, *d.ends.fitting((_CLUTCH, "driven_disc"), words)]


def service(d: ConeClutch) -> list[str]:
    travel = round_up(max(d.ends.driven.length, d.ends.driven.mount.special.surrounded_length) + 1)
    return [
        "Mark where the collar stands when new."
        f" Reline the disc when the collar has moved {2 * d.rings.wear_allowance:g} towards the driving side.",
        f"To reline, draw the driven machine back by {travel:g}. Undo the cover's bolts a turn at a time, and lift "
        "off the cover, the pressure plate and the bearing together. That needs no press. Finish new spacers to suit "
        "the new linings.",
    ]
