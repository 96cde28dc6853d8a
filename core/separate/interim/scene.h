#pragma once

#include "core/separate/fitting/analysis.h"

#include <array>
#include <numeric>

namespace unbraid::interim {

/// The parts that the learned prior knows, and what they leave.
enum class Family { Vocals, Drums, Bass, Other };
inline constexpr std::array kFamilies = {Family::Vocals, Family::Drums, Family::Bass, Family::Other};

/// A number for each family.
struct ByFamily : std::array<double, kFamilies.size()> {
    double& of(Family family) { return at(static_cast<std::size_t>(family)); }
    double of(Family family) const { return at(static_cast<std::size_t>(family)); }
    Family largest() const { return kFamilies[std::ranges::max_element(*this) - begin()]; }
    double total() const { return std::accumulate(begin(), end(), 0.0); }
    /// Scaled to add up to 1.
    ByFamily shares() const;
};

/// What the learned prior says of some audio.
struct Guesses {
    double fingerprint = 0; ///< Of the spectrogram that they were made for.
    using Bytes = Eigen::Matrix<std::uint8_t, Eigen::Dynamic, Eigen::Dynamic>;
    std::array<Bytes, kFamilies.size()> shares; ///< In 255ths.
    bool borrowed = false; ///< Whether they were cut out of those of a longer song, and so have no fingerprint.

    auto share(Family family) const { return shares[static_cast<std::size_t>(family)].cast<float>() * (1.0F / 255); }
};

/// A song as the hints are read against it.
class Scene {
public:
    /// With `learned` off, everything counts as Family::Other. `job` must outlive the scene.
    Scene(const FitJob& job, bool learned, const Task& task);

    const FitJob& job;
    const bool learned;
    const Analysis analysis;
    const Grid& grid;
    const std::shared_ptr<const Guesses> guesses;

    auto share(Family family) const { return guesses->share(family); }

    /// The song's magnitudes times the family's share, to which `floor` is added first.
    Matrix magnitudes(Family family, float floor) const;

    /// The data with the vocals, drums and bass turned down, and its mean at 1.
    Matrix otherInstruments() const;

    /// Each family's energy, and the same with each cell counting by `weights`.
    ByFamily energies() const;
    ByFamily energyUnder(const Matrix& weights) const;

    /// Pitch salience with one family brought forward, and with `weights` applied unless they are empty.
    Matrix salience(Family family, const Matrix& weights) const;
};

/// Each family's share of the energy of a recording's first half minute.
ByFamily familiesOf(const Audio& recording, const Task& task);

} // namespace unbraid::interim
