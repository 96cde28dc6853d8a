#include "core/separate/divide.h"

#include "core/math/kernels.h"
#include "core/math/parallel.h"
#include "core/separate/retouch.h"

#include <algorithm>
#include <numeric>

namespace unbraid {
namespace {

/// One frame: a column a channel.
using Frame = Spectra;

constexpr Index kBlockFrames = 96;

/// Rows by channels: how much of a stem at that place a channel has, for each that the mean of the channels has.
Matrix sidesOf(const Matrix& place) {
    const Eigen::ArrayXf both = (place.col(0) + place.col(1) + 2 * place.col(2)).array().max(1e-3F);
    return (2 * (place.leftCols<2>().colwise() + place.col(2))).array().colwise() / both;
}

/// A value a row as a value a bin, for the lowest `count` bins.
Eigen::ArrayXf spread(const Grid& grid, const Eigen::Ref<const Vector>& rows, Index count) {
    Eigen::ArrayXf bins(count);
    for (Index row = 0; grid.edges[row] < count; ++row) {
        std::fill(bins.data() + grid.edges[row], bins.data() + std::min<Index>(grid.edges[row + 1], count), rows(row));
    }
    return bins;
}

/// Divides some frames, one at a time.
class FrameDivider {
public:
    FrameDivider(const Dividend& source, const Masker& masker, const Starts* starts, Run frames)
        : source_(source), masker_(masker), grid_(masker.grid()), starts_(starts), first_(frames.first),
          stft_(grid_.shape),
          places_(source.audio.channels() == 2 && !starts ? masker.places() : std::vector<Matrix>()),
          parts_(masker.stems().size() - 1, Frame(grid_.shape.bins(), source.audio.channels())) {
        std::ranges::transform(places_, std::back_inserter(sides_), sidesOf);
        std::vector<Index> numbers(frames.count);
        std::iota(numbers.begin(), numbers.end(), frames.first);
        const bool byChannel = masker.differsByChannel();
        for (int c = 0; c < (byChannel ? source.audio.channels() : 1); ++c) {
            masks_.push_back(masker.masks(numbers, byChannel ? c : -1));
        }
        if (starts) {
            baseline_ = starts->baseline.masks(numbers);
        }
    }

    /// Returns the whole frame, and leaves its `parts`.
    Frame divide(Index frame) {
        const Samples centre = frame * grid_.shape.hop;
        Frame mix = frameOf(source_.audio, centre - source_.offset);
        if (starts_) {
            moveBetweenStarts(mix, frame - first_, centre);
        } else if (!places_.empty()) {
            filterByPlace(mix, frame - first_);
        } else {
            applyMasks(mix, frame - first_);
        }
        for (std::size_t stem = 0; stem < parts_.size(); ++stem) {
            if (const Frame additions = additionsTo(stem, frame); additions.size() > 0) {
                retouch(stem, additions, mix, frame - first_);
            }
        }
        return mix;
    }

    /// Of all stems but the last.
    const std::vector<Frame>& parts() const { return parts_; }

private:
    Frame frameOf(const Audio& audio, Samples centre) {
        Frame frame(grid_.shape.bins(), audio.channels());
        for (int c = 0; c < audio.channels(); ++c) {
            std::ranges::copy(stft_.analyse(audio.channel(c), centre), &frame(0, c));
        }
        return frame;
    }

    void applyMasks(const Frame& mix, Index i) {
        for (std::size_t stem = 0; stem < parts_.size(); ++stem) {
            Eigen::ArrayXf mask;
            for (Index c = 0; c < mix.cols(); ++c) {
                if (c < std::ssize(masks_)) {
                    mask = spread(grid_, masks_[c][stem].col(i), mix.rows());
                }
                parts_[stem].col(c) = mix.col(c) * mask;
            }
        }
    }

