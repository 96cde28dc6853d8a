#include "ui/document/stem_shapes.h"

#include "core/project/picture.h"

#include <numeric>

namespace unbraid {

/// Frames spread evenly over the song, however long it is.
struct StemShapes::Power {
    Power(const Audio& song, const Task& task) {
        constexpr Samples kFrames = 400;
        StftShape shape = StftShape::usual(song.rate());
        shape.hop = static_cast<int>(std::max<Samples>(song.length() / kFrames, 1));
        const Grid grid = Grid::pooled(song.rate(), song.length(), shape);
        cells = spectrogram(song, grid, 2, task);
        for (Index row = 0; row < grid.rows(); ++row) {
            cells.row(row) *= static_cast<float>(grid.edges[row + 1] - grid.edges[row]);
        }
        cells /= std::max(cells.colwise().sum().maxCoeff(), 1e-12F);
        hertz = grid.rowHertz();
        for (Index frame = 0; frame < grid.frames; ++frame) {
            seconds.push_back(frame * grid.frameSeconds());
        }
    }

    StemShape shapeOf(const Matrix& share) const {
        const Matrix own = cells.cwiseProduct(share.cwiseAbs2());
        Vector below = own.rowwise().sum();
        std::partial_sum(below.begin(), below.end(), below.begin());
        const auto hertzAt = [&](float fraction) {
            return hertz[std::lower_bound(below.begin(), below.end() - 1, fraction * below.maxCoeff()) - below.begin()];
        };
        return {own.colwise().sum().cwiseSqrt().transpose(), {{}, hertzAt(0.03F), hertzAt(0.93F)}};
    }

    Matrix cells;
    std::vector<double> seconds;
    std::vector<double> hertz;
};

StemShapes::StemShapes(Document& document) : document_(document) {
    connect(&document, &Document::opened, this, [this] {
        power_.reset();
        measured_.reset();
        shapes_.clear();
    });
    connect(&document, &Document::projectChanged, this, &StemShapes::review);
}

const StemShape* StemShapes::of(StemId stem) const {
    const auto found = shapes_.find(stem);
    return found == shapes_.end() ? nullptr : &found->second;
}

/// One job at a time, and none while a fit is coming that would outdate it.
void StemShapes::review() {
    const Project& project = document_.project();
    if (busy_ || project.empty() || measured_ == project.splits() || (power_ && project.nextToFit())) {
        return;
    }
    const auto work = [this, project, known = power_](const Task& task) -> Job::Finish {
        const auto power = known ? known : std::make_shared<const Power>(project.audio(), task);
        const std::vector<Matrix> shares = sampleShares(project, power->seconds, power->hertz);
        std::map<StemId, StemShape> shapes;
        for (const Stem& stem : project.stems()) {
            shapes[stem.id] = power->shapeOf(shareOfStem(project, stem.id, shares));
        }
        return [this, power, shapes] {
            power_ = power;
            shapes_ = shapes;
            busy_ = false;
            emit changed();
            review();
        };
    };
    busy_ = true;
    measured_ = project.splits();
    document_.jobs().start({.work = work, .abandoned = [this] { busy_ = false; }});
}

} // namespace unbraid
