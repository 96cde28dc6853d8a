"""Elementwise steps in bfloat16. Debian's PyTorch 1.13 takes longer over its own than over the convolutions."""
from typing import Any

import numba
import numpy as np
import torch
from torch import Tensor

from audio import Array


def bits(x: Tensor) -> Array:
    """The cells in the order of memory, as integers. These have the signs of the numbers they stand for."""
    return x.detach().permute(0, 2, 3, 1).contiguous().view(torch.int16).numpy().reshape(-1)


def tensor(cells: Array, like: Tensor) -> Tensor:
    batch, channels, time, rows = like.shape
    return torch.from_numpy(cells).view(torch.bfloat16).view(batch, time, rows, channels).permute(0, 3, 1, 2)


@numba.njit(cache=True)
def gated(cells: Array, gate: Array) -> Array:
    result = np.empty_like(cells)
    for n in range(len(cells)):
        result[n] = cells[n] * (gate[n] > 0)
    return result


@numba.njit(cache=True)
def summed(a: Array, b: Array) -> Array:
    """A bfloat16 is the upper half of a float32. The sum is rounded to the nearest, and to even on a tie."""
    result = np.empty_like(a)
    for n in range(len(a)):
        total = np.float32(np.int32(a[n] << 16).view(np.float32) + np.int32(b[n] << 16).view(np.float32)).view(np.int32)
        result[n] = np.int32(total + 0x7fff + (total >> 16 & 1)) >> 16
    return result


class Relu(torch.autograd.Function):
    @staticmethod
    def forward(context: Any, x: Tensor) -> Tensor:
        context.gate = bits(x)
        return tensor(gated(context.gate, context.gate), x)

    @staticmethod
    def backward(context: Any, gradient: Tensor) -> Tensor:
        return tensor(gated(bits(gradient), context.gate), gradient)


class Add(torch.autograd.Function):
    @staticmethod
    def forward(context: Any, a: Tensor, b: Tensor) -> Tensor:
        return tensor(summed(bits(a), bits(b)), a)

    @staticmethod
    def backward(context: Any, gradient: Tensor) -> tuple[Tensor, Tensor]:
        return gradient, gradient


def relu(x: Tensor) -> Tensor:
    return Relu.apply(x) if x.dtype == torch.bfloat16 else x.relu()


def add(a: Tensor, b: Tensor) -> Tensor:
    return Add.apply(a, b) if a.dtype == torch.bfloat16 else a + b
