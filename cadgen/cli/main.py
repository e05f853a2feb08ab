"""The `cadgen` command. Heavy modules are imported by the command that needs them."""

from collections.abc import Callable
from pathlib import Path
from typing import Annotated

from typer import Argument, Exit, Option, Typer

import cadgen
from cadgen import couplings
from cadgen.cli.options import (
    Debug,
    DesignArgument,
    DutyArgument,
    Formats,
    Output,
    Power,
    Settings,
    Speed,
    Torque,
    flags_of,
    output_folder,
    overrides,
)
from cadgen.cli.terminal import (
    progress,
    say,
    show_cautions,
    show_choice,
    show_comparison,
    show_design,
    show_notes,
    show_stresses,
    show_warnings,
)
from cadgen.core.design import Sized
from cadgen.core.errors import DesignRejected, InputError
from cadgen.inputs.describe import json_schema, starter_file
from cadgen.inputs.entries import from_assignment
from cadgen.inputs.fields import OneOf
from cadgen.inputs.measured import listing
from cadgen.inputs.spec import BEST, Spec
from cadgen.pipeline.formats import chosen_formats
from cadgen.pipeline.reading import read
from cadgen.pipeline.sizing import size_reading
from cadgen.pipeline.sources import expanded, input_files
from cadgen.writers.folder import refuse_to_replace
from cadgen.writers.rebuild import stale_note
from cadgen.writers.records import STRESS, as_json, choice_data, shaft_data

app = Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)


def _show_version(asked: bool) -> None:
    if asked:
        say(f"cadgen {cadgen.__version__}")
        raise Exit


@app.callback()
def main(
    version: Annotated[
        bool, Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
    ] = False,
    debug: Debug = False,
) -> None:
    """Size, check, model and export shaft couplings.

    Exit status: 0 done, 1 design rejected, 2 bad input, 3 could not build or write.
    """


@app.command()
def new(
    coupling: Annotated[str, Argument(help=f"One of: {', '.join(couplings.ALL_NAMES)}; or best.")], debug: Debug = False
) -> None:
    """Print a commented design file that builds as it is."""
    try:
        name = OneOf(*couplings.ALL_NAMES, BEST).read(coupling)
    except ValueError as error:
        raise InputError(f"coupling: {error}") from None
    if name == BEST:
        say(starter_file(name, Spec, {"duty.power": 11, "duty.speed": 1465}).rstrip())
    else:
        say(starter_file(name, couplings.spec_model(name), couplings.named(name).example).rstrip())


@app.command()
def size(
    source: DesignArgument,
    as_data: Annotated[bool, Option("--json", help="Print the report's JSON.")] = False,
    everything: Annotated[bool, Option("--all", help="Show every value and every check.")] = False,
    report: Annotated[
        Path | None, Option(metavar="FILE", help="Write the HTML report, for a rejected design too.")
    ] = None,
    settings: Settings = None,
    torque: Torque = None,
    power: Power = None,
    speed: Speed = None,
    debug: Debug = False,
) -> None:
    """Size and check a design, without building solids."""
    design = size_reading(read(source, overrides(settings, torque, power, speed)))
    if report:
        from cadgen.pipeline.reporting import write_sizing_report

        show_notes(write_sizing_report(design, report), error=as_data)
    if as_data:
        say(as_json(design.to_dict(), ascii_only=True).rstrip())
    else:
        show_design(design, everything=everything)
    if not design.ok:
        raise DesignRejected(design)


