"""The configurator's jobs that need no CAD kernel. A request holds a design and never a path, so it reads no file."""

import json
from pathlib import Path
from typing import Any

import yaml

from cadgen import couplings
from cadgen.core.errors import InputError, KeyProblem
from cadgen.couplings.base import AnySized
from cadgen.inputs.entries import Entry, from_bytes
from cadgen.inputs.fields import Reader
from cadgen.inputs.named_file import FileReader
from cadgen.inputs.resolve import nested, readers, value_of
from cadgen.inputs.spec import FORMAT, plain
from cadgen.pipeline.choosing import choose_layers, enquiry_of
from cadgen.pipeline.machine_files import with_files_read
from cadgen.pipeline.reading import read_layers
from cadgen.pipeline.sizing import size_reading
from cadgen.server.answers import Answer, Task, json_answer
from cadgen.server.cards import cards
from cadgen.server.design_details import details
from cadgen.writers.records import DESIGN, choice_data
from cadgen.writers.report.enquiry import enquiry_page


def _entries(body: bytes) -> list[Entry]:
    """Read a request's JSON body with the design file's reader, so that the same limits on size apply."""
    try:
        is_object = isinstance(json.loads(body), dict)
    except (ValueError, RecursionError):
        is_object = False
    if not is_object:
        raise InputError('Send a design as one JSON object, like {"coupling": "rope", "duty": {"torque": 500}}.')
    return [entry._replace(where="") for entry in from_bytes(body, Path("The design"))]


def sized(task: Task) -> AnySized:
    return size_reading(read_layers([_entries(task.body)], None))


def report(task: Task) -> Answer:
    return json_answer(sized(task).to_dict())


def summary(task: Task) -> Answer:
    return json_answer(details(sized(task)))


def comparison(task: Task) -> Answer:
    return json_answer(cards(_entries(task.body)))


def choice(task: Task) -> Answer:
    return json_answer(choice_data(choose_layers([_entries(task.body)])))


def enquiry(task: Task) -> Answer:
    """Answer with the page that asks a maker for a coupling."""
    layers = [[entry for entry in _entries(task.body) if entry.key != "coupling"]]
    return Answer(
        enquiry_page(enquiry_of(layers, choose_layers(layers, sizing_others=False))).encode(),
        200,
        "text/html",
        "enquiry.html",
    )


def problems(task: Task) -> Answer:
    """Answer with what is wrong with each value, by its key. Each is read alone, so the drive may be incomplete."""
    entries = _entries(task.body)
    named = [entry.value for entry in entries if entry.key == "coupling" and entry.value in couplings.ALL_NAMES]
    found = {}
    for entry in (entry for entry in entries if entry.value is not None):
        own = (readers(couplings.spec_model(name)).get(entry.key) for name in named or couplings.ALL_NAMES)
        complaints = [_complaint(entry, reader) for reader in own if reader]
        if complaints and all(complaints):
            found[entry.key] = complaints[0]
    return json_answer(found)


def _complaint(entry: Entry, reader: Reader) -> str:
    try:
        value_of(with_files_read([[entry]])[0][0], reader)
    except InputError as error:
        return str(error).removeprefix(f"{entry.key}: ")
    return ""


def opened(task: Task) -> Answer:
    """Answer with the keys of an uploaded design file, and their values as they were written."""
    reading = read_layers([from_bytes(task.body, Path("The file"))], None)
    try:
        couplings.named(reading.spec.coupling).rules.begin(reading.spec)
    except KeyProblem as error:
        if reading.spec.duty.torque and error.key in ("duty.torque", "duty.power"):  # The page would drop the power.
            raise reading.locate(error) from None
    keys = {key: entry.value for key, entry in reading.entries.items()} | {"coupling": reading.spec.coupling}
    return json_answer({key: ", ".join(value) if isinstance(value, list) else value for key, value in keys.items()})


def design_file(task: Task) -> Answer:
    """Answer with a design file that holds only the given keys, so that the other dimensions are still sized.

    The design's name is always written, since the file's name would otherwise replace it.
    """
    reading = read_layers([_entries(task.body)], None)
    keys: dict[str, Any] = {"format": FORMAT, "coupling": reading.spec.coupling, "name": reading.spec.name}
    for key, entry in reading.entries.items():
        reader = readers(type(reading.spec))[key]
        value = entry.value if isinstance(reader, FileReader) else plain(reader.read(entry.value))
        # A number with a unit stays as it was typed.
        typed = isinstance(value, int | float) and not isinstance(value, bool) and str(value) != entry.value
        keys[key] = entry.value if typed else value
    text = yaml.safe_dump(nested(keys), sort_keys=False, allow_unicode=True, width=1000)
    return Answer(text.encode(), 200, "application/yaml", DESIGN)


def warm_up() -> None:
    """Read an example of each coupling, so that a new worker has loaded its modules before the first request."""
    for name in couplings.ALL_NAMES:
        example = [Entry(key, value, "") for key, value in couplings.named(name).example.items()]
        read_layers([[Entry("coupling", name, ""), *example]], None)
