// V ≈ W H, and its variants with priors and with examples. Each expects data whose mean is near 1, and returns the
// mean divergence of a cell before each iteration.
#pragma once

#include "core/factor/loop.h"
#include "core/math/random.h"

namespace unbraid {

struct Nmf {
    Matrix spectra;     ///< W
    Matrix activations; ///< H
};

/// Random factors at the data's level.
Nmf randomStart(const Matrix& data, Index rank, Random& random);

struct NmfOptions {
    float beta = 1;
    /// Weights, relative to the divergence's own gradient, of a logarithmic penalty on the activations and of a
    /// penalty on their squared steps. Both are measured against each component's mean, so they ignore scale.
    float sparsity = 0;
    float smoothness = 0;
    /// The exponent on each update. Between 1 and 2 it converges sooner (Badeau et al.), but the cost may rise.
    float stride = 1;
};

std::vector<double> fitNmf(const Matrix& data, Nmf& nmf, const NmfOptions& options, const Loop& loop);

/// FitzGerald's gamma priors with shape 1, under KL. They draw the first components toward `guide`, with a weight
/// that fades from 1 to 0 over `fade` iterations.
std::vector<double> fitWithPriors(const Matrix& data, Nmf& nmf, const Nmf& guide, int fade, const Loop& loop);

/// A recording that some of the spectra must explain on their own.
struct SharedExample {
    Matrix data;
    Run spectra;
    Matrix activations;
    float weight = 1; ///< λ
};

/// Yoo et al.'s partial co-factorization: minimizes D(V | W H) + Σ λ D(Y | W_shared H_Y).
std::vector<double> cofactorize(const Matrix& data, Nmf& nmf, std::vector<SharedExample>& examples, float beta,
                                const Loop& loop);

/// With W and H fixed, the gain of each component (a column) in each channel (a row) under KL.
Matrix fitChannelGains(std::span<const Matrix> channels, const Nmf& nmf);

} // namespace unbraid
