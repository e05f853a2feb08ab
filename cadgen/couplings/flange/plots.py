"""The flange coupling's chart: its slip torque over the coefficient of friction, which is its least certain input."""

from cadgen.core.maths import steps
from cadgen.core.plot import Chart, Curve, Plot
from cadgen.couplings.flange.rules import FlangeCoupling, by_friction
from cadgen.couplings.flange.spec import FlangeSpec
from cadgen.elements.bolt import friction_torque


def plots(spec: FlangeSpec, d: FlangeCoupling) -> list[Plot]:
    def slips_at(friction: float) -> float:
        return 2 * friction_torque(friction, d.bolts.bolts, d.bolts.preload, spec.duty.thrust or 0, d.bolt_circle)

    frictions = steps(0.04, max(0.25, spec.parameters.friction), 0.01)
    assumed = spec.parameters.friction
    then = (
        "An oily face has about 0.08."
        if by_friction(spec, d.bolting)
        else "Above that torque the bolts' shanks carry the load, as they are rated to."
    )
    curve = Curve("slip torque", frictions, [slips_at(each) for each in frictions], slips_at(assumed))
    title = f"The torque at which the flanges slip, over their friction. {then}"
    return [Chart(title, "Friction", "Torque [N·m]", [curve], assumed, ("design torque", d.load.design_torque))]
