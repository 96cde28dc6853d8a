"""One user, who wants one part of a scene and says so in some ways."""
import numpy as np
from scipy import ndimage

import features
import scenes
from audio import Array, Random, log_uniform, pick
from features import BANDS, PITCHES
from network import PARTS, SAID, Said
from scenes import FRAMES, Scene, Stem
from users import painting, singing, starting

LINES = {"hum": 30, "trace": 11, "brush": 5, "score": 6, "click": 2}  # relative chances
ANY = {"boxes": 22, "point": 4}
EXAMPLES = {"vocals": 4, "bass": 4, "drums": 0, "other": 20}  # an example of drums only names them
IN_DEMAND = {"vocals": 1, "bass": 0.7, "drums": 0.4, "other": 1.2}  # drums and bass are mostly asked for by name


class User:
    def __init__(self, scene: Scene, wanted: list[Stem]) -> None:
        self.scene, self.wanted = scene, wanted
        self.true = scene.share(wanted)
        self.played = scenes.notes_of([stem for stem in wanted if stem.power.any()])
        self.cells = np.zeros((FRAMES, BANDS, 3), np.float32)
        self.notes = np.zeros((FRAMES, PITCHES), np.float32)
        self.said = np.zeros((FRAMES, SAID), np.float32)
        self.hinted = np.zeros(FRAMES, bool)  # the frames that teach its timbre
        self.lends = False

    def name(self, name: str) -> None:
        self.said[:, Said.VOCALS + PARTS.index(name)] = 1
        self.hinted[:] = True

    def hint(self, rng: Random, kind: str, frames: slice = slice(None)) -> None:
        """Gives one kind of hint, in those frames only."""
        stem, inside = self.wanted[0], np.zeros(FRAMES, bool)
        inside[frames] = True
        own, coat = sum((s.power for s in self.wanted), 0 * stem.power), self.cells[frames, :, :2]
        if kind in LINES:
            assert stem.keys is not None
            self.give_line(rng, kind, stem.keys, inside)
        elif kind == "rhythm":
            self.said[frames, Said.RHYTHM] = singing.tapped(rng, own.sum(axis=1))[frames]
            self.said[frames, Said.RHYTHM_KNOWN] = 1
            self.hinted |= inside
        elif kind == "boxes":
            true, power = self.true[frames].mean(axis=-1), self.scene.power[:, frames].sum(axis=0)
            strokes = 1 + int(len(true) / FRAMES * pick(rng, (log_uniform(rng, 2, 12), rng.uniform(8, 20))))
            if rng.random() < 0.6:
                painting.mark(rng, coat, true, power, strokes)
            else:
                painting.correct(rng, coat, true, power, np.full_like(true, pick(rng, (0, 0, 0.35))), strokes)
        elif kind == "point":
            painting.point(rng, coat, own[frames])
        elif kind == "bands":
            painting.bands(rng, coat, own[frames])
        elif kind == "start":
            self.give_start(starting.rough_share(rng, self.scene, self.wanted))
        self.lends |= kind == "example"
        self.hinted |= self.cells[..., 0].max(axis=1) > 0.25

    def give_start(self, share: Array) -> None:
        """It says nothing where it has missed what notes or paint point at. See core/hints/kinds/start.cpp."""
        pointed = ndimage.maximum_filter1d(np.maximum(self.notes.max(axis=1), self.cells[..., 0].max(axis=1)), 17) > 0.5
        known = ~(pointed & (ndimage.uniform_filter1d(share[:, :192].clip(0, 1).mean(axis=1), 17) < 0.01))
        self.cells[..., 2] = starting.logits_of(share) * known[:, None]
        self.said[:, Said.ROUGH_KNOWN] = known
        self.hinted[:] = True

    def give_line(self, rng: Random, kind: str, keys: Array, inside: Array) -> None:
        give = {"score": singing.written, "click": singing.clicked}.get(kind, singing.traced)
        given = (self.take(rng, keys, inside) if kind == "hum" else give(rng, keys)) * inside[:, None]
        if kind == "trace" and keys.shape[1] > 1 and rng.random() < 0.3:
            given = np.hstack([given, singing.traced(rng, keys) * inside[:, None]])
        if kind == "brush":
            painting.brush(rng, self.cells[..., :2], given[:, 0])
            return
        # A take or a score also says where the part rests. A stroke says nothing beyond its ends.
        known = inside if kind == "score" else given.any(axis=1)
        if kind == "hum":
            known = inside & (self.said[:, Said.PAUSED] == 0)
        self.notes = np.maximum(self.notes, features.roll(given))
        self.said[known, Said.NOTES_KNOWN] = 1
        self.said[known, Said.NOTES_EXACT] = kind == "score"
        self.hinted |= known

    def take(self, rng: Random, keys: Array, inside: Array) -> Array:
        """A hum, and what laying it on the song would say of it. That is sometimes wrong."""
        chords, instrument = singing.has_chords(keys), self.wanted[0].name == "other"
        vague = chords and rng.random() < 0.65
        given = (singing.droned if vague else singing.hummed)(rng, keys)
        if vague or rng.random() < (0.3 if chords else 0.1 if instrument else 0):
            self.said[inside, Said.CHORDAL] = min(rng.uniform(0.4, 1.5) if vague else rng.uniform(0, 1.1), 1)
        if rng.random() < (0.05 if instrument else 0.15):
            given = singing.abridged(rng, given)
        self.said[inside, Said.PAUSED] = singing.pauses(given[inside, 0])
        return given


