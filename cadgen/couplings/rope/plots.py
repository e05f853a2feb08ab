"""The paper's blocking contour, and the plan."""

from cadgen.core.design import Design, numbers
from cadgen.core.maths import steps
from cadgen.core.plot import Chart, Curve, Plot
from cadgen.couplings.rope.rules import at_angle
from cadgen.couplings.rope.spec import CouplingSpec
from cadgen.elements.duty import hand
from cadgen.elements.rope_plan import rope_plan
from cadgen.elements.rope_sizing import passing_angles


def plots(design: Design) -> list[Plot]:
    n, spec = numbers(design), design._spec
    assert isinstance(spec, CouplingSpec)
    resized = at_angle(spec, vars(n))
    angles = steps(min(10, n.offset_angle), max(90, n.offset_angle + 1))
    sheets = [resized(angle) for angle in angles]
    curves = [
        Curve(name, angles, [sheet.numbers[name] for sheet in sheets], getattr(n, name), right=name == "rope_tension")
        for name in ("k3", "k4", "rope_tension")
    ]
    contour = Chart(
        "The blocking contour: gaps and tension over the offset angle.",
        "Offset angle [°]",
        "Gap [mm]",
        curves,
        n.offset_angle,
        ("least k4", spec.limits.k4),
        passing_angles(lambda angle: not resized(angle).failed),
        "Tension [N]",
    )
    return [contour, rope_plan(n, -hand(spec))]
