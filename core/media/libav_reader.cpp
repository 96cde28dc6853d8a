#include "core/base/error.h"
#include "core/base/text.h"
#include "core/media/joins.h"
#include "core/media/libav_input.h"
#include "core/media/limits.h"
#include "core/media/readers.h"
#include "core/media/timeline.h"

#include <cmath>

extern "C" {
#include <libswresample/swresample.h>
}

namespace unbraid {
namespace {

/// What a file says of the time of one of its streams. All is in seconds.
struct Timing {
    double stated = 0;          ///< The length, or 0 if libav only guessed one.
    bool stamped = false;       ///< Whether the timestamps are the file's own, and not counted or estimated by libav.
    double longestGap = 0;      ///< A longer jump of the timestamps is a new timeline, not missing sound.
    double harmlessGap = 0;     ///< A longer gap is damage.
    std::optional<double> zero; ///< When the first of the other pictures and sound tracks starts.
};

double statedSeconds(const AVFormatContext& format, const AVStream& stream) {
    if (format.duration_estimation_method == AVFMT_DURATION_FROM_BITRATE) {
        return 0;
    }
    if (stream.duration > 0) {
        return stream.duration * av_q2d(stream.time_base);
    }
    return format.nb_streams == 1 && format.duration > 0 ? static_cast<double>(format.duration) / AV_TIME_BASE : 0;
}

Timing timingOf(const LibavInput& input, const AVStream& stream, const Container& container) {
    const AVFormatContext& format = input.format();
    const auto is = [&](const char* name) { return input.is(name); };
    const bool unbroken = std::ranges::any_of(std::array{"flac", "ogg"}, is);
    const bool recorded = std::ranges::any_of(std::array{"matroska", "mov", "mpeg", "flv", "nut", "avi"}, is);
    const bool restarts = (format.iformat->flags & AVFMT_TS_DISCONT) != 0;
    Timing timing{.stated = container.ignoreLength ? 0 : statedSeconds(format, stream),
                  .stamped = unbroken || recorded,
                  .longestGap = std::max(60.0, restarts ? 0 : static_cast<double>(format.duration) / AV_TIME_BASE),
                  .harmlessGap = recorded ? 0.25 : 0};
    for (const AVStream* other : input.streams()) {
        const AVMediaType type = other->codecpar->codec_type;
        if (other != &stream && other->start_time != AV_NOPTS_VALUE && !isCover(*other) &&
            (type == AVMEDIA_TYPE_VIDEO || type == AVMEDIA_TYPE_AUDIO)) {
            const double start = other->start_time * av_q2d(other->time_base);
            timing.zero = std::min(timing.zero.value_or(start), start);
        }
    }
    return timing;
}

/// Decodes one stream's packets. What is missing or cannot be decoded becomes silence, so that the rest stays in time.
class StreamDecoder {
public:
    StreamDecoder(const AVStream& stream, const Timing& timing)
        : tick_(av_q2d(stream.time_base)), timing_(timing), codec_(openDecoder(stream)) {
        if (!codec_) {
            throw Error(Core::tr("Its sound is in a format that cannot be decoded (%1).")
                            .arg(avcodec_get_name(stream.codecpar->codec_id)));
        }
    }

    /// Null drains the decoder.
    void decode(const AVPacket* packet) {
        if (packet && !firstPacket_ && packet->pts != AV_NOPTS_VALUE) {
            firstPacket_ = packet->pts * tick_;
        }
        int status = avcodec_send_packet(codec_.get(), packet);
        while (status >= 0 && (status = avcodec_receive_frame(codec_.get(), frame_.get())) >= 0) {
            keepFrame();
        }
        if (packet && !reading_.pieces.empty() && status != AVERROR(EAGAIN)) {
            lostSeconds_ += std::max<std::int64_t>(packet->duration, 0) * tick_;
        }
    }

    Reading finish() {
        if (reading_.pieces.empty()) {
            throw Error(Core::tr("It holds no sound that can be decoded."));
        }
        fillGaps();
        return std::move(reading_);
    }

    /// How long the picture, or another track, runs before this sound.
    double lateStart() const {
        constexpr double kRounding = 0.005;
        if (!timing_.zero || !firstPacket_ || !span_ || *firstPacket_ - *timing_.zero < kRounding) {
            return 0;
        }
        const double late = span_->first - *timing_.zero;
        return late <= timing_.longestGap ? late : 0;
    }

    /// The time at which the last frame ends.
    double end() const { return span_ ? span_->second : 0; }

private:
    void keepFrame() {
        if (!convert() || !enterPiece()) {
            reading_.damaged = true;
            return;
        }
        Collector& samples = reading_.pieces.back();
        // Only a loss that sound follows counts: a tag at the end of a file also fails to decode.
        if (const double lost = std::exchange(lostSeconds_, 0); lost > 0 && lost < timing_.longestGap) {
            samples.resize(samples.length() + std::llround(lost * samples.rate()));
            reading_.damaged = true;
        }
        if (frame_->pts != AV_NOPTS_VALUE) {
            const double start = frame_->pts * tick_;
            stamps_.push_back({samples.length(), start});
            span_ = {span_ ? span_->first : start, start + static_cast<double>(frame_->nb_samples) / samples.rate()};
        }
        samples.append({reinterpret_cast<const float*>(converted_->data[0]),
                        static_cast<std::size_t>(converted_->nb_samples) * samples.channels()});
    }

