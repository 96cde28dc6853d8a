"""Synthetic singing: a pulse train with a singer's pitch, filtered by syllables stretched over the notes."""
import numpy as np
from scipy import fft, ndimage, signal

from audio import RATE, Array, Random, gain, hertz, log_uniform, pick, wander
from music import effects, speech
from music.harmony import Note
from music.speech import HERTZ, SIZE, STEP, Syllable

FRAME_RATE = RATE / STEP


def frame_of(seconds: float, frames: int) -> int:
    return int(np.clip(round(seconds * FRAME_RATE), 0, frames))


def contour(rng: Random, notes: list[Note], frames: int) -> Array:
    """The sung pitch in MIDI keys: scoops, falls, glides that overshoot, vibrato and drift."""
    keys, swell = np.full(frames, float(notes[0].key)), np.zeros(frames)
    looseness, delay = rng.uniform(0.35, 1.7), rng.uniform(0.05, 0.4)
    for note, following in zip(notes, notes[1:] + [Note(1e3, 0, 0, 0)]):
        first = frame_of(note.start - 0.02, frames)
        time = np.arange(frames - first) / FRAME_RATE
        line = note.key + looseness * (rng.normal(0, 0.2) + rng.normal(0, 0.3) * np.minimum(time / note.length, 1))
        if rng.random() < 0.5:
            line -= looseness * rng.uniform(0.5, 3) * np.exp(-time / rng.uniform(0.03, 0.12))
        if rng.random() < (0.5 if following.start > note.start + note.length + 0.1 else 0.15):
            fall = looseness * rng.uniform(0.5, 4)
            line -= fall * np.clip(1 + (time - note.length) / rng.uniform(0.08, 0.25), 0, 1.2) ** 2
        keys[first:], swell[first:] = line, np.clip((time - delay) / 0.25, 0, 1)
    speed, damping = 2 * np.pi * rng.uniform(5, 11), rng.uniform(0.5, 1)
    glide = signal.bilinear([speed**2], [1, 2 * damping * speed, speed**2], FRAME_RATE)
    keys = signal.lfilter(*glide, keys - keys[0]) + keys[0]
    turns = np.cumsum(rng.uniform(4.6, 6.8) * (1 + 0.07 * wander(rng, frames, 60))) / FRAME_RATE
    depth = pick(rng, (0.05, 0.15, 0.3, 0.5, 0.9)) * ndimage.gaussian_filter1d(swell, 5)
    keys += depth * (1 + 0.3 * wander(rng, frames, 50)) * np.sin(2 * np.pi * turns)
    return keys + rng.uniform(0.06, 0.25) * wander(rng, frames, 25) + rng.uniform(0.03, 0.12) * wander(rng, frames, 5)


