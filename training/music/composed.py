"""Excerpts of composed music, from the MIDI files of three of Debian's games."""
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

import numpy as np
import symusic

from audio import Array, Random, pick
from music import harmony
from music.harmony import Note
from music.part import BENDS, SECONDS, keys_of

FOLDERS = ("/usr/share/games/openttd/baseset/openmsx", "/usr/share/planetblupi/music",
           "/usr/share/games/simutrans/music")
ASIDE_EVERY = 10
DRUMS = -1  # in place of a program
MOST_TRACKS = 6


@dataclass(frozen=True)
class Track:
    program: int
    notes: list[Note]


@cache
def tracks_in(path: Path) -> list[Track]:
    return [Track(DRUMS if track.is_drum else track.program,
                  sorted((Note(n.time, min(max(n.duration, 0.06), 4), n.pitch, 0.3 + n.velocity / 200)
                          for n in track.notes), key=lambda n: n.start))
            for track in symusic.Score(path, ttype="second", sanitize_data=True).tracks
            if track.notes and (track.is_drum or track.program < 96)]  # the last programs are effects


def excerpt(rng: Random, validating: bool) -> list[Track]:
    """The busiest tracks of some stretch of some piece, at another tempo and played with human error."""
    files = [path for folder in FOLDERS for path in sorted(Path(folder).glob("*.mid"))]
    whole = tracks_in(pick(rng, [path for n, path in enumerate(files) if (n % ASIDE_EVERY == 0) == validating]))
    pace = rng.uniform(0.85, 1.2)
    start = rng.random() * max([track.notes[-1].start - SECONDS / pace for track in whole] + [0])
    tracks = []
    for track in whole:
        notes = [Note((n.start - start) * pace + rng.normal(0, 0.006), n.length * pace, n.key,
                      min(n.velocity * rng.uniform(0.85, 1.1), 1))
                 for n in track.notes if 0 <= (n.start - start) * pace < SECONDS and 28 <= n.key <= 96]
        if len(notes) > 7:
            tracks.append(Track(track.program, notes[:400]))
    tracks.sort(key=lambda t: -sum(n.length for n in t.notes) * (9 if t.program in (DRUMS, *range(32, 40)) else 1))
    return tracks[:MOST_TRACKS] if len(tracks) > 1 else excerpt(rng, validating)


def accompanying(tracks: list[Track], keys: Array) -> list[Track]:
    """The tracks in the key that best suits what is sung."""
    sung = harmony.pitch_classes(keys, harmony.tuning_of(keys))
    played = sum(harmony.pitch_classes(voice, 0) for track in tracks if track.program != DRUMS
                 for voice in keys_of(track.notes, np.zeros(BENDS)).T) + 0 * sung
    shift = max(range(-4, 8), key=lambda s: (np.roll(played, s, axis=1) * sung).sum())
    return [track if track.program == DRUMS else Track(track.program, [replace(n, key=n.key + shift)
                                                                       for n in track.notes]) for track in tracks]