    /// Starts a new piece where the rate or the channels change. False for a frame that cannot be part of the sound.
    bool enterPiece() {
        const int rate = frame_->sample_rate;
        const int channels = frame_->ch_layout.nb_channels;
        Pieces& pieces = reading_.pieces;
        if (pieces.empty()) {
            pieces.emplace_back(rate, channels, std::llround(std::min(timing_.stated, 1e9) * rate));
        } else if (rate != pieces.back().rate() || channels != pieces.back().channels()) {
            if (rate < kLowestRate || rate > kHighestRate || channels > kMostChannels) {
                return false;
            }
            fillGaps();
            stamps_ = span_ ? std::vector{Timestamp{0, end()}} : std::vector<Timestamp>();
            addPiece(pieces, Collector(rate, channels, 0));
        }
        return true;
    }

    /// To interleaved floats.
    bool convert() {
        if (frame_->ch_layout.order == AV_CHANNEL_ORDER_UNSPEC) {
            av_channel_layout_default(&frame_->ch_layout, frame_->ch_layout.nb_channels);
        }
        for (int attempt = 0; attempt < 2; ++attempt) { // The first fails if the frames have changed their shape.
            av_frame_unref(converted_.get());
            converted_->format = AV_SAMPLE_FMT_FLT;
            converted_->sample_rate = frame_->sample_rate;
            av_channel_layout_copy(&converted_->ch_layout, &frame_->ch_layout);
            if (swr_convert_frame(converter_.get(), converted_.get(), frame_.get()) >= 0) {
                return true;
            }
            swr_close(converter_.get());
        }
        return false;
    }

    void fillGaps() {
        if (timing_.stamped) {
            Collector& samples = reading_.pieces.back();
            const std::vector<Gap> gaps = findGaps(stamps_, samples.rate(), timing_.longestGap);
            samples.insert(gaps);
            reading_.damaged = reading_.damaged || std::ranges::any_of(gaps, [&](const Gap& gap) {
                                   return gap.length > timing_.harmlessGap * samples.rate();
                               });
        }
    }

    double tick_;
    Timing timing_;
    AvCodec codec_;
    AvFrame frame_{allocated(av_frame_alloc())};
    AvFrame converted_{allocated(av_frame_alloc())};
    AvPtr<SwrContext, swr_free> converter_{allocated(swr_alloc())};
    Reading reading_;
    std::vector<Timestamp> stamps_; ///< Of the last piece.
    std::optional<double> firstPacket_;
    std::optional<std::pair<double, double>> span_; ///< From the first frame's start to the last one's end.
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

Reading readTrack(LibavInput& input, const QIODevice& file, const Container& container, int track, const Task& task) {
    input.studyStreams();
    const AVStream& stream = input.soundTrack(track);
    for (AVStream* other : input.streams()) {
        other->discard = other == &stream ? AVDISCARD_DEFAULT : AVDISCARD_ALL;
    }
    const Timing timing = timingOf(input, stream, container);

    StreamDecoder decoder(stream, timing);
    const AvPacket packet(allocated(av_packet_alloc()));
    int status = 0;
    for (int count = 0; (status = av_read_frame(&input.format(), packet.get())) >= 0; ++count) {
        if (packet->stream_index == stream.index) {
            decoder.decode(packet.get());
        }
        av_packet_unref(packet.get());
        if (count % 64 == 0) {
            task.report(static_cast<double>(file.pos()) / file.size());
        }
    }
    decoder.decode(nullptr);
    Reading reading = decoder.finish();

    constexpr double kSlackSeconds = 0.3; // A stated length may include the encoder's delay and padding.
    // Matroska counts its length from zero, however late the sound starts.
    const double reached = std::max(secondsOf(reading.pieces), input.is("matroska") ? decoder.end() : 0);
    // A stream that starts beyond what libav reads ahead is given the start and the length of the whole file.
    const bool borrowed = decoder.lateStart() > 0 && stream.start_time * av_q2d(stream.time_base) <= *timing.zero;
    reading.cutShort = status != AVERROR_EOF || (!borrowed && reached < timing.stated - kSlackSeconds);
    Collector& first = reading.pieces.front();
    if (stream.codecpar->codec_id == AV_CODEC_ID_AAC && input.is("mov")) {
        trimAacPadding(first, timing.stated, input.tag(stream, "iTunSMPB"));
    }
    if (const Gap lead{0, std::llround(decoder.lateStart() * first.rate())}; lead.length > 0) {
        first.insert({&lead, 1});
    }
    return reading;
}

} // namespace

Reading readWithLibav(QIODevice& file, const Container& container, int track, const Task& task) {
    LibavInput input(file, container.ignoreLength);
    if (const qint64 junk = input.is("mp3") ? junkBeforeMp3Header(file) : 0; junk > 0) {
        FilePart clean(file, junk);
        LibavInput again(clean);
        return readTrack(again, clean, container, track, task);
    }
    return readTrack(input, file, container, track, task);
}

} // namespace unbraid
