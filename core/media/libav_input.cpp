#include "core/media/libav_input.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/media/file_part.h"

namespace unbraid {

LibavInput::LibavInput(QIODevice& file, bool ignoreLength, const char* kind) : file_(file), io_(file) {
    AVFormatContext* format = allocated(avformat_alloc_context());
    format->pb = io_.get();

    AVDictionary* options = nullptr;
    av_dict_set(&options, "protocol_whitelist", "none", 0);
    av_dict_set_int(&options, "ignore_length", ignoreLength ? 1 : 0, 0);
    // Frees `format` if it fails.
    const int status = avformat_open_input(&format, "", kind ? av_find_input_format(kind) : nullptr, &options);
    av_dict_free(&options);
    format_.reset(format);
    if (status < 0) {
        refuse();
    }
}

void LibavInput::studyStreams() {
    if (avformat_find_stream_info(format_.get(), nullptr) < 0) {
        refuse();
    }
}

bool LibavInput::is(const char* name) const {
    return QByteArrayView(format_->iformat->name).startsWith(name);
}

std::vector<AVStream*> LibavInput::soundTracks() const {
    std::vector<AVStream*> tracks;
    std::ranges::copy_if(streams(), std::back_inserter(tracks),
                         [](const AVStream* stream) { return stream->codecpar->codec_type == AVMEDIA_TYPE_AUDIO; });
    return tracks;
}

AVStream& LibavInput::soundTrack(int number) const {
    const std::vector<AVStream*> tracks = soundTracks();
    if (tracks.empty()) {
        throw Error(Core::tr("It has no sound track."));
    }
    if (number < 0 || number > std::ssize(tracks)) {
        throw Error(Core::tr("It has %n sound track(s), so there is no track %1.", "", static_cast<int>(tracks.size()))
                        .arg(number));
    }
    if (number > 0) {
        return *tracks[number - 1];
    }
    const int best = av_find_best_stream(format_.get(), AVMEDIA_TYPE_AUDIO, -1, -1, nullptr, 0);
    return best >= 0 ? *streams()[best] : *tracks.front(); // libav passes over a track that starts very late.
}

const char* LibavInput::tag(const AVStream& stream, const QByteArray& name) const {
    for (const AVDictionary* tags : {format_->metadata, stream.metadata}) {
        if (const auto* entry = av_dict_get(tags, name, nullptr, name.endsWith('-') ? AV_DICT_IGNORE_SUFFIX : 0)) {
            return entry->value;
        }
    }
    return "";
}

void LibavInput::refuse() const {
    throw Error(bytesAt(file_, 4, 4) == "ftyp"
                    ? Core::tr("It is an MP4 file without its index. It may not have been copied completely.")
                    : Core::tr("It is not audio in a known format, or its start is damaged."));
}

} // namespace unbraid