    // The multichannel Wiener filter: stem = mask · place · (Σ mask · place)⁻¹ · mix
    void filterByPlace(const Frame& mix, Index i) {
        const std::vector<Matrix>& masks = masks_.front();
        Eigen::ArrayX3f total = Eigen::ArrayX3f::Zero(grid_.rows(), 3);
        for (std::size_t stem = 0; stem < masks.size(); ++stem) {
            total += places_[stem].array().colwise() * masks[stem].col(i).array();
        }
        const Eigen::ArrayXf determinant = (total.col(0) * total.col(1) - total.col(2).square()).max(1e-12F);
        for (std::size_t stem = 0; stem < parts_.size(); ++stem) {
            for (Index row = 0; row < grid_.rows(); ++row) {
                const Eigen::Array3f own = places_[stem].row(row) * (masks[stem](row, i) / determinant(row));
                const float leftToLeft = own(0) * total(row, 1) - own(2) * total(row, 2);
                const float rightToLeft = own(2) * total(row, 0) - own(0) * total(row, 2);
                const float leftToRight = own(2) * total(row, 1) - own(1) * total(row, 2);
                const float rightToRight = own(1) * total(row, 0) - own(2) * total(row, 2);
                for (int bin = grid_.edges[row]; bin < grid_.edges[row + 1]; ++bin) {
                    parts_[stem](bin, 0) = leftToLeft * mix(bin, 0) + rightToLeft * mix(bin, 1);
                    parts_[stem](bin, 1) = leftToRight * mix(bin, 0) + rightToRight * mix(bin, 1);
                }
            }
        }
    }

    /// Its retouches, for each channel. Empty if it has none.
    Frame additionsTo(std::size_t stem, Index frame) const {
        const Retouch* middle = masker_.retouchOf(masker_.stems()[stem], false);
        const Retouch* side = masker_.retouchOf(masker_.stems()[stem], true);
        Frame added = middle ? Frame(additionsAt(*middle, frame).replicate(1, source_.audio.channels())) : Frame();
        if (side && added.cols() == 2) {
            const Index bins = std::min(side->sizes.rows(), added.rows());
            const Eigen::ArrayXcf half = additionsAt(*side, frame).head(bins);
            added.col(0).head(bins) += half;
            added.col(1).head(bins) -= half;
        } else {
            for (Index c = 0; c < added.cols() && !sides_.empty(); ++c) {
                added.col(c) *= spread(grid_, sides_[stem].col(c), added.rows());
            }
        }
        return added;
    }

    // A mask m leaves a doubt of √(m (1 - m)) of the sound, and a retouch may not go far beyond that. So a cell that
    // the user has since given wholly to one stem is not retouched.
    void retouch(std::size_t stem, const Frame& additions, const Frame& mix, Index i) {
        constexpr float kFarthest = 1.5F;
        const Index bins = additions.rows();
        const Eigen::ArrayXf mask = spread(grid_, masks_.front()[stem].col(i), bins);
        const Eigen::ArrayXf doubt = kFarthest * kFarthest * (mask * (1 - mask)).max(0);
        for (Index c = 0; c < mix.cols(); ++c) {
            Eigen::ArrayXf power = mix.col(c).head(bins + 1).abs2();
            power.segment(1, bins - 1) =
                power.segment(1, bins - 1).max(power.head(bins - 1)).max(power.tail(bins - 1)).eval();
            const auto added = additions.col(c);
            parts_[stem].col(c).head(bins) +=
                added * (doubt * power.head(bins) / (added.abs2() + 1e-30F)).min(1).sqrt();
        }
    }

    // A stem whose mask has shrunk gives up that fraction of its start, and those whose masks have grown share it.
    void moveBetweenStarts(const Frame& mix, Index i, Samples centre) {
        const std::vector<Matrix>& masks = masks_.front();
        std::vector<Frame> stems(masks.size(), Frame::Zero(mix.rows(), mix.cols()));
        stems.back() = mix;
        for (const Clip& clip : starts_->clips) {
            const Frame start = frameOf(*clip.audio, centre);
            stems[std::ranges::find(masker_.stems(), clip.stem) - masker_.stems().begin()] += start;
            stems.back() -= start;
        }
        Frame given = Frame::Zero(mix.rows(), mix.cols());
        Vector growth = Vector::Constant(grid_.rows(), 1e-20F);
        for (std::size_t stem = 0; stem < masks.size(); ++stem) {
            const Vector change = masks[stem].col(i) - baseline_[stem].col(i);
            const Vector lost = (-change).cwiseMax(0).cwiseQuotient(baseline_[stem].col(i).cwiseMax(1e-20F));
            const Frame gift = stems[stem].colwise() * spread(grid_, lost, mix.rows()).cast<std::complex<float>>();
            stems[stem] -= gift;
            given += gift;
            growth += change.cwiseMax(0);
        }
        for (std::size_t stem = 0; stem < parts_.size(); ++stem) {
            const Vector won = (masks[stem].col(i) - baseline_[stem].col(i)).cwiseMax(0).cwiseQuotient(growth);
            parts_[stem] = stems[stem] + given.colwise() * spread(grid_, won, mix.rows()).cast<std::complex<float>>();
        }
    }

