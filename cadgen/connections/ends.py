"""The two connections of a coupling. A new kind of connection is registered here."""

from collections.abc import Callable, Sequence
from math import pi, sqrt
from typing import NamedTuple

from cadgen.connections.base import SIDES, Connection, Mount, Side
from cadgen.connections.keyed.checks import HubChecks
from cadgen.connections.keyed.sizing import size_keyed_hub, size_matched_hubs
from cadgen.core.criteria import Criterion, room
from cadgen.core.drawing import PartSheet
from cadgen.core.formula import OURS, formula, trial, work
from cadgen.core.loading import Hand, Site, through_plate
from cadgen.core.sheet import Sheet
from cadgen.elements.duty import DutyChecks, thrust
from cadgen.elements.support import support_stiffness
from cadgen.geometry.part import Part, Use
from cadgen.inputs.spec import Spec


class ConnectionChecks(HubChecks):
    hub_protrusion = room("Hub behind its web", "a hub is shorter than its web is thick. Lengthen the hub.", 0)


# What sizes each kind, before its web is known.
KINDS: dict[str, Callable[[Spec, Sheet, Side, Mount], Connection]] = {"keyed": size_keyed_hub}


@formula("mm", OURS)
def hub_protrusion(hub_length: float, web_thickness: float) -> float:
    """How far the shorter hub stands out behind its web.

    >>> hub_protrusion(50, 12)
    38
    """
    return hub_length - web_thickness


@formula("MPa", OURS)
def web_shear(torque: float, hub_diameter: float, thickness: float) -> float:
    """Shear in a disc where it meets its hub.

    >>> round(web_shear(215, 70, 17.5), 1)
    1.6
    """
    return 2000 * torque / (pi * hub_diameter**2 * thickness)


class Ends(NamedTuple):
    driving: Connection
    driven: Connection

    @property
    def widest(self) -> float:
        return max(end.diameter for end in self)

    @property
    def swept(self) -> float:
        return max(end.swept for end in self)

    def refitted(self, spec: Spec, driving: Mount, driven: Mount) -> "Ends":
        return Ends(self.driving.refitted(spec, driving), self.driven.refitted(spec, driven))

    def reported(self, spec: Spec, sheet: Sheet) -> "Ends":
        for end in self:
            end.report(spec, sheet)
        return self

    def check(self, spec: Spec, sheet: Sheet, *webs: float) -> None:
        """Check both, and that each is at least as long as its web is thick."""
        for end in self:
            end.check(spec, sheet)
        for end, thickness in zip(self, webs, strict=False):
            sheet.judge(ConnectionChecks.hub_protrusion, work(hub_protrusion, end.length, thickness))

    def check_thrust(self, sheet: Sheet, force: float) -> None:
        remedy = "each hub needs an end plate to carry a thrust, on a shaft of 6 mm or more."
        loose = 0 if all(end.takes_thrust for end in self) else force
        sheet.judge(DutyChecks.thrust, work(thrust, loose), remedy=remedy)

    def mark_hopeless(self, spec: Spec, sheet: Sheet) -> None:
        """Tell the search which checks fail before there is any web, since no size of coupling will mend those."""
        self.check(spec, probe := sheet.copy())
        sheet.beyond_sizing |= set(probe.failed)

    def shafts_stiffness(self, sheet: Sheet) -> float:
        return sheet.compute(support_stiffness, *self.driving.cantilever, *self.driven.cantilever)

    def parts(self, use: Use) -> list[Part]:
        return [part for end in self for part in end.parts(use)]

    def tools(self, out_to: float) -> list[Part]:
        return [part for end in self for part in end.tools(out_to)]

    def sheets(self) -> list[PartSheet]:
        return [sheet for end in self for sheet in end.sheets()]

    def fixing_steps(self) -> list[str]:
        return [end.fixing_step() for end in self]


def size_ends(spec: Spec, sheet: Sheet, driving: Mount, driven: Mount) -> Ends:
    """Size both connections for their loads alone, as short as they can be."""
    return Ends(
        *(KINDS["keyed"](spec, sheet, side, mount) for side, mount in zip(SIDES, (driving, driven), strict=True))
    )


def size_matched_ends(spec: Spec, sheet: Sheet, driving: Mount, driven: Mount) -> Ends:
    """As `size_ends`, for two hubs of one diameter."""
    return Ends(*size_matched_hubs(spec, sheet, driving, driven))


def web_site(
    name: str,
    end: Connection,
    faces: tuple[float, float],
    limit: float,
    check: Criterion,
    net: float = 0,
    angles: Sequence[float] = (45, 135, 225, 315),
) -> Site:
    """Return where a disc meets its connection, for finite elements. By hand it shears on a thickness of `net`."""
    thickness, root = abs(faces[1] - faces[0]), end.diameter + 2 * end.corner_radius
    walls = [through_plate(root, angle, *faces, thickness / 2) for angle in angles]
    sheared = sqrt(3) * trial(web_shear, end.mount.torque, end.diameter, net or thickness)
    return Site(name, walls, max(thickness / 2, root / 24), limit, Hand(check.name, sheared))
