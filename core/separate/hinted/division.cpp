#include "core/separate/hinted/division.h"

#include "core/factor/start.h"
#include "core/factor/update.h"
#include "core/hints/reach.h"
#include "core/separate/fitting/component_ids.h"
#include "core/separate/fitting/lead.h"

#include <utility>

namespace unbraid::hinted {
namespace {

constexpr Index kFreeBesideLine = 4;      // Spectra for breath, attack and reverb.
constexpr float kLevelBesideLine = 0.01F; // They start quiet, so that the line gets first pick.
constexpr float kLeastClaim = 0.02F;      // Even a stem that claims nothing starts with some of the song.
constexpr float kPull = 0.3F;             // The part of each cell that the network shares out during the fit.
constexpr float kPullOnLent = 0.03F;      // An example's spectra keep the factors in place by themselves.

/// See Ensemble::Blend. The factors would blur a start, and would change it where no hint reaches. So beside starts,
/// they have their say only as far as a stem's sound is new. Nor do they give a stem sound where no hint reaches it,
/// unless the user has given it components. Spectra that are `lent` hardly follow the network, so they count less.
Matrix trustIn(const Material& material, const FitJob& job, bool lent) {
    const auto chosen = static_cast<float>(realOf(job, "trust"));
    const float usual = lent ? chosen * (2 - chosen) : chosen;
    const auto data = material.analysis.data.array();
    if (job.recipe.hints.starts.empty()) {
        Matrix trust = Matrix::Constant(std::ssize(job.recipe.stems), data.cols(), usual);
        for (Index slot = 0; slot + 1 < trust.rows(); ++slot) {
            const bool given =
                std::ranges::count(job.grouping.assignments, job.recipe.stems[slot], &Assignment::stem) > 0;
            if (const Matrix& share = material.stems[slot].share; share.size() > 0 && !given) {
                trust.row(slot) = (share.colwise().maxCoeff().array() > 0).select(trust.row(slot), 1);
            }
        }
        return trust;
    }
    Matrix trust = Matrix::Ones(std::ssize(job.recipe.stems), data.cols());
    for (Index slot = 0; slot + 1 < trust.rows(); ++slot) {
        if (const Told& told = material.stems[slot]; told.share.size() > 0) {
            const Matrix fresh = told.start.size() > 0 ? Matrix((told.share - told.start).cwiseMax(0)) : told.share;
            trust.row(slot).array() -= (1 - usual) * (data * fresh.array()).colwise().sum() /
                                       ((data * told.share.array()).colwise().sum() + 1e-9F);
        }
    }
    trust.bottomRows<1>() = trust.colwise().minCoeff().eval();
    return trust;
}

} // namespace

std::function<bool(ComponentId)> stillServes(const FitJob& job) {
    std::vector<ComponentId> relent;
    for (const StemId stem : job.recipe.stems) {
        if (job.previous->recipe.hints.about(stem).examples != job.recipe.hints.about(stem).examples) {
            relent.push_back(firstIdOf(stem));
        }
    }
    return [=](ComponentId id) { return isFree(id) && std::ranges::count(relent, id - id % kIdsPerStem) == 0; };
}

Division::Division(const FitJob& job, const Finder& finder, Material material, std::vector<bool> lined)
    : job_(job), finder_(finder), material_(std::move(material)), lined_(std::move(lined)),
      ensemble_(material_.analysis, job.recipe.stems), trust_(trustIn(material_, job, anySpectraLent())),
      random_(integerOf(job, "seed")) {
    claim(&Told::share);
}

/// Gives each stem that `share` to claim, and the rest what they leave. The material loses it.
void Division::claim(Matrix Told::* share) {
    const std::vector<StemId>& stems = job_.recipe.stems;
    const Grid& grid = material_.analysis.grid;
    Matrix& rest = ensemble_.steering(stems.back()).claim;
    rest.setOnes(grid.rows(), grid.frames);
    for (std::size_t slot = 0; slot + 1 < stems.size(); ++slot) {
        Matrix& own = ensemble_.steering(stems[slot]).claim;
        own = std::exchange(material_.stems[slot].*share, {});
        if (own.size() == 0) {
            own.setZero(grid.rows(), grid.frames);
        }
        rest = (rest - own).cwiseMax(0);
    }
}

bool Division::hasLead(std::size_t slot) const {
    const Told& told = material_.stems[slot];
    return (told.written || lined_[slot]) && !told.pitches.isZero(0);
}

bool Division::anySpectraLent() const {
    return std::ranges::any_of(job_.recipe.stems, [&](StemId stem) { return hasSpectraLent(stem); });
}

Matrix Division::spectraOfExamples(StemId stem, Index rank) {
    constexpr Index kEnoughFrames = 1000;
    constexpr int kIterations = 30;
    const Task task = job_.task.silent();
    const Matrix frames = exampleFrames(job_.recipe.hints.examples, stem, material_.analysis, kEnoughFrames, task);
    Nmf nmf = randomStart(frames, rank, random_);
    fitNmf(frames, nmf, {}, {.iterations = kIterations, .task = task});
    return nmf.spectra.array() + 0.01F * nmf.spectra.mean(); // So that the stem can have what the example lacks.
}

/// Free factors with the course of what the stem claims. Spectra come from the palette, an example, or its mean.
Layer Division::freshLayer(std::size_t slot, const Palette& palette) {
    const StemId stem = job_.recipe.stems[slot];
    const bool beside = hasLead(slot) && !hasStart(job_.recipe.hints, stem); // A start is more than its line.
    const Matrix own = material_.analysis.data.array() * (ensemble_.steering(stem).claim.array() + kLeastClaim);
    Layer layer = palette.layerOf(stem);
    if (layer.components.empty()) {
        const Index components = integerOf(job_, "components");
        const Index rank = stem == job_.recipe.rest() ? components : beside ? kFreeBesideLine : (components + 1) / 2;
        layer.components = idsFrom(firstIdOf(stem) + kFirstFree, rank);
        if (hasSpectraLent(stem)) {
            layer.spectra = spectraOfExamples(stem, rank);
        } else {
            layer.spectra = random_.positive(own.rows(), rank);
            layer.spectra.array().colwise() *= (own.rowwise().mean().array() + 1e-3F).sqrt().eval();
        }
    }
    layer.activations = random_.positive(layer.spectra.cols(), own.cols());
    layer.activations.array().rowwise() *= (own.colwise().mean().array() + 1e-3F).eval();
    matchLevel(layer.spectra, layer.activations, (beside ? kLevelBesideLine : 1) * own.mean());
    return layer;
}

void Division::startFrom(const Factors& earlier, const Grouping& grouping) {
    ensemble_.adopt(earlier, grouping, stillServes(job_));
    completeCast({});
}

void Division::startFrom(const Palette& palette, const Grouping& grouping) {
    if (!grouping.assignments.empty() && !palette.empty()) {
        Factors fresh = material_.analysis.blankFactors();
        for (std::size_t slot = 0; const StemId stem : job_.recipe.stems) {
            for (const ComponentId id : fresh.layers.emplace_back(freshLayer(slot++, palette)).components) {
                fresh.components.push_back({id, stem});
            }
        }
        ensemble_.adopt(fresh, grouping, isFree);
    }
    completeCast(palette);
}

void Division::completeCast(const Palette& palette) {
    for (std::size_t slot = 0; slot < job_.recipe.stems.size(); ++slot) {
        const StemId stem = job_.recipe.stems[slot];
        if (!ensemble_.hasSource(stem)) {
            Layer layer = freshLayer(slot, palette);
            ensemble_.add(stem, {.nmf = {std::move(layer.spectra), std::move(layer.activations)}}, layer.components);
        }
        if (hasSpectraLent(stem)) {
            ensemble_.fixSpectraOf(stem);
        }
        if (hasLead(slot)) {
            Lead lead = leadOver(material_.stems[slot].pitches, material_.analysis, random_);
            std::ranges::for_each(lead.notes, [&](int& note) { note += firstIdOf(stem); });
            ensemble_.add(stem, std::move(lead.source), lead.notes);
        }
    }
}

std::vector<double> Division::fit(const Loop& loop) {
    return ensemble_.fit(anySpectraLent() ? kPullOnLent : kPull, loop);
}

Factors Division::factors(const Palette* palette) const {
    // Paint alone leaves more doubt than the other hints, which Wiener's masks would not allow for.
    const bool painted = job_.recipe.hints.kinds() == HintKind::Paint;
    const Ensemble::Blend blend{.exponent = painted ? 1 : 2 / kPower, .trust = trust_};
    return palette ? ensemble_.factors(blend, [&](ComponentId id) { return palette->spectrumOf(id); })
                   : ensemble_.factors(blend);
}

std::vector<FollowedLine> Division::lines() const {
    std::vector<FollowedLine> followed;
    for (std::size_t slot = 0; slot < lined_.size(); ++slot) {
        if (lined_[slot]) {
            followed.push_back({job_.recipe.stems[slot], material_.stems[slot].line});
        }
    }
    return followed;
}

void Division::revertToStarts() {
    claim(&Told::start);
    trust_.setOnes();
}

} // namespace unbraid::hinted