def articulate(rng: Random, notes: list[Note], words: list[Syllable], frames: int) -> tuple[Array, Array, Array]:
    """Log envelopes, voicing and spoken inflection for each frame. Vowels stretch; consonants keep their pace."""
    envelopes = np.full((frames, len(HERTZ)), -14, np.float32)
    voicing, inflection = np.zeros(frames), np.zeros(frames)
    spans: list[tuple[float, float, float]] = []
    for note in notes:
        if spans and note.start - spans[-1][1] < 0.04 and rng.random() < 0.2:  # one syllable over two notes
            spans[-1] = (spans[-1][0], note.start + note.length, note.velocity)
        else:
            spans.append((note.start, note.start + note.length, note.velocity))
    evenness = rng.uniform(0.15, 0.75)
    for (start, end, velocity), word in zip(spans, words):
        first, last = frame_of(start - 0.045, frames), frame_of(end - 0.01, frames)
        count, own = last - first, len(word.voicing)
        if count < 4:
            continue
        stretch = word.voicing * np.minimum(word.loudness, 1) ** 3 + 1e-4
        lengths = 1 + stretch / stretch.sum() * (count - own) if count > own else np.full(own, count / own)
        place = np.interp(np.arange(count), np.cumsum(lengths) - lengths / 2, np.arange(own))
        index = np.minimum(place.astype(int), own - 2)
        blend = (place - index)[:, None].astype(np.float32)
        voiced = np.interp(place, np.arange(own), word.voicing)
        loudness = np.interp(place, np.arange(own), word.loudness).clip(0.15)
        level = np.log(velocity) + rng.normal(0, 0.2) + rng.normal(-0.1, 0.3) * np.linspace(-1, 1, count)
        level -= evenness * voiced * np.log(loudness)
        envelopes[first:last] = word.envelopes[index] * (1 - blend) + word.envelopes[index + 1] * blend + level[:, None]
        voicing[first:last], inflection[first:last] = voiced, np.interp(place, np.arange(own), word.pitch) * voiced
        if first > 50 and envelopes[first - 50:first, 20].max() < -13 and rng.random() < 0.5:  # a breath
            breath = np.log(np.hanning(42)[1:-1] * rng.uniform(0.01, 0.05))
            envelopes[first - 45:first - 5] = 0.6 * word.envelopes[own // 2] - 1.5 + breath[:, None]
    envelopes = np.log(ndimage.uniform_filter1d(np.exp(envelopes), 3, axis=0).clip(1e-6))
    return envelopes, ndimage.uniform_filter1d(voicing, 3), ndimage.gaussian_filter1d(inflection, 3)


def coloured(rng: Random, envelopes: Array, pitch: Array) -> Array:
    """Turns a speaker's envelopes into a singer's: another throat, more effort, and never quite still."""
    frames, bins = envelopes.shape
    # Many of the recordings end at 11 kHz or lower: carry their top on.
    top = int(rng.uniform(7500, 10000) / HERTZ[1])
    carried = envelopes[:, top - 40:top].mean(axis=1, keepdims=True) - np.linspace(0, rng.uniform(1, 4), bins - top)
    envelopes[:, top:] = np.maximum(envelopes[:, top:], carried)
    scale = rng.uniform(0.92, 1.15) * (1 + 0.025 * wander(rng, frames, 35))
    place = np.minimum(np.arange(bins) / scale[:, None], bins - 1.01).astype(np.float32)
    index = place.astype(int)
    lower, upper = np.take_along_axis(envelopes, index, 1), np.take_along_axis(envelopes, index + 1, 1)
    envelopes = lower + (upper - lower) * (place - index).astype(np.float32)
    before = np.exp(2 * envelopes).sum(axis=1)
    # Take out most of the microphone's colour, by drawing the average spectrum toward a typical singer's.
    average = ndimage.gaussian_filter1d(0.5 * np.log(np.exp(2 * envelopes).mean(axis=0)), 5)
    typical = np.interp(HERTZ, [0, 600, 1200, 2000, 3200, 5000, 9000, 20000], [0, 0, -0.8, -1.7, -2, -3.2, -3.9, -7])
    envelopes += (rng.uniform(0.4, 0.8) * (typical - average + average[10])).astype(np.float32)
    effort = np.clip(rng.uniform(-0.1, 1) + 0.2 * wander(rng, frames, 60), -0.2, 1.3)
    rise = np.interp(HERTZ, [0, 250, 700, 1500, 3200, 6000, 12000], [-1.3, -1, 0.4, 0.6, 0.7, -0.1, -0.5])
    envelopes += np.outer(effort, rise).astype(np.float32)
    for _ in range(2):
        envelopes += np.outer(0.13 * wander(rng, frames, 18), wander(rng, bins, 7)).astype(np.float32)
    heard = np.exp(2 * envelopes) * (HERTZ > 0.8 * pitch[:, None])
    return envelopes + (0.45 * np.log(before / heard.sum(axis=1)))[:, None].astype(np.float32)


def pulses(rng: Random, pitch: Array, roughness: Array) -> tuple[Array, Array]:
    """A band-limited pulse train of unit power with jitter, shimmer and growl, and its phase in turns."""
    time = np.arange(len(pitch) * STEP) / STEP
    turns = np.cumsum(np.interp(time, np.arange(len(pitch)), pitch)) / RATE
    times = np.interp(np.arange(1, int(turns[-1])), turns, np.arange(len(turns)))
    frame = (times / STEP).astype(int)
    period, rough = RATE / pitch[frame], roughness[frame]
    times += period * (log_uniform(rng, 0.0002, 0.002) + 0.02 * rough) * rng.standard_normal(len(times))
    sizes = 1 + (0.012 + 0.25 * rough) * rng.standard_normal(len(times)) + 0.35 * rough * (-1) ** np.arange(len(times))
    taps = times.astype(int)[:, None] + np.arange(-7, 9)
    offsets = taps - times[:, None]
    shapes = np.sinc(offsets) * np.cos(np.pi * offsets / 17) ** 2 * (sizes * np.sqrt(period))[:, None]
    train = np.bincount(taps.clip(0, len(turns) - 1).ravel(), shapes.ravel(), len(turns))
    return train - np.interp(time, np.arange(len(pitch)), np.sqrt(pitch / RATE)), turns


def spectra(sound: Array) -> Array:
    frames = np.lib.stride_tricks.sliding_window_view(np.pad(sound.astype(np.float32), STEP), 2 * STEP)[:-1:STEP]
    return fft.rfft(frames * signal.get_window("hann", 2 * STEP).astype(np.float32), SIZE)


def sing(rng: Random, notes: list[Note], tuning: float, length: int, spoken: bool = False) -> tuple[Array, Array]:
    """The audio, and its pitch in hertz every STEP samples (0 in rests)."""
    frames = length // STEP
    words = speech.lyrics(rng, len(notes), hertz(np.median([note.key for note in notes])))
    envelopes, voicing, inflection = articulate(rng, notes, words, frames)
    sounding = envelopes[:, 5:60].max(axis=1) > -6
    pitch = hertz(contour(rng, notes, frames) + tuning + inflection * (1 if spoken else rng.uniform(0, 0.6)))
    roughness = np.clip(pick(rng, (-0.6, -0.6, -0.4, -0.2, 0, 0.35)) + 0.25 * wander(rng, frames, 50), 0, 1)
    train, turns = pulses(rng, pitch, roughness)
    noise = rng.standard_normal(length) * (1 + 0.6 * np.cos(2 * np.pi * turns)) / 1.1
    breathy = gain(rng.uniform(-42, -24)) + 1 / (1 + (log_uniform(rng, 4500, 12000) / (HERTZ + 1)) ** 3)
    periodic = (voicing[:, None] * (1 - np.minimum(breathy, 1) ** 2)).astype(np.float32)
    source = spectra(train) * np.sqrt(periodic.clip(0)) + spectra(noise) * np.sqrt((1 - periodic).clip(0))
    pieces = fft.irfft(source * effects.minimum_phase(coloured(rng, envelopes, pitch))).reshape(frames, -1, STEP)
    sound = np.zeros((frames + SIZE // STEP, STEP), np.float32)
    for part in range(SIZE // STEP):
        sound[part:part + frames] += pieces[:, part]
    voiced = ndimage.binary_closing((voicing > 0.4) & sounding, np.ones(pick(rng, (3, 12, 24))))
    return sound.ravel()[STEP:STEP + length], pitch * voiced
