"""Notes for the pitched parts."""
from typing import Iterator

from audio import Random, pick
from music.harmony import Note, Plan


def rhythm(rng: Random, plan: Plan, lengths: tuple[int, ...]) -> Iterator[tuple[int, int, int]]:
    """Repeats one random bar; yields each note's step, length, and place in the bar."""
    bar: list[int] = []
    while sum(bar) < plan.bar:
        bar.append(min(pick(rng, lengths), plan.bar - sum(bar)))
    step = 0
    while step < plan.steps:
        for place, length in enumerate(bar):
            yield step, length, place
            step += length


def melody(rng: Random, plan: Plan, centre: float, rests: float) -> list[Note]:
    """Phrases that move mostly by step and rest on chord tones; `rests` scales the gaps between them."""
    lengths = pick(rng, ((2, 2, 2, 4), (2, 2, 4, 4, 6), (1, 2, 2, 3, 4), (2, 4, 4, 8), (2, 4, 6, 8, 12)))
    home = plan.degree_near(centre)
    notes, degree, step = [], home + int(rng.integers(-2, 3)), int(rng.integers(0, 5))
    while step < plan.steps:
        loudness = rng.uniform(0.6, 0.95)
        for left in reversed(range(int(rng.integers(3, 11)))):
            length = pick(rng, lengths) if left else pick(rng, (2, 4, 4, 6, 8, 12))
            length = max(length, 2) if plan.beat < 0.52 else length
            degree += pick(rng, (0, 0, 0, 1, 1, -1, -1, 2, -2, 3, -3)) - int((degree - home) / 4)
            if length > 2 and (degree - plan.root(step)) % 7 not in (0, 2, 4):
                degree -= 1
            notes.append(plan.note(rng, step, length * pick(rng, (1, 1, 1, 1, 0.75)), plan.key(degree), loudness))
            step += length
        step += round(rests * pick(rng, (2, 2, 4, 4, 6, 8, 14)))
    return notes


def harmonised(plan: Plan, notes: list[Note], degrees: int) -> list[Note]:
    return [Note(n.start, n.length, plan.key(plan.degree_near(n.key) + degrees), n.velocity) for n in notes]


def bass_line(rng: Random, plan: Plan) -> list[Note]:
    lengths = pick(rng, ((2,), (2,), (4,), (4,), (8,), (2, 4, 6), (1, 2, 3), (2, 2, 4), (6, 2, 8), (1, 1, 2, 4)))
    moves = pick(rng, ((0,), (0,), (0, 0, 4, -3), (0, 2, 4, 5, 7), (0, 0, 0, 7, 6, 4), (0, 1, 2, 3, 4, -1)))
    figure = [0] + [pick(rng, moves) for _ in range(16)]
    silent = [False] + list(rng.random(16) < pick(rng, (0, 0, 0.15, 0.3)))
    low, held, notes = pick(rng, (26, 28, 28, 28, 31, 33, 33, 36, 38, 41)), pick(rng, (1, 1, 0.95, 0.85, 0.6)), []
    for step, length, place in rhythm(rng, plan, lengths):
        root = plan.chord_degrees(step, low, low + 12, (0,))[0]
        if not silent[place]:
            notes.append(plan.note(rng, step, length * held, max(plan.key(root + figure[place]), 26), 0.8))
    return notes


def strummed(rng: Random, plan: Plan, power_chords: bool) -> list[Note]:
    lengths = pick(rng, ((2,), (2,), (4,), (2, 2, 4), (1, 1, 2), (2, 4, 6), (8, 16), (3, 3, 2), (4, 8)))
    offbeats, spread = rng.random() < 0.12, rng.uniform(0.001, 0.012)
    low = pick(rng, (38, 40, 40, 43, 45) if power_chords else (40, 40, 40, 45, 52, 57))
    muted = rng.random(17) < pick(rng, (0, 0, 0, 0.3, 0.8))
    riff = rng.choice([0, 0, 0, 2, 3, -1, 4], 17) * (power_chords and rng.random() < 0.4)
    notes = []
    for step, length, place in rhythm(rng, plan, (pick(rng, (2, 4)),) if offbeats else lengths):
        if offbeats and place % 2 == 0:
            continue
        root = plan.key(plan.chord_degrees(step, low, low + 12, (0,))[0] + int(riff[place]))
        keys = [root, root + 7, root + 12]
        if not power_chords:
            keys = keys[:2] + [plan.key(d) for d in plan.chord_degrees(step, root + 10, max(root + 20, 69))][:4]
        short = muted[place] or offbeats
        chord = plan.note(rng, step, min(length, 1) * 0.8 if short else length, 0, 0.65 if step % 4 else 0.8)
        for string, key in enumerate(keys[::-1] if step % 4 else keys):
            notes.append(Note(chord.start + string * spread, chord.length, key, chord.velocity * rng.uniform(0.8, 1)))
    return notes


