"""Writes the trained weights to resources/prior/, and the fixture by which the C++ is tested to tests/learned/."""
import argparse
from pathlib import Path

import numpy as np

import band
import features
import harmony
import measure
import network
import weights
from audio import HOP, Array, normalised

ROOT = Path(__file__).resolve().parent.parent
# tests/learned/shares_test.cpp repeats these.
LOOP_FRAMES, REPEATS, FRAME_STEP, BAND_STEP = 23, 27, 7, 13


def loop() -> tuple[Array, Array]:
    """Half a second of a band with a singer, and the singer's pitch in each frame."""
    rng = np.random.default_rng(1)
    plan = harmony.random_plan(rng, 4)
    parts = [band.BAND[name](rng, plan) for name in ("voice", "drums", "bass", "guitar")]
    mix = 0.02 * np.sum([normalised(sound) for sound, _ in parts], axis=0)
    pitch = parts[0][1][::HOP // band.BEND_STEP]
    first = int(np.argmax(pitch > 0))
    return mix[first * HOP:][:LOOP_FRAMES * HOP].astype("<f4"), pitch[first:][:LOOP_FRAMES].astype("<f4")


def write_fixture(folder: Path, parts: network.Network, line: network.Network) -> None:
    """The loop is repeated, ever louder, until it spans more than one of the C++'s chunks."""
    sound, pitch = loop()
    mix = features.song_spectra(np.concatenate([sound * np.float32(1 + n / 8) for n in range(REPEATS)]))
    track = np.append(np.tile(pitch, REPEATS), 0)
    shares = np.concatenate([measure.guess(parts, mix, 0 * track)[:3], measure.guess(line, mix, track)[4:]])
    folder.mkdir(parents=True, exist_ok=True)
    sound.tofile(folder / "loop.f32")
    pitch.tofile(folder / "pitch.f32")
    shares[:, ::FRAME_STEP, ::BAND_STEP].astype("<f4").tofile(folder / "shares.f32")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", type=Path, help="a checkpoint of train.py parts, or a weight file")
    parser.add_argument("line", type=Path, help="a checkpoint of train.py line, or a weight file")
    args = parser.parse_args()
    parts, line = (weights.load(path).half().float() for path in (args.parts, args.line))
    (ROOT / "resources/prior/parts.weights").write_bytes(weights.packed(parts))
    (ROOT / "resources/prior/line.weights").write_bytes(weights.packed(line))
    write_fixture(ROOT / "tests/learned/fixture", parts, line)


if __name__ == "__main__":
    main()
