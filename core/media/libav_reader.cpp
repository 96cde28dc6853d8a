#include "core/base/error.h"
#include "core/base/text.h"
#include "core/media/libav_input.h"
#include "core/media/readers.h"
#include "core/media/tags.h"

#include <cmath>

extern "C" {
#include <libavcodec/avcodec.h>
#include <libswresample/swresample.h>
}

namespace unbraid {
namespace {

const char* metadataOf(const AVFormatContext& format, const AVStream& stream, const char* key) {
    for (const AVDictionary* tags : {format.metadata, stream.metadata}) {
        if (const AVDictionaryEntry* entry = av_dict_get(tags, key, nullptr, 0)) {
            return entry->value;
        }
    }
    return "";
}

/// The length in seconds that the file states for the stream, or 0 if libav only guessed one.
double statedSeconds(const AVFormatContext& format, const AVStream& stream) {
    if (format.duration_estimation_method == AVFMT_DURATION_FROM_BITRATE) {
        return 0;
    }
    if (stream.duration > 0) {
        return stream.duration * av_q2d(stream.time_base);
    }
    return format.nb_streams == 1 && format.duration > 0 ? static_cast<double>(format.duration) / AV_TIME_BASE : 0;
}

/// Decodes one stream's packets. What cannot be decoded becomes silence, so that the rest stays in time.
class StreamDecoder {
public:
    StreamDecoder(const AVStream& stream, double statedSeconds, bool timedExactly)
        : stream_(stream), statedSeconds_(statedSeconds), timedExactly_(timedExactly) {
        const AVCodec* codec = avcodec_find_decoder(stream.codecpar->codec_id);
        codec_.reset(avcodec_alloc_context3(codec));
        if (!codec_ || !frame_ || !converted_ || !converter_) {
            throw std::bad_alloc();
        }
        codec_->pkt_timebase = stream.time_base;
        if (!codec || avcodec_parameters_to_context(codec_.get(), stream.codecpar) < 0 ||
            avcodec_open2(codec_.get(), codec, nullptr) < 0) {
            throw Error(Core::tr("Its sound is in a format that cannot be decoded (%1).")
                            .arg(avcodec_get_name(stream.codecpar->codec_id)));
        }
    }

    /// Null drains the decoder.
    void decode(const AVPacket* packet) {
        int status = avcodec_send_packet(codec_.get(), packet);
        while (status >= 0 && (status = avcodec_receive_frame(codec_.get(), frame_.get())) >= 0) {
            keepFrame();
        }
        if (packet && reading_ && status != AVERROR(EAGAIN)) {
            lostSeconds_ += std::max<std::int64_t>(packet->duration, 0) * av_q2d(stream_.time_base);
        }
    }

    Reading finish() && {
        if (!reading_) {
            throw Error(Core::tr("It holds no sound that can be decoded."));
        }
        return std::move(*reading_);
    }

private:
    void keepFrame() {
        if (!reading_) {
            const Samples stated = std::llround(std::min(statedSeconds_, 1e9) * frame_->sample_rate);
            reading_.emplace(Collector(frame_->sample_rate, frame_->ch_layout.nb_channels, stated));
        }
        fillGap();
        if (frame_->ch_layout.order == AV_CHANNEL_ORDER_UNSPEC) {
            av_channel_layout_default(&frame_->ch_layout, frame_->ch_layout.nb_channels);
        }
        if (convert() < 0) { // Files that were joined may change their rate or channels midway.
            swr_close(converter_.get());
            if (convert() < 0) {
                reading_->damaged = true;
                return;
            }
        }
        reading_->samples.append({reinterpret_cast<const float*>(converted_->data[0]),
                                  static_cast<std::size_t>(converted_->nb_samples) * reading_->samples.channels()});
    }

    /// To interleaved floats, at the rate and channel count of the first frame.
    int convert() {
        av_frame_unref(converted_.get());
        converted_->format = AV_SAMPLE_FMT_FLT;
        converted_->sample_rate = reading_->samples.rate();
        if (frame_->ch_layout.nb_channels == reading_->samples.channels()) {
            av_channel_layout_copy(&converted_->ch_layout, &frame_->ch_layout);
        } else {
            av_channel_layout_default(&converted_->ch_layout, reading_->samples.channels());
        }
        return swr_convert_frame(converter_.get(), converted_.get(), frame_.get());
    }

