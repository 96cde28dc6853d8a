"""Weighs a frame's copies, and says what they add to the part. core/learned/collate.cpp has the same."""
import numpy as np
import torch
from scipy import fft
from torch import Tensor, nn

from audio import Array
from blocks import Layer, Place, Residual
from copies import lags
from copies.lags import HOP, WINDOW
from copies.sightings import BAND_OF_STRETCH, BANDS, PLANES, STRETCH, UNLIKE, Sightings, sight

VERDICTS = 8


def real_cells(cells: Array) -> Tensor:
    """With the real and imaginary parts as channels of their own, and the bins in stretches."""
    return torch.from_numpy(np.concatenate([cells.real, cells.imag], -2)).unflatten(-1, (-1, STRETCH))


class Confer(nn.Module):
    """Each band of a copy hears from the bands beside it, from all of its copy, and from itself in the other copies."""

    def __init__(self, width: int) -> None:
        super().__init__()
        self.near, self.bands, self.copies = Residual(width, (1, 3)), Layer(width, width, 0.5), Layer(width, width, 0.5)

    def forward(self, x: Tensor) -> Tensor:
        said = x.relu()
        result: Tensor = self.near(x) + self.bands(said.mean(2, keepdim=True)) + self.copies(said.mean(1, keepdim=True))
        return result


class Collate(nn.Module):
    def __init__(self, width: int = 48) -> None:
        super().__init__()
        self.entry, self.place = Layer(PLANES, width), Place(BANDS, width)
        self.body, self.verdicts = nn.Sequential(*(Confer(width) for _ in range(3))), Layer(width, VERDICTS, 0.2)

    def forward(self, seen: Sightings) -> Tensor:
        """What to add to the part, as real_cells. A copy is g · part + h · rest + Gaussian noise, and the network
        gives g, h and the noise's make-up. The part is Gaussian around its estimate, and this is its expected value."""
        said = self.verdicts(self.body(self.place(self.entry(torch.from_numpy(seen.planes)))), True)
        said = said.movedim(-1, 0)[..., BAND_OF_STRETCH, None]
        news = (4 * seen.planes[..., BAND_OF_STRETCH, UNLIKE, None] + 5.7).clip(0, 1)
        g, h = 2 * (said[:2] - 1.5).sigmoid() * torch.from_numpy(seen.credits[..., None, None] * news)
        noise, direct = (3 * (said[2:6] / 3).tanh()).exp(), 0.1 * said[6:]
        (mix, part), (mixes, parts) = (cells.unbind(2) for cells in real_cells(seen.cells).tensor_split([1], 1))
        (p, q), (m, s) = (torch.from_numpy(x).unflatten(-1, (-1, STRETCH)).tensor_split([1], 1) for x in seen[-2:])
        doubt, lead = m * (1 - m) * p, g - h
        with torch.no_grad():
            missed = (mixes - lead[:, :, None] * part - h[:, :, None] * mix).square().sum(2)
            missed = nn.functional.avg_pool1d(missed.flatten(2), 5, 1, 2).view(q.shape)
        weight = lead / (noise[0] * (2 * s * q) + noise[1] * (2 * (1 - s) * q) + noise[2] * (0.2 * doubt)
                         + noise[3] * (0.3 * missed))
        precision, of_mix = ((weight * x).sum(1, keepdim=True) for x in (lead, h))
        trust = doubt / (1 + doubt * precision)
        # Beside that, a copy's own part and rest may count directly, for what its mask knows.
        own, other = direct[0] * g * ((1 - m) * p / (p + q)), direct[1] * h * (m * p / (p + q))
        terms = ((trust * weight - other, mixes), (own + other, parts),
                 (-trust * precision, part), (-trust * of_mix, mix))
        return torch.stack([(factor[:, :, None] * cells).sum(1) for factor, cells in terms]).sum(0)


@torch.no_grad()
def correction(model: Collate, mix: Array, part: Array) -> Array:
    """What to add to all of a part. Both are channels by samples."""
    level, found = np.sqrt(np.mean(mix**2)), lags.find(mix, part)
    signals, frames = np.stack([mix, part]) / level, np.arange(len(found.samples))
    cells = torch.cat([model(sight(signals, found, some)) for some in np.array_split(frames, 4)]).flatten(2).numpy()
    sounds = fft.irfft(cells[:, :len(mix)] + 1j * cells[:, len(mix):], WINDOW).swapaxes(0, 1) * lags.sine(WINDOW)
    return np.asarray(level * (sounds[:, :-1, HOP:] + sounds[:, 1:, :HOP]).reshape(len(mix), -1)[:, :mix.shape[1]])
