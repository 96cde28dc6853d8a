"""Runs the network for simulated users, who come back to a scene, hear the answer and correct it."""
from dataclasses import replace

import numpy as np
from scipy import ndimage

import scenes
from audio import Array, Random, pick
from consult import Hearing
from examples import timbre_lent
from music.part import Part
from network import Cue, Network
from request import Request, stacked
from scenes import Scene
from users import painting
from users.user import named, random_user

USERS = 6  # of a scene
FIRST_LOOK = 128  # frames


def most_hinted(hinted: Array) -> slice:
    middle = ndimage.gaussian_filter1d(hinted.astype(np.float32), FIRST_LOOK / 4, mode="constant").argmax()
    first = int(np.clip(middle - FIRST_LOOK // 2, 0, len(hinted) - FIRST_LOOK))
    return slice(first, first + FIRST_LOOK)


class Lesson:
    """A scene and its users. It is visited a few times, a window at a time."""

    def __init__(self, rng: Random, model: Network, scene: Scene, strangers: list[Part]) -> None:
        self.scene, self.parts, (self.notes, self.notes_known) = scene, scene.parts(), scene.families()
        self.power = np.ascontiguousarray(scene.power.transpose(1, 2, 0))
        self.weight = self.power ** np.float32(0.8)  # quiet cells count somewhat more than their power
        self.weight /= self.weight.sum() / scenes.FRAMES
        self.requests = [Request(named(scene, pick(rng, ("vocals", *scene.nameable[:3]))))]
        self.requests += [Request(random_user(rng, scene)) for _ in range(USERS - 1)]
        for request in self.requests:
            user = request.user
            if user.lends:
                stem = user.wanted[0]
                likes = [p for p in strangers if p.family == stem.part.family in ("vocals", "bass")]
                manner = pick(rng, (stem.manner, stem.manner, replace(stem.manner, width=0), None))
                source = (pick(rng, likes), None) if likes and rng.random() < 0.4 else (stem.part, manner)
                request.timbre = timbre_lent(rng, model, scene, stem, *source)
            elif 0 < user.hinted.mean() < 0.6:  # a window would seldom hit the hints, and a later one need them
                Hearing(model, scene.planes, most_hinted(user.hinted)).teach(request)

    def ask(self, rng: Random, frames: slice) -> tuple[Request, Cue]:
        """One of the users who have said something that bears on these frames."""
        request = pick(rng, [r for r in self.requests if r.timbre.known or r.user.hinted[frames].mean() > 0.15])
        needed = request.user.lends or request.user.hinted[frames].mean() <= 0.15
        return request, request.cue(frames, request.timbre.known and (needed or rng.random() < 0.9))

    def corrected(self, rng: Random, request: Request, cue: Cue, frames: slice, share: Array) -> Cue:
        """The cue with strokes on the worst faults of its answer."""
        cells = cue.cells[0].numpy().copy()
        painting.correct(rng, cells[..., :2], request.user.true[frames].mean(axis=-1), self.power[frames].sum(axis=-1),
                         share, 1 + rng.poisson(len(share) / 120))
        return cue._replace(cells=stacked([cells]))