@app.command()
def choose(
    source: DutyArgument = None,
    as_data: Annotated[bool, Option("--json", help="Print the best, the reasons and the reports.")] = False,
    enquiry: Annotated[
        Path | None, Option(metavar="FILE", help="Write a page of HTML that asks a maker for a coupling.")
    ] = None,
    settings: Settings = None,
    torque: Torque = None,
    power: Power = None,
    speed: Speed = None,
    debug: Debug = False,
) -> None:
    """Recommend a coupling for a duty, and say why."""
    from cadgen.pipeline.choosing import choose_layers, enquiry_of, ignored_coupling
    from cadgen.pipeline.comparing import duty_layer

    given = overrides(settings, torque, power, speed)
    layers = [duty_layer(source), given]
    choice = choose_layers(layers, sizing_others=as_data)
    if enquiry:
        from cadgen.pipeline.reporting import write_enquiry

        tables = [path for design in choice.designs if isinstance(design, Sized) for path in design.inputs]
        show_notes(write_enquiry(enquiry_of(layers, choice), enquiry, [*input_files(source), *tables]), error=as_data)
    if as_data:
        say(as_json(choice_data(choice), ascii_only=True).rstrip())
    else:
        # With a coupling named, the printed command would build that one, and not the recommended one.
        of_the_duty = [each for each in settings or [] if from_assignment(each).key != "coupling"]
        show_choice(choice, [source] if source else [], flags_of(of_the_duty, torque, power, speed))
        show_warnings(ignored_coupling(given))
        if enquiry or choice.buy:
            say(f"\nWrote the enquiry to {enquiry}" if enquiry else "\nFor an enquiry to send, add --enquiry FILE.html")
    raise Exit(0 if choice.best else 1)


@app.command()
def compare(
    source: DutyArgument = None,
    as_data: Annotated[bool, Option("--json", help="Print a list of the reports.")] = False,
    names: Annotated[
        str | None, Option("--couplings", metavar="A,B", help="Which to compare, or all. Default: the papers' four.")
    ] = None,
    settings: Settings = None,
    torque: Torque = None,
    power: Power = None,
    speed: Speed = None,
    debug: Debug = False,
) -> None:
    """Size one duty with several couplings, side by side."""
    from cadgen.pipeline.comparing import compare

    designs = compare(source, overrides(settings, torque, power, speed), names)
    if as_data:
        say(as_json([design.to_dict() for design in designs], ascii_only=True).rstrip())
    else:
        show_comparison(designs)
    raise Exit(0 if any(design.ok for design in designs) else 1)


@app.command()
def build(
    source: DesignArgument,
    output: Output = None,
    formats: Formats = None,
    settings: Settings = None,
    torque: Torque = None,
    power: Power = None,
    speed: Speed = None,
    debug: Debug = False,
) -> None:
    """Size, check, model, check the solids, and export."""
    wanted = chosen_formats(formats)
    design = size_reading(read(source, overrides(settings, torque, power, speed)))
    folder = output_folder(output, design.name)
    if not design.ok:
        show_design(design)
        show_notes(stale_note(folder))
        raise DesignRejected(design)
    from cadgen.pipeline.reporting import extras_meanwhile
    from cadgen.pipeline.second_core import sheets_meanwhile

    with (
        sheets_meanwhile(design, "drawings" in wanted) as sheets,
        extras_meanwhile(design, "report" in wanted and not sheets) as extras,
    ):
        from cadgen.pipeline.exporting import export_model

        design, report, written = export_model(
            cadgen.build(design), folder, wanted, _waiting(folder), extras=extras, collect_sheets=sheets
        )
    show_design(design)
    if printed := report.get("print"):
        say(
            f"\nPrinted at a scale of {printed['scale']:g}, with {printed['clearance']:g} mm at every "
            f"fit.\n{printed['note']}"
        )
        if plates := printed.get("plates"):
            say("Plates: " + ", ".join(f"{file} in {filament}" for file, filament in plates.items()))
        if printed["to_buy"]:
            say("\n  ".join(["To buy for the print:", *printed["to_buy"]]))
    kept = len(report["files"]) - len(written)
    beside = f", beside {kept} that are still current" if kept else ""
    say(f"\nWrote {len(written)} files to {folder}{beside}")
    show_notes(report["notes"])


def _waiting(folder: Path) -> Callable[[], None]:
    return lambda: say(f"Waiting for another build to finish in {folder}", error=True)


