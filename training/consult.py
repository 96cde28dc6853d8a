"""Answers a request for a whole scene, as the product does."""
from dataclasses import dataclass

import torch
from torch import Tensor

from audio import Array
from lessons import Request, anyones_notes, stacked
from network import Network, named_logit


@dataclass
class Hearing:
    model: Network
    planes: Array

    @torch.no_grad()
    def __post_init__(self) -> None:
        self.heard = self.model.listen(stacked([self.planes]))
        self.parts, self.families = self.model.name(self.heard)

    @torch.no_grad()
    def answer(self, request: Request) -> tuple[Tensor, Tensor]:
        cue = request.cue(slice(None), request.timbre.known)
        logits, notes = self.model.answer(self.heard, cue, named_logit(self.parts, cue))
        return logits, notes[..., 0].sigmoid()

    def consult(self, request: Request) -> tuple[Tensor, Tensor]:
        """Answers once to learn the timbre where the user pointed, and again with it."""
        if request.user.hinted.any():
            logits, notes = self.answer(request)
            request.timbre.add(self.heard, stacked([self.planes[..., 0]]), logits[..., 0].sigmoid(),
                               (notes, anyones_notes(self.families)), torch.from_numpy(request.user.hinted))
        return self.answer(request)
