"""Reads and writes the product's weight files: big-endian 16-bit words, as docs/prior.md describes."""
from pathlib import Path

import numpy as np
import torch

from network import Network

FORMAT = 0x5501


def layers(model: Network) -> list[torch.nn.Conv2d]:
    return [module for module in model.modules() if isinstance(module, torch.nn.Conv2d)]


def packed(model: Network) -> bytes:
    data = np.array([FORMAT, len(layers(model))], ">u2").tobytes()
    for layer in layers(model):
        data += np.array([*layer.weight.shape, layer.dilation[0]], ">u2").tobytes()
        for values in (layer.weight.permute(2, 3, 1, 0), layer.bias):
            data += values.detach().numpy().astype(">f2").tobytes()
    return data + bytes(-len(data) % 8)


def load(path: Path) -> Network:
    """The network in a weight file, or the averaged one in a checkpoint of train.py."""
    model = Network()
    if path.suffix != ".weights":
        model.load_state_dict(torch.load(path)["average"])
        return model
    words, place = torch.from_numpy(np.fromfile(path, ">f2").astype(np.float32)), 2
    for layer in layers(model):
        place += 5  # the shape and the dilation
        for values in (layer.weight.detach().permute(2, 3, 1, 0), layer.bias.detach()):
            values.copy_(words[place:place + values.numel()].view(values.shape))
            place += values.numel()
    if packed(model) != path.read_bytes():
        raise ValueError(f"{path} holds another network")
    return model
