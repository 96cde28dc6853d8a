#include "core/media/description.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/media/libav_input.h"
#include "core/media/tags.h"

#include <QBuffer>

namespace unbraid {
namespace {

QString streamTag(const AVStream& stream, const char* key) {
    const AVDictionaryEntry* entry = av_dict_get(stream.metadata, key, nullptr, 0);
    return entry ? tagText(entry->value).simplified() : QString();
}

/// Such as "2: Commentary, eng, AAC, 2 channels".
QString labelOf(const AVStream& stream, qsizetype number) {
    QStringList parts = {streamTag(stream, "title").left(60), streamTag(stream, "language").left(20),
                         QString(avcodec_get_name(stream.codecpar->codec_id)).toUpper(),
                         Core::tr("%n channel(s)", "", stream.codecpar->ch_layout.nb_channels)};
    parts.removeIf([](const QString& part) { return part.isEmpty() || part == "und"; });
    return QString::number(number) + ": " + parts.join(", ");
}

/// The front cover, or else the first picture that players can show.
QByteArray coverOf(const LibavInput& input) {
    QByteArray cover;
    for (const AVStream* stream : input.streams()) {
        const AVPacket& packet = stream->attached_pic;
        const QByteArray picture(reinterpret_cast<const char*>(packet.data), isCover(*stream) ? packet.size : 0);
        if (!pictureType(picture).isEmpty() && (cover.isEmpty() || streamTag(*stream, "comment") == kFrontCover)) {
            cover = picture;
        }
    }
    return cover;
}

QMap<QString, QString> tagsOf(const LibavInput& input, const AVStream& stream) {
    QMap<QString, QString> tags;
    const auto keep = [&](const char* key, const QString& value) {
        if (!value.isEmpty() && !tags.contains(key)) {
            tags[key] = value;
        }
    };
    for (const TagName& name : tagNames()) {
        for (const QByteArray& alias : QByteArrayList{name.key, name.id3} + QByteArray(name.aliases).split(' ')) {
            keep(name.key, tagText(input.tag(stream, alias)));
        }
    }
    keep(kCoverTag, coverOf(input).toBase64());
    keep(kTimeTag, input.tag(stream, kTimeTag));
    if (const AVChannelLayout& layout = stream.codecpar->ch_layout;
        layout.order == AV_CHANNEL_ORDER_NATIVE && layout.nb_channels > 2 &&
        layout.u.mask != usualSpeakers(layout.nb_channels)) {
        keep(kSpeakersTag, QString::number(layout.u.mask));
    }
    return tags;
}

} // namespace

Description describe(QIODevice& file, const Container& container, int track) {
    std::optional<LibavInput> input;
    try {
        input.emplace(file, container.ignoreLength).studyStreams();
    } catch (const Error&) {
        return {};
    }
    const std::vector<AVStream*> tracks = input->soundTracks();
    if (tracks.empty()) {
        return {};
    }
    const AVStream& chosen = input->soundTrack(track);
    Description description{.tags = tagsOf(*input, chosen)};
    for (const AVStream* stream : tracks) {
        QStringList& labels = description.tracks.labels;
        labels << labelOf(*stream, labels.size() + 1);
        if (stream == &chosen) {
            description.tracks.chosen = static_cast<int>(labels.size());
        }
    }
    return description;
}

/// libav reads such a tag only along with sound, and drops it if that has tags of its own. So it gets an empty WAV.
QMap<QString, QString> readId3Tag(QByteArray tag) {
    if (tag.isEmpty()) {
        return {};
    }
    tag += QByteArray("RIFF\x24\0\0\0WAVEfmt \x10\0\0\0\1\0\1\0\x40\x1F\0\0\x40\x1F\0\0\1\0\x08\0data\0\0\0\0", 44);
    QBuffer file(&tag);
    file.open(QIODevice::ReadOnly);
    try {
        const LibavInput input(file, false, "wav");
        return tagsOf(input, input.soundTrack(1));
    } catch (const Error&) {
        return {};
    }
}

bool seemsToHoldSound(QIODevice& file) {
    try {
        LibavInput input(file);
        if (input.format().probe_score <= AVPROBE_SCORE_RETRY) {
            return false;
        }
        if ((input.format().ctx_flags & AVFMTCTX_NOHEADER) != 0) {
            input.studyStreams();
        }
        return !input.soundTracks().empty();
    } catch (const Error&) {
        return false;
    }
}

} // namespace unbraid
