"""What the benchmark runs on: a real four-minute song, a guide for it, and their spectrograms."""
from pathlib import Path

import numpy as np
import soundfile
from scipy.signal import stft

SONGS = Path("/usr/share/games/fretsonfire/data/songs")  # From Debian's fretsonfire-songs-sectoid.
SECONDS = 240
WINDOW, HOP = 4096, 1024
LOG_BINS = 176  # 24 an octave, from 50 Hz to 8 kHz.


def write_matrix(path: Path, frames: np.ndarray) -> None:
    (np.maximum(frames / frames.mean(), 1e-9)).astype(np.float32).tofile(path)


def repeated(path: Path, times: int) -> Path:
    """A file beside it that holds its sound so many times over."""
    sound, rate = soundfile.read(path, dtype="int16", always_2d=True)
    longer = path.with_name(f"{times}-{path.name}")
    with soundfile.SoundFile(longer, "w", rate, sound.shape[1], "PCM_16") as file:
        for _ in range(times):
            file.write(sound)
    return longer


def prepare(folder: Path) -> None:
    """Writes song.wav and guide.wav, and the matrices linear, log1 and log2."""
    source = next(SONGS.glob("*/Feelings"))
    guitar, rate = soundfile.read(source / "guitar.ogg", frames=SECONDS * 44100, dtype="float32")
    song = 0.5 * (guitar + soundfile.read(source / "song.ogg", frames=len(guitar), dtype="float32")[0])
    for name, sound in ("song", song), ("guide", guitar.mean(1)):
        soundfile.write(folder / f"{name}.wav", sound, rate, subtype="PCM_16")

    hertz, _, spectra = stft(song.T, rate, nperseg=WINDOW, noverlap=WINDOW - HOP)
    channels = np.abs(spectra).transpose(0, 2, 1)
    mono = np.sqrt((channels**2).mean(0))
    write_matrix(folder / "linear", mono)
    centres = 50 * 2 ** (np.arange(LOG_BINS) / 24)
    widths = np.maximum(0.03 * centres, hertz[1])
    bands = np.maximum(1 - np.abs(hertz[:, None] - centres) / widths, 0).astype(np.float32)
    write_matrix(folder / "log1", mono @ bands)
    write_matrix(folder / "log2", np.hstack(list(channels @ bands)))
