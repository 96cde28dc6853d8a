#include "core/base/text.h"
#include "core/media/encoders.h"
#include "core/media/libav_input.h"
#include "core/media/tags.h"

#include <QBuffer>
#include <QtEndian>

namespace unbraid {
namespace {

using Codec = AudioFormat::Codec;

/// The Vorbis quality, from -1 to 10, that gives about so many kbit/s for two channels at 44.1 kHz.
int vorbisQualityFor(int kilobits) {
    constexpr std::array kBitrates = {45, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320};
    return static_cast<int>(std::ranges::lower_bound(kBitrates, kilobits) - kBitrates.begin()) - 1;
}

/// Vorbis knows one layout for each number of channels. Side speakers can stand in for the rear ones.
bool vorbisHolds(quint64 speakers, int channels) {
    return speakers == usualSpeakers(channels) || speakers == AV_CH_LAYOUT_2_2 || speakers == AV_CH_LAYOUT_5POINT0 ||
           speakers == AV_CH_LAYOUT_5POINT1;
}

class LibavEncoder : public Encoder {
public:
    LibavEncoder(SafeFile& file, WriteSpec spec, QStringList& warnings) : file_(file), spec_(std::move(spec)) {
        if (spec_.format.codec == Codec::Mp3) {
            file.write(id3Tag(spec_.tags));
        }
        AVFormatContext* muxer = nullptr;
        require(avformat_alloc_output_context2(&muxer, nullptr, qPrintable(spec_.format.extension), nullptr));
        muxer_.reset(muxer);
        muxer->pb = io_.emplace(file).get();
        muxer->flags |= AVFMT_FLAG_BITEXACT; // Equal sound gives equal files.

        openCodec(warnings);
        stream_ = allocated(avformat_new_stream(muxer, nullptr));
        stream_->time_base = codec_->time_base;
        require(avcodec_parameters_from_context(stream_->codecpar, codec_.get()));
        if (spec_.format.lossy()) {
            listener_ = openDecoder(*stream_);
            require(listener_ ? 0 : AVERROR_DECODER_NOT_FOUND);
        }
        writeHeader();
    }

    void write(std::span<const float> interleaved) override {
        pending_.insert(pending_.end(), interleaved.begin(), interleaved.end());
        const std::size_t size = codec_->frame_size * spec_.channels;
        std::size_t done = 0;
        for (; pending_.size() - done >= size; done += size) {
            encode(frameOf(std::span(pending_).subspan(done, size)));
        }
        pending_.erase(pending_.begin(), pending_.begin() + done);
    }

    void finish() override {
        if (!pending_.empty()) {
            encode(frameOf(pending_));
        }
        encode(nullptr);
        require(av_write_trailer(muxer_.get()));
    }

    float decodedPeak() const override { return peak_; }

private:
    void openCodec(QStringList& warnings) {
        constexpr int kUsualQuality = 7;
        const int asked = spec_.format.bitrate;
        const quint64 speakers = speakersIn(spec_.tags, spec_.channels);
        const quint64 usual = usualSpeakers(spec_.channels);
        if (spec_.format.codec == Codec::Flac) {
            require(tryCodec("flac", speakers));
        } else if (spec_.format.codec == Codec::Mp3) {
            const int possible = mp3Bitrate(spec_.format, spec_.rate);
            require(tryCodec("libmp3lame", usual, possible));
            if (possible < asked) {
                warnings
                    << Core::tr("At %1 Hz, MP3 has at most %2 kbit/s, so that was used.").arg(spec_.rate).arg(possible);
            }
        } else if (asked == 0) {
            require(tryCodec("libvorbis", usual, 0, kUsualQuality));
        } else if (tryCodec("libvorbis", usual, asked) < 0) {
            const int quality = vorbisQualityFor(2 * asked / spec_.channels);
            require(tryCodec("libvorbis", usual, 0, quality));
            warnings << Core::tr("With this sample rate and these channels, Ogg cannot aim at %1 kbit/s. "
                                 "Its quality %2 was used.")
                            .arg(asked)
                            .arg(quality);
        }
        if (spec_.format.codec == Codec::Vorbis && !vorbisHolds(speakers, spec_.channels)) {
            warnings << Core::tr("Ogg cannot name the song’s speakers, so some channels will play from others. "
                                 "WAV and FLAC keep them.");
        }
    }

