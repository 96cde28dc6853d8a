"""Renders the training songs: for each part of each song, its audio and its pitch track."""
import argparse
import zlib
from pathlib import Path

import numpy as np

import band
import harmony
from audio import HOP, normalised
from soundfont import BEND_STEP

SECONDS = 7
QUARTET_EVERY = 8
HARMONY_EVERY = 4


def render(folder: Path, song: int, only: list[str]) -> None:
    plan = harmony.random_plan(np.random.default_rng(song), SECONDS)
    players = band.BAND if song % QUARTET_EVERY else band.ENSEMBLE
    for name, play in players.items():
        if (only and name not in only) or (name == "harmony" and song % HARMONY_EVERY != 1):
            continue
        sound, pitch = play(np.random.default_rng([song, zlib.crc32(name.encode())]), plan)
        if not np.isfinite(sound).all():
            raise ValueError(f"the {name} of song {song} is not finite")
        # The pitch track rides in front of the audio, so that one rename publishes both to a running trainer.
        draft = folder / f"{song}-{name}.draft"
        with draft.open("wb") as file:
            np.save(file, np.concatenate([pitch[::HOP // BEND_STEP], normalised(sound)]).astype(np.float16))
        draft.rename(folder / f"{song}-{name}.npy")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("first", type=int, help="the first song's number, which is also its seed")
    parser.add_argument("end", type=int, help="one more than the last song's number")
    parser.add_argument("--parts", nargs="*", default=[], help="render these parts only")
    args = parser.parse_args()
    args.folder.mkdir(parents=True, exist_ok=True)
    for song in range(args.first, args.end):
        render(args.folder, song, args.parts)


if __name__ == "__main__":
    main()
