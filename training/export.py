"""Makes the weights in a folder the product's, and writes what they answer to the fixtures that the C++ is held to."""
import argparse
import shutil
from pathlib import Path

import numpy as np
import torch
from safetensors.torch import load_file

import features
import weights
from audio import HOP, RATE, Array, hertz
from consult import Hearing
from copies import collate
from network import Network, Said
from refine import Line, Lines
from request import Request
from scenes import FRAMES, Scene
from users.user import User

# tests/learned/trainer_test.cpp makes the same song and cues, and reads the same cells.
FIXTURES = weights.COMMITTED.parent.parent / "tests/learned"
NOTE_FRAMES, FRAME_STEP, ROW_STEP = 20, 11, 7
LINE_SAMPLES, LINE_SPACING = 9600, 128
LOOPED_SAMPLES, LOOP, COPIED_STEP = 40000, 9001, 61


def key_at(frame: Array) -> Array:
    return 57 + frame // NOTE_FRAMES * 5 % 12


def noise(n: Array) -> Array:
    return n * n % 65537 * n % 65537 / 32768 - 1


def song() -> Array:
    """A tune on the left, a bass and some noisy beats on the right, ever louder."""
    n = np.arange((FRAMES - 1) * HOP)
    phase = 2 * np.pi * np.cumsum(hertz(key_at(n // HOP))) / RATE
    tune = sum(np.sin(k * phase) / k for k in range(1, 9))
    bass = sum(np.sin(2 * np.pi * 55 * k * n / RATE) / k**2 for k in range(1, 5))
    beats = noise(n) * (0.02 + np.exp(-(n % 22050) / 2000))
    return np.stack([tune + 0.5 * bass + 0.3 * beats, 0.4 * tune + bass + beats]) * (0.05 + n / 1e7)


def users(scene: Scene) -> list[User]:
    """Between them they use every part of a cue."""
    named, guided = User(scene, []), User(scene, [])
    named.name("bass")
    named.cells[100:200, 4:20, 0] = named.cells[150:400, 60:200, 1] = 1
    guided.notes[:300] = features.roll(key_at(np.arange(300))[:, None] + 0.2)
    guided.hinted[:300] = guided.lends = True
    guided.said[:300, Said.NOTES_KNOWN] = guided.said[:100, Said.NOTES_EXACT] = 1
    guided.said[400:, Said.RHYTHM_KNOWN] = guided.said[450:500, Said.RHYTHM] = guided.said[50:, Said.ROUGH_KNOWN] = 1
    guided.said[200:300, Said.PAUSED], guided.said[100:200, Said.CHORDAL] = 1, 0.6
    guided.cells[50:, :, 2] = np.linspace(-2, 2, features.BANDS)
    return [named, guided]


@torch.no_grad()
def correction(model: Network) -> Array:
    """Of a wavering voice over a steady note, from a leaky stem and a line that is flat and has a rest."""
    n = np.arange(LINE_SAMPLES)
    phase = 2 * np.pi * np.cumsum(0.036 + 0.001 * np.sin(n / 150))
    voice = sum(np.sin(k * phase) / k for k in range(1, 12))
    band = np.sin(0.45 * n) + 0.5 * np.sin(0.9 * n) + 0.3 * noise(n)
    level = np.sqrt(np.mean((voice + band) ** 2))
    mix, part = (np.asarray(sound / level, np.float32) for sound in (voice + band, 0.8 * voice + 0.3 * band))
    line = 0.0355 * (np.arange(LINE_SAMPLES // LINE_SPACING) // 4 != 3)
    lines = Lines(part[None], mix[None], [Line.of(line, LINE_SPACING, part, mix)])
    return np.asarray(level * (model.refine(lines)[-1][0].numpy() - part))


def collated() -> Array:
    """The middle and the side that are added to a leaky stem. It is a loop, and all else has an echo."""
    model, n = collate.Collate(), np.arange(LOOPED_SAMPLES)
    model.load_state_dict(load_file(weights.COLLATE))
    loop = np.stack([noise(n % LOOP + 20000 * c) * (1.1 + np.sin(n % LOOP / 500)) for c in range(2)])
    band = (noise(n + 9000) + 0.5 * noise(n + 6000)) * (1.1 + np.cos(n / 3000)) * np.array([[1], [0.3]])
    left, right = collate.correction(model, *np.array([loop + band, 0.6 * loop + 0.3 * band], np.float32))
    return np.stack([left + right, left - right]) / 2


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("work", type=Path)
    work = parser.parse_args().work
    if not (trained := [kept for kept in (weights.COMMITTED, weights.COLLATE) if (work / kept.name).exists()]):
        parser.error(f"{work} has no weights")
    for kept in trained:
        shutil.copyfile(work / kept.name, kept)
    spectra = features.spectra(song())
    sums = features.band_sums(spectra)
    scene = Scene(features.planes(sums), sums[:2], spectra[:, 1:, :features.LOW_BINS], spectra, [], [])
    model = weights.load(weights.COMMITTED)[0]
    hearing, planes = Hearing(model, scene.planes), []
    for user in users(scene):
        logits, notes = hearing.consult(Request(user))
        planes += [logits[0, ..., 0].sigmoid(), logits[0, ..., 1], notes[0]]
    answers = np.concatenate([plane[::FRAME_STEP, ::ROW_STEP].flatten() for plane in planes])
    answers.astype("<f4").tofile(FIXTURES / "trainer.f32")
    correction(model)[::ROW_STEP].astype("<f4").tofile(FIXTURES / "refined.f32")
    collated().ravel()[::COPIED_STEP].astype("<f4").tofile(FIXTURES / "collated.f32")


if __name__ == "__main__":
    main()
