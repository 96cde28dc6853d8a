"""The network: Listen hears a song once, and Answer turns a cue into a stem's share. core/learned runs the same."""
from enum import IntEnum
from typing import NamedTuple

import torch
from torch import Tensor, nn

from blocks import PATCH, PATCH_BANDS, PATCH_FRAMES, ROWS, Gather, Layer, Place, Residual, Scatter, Whole, fold, unfold
from features import KEYS, PLANES, STEPS, combs
from refine import Refine

STRIDE = 4  # frames to a step of the middle maps; the number of frames must be a multiple of twice this
PARTS = ("vocals", "drums", "bass", "other")
FAMILIES = ("vocals", "bass", "plucked", "keys", "bowed", "brass", "reed", "flute")
FINE, MIDDLE, PITCHED = 48, 64, 32  # channels of what is kept
ROW_TIMBRE, KEY_TIMBRE = 3 * MIDDLE + 2, 2 * PITCHED + 1


class Said(IntEnum):
    """What a cue says of each frame."""
    NOTES_KNOWN = 0
    NOTES_EXACT = 1  # they are all there and in tune, as a score's are
    RHYTHM = 2
    RHYTHM_KNOWN = 3
    ROUGH_KNOWN = 4
    VOCALS = 5
    DRUMS = 6
    BASS = 7
    TIMBRE_KNOWN = 8
    TIMBRE_LENT = 9  # it is from an example, at least in part
    PAUSED = 10  # a take is silent for so long that its singer may have left a phrase out; notes are then unknown
    CHORDAL = 11  # how likely the notes are only a vague voice of the stem's chords


SAID = len(Said)


class Heard(NamedTuple):
    """What is kept of a song."""
    fine: Tensor  # half the frames, ROWS rows
    middle: Tensor  # a quarter of the frames, half the rows
    keys: Tensor  # half the frames, a row a semitone

    def of(self, index: int) -> "Heard":
        """One of a batch, without its gradient."""
        return Heard(*(kept[index:index + 1].detach() for kept in self))


class Cue(NamedTuple):
    """All that was said of one stem."""
    cells: Tensor  # frames by bands by: paint for, paint against, a rough share's logit
    notes: Tensor  # frames by pitches by 1
    said: Tensor  # frames by 1 by SAID
    row_timbre: Tensor  # 1 by half the rows by ROW_TIMBRE
    key_timbre: Tensor  # 1 by KEYS by KEY_TIMBRE


