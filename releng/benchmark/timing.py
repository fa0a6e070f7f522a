"""Runs whole commands and times them."""
import os
import subprocess
import sys
import tempfile
import time
from typing import NamedTuple

WIDTH, HEIGHT = 768, 494
PIXELS = WIDTH * HEIGHT
CORES = sorted(os.sched_getaffinity(0))


class Cost(NamedTuple):
    cpu: float
    wall: float
    megabytes: float


class Rate(NamedTuple):
    """Millions a second of CPU time, and of time on the clock."""
    cpu: float
    wall: float


def run(*command, cores=1, java_options=""):
    """Runs a command on this many cores, with its output thrown away."""
    with tempfile.TemporaryFile() as errors:
        # The command inherits its cores. Setting them in the child would need a fork, whose cost would count as the command's.
        os.sched_setaffinity(0, CORES[-cores:])
        start = time.perf_counter()
        process = subprocess.Popen([str(word) for word in command], stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=errors,
                                   env=dict(os.environ, CAMLAB_OPTS=java_options))
        _, status, usage = os.wait4(process.pid, 0)
        wall = time.perf_counter() - start
        os.sched_setaffinity(0, CORES[-1:])
        if status != 0:
            errors.seek(0)
            sys.exit(f"{' '.join(map(str, command))} failed: {errors.read().decode(errors='replace')}")
    return Cost(usage.ru_utime + usage.ru_stime, wall, usage.ru_maxrss / 1024)


def rate(command, short, long, per_frame=PIXELS, cores=1):
    """A long run minus a short one, which leaves out the start. `command` makes the command for a number of frames."""
    first, second = run(*command(short), cores=cores), run(*command(long), cores=cores)
    millions = (long - short) * per_frame / 1e6
    return Rate(millions / (second.cpu - first.cpu), millions / (second.wall - first.wall))
