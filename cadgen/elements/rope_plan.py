"""The plan of ropes and bushes for the report, with whatever collides marked."""

from types import SimpleNamespace

from cadgen.core.maths import around, polar
from cadgen.core.plot import Plan
from cadgen.elements.rope_layout import layout_of


def rope_plan(n: SimpleNamespace, lead: int) -> Plan:
    layout = layout_of(vars(n))
    to_outer, to_inner, to_rope = (gap < 0 for gap in layout.rope_gaps(0))
    bushes_meet = n.bush_gap < 0
    crowded = abs(polar(n.inner_circle, 360 / n.ropes) - n.inner_circle) / 2 < n.bush_diameter
    outer, inner = layout.ends(lead)
    turns = [polar(1, angle) for angle in around(n.ropes)]
    discs = [(outer * turn, n.bush_diameter, to_outer or bushes_meet) for turn in turns]
    discs += [(inner * turn, n.bush_diameter, to_inner or bushes_meet or crowded) for turn in turns]
    bars = [([corner * turn for corner in layout.corners(lead)], to_outer or to_inner or to_rope) for turn in turns]
    title = "Plan of the ropes, from the driven side. Whatever collides is red."
    return Plan(title, (n.outer_circle, n.inner_circle), discs, bars)
