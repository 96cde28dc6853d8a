"""Trains Collate on the product's own stems, and writes its weights to WORK."""
import argparse
import pickle
from multiprocessing import Pool
from pathlib import Path

import numpy as np
import torch
from torch import Tensor

import weights
from audio import Random, pick
from copies.cases import Case, Cases
from copies.collate import Collate, correction, real_cells
from copies.lags import HOP, WINDOW
from copies.sightings import Sightings, sight, spectra_at
from course import songs_in_use
from library import ASIDE, Library
from muon import Muon
from music.recordings import Recordings
from train import keep_freed_memory

BATCH, FRAMES = 16, 2  # cases of a step, and frames of each
RATE, WARM_STEPS, REPORTS = 0.006, 50, 10
VALIDATING = 192  # songs, and cases


def batch_loss(rng: Random, model: Collate, cases: list[Case]) -> Tensor:
    """The change of the squared error, as a fraction of each case's mean."""
    seen, errors = [], []
    for case in (pick(rng, cases) for _ in range(BATCH)):
        frames = rng.integers(1, len(case.lags.samples) - 1, FRAMES)
        seen.append(sight(case.signals[:2], case.lags, frames))
        part, true = spectra_at(case.signals[1:], HOP * frames).swapaxes(0, 1)
        errors.append((true - part, np.full(FRAMES, 2 / (case.error * WINDOW**2), np.float32)))
    error, weight = map(np.concatenate, zip(*errors))
    added = model(Sightings(*map(np.concatenate, zip(*seen))))
    return ((added * (added - 2 * real_cells(error))).sum((1, 2, 3)) * torch.from_numpy(weight)).mean()


def level_with_part(case: Case) -> None:
    """Takes out of the true part what a volume control on the stems would mend. Such a fault says more of the simulated
    user than of the copies, and Collate would learn to turn every stem down."""
    mix, part, true = case.signals.reshape(3, -1).astype(np.float32)
    given = np.stack([mix, part], 1)
    case.signals[2] = (true - given @ np.linalg.lstsq(given, true - part, None)[0]).reshape(case.signals[2].shape)


def train(cases: list[Case], steps: int) -> Collate:
    model, rng, history = Collate(), np.random.default_rng(0), []
    for case in cases:
        level_with_part(case)
    muon = Muon([{"params": [p for p in model.parameters() if p.ndim == 4]}], decay=0.03)
    adam = torch.optim.Adam([p for p in model.parameters() if p.ndim < 4], betas=(0.9, 0.98))
    for step in range(1, steps + 1):
        for group in muon.param_groups + adam.param_groups:
            group["lr"] = RATE * min(step / WARM_STEPS, 1 - (step - 1) / steps)
        model.zero_grad()
        loss = batch_loss(rng, model, cases)
        loss.backward()
        torch.nn.utils.clip_grad_norm_(model.parameters(), 0.1, error_if_nonfinite=True)
        muon.step()
        adam.step()
        history.append(loss.item())
        if step * REPORTS % steps < REPORTS:
            print(f"step {step}: the error falls by {-np.mean(history):.1%}", flush=True)
            history.clear()
    return model


def validate(model: Collate, cases: list[Case]) -> None:
    gains = []
    for case in cases:
        mix, part, true = case.signals.astype(np.float32)
        gains.append(10 * np.log10(case.error / np.mean((true - part - correction(model, mix, part)) ** 2)))
    print(f"it adds {np.mean(gains):.3f} dB: from {min(gains):.2f} to {max(gains):.2f}, median {np.median(gains):.2f}")


def cases_of(args: argparse.Namespace, validating: bool) -> list[Case]:
    real = Recordings(args.recordings, args.aside, validating)
    library = Library(args.work / ("validation" if validating else "songs"), real, 0, validating)
    songs = range(VALIDATING) if validating else songs_in_use(weights.load(weights.COMMITTED)[1])
    cases = Cases(library.folder.with_name(library.folder.name + "-cases"), library, songs, args.program)
    with Pool() as pool:
        paths = pool.map(cases.path, range(VALIDATING if validating else args.cases), 8)
    return [pickle.loads(path.read_bytes()) for path in paths]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("work", type=Path, help="as for train.py")
    parser.add_argument("recordings", type=Path)
    parser.add_argument("--program", type=Path, required=True, help="unbraid-cli; ./run gives it")
    parser.add_argument("--steps", type=int, default=14000)
    parser.add_argument("--cases", type=int, default=2400, help="each takes 2 MB, on disk and in memory")
    parser.add_argument("--aside", default=ASIDE)
    args = parser.parse_args()
    keep_freed_memory()
    torch.manual_seed(0)
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    held_out = cases_of(args, True)
    model = train(cases_of(args, False), args.steps)
    weights.save(model, args.steps, args.work / weights.COLLATE.name)
    validate(model, held_out)


if __name__ == "__main__":
    main()
