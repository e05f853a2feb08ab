"""The input keys, limits and checks of the flange coupling."""

from typing import Annotated

from cadgen.core.criteria import at_least, at_most, checks_by_part, room
from cadgen.couplings.base import CommonChecks
from cadgen.inputs.fields import (
    BOLT_YIELD,
    SHEAR,
    CheckNames,
    Friction,
    Length,
    Number,
    OneOf,
    OptionalStress,
    ScrewSize,
    Stress,
    YesNo,
    Yields,
    key,
)
from cadgen.inputs.sides import ClampParameters, ConeParameters, FaceParameters, SpacerParameters
from cadgen.inputs.spec import HubParameters, Limits, Spec, accept_key, section
from cadgen.standards.fasteners import BOLT_STRESS, socket_screws


class FlangeParameters(SpacerParameters, FaceParameters, ClampParameters, ConeParameters, HubParameters):
    one_hub: Annotated[bool | None, YesNo()] = key(
        "Whether one hub is bolted straight to the other machine's face, in place of two flanges"
    )
    bolting: Annotated[str | None, OneOf("tapped", "through", "fitted")] = key(
        "How the flanges are joined: sunk socket screws in tapped holes; bolts and nuts behind a rim; or fitted "
        "bolts in reamed holes"
    )
    bolts: Annotated[int | None, Number("", 3, 48, whole=True)] = key("Number of bolts n")
    bolt_diameter: Annotated[float | None, ScrewSize(socket_screws)] = key("Thread diameter of the bolts")
    bolt_circle: Length = key("Diameter D1 of the bolt circle")
    flange_thickness: Length = key("Thickness t of both flanges")
    flange_diameter: Length = key("Outside diameter of both flanges")
    hub_diameter: Length = key("Outside diameter Dh of both hubs")
    spigot_diameter: Length = key("Diameter of the spigot that centres the halves")
    friction: Friction = key("Coefficient of friction f between the dry flanges", 0.15)
    tightening_factor: Friction = key("Nut factor K in: tightening torque = K × preload × thread diameter", 0.2)


class FlangeLimits(Limits):
    bolt_stress: Annotated[Stress, BOLT_YIELD] = key(
        "Allowed equivalent stress in a bolt of class 8.8, with its preload", BOLT_STRESS
    )
    bolt_shear: Annotated[Stress, Yields(SHEAR, 640, "class 8.8")] = key(
        "Allowed shear stress in a fitted bolt: 0.2 of its yield strength", 128.0
    )
    head_pressure: Annotated[OptionalStress, Yields(2)] = key(
        "Allowed pressure under a bolt's head. Default: 1.3 times a metal's yield strength, or a plastic's crushing "
        "limit"
    )


_MORE_BOLTS = "Raise {bolts}, {bolt_diameter} or {bolt_circle}."


class FlangeChecks(CommonChecks):
    flange_slip = at_least("Torque that friction carries", f"the flanges would slip. {_MORE_BOLTS}")
    bolt_shear = at_most("Shear in a bolt", f"the bolts would shear. {_MORE_BOLTS}")
    bolt_pull = at_most("Thrust on a bolt", f"the thrust would part the flanges. {_MORE_BOLTS}")
    flange_bearing = at_most(
        "Pressure in a bolt's hole", "the bolts would crush their holes. Raise {flange_thickness} or {bolts}."
    )
    flange_shear = at_most("Shear in a flange", "a flange would shear off its hub. Raise {flange_thickness}.")
    flange_stress = at_most("Stress in a flange", "a flange is overloaded beside its hub. Raise {flange_thickness}.")
    flange_bending = at_most("Bending in a flange", "the thrust would bend the flanges. Raise {flange_thickness}.")
    thread_engagement = at_least(
        "Depth of a screw in its tapped hole",
        "the screws would strip their holes. Raise {flange_thickness}.",
        nature="proportion",
    )
    head_floor = room(
        "Thickness of flange under a screw's head",
        "the screws' sunk heads leave too little of the flange under them. Raise {flange_thickness}.",
    )
    head_pressure = at_most(
        "Pressure under a bolt's head",
        "the bolts' heads would sink into the flange. Set {bolting} to through, which has washers, or take a "
        "stronger {material}.",
    )
    bolt_edge = room(
        "Distance from a bolt to the flange's rim", "the bolts are too near the flange's rim. Raise {flange_diameter}."
    )
    wrench_room = room(
        "Room for a bolt and its tool",
        "a bolt or its wrench does not clear the hub or the next bolt. Raise {bolt_circle}.",
        0,
    )
    spigot_wall = room(
        "Metal round the centring spigot",
        "the centring spigot or its recess breaks into a bore or a bolt's hole. Change {spigot_diameter}.",
        1,
    )

    parts = checks_by_part(
        bolt="flange_slip bolt_shear bolt_pull thread_engagement wrench_room",
        half="flange_bearing flange_shear flange_stress flange_bending head_floor head_pressure bolt_edge",
        male_half="spigot_wall",
    )


class FlangeSpec(Spec):
    """Flange coupling: two flanged hubs, centred by a spigot and bolted together. It is rigid."""

    checks = FlangeChecks
    from_a_paper = False

    accept: Annotated[tuple[str, ...], CheckNames(*FlangeChecks.acceptable())] = accept_key()
    parameters: FlangeParameters = section("parameters", FlangeParameters)
    limits: FlangeLimits = section("limits", FlangeLimits)
