"""A stem's timbre: what Listen heard where the stem sounds, and where it does not. core/learned has the same."""
from dataclasses import dataclass, field

import torch
from torch import Tensor

from blocks import ROWS, fold
from features import KEYS, STEPS
from network import MIDDLE, PITCHED, STRIDE, Heard

BLUR = torch.exp(-(torch.arange(KEYS)[:, None] - torch.arange(KEYS)) ** 2 / 8)  # a range reaches beyond its notes


def anyones_notes(families: Tensor) -> Tensor:
    return families.detach().amax(-1).sigmoid()


def with_ones(kept: Tensor) -> Tensor:
    return torch.nn.functional.pad(kept[0], (0, 1), value=1)


@dataclass
class Timbre:
    """Weighted sums, for the stem and then for the rest. The last channel holds the weight."""
    rows: Tensor = field(default_factory=lambda: torch.zeros(2, ROWS // 2, MIDDLE + 1))
    keys: Tensor = field(default_factory=lambda: torch.zeros(2, KEYS, PITCHED + 1))

    @property
    def known(self) -> bool:
        return bool(self.rows[0, :, -1].sum() > 0)

    def add(self, heard: Heard, level: Tensor, share: Tensor, notes: tuple[Tensor, Tensor], counted: Tensor) -> None:
        """For a batch of one. `level` is the first plane; `notes` are the stem's and everyone's, from 0 to 1."""
        loudness = fold(torch.exp(level)[..., None], STRIDE, 8)[0]
        share = (fold(share[..., None], STRIDE, 8)[0] * loudness).sum(-1) / loudness.sum(-1)
        weights = torch.stack([share, 1 - share]) ** 2 * loudness.mean(-1) * counted[::STRIDE, None]
        self.rows += torch.einsum("str,trc->src", weights, with_ones(heard.middle))
        own, anyone = (n[0].view(-1, KEYS, STEPS).amax(-1) for n in notes)
        weights = torch.stack([own, anyone * (1 - own)]) ** 2 * counted[::2, None]
        self.keys += torch.einsum("str,trc->src", weights, with_ones(heard.keys))

    def vectors(self) -> tuple[Tensor, Tensor]:
        """A cue's row_timbre and key_timbre. Both are 0 while nothing is known."""
        weight = self.rows[..., -1:]
        total = weight.sum(0) + 1e-6
        own, rest = self.rows[..., :-1] / (weight + 0.02 * total)
        overall = (self.rows[0, :, :-1].sum(0) / (weight[0].sum() + 1e-6)).expand_as(own)
        rows = torch.cat([own, rest, overall, 2 * weight[0] / total, 2 * weight[0] / (weight[0].max() + 1e-6)], -1)
        sums = self.keys.sum(1)
        compass = BLUR @ self.keys[0, :, -1:]
        keys = torch.cat([(sums[:, :-1] / (sums[:, -1:] + 2)).flatten().expand(KEYS, -1),
                          3 * (compass / (compass.max() + 2)).sqrt()], -1)
        return rows[None], keys[None]
