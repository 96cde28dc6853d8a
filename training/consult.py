"""Answers a request for a scene, or for some of its frames, as the product does."""
from dataclasses import dataclass, field

import torch
from torch import Tensor

from audio import Array
from network import Network, named_logit
from request import Request, stacked
from timbre import anyones_notes


@dataclass
class Hearing:
    model: Network
    planes: Array
    frames: slice = field(default_factory=lambda: slice(None))

    @torch.no_grad()
    def __post_init__(self) -> None:
        self.heard = self.model.listen(stacked([self.planes[self.frames]]))
        self.parts, self.families = self.model.name(self.heard)

    @torch.no_grad()
    def answer(self, request: Request) -> tuple[Tensor, Tensor]:
        cue = request.cue(self.frames, request.timbre.known)
        logits, notes = self.model.answer(self.heard, cue, named_logit(self.parts, cue))
        return logits, notes[..., 0].sigmoid()

    def teach(self, request: Request) -> None:
        """Learns the timbre where the user pointed."""
        logits, notes = self.answer(request)
        request.timbre.add(self.heard, stacked([self.planes[self.frames, :, 0]]), logits[..., 0].sigmoid(),
                           (notes, anyones_notes(self.families)), torch.from_numpy(request.user.hinted[self.frames]))

    def consult(self, request: Request) -> tuple[Tensor, Tensor]:
        if request.user.hinted.any():
            self.teach(request)
        return self.answer(request)