    int tryCodec(const char* name, quint64 speakers, int kilobits = 0, std::optional<int> quality = {}) {
        const AVCodec* kind = avcodec_find_encoder_by_name(name);
        if (!kind) {
            return AVERROR_ENCODER_NOT_FOUND;
        }
        codec_.reset(allocated(avcodec_alloc_context3(kind)));
        codec_->sample_rate = spec_.rate;
        codec_->time_base = {1, spec_.rate};
        codec_->sample_fmt = spec_.format.lossy() ? AV_SAMPLE_FMT_FLTP : AV_SAMPLE_FMT_S32;
        codec_->bits_per_raw_sample = spec_.format.integerBits;
        codec_->bit_rate = kilobits * 1000;
        codec_->flags |= AV_CODEC_FLAG_BITEXACT | (quality ? AV_CODEC_FLAG_QSCALE : 0);
        codec_->global_quality = quality.value_or(0) * FF_QP2LAMBDA;
        av_channel_layout_from_mask(&codec_->ch_layout, speakers);
        return avcodec_open2(codec_.get(), kind, nullptr);
    }

    void writeHeader() {
        const auto setTag = [&](const char* key, const QByteArray& value) {
            if (!value.isEmpty()) {
                require(av_dict_set(&muxer_->metadata, QByteArray(key).toUpper(), value, 0));
            }
        };
        for (const TagName& name : tagNames()) {
            setTag(name.key, spec_.tags.value(name.key).toUtf8());
        }
        setTag(kTimeTag, spec_.tags.value(kTimeTag).toUtf8());
        const QByteArray cover = coverIn(spec_.tags);
        if (spec_.format.codec == Codec::Vorbis && !cover.isEmpty()) {
            setTag("METADATA_BLOCK_PICTURE", oggPicture(cover));
        }
        const bool pictured = spec_.format.codec == Codec::Flac && addPictureStream(cover);

        AVDictionary* options = nullptr;
        av_dict_set(&options, "id3v2_version", "0", 0); // An MP3 has its tag already.
        const int status = avformat_write_header(muxer_.get(), &options);
        av_dict_free(&options);
        require(status);
        if (pictured) {
            require(av_new_packet(packet_.get(), static_cast<int>(cover.size())));
            std::ranges::copy(cover, packet_->data);
            packet_->stream_index = 1;
            require(av_write_frame(muxer_.get(), packet_.get()));
            av_packet_unref(packet_.get());
        }
    }

    /// False if there is no picture, or it is too damaged to have a size.
    bool addPictureStream(QByteArray cover) {
        QBuffer buffer(&cover);
        buffer.open(QIODevice::ReadOnly);
        std::optional<LibavInput> picture;
        try {
            picture.emplace(buffer, false, pictureType(cover) == "image/png" ? "png_pipe" : "jpeg_pipe").studyStreams();
        } catch (const Error&) {
            return false;
        }
        if (picture->streams().empty() || picture->streams().front()->codecpar->height <= 0) {
            return false;
        }
        AVStream* stream = allocated(avformat_new_stream(muxer_.get(), nullptr));
        stream->disposition = AV_DISPOSITION_ATTACHED_PIC;
        require(avcodec_parameters_copy(stream->codecpar, picture->streams().front()->codecpar));
        require(av_dict_set(&stream->metadata, "comment", kFrontCover, 0));
        return true;
    }

