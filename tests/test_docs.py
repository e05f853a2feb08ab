"""The manual's commands and examples run as they are written. Blocks marked `bash` are not run here."""

import re
import runpy
import shlex
import shutil
from pathlib import Path

import pytest

import cadgen
from cadgen import couplings
from cadgen.inputs.describe import keys
from cadgen.inputs.migration import CHANGES
from tests.support import ROOT, cli

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCKS = [
    pytest.param(language, code, id=f"{page.stem}-{index}")
    for page in PAGES
    for index, (language, code) in enumerate(
        re.findall(r"^```(\w+)\n(.*?)^```", page.read_text(encoding="utf-8"), re.S | re.M)
    )
    if language in ("sh", "python", "yaml")
]


@pytest.mark.kernel
@pytest.mark.parametrize(("language", "code"), BLOCKS)
def test_the_example_runs(language, code, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "templates", tmp_path / "templates")
    monkeypatch.chdir(tmp_path)
    if language == "yaml":
        Path("example.yaml").write_text(code, encoding="utf-8")
        assert cadgen.size("example.yaml").ok
    elif language == "python":
        Path("example.py").write_text(code, encoding="utf-8")
        runpy.run_path("example.py", run_name="__main__")
    else:
        for line in code.splitlines():
            run_as_a_shell_would(line)


def run_as_a_shell_would(line):
    """Run a line of the form `cadgen WORDS [> FILE]`. Any other syntax of the shell fails the test."""
    command, _, file = line.partition(" > ")
    assert not re.search(r"[$`|&;<>()*?~\\]", command), line
    program, *words = shlex.split(command, comments=True)
    result = cli(*words)
    assert (program, result.returncode) == ("cadgen", 0), result.stderr
    if file:
        Path(file).write_text(result.stdout, encoding="utf-8")


def test_the_reference_is_current():
    for path, text in runpy.run_path(str(ROOT / "docs" / "make_reference.py"))["current_pages"]().items():
        assert path.read_text(encoding="utf-8") == text, "run python docs/make_reference.py"


def test_every_key_is_in_the_reference():
    page = (ROOT / "docs" / "keys.md").read_text(encoding="utf-8")
    names = {key.rpartition(".")[2] for model in couplings.spec_models().values() for key, *_ in keys(model)}
    assert [name for name in names if not re.search(f"[`.]{name}`", page)] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w-]", "", heading.lower().replace(" ", "-")) for heading in headings]


def test_the_page_on_older_formats_names_all_that_the_migration_changes():
    page = (ROOT / "docs" / "older-formats.md").read_text(encoding="utf-8")
    changes = [change for each in CHANGES.values() for change in each]
    names = [key.rpartition(".")[2] for each in changes for key in (*each.turned_off_by, *each.new_checks)]
    assert [name for name in names if name not in page] == []


@pytest.mark.kernel
def test_the_readme_shows_what_choose_prints():
    command, printed = re.search(
        r"```console\n\$ cadgen (.*?)\n(.*?)```", PAGES[0].read_text(encoding="utf-8"), re.S
    ).groups()
    assert cli(*shlex.split(command)).stdout == printed


@pytest.mark.slow
def test_the_comparison_is_current():
    script = runpy.run_path(str(ROOT / "docs" / "make_tables.py"))
    assert script["PAGE"].read_text(encoding="utf-8") == script["current_page"](), "run python docs/make_tables.py"
