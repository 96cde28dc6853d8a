// What is carried from a song to its stems besides the sound. All of it is text by a key, as in a Vorbis comment.
#pragma once

#include <QMap>
#include <QString>
#include <span>

namespace unbraid {

/// A tag that people read.
struct TagName {
    const char* key; ///< In Decoded::tags, and in libav.
    int sndfile;     ///< 0 if a WAV's own tags have no place for it.
    const char* id3;
    const char* aliases = ""; ///< Further names that libav gives it, with spaces between them.
};

std::span<const TagName> tagNames();

inline constexpr auto kCoverTag = "cover";         ///< A JPEG or PNG file in Base64.
inline constexpr auto kTimeTag = "time_reference"; ///< Where the first sample lies on a DAW's timeline, in samples.
inline constexpr auto kSpeakersTag = "speakers";   ///< WAV's channel mask in decimal, unless it is the usual one.

inline constexpr auto kFrontCover = "Cover (front)"; ///< libav's name for that kind of picture.

/// Tags are UTF-8 as a rule, but older files hold Latin-1.
QString tagText(const char* bytes);

/// The MIME type of a JPEG or PNG file, or nothing.
QByteArray pictureType(const QByteArray& picture);

/// The picture file, or nothing.
QByteArray coverIn(const QMap<QString, QString>& tags);

/// WAV's channel mask for one to eight channels, as FLAC and Vorbis define them.
quint64 usualSpeakers(int channels);

/// The mask that the tags give if it suits so many channels, or else the usual one.
quint64 speakersIn(const QMap<QString, QString>& tags, int channels);

/// An ID3v2.4 tag, or nothing if there are no tags. libsndfile's own would garble all but Latin-1, and libav's puts
/// comments and lyrics where players do not look.
QByteArray id3Tag(const QMap<QString, QString>& tags);

/// The value of the comment METADATA_BLOCK_PICTURE, which is how Ogg holds a cover.
QByteArray oggPicture(const QByteArray& cover);

} // namespace unbraid
