"""The network's building blocks. Tensors run batch, time, row, channel. core/learned/blocks.cpp has the same."""
import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

import features
import kernels
from features import BANDS, KEYS
from kernels import CARRIED, Carry

PATCH_FRAMES, PATCH_BANDS = 2, 4  # the cells that the finest maps hold in one vector
PATCH = PATCH_FRAMES * PATCH_BANDS
ROWS = BANDS // PATCH_BANDS
AT_BANDS, AT_OVERTONES = CARRIED * PATCH_BANDS, CARRIED * features.STEPS * len(features.OVERTONES)  # of a row, a key


def fold(x: Tensor, frames: int, rows: int) -> Tensor:
    """Moves each patch of cells into the channels of one."""
    batch, time, height, _ = x.shape
    patches = x.reshape(batch, time // frames, frames, height // rows, -1).transpose(2, 3)
    return patches.reshape(batch, time // frames, height // rows, -1)


def unfold(x: Tensor, frames: int, rows: int) -> Tensor:
    batch, time, height, _ = x.shape
    return x.reshape(batch, time, height, frames, -1).transpose(2, 3).reshape(batch, time * frames, height * rows, -1)


def carried(x: Tensor, carry: Carry) -> Tensor:
    """From the bands to each key's overtones, or back."""
    overtones, bands, weights = (torch.from_numpy(carry.taps[name].copy()) for name in ("overtone", "band", "weight"))
    sources, targets, shape = ((bands, overtones, (KEYS, AT_OVERTONES)) if carry.gathering
                               else (overtones, bands, (BANDS, CARRIED)))
    given = x.flatten(0, 1).reshape(len(x) * x.shape[1], -1, CARRIED).transpose(0, 1).flatten(1)
    taken = given.new_zeros(shape[0] * shape[1] // CARRIED, given.shape[1])
    taken = taken.index_add(0, targets, given.index_select(0, sources) * weights[:, None])
    return taken.view(len(taken), -1, CARRIED).transpose(0, 1).reshape(*x.shape[:2], *shape)


class Layer(nn.Module):
    """A convolution that keeps the shape. Its weights run output, frame, row, input."""

    def __init__(self, inputs: int, outputs: int, scale: float = 1, size: tuple[int, int] = (1, 1),
                 dilation: int = 1) -> None:
        super().__init__()
        self.size, self.dilation = size, dilation
        self.weight = nn.Parameter(torch.randn(outputs, *size, inputs) * scale * (inputs * size[0] * size[1]) ** -0.5)
        self.bias = nn.Parameter(torch.zeros(outputs))

    def forward(self, x: Tensor, rectified: bool = False, onto: Tensor | None = None,
                carry: Carry | None = None) -> Tensor:
        """The result is added to `onto`. `rectified` is of the input."""
        weight = self.weight
        if self.size == (3, 1):  # as a layer that sees one cell, with its neighbours in the channels
            padded = functional.pad(x, (0, 0, 0, 0, self.dilation, self.dilation))
            x = torch.cat([padded[:, tap * self.dilation:][:, :x.shape[1]] for tap in range(3)], -1)
            weight = weight.view(len(weight), 1, 1, -1)
        if kernels.suit(weight, x.shape[2]):
            result: Tensor = kernels.Apply.apply(x, weight, self.bias, onto, rectified, self.dilation, carry)
            return result
        x = carried(x, carry) if carry and carry.gathering else x.relu() if rectified else x
        x = functional.conv2d(x.permute(0, 3, 1, 2), weight.permute(0, 3, 1, 2), self.bias,
                              padding=(weight.shape[1] // 2 * self.dilation, weight.shape[2] // 2),
                              dilation=(self.dilation, 1)).permute(0, 2, 3, 1)
        x = carried(x, carry) if carry and not carry.gathering else x
        return x if onto is None else onto + x


class Place(nn.Module):
    """A vector for each row, by which layers that are the same for all rows know where they are."""

    def __init__(self, rows: int, width: int) -> None:
        super().__init__()
        self.bias = nn.Parameter(0.3 * torch.log(torch.linspace(0.04, 3, rows))[:, None] * torch.randn(width))

    def forward(self, x: Tensor) -> Tensor:
        return x + self.bias


class Residual(nn.Module):
    def __init__(self, width: int, size: tuple[int, int] = (3, 3), dilation: int = 1) -> None:
        super().__init__()
        self.layer = Layer(width, width, 0.6, size, dilation)

    def forward(self, x: Tensor) -> Tensor:
        return self.layer.forward(x, True, x)


class Whole(nn.Module):
    """Sums up each frame in one vector, follows that through time, and hands it back to every row."""

    def __init__(self, rows: int, width: int, narrow: int, summary: int, dilations: tuple[int, ...]) -> None:
        super().__init__()
        self.narrow, self.join = Layer(width, narrow), Layer(rows * narrow, summary)
        self.follow = nn.Sequential(*[Residual(summary, (3, 1), dilation) for dilation in dilations])
        self.spread, self.widen = Layer(summary, rows * narrow), Layer(narrow, width, 0.4)

    def forward(self, x: Tensor) -> Tensor:
        summary = self.follow(self.join(fold(self.narrow(x, True), 1, x.shape[2])))
        return self.widen.forward(unfold(self.spread(summary, True), 1, x.shape[2]), onto=x)


class Gather(nn.Module):
    """Shows each key what lies at its overtones, so that a timbre looks the same at every pitch."""

    def __init__(self, inputs: int, outputs: int) -> None:
        super().__init__()
        self.before, self.after = Layer(inputs, AT_BANDS), Layer(AT_OVERTONES, outputs, 0.8)
        self.carry = Carry(kernels.taps_of(*features.overtone_taps()), BANDS, KEYS, True)

    def forward(self, fine: Tensor, rectified: bool = False, onto: Tensor | None = None) -> Tensor:
        return self.after.forward(self.before(fine, rectified), onto=onto, carry=self.carry)


class Scatter(nn.Module):
    """Lets each key speak at its overtones."""

    def __init__(self, inputs: int, outputs: int) -> None:
        super().__init__()
        self.before, self.after = Layer(inputs, AT_OVERTONES), Layer(AT_BANDS, outputs, 0.5)
        # Hundreds of overtones crowd into a low band, and a few into a high one.
        overtones, bands, weights = features.overtone_taps()
        evening = np.maximum(np.bincount(bands, weights, BANDS), 1) ** -0.5
        self.carry = Carry(kernels.taps_of(overtones, bands, weights * evening[bands]), BANDS, KEYS, False)

    def forward(self, keys: Tensor, onto: Tensor) -> Tensor:
        return self.after.forward(fold(self.before(keys, True, carry=self.carry), 1, PATCH_BANDS), onto=onto)
