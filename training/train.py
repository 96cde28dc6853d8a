"""Trains a network on remixes of the rendered songs. Run again, it goes on from its checkpoint."""
import argparse
import time
from collections import deque
from pathlib import Path

import numpy as np
import torch
from torch import Tensor

import mixes
import network
import weights
from muon import Muon

BATCH = 8
ECHO_AFTER = 50  # steps until an example is used again; mixing costs half as much as learning from the mix
SAVE_EVERY = 100
# For each task, the chance that an example has a pitch track, and the weights of the outputs.
TASKS = {"both": (0.6, (1, 0.7, 0.7, 0.5, 1.8)),
         "parts": (0, (1.4, 1, 1, 0.6, 0)),
         "line": (1, (0.15, 0.15, 0.15, 0.15, 3.4))}


def losses(logits: Tensor, true: Tensor, power: Tensor) -> Tensor:
    """Each output's squared error in dB, in which quiet cells count somewhat more than their power."""
    weight = power.sqrt()
    weight *= weight.sqrt()
    weight /= weight.sum((1, 2), keepdim=True) + 1e-9
    # The part of the error that no share from 0 to 1 could avoid is left out.
    unavoidable = ((true - true.clamp(0, 1)).square_() * weight).sum((2, 3))
    error = ((network.shares(logits) - true).square() * weight).sum((2, 3)) - unavoidable
    return 10 * torch.log10(error + 0.012).mean(1)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("task", choices=TASKS)
    parser.add_argument("songs", type=Path, help="the folder that render.py filled")
    parser.add_argument("checkpoint", type=Path)
    parser.add_argument("--steps", type=int, required=True, help="the step to end at")
    parser.add_argument("--cooling", type=int, default=1, help="the last steps, over which the rate falls to 0")
    parser.add_argument("--rate", type=float, default=0.006)
    parser.add_argument("--start", type=Path, help="a checkpoint or a weight file to start from, in place of noise")
    args = parser.parse_args()

    torch.manual_seed(0)
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    model = (weights.load(args.start) if args.start else network.Network()).to(memory_format=torch.channels_last)
    muon = Muon([p for p in model.parameters() if p.ndim > 1], decay=0.03)
    adam = torch.optim.Adam([p for p in model.parameters() if p.ndim == 1], betas=(0.9, 0.98))
    average, done = {name: value.clone() for name, value in model.state_dict().items()}, 0
    if args.checkpoint.exists():
        saved = torch.load(args.checkpoint)
        for name, owner in (("model", model), ("muon", muon), ("adam", adam)):
            owner.load_state_dict(saved[name])
        average, done = saved["average"], saved["step"]

    guided, emphasis = TASKS[args.task]
    mixer = mixes.Mixer(args.songs, np.random.default_rng(done), guided)
    waiting = deque([mixer.example() for _ in range(BATCH // 2)] for _ in range(ECHO_AFTER))
    output_weights, history = torch.tensor(emphasis), []
    for step in range(done + 1, args.steps + 1):
        rate = args.rate * min(step / 50, 1, (args.steps + 1 - step) / args.cooling)
        muon.param_groups[0]["lr"], adam.param_groups[0]["lr"] = rate, rate / 4
        fresh = [mixer.example() for _ in range(BATCH // 2)]
        planes, true, power = zip(*fresh, *waiting.popleft())
        waiting.append(fresh)
        with torch.autocast("cpu"):
            logits = model(torch.from_numpy(np.stack(planes)))
        errors = losses(logits, torch.from_numpy(np.stack(true, 1)), torch.from_numpy(np.stack(power)))
        model.zero_grad(set_to_none=True)
        (errors * output_weights).sum().backward()
        torch.nn.utils.clip_grad_norm_(model.parameters(), 1, error_if_nonfinite=True)
        muon.step()
        adam.step()
        history.append(errors.detach().numpy())
        if step % 5 == 0:
            for name, value in model.state_dict().items():
                average[name].lerp_(value, max(0.015, 25 / (step + 25)))
        if step % SAVE_EVERY == 0 or step == args.steps:
            draft = args.checkpoint.with_suffix(".draft")
            torch.save({"model": model.state_dict(), "muon": muon.state_dict(), "adam": adam.state_dict(),
                        "average": average, "step": step}, draft)
            draft.rename(args.checkpoint)
            print(f"step {step}, {time.process_time():.0f} s: {np.mean(history, axis=0).round(2)} dB", flush=True)
            history.clear()


if __name__ == "__main__":
    main()
