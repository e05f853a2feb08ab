"""The rules of design that a file of an older format may go without. `migration.py` chooses them for each file."""

from functools import cache
from typing import NamedTuple


class RuleSet(NamedTuple):
    """Which rules hold for one design. By default all do."""

    motors_own_key: bool = True  # A named motor comes with its key, and the hub is made for that key.
    stiff_discs: bool = True  # No disc is so thin that it chatters as it is turned.
    floors_under_holes: bool = True  # A blind, pressed hole has enough metal under it.
    bolts_reach: bool = True  # A clutch's bolts catch their threads while its springs are still free.
    release_needs_end_plate: bool = True  # A hub that each release of a clutch pulls on gets an end plate.
    grooves_in_reach: bool = True  # No groove is deeper than a turning tool reaches.
    long_shoes: bool = True  # A clutch's shoes are too long to rock.
    wide_shoes: bool = True  # A clutch's shoes may be widened to take a start's heat.

    aims_at_life: bool = True  # Ropes and linings are sized for the usual life, where none is given.
    nuts_in_own_plastic: bool = True  # A clamp in a plastic of the user's own has a nut, and no tapped hole.
    loose_thread_in_own_plastic: bool = True  # A thread in such a plastic is rated with a print's clearance.
    side_force_from_shafts: bool = True  # The allowed side force follows from the shafts, and not from the torque.
    makers_service_factor: bool = True  # The service factor is the coupling makers', and not that of gears.
    aims_at_start: bool = True  # A motor's start steers sizing, though it rests on assumed figures.
    flat_in_printed_clamp: bool = True  # A printed clamp on a flat has a D-shaped bore, which carries torque.
    studs_on_spider: bool = True  # Between metal hubs, the studs that space a made spider are on it, and not on them.
    shoulder_screws_as_sold: bool = True  # A spacer's screws are as long as dealers have them.
    few_ropes: bool = True  # A somewhat wider coupling is preferred to one of over 16 ropes.
    gaps_for_all_misalignment: bool = True  # A centrifugal clutch has room for an angle or a travel beside its offset.

    def without(self, *rules: str) -> "RuleSet":
        """Return the set with the named rules turned off."""
        return self._replace(**dict.fromkeys(rules, False))


@cache
def without_fitting_rules(rules: RuleSet) -> RuleSet:
    """Return the set as the key `parameters.fitting_rules: false` leaves it."""
    return rules.without(
        "motors_own_key",
        "stiff_discs",
        "floors_under_holes",
        "bolts_reach",
        "release_needs_end_plate",
        "grooves_in_reach",
        "long_shoes",
        "wide_shoes",
    )
