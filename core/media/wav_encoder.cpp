#include "core/media/encoders.h"
#include "core/media/sound_file.h"
#include "core/media/tags.h"

#include <QtEndian>

namespace unbraid {
namespace {

int wavFormatOf(const WriteSpec& spec, qsizetype tagBytes) {
    constexpr Samples kLargestWav = 0xFFF00000; // Leaves room for the header.
    const int bits = spec.format.integerBits;
    const Samples bytes = spec.length * spec.channels * (bits > 0 ? bits / 8 : 4) + tagBytes;
    const int container = bytes > kLargestWav ? SF_FORMAT_RF64 : spec.channels > 2 ? SF_FORMAT_WAVEX : SF_FORMAT_WAV;
    const int encoding = bits == 16 ? SF_FORMAT_PCM_16 : bits == 24 ? SF_FORMAT_PCM_24 : SF_FORMAT_FLOAT;
    return container | encoding;
}

template <class Integer>
QByteArray littleEndian(Integer value) {
    QByteArray bytes(sizeof value, '\0');
    qToLittleEndian(value, bytes.data());
    return bytes;
}

class WavEncoder : public Encoder {
public:
    WavEncoder(SafeFile& file, const WriteSpec& spec)
        : file_(file), integers_(spec.format.integerBits > 0), id3_(id3Tag(spec.tags)),
          sound_(file, SFM_WRITE,
                 {.samplerate = spec.rate, .channels = spec.channels, .format = wavFormatOf(spec, id3_.size())}) {
        require(sound_.get() != nullptr);
        // That chunk holds the time, so equal sound would differ.
        sf_command(sound_.get(), SFC_SET_ADD_PEAK_CHUNK, nullptr, SF_FALSE);
        if (spec.channels > 2) {
            sound_.setSpeakers(speakersIn(spec.tags, spec.channels));
        }
        if (spec.tags.contains(kTimeTag)) {
            const quint64 time = spec.tags[kTimeTag].toULongLong();
            SF_BROADCAST_INFO broadcast{.time_reference_low = static_cast<quint32>(time),
                                        .time_reference_high = static_cast<quint32>(time >> 32)};
            sf_command(sound_.get(), SFC_SET_BROADCAST_INFO, &broadcast, sizeof broadcast);
        }
        setInfoTags(spec.tags);
    }

    void write(std::span<const float> interleaved) override {
        const sf_count_t count = std::ssize(interleaved);
        if (integers_) { // libsndfile's own conversion either wraps around or rounds down.
            std::vector<int> integers(count);
            std::ranges::transform(interleaved, integers.begin(), integerSample);
            require(sf_write_int(sound_.get(), integers.data(), count) == count);
        } else {
            require(sf_write_float(sound_.get(), interleaved.data(), count) == count);
        }
    }

    void finish() override {
        sound_.close();
        file_.check();
        if (!id3_.isEmpty()) {
            appendId3();
        }
    }

private:
    void setInfoTags(const QMap<QString, QString>& tags) {
        constexpr qsizetype kLongestTag = 2000; // libsndfile cannot read back one of over 2 kB.
        for (const TagName& name : tagNames()) {
            QString value = tags.value(name.key).left(kLongestTag);
            while (value.toUtf8().size() > kLongestTag) {
                value.chop(1);
            }
            if (name.sndfile != 0 && !value.isEmpty()) {
                sf_set_string(sound_.get(), name.sndfile, value.toUtf8().constData());
            }
        }
    }

    /// As DJ programs do. libsndfile takes no chunk as large as a cover.
    void appendId3() {
        const auto put = [&](qint64 position, const QByteArray& bytes) {
            require(file_.seek(position) && file_.write(bytes) == bytes.size());
        };
        const auto padding = [](qint64 size) { return QByteArray(size % 2, '\0'); };
        put(file_.size(),
            padding(file_.size()) + "id3 " + littleEndian<quint32>(id3_.size()) + id3_ + padding(id3_.size()));
        const qint64 size = file_.size() - 8;
        if ((sound_.info().format & SF_FORMAT_TYPEMASK) == SF_FORMAT_RF64) {
            put(20, littleEndian<quint64>(size));
        } else {
            put(4, littleEndian<quint32>(size));
        }
    }

    void require(bool success) const {
        if (!success) {
            file_.fail(QString::fromUtf8(sf_strerror(sound_.get())));
        }
    }

    SafeFile& file_;
    bool integers_;
    QByteArray id3_;
    SoundFile sound_;
};

} // namespace

std::unique_ptr<Encoder> wavEncoder(SafeFile& file, const WriteSpec& spec) {
    return std::make_unique<WavEncoder>(file, spec);
}

} // namespace unbraid
