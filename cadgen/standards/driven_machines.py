"""Tables of the machines that a coupling drives, and of the uneven torque of the engines that drive one."""

from functools import cache
from itertools import pairwise
from typing import NamedTuple

from cadgen.standards.tables import rows, text_rows

SHOCK_CLASSES = ("uniform", "light", "medium", "heavy")


class DrivenMachine(NamedTuple):
    """A kind of driven machine. A bare class of shocks, such as `light`, is one too."""

    name: str
    shocks: str  # One of SHOCK_CLASSES.
    inertia_ratio: float = 1  # Its inertia over its motor's. This is our assumption.
    has_pistons: bool = False


@cache
def driven_machines() -> dict[str, DrivenMachine]:
    """Return each machine by each of its names, after the four classes of shocks."""
    table = {shocks: DrivenMachine(shocks, shocks) for shocks in SHOCK_CLASSES}
    for row in text_rows("driven_machines"):
        machine = DrivenMachine(row["machine"], row["class"], float(row["inertia_ratio"]), row["pistons"] == "yes")
        table |= dict.fromkeys([machine.name, *filter(None, row["also_called"].split(";"))], machine)
    return table


def engine_order(order: float, fuel: str) -> float:
    """Return the amplitude of a cylinder's torque at this order, over its mean. `fuel` is diesel or petrol."""
    listed = [(row["order"], row[fuel]) for row in rows("engine_orders")]
    for (low, at_low), (high, at_high) in pairwise(listed):
        if order <= high:
            return at_low + (at_high - at_low) * (order - low) / (high - low)
    last, at_last = listed[-1]
    return float(at_last * (last / order) ** 2.5)  # The table's last rows fall at least this fast.