def named(scene: Scene, name: str) -> User:
    user = User(scene, [stem for stem in scene.stems if stem.name == name])
    user.name(name)
    return user


def has_line(stem: Stem) -> bool:
    return stem.keys is not None and np.count_nonzero(stem.keys[:, 0]) > 30


def with_backing(scene: Scene, stem: Stem) -> list[Stem]:
    return [stem] + [s for s in scene.stems
                     if s is not stem and s.name == stem.name == "vocals" and s.part.decibels < -5]


def borrowing(rng: Random, scene: Scene, stem: Stem, lender: Stem) -> User:
    """Has a score, in which some notes of another part were given to this one."""
    first = int(rng.integers(FRAMES - 30))
    lent = lender.during(slice(first, first + int(log_uniform(rng, 25, 300))))
    user = User(scene, [stem, lent])
    for part in user.wanted:
        user.give_line(rng, "score", np.asarray(part.keys), np.ones(FRAMES, bool))
    if rng.random() < 0.7:
        painting.brush(rng, user.cells[..., :2], np.asarray(lent.keys)[:, 0])
    return user


def is_melody(stem: Stem) -> bool:
    return has_line(stem) and stem.name != "bass" and not singing.has_chords(np.asarray(stem.keys))


def changing_over(rng: Random, scene: Scene, stem: Stem, other: Stem) -> User:
    """Follows a melody that passes to another part for longer than a slip lasts. So notes must overrule timbre."""
    first, passed = int(rng.integers(FRAMES - 40)), np.zeros(FRAMES, bool)
    passed[first:first + int(log_uniform(rng, 35, 250))] = True
    user = User(scene, [stem.during(~passed), other.during(passed)])
    keys = np.maximum(*(np.asarray(part.keys)[:, :1] for part in user.wanted))
    user.give_line(rng, pick(rng, ("hum", "trace")), keys, np.ones(FRAMES, bool))
    return user


def random_user(rng: Random, scene: Scene) -> User:
    if rng.random() < 0.15 and (missing := [stem for stem in scene.absent if has_line(stem)]):
        user = User(scene, [missing[0]])
        user.hint(rng, pick(rng, ("hum", "trace", "example")))
        return user
    odds = np.array([stem.part.wanted * IN_DEMAND[stem.name] * min(stem.power.sum() / FRAMES / 0.05, 1) + 1e-9
                     for stem in scene.stems])
    stem = scene.stems[rng.choice(len(odds), p=odds / odds.sum())]
    if stem.part.family == "whine":
        user = User(scene, [stem])
        user.hint(rng, pick(rng, ("bands", "bands", "boxes")))
        return user
    lenders = [s for s in scene.stems if s is not stem and has_line(s)]
    if has_line(stem) and lenders and rng.random() < 0.04:
        return borrowing(rng, scene, stem, pick(rng, lenders))
    if is_melody(stem) and (melodies := list(filter(is_melody, lenders))) and rng.random() < 0.14:
        return changing_over(rng, scene, stem, pick(rng, melodies))
    naming = stem.name != "other" and rng.random() < 0.12
    whole = [stem] + [s for s in scene.stems if s is not stem and s.name == stem.name]
    user = User(scene, whole if naming else with_backing(scene, stem) if rng.random() < 0.7 else [stem])
    if naming:
        user.name(stem.name)
    kinds = {**ANY, **(LINES if has_line(stem) else {}), "rhythm": 8 if stem.name == "drums" else 1}
    kinds["example"] = EXAMPLES[stem.name]
    if has_line(stem) and singing.has_chords(np.asarray(stem.keys)):
        kinds["hum"] *= 2
    if stem.part.family == "plucked":  # a riff is harder to hum than to show
        kinds["boxes"] *= 2
        kinds["example"] *= 2
    chances = np.array(list(kinds.values()))
    for kind in rng.choice(list(kinds), pick(rng, (1,) * 6 + (2,)), replace=False, p=chances / chances.sum()):
        first = int(rng.integers(-100, FRAMES - 100))
        stretch = slice(max(first, 0), max(first, 0) + int(rng.integers(100, 330)))
        user.hint(rng, kind, stretch if rng.random() < 0.25 else slice(None))
    if rng.random() < (0.25 if stem.name == "vocals" else 0.1):
        user.hint(rng, "start")
    rivals = [s.keys for s in scene.stems if has_line(s) and all(s is not wanted for wanted in user.wanted)]
    if rivals and rng.random() < 0.04:
        painting.overtones(user.cells[..., :2], singing.traced(rng, np.asarray(pick(rng, rivals)))[:, 0])
    return user
