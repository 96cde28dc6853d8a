#include "core/media/writer.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/media/sound_file.h"
#include "core/media/tags.h"

#include <QDir>
#include <cmath>

namespace unbraid {
namespace {

int containerOf(const WriteSpec& spec) {
    constexpr Samples kLargestWav = 0xFFF00000; // Leaves room for the header and tags.
    const int container = spec.format.sndfileFormat & SF_FORMAT_TYPEMASK;
    if (container != SF_FORMAT_WAV) {
        return container;
    }
    const int bytes = spec.format.integerBits > 0 ? spec.format.integerBits / 8 : 4;
    if (spec.length * spec.channels * bytes > kLargestWav) {
        return SF_FORMAT_RF64;
    }
    return spec.channels > 2 ? SF_FORMAT_WAVEX : SF_FORMAT_WAV;
}

/// The usual speakers for three to eight channels, as FLAC defines them.
std::vector<int> usualSpeakers(int channels) {
    std::vector<int> speakers = {SF_CHANNEL_MAP_LEFT, SF_CHANNEL_MAP_RIGHT};
    const auto addIf = [&](bool present, std::initializer_list<int> more) {
        if (present) {
            speakers.insert(speakers.end(), more);
        }
    };
    addIf(channels != 4, {SF_CHANNEL_MAP_CENTER});
    addIf(channels >= 6, {SF_CHANNEL_MAP_LFE});
    addIf(channels >= 4 && channels != 7, {SF_CHANNEL_MAP_REAR_LEFT, SF_CHANNEL_MAP_REAR_RIGHT});
    addIf(channels == 7, {SF_CHANNEL_MAP_REAR_CENTER});
    addIf(channels >= 7, {SF_CHANNEL_MAP_SIDE_LEFT, SF_CHANNEL_MAP_SIDE_RIGHT});
    return speakers;
}

} // namespace

AudioWriter::AudioWriter(const QString& path, WriteSpec spec)
    : spec_(std::move(spec)), file_(path), dither_(spec_.ditherSeed) {
    if (const QString why = whyUnwritable(spec_.format, spec_.rate, spec_.channels); !why.isEmpty()) {
        fail(why);
    }
    const int container = containerOf(spec_);
    // Unbuffered, because QSaveFile forgets an error that it meets while flushing.
    if (!file_.open(QIODevice::WriteOnly | QIODevice::Unbuffered)) {
        fail(file_.errorString());
    }
    if (const QByteArray tag = id3Tag(spec_.tags); container == SF_FORMAT_MPEG && file_.write(tag) != tag.size()) {
        fail(qt_error_string(errno));
    }
    sound_ =
        std::make_unique<SoundFile>(file_, SFM_WRITE,
                                    SF_INFO{.samplerate = spec_.rate,
                                            .channels = spec_.channels,
                                            .format = container | (spec_.format.sndfileFormat & SF_FORMAT_SUBMASK)});
    require(sound_->get() != nullptr);
    configure();
    order_ = sound_->channelOrder();
}

AudioWriter::~AudioWriter() = default;

void AudioWriter::configure() {
    SNDFILE* const sound = sound_->get();
    const int container = containerOf(spec_);
    sf_command(sound, SFC_SET_ADD_PEAK_CHUNK, nullptr, SF_FALSE); // It holds the time, so equal sound would differ.
    if (container == SF_FORMAT_MPEG) {
        int mode = SF_BITRATE_MODE_CONSTANT;
        double highestBitrate = 0;
        sf_command(sound, SFC_SET_BITRATE_MODE, &mode, sizeof mode);
        sf_command(sound, SFC_SET_COMPRESSION_LEVEL, &highestBitrate, sizeof highestBitrate);
        return;
    }
    if (container == SF_FORMAT_OGG) {
        double quality = 0.7;
        sf_command(sound, SFC_SET_VBR_ENCODING_QUALITY, &quality, sizeof quality);
    } else if (container != SF_FORMAT_FLAC && spec_.channels > 2) {
        std::vector<int> speakers = usualSpeakers(spec_.channels);
        sf_command(sound, SFC_SET_CHANNEL_MAP_INFO, speakers.data(), speakers.size() * sizeof(int));
    }
    constexpr qsizetype kLongestTag = 2000; // libsndfile cannot read back a WAV tag of over 2 kB.
    for (const TagName& name : tagNames()) {
        QString value = spec_.tags.value(name.key).left(kLongestTag);
        while (value.toUtf8().size() > kLongestTag) {
            value.chop(1);
        }
        if (!value.isEmpty()) {
            sf_set_string(sound, name.sndfile, value.toUtf8().constData());
        }
    }
}

void AudioWriter::write(const Audio& block, float gain) {
    // libvorbis puts a whole write on the stack.
    const Samples step = containerOf(spec_) == SF_FORMAT_OGG ? 4096 : 32768;
    const int channels = spec_.channels;
    std::vector<float> interleaved;
    for (Samples first = 0; first < block.length(); first += step) {
        const Samples count = std::min(step, block.length() - first);
        interleaved.resize(count * channels);
        for (int c = 0; c < channels; ++c) {
            const float* in = block.channel(c).data() + first;
            float* out = interleaved.data() + order_[c];
            for (Samples n = 0; n < count; ++n) {
                out[n * channels] = gain * in[n];
            }
        }
        require(count == (spec_.format.integerBits > 0 ? writeQuantized(interleaved)
                                                       : sf_writef_float(sound_->get(), interleaved.data(), count)));
    }
}

/// libsndfile's own conversion either wraps around or rounds down.
Samples AudioWriter::writeQuantized(std::span<const float> interleaved) {
    const int bits = spec_.format.integerBits;
    const double scale = 1 << (bits - 1);
    std::vector<int> integers(interleaved.size());
    std::ranges::transform(interleaved, integers.begin(), [&](float x) {
        double level = x * scale;
        if (bits == 16 && x != 0) { // Triangular: the difference of two uniform numbers, each one step wide.
            const auto random = dither_();
            level += (static_cast<double>(random >> 16) - static_cast<double>(random & 0xFFFF)) / 65536;
        }
        return static_cast<int>(std::lrint(std::clamp(level, -scale, scale - 1))) * (1 << (32 - bits));
    });
    return sf_writef_int(sound_->get(), integers.data(), std::ssize(integers) / spec_.channels);
}

void AudioWriter::finish() {
    sound_->close();
    require(true);
}

void AudioWriter::commit() {
    finish();
    if (!file_.commit()) {
        fail(file_.errorString());
    }
}

void AudioWriter::require(bool success) const {
    if (!sound_->failure().isEmpty()) {
        fail(sound_->failure());
    }
    if (!success) {
        fail(QString::fromUtf8(sf_strerror(sound_->get())));
    }
}

void AudioWriter::fail(const QString& cause) const {
    throw Error(Core::tr("Cannot write “%1”: %2").arg(QDir::toNativeSeparators(file_.fileName()), cause));
}

void writeAudioFile(const QString& path, const Audio& audio, const AudioFormat& format,
                    const QMap<QString, QString>& tags) {
    AudioWriter writer(path, {format, audio.rate(), audio.channels(), audio.length(), tags});
    writer.write(audio);
    writer.commit();
}

} // namespace unbraid
