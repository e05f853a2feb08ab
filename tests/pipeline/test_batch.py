import datetime
import os
import time

import openpyxl
import pytest
from pytest import approx

import cadgen
from cadgen.core.workers import Pool
from cadgen.inputs import bounds
from cadgen.pipeline import batch
from cadgen.pipeline.batch_plan import plan_batch
from cadgen.pipeline.sizing import size_reading
from tests.support import ROOT, cli, report, rows, size, template

CLEAN = "name,coupling,duty.power,duty.speed,shafts.driving\nНасос,threaded,7.5,1450,38\nb,rope,22,970,\n"


def specs(path, base=None):
    jobs = plan_batch(path, base, []).jobs
    return [job.reading.spec if job.reading else job.problem for job in jobs]


@pytest.fixture
def table(tmp_path):
    def write(text, encoding="utf-8"):
        (tmp_path / "table.csv").write_bytes(text.encode(encoding))
        return tmp_path / "table.csv"

    return write


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (CLEAN.replace("duty.", "").replace("shafts.", ""), "utf-8-sig"),
        (CLEAN.replace(",", ";").replace("7.5", "7,5").replace("\n", "\r\n"), "cp1251"),
        (CLEAN.replace(",", "\t"), "utf-16"),
        ("sep=;\n" + CLEAN.replace(",", ";"), "utf-8"),
        ("Motors, 2026 range\n,,,,\n\n" + CLEAN.replace("\nb,", "\n,,,,\n\nb,"), "utf-8"),
        (
            'Name, Coupling, Power [W], "Speed, 1/min", Driving shaft (cm), # remark\n'
            'Насос, Threaded, 7500, 1 450, "3,8", x\nb, ROPE, 22 kW, 970\n',
            "utf-8",
        ),
    ],
)
def test_ordinary_tables_give_the_clean_result(text, encoding, table):
    clean = specs(table(CLEAN))
    assert [(spec.name, spec.duty.power, spec.shafts.driving) for spec in clean] == [
        ("Насос", 7.5, 38),
        ("b", 22, None),
    ]
    assert specs(table(text, encoding)) == clean


def workbook(path, *lines):
    book = openpyxl.Workbook()
    book.active.append(["Read me"])
    sheet = book.create_sheet()
    for line in lines:
        sheet.append(line)
    book.save(path)
    return path


def test_a_workbook_gives_the_clean_result(table, tmp_path):
    header = ["name", "coupling", "power [kW]", "speed", "driving"]
    path = workbook(
        tmp_path / "t.xlsx",
        ["Motors"],
        [],
        header,
        ["Насос", "threaded", 7.5, 1450, 38],
        [],
        ["b", "rope", "22", 970.0],
    )
    assert specs(path) == specs(table(CLEAN))


def test_cells_that_a_spreadsheet_spoiled_are_errors_and_not_left_out(tmp_path):
    header = ["coupling", "torque", "driving"]
    date, formula = specs(
        workbook(tmp_path / "t.xlsx", header, ["rope", datetime.date(2026, 5, 7)], ["rope", 100, "=30+8"])
    )
    assert "'1.450' is ambiguous" in specs(workbook(tmp_path / "t.xlsx", header, ["rope", "1.450"]))[0]
    assert "row 2: torque: the cell holds a date" in date and "row 3: driving: the cell holds a formula" in formula


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("coupling,torque\n,7\n", "coupling: missing"),
        ("coupling;torque\nrope;1.450\n", "'1.450' is ambiguous"),
        ("coupling;torque;# checked\nrope;1.450;12.03.2024\n", "'1.450' is ambiguous"),
        ('coupling,torque\nrope,"1,450"\n', "'1,450' is ambiguous"),
        ("coupling,torque\nrope,7,5\n", "column 3, which has no header"),
        ("coupling,torque [kW]\nrope,7\n", "unit of power, but this is a torque"),
        ("coupling,torque,washer\nrope,7,true\n", "washer: unknown key"),
    ],
)
def test_a_doubtful_row_is_an_error(text, words, table):
    (problem,) = specs(table(text))
    assert "row 2" in problem and words in problem


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("name,coupling,torque\na,rope,1\nA,rope,2\n", "rows 2 and 3 would share the folder"),
        ("name,coupling,torque\na/b,rope,1\na:b,rope,2\n", "would share the folder"),
        ("name,coupling,torqe\na,rope,1\n", "Did you mean duty.torque?"),
        ("name,torque,duty.torque\na,1,1\n", "given twice, in columns 2 and 3"),
        ("1,2\n3,4\n", "no header row"),
        ("name,torque\n", "no row under the header"),
        ("name,torque\n" + "a,1\n" * (bounds.TABLE_ROWS + 5), "limit of"),
        ("PK\x03\x04 not really", "cannot be read as an xlsx"),
    ],
    ids=lambda text: text[:30],
)
def test_a_bad_table_stops_before_anything_is_built(text, words, table, tmp_path):
    result = cli("batch", table(text), "-o", tmp_path / "out")
    assert result.returncode == 2 and words in result.stderr and not (tmp_path / "out").exists()


