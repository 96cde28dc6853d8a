"""What training lowers, for one batch of windows."""
import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

from audio import Random
from drills import Drills
from lessons import Lesson
from network import PARTS, Cue, Network, Said, named_logit
from request import Request, stacked
from timbre import anyones_notes

PART_WEIGHTS = torch.tensor([0.6, 0.9, 0.6, 0.2])
NOTES_WEIGHT, FAMILIES_WEIGHT = 0.15, 0.1
CORRECTING = 0.3  # the chance that a window's second cue corrects the answer to its first
RESTARTING = 0.1  # and that it is the first again, on a start that errs where a network does


def decibels(share: Tensor, true: Tensor, weight: Tensor, floor: float) -> Tensor:
    """The squared error of each window and last index, less what no share from 0 to 1 could avoid."""
    error = ((share - true).square() - (true - true.clamp(0, 1)).square()) * weight
    return 10 * torch.log10(error.sum(2).mean(1) + floor)


def notes_error(logits: Tensor, true: Tensor) -> Tensor:
    return functional.binary_cross_entropy_with_logits(logits, true, reduction="none").sum(2).mean(1)


def channel_shares(logits: Tensor) -> Tensor:
    return torch.cat([logits[..., :1] + logits[..., 1:], logits[..., :1] - logits[..., 1:]], -1).sigmoid()


def batch_loss(rng: Random, model: Network, windows: list[tuple[Lesson, slice]],
               drills: Drills) -> tuple[Tensor, list[float]]:
    """The loss, and its terms for the log. One pass of Listen serves two cues, whose answers teach timbres and are
    added to the drills."""
    planes = stacked([lesson.scene.planes[frames] for lesson, frames in windows])
    weight = stacked([lesson.weight[frames] for lesson, frames in windows])
    halves = [slice(frames.start // 2, frames.stop // 2) for _, frames in windows]
    heard = model.listen(planes)
    parts, families = model.name(heard)
    by_part = decibels(parts, stacked([lesson.parts[frames] for lesson, frames in windows]),
                       weight.sum(-1, keepdim=True), 0.005)
    by_part = (by_part * torch.tensor([[n in lesson.scene.nameable for n in PARTS] for lesson, _ in windows])).mean(0)
    by_family = (notes_error(families, stacked([lesson.notes[half] for (lesson, _), half in zip(windows, halves)]))
                 * stacked([lesson.notes_known for lesson, _ in windows])).sum(1).mean()
    anyone = anyones_notes(families)

    def answer(asked: list[tuple[Request, Cue]]) -> tuple[Tensor, Tensor, Tensor]:
        cue = Cue(*map(torch.cat, zip(*(cue for _, cue in asked))))
        logits, played = model.answer(heard, cue, named_logit(parts.detach(), cue))
        users = [request.user for request, _ in asked]
        true = stacked([user.true[frames] for user, (_, frames) in zip(users, windows)])
        notes = stacked([np.zeros(played.shape[1:3], np.float32) if user.played is None else user.played[half]
                         for user, half in zip(users, halves)])
        known = torch.tensor([user.played is not None for user in users])
        share, masks, own = logits.detach()[..., 0].sigmoid(), channel_shares(logits), played.detach()[..., 0].sigmoid()
        for n, ((request, _), (lesson, frames)) in enumerate(zip(asked, windows)):
            request.timbre.add(heard.of(n), planes[n:n + 1, ..., 0], share[n:n + 1],
                               (own[n:n + 1], anyone[n:n + 1]), torch.from_numpy(request.user.hinted[frames]))
            if not cue.said[n, ..., Said.ROUGH_KNOWN].any():
                drills.add(rng, lesson.scene, request.user.wanted, frames, masks[n].detach().numpy(), own[n].numpy())
        masks, true, cells = (x.flatten(2)[..., None] for x in (masks, true, weight))
        return decibels(masks, true, cells, 0.005).mean(), (notes_error(played[..., 0], notes) * known).mean(), share

    first = [lesson.ask(rng, frames) for lesson, frames in windows]
    error, notes, shares = answer(first)
    second = []
    for (lesson, frames), (request, cue), share, guess in zip(windows, first, shares, parts.detach()):
        if (turn := rng.random()) < CORRECTING:
            second.append((request, lesson.corrected(rng, request, cue, frames, share.numpy())))
        elif turn < CORRECTING + RESTARTING and request.user.wanted and request.user.wanted[0].name != "other":
            second.append((request, request.restarted(rng, cue, frames, guess.numpy())))
        else:
            second.append(lesson.ask(rng, frames))
    next_error, next_notes, _ = answer(second)
    loss = (error + next_error + NOTES_WEIGHT * (notes + next_notes) + by_part @ PART_WEIGHTS
            + FAMILIES_WEIGHT * by_family)
    return loss, [term.item() for term in (*by_part[:3], by_family, (error + next_error) / 2, notes)]
