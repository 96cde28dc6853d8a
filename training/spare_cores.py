"""Lets cores that have nothing else to do add their gradients to a step, which never waits for them."""
import ctypes
import multiprocessing
import os
import signal

import torch
from torch.nn.utils import parameters_to_vector, vector_to_parameters

from course import Course
from network import Network

OLDEST = 8  # steps; a gradient of older weights is dropped
NONE = -1


class SpareCore:
    """A process of the lowest priority. It must be made before PyTorch starts any threads."""

    def __init__(self, model: Network, course: Course, step: int) -> None:
        self.weights = parameters_to_vector(model.parameters()).detach().share_memory_()
        self.gradient = torch.zeros_like(self.weights).share_memory_()
        self.step, self.found_at = multiprocessing.RawValue("q", step), multiprocessing.RawValue("q", NONE)
        self.lock = multiprocessing.Lock()
        self.process = multiprocessing.get_context("fork").Process(target=self.work, args=(model, course), daemon=True)
        self.process.start()

    def work(self, model: Network, course: Course) -> None:
        signal_on_parents_death = 1
        ctypes.CDLL(None).prctl(signal_on_parents_death, signal.SIGKILL)
        os.setpriority(os.PRIO_PROCESS, 0, 19)
        while True:
            with self.lock:
                step = self.step.value
                vector_to_parameters(self.weights.clone(), model.parameters())
            course.find_gradient(model, step)
            gradient = torch.cat([p.grad.reshape(-1) for p in model.parameters() if p.grad is not None])
            with self.lock:
                if self.step.value - step <= OLDEST:
                    self.gradient.copy_(gradient if self.found_at.value == NONE else self.gradient + gradient)
                    self.found_at.value = step

    @torch.no_grad()
    def exchange(self, model: Network, step: int) -> bool:
        """Shows it the model's weights, and adds what it found to the gradient. Returns whether it had any."""
        if not self.process.is_alive():
            raise RuntimeError("the process on a spare core has failed")
        if not self.lock.acquire(block=False):
            return False
        found = self.found_at.value != NONE
        if found:
            gradients = [p.grad for p in model.parameters() if p.grad is not None]
            for own, extra in zip(gradients, self.gradient.split([g.numel() for g in gradients])):
                own.add_(extra.view(own.shape))
        self.weights.copy_(parameters_to_vector(model.parameters()))
        self.step.value, self.found_at.value = step, NONE
        self.lock.release()
        return found
