#pragma once

#include "core/media/libav_io.h"

#include <vector>

namespace unbraid {

/// A demuxer on an open file. It sees no name, so it goes by content, and it cannot follow a playlist elsewhere.
class LibavInput {
public:
    /// Reads the header, as that of the demuxer `kind` if one is named. Throws Error.
    explicit LibavInput(QIODevice& file, bool ignoreLength = false, const char* kind = nullptr);

    /// Reads on until it knows what a header may not say of the streams. Throws Error.
    void studyStreams();

    AVFormatContext& format() const { return *format_; }
    std::span<AVStream* const> streams() const { return {format_->streams, format_->nb_streams}; }
    /// Whether the demuxer's name starts with `name`.
    bool is(const char* name) const;

    std::vector<AVStream*> soundTracks() const;
    /// By its number from 1, or the main one for 0. Throws Error if there is no such track.
    AVStream& soundTrack(int number) const;

    /// The file's tag of that name or else the stream's, or "". A name that ends in a hyphen is a prefix.
    const char* tag(const AVStream& stream, const QByteArray& name) const;

private:
    [[noreturn]] void refuse() const;

    QIODevice& file_;
    LibavIo io_;
    AvPtr<AVFormatContext, avformat_close_input> format_;
};

inline bool isCover(const AVStream& stream) {
    return (stream.disposition & AV_DISPOSITION_ATTACHED_PIC) != 0;
}

} // namespace unbraid
