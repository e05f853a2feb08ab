"""The rope coupling's charts: gaps and tension over the offset angle, the ropes' layout, and the effect of offset
shafts.
"""

from math import ceil, isfinite

from cadgen.core.maths import steps
from cadgen.core.plot import Chart, Curve, Plan, Plot
from cadgen.couplings.rope.candidates import at_angle
from cadgen.couplings.rope.dimensions import RopeCoupling
from cadgen.couplings.rope.spec import RopeSpec
from cadgen.elements.rope_link.plan import rope_plan
from cadgen.elements.rope_link.sizing import passing_angles


def plots(spec: RopeSpec, d: RopeCoupling) -> list[Plot]:
    angles = steps(min(10, d.link.offset_angle), max(90, d.link.offset_angle + 1))
    links = [at_angle(spec, d, angle).dimensions.link for angle in angles]
    curves = [
        Curve("k3", angles, [link.k3.value for link in links], d.link.k3.value),
        Curve("k4", angles, [link.k4.value for link in links], d.link.k4.value),
        Curve("rope_tension", angles, [link.tension for link in links], d.link.tension, right=True),
    ]
    contour = Chart(
        "The gaps k3 and k4 and the rope's tension, over the offset angle: the paper's blocking contour.",
        "Offset angle [°]",
        "Gap [mm]",
        curves,
        d.link.offset_angle,
        ("least k4", spec.limits.k4),
        passing_angles(lambda angle: not at_angle(spec, d, angle).sheet.failed),
        "Tension [N]",
    )
    return [contour, plan(spec, d), *(_offset_plots(spec, d) if isfinite(d.service.peak) else [])]


def plan(spec: RopeSpec, d: RopeCoupling) -> Plan:
    return rope_plan(d.link, -d.load.hand, spec.limits, spec.gap_offset)


def _offset_plots(spec: RopeSpec, d: RopeCoupling) -> list[Plot]:
    state = d.service
    offset = spec.duty.offset
    count = d.ropes
    turn = steps(0, 360, 2)
    tensions = [state.springs.solve(offset, angle)[0] for angle in turn]
    # Every rope has the same curve, a pitch later: more than eight would hide each other.
    ropes = [
        Curve(f"rope {index + 1}", turn, [each[index] for each in tensions])
        for index in range(0, count, ceil(count / 8))
    ]
    offsets = [max(1.5 * offset, 2 * state.allowed, 0.05) * share for share in steps(0, 1, 0.025)]
    shares = [state.springs.shares(each) for each in offsets]
    over_offset = [
        Curve("peak_tension", offsets, [each.peak for each in shares], state.peak),
        Curve("radial_force", offsets, [each.radial_force for each in shares], state.radial_force, right=True),
    ]
    most = ("allowed tension", state.most_tension)
    return [
        Chart(
            f"The ropes' tension during one turn, at a shaft offset of {offset:g} mm.",
            "Turn [°]",
            "Tension [N]",
            ropes,
            None,
            most,
        ),
        Chart(
            "The tension of the tautest rope and the side force on the shafts, over the shafts' offset.",
            "Offset [mm]",
            "Tension [N]",
            over_offset,
            offset,
            most,
            [(0, state.allowed)],
            "Radial force [N]",
        ),
    ]
