"""The corners of the threaded coupling's halves, which its parts, drawings and load cases share."""

from typing import NamedTuple, Self

from cadgen.couplings.threaded.dimensions import ThreadedCoupling
from cadgen.geometry.corner import Corner


class MaleCorners(NamedTuple):
    """The corners of the male half, from its spigot's tip back to the start of its thread."""

    spigot_tip: Corner
    spigot_chamfer: Corner  # Where the chamfer meets the spigot's cylinder.
    spigot_foot: Corner
    face_edge: Corner
    thread_start: Corner

    @classmethod
    def of(cls, d: ThreadedCoupling) -> Self:
        spigot = d.face.spigot_diameter
        chamfer = d.face.spigot_chamfer
        return cls(
            spigot_tip=Corner(spigot - 2 * chamfer, d.faces.tip),
            spigot_chamfer=Corner(spigot, d.faces.tip - chamfer),
            spigot_foot=Corner(spigot, 0),
            face_edge=Corner(d.form.male_lead_in, 0),
            thread_start=Corner(d.form.male_lead_in, d.faces.run_out),
        )


class FemaleCorners(NamedTuple):
    """The corners of the female half, from the bottom of its recess out through the groove and round its shell."""

    recess_bottom: Corner
    floor_edge: Corner  # Where the floor meets the relief groove's fillet.
    groove_end: Corner  # Where that fillet meets the groove's cylinder.
    groove_start: Corner  # Where the thread runs out into the groove.
    mouth_edge: Corner
    shell_back: Corner
    hub_foot: Corner

    @classmethod
    def of(cls, d: ThreadedCoupling) -> Self:
        groove = d.engagement.groove_diameter
        fillet = d.engagement.groove_radius
        return cls(
            recess_bottom=Corner(d.face.spigot_diameter, d.faces.recess),
            floor_edge=Corner(groove - 2 * fillet, d.faces.floor),
            groove_end=Corner(groove, d.faces.floor - fillet),
            groove_start=Corner(groove, d.faces.groove),
            mouth_edge=Corner(d.outer_diameter, d.faces.mouth),
            shell_back=Corner(d.outer_diameter, d.faces.shoulder),
            hub_foot=Corner(d.hub_diameter, d.faces.shoulder),
        )