    /// Only a loss that sound follows counts: a tag at the end of a file also fails to decode.
    void fillGap() {
        constexpr double kJitter = 0.06;
        constexpr double kLongestGap = 60; // A longer jump is a new timeline, not missing sound.
        double gap = std::exchange(lostSeconds_, 0);
        if (timedExactly_ && frame_->pts != AV_NOPTS_VALUE) {
            const double start = frame_->pts * av_q2d(stream_.time_base);
            if (due_ && start - *due_ > kJitter) {
                gap = start - *due_;
            }
            due_ = start + static_cast<double>(frame_->nb_samples) / frame_->sample_rate;
        }
        if (gap > 0 && gap < kLongestGap) {
            Collector& samples = reading_->samples;
            samples.resize(samples.length() + std::llround(gap * samples.rate()));
            reading_->damaged = true;
        }
    }

    const AVStream& stream_;
    double statedSeconds_;
    bool timedExactly_;
    AvPtr<AVCodecContext, avcodec_free_context> codec_;
    AvPtr<AVFrame, av_frame_free> frame_{av_frame_alloc()};
    AvPtr<AVFrame, av_frame_free> converted_{av_frame_alloc()};
    AvPtr<SwrContext, swr_free> converter_{swr_alloc()};
    std::optional<Reading> reading_;
    std::optional<double> due_;
    double lostSeconds_ = 0;
};

/// libav removes an AAC encoder's delay but keeps its padding. iTunes states the true length in a tag.
void trimAacPadding(Collector& samples, double stated, const QByteArray& iTunesTag) {
    constexpr Samples kMostPadding = 4096;
    const Samples tagged = iTunesTag.simplified().split(' ').value(3).toLongLong(nullptr, 16);
    const Samples length = tagged > 0 ? tagged : std::llround(stated * samples.rate());
    if (length > 0 && length < samples.length() && samples.length() - length <= kMostPadding) {
        samples.resize(length);
    }
}

} // namespace

Reading readWithLibav(QFile& file, const Container& container, const Task& task) {
    std::optional<LibavInput> input(std::in_place, file, container.ignoreLength);
    if (const ByteRange junk = input->is("mp3") ? junkBeforeMp3Header(file) : ByteRange(); junk.size > 0) {
        input.emplace(file, false, junk);
    }
    AVFormatContext& format = input->format();
    const int index = av_find_best_stream(&format, AVMEDIA_TYPE_AUDIO, -1, -1, nullptr, 0);
    if (index < 0) {
        throw Error(Core::tr("It has no sound track."));
    }
    for (AVStream* other : std::span(format.streams, format.nb_streams)) {
        other->discard = other->index == index ? AVDISCARD_DEFAULT : AVDISCARD_ALL;
    }
    const AVStream& stream = *format.streams[index];
    const double stated = container.ignoreLength ? 0 : statedSeconds(format, stream);

    StreamDecoder decoder(stream, stated, !input->is("asf"));
    const AvPtr<AVPacket, av_packet_free> packet(av_packet_alloc());
    int status = 0;
    for (int count = 0; (status = av_read_frame(&format, packet.get())) >= 0; ++count) {
        if (packet->stream_index == index) {
            decoder.decode(packet.get());
        }
        av_packet_unref(packet.get());
        if (count % 64 == 0) {
            task.report(static_cast<double>(file.pos()) / file.size());
        }
    }
    decoder.decode(nullptr);
    Reading reading = std::move(decoder).finish();

    constexpr double kSlackSeconds = 0.3; // A stated length may include the encoder's delay and padding.
    const double seconds = static_cast<double>(reading.samples.length()) / reading.samples.rate();
    reading.cutShort = status != AVERROR_EOF || seconds < stated - kSlackSeconds;
    if (stream.codecpar->codec_id == AV_CODEC_ID_AAC && input->is("mov")) {
        trimAacPadding(reading.samples, stated, metadataOf(format, stream, "iTunSMPB"));
    }
    for (const TagName& name : tagNames()) {
        if (const char* value = metadataOf(format, stream, name.key); *value != '\0') {
            reading.tags[name.key] = tagText(value);
        }
    }
    return reading;
}

} // namespace unbraid
