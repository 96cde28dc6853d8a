"""The Muon optimizer: momentum, with each layer's update made nearly orthogonal. Biases are left to Adam."""
import torch
from torch import Tensor


def orthogonalised(matrix: Tensor) -> Tensor:
    """A few Newton-Schulz steps, which bring all singular values near 1. They act on the small Gram matrix."""
    tall = matrix.shape[0] > matrix.shape[1]
    x = matrix.T if tall else matrix
    x = x / (x.norm() + 1e-12)
    gram, whole = x @ x.T, None
    for left in reversed(range(5)):
        step = torch.addmm(gram, gram, gram, beta=-4.775, alpha=2.0315)
        step.diagonal().add_(3.4445)
        whole = step if whole is None else step @ whole
        gram = step @ gram @ step if left else gram
    x = whole @ x
    return x.T if tall else x


class Muon(torch.optim.Optimizer):
    def __init__(self, weights: list[Tensor], decay: float) -> None:
        super().__init__(weights, {"lr": 0.0, "decay": decay})

    @torch.no_grad()
    def step(self) -> None:
        for group in self.param_groups:
            for weight in group["params"]:
                momentum = self.state[weight].setdefault("momentum", torch.zeros_like(weight))
                momentum.lerp_(weight.grad, 0.07)
                update = weight.grad.lerp(momentum, 0.93).reshape(len(weight), -1)
                size = max(1, update.shape[0] / update.shape[1]) ** 0.5
                weight.mul_(1 - group["lr"] * group["decay"])
                weight.add_(orthogonalised(update).reshape(weight.shape), alpha=-group["lr"] * size)
