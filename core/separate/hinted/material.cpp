#include "core/separate/hinted/material.h"

#include "core/learned/melody.h"
#include "core/learned/regrid.h"
#include "core/math/sample.h"
#include "core/separate/fitting/lead.h"

namespace unbraid::hinted {

std::vector<bool> Material::lined(bool melodic) const {
    std::vector<bool> result;
    result.reserve(stems.size());
    for (const Told& told : stems) {
        result.push_back(told.lineWeights[1] > 0 && (melodic || learned::isOneLine(told.lineWeights)));
    }
    return result;
}

Run framesHeard(const learned::Hearing& hearing, const Grid& grid, Run frames) {
    return hearing.framesOver(frames.first * grid.frameSeconds(), (frames.end() - 1) * grid.frameSeconds());
}

Material materialOf(const Audio& song, const Grid& grid, Run frames, const Finder& finder, const Task& task) {
    const Grid own = grid.withFrames(frames.count);
    Material material{{own, kPower, spectrogram(song, grid, frames, kPower, task)}};
    const auto hearing =
        finder.hearing().excerpt(frames.first * grid.frameSeconds(), (frames.end() - 1) * grid.frameSeconds());
    const auto onGrid = [&](const Matrix& bands) {
        return bands.size() > 0 ? learned::onGrid(bands, *hearing, own) : Matrix();
    };
    for (const Finding& found : finder.findings(song, framesHeard(finder.hearing(), grid, frames), task)) {
        Told told{onGrid(found.share), onGrid(found.start), {}, found.written.size() > 0, {}, found.lineWeights};
        if (!found.line.hertz.empty()) {
            told.line = learned::onGrid(found.line, *hearing, own);
        }
        if (told.written) {
            told.pitches = pitchesOfNotes(found.written, *hearing, own);
        } else if (!told.line.hertz.empty()) {
            told.pitches = pitchesAlong(told.line, own);
        }
        material.stems.push_back(std::move(told));
    }
    return material;
}

Material thinned(const Material& material, Index frames) {
    const Analysis& all = material.analysis;
    Material few{
        {all.grid.withFrames(std::min(frames, all.grid.frames)), kPower, all.scale * sampleColumns(all.data, frames)}};
    for (const Told& told : material.stems) {
        few.stems.push_back({.share = sampleColumns(told.share, frames),
                             .pitches = sampleColumns(told.pitches, frames),
                             .written = told.written,
                             .lineWeights = told.lineWeights});
    }
    return few;
}

Material inSequence(std::span<const Material> materials) {
    Index frames = 0;
    for (const Material& material : materials) {
        frames += material.analysis.grid.frames;
    }
    Matrix data;
    std::vector<Told> stems(materials.front().stems.size(), {.lineWeights = Eigen::Vector2f::Zero()});
    for (Index first = 0; const Material& material : materials) {
        const auto put = [&](Matrix& whole, const Matrix& part) {
            if (part.size() > 0) {
                whole.conservativeResizeLike(Matrix::Zero(part.rows(), frames));
                whole.middleCols(first, part.cols()) = part;
            }
        };
        put(data, material.analysis.scale * material.analysis.data);
        for (std::size_t slot = 0; const Told& told : material.stems) {
            Told& all = stems[slot++];
            put(all.share, told.share);
            put(all.pitches, told.pitches);
            all.written = all.written || told.written;
            all.lineWeights += told.lineWeights;
        }
        first += material.analysis.grid.frames;
    }
    return {{materials.front().analysis.grid.withFrames(frames), kPower, std::move(data)}, std::move(stems)};
}

} // namespace unbraid::hinted
