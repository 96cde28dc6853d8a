"""Prints two figures that the scorer lacks. Usage: corpus.py CLI CORPUS. See docs/quality.md."""
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any, TypeAlias

import mido
import numpy as np
import soundfile

Array: TypeAlias = np.ndarray[Any, Any]

HOP_SECONDS, WINDOW_SECONDS = 0.01, 0.04
LOWEST_HERTZ, HIGHEST_HERTZ = 130, 1400  # of a clarinet
SOUNDING = 0.01  # of the mean power
LENT_SECONDS, SHORTEST_SECONDS = 6, 11


def stem_and_mix(item: Path, name: str) -> tuple[Array, Array, int]:
    stem, rate = soundfile.read(item / f"{name}.flac", always_2d=True)
    return stem, np.sum([soundfile.read(path, always_2d=True)[0] for path in item.glob("*.flac")], axis=0), rate


def separate(cli: str, work: Path, mix: Array, rate: int, *options: str) -> Path:
    """Returns the folder of the results."""
    soundfile.write(work / "song.wav", mix, rate, subtype="FLOAT")
    out = Path(tempfile.mkdtemp(dir=work))
    subprocess.run([cli, "separate", work / "song.wav", "-o", out, *options], check=True, capture_output=True)
    return out


def keys_played(solo: Array, rate: int) -> Array:
    """The key in each frame, by YIN, or 0 where it is silent."""
    window, lags = int(WINDOW_SECONDS * rate), int(rate / LOWEST_HERTZ)
    padded = np.pad(solo, (window // 2, window + lags))
    keys = np.zeros(int(len(solo) / rate / HOP_SECONDS))
    for frame in range(len(keys)):
        stretch = padded[round(frame * HOP_SECONDS * rate):][:window + lags]
        energies = np.convolve(stretch**2, np.ones(window), "valid")
        if energies[0] > SOUNDING * window * np.mean(solo**2):
            misses = (energies[0] + energies - 2 * np.correlate(stretch, stretch[:window]))[1:]
            misses *= np.arange(1, lags + 1) / np.cumsum(misses)
            misses[:int(rate / HIGHEST_HERTZ)] = np.inf
            first = np.argmax(misses < misses.min() + 0.1)
            period = 1 + first + np.argmin(misses[first:first + first // 4])
            keys[frame] = 69 + 12 * np.log2(rate / period / 440)
    return keys


def right_notes(cli: str, work: Path, item: Path) -> float:
    """The part of the hummed clarinet's sounding frames in which --notes has its key, and no other."""
    true, mix, rate = stem_and_mix(item, "clarinet")
    out = separate(cli, work, mix, rate, "--guide", f"clarinet={item}/hints/clarinet-hummed.flac", "--notes")
    played = np.round(keys_played(true.mean(axis=1), rate)).astype(int)
    held, seconds = np.zeros((len(played), 128), bool), 0.0
    for message in mido.MidiFile(out / "song - clarinet.mid"):
        seconds += message.time
        if message.type in ("note_on", "note_off"):
            held[round(seconds / HOP_SECONDS):, message.note] = message.type == "note_on" and message.velocity > 0
    return float(np.mean((held[np.arange(len(played)), played] & (held.sum(axis=1) == 1))[played > 0]))


def own_kit(cli: str, work: Path, item: Path) -> list[float]:
    """The SDR of the drums after their first seconds: by name, and with those seconds as the example."""
    drums, mix, rate = stem_and_mix(item, "drums")
    lent, true = np.split(drums, [LENT_SECONDS * rate])
    soundfile.write(work / "kit.wav", lent, rate, subtype="FLOAT")
    found = (soundfile.read(separate(cli, work, mix[len(lent):], rate, *hint) / "song - drums.wav", always_2d=True)[0]
             for hint in (("--find", "drums"), ("--example", f"drums={work}/kit.wav")))
    return [10 * np.log10(np.sum(true**2) / np.sum((true - stem) ** 2)) for stem in found]


def main(cli: str, corpus: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        notes = [right_notes(cli, Path(folder), item) for item in sorted(corpus.glob("chorale-*"))]
        print(f"right notes in {len(notes)} chorales: {np.mean(notes):.1%}, at worst {min(notes):.1%}", flush=True)
        songs = [item for item in sorted(corpus.glob("song-*"))
                 if soundfile.info(item / "drums.flac").duration >= SHORTEST_SECONDS]
        named, lent = np.mean([own_kit(cli, Path(folder), item) for item in songs], axis=0)
        print(f"drums of {len(songs)} songs: {named:.2f} dB by name, {lent:.2f} with an example of their own kit")


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]).resolve())
