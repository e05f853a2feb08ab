"""The result of weighing every coupling for one duty."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from cadgen.core.design import Design


@dataclass(frozen=True)
class Choice:
    """`designs` has the best first. `best` is the recommended coupling's name, or None where none will do."""

    best: str | None
    designs: tuple[Design, ...]
    reasons: Mapping[str, str]  # A sentence for each coupling, by its name.
    others: tuple[str, ...] = field(default=(), repr=False)  # The couplings that are made for another purpose.