def riff(rng: Random, plan: Plan, low: int, fifths: bool) -> list[Note]:
    """A repeated figure on the low strings, of single notes or power chords, that keeps coming back to the root."""
    lengths = pick(rng, ((1,), (1, 1, 2), (1, 2, 2), (2,), (2, 2, 4), (1, 2, 3, 6)))
    figure = rng.choice([0, 3, 5, 6, 7, 10, 12, -2, 1, 15], 17) * (rng.random(17) < rng.uniform(0.3, 1))
    held, silent = rng.choice([1, 1, 1, 0.6], 17), rng.random(17) < pick(rng, (0, 0.1, 0.25))
    notes = []
    for step, length, place in rhythm(rng, plan, lengths):
        key = plan.key(plan.chord_degrees(step, low, low + 12, (0,))[0]) + int(figure[place])
        note = plan.note(rng, step, length * held[place], key, 0.8)
        if not silent[place]:
            notes += [note, Note(note.start + 0.004, note.length, key + 7, note.velocity)] if fifths else [note]
    return notes


def chords(rng: Random, plan: Plan, sustained: bool) -> list[Note]:
    lengths = (plan.bar // 2, plan.bar) if sustained else pick(rng, ((4,), (2,), (2, 4, 6), (8,), (3, 3, 2)))
    low, tones = int(rng.integers(46, 66)), pick(rng, ((0, 2, 4), (0, 2, 4), (0, 2, 4, 6)))
    span, held, left_hand = int(rng.integers(12, 22)), pick(rng, (1, 1, 0.9, 0.5)), rng.random() < 0.35
    notes = []
    for step, length, _ in rhythm(rng, plan, lengths):
        degrees = plan.chord_degrees(step, low, low + span, tones)
        degrees += plan.chord_degrees(step, 38, 50, (0,)) if left_hand else []
        notes += [plan.note(rng, step, length * (1 if sustained else held), plan.key(d), 0.65) for d in degrees]
    return notes


def arpeggio(rng: Random, plan: Plan) -> list[Note]:
    low, ring, figure = int(rng.integers(43, 64)), pick(rng, (1, 2, 3)), rng.integers(0, 12, 17)
    notes = []
    for step, length, place in rhythm(rng, plan, pick(rng, ((2,), (2,), (1, 2), (2, 4)))):
        degrees = plan.chord_degrees(step, low, low + 20)
        notes.append(plan.note(rng, step, length * ring, plan.key(degrees[figure[place] % len(degrees)]), 0.7))
    return notes


def chorale_line(rng: Random, plan: Plan, centre: int, above: list[Note]) -> list[Note]:
    """One voice of a four-part setting: a near chord tone each beat, with passing notes, seldom over `above`."""
    notes, key, step = [], centre, 0
    while step < plan.steps:
        length = pick(rng, (4, 4, 4, 4, 8)) * (2 if plan.beat < 0.4 else 1)
        choices = plan.chord_degrees(step, centre - 7, centre + 8)
        ceiling = next((note.key for note in above if note.start + note.length > plan.time(step + 1)), 128)
        degree = min(choices, key=lambda d: abs(plan.key(d) - key) + rng.uniform(0, 6) + 7 * (plan.key(d) >= ceiling))
        run = [degree, degree + pick(rng, (-1, 1))] if rng.random() < 0.25 else [degree]
        for place, part in enumerate(run):
            key, share = plan.key(part), length / len(run)
            notes.append(plan.note(rng, step + place * share, share * rng.uniform(0.9, 1), key, 0.7))
        step += length
    return notes
