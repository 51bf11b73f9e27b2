import os
import subprocess
import sys
import zipfile

from support import ROOT


def test_a_built_wheel_works_outside_the_checkout(tmp_path):
    build = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", tmp_path, ROOT]
    subprocess.run(build, check=True, capture_output=True)
    zipfile.ZipFile(next(tmp_path.glob("*.whl"))).extractall(tmp_path / "site")

    def python(*arguments):
        environment = os.environ | {"PYTHONPATH": str(tmp_path / "site")}
        command = [sys.executable, *arguments]
        return subprocess.run(command, cwd=tmp_path, env=environment, check=True, capture_output=True, encoding="utf-8")

    assert python("-c", "import clausewise.resources as r; print(r.BUNDLED)").stdout.startswith(str(tmp_path.resolve()))
    python("-m", "clausewise", "example", "barracks")
    assert python("-m", "clausewise", "check", "barracks.yaml").stdout.startswith("NONCOMPLIANT")
