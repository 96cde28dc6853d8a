#pragma once

#include "core/separate/fitting/ensemble.h"
#include "core/separate/hinted/material.h"
#include "core/separate/hinted/palette.h"

namespace unbraid::hinted {

/// Which components of the job's last fit a warm start takes over: the free ones, unless their stem's examples changed.
std::function<bool(ComponentId)> stillServes(const FitJob& job);

/// One factorization of some material, which the network's shares steer. Each stem has free spectra, and one that is
/// `lined`, or has written notes, also has a lead.
class Division {
public:
    /// `job` and `finder` must outlive it.
    Division(const FitJob& job, const Finder& finder, Material material, std::vector<bool> lined);
    Division(const Division&) = delete;
    Division& operator=(const Division&) = delete;

    /// Call one of these first. `earlier` has the material's frames, and `grouping` counts time from their start.
    /// A stem that has no components there, or in the palette, gets random ones.
    void startFrom(const Factors& earlier, const Grouping& grouping);
    void startFrom(const Palette& palette, const Grouping& grouping);

    std::vector<double> fit(const Loop& loop);

    /// With a palette, each component has its spectrum from there.
    Factors factors(const Palette* palette = nullptr) const;
    std::vector<Index> owners() const { return ensemble_.owners(); }
    std::vector<FollowedLine> lines() const;

    /// From now on, the factors share the song out as the starts did.
    void revertToStarts();

private:
    void claim(Matrix Told::* share);
    bool hasLead(std::size_t slot) const;
    bool hasSpectraLent(StemId stem) const { return finder_.studiesOf(stem).lent.known(); }
    bool anySpectraLent() const;
    Matrix spectraOfExamples(StemId stem, Index rank);
    Layer freshLayer(std::size_t slot, const Palette& palette);
    void completeCast(const Palette& palette);

    const FitJob& job_;
    const Finder& finder_;
    Material material_;
    std::vector<bool> lined_;
    Ensemble ensemble_;
    Matrix trust_;
    Random random_;
};

} // namespace unbraid::hinted
