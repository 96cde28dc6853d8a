"""The stream of lessons that one process learns from."""
from collections import deque

import torch

import scenes
from audio import Random
from drills import Drills
from lessons import Lesson
from library import Library
from losses import batch_loss
from network import STRIDE, Network

SHAPES = ((6, 96), (6, 96), (6, 96), (2, 288))  # windows and frames of a step, in turn: short ones teach most a second
LESSONS = 24  # that are being visited
LESSONS_A_STEP = 0.6
FIRST_SONGS, STEPS_A_SONG, SONGS = 60, 14, 400  # new songs keep coming, and the last SONGS are in use


def songs_in_use(step: int) -> range:
    end = FIRST_SONGS + step // STEPS_A_SONG
    return range(max(end - SONGS, 0), end)


class Course:
    def __init__(self, rng: Random, library: Library) -> None:
        self.rng, self.library, self.drills = rng, library, Drills()
        self.lessons: deque[Lesson] = deque(maxlen=LESSONS)

    def new_lesson(self, model: Network, step: int) -> Lesson:
        songs = songs_in_use(step)
        self.library.forget(songs.start - 1)
        song, strangers = (self.library.song(int(number)) for number in self.rng.integers(songs.start, songs.stop, 2))
        return Lesson(self.rng, model, scenes.mixed(self.rng, song, strangers), strangers)

    def windows(self, model: Network, step: int) -> list[tuple[Lesson, slice]]:
        rng, lessons = self.rng, self.lessons
        for _ in range(max(LESSONS // 3 - len(lessons), rng.random() < LESSONS_A_STEP)):
            lessons.append(self.new_lesson(model, step))
        count, frames = SHAPES[step % len(SHAPES)]
        firsts = STRIDE * rng.integers((scenes.FRAMES - frames) // STRIDE + 1, size=count)
        return [(lessons[n], slice(first, first + frames))
                for n, first in zip(rng.choice(len(lessons), count, replace=False), firsts)]

    def find_gradient(self, model: Network, step: int) -> list[float]:
        """Leaves one batch's gradient in the model, and returns the terms of its loss."""
        model.zero_grad(set_to_none=True)
        loss, terms = batch_loss(self.rng, model, self.windows(model, step), self.drills)
        loss.backward()
        torch.nn.utils.clip_grad_norm_(model.parameters(), 1, error_if_nonfinite=True)
        if not self.drills.kept:  # Answer has not found a line yet
            for weight in model.refine.parameters():
                weight.grad = torch.zeros_like(weight)
            return [*terms, 0]
        loss, gained = self.drills.loss(self.rng, model.refine)
        loss.backward()
        torch.nn.utils.clip_grad_norm_(model.refine.parameters(), 1, error_if_nonfinite=True)
        return [*terms, gained]
