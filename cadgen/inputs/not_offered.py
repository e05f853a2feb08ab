"""Refuses, by name, the joints between a shaft and a hub that cadgen does not design, and says what to do instead."""

import re

_REFUSALS = (
    (
        r"splin|\bdin ?548[02]|^sae ?[a-f]{1,2}(?:-[a-f])?(?:[ -]*\d+ ?(?:t|teeth|tooth))?$|^\d+ ?t(?:ooth|eeth)?$",
        "a splined shaft is not offered, and SAE A to F name a pump's spline. Buy a coupling with a splined hub. Or "
        "buy a splined sleeve that has a keyed outside, and give that sleeve's diameter as the shaft.",
    ),
    (
        r"woodruff|half[ -]?moon|\bdin ?6888",
        "a Woodruff key is not offered, and its short flank carries much less than a parallel key does. On a plain "
        "shaft, leave the key out: set the shaft's key to none and its hub to clamp or taper_bush. On a taper the key "
        "only locates: give the taper, and a parallel key of the same width.",
    ),
    (
        r"shrink|shrunk|(?:press|interference)[ _-]?fit",
        "a shrink fit is not offered, nor is a shrink disc. For a hub with no key, set the shaft's key to none and its "
        "hub to clamp or taper_bush. Or size the fit by DIN 7190, and have the hub bored for that.",
    ),
    (
        r"locking[ _-]?(?:assembl|element|device)|keyless[ _-]?bush",
        "a locking assembly is not offered. The nearest is a taper bush: set the shaft's hub to taper_bush.",
    ),
)


def refuse_joints_not_offered(written: object) -> None:
    """Raise `ValueError` if the text names a spline, a Woodruff key, a shrink fit or a locking assembly."""
    text = " ".join(str(written).casefold().split())
    for pattern, refusal in _REFUSALS:
        if re.search(pattern, text):
            raise ValueError(refusal)
