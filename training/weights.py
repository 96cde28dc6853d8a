"""The product's weight files: half-precision safetensors, which also say how many steps made them."""
from pathlib import Path

import safetensors
import torch
from safetensors.torch import load_file, save_file

from network import Network

COMMITTED = Path(__file__).resolve().parent.parent / "resources/network.safetensors"
COLLATE = COMMITTED.with_name("collate.safetensors")


def save(model: torch.nn.Module, steps: int, path: Path) -> None:
    draft = path.with_suffix(".draft")
    save_file({name: value.half() for name, value in model.state_dict().items()}, draft, {"steps": str(steps)})
    draft.chmod(0o644)
    draft.rename(path)


def load(path: Path) -> tuple[Network, int]:
    model = Network()
    model.load_state_dict({name: value.to(torch.float32) for name, value in load_file(path).items()})
    with safetensors.safe_open(path, "pt") as file:
        return model, int(file.metadata()["steps"])