class Listen(nn.Module):
    def __init__(self, fine: int = 64, middle: int = 96, coarse: int = 128, keys: int = 48) -> None:
        super().__init__()
        self.entry = nn.Sequential(Layer(PATCH * PLANES, fine, 1.2, (3, 3)), Place(ROWS, fine))
        self.notes = nn.Sequential(Gather(fine, keys), Place(KEYS, keys), Residual(keys), Residual(keys, dilation=2))
        self.overtones = Scatter(keys, fine)
        self.down = nn.Sequential(Layer(4 * fine, middle), Residual(middle))
        self.bottom = nn.Sequential(Layer(2 * middle, coarse), Place(ROWS // 4, coarse), Residual(coarse),
                                    Whole(ROWS // 4, coarse, 24, 192, (1, 2, 4, 8)), Residual(coarse, dilation=2))
        self.rise, self.up = Layer(coarse, 2 * middle, 0.6), Residual(middle)
        self.surface, self.detail = Layer(middle, 4 * fine, 0.6), Residual(fine, (1, 3))
        self.again = Gather(fine, keys)
        self.notes_again = nn.Sequential(Residual(keys, dilation=4), Whole(KEYS, keys, 4, 96, (1, 4)), Residual(keys))
        self.overtones_again = Scatter(keys, fine)
        self.keep_fine, self.keep_middle = Layer(fine, FINE, 1, (1, 3)), Layer(middle, MIDDLE, 0.7)
        self.keep_keys = Layer(keys, PITCHED, 0.7)

    def forward(self, planes: Tensor) -> Heard:
        fine = self.entry(fold(planes, PATCH_FRAMES, PATCH_BANDS)).relu()
        keys = self.notes(fine)
        fine = fold(self.overtones(keys, fine), 2, 2)
        middle = fold(self.down(fine), 1, 2)
        middle = self.up(unfold(self.rise(self.bottom(middle), True, middle), 1, 2))
        fine = self.detail(unfold(self.surface(middle, True, fine), 2, 2))
        keys = self.notes_again(self.again(fine, True, keys))
        fine = self.overtones_again(keys, fine)
        return Heard(self.keep_fine(fine, True), self.keep_middle(middle, True), self.keep_keys(keys, True))


class Name(nn.Module):
    """What can be told with no hint: each cell's share of the PARTS, and the logits of each family's notes."""

    def __init__(self) -> None:
        super().__init__()
        self.parts, self.families = Layer(FINE, PATCH * len(PARTS), 0.2), Layer(PITCHED, STEPS * len(FAMILIES), 0.2)
        nn.init.constant_(self.families.bias, -5)

    def forward(self, heard: Heard) -> tuple[Tensor, Tensor]:
        parts = unfold(self.parts(heard.fine), PATCH_FRAMES, PATCH_BANDS)
        shares = parts.movedim(-1, 0).contiguous().softmax(0).movedim(0, -1)  # several times faster than on the last
        return shares, unfold(self.families(heard.keys), 1, STEPS)


def named_logit(parts: Tensor, cue: Cue) -> Tensor:
    """The logit of the part that the cue names, or 0. Hummed chords name the other instruments."""
    names = cue.said[..., [Said.VOCALS, Said.DRUMS, Said.BASS, Said.CHORDAL]]
    return (torch.logit(parts, 0.002) * names).sum(-1, keepdim=True)


class Compare(nn.Module):
    """Scales and shifts each channel by a timbre, and adds whether it is nearer the stem's mean or the rest's."""

    def __init__(self, timbre: int, width: int) -> None:
        super().__init__()
        self.hidden, self.scale, self.shift = Layer(timbre, 96), Layer(96, width, 0.3), Layer(96, width, 0.3)
        self.nearer = Layer(width, width, 0.1)

    def forward(self, x: Tensor, timbre: Tensor) -> Tensor:
        hidden = self.hidden(timbre).relu()
        own, rest = timbre[..., :x.shape[-1]], timbre[..., x.shape[-1]:2 * x.shape[-1]]
        nearer = (x - (own + rest) / 2) * ((own - rest) * ((own - rest).square().mean(-1, keepdim=True) + 0.1).rsqrt())
        return self.nearer.forward(nearer, onto=torch.addcmul(self.shift(hidden), x, 1 + self.scale(hidden)))


class Answer(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.cells, self.said = Layer(PATCH * 4, FINE), Layer(PATCH_FRAMES * SAID, FINE + PITCHED, 0.7)
        self.comb, self.combs = Layer(PATCH, FINE), torch.from_numpy(combs())
        self.notes = Layer(PATCH_FRAMES * STEPS, PITCHED, 4, (3, 3))
        self.like_keys, self.like_rows = Compare(KEY_TIMBRE, PITCHED), Compare(ROW_TIMBRE, MIDDLE)
        self.first, self.overtones = Residual(PITCHED, dilation=2), Scatter(PITCHED, FINE)
        self.down = Layer(4 * FINE, MIDDLE, 0.8)
        self.middle = nn.Sequential(Residual(MIDDLE, (1, 3)), Whole(ROWS // 2, MIDDLE, 8, 128, (1, 2, 4, 8)),
                                    Residual(MIDDLE))
        self.shift, self.scale = Layer(MIDDLE, 4 * FINE, 0.5), Layer(MIDDLE, FINE, 0.2)
        self.again, self.second = Gather(FINE, PITCHED), Residual(PITCHED)
        self.overtones_again = Scatter(PITCHED, FINE)
        self.hidden, self.logits = Layer(FINE, FINE, 1.2), Layer(FINE, PATCH * 2, 0.1)
        self.played = Layer(PITCHED, STEPS, 0.2)
        nn.init.constant_(self.played.bias, -5)

    def forward(self, heard: Heard, cue: Cue, named: Tensor) -> tuple[Tensor, Tensor]:
        """`named` is the named part's logit, or 0. Returns the share's logit and half the left's lead over the right,
        and the logits of the stem's notes at half the frames."""
        said = self.said(fold(cue.said, PATCH_FRAMES, 1))
        cells = fold(torch.cat([cue.cells[..., :2], 0.5 * cue.cells[..., 2:], 0.4 * named], -1), PATCH_FRAMES,
                     PATCH_BANDS)
        keys = self.notes(fold(cue.notes, PATCH_FRAMES, STEPS), onto=self.like_keys(heard.keys, cue.key_timbre))
        keys = self.first(keys + said[..., FINE:])
        comb = (cue.notes[..., 0].square().square() @ self.combs).clamp(max=2)
        fine = self.comb(fold(2 * comb[..., None], PATCH_FRAMES, PATCH_BANDS), onto=heard.fine + said[..., :FINE])
        fine = fold(self.overtones(keys, self.cells(cells, onto=fine)), 2, 2)
        middle = self.middle(self.down(fine, True, self.like_rows(heard.middle, cue.row_timbre)))
        fine = fine.unflatten(-1, (4, FINE)) * (1 + self.scale(middle, True))[..., None, :]
        fine = unfold(self.shift(middle, True, fine.flatten(-2)), 2, 2)
        keys = self.second(self.again(fine, True, keys))
        fine = self.hidden(self.overtones_again(keys, fine), True)
        logits = unfold(self.logits(fine, True), PATCH_FRAMES, PATCH_BANDS)
        start = torch.where(cue.said[..., Said.ROUGH_KNOWN, None] > 0, cue.cells[..., 2:], named)
        return torch.cat([logits[..., :1] + start, logits[..., 1:]], -1), unfold(self.played(keys, True), 1, STEPS)


class Network(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.listen, self.name, self.answer, self.refine = Listen(), Name(), Answer(), Refine()
