"""Paint as people lay it. A coat is frames by bands by two: for the stem, and against it."""
import numba
import numpy as np
from scipy import ndimage

from audio import HOP, RATE, Array, Random, hertz, log_uniform, pick
from features import CENTRES

OCTAVES = np.log2(np.maximum(CENTRES, 1))
EDGE = 0.04  # octaves over which a stroke fades out, as in core/hints/paint_raster.cpp

Box = tuple[int, int, int, int, int]  # its side, then its first and end steps and rows of a Grid
Area = tuple[int, int, int, float, float]  # the same in frames and octaves


def lay(coat: Array, side: int, cover: Array, first: int = 0) -> None:
    """Later strokes cover earlier ones."""
    under = coat[first:first + len(cover)]
    under += cover[..., None] * (np.eye(2, dtype=np.float32)[side] - under)


def boxed(rng: Random, frames: int, low: float, high: float) -> Array:
    """A box between two octaves, or now and then a lasso or a brush stroke of about that size."""
    middle, half = (low + high) / 2, np.full((frames, 1), (high - low) / 2)
    if rng.random() < 0.12:
        half *= 1.1 * (1 - np.linspace(-1, 1, frames)[:, None] ** 4) ** 0.5
    strength = 1 if rng.random() < 0.94 else rng.uniform(0.3, 1)
    return (strength * np.clip(1 - (np.abs(OCTAVES - middle) - half) / EDGE, 0, 1)).astype(np.float32)


@numba.njit(cache=True)
def best_box(worth: Array) -> tuple[float, int, int, int, int]:
    """The rectangle with the greatest sum: that sum, then its first and end steps and rows."""
    best = (0.0, 0, 0, 0, 0)
    for low in range(worth.shape[1]):
        sums = np.zeros(len(worth))
        for high in range(low, worth.shape[1]):
            sums += worth[:, high]
            total, first = 0.0, 0
            for step in range(len(sums)):
                if total <= 0:
                    total, first = 0.0, step
                total += sums[step]
                if total > best[0]:
                    best = (total, first, step + 1, low, high + 1)
    return best


class Grid:
    """The coarse cells that one user's boxes snap to."""

    def __init__(self, rng: Random, power: Array) -> None:
        self.step, height = int(rng.integers(7, 17)), pick(rng, (1 / 3, 1 / 3, rng.uniform(0.2, 0.7)))
        self.edges = np.arange(np.log2(40) - rng.uniform(0, height), 14, height)
        self.rows = (np.digitize(OCTAVES, self.edges)[:, None] == np.arange(1, len(self.edges))).astype(np.float32)
        self.weight = power ** np.float32(pick(rng, (1, 1, 1, 0.7)))  # ears and eyes make more of quiet sounds

    def pooled(self, cells: Array) -> Array:
        return np.add.reduceat(cells, np.arange(0, len(cells), self.step)) @ self.rows

    def paint(self, rng: Random, coat: Array, boxes: list[Box]) -> list[Area]:
        """Large boxes go around small ones, much as in core/hints/paint_raster.cpp."""
        areas = [(side, first * self.step, min(end * self.step, len(coat)), self.edges[low], self.edges[high])
                 for side, first, end, low, high in sorted(boxes, key=lambda b: (b[1] - b[2]) * (b[4] - b[3]))]
        for side, first, end, low, high in areas:
            lay(coat, side, boxed(rng, end - first, low, high), first)
        return areas


def correct(rng: Random, coat: Array, true: Array, power: Array, estimate: Array, strokes: int) -> list[Area]:
    """Paints the boxes that, moved whole to one side, would take the most error out of `estimate`."""
    grid, boxes = Grid(rng, power), []
    now, *then = (grid.pooled(grid.weight * (mask - true) ** 2) for mask in (estimate, 1, 0))
    painted = [grid.pooled(coat[..., side]) > 0.5 * grid.pooled(np.ones_like(true)) for side in range(2)]
    cured = rng.uniform(0.5, 1)  # having painted a stroke, one who listens again sees part of the error gone
    for _ in range(strokes):
        best = [best_box(np.where(painted[s], np.minimum(now - then[s], 0), now - then[s])) for s in range(2)]
        side = int(best[1][0] > best[0][0])
        worth, first, end, low, high = best[side]
        if worth > 0:
            box = np.s_[first:end, low:high]
            now[box] += cured * (then[side][box] - now[box])
            painted[side][box], painted[1 - side][box] = True, False
            boxes.append((side, first, end, low, high))
    return grid.paint(rng, coat, boxes)


