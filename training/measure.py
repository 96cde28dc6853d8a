"""Prints the SDR of the masked mix on recordings with known stems, laid out as the scorer's corpus is."""
import argparse
from pathlib import Path

import numpy as np
import torch
from scipy import fft, ndimage, signal

import features
import network
import tracks
import weights
from audio import HOP, RATE, WINDOW, Array, read_mono

PARTS = ("vocals", "drums", "bass")
LINES = (("song-*", "vocals"), ("song-*", "bass"), ("chorale-*", "clarinet"), ("hum-*", "target"))
ROOMS = {"vocals": (0.4, 1.6), "other": (0.7, 0.3), "drums": (0.3, 0.7), "bass": (0.01, 0.1)}  # level, seconds


def produced(stems: dict[str, Array]) -> dict[str, Array]:
    """The middle of the scorer's stereo reverb."""
    rng, time, wet = np.random.default_rng(0), np.arange(2 * RATE) / RATE, {}
    for name, dry in sorted(stems.items()):
        tail = rng.standard_normal((len(time), 2)) * 10 ** (-3 * time / ROOMS[name][1])[:, None]
        room = np.concatenate([[1], np.zeros(900), ROOMS[name][0] * (tail / np.linalg.norm(tail, axis=0)).mean(1)])
        wet[name] = signal.oaconvolve(dry, room)[:len(dry)]
    return wet


def pitch_of(stem: Array) -> Array:
    """A lone part's pitch in each frame, by YIN's normalised difference."""
    size = 3072
    frames = np.lib.stride_tricks.sliding_window_view(np.pad(stem, (size // 2, size // 2 + -len(stem) % HOP)), size)
    window = np.hanning(size)
    lags, own = (fft.irfft(np.abs(fft.rfft(x, 2 * size)) ** 2)[..., :1200] for x in (frames[::HOP] * window, window))
    difference = 1 - (lags / (lags[:, :1] + 1e-12) / (own / own[0]))[:, 1:]
    difference /= np.cumsum(difference, axis=1) / np.arange(1, 1200) + 1e-9
    difference[:, :30] = 1
    best = difference.min(axis=1, keepdims=True)
    dips = (difference <= best + 0.1) & (difference <= ndimage.minimum_filter1d(difference, 21, axis=1))
    voiced = (best[:, 0] < 0.5) & (lags[:, 0] > 0.003 * np.percentile(lags[:, 0], 90))
    return ndimage.median_filter(RATE / (1 + dips.argmax(axis=1)) * voiced, 3)


def guess(model: network.Network, mix: Array, pitch: Array) -> Array:
    """Outputs by frames by bands."""
    planes = features.song_planes(mix, pitch)
    padded = np.pad(planes, ((0, -len(planes) % network.STRIDE), (0, 0), (0, 0)))
    with torch.no_grad():
        return network.shares(model(torch.from_numpy(padded)[None]))[:, 0, :len(planes)].numpy()


def sdr(true: Array, mix: Array, share: Array) -> float:
    masked = mix[1:] * np.pad(np.repeat(share, np.diff(features.EDGES), axis=1), ((0, 0), (0, 1)))
    pieces = (fft.irfft(masked) * signal.get_window("hann", WINDOW) * WINDOW / 6).reshape(len(masked), -1, HOP)
    sound = np.zeros((len(masked) + WINDOW // HOP, HOP))
    for part in range(WINDOW // HOP):
        sound[part:part + len(masked)] += pieces[:, part]
    return float(10 * np.log10(np.sum(true**2) / np.sum((true - sound.ravel()[WINDOW // 2:][:len(true)]) ** 2)))


def songs(corpus: Path, pattern: str) -> list[dict[str, Array]]:
    return [{path.stem: read_mono(path) for path in folder.glob("*.flac")} for folder in sorted(corpus.glob(pattern))]


def measure_parts(model: network.Network, corpus: Path) -> dict[str, list[float]]:
    scores: dict[str, list[float]] = {}
    for dry in songs(corpus, "song-*"):
        for label, stems in (("", dry), (", produced", produced(dry))):
            mix = features.song_spectra(np.sum(list(stems.values()), axis=0))
            for name, share in zip(PARTS, guess(model, mix, np.zeros(len(mix) - 1))):
                if name in stems:
                    scores.setdefault(name + label, []).append(sdr(stems[name], mix, share))
                else:
                    power = features.band_sums(mix)[0]
                    leak = 10 * np.log10(np.sum(power * share**2) / power.sum())
                    scores.setdefault(f"absent {name}, level", []).append(leak)
    return scores


def measure_line(model: network.Network, corpus: Path) -> dict[str, list[float]]:
    scores: dict[str, list[float]] = {}
    rng = np.random.default_rng(0)
    for pattern, name in LINES:
        for dry in (stems for stems in songs(corpus, pattern) if name in stems):
            pitch = pitch_of(dry[name])
            cases = [("", dry, pitch)]
            if name == "vocals":
                cases += [(", rough track", dry, tracks.roughened(rng, pitch)), (", produced", produced(dry), pitch)]
            for label, stems, track in cases:
                mix = features.song_spectra(np.sum(list(stems.values()), axis=0))
                scores.setdefault(name + label, []).append(sdr(stems[name], mix, guess(model, mix, track)[-1]))
    return scores


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("kind", choices=("parts", "line"))
    parser.add_argument("network", type=Path, help="a checkpoint or a weight file")
    parser.add_argument("corpus", type=Path)
    args = parser.parse_args()
    model = weights.load(args.network).to(memory_format=torch.channels_last)
    for name, scores in (measure_parts if args.kind == "parts" else measure_line)(model, args.corpus).items():
        print(f"{name:22}{np.mean(scores):6.2f}  ", " ".join(f"{score:.1f}" for score in scores))


if __name__ == "__main__":
    main()
