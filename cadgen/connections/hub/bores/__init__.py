"""The shapes that a hub's bore may have. A new one is a subclass of `Bore`, and a place in `BORES`."""

from cadgen.connections.hub.bores.flat import FlatBore
from cadgen.connections.hub.bores.hexagon import HexagonBore
from cadgen.connections.hub.bores.keyed import KeyedBore
from cadgen.connections.hub.bores.plain import Bore
from cadgen.connections.shaft.dimensions import Shaft

# A shaft gets the first that suits it. The plain round bore suits any.
BORES: tuple[type[Bore], ...] = (HexagonBore, KeyedBore, FlatBore, Bore)


def bore_for(shaft: Shaft) -> Bore:
    """Return the bore that suits this shaft."""
    return next(form(shaft) for form in BORES if form.suits(shaft))
