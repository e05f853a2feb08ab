"""Chooses a hub's set screws and its end plate, and the least diameter of hub that has room for them."""

from math import inf
from typing import NamedTuple

from cadgen.connections.hub.body import wall_limit, width_of
from cadgen.connections.hub.bores.plain import Bore
from cadgen.connections.hub.set_screws.end_plate import THINNEST_SHAFT, EndPlate, size_end_plate
from cadgen.connections.hub.set_screws.screws import SetScrews, screw_options, screws_in_hub
from cadgen.connections.hub.sizing import diameter_step, least_diameter_round
from cadgen.connections.mount import Mount
from cadgen.core.errors import KeyProblem
from cadgen.core.maths import NOISE, first_or_last
from cadgen.inputs.spec import Spec

A_SET_SCREW = "a set screw"
AN_END_PLATE = "an end plate"


class Retention(NamedTuple):
    """The set screws and the end plate that a hub gets."""

    screws: SetScrews
    plate: EndPlate | None
    omitted: tuple[str, ...]  # What the hub would get by default, if the given dimensions left room for it.


def choose_retention(spec: Spec, bore: Bore, mount: Mount, diameter: float) -> Retention:
    """Choose the set screws and the end plate for a hub of this diameter."""
    shaft = bore.shaft
    given = spec.side(shaft.side)
    by_default = spec.shafts.retention is None
    screws = _best_screws(spec, bore, mount, diameter)
    wanted = _wants_screws(spec, bore, mount)
    length = mount.size.length or inf
    in_reach = min(shaft.length, length - mount.room.covered)
    have_room = screws.have_enough_thread and in_reach >= 2 * screws.set_screw_diameter - NOISE
    dispensable = by_default and shaft.form_fit and not (given.set_screws or given.set_screw_diameter)
    omitted = (A_SET_SCREW,) if wanted and dispensable and not have_room else ()
    if omitted or not wanted:
        screws = screws_in_hub(spec, bore, 0, screws.screw, diameter, diameter)
    plate = _end_plate(spec, bore, mount, screws.retention.value)
    if plate and by_default:
        too_thin = diameter < plate.recess_diameter + 2 * wall_limit(spec, shaft) - NOISE
        too_short = length < max(shaft.key_length, 2 * screws.set_screw_diameter) + plate.recess_depth - NOISE
        if too_thin or too_short:
            return Retention(screws, None, (*omitted, AN_END_PLATE))
    return Retention(screws, plate, () if mount.special.by_a_maker else omitted)  # A maker's hub has its own screw.


def least_hub_diameter(spec: Spec, bore: Bore, mount: Mount, start: float = 0) -> float:
    """Return the least diameter of a hub, from `start` up, that has room for its bore, its screws and its plate."""
    torque = mount.loads.torque
    plate = _end_plate(spec, bore, mount, 0)
    diameter = least_diameter_round(spec, bore, torque, start, plate.recess_diameter if plate else 0)
    if not _wants_screws(spec, bore, mount):
        return diameter
    for count, screw in screw_options(spec, bore):
        screws = screws_in_hub(spec, bore, count, screw, diameter, width_of(mount, diameter))
        while not screws.have_enough_thread:
            diameter += diameter_step(bore)
            screws = screws_in_hub(spec, bore, count, screw, diameter, width_of(mount, diameter))
        if bore.shaft.form_fit or screws.capacity.value >= torque:
            break
    return diameter


def _wants_screws(spec: Spec, bore: Bore, mount: Mount) -> bool:
    """Return whether the hub is to have set screws. Raise `KeyProblem` for keys that contradict each other."""
    side = bore.shaft.side
    given = spec.side(side)
    slides = mount.special.slides
    wanted = not slides and spec.shafts.retention != "none" and given.set_screws != 0
    if not wanted and (given.set_screws or given.set_screw_diameter):
        why = "this hub slides on its shaft" if slides else f"shafts.retention is none, or {side}_set_screws is 0"
        key = "set_screws" if given.set_screws else "set_screw_diameter"
        raise KeyProblem(f"parameters.{side}_{key}", f"there are no set screws: {why}. Leave this out.")
    if wanted and given.set_screw_diameter == 0:
        problem = f"a set screw cannot have the size 0. For a hub with none, set {side}_set_screws to 0."
        raise KeyProblem(f"parameters.{side}_set_screw_diameter", problem)
    if slides and not bore.shaft.form_fit:
        raise KeyProblem(f"shafts.{side}", f"the {side} hub slides on its shaft, so the shaft needs a key.")
    return wanted


def _best_screws(spec: Spec, bore: Bore, mount: Mount, diameter: float) -> SetScrews:
    """Return the first set screws that have enough thread and carry the torque, or else the strongest that fit."""
    width = width_of(mount, diameter)
    tried = [screws_in_hub(spec, bore, count, screw, diameter, width) for count, screw in screw_options(spec, bore)]
    fitting = [screws for screws in tried if screws.have_enough_thread] or tried[:1]
    return first_or_last(fitting, lambda each: bore.shaft.form_fit or each.capacity.value >= mount.loads.torque - NOISE)


def _end_plate(spec: Spec, bore: Bore, mount: Mount, held: float) -> EndPlate | None:
    """Return an end plate if the user asks for one, or if screws that hold the pull `held` are not enough."""
    loads = mount.loads
    can_be_tapped = bore.shaft.diameter >= THINNEST_SHAFT
    asked = spec.shafts.retention == "end_plate" and not mount.special.slides
    if asked and not can_be_tapped:
        raise KeyProblem("shafts.retention", f"a shaft under {THINNEST_SHAFT:g} mm takes no end plate. Leave this out.")
    needed = spec.shafts.retention is None and can_be_tapped and (loads.carries_thrust or loads.pull > held)
    return size_end_plate(bore, loads.pull) if asked or needed else None
