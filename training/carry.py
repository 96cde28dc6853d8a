"""Carries values between bands and the overtones of pitches: a fixed sparse matrix, or its transpose."""
from typing import Any

import numba
import numpy as np
import torch
from llvmlite import ir
from numba.extending import intrinsic
from torch import Tensor

import features
from audio import Array
from features import BANDS, OVERTONES, PITCHES

CHANNELS = 4
AT_OVERTONES = CHANNELS * features.STEPS * len(OVERTONES)  # of one key
TAPS = features.overtone_taps()
ROUTES = {True: (TAPS[1], TAPS[0], TAPS[2], PITCHES * len(OVERTONES)), False: (*TAPS, BANDS)}  # to overtones, and back
ABREAST = 4  # frames at a time, so that no sum waits for the one before


@intrinsic
def add_scaled(_: object, target: object, source: object, weight: object) -> object:
    """Adds the CHANNELS floats at one address to those at another, as one vector. Numba would take them singly."""
    def emit(_: object, builder: ir.IRBuilder, __: object, given: list[ir.Value]) -> None:
        vector = ir.VectorType(ir.FloatType(), CHANNELS)
        to, of = (builder.inttoptr(address, vector.as_pointer()) for address in given[:2])
        weights = vector(None)
        for lane in range(CHANNELS):
            weights = builder.insert_element(weights, given[2], ir.IntType(32)(lane))
        old, new = (builder.load(address, align=4, typ=vector) for address in (to, of))
        builder.store(builder.fadd(old, builder.fmul(new, weights)), to, align=4)

    return numba.void(numba.int64, numba.int64, numba.float32), emit


@numba.njit(cache=True)
def carried(x: Array, sources: Array, targets: Array, weights: Array, size: int) -> Array:
    """Frames by `size` by CHANNELS: each target gets its sources, weighted. The frames come in fours."""
    assert len(x) % ABREAST == 0
    result = np.empty((len(x), size, CHANNELS), np.float32)
    for first in range(0, len(x), ABREAST):
        result[first:first + ABREAST] = 0
        given, taken = np.int64(x[first].ctypes.data), np.int64(result[first].ctypes.data)
        for tap in range(len(weights)):
            source, target = given + np.int64(sources[tap]) * 16, taken + np.int64(targets[tap]) * 16
            for n in range(ABREAST):
                add_scaled(target + n * result.strides[0], source + n * x.strides[0], weights[tap])
    return result


def routed(x: Tensor, outward: bool) -> Tensor:
    result = carried(x.detach().float().contiguous().flatten(0, 1).numpy(), *ROUTES[outward])
    return torch.from_numpy(result).unflatten(0, x.shape[:2]).to(x.dtype)


class Carry(torch.autograd.Function):
    @staticmethod
    def forward(context: Any, x: Tensor, outward: bool) -> Tensor:
        context.outward = outward
        return routed(x, outward)

    @staticmethod
    def backward(context: Any, gradient: Tensor) -> tuple[Tensor, None]:
        return routed(gradient, not context.outward), None


def carry(x: Tensor, outward: bool) -> Tensor:
    """From batch, time, band, channel to batch, time, overtone, channel; or back."""
    return Carry.apply(x, outward)
