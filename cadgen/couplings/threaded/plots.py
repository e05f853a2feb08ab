"""The threaded coupling's chart: how its bearing face and its thread share the torque."""

from cadgen.core.plot import Bars, Plot, sampled
from cadgen.couplings.threaded import formulas as eq
from cadgen.couplings.threaded.dimensions import ThreadedCoupling
from cadgen.couplings.threaded.rules import METAL_FRICTION, WASHER_FRICTION
from cadgen.couplings.threaded.spec import ThreadedSpec


def plots(spec: ThreadedSpec, d: ThreadedCoupling) -> list[Plot]:

    def on_face(friction: float) -> float:
        force = eq.axial_force(
            d.load.design_torque,
            d.form.pitch_diameter,
            d.forces.lead_angle,
            d.forces.friction_angle,
            friction,
            d.forces.face_lever,
        )
        return eq.face_torque(friction, force, d.forces.face_lever)

    frictions = {False: METAL_FRICTION, True: WASHER_FRICTION} | {spec.parameters.washer: d.face.face_friction}
    rows = [
        f"{'With' if washer else 'No'} washer\nf = {friction:g}"
        + ("\n(this design)" if washer == spec.parameters.washer else "")
        for washer, friction in frictions.items()
    ]
    face = sampled(on_face, list(frictions.values()))
    shares = {"Face": face, "Thread": [d.load.design_torque - share for share in face]}
    return [Bars("How the bearing face and the thread share the torque.", "Torque [N·m]", rows, shares)]
