"""Drum kits put together at random from Hydrogen's and Sonic Pi's samples."""
import re
from functools import cache
from pathlib import Path
from xml.etree import ElementTree

import numpy as np

from audio import RATE, Array, Random, add_at, gain, log_uniform, pick, read_mono
from music import beats, effects
from music.harmony import Note

HYDROGEN = Path("/usr/share/hydrogen/data/drumkits")
SONIC_PI = Path("/usr/share/sonic-pi/samples")
ELECTRONIC = re.compile("Electr|808|^bd_|^sn_|^elec_")

# Each drum's instrument names, and the mean of its level in dB.
DRUMS = {
    beats.KICK: (r"kick|bass ?drum|^bd_|drum_bass", 1),
    beats.SNARE: (r"snare(?! roll)|^sn_", -1),
    beats.STICK: (r"stick|rim click", -8),
    beats.CLAP: (r"clap", -5),
    beats.HAT: (r"closed|hat . cl|pedal h|hat pedal", -16),
    beats.OPEN_HAT: (r"open|hat . op", -15),
    beats.CRASH: (r"crash|china|splash|cymbal_hard", -11),
    beats.RIDE: (r"^ride|paiste ride|cymbal_soft", -17),
    beats.SHAKER: (r"tambourine|shaker|maraca|cowbell|bongo|conga", -15),
    **{tom: (r"(?<!cus)tom", -3) for tom in beats.TOMS},
}


@cache
def instruments() -> list[tuple[str, bool, list[Path]]]:
    """Each instrument's name, whether it is electronic, and its samples from soft to loud."""
    found = [(p.stem, bool(ELECTRONIC.search(p.stem)), [p]) for p in sorted(SONIC_PI.glob("*.flac"))
             if re.match("bd_|sn_|drum_|elec_", p.stem)]
    for path in sorted(HYDROGEN.glob("*/drumkit.xml")):
        for entry in ElementTree.parse(path).findall(".//{*}instrument"):
            files = [path.parent / name.text for name in entry.findall(".//{*}filename") if name.text]
            if files and all(file.is_file() for file in files):
                name = entry.findtext("{*}name", "").lower()
                found.append((name, bool(ELECTRONIC.search(path.parent.name)), files))
    return found


@cache
def sample(path: Path) -> Array:
    """The sample from its attack on, with an RMS of 1 over its first 50 ms."""
    sound = read_mono(path)
    start = max(int(np.argmax(np.abs(sound) > 0.03 * np.abs(sound).max())) - 30, 0)
    sound = sound[start:start + 3 * RATE]
    return sound / (sound[:RATE // 20].std() + 1e-9)


def shaped(sound: Array, speed: float, decay: float) -> Array:
    places = np.arange(0, len(sound) - 1, speed)
    fade = np.exp(-places / RATE / decay) * np.minimum((len(sound) - places) / 2000, 1)
    return (np.interp(places, np.arange(len(sound)), sound) * fade).astype(np.float32)


def play(rng: Random, notes: list[Note], length: int) -> Array:
    track, electronic = np.zeros(length, np.float32), rng.random() < 0.2
    cymbals = rng.normal(-3, 4)
    for key, (pattern, level) in DRUMS.items():
        hits = [note for note in notes if note.key == key]
        if not hits:
            continue
        files = pick(rng, [files for name, synthetic, files in instruments()
                           if re.search(pattern, name) and (electronic or not synthetic)])
        speed, decay = 2 ** rng.normal(0, 0.17), pick(rng, (10, log_uniform(rng, 0.05, 0.5)))
        curve = effects.ripple(rng, 3.5, 1) + effects.ripple(rng, 2, 0.2)
        if key == beats.KICK:
            curve += effects.bell(log_uniform(rng, 40, 90), 0.5, rng.uniform(0, 12))
        layers = [effects.equalised(shaped(sample(file), speed, decay), curve) for file in files[-4:]]
        loudness = gain(level + rng.normal(0, 3) + cymbals * (level < -10)) / (layers[-1][:RATE // 20].std() + 1e-9)
        for hit, following in zip(hits, hits[1:] + [Note(1e3, 0, 0, 0)]):
            layer = layers[int(np.clip(hit.velocity * len(layers) + rng.normal(0, 0.7), 0, len(layers) - 1))]
            if key == beats.OPEN_HAT:
                layer = shaped(layer[:int(min(following.start - hit.start + 0.1, 0.6) * RATE)], 1, 10)
            add_at(track, layer * np.float32(loudness * hit.velocity**2), int(hit.start * RATE))
    return track
