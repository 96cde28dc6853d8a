"""Drum patterns, as notes on General MIDI's drum keys."""
from audio import Random, pick
from music.harmony import Note, Plan

KICK, STICK, SNARE, CLAP, HAT, OPEN_HAT, CRASH, RIDE, SHAKER = 36, 37, 38, 39, 42, 46, 49, 51, 54
TOMS = (48, 45, 41)
NEAREST = {35: KICK, 40: SNARE, 44: HAT, 43: 41, 47: 45, 50: 48, 52: CRASH, 55: CRASH, 57: CRASH, 53: RIDE, 59: RIDE,
           **{key: SHAKER for key in (56, *range(60, 83))}}  # what stands in for General MIDI's other drums

KICKS = ((0, 8), (0, 8, 10), (0, 6, 8), (0, 4, 8, 12), (0, 10), (0, 3, 6, 10), (0, 2, 8, 10), (0, 7, 8, 14), (8,),
         (0, 6, 10, 13), (0, 2, 4, 6, 8, 10, 12, 14))
SNARES = ((4, 12),) * 7 + ((8,), (2, 6, 10, 14), (4, 6, 12), (0, 4, 8, 12), (4, 10), (4, 7, 12, 15))


def beat(rng: Random, plan: Plan) -> list[Note]:
    """A groove with ghost notes, open hats, crashes and fills."""
    kicks, snares = pick(rng, KICKS), pick(rng, SNARES)
    snare = pick(rng, (SNARE,) * 8 + (STICK, CLAP))
    cymbal = pick(rng, (HAT,) * 9 + (OPEN_HAT, OPEN_HAT, RIDE, RIDE, CRASH, TOMS[2], SHAKER))
    pulse = pick(rng, (2, 4) if cymbal in (OPEN_HAT, CRASH) or plan.beat < 0.45 else (1, 2, 2, 2, 4))
    ghosts, force, shaker = pick(rng, (0, 0, 0.08, 0.25)), rng.uniform(0.65, 0.95), rng.random() < 0.12
    notes, fill, fill_pulse = [], plan.bar, 1
    for step in range(plan.steps):
        place, hits = step % plan.bar, []
        if place == 0:
            if fill < plan.bar or rng.random() < 0.15:
                hits.append((CRASH, force))
            fill, fill_pulse = plan.bar - pick(rng, (0, 0, 0, 0, 0, 2, 4, 8)), pick(rng, (1, 1, 2))
        if place >= fill:
            if place % fill_pulse == 0:
                hits.append((pick(rng, (SNARE, TOMS[(place - fill) * 3 // (plan.bar - fill)])), force))
        else:
            if place in kicks or (place % 2 == 0 and rng.random() < 0.05):
                hits.append((KICK, force))
            if place in snares:
                hits.append((snare, force))
            elif rng.random() < ghosts:
                hits.append((SNARE, 0.35))
            if place % pulse == 0:
                opened = cymbal == HAT and place % 4 == 2 and rng.random() < 0.12
                hits.append((OPEN_HAT if opened else cymbal, force * (0.75 if place % 4 else 0.9)))
            if shaker and place % 2 == 0:
                hits.append((SHAKER, 0.6))
        notes += [plan.note(rng, step, 2, key, velocity) for key, velocity in hits]
    return notes
