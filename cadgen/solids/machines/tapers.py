"""Reads a tapered shaft end: its cone, its key, and the thread of its stub or of its tapped hole."""

from collections.abc import Sequence
from math import atan2, degrees

from cadgen.connections.hub.tapered_end.nut import end_nut
from cadgen.core.errors import InputError
from cadgen.geometry.place import Place, place
from cadgen.inputs.measured import MeasuredShaft
from cadgen.solids.machines.cuts import LONGEST_CHAMFER, key_in
from cadgen.solids.machines.survey import CLOSE, Round, Survey
from cadgen.standards.fasteners import clamp_screws, nuts
from cadgen.standards.tapered_ends import Taper, end_thread, listed_tapers

_SLOPES = (0.5 / 50, 0.5 / 3)  # Of the radius, on tapers of 1:50 to 1:3.
_LONGEST_STUB = 1.6  # In diameters of the cone's small end.
_THINNEST_STUB = 0.4


def cone_behind(rounds: Sequence[Round], tip_radius: float) -> Round | None:
    """Return the cone of a tapered end whose tip is at the origin, or None if the end is not tapered."""
    cones = [each for each in rounds if each.is_outer and _SLOPES[0] - 1e-6 < each.slope < _SLOPES[1] + 1e-6]
    for cone in (each for each in cones if -CLOSE < each.near < _LONGEST_STUB * 2 * each.radius):
        far = max(each.far for each in cones if abs(each.slope - cone.slope) < 1e-6 and each.near < cone.far + CLOSE)
        if far - cone.near > cone.radius and _THINNEST_STUB * cone.radius < tip_radius < cone.radius + CLOSE:
            return cone._replace(far=far)
    return None


def read_taper(survey: Survey, frame: Place, cone: Round, rounds: Sequence[Round]) -> MeasuredShaft:
    """Measure the tapered end whose tip is at the frame's origin."""
    length = cone.far - cone.near
    large = round(2 * (cone.radius + cone.slope * length), 3)
    has_stub = cone.near > LONGEST_CHAMFER * 2 * cone.radius
    taper = Taper(large, round(0.5 / cone.slope, 2), round(length, 3), "")
    listed = next((name for name, end in listed_tapers().items() if has_stub and _is_like(end.cone, taper)), None)
    doubts = []
    if listed:
        taper = listed_tapers()[listed].cone
    else:
        taper = taper._replace(thread=_stub_thread(cone, rounds) if has_stub else _screw_thread(cone, rounds))
        doubts.append(f"a model shows no pitch, so its thread is taken as {taper.thread}")
    longer = round(cone.far - taper.length - end_nut(taper).stub, 3)
    if longer > 1:
        doubts.append(f"its threaded stub is {longer:.3g} mm longer than the hub allows for, and needs that room")
    angle, key = _key_on(survey, frame, cone, large)
    return MeasuredShaft(
        large,
        round(cone.far, 3),
        key,
        None,
        (cone.near, cone.far) if key else None,
        False,
        frame @ place(turn=angle),
        ", and ".join(doubts),
        taper=listed or taper,
        overhang=longer,
    )


def _is_like(listed: Taper, measured: Taper) -> bool:
    sizes = zip(listed[:3], measured[:3], (0.05, 0.1, 0.3), strict=True)
    return all(abs(one - other) < most for one, other, most in sizes)


def _threads() -> list[str]:
    """Return the metric threads that a shaft's end may have, the thinnest first. A standard's fine pitch goes first."""
    of_standards = [end.cone.thread for end in listed_tapers().values() if not end.is_inch]
    coarse = [f"M{size:g}" for size in (*clamp_screws(), *nuts()) if size >= 3]
    return sorted([*of_standards, *coarse], key=lambda name: end_thread(name).diameter)


def _stub_thread(cone: Round, rounds: Sequence[Round]) -> str:
    stubs = [each.radius for each in rounds if each.is_outer and not each.slope and each.far < cone.near + CLOSE]
    if stubs:
        fitting = (name for name in _threads() if 2 * max(stubs) - 0.4 < end_thread(name).diameter < 2 * cone.radius)
        if name := next(fitting, None):
            return f"{name} nut"
    raise _no_thread()


def _screw_thread(cone: Round, rounds: Sequence[Round]) -> str:
    """Return the thread of a hole in the tip, which may be drawn at its tapping size or at its nominal one."""
    holes = [each for each in rounds if not (each.is_outer or each.slope) and -CLOSE < each.near < 2 * cone.radius]
    if holes:
        hole = 2 * max(holes, key=lambda each: each.far - each.near).radius
        coarse = (name for name in _threads() if "x" not in name)
        if name := next((name for name in coarse if hole - CLOSE < end_thread(name).diameter < 2 * cone.radius), None):
            return f"{name} screw"
    raise _no_thread()


def _no_thread() -> InputError:
    return InputError(
        "This taper has no threaded stub and no tapped hole that can be read. Give its sizes as shafts.driving_taper "
        "or shafts.driven_taper."
    )


def _key_on(survey: Survey, frame: Place, cone: Round, large: float) -> tuple[float, str | None]:
    """Return the angle and the name of a cone's key. Its seat's walls tell both, whatever the shape of its floor."""
    flats = survey.flats_along(frame, 0.7 * large, cone.far)
    walls = [each for each in flats if each.far > cone.near + CLOSE and abs(each.aside) > abs(each.height) > CLOSE]
    if not walls:
        return 0, None
    wall = walls[0]
    return wall.angle + degrees(atan2(wall.aside, 0)), key_in(2 * abs(wall.height), 0, large)[0]
