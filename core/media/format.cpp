#include "core/media/format.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <algorithm>
#include <array>

namespace unbraid {
namespace {

using enum AudioFormat::Codec;

constexpr std::array kMp3Bitrates = {32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320};

} // namespace

const std::vector<AudioFormat>& audioFormats() {
    static const std::vector<AudioFormat> formats = {
        {"wav", Core::tr("WAV, 32-bit float"), "wav", Pcm}, {"wav16", Core::tr("WAV, 16-bit"), "wav", Pcm, 16},
        {"wav24", Core::tr("WAV, 24-bit"), "wav", Pcm, 24}, {"flac", Core::tr("FLAC, 24-bit"), "flac", Flac, 24},
        {"ogg", Core::tr("Ogg Vorbis"), "ogg", Vorbis},     {"mp3", Core::tr("MP3"), "mp3", Mp3},
    };
    return formats;
}

const AudioFormat& findAudioFormat(const QString& name) {
    QStringList names;
    for (const AudioFormat& format : audioFormats()) {
        if (format.name.compare(name, Qt::CaseInsensitive) == 0) {
            return format;
        }
        names << format.name;
    }
    throw Error(Core::tr("There is no format “%1”. The formats are %2.").arg(name, names.join(", ")));
}

AudioFormat withBitrate(AudioFormat format, int kilobits) {
    constexpr int kLeastForOgg = 32;
    constexpr int kMostForOgg = 500;
    if (!format.lossy()) {
        throw Error(Core::tr("Only the formats mp3 and ogg take a bit rate, not %1.").arg(format.name));
    }
    if (format.codec == Vorbis && (kilobits < kLeastForOgg || kilobits > kMostForOgg)) {
        throw Error(Core::tr("Ogg takes %1 to %2 kbit/s, not %3.").arg(kLeastForOgg).arg(kMostForOgg).arg(kilobits));
    }
    if (format.codec == Mp3 && std::ranges::count(kMp3Bitrates, kilobits) == 0) {
        QStringList known;
        for (const int bitrate : kMp3Bitrates) {
            known << QString::number(bitrate);
        }
        throw Error(Core::tr("MP3 takes one of %1 kbit/s, not %2.").arg(known.join(", ")).arg(kilobits));
    }
    format.bitrate = kilobits;
    return format;
}

QString whyUnwritable(const AudioFormat& format, int channels) {
    return format.codec == Mp3 && channels > 2
               ? Core::tr("MP3 cannot hold %1 channels. Choose WAV, FLAC or Ogg.").arg(channels)
               : QString();
}

int writtenRate(const AudioFormat& format, int rate) {
    constexpr std::array kMp3Rates = {8000, 11025, 12000, 16000, 22050, 24000, 32000, 44100, 48000};
    if (format.codec != Mp3) {
        return rate;
    }
    const auto next = std::ranges::lower_bound(kMp3Rates, rate);
    return next != kMp3Rates.end() ? *next : rate % 44100 == 0 ? 44100 : 48000;
}

int mp3Bitrate(const AudioFormat& format, int rate) {
    const int highest = rate >= 32000 ? 320 : rate >= 16000 ? 160 : 64; // MPEG-1, 2 and 2.5.
    return format.bitrate > 0 ? std::min(format.bitrate, highest) : highest;
}

} // namespace unbraid
