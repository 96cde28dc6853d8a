#include "core/dsp/fft.h"

#include <fftw3.h>
#include <map>
#include <mutex>

namespace unbraid {

struct Fft::Plans {
    using Plan = std::unique_ptr<fftwf_plan_s, decltype(&fftwf_destroy_plan)>;
    Plan forward{nullptr, fftwf_destroy_plan};
    Plan inverse{nullptr, fftwf_destroy_plan};
};

void Fft::Free::operator()(void* memory) const {
    fftwf_free(memory);
}

Fft::Fft(int size)
    : size_(size), signal_(fftwf_alloc_real(size)),
      spectrum_(reinterpret_cast<std::complex<float>*>(fftwf_alloc_complex(size / 2 + 1))) {
    if (!signal_ || !spectrum_) {
        throw std::bad_alloc();
    }
    // FFTW's planner is not thread-safe. Estimated plans, unlike measured ones, round alike in every run.
    static std::mutex mutex;
    static std::map<int, Plans> bySize;
    const std::scoped_lock lock(mutex);
    Plans& plans = bySize[size];
    if (!plans.forward) {
        auto* spectrum = reinterpret_cast<fftwf_complex*>(spectrum_.get());
        plans.forward.reset(fftwf_plan_dft_r2c_1d(size, signal_.get(), spectrum, FFTW_ESTIMATE));
        plans.inverse.reset(fftwf_plan_dft_c2r_1d(size, spectrum, signal_.get(), FFTW_ESTIMATE));
    }
    plans_ = &plans;
}

void Fft::forward() {
    fftwf_execute_dft_r2c(plans_->forward.get(), signal_.get(), reinterpret_cast<fftwf_complex*>(spectrum_.get()));
}

void Fft::inverse() {
    fftwf_execute_dft_c2r(plans_->inverse.get(), reinterpret_cast<fftwf_complex*>(spectrum_.get()), signal_.get());
}

} // namespace unbraid