def mark(rng: Random, coat: Array, true: Array, power: Array, strokes: int) -> list[Area]:
    """Boxes what is mostly the part, and what is mostly not, without a look at any answer or at the other boxes."""
    grid, boxes = Grid(rng, power), []
    for side, count in enumerate((1 + strokes // 2, pick(rng, (0, 1, strokes // 2, strokes // 2, strokes // 2)))):
        purity = pick(rng, (0.5, rng.uniform(0.45, 0.75)))
        left = grid.pooled(grid.weight * ((1 - true if side else true) - purity))
        for _ in range(count):
            worth, first, end, low, high = best_box(left)
            if worth > 0:
                left[first:end, low:high] = np.minimum(left[first:end, low:high], 0)
                boxes.append((side, first, end, low, high))
    return grid.paint(rng, coat, boxes)


def point(rng: Random, coat: Array, own: Array) -> None:
    """A few generous boxes around where the part, whose power is `own`, is loudest. Other parts sound there too."""
    loudness = own.sum(axis=1, dtype=np.float64) + 1e-12
    for _ in range(int(rng.integers(1, 5))):
        middle, reach = rng.choice(len(own), p=loudness / loudness.sum()), int(log_uniform(rng, 8, 120))
        first = max(middle - reach, 0)
        spectrum = np.cumsum(own[first:middle + reach].sum(axis=0) ** 0.8)
        low, high = np.interp(spectrum[-1] * rng.uniform((0.02, 0.5), (0.25, 0.97)), spectrum, OCTAVES)
        lay(coat, 0, boxed(rng, len(own[first:middle + reach]), low - 0.1, high + 0.1), first)


def bands(rng: Random, coat: Array, own: Array) -> None:
    """A band throughout around each peak of a steady sound, whose power is `own`."""
    spectrum = own.sum(axis=0)
    for peak in OCTAVES[(spectrum == ndimage.maximum_filter1d(spectrum, 5)) & (spectrum > 0.01 * spectrum.max())]:
        lay(coat, 0, boxed(rng, len(own), peak - log_uniform(rng, 0.1, 1.2), peak + log_uniform(rng, 0.1, 1.2)))


def brush(rng: Random, coat: Array, line: Array) -> None:
    """The ordinary brush along a line of keys."""
    seconds, octaves = pick(rng, ((0.2, 0.25), (log_uniform(rng, 0.06, 0.4), log_uniform(rng, 0.08, 0.5))))
    reach = seconds / 2 * RATE / HOP
    heights = np.where(line > 0, np.log2(hertz(line)), -99).astype(np.float32)
    distance = np.full(coat.shape[:2], 9, np.float32)
    for shift in range(-int(reach), int(reach) + 1):
        near = ndimage.shift(heights, shift, order=0, cval=-99)
        distance = np.minimum(distance, ((OCTAVES - near[:, None]) / (octaves / 2)) ** 2 + (shift / reach) ** 2)
    lay(coat, 0, np.clip((1 - np.sqrt(distance)) / 0.3, 0, 1))


def overtones(coat: Array, line: Array) -> None:
    """Another stem's traced line, which counts against this one at all its overtones."""
    fundamental = hertz(line)[:, None]
    overtone = np.maximum(np.round(CENTRES / fundamental), 1) * fundamental
    width = np.minimum(np.hypot(14, 0.012 * overtone), fundamental / 4)
    cover = np.clip(1 - (np.abs(CENTRES - overtone) - width) / (0.7 * width), 0, 1)
    lay(coat, 1, (cover * (line > 0)[:, None] * (CENTRES < 12000)).astype(np.float32))
