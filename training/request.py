"""Turns what a simulated user has said into cues."""
from dataclasses import dataclass, field

import numpy as np
import torch
from torch import Tensor

from audio import Array, Random
from network import PARTS, Cue, Said
from timbre import Timbre
from users import starting
from users.user import User


def stacked(arrays: list[Array]) -> Tensor:
    return torch.from_numpy(np.stack(arrays))


@dataclass
class Request:
    """A user, and what has been learned of their part."""
    user: User
    timbre: Timbre = field(default_factory=Timbre)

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
