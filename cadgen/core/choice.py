"""The result of weighing every coupling for one duty."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from cadgen.core.design import Design
from cadgen.core.notebook import html_table


@dataclass(frozen=True)
class Purchase:
    """The type of coupling that industry would buy for a duty, with a sentence on why.

    `type` is disc, rubber, gear, tyre, cardan, centrifugal or fluid.
    """

    type: str
    reason: str


@dataclass(frozen=True, repr=False)
class Choice:
    """The result of weighing every coupling for one duty.

    `best` is the recommended coupling's name, or None where none will do. `designs` has the best design first.
    `buy` is the type of coupling that industry would buy instead, or None.
    """

    best: str | None
    designs: tuple[Design, ...]
    reasons: Mapping[str, str]  # A sentence for each coupling, by its name.
    others: tuple[str, ...] = field(default=(), repr=False)  # The couplings that are made for another purpose.
    buy: Purchase | None = None

    def __repr__(self) -> str:
        verdicts = ", ".join(f"{design.coupling} {design.verdict}" for design in self.designs)
        buy = f"; buy a {self.buy.type} coupling" if self.buy else ""
        return f"<Choice: {self.best or 'none'} is best; {verdicts}{buy}>"

    def _repr_html_(self) -> str:
        rows = [
            (
                f"{design.coupling} (best)" if design.coupling == self.best else design.coupling,
                design.verdict,
                *(design.shown(name) if design.ok else "" for name in ("outer_diameter", "length", "mass")),
                self.reasons[design.coupling],
            )
            for design in self.designs
        ]
        rows += [("to buy", self.buy.type, "", "", "", self.buy.reason)] if self.buy else []
        return html_table(("Coupling", "Verdict", "Diameter", "Length", "Mass", "Why"), rows)
