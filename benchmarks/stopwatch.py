"""python stopwatch.py FILE COMMAND ... runs the command, and writes its figures to the file.

They are its exit status, its wall-clock seconds and its largest process's peak memory in MB.
A process counts the memory of the one that started it as its own, so this one stays small.
"""

import os
import sys
import time


def main(file: str, *command: str) -> None:
    start = time.perf_counter()
    _, status, usage = os.wait4(os.posix_spawnp(command[0], command, os.environ), 0)
    seconds = time.perf_counter() - start
    megabytes = usage.ru_maxrss // (2**20 if sys.platform == "darwin" else 2**10)
    with open(file, "w") as figures:
        print(os.waitstatus_to_exitcode(status), seconds, megabytes, file=figures)


if __name__ == "__main__":
    main(*sys.argv[1:])