@app.command()
def verify(
    source: DesignArgument,
    output: Output = None,
    as_data: Annotated[bool, Option("--json", help="Print the report's JSON.")] = False,
    formats: Formats = None,
    settings: Settings = None,
    torque: Torque = None,
    power: Power = None,
    speed: Speed = None,
    debug: Debug = False,
) -> None:
    """Build, and check the loaded parts by finite elements."""
    from cadgen.stress.runner import require_solver

    wanted = chosen_formats(formats)
    design = size_reading(read(source, overrides(settings, torque, power, speed)))
    require_solver()
    if as_data and not design.ok:
        say(as_json(design.to_dict(), ascii_only=True).rstrip())
    model = cadgen.build(design)
    from cadgen.pipeline.exporting import export_model
    from cadgen.pipeline.verifying import verify_model

    folder = output_folder(output, design.name)
    with progress("Solving the parts") as advance:
        verification = verify_model(model, advance)
    design, report, _ = export_model(model, folder, wanted, _waiting(folder), verification)
    if as_data:
        say(as_json(report, ascii_only=True).rstrip())
    else:
        show_stresses(design, report["stress"])
        say(f"\nThe pictures are in {folder / STRESS}")
        show_notes(report["notes"])
    if not design.ok:
        raise DesignRejected(design)


@app.command()
def serve(
    port: Annotated[
        int | None, Option(metavar="N", min=0, max=65535, help="Default: 8765, or a free one if that is taken.")
    ] = None,
    no_browser: Annotated[bool, Option("--no-browser", help="Only print the address.")] = False,
    debug: Debug = False,
) -> None:
    """Choose and configure a coupling in the browser."""
    import webbrowser

    from cadgen.server.running import run_server

    def started(address: str) -> None:
        say(f"The configurator is at {address}\nPress Ctrl-C to stop it.")
        if not no_browser:
            webbrowser.open(address)

    run_server(port, started)


@app.command(short_help="Size a design over a range of one or two keys.")
def sweep(
    source: DesignArgument,
    vary: Annotated[list[str], Option(metavar="KEY=START:STOP:STEP", help="A key and its range. Give one or two.")],
    shown: Annotated[
        str | None, Option("--show", metavar="NAMES", help="Values or checks, with commas between.")
    ] = None,
    output: Output = None,
    settings: Settings = None,
    torque: Torque = None,
    power: Power = None,
    speed: Speed = None,
    debug: Debug = False,
) -> None:
    """Size a design over a range of one or two keys, and write sweep.csv and sweep.png."""
    from cadgen.pipeline.sweep import plan_sweep, run_sweep

    plan = plan_sweep(source, overrides(settings, torque, power, speed), vary, shown)
    folder = output_folder(output, plan.spec.name)
    with progress("Sweeping") as advance:
        points, notes = run_sweep(plan, folder, advance)
    say(f"{sum(point.ok for point in points)} of {len(points)} points pass. Wrote sweep.csv and sweep.png to {folder}")
    show_notes(notes)


@app.command()
def batch(
    table: Annotated[Path, Argument(help="A CSV or xlsx table with a design in each row.")],
    base: Annotated[
        str | None, Option(metavar="DESIGN", help="What the rows share: a design file, or a coupling's name.")
    ] = None,
    columns: Annotated[
        list[str] | None,
        Option(
            "--column", metavar='"HEADER=KEY [UNIT]"', help="What a column holds; no key skips it. May be repeated."
        ),
    ] = None,
    ignore_unknown: Annotated[bool, Option("--ignore-unknown", help="Leave out the columns that are no keys.")] = False,
    sheets: Annotated[
        list[str] | None, Option("--sheet", metavar="NAME", help="Read only this sheet. May be repeated.")
    ] = None,
    output: Output = None,
    jobs: Annotated[
        int | None, Option(metavar="N", min=1, max=256, help="Worker processes. Default: one for each core.")
    ] = None,
    formats: Formats = None,
    timeout: Annotated[
        float, Option(metavar="SECONDS", min=1, max=1e6, help="A row that takes longer is an error.")
    ] = 300,
    settings: Settings = None,
    torque: Torque = None,
    power: Power = None,
    speed: Speed = None,
    debug: Debug = False,
) -> None:
    """Build a design for each row of a table, and write summary.csv. A rerun builds only what changed."""
    from cadgen.pipeline.batch import run_batch
    from cadgen.pipeline.batch_plan import SUMMARY, plan_batch

    wanted = chosen_formats(formats)
    given = overrides(settings, torque, power, speed)
    rows, notes = plan_batch(table, base, given, columns or (), ignore_unknown, sheets or ())
    folder = output_folder(output, table.stem)
    refuse_to_replace(folder / SUMMARY, [table, *([Path(base)] if base else [])])
    with progress("Building") as advance:
        outcomes, kept = run_batch(rows, folder, wanted, jobs, timeout, advance)
    for row, outcome in zip(rows, outcomes, strict=True):
        reason = f": {outcome.reason}" if outcome.reason else ""
        say(f"{row.name}: {outcome.status}{' (unchanged)' if outcome.unchanged else ''}{reason}")
        show_cautions([f"{row.name}: {outcome.cautions}"] if outcome.cautions else [])
        show_notes([f"{row.name}: {note}" for note in outcome.notes])
    show_notes([*notes, *kept])
    say(
        f"\n{sum(not outcome.exit_status for outcome in outcomes)} of {len(rows)} rows are ok. Wrote {folder / SUMMARY}"
    )
    raise Exit(max(outcome.exit_status for outcome in outcomes))


