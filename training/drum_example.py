"""Renders resources/examples/drums.ogg: twelve short grooves on the kits of the Fluid (R3) soundfont."""
from dataclasses import replace
from pathlib import Path

import numpy as np
import soundfile

from audio import HOP, RATE, normalised
from music import beats, effects, harmony, soundfont

TARGET = Path(__file__).resolve().parent.parent / "resources/examples/drums.ogg"
KITS = (0, 8, 16, 32, 24, 0, 25, 8, 40, 16, 32, 0)  # standard, room, power, jazz, electronic, TR-808, brush
SECONDS = 2.5
BENDS = round(SECONDS * RATE / HOP) * HOP // soundfont.BEND_STEP
FADE = 2000  # samples


def main() -> None:
    rng, grooves = np.random.default_rng(0), []
    for kit in KITS:
        plan = replace(harmony.random_plan(rng, SECONDS), beat=60 / rng.uniform(100, 150), lead_in=-0.02)
        bend = np.full(BENDS, rng.normal(0, 1.5))
        sound = soundfont.play(soundfont.FLUID, kit, beats.beat(rng, plan), bend, soundfont.DRUM_BANK)
        curve = effects.ripple(rng, 2, 1.3) + effects.bell(70, 1, rng.uniform(0, 6))
        sound = effects.reverberated(rng, effects.equalised(sound, curve), rng.uniform(0.1, 0.5), rng.uniform(-28, -6))
        sound[-FADE:] *= np.linspace(1, 0, FADE)
        grooves.append(normalised(sound))
    whole = np.concatenate(grooves)
    with soundfile.SoundFile(TARGET, "w", RATE, 1) as file:
        for groove in grooves:  # libsndfile's Vorbis encoder overflows its stack on long writes
            file.write(0.8 * groove / np.abs(whole).max())


if __name__ == "__main__":
    main()
