"""The U-Net that both priors use. core/learned/network.cpp runs the same layers in the same order."""
import torch
from torch import Tensor, nn

from bfloat import add, relu
from features import BANDS, PLANES

OUTPUTS = 5  # vocals, drums, bass, other, line
STRIDE = 4  # the number of frames must be a multiple of this


def cells(x: Tensor) -> Tensor:
    """From batch, channel, time, frequency to the order in memory: batch, time, frequency, channel."""
    return x.permute(0, 2, 3, 1)


def channels(x: Tensor) -> Tensor:
    return x.permute(0, 3, 1, 2)


def convolution(inputs: int, outputs: int, size: tuple[int, int], scale: float = 1, dilation: int = 1) -> nn.Conv2d:
    """An odd size keeps the shape; a size of 2 halves it."""
    layer = nn.Conv2d(inputs, outputs, size, stride=(2 - size[0] % 2, 2 - size[1] % 2), dilation=(dilation, 1),
                      padding=((size[0] - 1) // 2 * dilation, (size[1] - 1) // 2))
    nn.init.normal_(layer.weight, std=scale * (inputs * size[0] * size[1]) ** -0.5)
    nn.init.zeros_(layer.bias)
    return layer


class Residual(nn.Module):
    def __init__(self, width: int, size: tuple[int, int] = (3, 3), dilation: int = 1) -> None:
        super().__init__()
        self.layer = convolution(width, width, size, 0.7, dilation)

    def forward(self, x: Tensor) -> Tensor:
        return add(x, self.layer(relu(x)))


class Across(nn.Module):
    """Lets every frequency hear every other, with the same weights for all channels: this links harmonics."""

    def __init__(self, rows: int) -> None:
        super().__init__()
        self.layer = convolution(rows, rows, (1, 1), 0.2)

    def forward(self, x: Tensor) -> Tensor:
        swapped = relu(x).transpose(1, 3).contiguous(memory_format=torch.channels_last)
        return add(x, self.layer(swapped).transpose(1, 3).contiguous(memory_format=torch.channels_last))


class Up(nn.Module):
    """Doubles the rows and multiplies the frames by `frames`."""

    def __init__(self, inputs: int, outputs: int, frames: int) -> None:
        super().__init__()
        self.frames = frames
        self.layer = convolution(inputs, outputs * 2 * frames, (1, 1), 0.7)

    def forward(self, x: Tensor) -> Tensor:
        batch, _, time, rows = x.shape
        split = cells(self.layer(relu(x))).reshape(batch, time, rows, self.frames, -1).transpose(2, 3)
        return channels(split.reshape(batch, time * self.frames, rows * 2, -1))


class Whole(nn.Module):
    """Sums up each frame's whole spectrum in one vector and follows that through time."""

    def __init__(self, width: int, rows: int, narrow: int = 16, summary: int = 176) -> None:
        super().__init__()
        self.narrow = convolution(width, narrow, (1, 1))
        self.inner = nn.Sequential(convolution(rows * narrow, summary, (1, 1)),
                                   *[Residual(summary, (3, 1), dilation) for dilation in (1, 2, 4)])
        self.spread = convolution(summary, rows * narrow, (1, 1))
        self.widen = convolution(narrow, width, (1, 1), 0.5)

    def forward(self, x: Tensor) -> Tensor:
        batch, _, time, rows = x.shape
        flat = channels(cells(self.narrow(relu(x))).reshape(batch, time, 1, -1))
        return add(x, self.widen(channels(cells(self.spread(relu(self.inner(flat)))).reshape(batch, time, rows, -1))))


class Network(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.entry = convolution(2 * PLANES, 32, (3, 3), 1.4)
        self.down1 = nn.Sequential(convolution(32, 48, (2, 2), 1.4), Residual(48), Across(BANDS // 4))
        self.down2 = nn.Sequential(convolution(48, 64, (2, 2)), Residual(64), Across(BANDS // 8))
        self.bottom = nn.Sequential(convolution(64, 64, (1, 2)), Residual(64), Whole(64, BANDS // 16), Up(64, 64, 1))
        self.up2 = nn.Sequential(Residual(64), Up(64, 48, 2))
        self.up1 = nn.Sequential(Residual(48), Up(48, 32, 2))
        self.exit = convolution(32, 32, (1, 1), 1.4)
        self.logits = convolution(32, 2 * OUTPUTS, (1, 1), 0.3)

    def forward(self, planes: Tensor) -> Tensor:
        """From batch, time, band, plane to logits: batch, time, band, output."""
        batch, time = planes.shape[:2]
        fine = relu(self.entry(channels(planes.reshape(batch, time, BANDS // 2, -1))))
        middle = self.down1(fine)
        coarse = self.down2(middle)
        coarse = add(coarse, self.bottom(coarse))
        middle = add(middle, self.up2(coarse))
        fine = relu(self.exit(relu(add(fine, self.up1(middle)))))
        return cells(self.logits(fine)).reshape(batch, time, BANDS, OUTPUTS)


def shares(logits: Tensor) -> Tensor:
    """Outputs first: four parts that add up to 1, then the line."""
    logits = logits.movedim(-1, 0).contiguous().float()
    return torch.cat([logits[:4].softmax(0), logits[4:].sigmoid()])
