"""Runs the mdtype binary that was installed with this package."""

import os
import signal
import subprocess
import sys
from importlib import metadata
from pathlib import Path

NAME = "mdtype.exe" if sys.platform == "win32" else "mdtype"


def candidates():
    packages = Path(__file__).parent.parent
    # pip install --target moves the scripts after it has recorded them.
    yield packages / "bin" / NAME
    for distribution in metadata.distributions(name="mdtype", path=[str(packages)]):
        for file in distribution.files or []:
            if file.name == NAME:
                yield Path(file.locate())


def main():
    binary = next((str(path) for path in candidates() if path.is_file()), None)
    if binary is None:
        sys.exit("mdtype: the binary is missing; install the mdtype wheel again")
    command = [binary, *sys.argv[1:]]
    if sys.platform != "win32":
        os.execv(binary, command)
    # Windows cannot replace a process. It sends Ctrl-C to the child too, whose status is the one to give.
    signal.signal(signal.SIGINT, lambda *_: None)
    sys.exit(subprocess.call(command))


if __name__ == "__main__":
    main()
