"""The Muon optimizer: momentum, with each layer's update made nearly orthogonal. Biases are left to Adam."""
from typing import Any

import numpy as np
import torch

from audio import Array


def orthogonalised(matrix: Array) -> Array:
    """A few Newton-Schulz steps, which bring all singular values near 1. They act on the small Gram matrix, and in
    NumPy, whose products are faster than PyTorch's on AMD's processors."""
    tall = matrix.shape[0] > matrix.shape[1]
    x = matrix.T if tall else matrix
    x = x / (np.linalg.norm(x) + 1e-12)
    gram = x @ x.T
    whole = unit = np.eye(len(gram), dtype=np.float32)
    for left in reversed(range(5)):
        step = 2.0315 * (gram @ gram) - 4.775 * gram + 3.4445 * unit
        whole = step if whole is unit else step @ whole
        gram = step @ gram @ step if left else gram
    x = whole @ x
    return x.T if tall else x


class Muon(torch.optim.Optimizer):
    def __init__(self, groups: list[dict[str, Any]], decay: float) -> None:
        super().__init__(groups, {"lr": 0.0, "decay": decay})

    @torch.no_grad()
    def step(self) -> None:
        for group in self.param_groups:
            for weight in group["params"]:
                momentum = self.state[weight].setdefault("momentum", torch.zeros_like(weight))
                momentum.lerp_(weight.grad, 0.07)
                update = weight.grad.lerp(momentum, 0.93).reshape(len(weight), -1)
                size = max(1, update.shape[0] / update.shape[1]) ** 0.5
                weight.mul_(1 - group["lr"] * group["decay"])
                step = torch.from_numpy(orthogonalised(update.numpy()))
                weight.add_(step.reshape(weight.shape), alpha=-group["lr"] * size)
