"""The jaw coupling's chart: the torque that its spider carries, over the temperature of the air."""

from cadgen.core.maths import steps
from cadgen.core.plot import Chart, Curve, Plot
from cadgen.couplings.jaw.rules import JawCoupling
from cadgen.couplings.jaw.spec import JawSpec
from cadgen.elements import elastomer


def plots(spec: JawSpec, d: JawCoupling) -> list[Plot]:
    def carried(ambient: float) -> float:
        return d.nominal_torque / (
            elastomer.temperature_factor(ambient) * elastomer.start_factor(spec.duty.starts_per_hour)
        )

    airs = steps(-30, 60 if d.spider == "TPU" else 90, 2)
    curve = Curve("spider", airs, [carried(air) for air in airs], carried(spec.duty.ambient))
    title = "The torque that the spider carries falls as the air gets warmer."
    return [
        Chart(title, "Air [°C]", "Torque [N·m]", [curve], spec.duty.ambient, ("design torque", d.load.design_torque))
    ]
