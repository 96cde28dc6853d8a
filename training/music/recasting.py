"""Makes many singers of a few, with other tunes, manners and throats. Otherwise the network learns the few by heart."""
import numpy as np
from scipy import fft, ndimage, signal

from audio import HOP, RATE, Array, Random, gain, log_uniform, normalised, pick, wander
from music import harmony, pitch
from music.part import FRAMES, LENGTH

SIZE = 1024  # of the frames in which formants move
OCTAVES = np.log2(np.maximum(fft.rfftfreq(SIZE, 1 / RATE), 20))


def repitched(stereo: Array, semitones: Array) -> Array:
    """Plays each frame faster or slower, so that its pitch moves by so much."""
    shift = np.interp(np.arange(LENGTH) / HOP, np.arange(FRAMES), semitones)
    reached = np.cumsum(2 ** (-shift / 12))  # the moment at which each sample is played
    return np.stack([np.interp(np.arange(LENGTH), reached, side, right=0) for side in stereo]).astype(np.float32)


def straightening(rng: Random, keys: Array) -> Array:
    """Takes out the vibrato and the slides, which makes a pop singer of a trained one or of a speaker."""
    sung, tuning = np.flatnonzero(keys), harmony.tuning_of(keys)
    line = np.interp(np.arange(FRAMES), sung, keys[sung])
    notes = ndimage.median_filter(ndimage.uniform_filter1d(line, 7), pick(rng, (9, 9, 17)))
    if rng.random() < 0.6:
        notes = ndimage.gaussian_filter1d(np.round(notes - tuning) + tuning, 0.7)
    return rng.uniform(0.7, 1.1) * (notes - line).clip(-2, 2) * (keys > 0)


def another_tune(rng: Random) -> Array:
    lengths = rng.integers(6, int(rng.integers(14, 50)), FRAMES // 6 + 1)
    steps = np.repeat(rng.choice([-3, -2, -2, -1, 0, 0, 0, 1, 2, 2, 3], len(lengths)), lengths)[:FRAMES]
    return ndimage.gaussian_filter1d(steps.astype(float), rng.uniform(0.6, 1.8))


def swoops(rng: Random, keys: Array) -> Array:
    """Slides up into each stretch of sound and falls out of it, as one who shouts does."""
    shift, depth = np.zeros(FRAMES), log_uniform(rng, 1.5, 6)
    for (run,) in ndimage.find_objects(ndimage.label(keys > 0)[0]):
        time = np.arange(run.stop - run.start)
        shift[run] = -depth * (rng.uniform(0, 1) * np.exp(-time / rng.uniform(2, 6))
                               + rng.uniform(0, 1.5) * np.exp(-time[::-1] / rng.uniform(2, 8)))
    return ndimage.gaussian_filter1d(shift, 0.7) + depth * (0.2 + rng.uniform(0, 0.2) * wander(rng, FRAMES, 12))


def another_throat(rng: Random, stereo: Array, formant_semitones: float) -> Array:
    """Moves the formants, keeps them moving, and may add the resonance of a belted note."""
    spectra = signal.stft(stereo, nperseg=SIZE, noverlap=SIZE * 3 // 4)[2]
    power = ndimage.gaussian_filter(np.abs(spectra.mean(axis=0)) ** 2, (4, 2))
    envelopes = 10 * np.log10(power + 1e-6 * power.mean())
    bins, frames = envelopes.shape
    places = np.arange(bins)[:, None] * 2 ** (-(formant_semitones + rng.uniform(0, 2) * wander(rng, frames, 45)) / 12)
    moved = np.take_along_axis(envelopes, places.round().astype(int).clip(0, bins - 1), 0)
    decibels = (moved - envelopes).clip(-12, 12)
    resonance = np.log2(log_uniform(rng, 650, 1500)) + 0.25 * wander(rng, frames, 50)
    decibels += pick(rng, (0, rng.uniform(0, 14))) * np.exp(-0.5 * ((OCTAVES[:, None] - resonance) / 0.3) ** 2)
    gains = gain(decibels).astype(np.float32)
    gains *= ((power.sum(axis=0) + 1e-12) / ((power * gains**2).sum(axis=0) + 1e-12)) ** 0.4
    return normalised(signal.istft(spectra * gains, nperseg=SIZE, noverlap=SIZE * 3 // 4)[1][:, :LENGTH])


def recast(rng: Random, stereo: Array, keys: Array, transposed: float) -> tuple[Array, Array]:
    """The new voice and its keys. `transposed` is the semitones by which another speed has moved the formants."""
    shift, manner = np.zeros(FRAMES), rng.random()
    if manner < 0.5:
        shift += straightening(rng, keys)
    if rng.random() < 0.3:
        shift += another_tune(rng)
    if manner > 0.8 or manner < 0.1:
        shift += swoops(rng, keys)
    if shift.any():
        stereo = repitched(stereo, shift)
        keys = pitch.track(stereo.mean(axis=0))
    if rng.random() < 0.75:
        stereo = another_throat(rng, stereo, rng.normal(0, 1.5) - rng.uniform(0.4, 1) * transposed)
    return stereo, keys
