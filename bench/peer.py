"""The peers' side of the benchmark: scikit-learn, NumPy and OpenBLAS, in float32.

Each call is a process of its own, because OpenBLAS picks its kernel when it loads. It prints JSON.
"""
import json
import sys
import time
import warnings
from collections.abc import Callable

import numpy as np
from sklearn.decomposition import NMF
from threadpoolctl import threadpool_info


def quickest(work: Callable[[], object], runs: int = 3) -> float:
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def sgemm() -> dict[str, object]:
    size = 3072
    square = np.random.default_rng(0).random((size, size), dtype=np.float32)
    other = square.copy()
    kernel = next(pool["architecture"] for pool in threadpool_info() if pool["internal_api"] == "openblas")
    return {"kernel": kernel, "flops": 2 * size**3 / quickest(lambda: square @ other, 5)}


def nmf(rank: int, beta: float, iterations: int, init: str) -> NMF:
    return NMF(rank, init=init, solver="mu", beta_loss=beta, max_iter=iterations, tol=0, random_state=0)


def iteration(data: np.ndarray, rank: int, beta: float) -> float:
    """The difference of a long and a short fit, which leaves out the checks and the start."""
    short, long = (quickest(lambda: nmf(rank, beta, count, "random").fit(data)) for count in (2, 12))
    return (long - short) / 10


def converge(data: np.ndarray, rank: int) -> dict[str, float]:
    """200 iterations from scikit-learn's default start."""
    model = nmf(rank, 1, 200, "nndsvda")
    seconds = quickest(lambda: model.fit(data), 1)
    return {"seconds": seconds, "cost": float(model.reconstruction_err_**2 / 2 / data.size)}


def shifted(data: np.ndarray, rank: int, channels: int, pitches: int, delays: int) -> float:
    """A KL iteration of the shifted tensor model, with one matrix product for each time shift."""
    target = np.ascontiguousarray(data.T)
    bins, frames = len(target) // channels, target.shape[1]
    random = np.random.default_rng(0)
    gains = random.random((channels, rank), dtype=np.float32)
    patterns = random.random((delays, bins, rank), dtype=np.float32)
    rolls = random.random((pitches * rank, frames), dtype=np.float32)

    def copies() -> np.ndarray:
        out = np.zeros((delays, channels, bins, pitches, rank), dtype=np.float32)
        for pitch in range(pitches):
            out[:, :, pitch:, pitch] = patterns[:, None, : bins - pitch] * gains[None, :, None]
        return out.reshape(delays, channels * bins, pitches * rank)

    def ratio(spectra: np.ndarray) -> np.ndarray:
        model = spectra[0] @ rolls
        for delay in range(1, delays):
            model[:, delay:] += spectra[delay] @ rolls[:, : frames - delay]
        return np.divide(target, np.maximum(model, 1e-9, out=model), out=model)

    def step() -> None:
        spectra = copies()
        quotient, gathered = ratio(spectra), np.zeros_like(rolls)
        for delay in range(delays):
            gathered[:, : frames - delay] += spectra[delay].T @ quotient[:, delay:]
        rolls[:] *= gathered / spectra.sum((0, 1))[:, None]

        quotient = ratio(spectra)
        wide = np.stack([quotient[:, delay:] @ rolls[:, : frames - delay].T for delay in range(delays)])
        wide = wide.reshape(delays, channels, bins, pitches, rank)
        negative = np.zeros((delays, channels, bins, rank), dtype=np.float32)
        for pitch in range(pitches):
            negative[:, :, : bins - pitch] += wide[:, :, pitch:, pitch]
        sums = rolls.sum(1).reshape(pitches, rank).sum(0)
        claimed = (negative * patterns[:, None]).sum((0, 2)) * gains
        patterns[:] *= (negative * gains[:, None]).sum(1) / (gains.sum(0) * sums)
        gains[:] = claimed / (patterns.sum((0, 1)) * sums)

    return quickest(step, 5)


def measure(words: list[str]) -> object:
    if words == ["sgemm"]:
        return sgemm()
    path, rows, what, rank, *more = words
    data = np.fromfile(path, dtype=np.float32).reshape(-1, int(rows))
    if what == "iteration":
        return iteration(data, int(rank), float(more[0]))
    if what == "converge":
        return converge(data, int(rank))
    return shifted(data, int(rank), *map(int, more))


if __name__ == "__main__":
    warnings.simplefilter("ignore")  # scikit-learn warns that a fit with no tolerance has not converged.
    print(json.dumps(measure(sys.argv[1:])))
