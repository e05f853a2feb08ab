"""How face and thread share the torque."""

from cadgen.core.design import Design, numbers
from cadgen.core.plot import Bars, Plot, sampled
from cadgen.couplings.threaded import formulas as eq
from cadgen.couplings.threaded.rules import METAL_FRICTION, WASHER_FRICTION


def plots(design: Design) -> list[Plot]:
    n = numbers(design)

    def on_face(friction: float) -> float:
        force = eq.axial_force(
            n.design_torque, n.pitch_diameter, n.lead_angle, n.friction_angle, friction, n.face_lever
        )
        return eq.face_torque(friction, force, n.face_lever)

    frictions = {False: METAL_FRICTION, True: WASHER_FRICTION} | {n.washer: n.face_friction}
    rows = [
        f"{'With' if washer else 'No'} washer\nf = {friction:g}" + "\n(this design)" * (washer == n.washer)
        for washer, friction in frictions.items()
    ]
    face = sampled(on_face, list(frictions.values()))
    shares = {"Face": face, "Thread": [n.design_torque - share for share in face]}
    return [Bars("How face and thread share the torque.", "Torque [N·m]", rows, shares)]
