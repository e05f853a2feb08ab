import pytest
from openpyxl import Workbook
from openpyxl.chart import BarChart

import cadgen
from cadgen.pipeline.batch_plan import plan_batch

pytest.importorskip("resource")
from benchmarks.fuzz import READERS, outcome


@pytest.mark.parametrize("reader", READERS)
@pytest.mark.slow
def test_a_slice_of_the_fuzzing(reader, tmp_path):
    assert {outcome(reader, seed, tmp_path) for seed in range(60)} == {"read", "refused"}


def test_a_very_long_value_or_header_and_a_workbook_of_charts_alone_are_refused(tmp_path):
    with pytest.raises(cadgen.InputError, match=r"duty\.torque: longer than the limit"):
        cadgen.size({"coupling": "rope", "duty": {"torque": "1" + " " * 200_000 + "x"}})
    (tmp_path / "wide.csv").write_text(f"torque,a{' ' * 100_000}b\n5,1\n")
    assert len(plan_batch(tmp_path / "wide.csv", "rope", [], (), True).jobs) == 1
    book = Workbook()
    book.create_chartsheet().add_chart(BarChart())
    book.remove(book.worksheets[0])
    book.save(tmp_path / "charts.xlsx")
    with pytest.raises(cadgen.InputError, match="no sheet of cells"):
        plan_batch(tmp_path / "charts.xlsx", "rope", [])


def test_a_range_with_a_damaged_end_is_an_input_error():
    with pytest.raises(cadgen.InputError, match=r"duty\.speed"):
        cadgen.size("flange", torque=20, speed=")600 to 1485")
