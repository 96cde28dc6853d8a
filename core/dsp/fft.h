#pragma once

#include <complex>
#include <memory>
#include <span>

namespace unbraid {

/// A real FFT that owns its two buffers. Plans are shared, so making one is cheap; use one a thread.
class Fft {
public:
    explicit Fft(int size);

    std::span<float> signal() { return {signal_.get(), size_}; }
    std::span<std::complex<float>> spectrum() { return {spectrum_.get(), size_ / 2 + 1}; }

    /// signal → spectrum
    void forward();

    /// spectrum → signal times the size. It overwrites the spectrum.
    void inverse();

private:
    struct Plans;
    struct Free {
        void operator()(void* memory) const;
    };

    std::size_t size_;
    std::unique_ptr<float, Free> signal_;
    std::unique_ptr<std::complex<float>, Free> spectrum_;
    const Plans* plans_;
};

} // namespace unbraid
