"""Arranges a sheet: chooses its paper and its scale, places its views, and draws its border and notes."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache

from cadgen.drawings.canvas import Box, Label, Stroke, wrapped
from cadgen.drawings.panel import Page, Panel
from cadgen.drawings.title_block import BLOCK_HEIGHT, BLOCK_WIDTH, add_table, table_height, title_block

A4 = (297.0, 210.0)
A3 = (420.0, 297.0)
SCALES = (20, 10, 5, 2, 1, 1 / 2, 1 / 5, 1 / 10, 1 / 20, 1 / 50, 1 / 100, 1 / 200)  # ISO 5455
_LINE = 4.1
_GAP = 6.0


def scale_text(scale: float) -> str:
    return f"{scale:g}:1" if scale >= 1 else f"1:{1 / scale:g}"


def _border(size: tuple[float, float]) -> Box:
    return Box(20, 10, size[0] - 10, size[1] - 10)


def _scales(largest: float, most_enlarged: float) -> list[float]:
    """Return the scales worth trying for a part whose greatest size is `largest`, the largest scale first."""
    return [scale for scale in SCALES if (scale <= 1 or scale * largest <= most_enlarged) and scale * largest < A3[0]]


def best_page(
    views_at: Callable[[float], Iterable[list[Panel]]],
    largest: float,
    fields: Mapping[str, str],
    notes: Sequence[str],
    table: Sequence[Sequence[str]] = (),
) -> Page:
    """Return a part's sheet at the largest standard scale at which its views fit on A3, and on A4 if they fit there.

    `views_at` gives the sets of views to try at a scale, the best first.
    """
    for scale in _scales(largest, 125):
        for views, size in ((views, size) for views in views_at(scale) for size in (A4, A3)):
            border = _border(size)
            notes_top = _notes(size, notes)[1]
            if origins := _arranged(views, border, max(notes_top, border.bottom + BLOCK_HEIGHT + table_height(table))):
                frame = _frame(size, {**fields, "Scale": scale_text(scale)}, notes, table[::-1])
                return Page(size, scale, [(frame, 0j), *zip(views, origins, strict=True)])
    raise ValueError("the part's views do not fit on an A3 sheet at any scale")


def page_of_notes(
    main_at: Callable[[float], Panel],
    second: Callable[[Box], Panel | None],
    largest: float,
    fields: Mapping[str, str],
    notes: Sequence[str],
    table: Sequence[Sequence[str]],
) -> Page:
    """Return an A3 sheet with long notes down its left.

    The main view is as large as fits, and the second takes the rest.
    """
    border = _border(A3)
    room = Box(border.right - BLOCK_WIDTH, border.bottom + BLOCK_HEIGHT + table_height(table), border.right, border.top)
    over_notes = Box(border.left, _notes(A3, notes)[1], room.left, border.top)
    placed: list[tuple[Panel, complex]] = []
    if over_notes.height > 80:  # Then each view has a side of the sheet.
        main_room = over_notes
        second_room = room
    else:
        split = room.bottom + 0.45 * room.height
        main_room = room._replace(bottom=split)
        second_room = room._replace(top=split)
    if (detail := second(second_room)) and (origins := _in_row([detail], second_room)):
        placed.append((detail, origins[0]))
    elif over_notes.height > 80 and over_notes.bottom > room.bottom - 20:  # The main view has the sheet's whole width.
        main_room = Box(border.left, max(over_notes.bottom, room.bottom), border.right, border.top)
    views = ((scale, main_at(scale)) for scale in _scales(largest, 260) if scale * largest < main_room.width)
    scale, view = next((scale, view) for scale, view in views if _in_row([view], main_room))
    frame = _frame(A3, {**fields, "Scale": scale_text(scale)}, notes, table[::-1])
    return Page(A3, scale, [(frame, 0j), (view, _in_row([view], main_room)[0]), *placed])


def listed_page(
    main_at: Callable[[float], Panel],
    second_at: Callable[[float], Panel],
    largest: float,
    fields: Mapping[str, str],
    notes: Sequence[str],
    table: Sequence[Sequence[str]],
) -> Page:
    """Return an A3 sheet with one view over the notes and one over the parts list, each as large as fits."""
    border = _border(A3)
    divide = border.right - BLOCK_WIDTH
    rooms = (
        Box(border.left, _notes(A3, notes)[1], divide, border.top),
        Box(divide, border.bottom + BLOCK_HEIGHT + table_height(table), border.right, border.top),
    )
    band = Box(border.left, max(room.bottom for room in rooms), border.right, border.top)
    main_at, second_at = cache(main_at), cache(second_at)
    scales = [scale for scale in _scales(largest, 300) if scale * largest < max(band.width, rooms[0].height)]
    for index, scale in enumerate(scales):
        main = main_at(scale)
        smaller = scales[index:]
        if origins := _in_row([main], rooms[0]):
            second = next(view for view in map(second_at, smaller) if _in_row([view], rooms[1]))
            origins += _in_row([second], rooms[1])
        elif _in_row([main], band):  # A long coupling takes the sheet's width, and leaves the rest to the second view.
            second = next((view for view in map(second_at, smaller[:2]) if _in_row([main, view], band)), main)
            origins = _in_row([main, second], band)
        if origins:
            frame = _frame(A3, {**fields, "Scale": scale_text(scale)}, notes, table)
            return Page(A3, scale, [(frame, 0j), *zip((main, second), origins, strict=True)])
    raise ValueError("the assembly's views do not fit on an A3 sheet at any scale")


def _arranged(views: list[Panel], border: Box, floor: float) -> list[complex]:
    """Return each view's origin: all in one row or, failing that, with the last below.

    The list is empty if they do not fit.
    """
    room = Box(border.left, floor, border.right, border.top)
    if origins := _in_row(views, room):
        return origins
    if len(views) == 3:
        split = floor + views[2].box.height + _GAP
        upper = _in_row(views[:2], room._replace(bottom=split))
        lower = _in_row(views[2:], room._replace(top=split + 0.1))
        if upper and lower:
            return upper + lower
    return []


def _in_row(views: list[Panel], room: Box) -> list[complex]:
    """Return the origins that spread the views along one axis across the room, or an empty list if they do not fit."""
    low = min(view.box.bottom for view in views)
    high = max(view.box.top for view in views)
    gap = (room.width - sum(view.box.width for view in views)) / (len(views) + 1)
    if gap < _GAP / 2 or high - low + _GAP > room.height:
        return []
    axis = (room.bottom + room.top - low - high) / 2
    x = room.left
    origins = []
    for view in views:
        origins.append(complex(x + gap - view.box.left, axis))
        x += gap + view.box.width
    return origins


def _notes(size: tuple[float, float], notes: Sequence[str]) -> tuple[list[tuple[str, str]], float]:
    """Return the lines of a sheet's notes, each with its note's number or "", and the height that they reach."""
    border = _border(size)
    lines = [
        (f"{number}." if index == 0 else "", line)
        for number, note in enumerate(notes, 1)
        for index, line in enumerate(wrapped(note, border.width - BLOCK_WIDTH - 14))
    ]
    return lines, border.bottom + 1 + _LINE * len(lines)


def _frame(
    size: tuple[float, float], fields: Mapping[str, str], notes: Sequence[str], table: Sequence[Sequence[str]]
) -> Panel:
    border = _border(size)
    panel = Panel()
    panel.add(Stroke("FRAME", border.corners, True))
    corner = complex(border.right - BLOCK_WIDTH, border.bottom)
    title_block(panel, corner, fields)
    add_table(panel, corner + 1j * BLOCK_HEIGHT, table)
    lines, top = _notes(size, notes)
    for index, (number, line) in enumerate(lines):
        y = top - _LINE * index - 1.5
        panel.add(Label(line, complex(border.left + 9, y), centred=False))
        if number:
            panel.add(Label(number, complex(border.left + 2, y), centred=False))
    return panel
