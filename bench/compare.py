"""Measures Unbraid and its peers side by side, and prints the table of docs/performance.md.

usage: compare.py BIN_FOLDER [factors] [jobs] [shifted] [long] [window] [concert] [demucs]

The last two run only if they are named. `demucs` needs that program on the PATH.
"""
import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from functools import cached_property
from pathlib import Path
from typing import Any

import material

RANK = 96
BINS = material.WINDOW // 2 + 1
THREADS = 2
FIND = ("--find", "vocals,drums,bass")
KERNELS = ["SkylakeX", "Haswell", "Zen", ""]  # The empty name leaves the choice to OpenBLAS.


def row(measure: str, ours: str, against: str, result: str, bar: str) -> None:
    print(f"| {measure} | {ours} | {against} | {result} | {bar} |", flush=True)


def race(measure: str, ours: float, theirs: float, bar: str) -> None:
    row(measure, f"{1000 * ours:.1f} ms", f"{1000 * theirs:.1f} ms", f"{theirs / ours:.1f}x", bar)


def ask_peer(kernel: str, *words: object) -> Any:
    settings = {"OPENBLAS_NUM_THREADS": str(THREADS), **({"OPENBLAS_CORETYPE": kernel} if kernel else {})}
    command = [sys.executable, str(Path(__file__).with_name("peer.py")), *map(str, words)]
    return json.loads(subprocess.check_output(command, env={**os.environ, **settings}))


