// The partials of a line, each shifted down to 0 Hz by the line's own phase. There a voice stands nearly still however
// it slides and shakes, while all else turns. training/partials.py has the same.
#pragma once

#include "core/dsp/stft.h"

namespace unbraid {

class Partials {
public:
    static constexpr Index kCount = 20;
    static constexpr Index kStep = 48; ///< Samples from frame to frame. A frame sees three steps.

    /// `pitch` is in turns a sample, for each sample of some whole steps.
    explicit Partials(const Eigen::ArrayXd& pitch);

    /// Bends `pitch` until the partials of `part` stand still. Those that stand out of `mix` have the most say.
    static Partials following(Eigen::ArrayXd pitch, const Vector& part, const Vector& mix);

    Index frames() const { return pitches_.size(); }
    /// Of each frame, in turns a sample.
    const Eigen::ArrayXf& pitches() const { return pitches_; }
    /// 1, 2, 3 …
    static Eigen::ArrayXf numbers() { return Eigen::ArrayXf::LinSpaced(kCount, 1, kCount); }

    /// The complex amplitudes, partials by frames, of each column of `sounds`.
    std::vector<Spectra> analyse(const Matrix& sounds) const;
    Vector synthesize(const Spectra& amplitudes) const;

private:
    /// A row a sample of one step. The columns are each partial's cosine and negative sine.
    void carriersAt(Index step, Matrix& carriers) const;
    Spectra audible(Spectra amplitudes) const;

    Eigen::ArrayXf pitches_;
    Eigen::ArrayXf cosines_;
    Eigen::ArrayXf sines_;
};

/// By a bell along the columns, with silence beyond the ends. `spread` is its standard deviation.
Eigen::ArrayXXf blurredInTime(const Eigen::ArrayXXf& cells, float spread);
Spectra blurredInTime(const Spectra& cells, float spread);

/// Each frame times the conjugate of the one before.
Spectra turnsOf(const Spectra& amplitudes);

} // namespace unbraid
