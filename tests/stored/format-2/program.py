"""A user's program, written against the release of format 2. It must keep working: never edit it."""

import io
import json
import subprocess
import sys
import zipfile
from pathlib import Path
from urllib.error import HTTPError
from urllib.request import ProxyHandler, build_opener

import cadgen

STORED = Path(__file__).parent
FOUR = ["threaded", "rope", "cone", "centrifugal"]


def command(*words, status=0):
    result = subprocess.run([sys.executable, "-m", "cadgen", *map(str, words)], capture_output=True, encoding="utf-8")
    assert result.returncode == status, result.stderr
    return result.stdout


designs = cadgen.compare(duty={"torque": 60, "speed": 1450})
assert [design.coupling for design in designs] == FOUR and all(design.ok for design in designs)
for design in designs:
    assert all(design.values[name].value > 0 for name in ("outer_diameter", "length", "mass_estimate", "pieces"))
    assert design.values["torque_rating"].value >= design.values["design_torque"].value == 60
    assert not any(check.accepted for check in design.checks.values())
assert [design.coupling for design in cadgen.compare(STORED / "rope-short.yaml")] == FOUR
reports = json.loads(command("compare", "--power", "5 kW", "--speed", 1450, "--set", "reversing=true", "--json"))
assert [(report["coupling"], report["ok"]) for report in reports] == [(name, name == "cone") for name in FOUR]
assert "shell_bending" in command("size", STORED / "threaded.yaml", "--all")

small = {"format": 2, "coupling": "threaded", "duty": {"torque": 20}}
verification = cadgen.verify(model=cadgen.build(cadgen.size(small)))
assert verification.ok and all(isinstance(warning, str) for warning in verification.warnings)
assert {"male_half", "female_half"} <= set(verification.stress)
for places in verification.stress.values():
    for place in places.values():
        assert 0 < place.mean <= place.limit and place.with_bending > 0 and place.change >= 0
        assert place.ok and not place.accepted and place.converged in (True, False)
Path("small.json").write_text(json.dumps(small), encoding="utf-8")
verified = json.loads(command("verify", "small.json", "--json", "--formats", "", "-o", "verified"))
assert verified["ok"] and set(verified["stress"]) == set(verification.stress)
assert Path("verified/stress.html").is_file()

serve = [sys.executable, "-m", "cadgen", "serve", "--port", "0", "--no-browser"]
with subprocess.Popen(serve, stdout=subprocess.PIPE, encoding="utf-8") as server:
    try:
        address = server.stdout.readline().split()[-1]

        def post(route, body):
            return build_opener(ProxyHandler({})).open(address + route, json.dumps(body).encode()).read()

        sized = json.loads(post("api/size", small))
        assert sized["ok"] and sized["values"]["design_torque"]["value"] == 20
        thin = {**small, "shafts": {"driving": 8}}
        assert not json.loads(post("api/size", thin))["ok"]
        names = zipfile.ZipFile(io.BytesIO(post("api/build?formats=step,stl", small))).namelist()
        for wanted in ("step/male_half.step", "stl/male_half.stl", "design.yaml", "report.json"):
            assert any(name.endswith(wanted) for name in names), names
        for route, body in (("api/size", {"coupling": "rope"}), ("api/build", thin)):
            try:
                post(route, body)
                raise AssertionError(f"{route} took {body}")
            except HTTPError as refusal:
                assert refusal.code == 422 and json.loads(refusal.read())["error"]
    finally:
        server.terminate()
