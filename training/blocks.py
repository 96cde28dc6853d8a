"""The network's building blocks. Tensors run batch, time, row, channel. core/learned/blocks.cpp has the same."""
import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from carry import AT_OVERTONES, CHANNELS, TAPS, carry
from features import BANDS

PATCH_FRAMES, PATCH_BANDS = 2, 4  # the cells that the finest maps hold in one vector
PATCH = PATCH_FRAMES * PATCH_BANDS
ROWS = BANDS // PATCH_BANDS
AT_BANDS = CHANNELS * PATCH_BANDS


def fold(x: Tensor, frames: int, rows: int) -> Tensor:
    """Moves each patch of cells into the channels of one."""
    batch, time, height, _ = x.shape
    patches = x.reshape(batch, time // frames, frames, height // rows, -1).transpose(2, 3)
    return patches.reshape(batch, time // frames, height // rows, -1)


def unfold(x: Tensor, frames: int, rows: int) -> Tensor:
    batch, time, height, _ = x.shape
    return x.reshape(batch, time, height, frames, -1).transpose(2, 3).reshape(batch, time * frames, height * rows, -1)


class Layer(nn.Module):
    """A convolution that keeps the shape. Its weights run output, frame, row, input."""

    def __init__(self, inputs: int, outputs: int, scale: float = 1, size: tuple[int, int] = (1, 1),
                 dilation: int = 1) -> None:
        super().__init__()
        self.size, self.dilation = size, dilation
        self.weight = nn.Parameter(torch.randn(outputs, *size, inputs) * scale * (inputs * size[0] * size[1]) ** -0.5)
        self.bias = nn.Parameter(torch.zeros(outputs))

    def forward(self, x: Tensor) -> Tensor:
        if self.size == (1, 1):
            return functional.linear(x, self.weight.flatten(1), self.bias)
        if x.shape[2] == 1:  # PyTorch's convolution is slow on so few cells
            padded = functional.pad(x, (0, 0, 0, 0, self.dilation, self.dilation))
            taps = [padded[:, tap * self.dilation:][:, :x.shape[1]] for tap in range(self.size[0])]
            return functional.linear(torch.cat(taps, -1), self.weight.flatten(1), self.bias)
        padding = (self.size[0] // 2 * self.dilation, self.size[1] // 2)
        return functional.conv2d(x.permute(0, 3, 1, 2), self.weight.permute(0, 3, 1, 2), self.bias, padding=padding,
                                 dilation=(self.dilation, 1)).permute(0, 2, 3, 1)


class Place(nn.Module):
    """A vector for each row, by which layers that are the same for all rows know where they are."""

    def __init__(self, rows: int, width: int) -> None:
        super().__init__()
        self.bias = nn.Parameter(0.3 * torch.log(torch.linspace(0.04, 3, rows))[:, None] * torch.randn(width))

    def forward(self, x: Tensor) -> Tensor:
        return x + self.bias.to(x.dtype)


class Residual(nn.Module):
    def __init__(self, width: int, size: tuple[int, int] = (3, 3), dilation: int = 1) -> None:
        super().__init__()
        self.layer = Layer(width, width, 0.6, size, dilation)

    def forward(self, x: Tensor) -> Tensor:
        return x + self.layer(x.relu())


class Whole(nn.Module):
    """Sums up each frame in one vector, follows that through time, and hands it back to every row."""

    def __init__(self, rows: int, width: int, narrow: int, summary: int, dilations: tuple[int, ...]) -> None:
        super().__init__()
        self.narrow, self.join = Layer(width, narrow), Layer(rows * narrow, summary)
        self.follow = nn.Sequential(*[Residual(summary, (3, 1), dilation) for dilation in dilations])
        self.spread, self.widen = Layer(summary, rows * narrow), Layer(narrow, width, 0.4)

    def forward(self, x: Tensor) -> Tensor:
        summary = self.follow(self.join(fold(self.narrow(x.relu()), 1, x.shape[2])))
        return x + self.widen(unfold(self.spread(summary.relu()), 1, x.shape[2]))


class Gather(nn.Module):
    """Shows each key what lies at its overtones, so that a timbre looks the same at every pitch."""

    def __init__(self, inputs: int, outputs: int) -> None:
        super().__init__()
        self.before, self.after = Layer(inputs, AT_BANDS), Layer(AT_OVERTONES, outputs, 0.8)

    def forward(self, fine: Tensor) -> Tensor:
        return self.after(fold(carry(unfold(self.before(fine), 1, PATCH_BANDS), True), 1, AT_OVERTONES // CHANNELS))


class Scatter(nn.Module):
    """Lets each key speak at its overtones."""

    def __init__(self, inputs: int, outputs: int) -> None:
        super().__init__()
        self.before, self.after = Layer(inputs, AT_OVERTONES), Layer(AT_BANDS, outputs, 0.5)
        # Hundreds of overtones crowd into a low band, and a few into a high one.
        crowd = np.bincount(TAPS[1], TAPS[2], BANDS).astype(np.float32)
        self.evening = torch.from_numpy(np.repeat(np.maximum(crowd, 1) ** -0.5, CHANNELS)).view(ROWS, AT_BANDS)

    def forward(self, keys: Tensor) -> Tensor:
        spoken = unfold(self.before(keys.relu()), 1, AT_OVERTONES // CHANNELS)
        return self.after(fold(carry(spoken, False), 1, PATCH_BANDS) * self.evening)