    const AVFrame* frameOf(std::span<const float> interleaved) {
        const int channels = spec_.channels;
        av_frame_unref(frame_.get());
        frame_->format = codec_->sample_fmt;
        frame_->nb_samples = static_cast<int>(interleaved.size() / channels);
        frame_->pts = std::exchange(position_, position_ + frame_->nb_samples);
        require(av_channel_layout_copy(&frame_->ch_layout, &codec_->ch_layout));
        require(av_frame_get_buffer(frame_.get(), 0));
        if (!spec_.format.lossy()) {
            std::ranges::transform(interleaved, reinterpret_cast<int*>(frame_->data[0]), integerSample);
            return frame_.get();
        }
        for (int c = 0; c < channels; ++c) {
            auto* out = reinterpret_cast<float*>(frame_->extended_data[c]);
            for (int n = 0; n < frame_->nb_samples; ++n) {
                out[n] = interleaved[n * channels + c];
            }
        }
        return frame_.get();
    }

    /// Null drains the encoder.
    void encode(const AVFrame* frame) {
        int status = avcodec_send_frame(codec_.get(), frame);
        while (status >= 0 && (status = avcodec_receive_packet(codec_.get(), packet_.get())) >= 0) {
            if (listener_) {
                listen();
            }
            if (spec_.format.codec == Codec::Mp3) {
                sumPadding();
            }
            av_packet_rescale_ts(packet_.get(), codec_->time_base, stream_->time_base);
            require(av_write_frame(muxer_.get(), packet_.get()));
            av_packet_unref(packet_.get());
        }
        require(status == AVERROR(EAGAIN) || status == AVERROR_EOF ? 0 : status);
    }

    /// An MP3's padding can span two packets, but the muxer states only the last one's in the gapless header.
    void sumPadding() {
        if (std::uint8_t* skips = av_packet_get_side_data(packet_.get(), AV_PKT_DATA_SKIP_SAMPLES, nullptr)) {
            padding_ += qFromLittleEndian<quint32>(skips + 4);
            qToLittleEndian(padding_, skips + 4);
        }
    }

    /// What a lossy encoder leaves out changes the waveform, and can raise its peaks. Only decoding tells how far.
    void listen() {
        require(avcodec_send_packet(listener_.get(), packet_.get()));
        while (avcodec_receive_frame(listener_.get(), heard_.get()) >= 0) {
            require(heard_->format == AV_SAMPLE_FMT_FLTP ? 0 : AVERROR_DECODER_NOT_FOUND);
            for (const std::uint8_t* plane : std::span(heard_->extended_data, heard_->ch_layout.nb_channels)) {
                for (const float x : std::span(reinterpret_cast<const float*>(plane), heard_->nb_samples)) {
                    peak_ = std::max(peak_, std::abs(x));
                }
            }
        }
    }

    void require(int status) const {
        if (status < 0) {
            std::array<char, AV_ERROR_MAX_STRING_SIZE> text{};
            file_.fail(QString::fromUtf8(av_make_error_string(text.data(), text.size(), status)) + u'.');
        }
    }

    SafeFile& file_;
    WriteSpec spec_;
    std::optional<LibavIo> io_;
    std::unique_ptr<AVFormatContext, void (*)(AVFormatContext*)> muxer_{nullptr, avformat_free_context};
    AVStream* stream_ = nullptr;
    AvCodec codec_;
    AvCodec listener_;
    AvFrame frame_{allocated(av_frame_alloc())};
    AvFrame heard_{allocated(av_frame_alloc())};
    AvPacket packet_{allocated(av_packet_alloc())};
    std::vector<float> pending_;
    Samples position_ = 0;
    quint32 padding_ = 0;
    float peak_ = 0;
};

} // namespace

std::unique_ptr<Encoder> libavEncoder(SafeFile& file, const WriteSpec& spec, QStringList& warnings) {
    return std::make_unique<LibavEncoder>(file, spec, warnings);
}

} // namespace unbraid