@app.command()
def kit(
    source: DesignArgument,
    output: Output = None,
    settings: Settings = None,
    torque: Torque = None,
    power: Power = None,
    speed: Speed = None,
    debug: Debug = False,
) -> None:
    """Write a working model for a desk, with a stand, a crank and a guide."""
    design = size_reading(read(source, overrides(settings, torque, power, speed)))
    if not design.ok:
        show_design(design)
        raise DesignRejected(design)
    from cadgen.kits.planning import kit_of
    from cadgen.writers.kit import GUIDE, write_kit

    folder = output_folder(output, f"{design.name}-kit")
    made = kit_of(design)
    written, notes = write_kit(made, folder)
    say(f"{design.name}: a kit at a scale of {made.scale:g}. It carries no rating.")
    say("\n  ".join(["To print, with no supports:", *(plate.path for plate in made.plates())]))
    say("\n  ".join(["To buy:", *made.hardware()]))
    say(f"\nWrote {len(written)} files to {folder}. Start with {folder / GUIDE}")
    show_notes(notes)


@app.command(short_help="Write threaded test rings, to find a printer's clearance.")
def coupon(
    source: DesignArgument,
    output: Output = None,
    settings: Settings = None,
    torque: Torque = None,
    power: Power = None,
    speed: Speed = None,
    debug: Debug = False,
) -> None:
    """Write short threaded rings at three marked clearances, to find a printer's value."""
    from cadgen.pipeline.coupon import write_coupon

    design = size_reading(read(source, overrides(settings, torque, power, speed)))
    folder = output_folder(output, design.name)
    clearances, warnings = write_coupon(design, folder)
    say("Screw together the two rings that have the same number of notches:")
    say(
        "\n".join(
            f"  {count} {'notches' if count > 1 else 'notch  '}  print.clearance: {gap:g}"
            for count, gap in enumerate(clearances, 1)
        )
    )
    say("Take the smallest clearance that turns freely by hand.")
    show_warnings(warnings)
    say(f"\nWrote the rings to {folder / 'coupon'}")


@app.command()
def shafts(
    file: Annotated[Path, Argument(help="A STEP file of one or more machines.")],
    as_data: Annotated[bool, Option("--json", help="Print a list of the ends.")] = False,
    debug: Debug = False,
) -> None:
    """List the shaft ends of a STEP file, the likeliest first."""
    from cadgen.pipeline.machine_files import ends_of_file

    ends = ends_of_file(expanded(file))
    if as_data:
        say(as_json([shaft_data(end) for end in ends], ascii_only=True).rstrip())
    else:
        say(f"The shaft ends of {file}, in mm:\n{listing(ends)}\n\nTo use one, write driving: {file}#1")


@app.command()
def schema(debug: Debug = False) -> None:
    """Print the design file's JSON Schema, for editors."""
    say(as_json(json_schema(couplings.spec_models()), ascii_only=True).rstrip())
