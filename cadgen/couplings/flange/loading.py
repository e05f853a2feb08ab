"""The finite-element load cases of the flange coupling's halves: the design torque, and any thrust."""

from cadgen.connections.base import Connection
from cadgen.connections.web import disc_bending, web_site
from cadgen.core.loading import Case, HandEstimate, LoadedPart, SurfaceLoad, annulus, cylinder
from cadgen.core.maths import around
from cadgen.core.walls import WITH_BENDING
from cadgen.couplings.flange.corners import FlangeCorners
from cadgen.couplings.flange.rules import FlangeCoupling, beside_hub, by_friction
from cadgen.couplings.flange.spec import FlangeChecks, FlangeSpec


def loading(spec: FlangeSpec, d: FlangeCoupling) -> list[LoadedPart]:
    return [_half(spec, d, d.half_name(end), end) for end in d.ends]


def _half(spec: FlangeSpec, d: FlangeCoupling, name: str, end: Connection) -> LoadedPart:
    bolts = d.bolts
    torque = -end.way * d.load.hand * d.load.design_torque
    corners = FlangeCorners.of(d, end)
    faces = corners.face_edge.z, corners.back_edge.z
    hole = bolts.bolt_diameter if d.bolting == "tapped" and end is d.female else bolts.bolt_hole
    bores = [cylinder(hole, *faces, axis) for axis in corners.bolt_axes]
    driving = [SurfaceLoad(bore, torque=torque / bolts.bolts) for bore in bores]
    if by_friction(spec, d.bolting):
        driving = [SurfaceLoad(annulus(d.bolt_circle - hole, d.bolt_circle + hole, 0), torque=torque)]
    cases = [Case("driving", driving, end.seats(), torque, speed=spec.duty.speed or 0)]
    mean = HandEstimate.of(beside_hub(end, d.flange_thickness))
    bent = [mean._replace(value=WITH_BENDING * mean.value)]
    if thrust := spec.duty.thrust:
        pulled = [SurfaceLoad(bore, (0, 0, end.way * thrust / bolts.bolts)) for bore in bores]
        cases.append(Case("pulled", pulled, end.seats(), thrust=end.way * thrust))
        bent.append(
            HandEstimate(
                FlangeChecks.flange_bending.name, disc_bending(thrust, d.bolt_circle, end.diameter, d.flange_thickness)
            )
        )
    web = web_site("web", end, faces, d.allowable.tension, FlangeChecks.flange_shear, angles=around(12))
    web = web._replace(mean=mean, with_bending=max(bent, key=lambda hand: hand.value))
    return LoadedPart(name, cases, [web, *end.sites(spec)])
