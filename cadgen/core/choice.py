"""The result of weighing every coupling for one duty."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from cadgen.core.design import Design
from cadgen.core.notebook import html_table


@dataclass(frozen=True, repr=False)
class Choice:
    """The result of weighing every coupling for one duty.

    `best` is the recommended coupling's name, or None where none will do. `designs` has the best design first.
    """

    best: str | None
    designs: tuple[Design, ...]
    reasons: Mapping[str, str]  # A sentence for each coupling, by its name.
    others: tuple[str, ...] = field(default=(), repr=False)  # The couplings that are made for another purpose.

    def __repr__(self) -> str:
        verdicts = ", ".join(f"{design.coupling} {design.verdict}" for design in self.designs)
        return f"<Choice: {self.best or 'none'} is best; {verdicts}>"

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
        return html_table(("Coupling", "Verdict", "Diameter", "Length", "Mass", "Why"), rows)
