#include "core/media/writer.h"

#include "core/base/text.h"
#include "core/media/encoders.h"

#include <cmath>

namespace unbraid {

AudioWriter::AudioWriter(const QString& path, WriteSpec spec)
    : spec_(std::move(spec)), rate_(writtenRate(spec_.format, spec_.rate)), file_(path),
      resampler_(spec_.rate, rate_, spec_.channels), dither_(spec_.ditherSeed) {
    if (const QString why = whyUnwritable(spec_.format, spec_.channels); !why.isEmpty()) {
        file_.fail(why);
    }
    if (rate_ != spec_.rate) {
        warnings_ << Core::tr("%1 cannot hold a sample rate of %2 Hz, so the sound was resampled to %3 Hz.")
                         .arg(spec_.format.label)
                         .arg(spec_.rate)
                         .arg(rate_);
    }
    WriteSpec written = spec_;
    written.rate = rate_;
    encoder_ = spec_.format.codec == AudioFormat::Codec::Pcm ? wavEncoder(file_, written)
                                                             : libavEncoder(file_, written, warnings_);
}

AudioWriter::~AudioWriter() = default;

void AudioWriter::write(const Audio& block, float gain) {
    constexpr Samples kStep = 32768;
    const int channels = spec_.channels;
    for (Samples first = 0; first < block.length(); first += kStep) {
        const Samples count = std::min(kStep, block.length() - first);
        std::vector<float> interleaved(count * channels);
        for (int c = 0; c < channels; ++c) {
            const float* in = block.channel(c).data() + first;
            for (Samples n = 0; n < count; ++n) {
                interleaved[n * channels + c] = gain * in[n];
            }
        }
        taken_ += count;
        encode(resampler_.process(std::move(interleaved)));
    }
}

void AudioWriter::encode(std::vector<float> interleaved) {
    if (spec_.format.integerBits > 0) {
        quantize(interleaved);
    }
    encoder_->write(interleaved);
    encoded_ += std::ssize(interleaved) / spec_.channels;
}

void AudioWriter::quantize(std::span<float> samples) {
    const int bits = spec_.format.integerBits;
    const double scale = 1 << (bits - 1);
    const float step = 1 / scale;
    for (float& x : samples) {
        double level = x * scale;
        if (bits == 16 && x != 0) { // Triangular: the difference of two uniform numbers, each one step wide.
            const auto random = dither_();
            level += (static_cast<double>(random >> 16) - static_cast<double>(random & 0xFFFF)) / 65536;
        }
        x = step * static_cast<int>(std::lrint(std::clamp(level, -scale, scale - 1)));
    }
}

void AudioWriter::finish() {
    if (!finished_) {
        // Silence pushes out what the resampler holds back.
        for (const Samples length = (taken_ * rate_ + spec_.rate - 1) / spec_.rate; encoded_ < length;) {
            std::vector<float> tail = resampler_.process(std::vector<float>(1024 * spec_.channels));
            tail.resize(std::min<Samples>(std::ssize(tail), (length - encoded_) * spec_.channels));
            encode(std::move(tail));
        }
        encoder_->finish();
        finished_ = true;
    }
    file_.sync();
}

void AudioWriter::commit(bool overwrite) {
    finish();
    file_.commit(overwrite);
}

float AudioWriter::decodedPeak() const {
    return encoder_->decodedPeak();
}

void writeAudioFile(const QString& path, const Audio& audio, const AudioFormat& format,
                    const QMap<QString, QString>& tags) {
    AudioWriter writer(path, {format, audio.rate(), audio.channels(), audio.length(), tags});
    writer.write(audio);
    writer.commit();
}

} // namespace unbraid
