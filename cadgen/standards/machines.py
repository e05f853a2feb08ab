"""Tables of flywheels, chains, belts and threaded rods, and readers of the names by which users give them."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from cadgen.standards.tables import text_rows


class Face(NamedTuple):
    """A machine's face that a half is bolted to.

    Its pilot is a recess if wider than the bolt circle, and else a boss.
    """

    circle: float
    holes: int
    thread: str  # M10, or 3/8-16.
    pilot: float


class Chain(NamedTuple):
    name: str
    pitch: float
    roller: float
    inner_width: float
    plate_height: float
    strength: float  # In N.


class Belt(NamedTuple):
    """The sizes of the pulley groove for one section of V-belt, by DIN 2211, in mm."""

    name: str
    datum_width: float
    above_datum: float
    depth: float
    pitch: float
    edge: float  # From the pulley's face to the first groove's middle.
    narrow_up_to: float  # The largest pulley whose groove has 34°, and not 38°.
    least_diameter: float


class Sprocket(NamedTuple):
    chain: Chain
    teeth: int

    def __str__(self) -> str:
        return f"sprocket {self.chain.name} {self.teeth}T"


class Pulley(NamedTuple):
    belt: Belt
    grooves: int
    diameter: float  # At the datum width.

    def __str__(self) -> str:
        return f"pulley {f'{self.grooves}x' if self.grooves > 1 else ''}{self.belt.name} {self.diameter:g}"


class ThreadedRod(NamedTuple):
    """A threaded rod (form M) or a lead screw (form T) that serves as a shaft."""

    form: str
    diameter: float

    def __str__(self) -> str:
        return f"{self.form}{self.diameter:g}"

    @property
    def root(self) -> float:
        """Root diameter of the thread in mm, on the safe side: it takes the proportions of M3, or of Tr8×2."""
        return (0.79 if self.form == "M" else 0.69) * self.diameter


@cache
def flywheels() -> dict[str, Face]:
    return {
        f"SAE {row['size']}": Face(float(row["circle"]), int(row["holes"]), row["thread"], float(row["pilot"]))
        for row in text_rows("flywheels")
    }


@cache
def chains() -> dict[str, Chain]:
    return {row["name"]: Chain(row["name"], *map(float, list(row.values())[1:])) for row in text_rows("chains")}


@cache
def belts() -> dict[str, Belt]:
    return {row["name"]: Belt(row["name"], *map(float, list(row.values())[1:])) for row in text_rows("belts")}


def find_flywheel(written: str) -> str | None:
    """Return the standard name of an SAE J620 flywheel, or None if the text does not start with SAE."""
    text = re.sub(r"(?i)fly ?wheel,?", "", written).strip()
    if not (match := re.fullmatch(r"sae(?:\s*j620)?[\s#-]*(.*?)\s*(?:\"|in|inch)?", text, re.I | re.S)):
        if text != written.strip():
            raise ValueError("name the flywheel by SAE J620, like SAE 14. Give any other as a bolted face.")
        return None
    name = "SAE " + re.sub(r"[\s-]*(1/2|½)|,5", ".5", match[1])
    if name not in flywheels():
        sizes = ", ".join(each.removeprefix("SAE ") for each in flywheels())
        raise ValueError(f"'{written}' is no flywheel of SAE J620, which has {sizes}. SAE 00 to 6 name housings.")
    return name


@lru_cache(maxsize=64)  # A search asks for its wheel at every trial.
def find_sprocket(written: str) -> Sprocket | None:
    """Read "sprocket 35 12T", or "12 tooth sprocket for chain 35". Return None if the text names something else."""
    text = " ".join(written.upper().replace(",", " ").split())
    if "SPROCKET" not in text:
        return None
    count = r"\b(\d{1,3})[ -]?(?:T|TOOTH|TEETH)\b"
    teeth = re.findall(count, text, re.A)
    chain = re.sub(rf"{count}|\b(?:SPROCKETS?|CHAIN|FOR|WITH|AN?)\b|#|-1\b", "", text, flags=re.A).strip()
    if len(teeth) != 1 or chain not in chains():
        raise ValueError(f"give the chain and the teeth, like sprocket 35 12T. The chains are {', '.join(chains())}.")
    if not 9 <= int(teeth[0]) <= 80:
        raise ValueError("a sprocket has 9 to 80 teeth.")
    return Sprocket(chains()[chain], int(teeth[0]))


@lru_cache(maxsize=64)
def find_pulley(written: str) -> Pulley | None:
    """Read a pulley such as "pulley 2xSPB 160". Return None if the text names something else."""
    words = written.upper().split()
    if not words or not words[0].startswith("PULLEY"):
        return None
    match = re.fullmatch(r"(?:([1-8]) ?[X×] ?)?([A-Z]+) Ø?(\d{1,4}(?:\.\d{1,2})?) ?(?:MM)?", " ".join(words[1:]), re.A)
    if not match or match[2] not in belts():
        raise ValueError(
            "give the belt and the datum diameter in mm, like pulley SPA 100 or pulley 2xSPB 160."
            f" The belts are {', '.join(belts())}."
        )
    if not 30 <= float(match[3]) <= 1000:
        raise ValueError("a pulley has a datum diameter of 30 to 1000 mm.")
    return Pulley(belts()[match[2]], int(match[1] or 1), float(match[3]))


def find_rod(written: str) -> ThreadedRod | None:
    """Read a threaded rod or lead screw such as M8, T8 or Tr8x2, or return None. Its pitch does not matter to a hub."""
    if not (
        match := re.fullmatch(
            r"(M|TR?) ?(\d{1,2})(?: ?[X×*] ?[\d.]+(?: ?\(P[\d.]+\))?)?", written.strip().upper(), re.A
        )
    ):
        return None
    if not 3 <= int(match[2]) <= 60:
        raise ValueError("a threaded rod or a lead screw has a diameter of 3 to 60 mm.")
    return ThreadedRod(match[1][0], float(match[2]))
