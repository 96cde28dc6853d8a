"""Runs the network for simulated users, who come back to a scene, hear the answer and correct it."""
from dataclasses import dataclass, field, replace

import numpy as np
import torch
from torch import Tensor

import scenes
from audio import Array, Random, pick
from music.part import Part
from network import PARTS, Cue, Heard, Network, Said
from scenes import Scene
from timbre import Timbre
from users import painting, starting
from users.user import User, named, random_user

USERS = 6  # of a scene
EXAMPLE_FRAMES = 192


def stacked(arrays: list[Array]) -> Tensor:
    return torch.from_numpy(np.stack(arrays))


def one_of(heard: Heard, index: int) -> Heard:
    return Heard(*(kept[index:index + 1].detach() for kept in heard))


def anyones_notes(families: Tensor) -> Tensor:
    return families.detach().amax(-1).sigmoid()


@dataclass
class Request:
    """A user, and what has been learned of their part."""
    user: User
    timbre: Timbre = field(default_factory=Timbre)

    @torch.no_grad()
    def lend(self, rng: Random, model: Network, part: Part, manner: scenes.Manner | None) -> None:
        planes = stacked([scenes.solo(rng, part, manner, EXAMPLE_FRAMES)])
        heard = model.listen(planes)
        notes = anyones_notes(model.name(heard)[1])
        self.timbre.add(heard, planes[..., 0], torch.ones(planes.shape[:3]), (notes, notes), torch.ones(EXAMPLE_FRAMES))

    def cue(self, frames: slice, with_timbre: bool) -> Cue:
        """For a batch of one."""
        said = self.user.said[frames].copy()
        said[:, Said.TIMBRE_KNOWN], said[:, Said.TIMBRE_LENT] = with_timbre, with_timbre and self.user.lends
        rows, keys = (self.timbre if with_timbre else Timbre()).vectors()
        return Cue(stacked([self.user.cells[frames]]), stacked([self.user.notes[frames, :, None]]),
                   stacked([said[:, None]]), rows[None], keys[None])

    def restarted(self, rng: Random, cue: Cue, frames: slice, guess: Array) -> Cue:
        """The cue with a start that lies between the truth and `guess`, which has Listen's shares of the PARTS."""
        cells, said = cue.cells.clone(), cue.said.clone()
        own = guess[..., PARTS.index(self.user.wanted[0].name)]
        cells[0, ..., 2] = torch.from_numpy(starting.bettered_logits(rng, own, self.user.true[frames].mean(axis=-1)))
        said[..., Said.ROUGH_KNOWN] = 1
        return cue._replace(cells=cells, said=said)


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
            if request.user.lends:
                stem = request.user.wanted[0]
                likes = [p for p in strangers if p.family == stem.part.family and p.family in PARTS[:3]]
                if likes and rng.random() < 0.6:
                    request.lend(rng, model, pick(rng, likes), None)
                else:
                    manner = pick(rng, (stem.manner, replace(stem.manner, width=0), None))
                    request.lend(rng, model, stem.part, manner)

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
