"""The flange coupling's chart: its slip torque over the coefficient of friction, which is its least certain input."""

from cadgen.connections.face_bolts import FRICTION
from cadgen.core.maths import steps
from cadgen.core.plot import Chart, Curve, Plot
from cadgen.couplings.flange.forms import EitherForm
from cadgen.couplings.flange.one_hub import OneHub
from cadgen.couplings.flange.rules import by_friction
from cadgen.couplings.flange.spec import FlangeSpec
from cadgen.elements.bolt import friction_torque


def plots(spec: FlangeSpec, d: EitherForm) -> list[Plot]:
    if isinstance(d, OneHub):
        count, circle, assumed = d.bolts.face.holes, d.bolts.face.circle, FRICTION
        holds_by_friction = not d.bolts.is_fitted
    else:
        count, circle, assumed = d.bolts.bolts, d.bolt_circle, spec.parameters.friction
        holds_by_friction = by_friction(spec, d.bolting)

    def slips_at(friction: float) -> float:
        return 2 * friction_torque(friction, count, d.bolts.preload, spec.duty.thrust or 0, circle)

    frictions = steps(0.04, max(0.25, assumed), 0.01)
    then = (
        "An oily face has about 0.08."
        if holds_by_friction
        else "Above that torque the bolts' shanks carry the load, as they are rated to."
    )
    curve = Curve("slip torque", frictions, [slips_at(each) for each in frictions], slips_at(assumed))
    title = f"The torque at which the flanges slip, over their friction. {then}"
    return [Chart(title, "Friction", "Torque [N·m]", [curve], assumed, ("design torque", d.load.design_torque))]
