"""A new shape of bore is one class and one place in `BORES`, and it may be wider than its shaft."""

import pytest
from pytest import approx

import cadgen
from cadgen.connections.hub import bores
from cadgen.connections.hub.bores.plain import Bore
from cadgen.core.mates import Mate
from cadgen.geometry.part import STEEL, Part
from cadgen.geometry.shapes import ring
from cadgen.standards.tolerances import iso
from tests.elements.support import unrated


class SleevedBore(Bore):
    """A bore of 24 mm, with a sleeve that brings it down to a shaft of 16 mm."""

    @staticmethod
    def suits(shaft):
        return shaft.diameter == 16

    @property
    def diameter(self):
        return 24

    def fit(self, hub):
        return Mate("the sleeve in its bore", iso(24, "H7"), iso(24, "h6"))

    def parts(self, hub):
        return [Part("sleeve", ring(16, 24, *sorted((hub.back, hub.z(hub.engaged)))), STEEL)]


@pytest.mark.kernel
def test_a_bore_that_is_wider_than_its_shaft_is_sized_built_and_gated(monkeypatch):
    monkeypatch.setattr(bores, "BORES", (SleevedBore, *bores.BORES))
    design = unrated("flange", "torque=10 driving=16 driven=18 driving_hub=clamp driving_key=none")
    assert design.ok and design["driving_hub_diameter"] >= 1.5 * 24
    built = cadgen.build(design)
    widths = [face.BoundingBox().ylen for face in built.parts["male_half"].solid.Faces()]
    assert approx(24, abs=0.01) in widths and built.parts["sleeve"].solid.BoundingBox().xlen == approx(24)
    assert design.dimensions.ends.driving.machine_shaft == 16
