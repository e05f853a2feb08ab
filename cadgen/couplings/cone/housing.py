"""Sizes the cone clutch's housing: its spacers and bolts, the cover and the back plate."""

from functools import partial
from itertools import chain

from cadgen.core.formula import trial, work
from cadgen.core.maths import first_or_last, given_or, round_up
from cadgen.core.sheet import Sheet
from cadgen.core.trial import settle
from cadgen.couplings.cone import formulas as eq
from cadgen.couplings.cone.checks import check_bolts
from cadgen.couplings.cone.dimensions import ConeRating, ConeShared, CoverBolts, Housing, Pack, PressureSprings, Rings
from cadgen.couplings.cone.plates import Bending, PlateForm, size_plate
from cadgen.couplings.cone.spec import ConeChecks
from cadgen.elements.bolt import bolt_preload, tightening_torque
from cadgen.standards.fasteners import SCREW_LENGTHS, is_made, nuts, socket_screws

BOLT_COUNTS = (6, 8, 12, 16)


def choose_housing(
    shared: ConeShared, sheet: Sheet, rings: Rings, rating: ConeRating, springs: PressureSprings, pack: Pack
) -> Housing:
    given = shared.spec.parameters
    sized = partial(_housing, shared, rings, rating, springs, pack)
    sizes = given_or(
        given.bolt_diameter, [size for size in socket_screws() if size >= min(rings.lining_outer / 50, 36)]
    )
    # A screw is longer than the spacer, the cover and its own diameter together.
    long_enough = [size for size in sizes if is_made(size, pack.spacer_length + 4 + size)] or sizes[:1]

    def check(sheet: Sheet, housing: Housing) -> None:
        check_bolts(shared.spec, shared.allowable, sheet, housing.bolts)

    every = [partial(sized, count, size) for count in given_or(given.bolts, BOLT_COUNTS) for size in long_enough]
    bought = (option for option in every if option(sheet.copy()).bolt_is_bought)
    return settle(sheet, chain(bought, every), check)


def _housing(
    shared: ConeShared,
    rings: Rings,
    rating: ConeRating,
    springs: PressureSprings,
    pack: Pack,
    count: int,
    screw: float,
    sheet: Sheet,
) -> Housing:
    spec = shared.spec
    allowable = shared.allowable
    ends = shared.ends
    collar = shared.collar
    given = spec.parameters
    bolts = sheet.record(_bolts(shared, sheet, rings, rating, springs, pack, count, screw))
    outside = max(bolts.plate_diameter, collar.cover_bore + 1, ends.driving.diameter + 1)
    sunk = bolts.post_depth
    bending = Bending(springs.release_force, springs.spring_circle, bolts.bolt_circle, collar.cover_bore, outside)
    under_head = sunk and sunk + 0.5 * screw
    cover = size_plate(
        shared._replace(stoutness=1),
        sheet,
        rings,
        PlateForm("cover", springs.pocket_depth, 0, bending),
        given.cover_thickness,
        bending,
        under_head,
    )
    shear = sheet.ceiling(ConeChecks.tapped_shear, allowable.shear)
    tapped = sunk + max(screw, trial(eq.tapped_shear, bolts.preload, screw, 1) / shear)
    bending = Bending(rating.clamp_force, rings.mean_diameter, bolts.bolt_circle, ends.driving.diameter, outside)
    hub = ends.driving.diameter
    pulled = Bending(springs.release_force, bolts.bolt_circle, hub, hub, outside)
    shape = PlateForm("back_plate", rings.groove_depth, max(0, hub - ends.driving.bore) / 2, pulled, bending)
    back = size_plate(shared, sheet, rings, shape, given.back_plate_thickness, bending, tapped)
    grip = pack.spacer_length + cover.thickness
    # On free springs the cover stands higher, and a bolt must still catch half a diameter of thread.
    to_catch = sunk + springs.spring_free_length - springs.spring_length + screw / 2
    least = grip + max(tapped, min(to_catch, 1e4) if shared.spec.rule_set.bolts_reach else 0)
    length = float(first_or_last((*SCREW_LENGTHS, round_up(least, 20)), lambda length: length >= least))
    engagement = min(length - grip, back.thickness) - sunk
    housing = Housing(
        bolts=bolts,
        cover=cover,
        back_plate=back,
        bolt_length=length,
        bolt_engagement=engagement,
        bolt_catch=length - grip - to_catch + screw / 2,
        tightening_torque=_tightening(shared, sheet, bolts, engagement),
        bolt_is_bought=is_made(screw, length),
    )
    return sheet.record(housing)


def _tightening(shared: ConeShared, sheet: Sheet, bolts: CoverBolts, engagement: float) -> float:
    """Return the bolts' tightening torque, in N·m.

    It gives the most preload that the bolts, spacers and tapped holes bear, and never less than the spacers need.
    """
    spec = shared.spec
    allowable = shared.allowable
    size = bolts.bolt_diameter
    borne = min(
        bolt_preload(spec.limits.bolt_stress, bolts.bolt_stress_area),
        allowable.crushing / trial(eq.spacer_pressure, 1, bolts.spacer_diameter, bolts.bolt_hole),
        allowable.shear / trial(eq.tapped_shear, 1, size, engagement),
    )
    return sheet.compute(tightening_torque, spec.parameters.tightening_factor, max(bolts.preload, borne), size)


def _bolts(
    shared: ConeShared,
    sheet: Sheet,
    rings: Rings,
    rating: ConeRating,
    springs: PressureSprings,
    pack: Pack,
    count: int,
    size: float,
) -> CoverBolts:
    given = shared.spec.parameters
    located = shared.spec.parameters.posts == "located"
    hole = nuts()[size].washer_bore
    spacer = socket_screws()[size].head_diameter
    stop = spacer + 3 if located else spacer
    circle = round_up(rings.lining_outer + spacer + 0.2 + 4)
    slipping = rating.torque_statics, given.reserve_factor, given.faces, shared.load.design_torque
    drive = sheet.compute(eq.bolt_side_force, *slipping, count, circle)
    if located:
        preload = work(
            eq.post_preload, drive, pack.spacer_arm, pack.spacer_length, spacer, hole, springs.release_force, count
        )
    else:
        preload = work(
            eq.bolt_preload, drive, given.bolt_friction, pack.spacer_arm, spacer, hole, springs.release_force, count
        )
    depth = round_up(0.25 * spacer, 0.5) if located else 0.0
    return CoverBolts(
        bolts=count,
        bolt_diameter=size,
        bolt_stress_area=nuts()[size].stress_area,
        bolt_hole=hole,
        spacer_diameter=spacer,
        spacer_hole=spacer + 0.2,
        post_depth=depth,
        stop_diameter=stop,
        bolt_circle=circle,
        plate_diameter=round_up(circle + spacer + 0.2 + 2 * max(3, size / 2)),
        side_force=drive,
        preload=sheet.keep(preload.named("bolt_preload")),
    )
