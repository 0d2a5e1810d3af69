"""Prints the files that a build folder compiles, and fails if they leave out a tracked source."""
import json
import re
import subprocess
import sys
from pathlib import Path

commands = json.loads((Path(sys.argv[1]) / "compile_commands.json").read_text())
batches = sorted({Path(command["file"]) for command in commands})
covered = {path.resolve() for batch in batches
           for path in [batch, *map(Path, re.findall(r'#include "(.*[.]cpp)"', batch.read_text()))]}
tracked = subprocess.check_output(["git", "ls-files", "*.cpp"], text=True).splitlines()
if missing := [name for name in tracked if Path(name).resolve() not in covered]:
    sys.exit(f"not compiled, and so not checked: {' '.join(missing)}")
print(*batches, sep="\n")