class Bench:
    def __init__(self, programs: Path, folder: Path) -> None:
        self.programs, self.folder = programs, folder
        self.linear, self.song = folder / "linear", folder / "song.wav"
        self.sgemm: dict[str, float] = {}
        for kernel in KERNELS:
            try:
                answer = ask_peer(kernel, "sgemm")
                self.sgemm[answer["kernel"]] = answer["flops"]
            except subprocess.CalledProcessError:
                print(f"OpenBLAS's {kernel} kernel does not run here.", file=sys.stderr)
        self.kernel = max(self.sgemm, key=self.sgemm.__getitem__)

    def ours(self, path: Path, rows: int, *words: object, threads: int = THREADS, target: str = "best") -> float:
        command = [self.programs / "bench-factor", path, rows, threads, target, *words]
        return float(subprocess.check_output(list(map(str, command))))

    def their_iteration(self, beta: int, kernel: str) -> float:
        return float(ask_peer(kernel, self.linear, BINS, "iteration", RANK, beta))

    @cached_property
    def unit(self) -> float:
        """The time of one KL iteration of scikit-learn."""
        return self.their_iteration(1, self.kernel)

    def rate(self, measure: str, seconds: float, kernel: str, bar: str) -> None:
        flops = 4 * 2 * RANK * self.linear.stat().st_size / 4 / seconds  # Four products an iteration.
        limit = self.sgemm[kernel]
        row(measure, f"{flops / 1e9:.0f} GFLOP/s", f"{limit / 1e9:.0f} GFLOP/s", f"{flops / limit:.0%}", bar)

    def factors(self) -> None:
        kl = self.ours(self.linear, BINS, "iteration", RANK, 1)
        race("KL iteration", kl, self.unit, "3x")
        for name, beta, bar in ("Itakura-Saito", 0, "3x"), ("Least-squares", 2, "1.1x"):
            ours = self.ours(self.linear, BINS, "iteration", RANK, beta)
            race(f"{name} iteration", ours, self.their_iteration(beta, self.kernel), bar)
        self.rate("KL arithmetic rate, against sgemm", kl, self.kernel, "85%")
        alone = self.ours(self.linear, BINS, "iteration", RANK, 1, threads=1)
        race("KL iteration, against one thread", kl, alone, "1.7x")
        if "Haswell" in self.sgemm:
            narrow = self.ours(self.linear, BINS, "iteration", RANK, 1, target="avx2")
            race("KL iteration, both on AVX2", narrow, self.their_iteration(1, "Haswell"), "")
            self.rate("KL arithmetic rate, both on AVX2", narrow, "Haswell", "")
        goal = ask_peer(self.kernel, self.linear, BINS, "converge", RANK)
        ours = self.ours(self.linear, BINS, "reach", RANK, goal["cost"])
        race("Time to the peer's KL cost after 200 iterations", ours, goal["seconds"], "6x")
        for name, rank, channels, pitches, delays in ("NMF2D", 2, 1, 12, 7), ("Shifted NTF", 3, 2, 7, 15):
            words = (self.folder / f"log{channels}", channels * material.LOG_BINS, "shifted")
            sizes = (rank, channels, pitches, delays)
            race(f"{name} iteration", self.ours(*words, *sizes), ask_peer(self.kernel, *words, *sizes), "3x")

    def timed(self, *command: object) -> tuple[float, float]:
        """The seconds and peak megabytes of a whole command, from file to stems."""
        with tempfile.TemporaryDirectory(dir=self.folder) as out:
            peak, start = Path(out, "peak"), time.perf_counter()
            subprocess.run(["/usr/bin/time", "-f", "%M", "-o", str(peak), *map(str, command), "-o", out], check=True,
                           capture_output=True, env={**os.environ, "OMP_NUM_THREADS": str(THREADS)})
            return time.perf_counter() - start, int(peak.read_text()) * 1024 / 1e6

    def job(self, song: Path, *options: object) -> tuple[float, float]:
        return self.timed(self.programs / "unbraid-cli", "separate", song, "--threads", THREADS, *options)

    def guided(self, times: int = 1) -> tuple[float, float]:
        return self.job(material.repeated(self.song, times), "--guide",
                        f"part={material.repeated(self.folder / 'guide.wav', times)}")

    @cached_property
    def short(self) -> tuple[float, float]:
        return min(self.guided() for _ in range(2))

    @cached_property
    def four_stems(self) -> tuple[float, float]:
        return min(self.job(self.song, *FIND) for _ in range(2))

    def jobs(self) -> None:
        for name, (seconds, megabytes), bar in ("Guided job", self.short, "50"), ("Four stems", self.four_stems, ""):
            row(f"{name}, in the peer's KL iterations", f"{seconds:.1f} s", "", f"{seconds / self.unit:.0f}", bar)
            row(f"{name}, peak memory", "", "", f"{megabytes:.0f} MB", "500 MB")

    def shifted(self) -> None:
        for method in "nmfd", "nmf2d", "sntf":
            seconds, megabytes = self.job(self.song, "--method", method, "--stems", 2)
            row(f"`{method}` at its defaults", f"{seconds:.1f} s", "", f"{megabytes:.0f} MB", "")

    def long(self) -> None:
        seconds, megabytes = self.guided(10)
        ratio = f"{seconds / self.short[0]:.1f}x"
        row("Guided job on 40 minutes, against 4", f"{seconds:.1f} s", f"{self.short[0]:.1f} s", ratio, "11x")
        row("Guided job on 40 minutes, peak memory", "", "", f"{megabytes:.0f} MB", "1000 MB")

    def concert(self) -> None:
        seconds, megabytes = self.job(material.repeated(self.song, 45), *FIND, "--format", "wav16")
        row("Four stems of three hours", f"{seconds:.0f} s", "", f"{megabytes:.0f} MB", "2000 MB")

    def demucs(self) -> None:
        program = Path(shutil.which("demucs") or sys.exit("demucs is not on the PATH.")).resolve()
        weights = subprocess.check_output([program.with_name("python"), Path(__file__).with_name("untrained_demucs.py"),
                                           self.folder / "untrained.th"], text=True).strip()
        theirs = self.timed(program, "--repo", self.folder, "-n", "untrained", "-d", "cpu", self.song)
        ours = self.four_stems
        name = f"Four stems, against HT Demucs with {weights} million untrained weights"
        row(name, f"{ours[0]:.1f} s", f"{theirs[0]:.0f} s", f"{theirs[0] / ours[0]:.1f}x", "15x")
        row("The same, peak memory", f"{ours[1]:.0f} MB", f"{theirs[1]:.0f} MB", f"{theirs[1] / ours[1]:.1f}x", "4x")

    def window(self) -> None:
        print(flush=True)
        subprocess.run([self.programs / "bench-window", self.song], check=True)


def main() -> None:
    programs, *parts = sys.argv[1:]
    usual = ["factors", "jobs", "shifted", "long", "window"]
    known = [*usual, "concert", "demucs"]
    if unknown := set(parts) - set(known):
        sys.exit(f"The parts are {', '.join(known)}, not {', '.join(unknown)}.")
    with tempfile.TemporaryDirectory() as folder:
        material.prepare(Path(folder))
        bench = Bench(Path(programs), Path(folder))
        print(f"{THREADS} threads. OpenBLAS's fastest kernel is {bench.kernel}.\n")
        row("Measure", "Unbraid", "Against", "Result", "Bar")
        print("|---|---|---|---|---|")
        for part in parts or usual:
            getattr(bench, part)()


if __name__ == "__main__":
    main()
