"""The pin-and-bush coupling's chart: the side force on the shafts, over their offset."""

from cadgen.core.maths import steps
from cadgen.core.plot import Chart, Curve, Plot
from cadgen.couplings.pin_bush.rules import PinBushCoupling
from cadgen.couplings.pin_bush.spec import PinBushSpec
from cadgen.elements.elastomer import radial_force
from cadgen.elements.support import allowed_side_force


def plots(spec: PinBushSpec, d: PinBushCoupling) -> list[Plot]:
    offset = spec.duty.offset
    most = max(offset, d.play.radial)
    offsets = steps(0, most, most / 10)
    forces = [radial_force(d.stiffness, each, d.pin_circle / 2) for each in offsets]
    allowed = spec.limits.radial_force or allowed_side_force(spec, d.ends.thinner_shaft, d.load.design_torque).value
    title = "The least side force that the bushes put on the shafts, over the shafts' offset. It is a rough estimate."
    curve = Curve("side force", offsets, forces, d.side_force.value)
    return [Chart(title, "Offset [mm]", "Force [N]", [curve], offset, ("what the bearings take", allowed))]
