"""The network's last part, which mends the waveform of a stem that plays one line. core/learned has the same."""
from typing import Any, NamedTuple

import numpy as np
import torch
from torch import Tensor, nn

from audio import Array
from blocks import Layer, Place, Residual
from partials import NUMBERS, PARTIALS, STEP, Partials, blurred, following, power_of, signal_of, spectra_of, turned

OWN_SPREADS, REST_SPREADS = (1.3, 2.7, 5.5, 13), (2.7, 6.5)  # frames
LONG_WINDOWS = (1024, 2048)  # samples, in which steady notes beside the line are told from it
GUESSES = 2 + len(OWN_SPREADS) + len(REST_SPREADS) + len(LONG_WINDOWS)
PLANES = 2 * GUESSES + 14
ROUNDS = ((1, 4, 2), (1, 8, 3), (1, 4, 2))  # the dilations of each
USUAL_PITCH = 0.036  # turns a sample


class Line(NamedTuple):
    partials: Partials
    sung: Array  # for each frame, 0 in a rest

    @staticmethod
    def of(pitches: Array, spacing: int, part: Array, mix: Array) -> "Line":
        """`pitches` has turns a sample, or 0 in a rest, for every `spacing` samples. The line glides across rests."""
        notes, samples = np.flatnonzero(pitches), np.arange(len(part))
        nearest = ((2 * samples[STEP // 2::STEP] + spacing) // (2 * spacing)).clip(0, len(pitches) - 1)
        return Line(following(np.interp(samples, notes * spacing, pitches[notes]), part, mix),
                    (pitches[nearest] > 0).astype(np.float32))


class Lines(NamedTuple):
    """A batch of stems and their songs, in mono at the low rate. A song's mean power is about 1."""
    parts: Array
    mixes: Array
    lines: list[Line]


def reshared(parts: Array, mixes: Array, size: int) -> Array:
    """What a Wiener filter with a longer window would add to each part."""
    own, mix = spectra_of(parts, size), spectra_of(mixes, size)
    share = power_of(own) / (power_of(own) + power_of(mix - own) + 1e-6)
    return signal_of(share * mix - own)[:, :parts.shape[1]]


def described(batch: Lines) -> tuple[Array, Array]:
    """The PLANES of each partial in each frame, and the unit of the guesses that they begin with."""
    parts, mixes, partials = batch.parts, batch.mixes, [line.partials for line in batch.lines]
    signals = np.stack([parts, mixes - parts, *(reshared(parts, mixes, size) for size in LONG_WINDOWS)], 1)
    own, rest, *gains = np.stack([each.analysed(heard) for each, heard in zip(partials, signals)], 1)
    own_power, rest_power = (blurred(power_of(cells), 2.3) + 1e-7 for cells in (own, rest))
    share, lead = own_power / (own_power + rest_power), blurred(own, 3.5)
    doubt, back = np.sqrt(share * rest_power), lead.conj() / np.sqrt(power_of(lead) + 1e-12)
    by_own, by_rest = back / np.sqrt(own_power), back / np.sqrt(rest_power)
    pairs = [own * by_own, *(blurred(own, spread) * by_own for spread in OWN_SPREADS),
             rest * by_rest, *(blurred(rest, spread) * by_rest for spread in REST_SPREADS),
             *(gain * (back / doubt) for gain in gains),
             blurred(turned(own), 1.3) * (2 / own_power) - 1.5, blurred(turned(rest), 1.3) * (2 / rest_power) - 1.5,
             1.5 * blurred(own.conj() * rest, 2.3) * (by_own * by_rest.conj()).real]
    pitch = np.stack([each.pitch for each in partials])
    slope = np.diff(pitch, axis=1, prepend=pitch[:, :1]) * (500 * NUMBERS)
    height = np.log(np.maximum(pitch / USUAL_PITCH, 0.1))
    singles = (0.25 * np.log(own_power) + 2, 0.25 * np.log(rest_power) + 2, 3 * share - 1.5, slope,
               2 * blurred(slope, 5.5), height, height + np.log(NUMBERS / 4),
               np.stack([line.sung[:, None] for line in batch.lines]))
    planes = np.concatenate([np.stack(pairs, -1).view(np.float32), np.stack(np.broadcast_arrays(*singles), -1)], -1)
    return planes.clip(-3, 3, out=planes), 0.15 * doubt * back.conj()


class Synthesize(torch.autograd.Function):
    @staticmethod
    def forward(context: Any, amounts: Tensor, units: Array, partials: list[Partials]) -> Tensor:
        context.units, context.partials = units, partials
        cells = torch.view_as_complex(amounts.detach()).numpy() * units
        return torch.from_numpy(np.stack([each.synthesized(own) for each, own in zip(partials, cells)]))

    @staticmethod
    def backward(context: Any, gradient: Tensor) -> tuple[Tensor, None, None]:
        cells = np.concatenate([each.analysed(own[None]) for each, own in zip(context.partials, gradient.numpy())])
        return torch.view_as_real(torch.from_numpy(cells * context.units.conj() * (STEP / 2))), None, None


class Round(nn.Module):
    def __init__(self, width: int, dilations: tuple[int, ...]) -> None:
        super().__init__()
        self.entry, self.place = Layer(PLANES, width), Place(PARTIALS, width)
        self.body = nn.Sequential(*[Residual(width, dilation=dilation) for dilation in dilations])
        self.gates = Layer(width, GUESSES + 1, 0.1)

    def forward(self, batch: Lines, state: Tensor | None) -> tuple[Tensor, Tensor]:
        """What to add to the parts, and the new state. The last gate only turns a partial's phase."""
        planes, units = described(batch)
        given = torch.from_numpy(planes)
        found: Tensor = self.body(self.place(self.entry(given, onto=state)))
        gates, turn = self.gates(found, True).split(GUESSES, -1)
        real, imaginary = ((gates * given[..., n:2 * GUESSES:2]).sum(-1, keepdim=True) for n in range(2))
        amounts = torch.cat([real, imaginary + turn], -1)
        return Synthesize.apply(amounts, units, [line.partials for line in batch.lines]), found


class Refine(nn.Module):
    def __init__(self, width: int = 32) -> None:
        super().__init__()
        self.rounds = nn.ModuleList(Round(width, dilations) for dilations in ROUNDS)

    def forward(self, batch: Lines) -> list[Tensor]:
        """The parts after each round."""
        parts, state = [torch.from_numpy(batch.parts)], None
        for one in self.rounds:
            addition, state = one(batch._replace(parts=parts[-1].detach().numpy()), state)
            parts.append(parts[-1] + addition)
        return parts[1:]
