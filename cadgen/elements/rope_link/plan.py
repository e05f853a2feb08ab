"""The report's view of the ropes and bushes along the axis, in which parts that collide are marked."""

from cadgen.core.design import passes
from cadgen.core.maths import around, polar
from cadgen.core.plot import Plan
from cadgen.elements.rope_link.keys import RopeLinkLimits
from cadgen.elements.rope_link.sizing import RopeLink, k3_limit


def rope_plan(link: RopeLink, lead: int, limits: RopeLinkLimits, offset: float) -> Plan:
    layout = link.layout
    to_outer, to_inner, to_rope = (gap < 0 for gap in layout.rope_gaps(0))
    to_inner |= not passes(link.k4.value, limits.k4, "min")
    bushes_meet = link.bush_gap.value < 0 or not passes(link.k3.value, k3_limit(limits, offset), "min")
    crowded = abs(polar(layout.inner_circle, 360 / layout.ropes) - layout.inner_circle) / 2 < layout.bush_diameter
    outer, inner = layout.ends(lead)
    turns = [polar(1, angle) for angle in around(layout.ropes)]
    discs = [(outer * turn, layout.bush_diameter, to_outer or bushes_meet) for turn in turns]
    discs += [(inner * turn, layout.bush_diameter, to_inner or bushes_meet or crowded) for turn in turns]
    bars = [([corner * turn for corner in layout.corners(lead)], to_outer or to_inner or to_rope) for turn in turns]
    title = "Plan of the ropes, from the driven side. Ropes and bushes that collide, or come too near, are red."
    return Plan(title, (layout.outer_circle, layout.inner_circle), discs, bars)
