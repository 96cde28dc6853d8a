"""Prints the SDR of each kind of hint on songs made of singers, stems and pieces that training never hears."""
import argparse
from collections import defaultdict
from pathlib import Path
from typing import Iterator

import numpy as np
import torch

import scenes
import weights
from audio import Random
from consult import Hearing
from drills import drill_of, refined
from examples import timbre_lent
from library import ASIDE, Library
from losses import channel_shares
from music.recordings import Recordings
from network import Network
from request import Request
from scenes import FRAMES, Scene
from users.user import User, has_line, named

HINTS = {"vocals": ("hum", "phrase", "trace", "boxes", "start"), "bass": ("hum",), "drums": ("boxes",),
         "other": ("hum", "phrase", "boxes", "boxed phrase", "example")}

Figures = dict[str, list[float]]


def requests(rng: Random, model: Network, scene: Scene) -> Iterator[tuple[str, Request]]:
    for name in scene.nameable:
        stems = [stem for stem in scene.stems if stem.name == name and stem.power.sum() > 0.03 * FRAMES]
        if stems and name != "other":
            yield f"{name}, named", Request(named(scene, name))
        stem = next((stem for stem in stems if has_line(stem) or name == "drums"), None)
        for hint in HINTS[name] if stem else ():
            assert stem
            request = Request(User(scene, [stem] if name == "other" else [stem, *(s for s in stems if s is not stem)]))
            kind = {"phrase": "hum", "start": "hum", "boxed phrase": "boxes"}.get(hint, hint)
            request.user.hint(rng, kind, slice(FRAMES // 3 if hint.endswith("phrase") else None))
            if hint == "start":
                request.user.hint(rng, hint)
            if hint == "example":
                request.timbre = timbre_lent(rng, model, scene, stem, stem.part, None)
            yield f"{name}, {hint}", request


def measure(model: Network, library: Library, songs: int) -> tuple[Figures, Figures]:
    """The SDR of the masks for each kind of request, and what Refine adds in its band for each kind of hummed part."""
    scores, gains = defaultdict(list), defaultdict(list)
    for number in range(songs):
        rng, song = np.random.default_rng(number), library.song(number)
        scene = scenes.mixed(rng, song, song)
        hearing, power = Hearing(model, scene.planes), scene.power.transpose(1, 2, 0)
        for label, request in requests(rng, model, scene):
            logits, notes = hearing.consult(request)
            share, wanted = channel_shares(logits)[0].numpy(), request.user.wanted
            own = sum(stem.power.sum() for stem in wanted)
            agreement = sum(np.sum(stem.agreement.transpose(1, 2, 0) * share) for stem in wanted)
            scores[label].append(10 * np.log10(own / max(own - 2 * agreement + np.sum(power * share**2), 1e-3 * own)))
            if label.endswith("hum") and (drill := drill_of(scene, wanted, slice(None), share, notes[0].numpy())):
                with torch.no_grad():
                    before, after = refined(model.refine, [drill], np.ones((1, 1), np.float32))
                gains[wanted[0].name].append(10 * torch.log10(before / after[-1]).item())
    return scores, gains


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("work", type=Path, help="as for train.py")
    parser.add_argument("recordings", type=Path)
    parser.add_argument("--weights", type=Path, help="in place of those in WORK")
    parser.add_argument("--aside", default=ASIDE)
    parser.add_argument("--songs", type=int, default=24)
    args = parser.parse_args()
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    model, steps = weights.load(args.weights or args.work / weights.COMMITTED.name)
    library = Library(args.work / "validation", Recordings(args.recordings, args.aside, True), 0, True)
    scores, gains = measure(model, library, args.songs)
    for label in sorted(scores):
        print(f"{label:20}{len(scores[label]):4}{np.mean(scores[label]):7.2f}")
    print("refining adds", ", ".join(f"{np.mean(each):.2f} to {name}" for name, each in sorted(gains.items())))
    print(f"step {steps}: mean {np.mean([np.mean(each) for each in scores.values()]):.2f} dB")


if __name__ == "__main__":
    main()
