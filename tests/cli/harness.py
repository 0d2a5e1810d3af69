"""Runs the program in a temporary folder."""
import json
import os
import resource
import shutil
import subprocess
import tempfile
import time
import unittest
from pathlib import Path

PROGRAM = Path(os.environ["MRREPAIR"])
ROOT = Path(__file__).resolve().parents[2]
SANITIZED = bool(os.environ.get("MRREPAIR_SANITIZE"))
LITTLE_MEMORY = {} if SANITIZED else {resource.RLIMIT_AS: 1_024_000_000}
HOSTILE = "<script>alert(1)</script>\"'\\$(touch pwned)`x`\x1b[31m&lt;" * 2


class ProgramTest(unittest.TestCase):
    def setUp(self):
        self.folder = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.folder)
        (self.folder / "tmp").mkdir()
        self.environment = {**os.environ, "TMPDIR": str(self.folder / "tmp"),
                            "PATH": f"{PROGRAM.parent}:{os.environ['PATH']}"}

    def file(self, name, contents):
        (self.folder / name).write_bytes(contents.encode() if isinstance(contents, str)
                                         else contents)
        return name

    def data(self, name):
        path = Path(os.environ.get("MRREPAIR_DATA", "/nonexistent")).resolve() / name
        if not path.exists():
            self.skipTest("MRREPAIR_DATA is not set")
        return path

    def need(self, tool):
        return shutil.which(tool) or self.skipTest(f"{tool} is not installed")

    def start(self, *command, **options):
        process = subprocess.Popen(list(map(str, command)), cwd=self.folder, env=self.environment,
                                   stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                                   stderr=subprocess.PIPE, **options)
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.kill)
        return process

    def execute(self, *command, status=0, stdin=b"", limits=None):
        """Returns standard output. Standard error is kept in self.errors."""
        def set_limits():
            for limit, value in (limits or {}).items():
                resource.setrlimit(limit, (value, value))
        process = self.start(*command, preexec_fn=set_limits)
        output, errors = process.communicate(stdin)
        self.errors = errors.decode(errors="replace")
        if status is not None:
            self.assertEqual(process.returncode, status, f"{command}\n{output[:3000]}\n{errors}")
        return output

    def mrrepair(self, *arguments, **options):
        return self.execute(PROGRAM, *arguments, **options)

    def json(self, command, *arguments, **options):
        return json.loads(self.mrrepair(command, "--json", *arguments, **options))

    def refuses(self, cause, *arguments, **options):
        """Exit status 2, no output, and one line that names the cause."""
        self.assertEqual(self.mrrepair(*arguments, status=2, **options), b"")
        self.assertRegex(self.errors, r"\Amrrepair: .*\n\Z")
        self.assertIn(cause, self.errors)

    def wait_until(self, condition):
        deadline = time.monotonic() + 120
        while not condition():
            self.assertLess(time.monotonic(), deadline, "waited in vain")
            time.sleep(0.01)
