"""Saves a model of the released `htdemucs` shape with random weights, which takes as long to run as the trained one.

usage: untrained_demucs.py FILE, with the Python that Demucs is installed in
"""
import sys

import torch
from demucs.htdemucs import HTDemucs

SHAPE = {"sources": ["drums", "bass", "other", "vocals"], "bottom_channels": 512, "dconv_mode": 3, "segment": 7.8}

if __name__ == "__main__":
    state = HTDemucs(**SHAPE).state_dict()
    torch.save({"klass": HTDemucs, "args": (), "kwargs": SHAPE, "state": state}, sys.argv[1])
    print(f"{sum(value.numel() for value in state.values()) / 1e6:.1f}")
