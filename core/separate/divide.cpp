#include "core/separate/divide.h"

#include "core/math/kernels.h"
#include "core/math/parallel.h"

#include <algorithm>
#include <numeric>

namespace unbraid {
namespace {

/// One frame: a column a channel.
using Frame = Eigen::ArrayXXcf;

/// Divides one block of samples, which needs nothing from the blocks beside it.
class BlockDivider {
public:
    BlockDivider(const Dividend& source, const Masker& masker, const Starts* starts, SampleRange block)
        : source_(source), masker_(masker), grid_(masker.grid()), starts_(starts), block_(block), stft_(grid_.shape),
          places_(source.audio.channels() == 2 && !starts ? masker.places() : std::vector<Matrix>()),
          parts_(masker.stems().size() - 1, Frame(grid_.shape.bins(), source.audio.channels())) {
        const Run run = grid_.shape.framesOver(block, source.length);
        frames_.resize(run.count);
        std::iota(frames_.begin(), frames_.end(), run.first);
        const bool byChannel = masker.differsByChannel();
        for (int c = 0; c < (byChannel ? source.audio.channels() : 1); ++c) {
            masks_.push_back(masker.masks(frames_, byChannel ? c : -1));
        }
        if (starts) {
            baseline_ = starts->baseline.masks(frames_);
        }
    }

    /// Writes all stems but the last. `out` begins at the sample `offset` of the song.
    void renderInto(std::vector<Audio>& out, Samples offset) {
        const auto target = [&](std::size_t stem, int c) {
            return out[stem].channel(c).subspan(block_.begin - offset, block_.length());
        };
        for (Index i = 0; i < std::ssize(frames_); ++i) {
            const Samples centre = frames_[i] * grid_.shape.hop;
            const Frame mix = frameOf(source_.audio, centre - source_.offset);
            if (starts_) {
                moveBetweenStarts(mix, i, centre);
            } else if (!places_.empty()) {
                filterByPlace(mix, i);
            } else {
                applyMasks(mix, i);
            }
            for (std::size_t stem = 0; stem < parts_.size(); ++stem) {
                for (int c = 0; c < mix.cols(); ++c) {
                    stft_.synthesize({&parts_[stem](0, c), static_cast<std::size_t>(mix.rows())}, target(stem, c),
                                     centre - block_.begin);
                }
            }
        }
        const std::vector<float> gains = stft_.overlapGains(block_, source_.length);
        for (std::size_t stem = 0; stem < parts_.size(); ++stem) {
            for (int c = 0; c < source_.audio.channels(); ++c) {
                kernels::multiply(target(stem, c), target(stem, c), gains);
            }
        }
    }

private:
    Frame frameOf(const Audio& audio, Samples centre) {
        Frame frame(grid_.shape.bins(), audio.channels());
        for (int c = 0; c < audio.channels(); ++c) {
            std::ranges::copy(stft_.analyse(audio.channel(c), centre), &frame(0, c));
        }
        return frame;
    }

    /// A value a row as a value a bin.
    Eigen::ArrayXf spread(const Eigen::Ref<const Vector>& rows) const {
        Eigen::ArrayXf bins(grid_.shape.bins());
        for (Index row = 0; row < rows.size(); ++row) {
            std::fill(bins.data() + grid_.edges[row], bins.data() + grid_.edges[row + 1], rows(row));
        }
        return bins;
    }

    void applyMasks(const Frame& mix, Index i) {
        for (std::size_t stem = 0; stem < parts_.size(); ++stem) {
            Eigen::ArrayXf mask;
            for (Index c = 0; c < mix.cols(); ++c) {
                if (c < std::ssize(masks_)) {
                    mask = spread(masks_[c][stem].col(i));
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
            const Frame gift = stems[stem].colwise() * spread(lost).cast<std::complex<float>>();
            stems[stem] -= gift;
            given += gift;
            growth += change.cwiseMax(0);
        }
        for (std::size_t stem = 0; stem < parts_.size(); ++stem) {
            const Vector won = (masks[stem].col(i) - baseline_[stem].col(i)).cwiseMax(0).cwiseQuotient(growth);
            parts_[stem] = stems[stem] + given.colwise() * spread(won).cast<std::complex<float>>();
        }
    }

    const Dividend& source_;
    const Masker& masker_;
    const Grid& grid_;
    const Starts* starts_;
    SampleRange block_;
    Stft stft_;
    std::vector<Matrix> places_;
    std::vector<Frame> parts_;
    std::vector<Index> frames_;
    std::vector<std::vector<Matrix>> masks_; ///< By channel, then by stem.
    std::vector<Matrix> baseline_;
};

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
    const Samples block = std::max(93 * shape.hop, 4 * shape.window);
    parallelRuns(std::max<Samples>(count, 0), block, [&](Run run) {
        BlockDivider(source, masker, starts, {first + run.first, first + run.end()}).renderInto(stems, range.begin);
    });

    Audio rest = source.audio.slice({range.begin - source.offset, range.end - source.offset});
    for (const Audio& stem : stems) {
        rest.add(stem, -1);
    }
    stems.push_back(std::move(rest));
    return stems;
}

} // namespace unbraid
