#include "core/media/format.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <algorithm>
#include <array>
#include <sndfile.h>

namespace unbraid {

const std::vector<AudioFormat>& audioFormats() {
    const auto code = [](int container, int encoding) { return container | encoding; };
    static const std::vector<AudioFormat> formats = {
        {"wav", Core::tr("WAV, 32-bit float"), "wav", code(SF_FORMAT_WAV, SF_FORMAT_FLOAT), 0, false},
        {"wav16", Core::tr("WAV, 16-bit"), "wav", code(SF_FORMAT_WAV, SF_FORMAT_PCM_16), 16},
        {"wav24", Core::tr("WAV, 24-bit"), "wav", code(SF_FORMAT_WAV, SF_FORMAT_PCM_24), 24},
        {"flac", Core::tr("FLAC, 24-bit"), "flac", code(SF_FORMAT_FLAC, SF_FORMAT_PCM_24), 24},
        {"ogg", Core::tr("Ogg Vorbis"), "ogg", code(SF_FORMAT_OGG, SF_FORMAT_VORBIS)},
        {"mp3", Core::tr("MP3"), "mp3", code(SF_FORMAT_MPEG, SF_FORMAT_MPEG_LAYER_III)},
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

QString whyUnwritable(const AudioFormat& format, int rate, int channels) {
    constexpr std::array kMp3Rates = {8000, 11025, 12000, 16000, 22050, 24000, 32000, 44100, 48000};
    if ((format.sndfileFormat & SF_FORMAT_TYPEMASK) != SF_FORMAT_MPEG) {
        return {};
    }
    if (channels > 2) {
        return Core::tr("MP3 cannot hold %1 channels. Choose WAV, FLAC or Ogg.").arg(channels);
    }
    if (std::ranges::count(kMp3Rates, rate) == 0) {
        return Core::tr("MP3 cannot hold a sample rate of %1 Hz. Choose WAV, FLAC or Ogg.").arg(rate);
    }
    return {};
}

} // namespace unbraid
