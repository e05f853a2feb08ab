"""Sewn threads, measured against ISO 68-1 and closed forms."""

from functools import cache
from math import atan2, degrees, pi, sqrt

import cadquery as cq
import numpy as np
import pytest
from pytest import approx

from cadgen.geometry.thread import Helix, mates
from cadgen.solids.mesh import mesh_of
from cadgen.solids.thread import threaded
from cadgen.solids.turning import revolved
from cadgen.standards.threads import find_thread
from tests.support import between_corners, model

pytestmark = pytest.mark.kernel

# Thread, length, external, and its crest and pitch diameters at mid tolerance of 6g or 6H (ISO 965-2).
CASES = [
    ("M72x4", 40, True, 71.703, 69.224),
    ("M72x4", 40, False, 67.970, 69.560),
    ("M45x3", 8, True, 44.7645, 42.903),
    ("M24x3", 15, False, 21.002, 22.184),
    ("M6x1", 4.5, True, 5.884, 5.268),
]


@cache
def ring(name, length, external, hand):
    form = mates(find_thread(name))[0 if external else 1]
    helix = Helix(form, 0, length, hand)
    plain = form.root * (0.5 if external else 1.3)
    return threaded(revolved([*helix.blank(), (plain, length), (plain, 0)]), helix).solid, form, plain


def iso_radius(form, along):
    """Return the radius of ISO 68-1's 60° profile, cut off at crest and root. The external ridge is at 0."""
    from_ridge = np.abs((along / form.pitch + 0.5) % 1 - 0.5) * form.pitch
    return np.clip(
        form.pitch_diameter / 2 + sqrt(3) * (form.pitch / 4 - from_ridge), *sorted((form.root / 2, form.crest / 2))
    )


def section_edges(solid, angle=0):
    """Return (radius, z) of both ends of each edge in the half-plane at that angle."""
    plane = cq.Face.makePlane(400, 400, (200, 0, 0), (0, 1, 0))
    edges = solid.rotate((0, 0, 0), (0, 0, 1), -angle).intersect(plane).Edges()
    return [sorted((point.x, point.z) for point in (edge.startPoint(), edge.endPoint())) for edge in edges]


@pytest.mark.parametrize("hand", [1, -1])
@pytest.mark.parametrize(("name", "length", "external", "crest", "pitch_diameter"), CASES)
def test_volume_and_section(name, length, external, crest, pitch_diameter, hand):
    solid, form, plain = ring(name, length, external, hand)
    pitch = find_thread(name).pitch
    assert solid.isValid() and len(solid.Solids()) == 1

    # Every plane across the axis meets the whole profile once, cut back by the chamfers.
    z = (np.arange(2000) + 0.5)[:, None] / 2000 * length
    profile = iso_radius(form, (np.arange(1000) + 0.5) / 1000 * pitch)
    from_end = np.minimum(z, length - z)
    radius = (
        np.minimum(profile, form.lead_in / 2 + from_end)
        if external
        else np.maximum(profile, form.lead_in / 2 - from_end)
    )
    assert solid.Volume() == approx(abs(pi * np.mean(radius**2) - pi * plain**2 / 4) * length, rel=2e-5)

    edges = section_edges(solid, 17)
    depth = abs(form.crest - form.root) / 2
    flanks = [(low, high) for low, high in edges if abs(high[0] - low[0] - depth) < 1e-4]
    assert len(flanks) >= 2 * ((length - 2 * form.chamfer) / pitch - 1)
    assert [degrees(atan2(abs(high[1] - low[1]), high[0] - low[0])) for low, high in flanks] == approx(
        [30] * len(flanks), abs=0.01
    )
    assert [2 * flank[external][0] for flank in flanks] == approx([crest] * len(flanks), abs=2e-3)

    # On the pitch cylinder ridge and groove are equally wide: a flank every half pitch, with none missing.
    crossings = sorted(
        np.interp(pitch_diameter / 2, *zip(*edge, strict=True))
        for edge in edges
        if edge[0][0] < pitch_diameter / 2 < edge[1][0]
        and abs(abs(edge[1][1] - edge[0][1]) * sqrt(3) - (edge[1][0] - edge[0][0])) < 1e-3
    )
    assert len(crossings) >= 2 * (length - form.chamfer * 1.3) / pitch - 1
    assert np.diff(crossings) == approx(pitch / 2, abs=2e-3)
    # A right-hand ridge climbs as the angle grows.
    assert (crossings[0] - hand * pitch * 17 / 360) % (pitch / 2) == approx(pitch / 4, abs=2e-3)


@pytest.mark.parametrize("case", CASES[2:], ids=lambda case: case[0])
def test_the_kernel_can_cut_a_thread_at_any_angle(case):
    solid = ring(*case[:3], 1)[0]
    assert [angle for angle in range(2, 360, 15) if not section_edges(solid, angle)] == []


@pytest.mark.parametrize(("name", "hand"), [("threaded", 1), ("threaded-washer", -1)])
def test_rotation_sets_the_hand(name, hand):
    male = model(name).parts["male_half"].solid
    v = model(name).design.values
    pitch = v["pitch"].value
    radius = v["major_diameter"].value / 2 - 0.6
    assert male.isInside((radius, 0, -3 * pitch))
    assert male.isInside((0, radius, (-3 + hand / 4) * pitch))
    assert not male.isInside((0, radius, (-3 - hand / 4) * pitch))


@pytest.mark.parametrize(("name", "tolerance"), [("M72x4", 0.02), ("M220x6", 0.02), ("M24x3", 0.05)])
def test_the_mesh_stays_within_its_tolerance(name, tolerance):
    solid, form, plain = ring(name, 6 * find_thread(name).pitch, True, 1)
    x, y, z = between_corners(mesh_of(solid, solid.Volume(), tolerance, 0.004))
    on_thread = (np.hypot(x, y) > 0.7 * plain) & (form.pitch < z) & (z < 5 * form.pitch)
    expected = iso_radius(form, z - form.pitch * np.arctan2(y, x) / (2 * pi))
    on_flank = (expected > form.root / 2) & (expected < form.crest / 2)
    assert np.max((np.abs(np.hypot(x, y) - expected) * np.where(on_flank, 0.5, 1))[on_thread]) <= tolerance
