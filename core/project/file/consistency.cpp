#include "core/project/file/consistency.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/project/file/archive.h"

#include <set>

namespace unbraid {
namespace {

constexpr double kFarthest = 1e7; // In seconds, hertz or octaves: beyond any song, and safe to turn into an index.

void expect(bool condition, const char* field) {
    if (!condition) {
        throwDamaged(field);
    }
}

bool inRange(double value, double least, double most) {
    return value >= least && value <= most;
}

bool modest(double value) {
    return std::abs(value) <= kFarthest;
}

void checkGrid(const Grid& grid, const Audio& song) {
    constexpr int kLongestWindow = 1 << 18;
    constexpr int kMostOverlap = 4096;
    const auto [window, hop] = grid.shape;
    expect(inRange(window, 4, kLongestWindow) && window % 2 == 0, "grid.shape.window");
    expect(hop > 0 && inRange(static_cast<double>(window) / hop, 2, kMostOverlap), "grid.shape.hop");
    expect(grid.rate == song.rate() && grid.frames == grid.shape.frames(song.length()), "grid.frames");
    expect(grid.rows() > 0 && grid.edges.front() == 0 && grid.edges.back() == grid.shape.bins() &&
               std::ranges::adjacent_find(grid.edges, std::greater_equal()) == grid.edges.end(),
           "grid.edges");
}

void checkFactors(const Factors& factors, const Audio& song) {
    checkGrid(factors.grid, song);
    expect(inRange(factors.power, 0.01, 100) && inRange(factors.maskExponent, 0.01, 100), "factors.power");
    expect(factors.scale >= 0, "factors.scale");
    std::set<ComponentId> ids;
    for (const Component& component : factors.components) {
        expect(inRange(component.id, 0, 1 << 30) && ids.insert(component.id).second, "components.id");
    }

    const Index rows = factors.grid.rows();
    const Index frames = factors.grid.frames;
    const auto shaped = [](const auto& matrix, Index height, Index width) {
        return matrix.rows() == height && matrix.cols() == width;
    };
    Index spectra = 0;
    for (const Layer& layer : factors.layers) {
        const Index count = std::ssize(layer.components);
        expect(std::ranges::all_of(layer.components, [&](ComponentId id) { return ids.contains(id); }),
               "layers.components");
        expect(shaped(layer.spectra, rows, count), "layers.spectra");
        expect(shaped(layer.activations, count, frames), "layers.activations");
        expect(layer.trim.size() == 0 || shaped(layer.trim, rows, frames), "layers.trim");
        expect(shaped(layer.channelGains, 0, 0) ||
                   (layer.channelGains.rows() <= song.channels() && layer.channelGains.cols() == count),
               "layers.channelGains");
        expect(layer.place.size() == 0 || shaped(layer.place, rows, 3), "layers.place");
        spectra += count;
    }
    for (const auto& [stem, sizes, phases, side] : factors.retouches) {
        const Index bins = sizes.rows();
        expect(bins > 0 && bins < factors.grid.shape.bins() && shaped(sizes, bins, frames) &&
                   shaped(phases, bins, frames),
               "factors.retouches");
    }
    expect(std::ssize(ids) <= 2 * spectra, "factors.components"); // The summary takes memory for each.
}

void checkParts(const std::vector<ScorePart>& parts) {
    constexpr double kLatest = 1e5; // Seconds. Laying a score takes memory for its length.
    for (const ScorePart& part : parts) {
        for (const Note& note : part.notes) {
            expect(inRange(note.begin, 0, note.end) && note.end <= kLatest && inRange(note.key, -100, 200),
                   "scores.notes");
        }
    }
}

void checkHints(const Recipe& recipe, const Audio& song) {
    expect(recipe.stems.size() >= 2, "recipe.stems");
    findMethod(recipe.method);
    for (const Guide& guide : recipe.hints.guides) {
        expect(modest(guide.start), "guides.start");
        expect(inRange(guide.slack, 0, kFarthest), "guides.slack");
    }
    checkParts(recipe.hints.scores);
    for (const Clip& start : recipe.hints.starts) {
        const Audio& audio = *start.audio;
        expect(audio.rate() == song.rate() && audio.channels() == song.channels() && audio.length() == song.length(),
               "hints.starts");
    }
    for (const Stroke& stroke : recipe.hints.paint) {
        expect(inRange(stroke.strength, 0, 1), "paint.strength");
        expect(inRange(stroke.size.seconds, 0, kFarthest) && inRange(stroke.size.octaves, 0, kFarthest), "paint.size");
        expect(!stroke.click || (modest(stroke.click->seconds) && modest(stroke.click->hertz)), "paint.click");
        for (const PaintPoint& point : stroke.points) {
            expect(modest(point.seconds) && modest(point.hertz), "paint.points");
        }
    }
}

} // namespace

void checkFit(const Fit& fit, const Audio& song) {
    checkHints(fit.recipe, song);
    checkFactors(fit.factors, song);
    if (fit.baseline) {
        checkFactors(*fit.baseline, song);
        expect(fit.baseline->grid == fit.factors.grid, "baseline.grid");
    }
    for (const FollowedLine& followed : fit.lines) {
        expect(followed.line.hertz.empty() || inRange(followed.line.step, 1e-6, kFarthest), "line.step");
    }
    for (const GuideMatch& match : fit.matches) {
        expect(modest(match.delay) && modest(match.semitones) && std::ranges::all_of(match.others, modest),
               "fit.matches");
        for (const Passage& passage : match.passages) {
            expect(modest(passage.begin) && modest(passage.end) && modest(passage.start), "matches.passages");
        }
    }
    for (const ScoreMatch& score : fit.scores) {
        expect(modest(score.semitones), "fit.scores");
        checkParts(score.parts);
    }
    for (const Doubt& doubt : fit.doubts) {
        expect(modest(doubt.when.begin) && modest(doubt.when.end), "fit.doubts");
    }
    for (const Signature& signature : fit.signatures) {
        expect(signature.binsPerOctave > 0 && modest(signature.lowestHertz) && modest(signature.rootHertz),
               "fit.signatures");
    }
}

void checkMarkers(std::span<const Marker> markers) {
    for (const Marker& marker : markers) {
        expect(inRange(marker.when.begin, 0, marker.when.end) && modest(marker.when.end), "markers.when");
    }
}

void checkTree(std::span<const Stem> stems, std::span<const Split> splits, const Audio& song) {
    constexpr std::size_t kMostStoredStems = 1000;
    expect(song.length() > 0, "song.audio");
    if (stems.size() > kMostStoredStems || splits.size() > kMostStoredStems) {
        throw Error(Core::tr("It has more than %1 stems.").arg(kMostStoredStems));
    }
    for (const Stem& stem : stems) {
        expect(inRange(stem.gain, 0, 1000), "stems.gain");
        expect(inRange(stem.fullness, -1, 1), "stems.fullness");
        expect(inRange(stem.pan, -1, 1), "stems.pan");
    }
    for (const Split& split : splits) {
        checkHints(split.recipe, song);
    }
}

} // namespace unbraid