def test_the_base_gives_what_rows_share(table):
    first, second = specs(table("torque,washer\n100,\n200,no\n"), str(template("threaded-washer")))
    assert (first.name, first.duty.torque, first.duty.power, first.shafts.driving) == ("row-2", 100, None, 48)
    assert (first.parameters.washer, second.parameters.washer) == (True, False)


def test_the_motor_range_sizes():
    jobs = plan_batch(ROOT / "templates" / "motor-range.csv", None, []).jobs
    assert len(jobs) == 9 and all(size_reading(job.reading).ok for job in jobs)


@pytest.mark.kernel
def test_good_rows_finish_and_a_rerun_builds_only_what_changed(table, tmp_path):
    text = "name,torque,driving\n=cmd(),50,\nthin,500,20\nbad,much,\nsecond,80,\n"

    def run(text):
        result = cli("batch", table(text), "--base", "threaded", "--formats", "step", "-o", tmp_path / "out")
        stamps = [(tmp_path / "out" / name / "report.json").stat().st_mtime_ns for name in ("=cmd()", "second")]
        return result.returncode, rows(tmp_path / "out" / "summary.csv"), stamps

    status, summary, before = run(text)
    assert status == 2 and [(row["name"], row["status"]) for row in summary] == [
        ("'=cmd()", "ok"),
        ("thin", "rejected"),
        ("bad", "error"),
        ("second", "ok"),
    ]
    assert "shaft_shear" in summary[1]["reason"] and "row 4" in summary[2]["reason"]
    assert float(summary[3]["mass"]) == approx(report(tmp_path / "out" / "second")["values"]["mass"]["value"])
    assert float(summary[3]["tightest_margin"]) == approx(
        size("threaded", torque=80).checks[summary[3]["tightest_check"]].margin, abs=1e-6
    )

    status, again, after = run(text.replace("bad,much,\n", "").replace("80", "90"))
    assert status == 1 and again[0] == summary[0] and after[0] == before[0] and after[1] != before[1]


def troubled_row(task):
    """Runs in a worker. One row dies with its files half written, and one never ends."""
    from cadgen.pipeline import exporting

    name = task[0].spec.name
    if name == "hangs":
        time.sleep(3600)
    if name == "dies":
        exporting.design_yaml = lambda _: os.kill(os.getpid(), 9)
    return batch.build_row(task)


@pytest.mark.kernel
def test_a_killed_or_hung_worker_costs_its_row_alone_and_a_rerun_completes(table, tmp_path, monkeypatch):
    jobs = plan_batch(table("name,torque\na,5\ndies,6\nhangs,7\nb,8\nc,9\n"), "threaded", []).jobs

    def run(seconds):
        return batch.run_batch(jobs, tmp_path / "out", ("step",), 2, seconds, lambda *_: None)[0]

    def submit_patiently(pool, work, task, seconds, submit=Pool.submit):
        """Only the row that hangs gets the batch's time limit, since a sound row's time depends on the machine."""
        return submit(pool, work, task, seconds if task[0].spec.name == "hangs" else 3600)

    with monkeypatch.context() as patch:
        patch.setattr(Pool, "submit", submit_patiently)
        patch.setattr(batch, "build_row", troubled_row)
        first = run(0.5)
    assert [outcome.status for outcome in first] == ["ok", "error", "error", "ok", "ok"]
    assert "died" in first[1].reason and "longer than 0.5 s" in first[2].reason
    assert [(outcome.status, outcome.unchanged) for outcome in run(3600)] == [
        ("ok", name not in ("dies", "hangs")) for name in ("a", "dies", "hangs", "b", "c")
    ]
    assert cadgen.size(tmp_path / "out" / "dies" / "design.yaml").ok and not list(tmp_path.rglob(".cadgen-[lw]o*"))
