"""Runs layers and their gradients on the product's kernels, through kernels.cpp."""
import ctypes
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import torch
from torch import Tensor

from audio import Array

CARRIED = 4  # channels at a band or an overtone
library: ctypes.CDLL | None = None  # without it, blocks.py uses PyTorch's own operations


class Call(ctypes.Structure):
    _fields_ = [*((name, ctypes.c_ssize_t) for name in (
                    "pictures", "frames", "rows", "inputs", "outputs", "span", "height", "dilation", "rectified",
                    "gathered", "scattered", "tap_count")),
                *((name, ctypes.c_void_p) for name in (
                    "taps", "weights", "bias", "given", "onto", "out", "given_gradient", "weights_gradient",
                    "bias_gradient"))]


@dataclass(frozen=True)
class Carry:
    """A fixed sparse matrix between the bands and the overtones of all keys, on one side of a layer."""
    taps: Array  # of overtone, band and weight
    bands: int
    keys: int
    gathering: bool  # the input lies at the bands, or else the output


def taps_of(overtones: Array, bands: Array, weights: Array) -> Array:
    return np.rec.fromarrays([overtones, bands, weights], [("overtone", "i4"), ("band", "i4"), ("weight", "f4")])


def load(path: Path | None) -> None:
    global library
    library = ctypes.CDLL(str(path)) if path else None


def suit(weight: Tensor, rows: int) -> bool:
    """See winograd::suitsChannels and suitsRows."""
    outputs, _, height, inputs = weight.shape
    return library is not None and (height == 1 or rows % 4 == inputs % 16 == outputs % 16 == 0)


class Apply(torch.autograd.Function):
    @staticmethod
    def forward(context: Any, x: Tensor, weight: Tensor, bias: Tensor, onto: Tensor | None, rectified: bool,
                dilation: int, carry: Carry | None) -> Tensor:
        assert library
        context.residual = onto is x
        x, onto = x.contiguous(), None if onto is None else onto.contiguous()
        outputs, span, height, inputs = weight.shape
        call = Call(*x.shape[:3], inputs, outputs, span, height, dilation, rectified, given=x.data_ptr(),
                    weights=weight.data_ptr(), bias=bias.data_ptr(), onto=None if onto is None else onto.data_ptr())
        shape = (x.shape[2], outputs)
        if carry:
            call.rows, call.taps, call.tap_count = carry.keys, carry.taps.ctypes.data, len(carry.taps)
            call.gathered, call.scattered = (carry.bands, 0) if carry.gathering else (0, carry.bands)
            shape = (carry.keys, outputs) if carry.gathering else (carry.bands, CARRIED)
        out = x.new_empty(*x.shape[:2], *shape)
        assert x.dtype == torch.float32 and weight.is_contiguous() and (onto is None or onto.shape == out.shape)
        call.out, context.call = out.data_ptr(), call
        library.forward(ctypes.byref(call))
        context.save_for_backward(x, weight)
        return out

    @staticmethod
    def backward(context: Any, gradient: Tensor) -> tuple[Tensor | None, ...]:
        assert library
        (x, weight), call, gradient = context.saved_tensors, context.call, gradient.contiguous()
        of_x = torch.empty_like(x) if context.needs_input_grad[0] else None
        of_weight, of_bias = torch.empty_like(weight), weight.new_empty(len(weight))
        call.out, call.onto = gradient.data_ptr(), gradient.data_ptr() if context.residual else None
        call.given_gradient = None if of_x is None else of_x.data_ptr()
        call.weights_gradient, call.bias_gradient = of_weight.data_ptr(), of_bias.data_ptr()
        library.backward(ctypes.byref(call))
        of_onto = gradient if context.needs_input_grad[3] and not context.residual else None
        return of_x, of_weight, of_bias, of_onto, None, None, None
