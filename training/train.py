"""Trains the network from noise. Run again, it goes on from its checkpoint in WORK, or else from --resume."""
import argparse
import copy
import ctypes
import time
from pathlib import Path
from typing import Any

import numpy as np
import torch

import kernels
import weights
from course import Course
from library import ASIDE, Library
from losses import batch_loss
from muon import Muon
from music.recordings import Recordings
from network import Network
from spare_cores import SpareCore

WARM_STEPS = 60
SAVE_EVERY = 50
REFINE_PACE = 2  # it is small


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("work", type=Path, help="for songs (up to 7 GB), the checkpoint and the weights")
    parser.add_argument("recordings", type=Path, help="a folder of real singing and stems: see music/recordings.py")
    parser.add_argument("--kernels", type=Path, required=True, help="the library of kernels.cpp; ./run gives it")
    parser.add_argument("--steps", type=int, required=True, help="the step to end at")
    parser.add_argument("--cooling", type=int, default=1, help="the last steps, over which the rate falls to 0")
    parser.add_argument("--rate", type=float, default=0.0018)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--aside", default=ASIDE, help="a pattern for the recordings that are kept for validating")
    parser.add_argument("--resume", type=Path, help="a weight file to go on from if WORK has no checkpoint")
    parser.add_argument("--spare-cores", type=int, default=0,
                        help="processes that enlarge the batches when a core is idle; the seed then no longer decides")
    return parser.parse_args()


def keep_freed_memory() -> None:
    """Otherwise glibc hands each large tensor back to the kernel, and page faults take a third of a step."""
    trim_threshold, most_mappings = -1, -4
    libc = ctypes.CDLL(None)
    if hasattr(libc, "mallopt"):
        libc.mallopt(trim_threshold, 1 << 30)
        libc.mallopt(most_mappings, 0)


def take_up_kernels(path: Path, model: Network, course: Course, step: int) -> None:
    """Loads them, and holds their gradient of one batch to PyTorch's own."""
    windows, gradients = course.windows(model, step), []
    for library in (None, path):
        kernels.load(library)
        loss = batch_loss(np.random.default_rng(0), model, copy.deepcopy(windows), course.drills)[0]
        gradients.append(torch.autograd.grad(loss, list(model.parameters()), materialize_grads=True))
    for (name, _), own, found in zip(model.named_parameters(), *gradients):
        if not (found - own).norm() <= 0.05 * own.norm():  # rounding can tip a rectifier
            raise RuntimeError(f"the kernels give a wrong gradient for {name}")


def groups_of(model: Network, layers: bool, pace: float) -> list[dict[str, Any]]:
    """The layers' weights or else the biases, for an optimizer. `pace` is a factor on the rate."""
    chosen = [(name.startswith("refine."), p) for name, p in model.named_parameters() if (p.ndim == 4) == layers]
    return [{"params": [p for refines, p in chosen if refines == wanted], "pace": pace * more}
            for wanted, more in ((False, 1), (True, REFINE_PACE))]


def train(args: argparse.Namespace, model: Network, done: int) -> None:
    checkpoint, average = args.work / "checkpoint.pt", copy.deepcopy(model)
    muon = Muon(groups_of(model, True, 1), decay=0.1)
    adam = torch.optim.Adam(groups_of(model, False, 0.5), betas=(0.9, 0.98), fused=True)
    owners = {"model": model, "average": average, "muon": muon, "adam": adam}
    if checkpoint.exists():
        saved = torch.load(checkpoint)
        for name, owner in owners.items():
            owner.load_state_dict(saved[name])
        done = saved["step"]

    library = Library(args.work / "songs", Recordings(args.recordings, args.aside, False), args.seed, False)
    course, *others = (Course(np.random.default_rng([args.seed, done, n]), library)
                       for n in range(1 + args.spare_cores))
    take_up_kernels(args.kernels, model, course, done)
    spare_cores = [SpareCore(model, other, done) for other in others]
    history, batches = [], 0
    for step in range(done + 1, args.steps + 1):
        heat = min(1, (args.steps + 1 - step) / args.cooling)
        rate = args.rate * min((step - done) / WARM_STEPS, heat)
        for group in muon.param_groups + adam.param_groups:
            group["lr"] = rate * group["pace"]
        history.append(course.find_gradient(model, step))
        batches += 1 + sum(core.exchange(model, step) for core in spare_cores)
        muon.step()
        adam.step()
        with torch.no_grad():
            for mean, value in zip(average.parameters(), model.parameters()):
                mean.lerp_(value, min(max(0.001, 8 / (step + 8)) / heat**0.5, 1))
        if step % SAVE_EVERY == 0 or step == args.steps:
            draft = checkpoint.with_suffix(".draft")
            torch.save({"step": step, **{name: owner.state_dict() for name, owner in owners.items()}}, draft)
            draft.rename(checkpoint)
            weights.save(average, step, args.work / weights.COMMITTED.name)
            print(f"step {step}, {batches} batches and {time.process_time():.0f} s in this run;",
                  "vocals, drums, bass, families, cues, notes, refining:", np.mean(history, axis=0).round(2),
                  flush=True)
            history.clear()


def main() -> None:
    args = arguments()
    keep_freed_memory()
    torch.manual_seed(args.seed)
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    train(args, *(weights.load(args.resume) if args.resume else (Network(), 0)))


if __name__ == "__main__":
    main()