    const Dividend& source_;
    const Masker& masker_;
    const Grid& grid_;
    const Starts* starts_;
    Index first_;
    Stft stft_;
    std::vector<Matrix> places_;
    std::vector<Matrix> sides_; ///< For each of the places.
    std::vector<Frame> parts_;
    std::vector<std::vector<Matrix>> masks_; ///< By channel, then by stem.
    std::vector<Matrix> baseline_;
};

/// Writes one block of all stems but the last, which needs nothing from the blocks beside it. `out` begins at the
/// sample `offset` of the song.
void divideBlock(const Dividend& source, const Masker& masker, const Starts* starts, SampleRange block,
                 std::vector<Audio>& out, Samples offset) {
    Stft stft(masker.grid().shape);
    const auto forEachTarget = [&](const auto& body) {
        for (std::size_t stem = 0; stem < out.size(); ++stem) {
            for (int c = 0; c < source.audio.channels(); ++c) {
                body(stem, c, out[stem].channel(c).subspan(block.begin - offset, block.length()));
            }
        }
    };
    const Run frames = stft.shape().framesOver(block, source.length);
    FrameDivider divider(source, masker, starts, frames);
    for (Index frame = frames.first; frame < frames.end(); ++frame) {
        const std::size_t bins = divider.divide(frame).rows();
        forEachTarget([&](std::size_t stem, int c, std::span<float> target) {
            stft.synthesize({&divider.parts()[stem](0, c), bins}, target, frame * stft.shape().hop - block.begin);
        });
    }
    const std::vector<float> gains = stft.overlapGains(block, source.length);
    forEachTarget([&](std::size_t, int, std::span<float> target) { kernels::multiply(target, target, gains); });
}

} // namespace

SampleRange Dividend::needed(StftShape shape, SampleRange range) {
    return {range.begin - shape.window, range.end + shape.window};
}

std::vector<Audio> divide(const Dividend& source, const Masker& masker, SampleRange range, const Starts* starts) {
    const StftShape shape = masker.grid().shape;
    const Audio silence(source.audio.rate(), source.audio.channels(), range.length());
    std::vector<Audio> stems(masker.stems().size() - 1, silence);

    const Samples first = std::max<Samples>(range.begin, 0);
    const Samples count = std::min(range.end, source.length) - first;
    const Samples block = std::max<Samples>((kBlockFrames - 3) * shape.hop, 4 * shape.window);
    parallelRuns(std::max<Samples>(count, 0), block, [&](Run run) {
        divideBlock(source, masker, starts, {first + run.first, first + run.end()}, stems, range.begin);
    });

    Audio rest = source.audio.slice({range.begin - source.offset, range.end - source.offset});
    for (const Audio& stem : stems) {
        rest.add(stem, -1);
    }
    stems.push_back(std::move(rest));
    return stems;
}

LowBins divideLowBins(const Audio& song, const Masker& masker, Run frames, Index bins, bool withSides,
                      const Starts* starts) {
    const auto blank = [&](bool wanted) {
        return std::vector<Spectra>(wanted ? masker.stems().size() : 0, Spectra(bins, frames.count));
    };
    LowBins low{blank(true), blank(withSides)};
    const Dividend source{song, 0, song.length()};
    parallelRuns(frames.count, kBlockFrames, [&](Run run) {
        FrameDivider divider(source, masker, starts, {frames.first + run.first, run.count});
        for (Index n = run.first; n < run.end(); ++n) {
            const Frame mix = divider.divide(frames.first + n);
            const auto keep = [&](std::vector<Spectra>& stems, const auto& of) {
                stems.back().col(n) = of(mix.topRows(bins));
                for (std::size_t stem = 0; const Frame& part : divider.parts()) {
                    stems.back().col(n) -= stems[stem++].col(n) = of(part.topRows(bins));
                }
            };
            keep(low.middles, [](const auto& frame) -> Eigen::ArrayXcf { return frame.rowwise().mean(); });
            if (withSides) {
                keep(low.sides, [](const auto& frame) -> Eigen::ArrayXcf { return (frame.col(0) - frame.col(1)) / 2; });
            }
        }
    });
    return low;
}

Eigen::ArrayXf leanOf(const Masker& masker, std::size_t stem, Index bins) {
    const std::vector<Matrix> places = masker.places();
    return places.empty() ? Eigen::ArrayXf::Zero(bins).eval()
                          : spread(masker.grid(), sidesOf(places[stem]) * Eigen::Vector2f(0.5F, -0.5F), bins);
}

} // namespace unbraid
