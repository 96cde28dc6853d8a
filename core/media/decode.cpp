#include "core/media/decode.h"

#include "core/base/error.h"
#include "core/base/paths.h"
#include "core/base/text.h"
#include "core/media/description.h"
#include "core/media/joins.h"
#include "core/media/limits.h"
#include "core/media/readers.h"
#include "core/media/tags.h"

#include <QDir>
#include <QFileInfo>

namespace unbraid {
namespace {

/// libsndfile is quicker and exact, but gives up at the first damage, which libav reads past.
Reading readWithEither(QIODevice& file, const Container& container, int track, const Task& task) {
    std::optional<Reading> first =
        container.needsLibav || track > 1 ? std::nullopt : readWithSndfile(file, container, task);
    if (!first) {
        return readWithLibav(file, container, track, task);
    }
    if (first->cutShort) {
        try {
            if (Reading second = readWithLibav(file, container, track, task);
                secondsOf(second.pieces) > secondsOf(first->pieces)) {
                second.damaged = !second.cutShort;
                return second;
            }
        } catch (const Error&) {
            return std::move(*first);
        }
    }
    return std::move(*first);
}

QMap<QString, QString> id3TagsAt(QIODevice& file, ByteRange range) {
    constexpr qint64 kLargestId3 = 1 << 28;
    return readId3Tag(bytesAt(file, range.begin, std::min({range.size, kLargestId3, file.size()})));
}

/// Reads a file, and those that were joined to its end. The tags and tracks are those of the first.
class FileReader {
public:
    FileReader(QIODevice& file, int track, const Task& task) : track_(track) {
        const qint64 start = pastId3Tags(file, 0);
        for (qint64 begin = start; begin < file.size();) {
            FilePart rest(file, begin);
            FilePart part(file, begin, sizeOfFirstFile(rest));
            const auto share = [&](qint64 position) { return static_cast<double>(position) / file.size(); };
            const qint64 next = pastId3Tags(file, begin + part.size());
            readPart(part, next >= file.size(), task.part(share(begin), share(begin + part.size())));
            begin = next;
        }
        if (secondsOf(whole_.pieces) == 0) {
            throw Error(Core::tr("It holds no sound."));
        }
        // FLAC's own tags are its true ones. Those at the end of an MP3 are cut to 30 letters.
        const QMap<QString, QString> own = whole_.tags;
        whole_.tags.insert(id3TagsAt(file, {0, start}));
        if (bytesAt(file, start, 4) == "fLaC") {
            whole_.tags.insert(own);
        }
    }

    Decoded finish(const QString& name) && {
        Samples cleaned = 0;
        for (const Collector& piece : whole_.pieces) {
            cleaned += piece.cleaned();
        }
        Decoded decoded{joinPieces(std::move(whole_.pieces)), whole_.tags, tracks_};
        QStringList& warnings = decoded.warnings;
        if (whole_.cutShort) {
            warnings << Core::tr("“%1” is cut short or damaged. Only %2 of it could be read.")
                            .arg(name, durationText(decoded.audio.seconds()));
        } else if (whole_.damaged) {
            warnings << Core::tr("“%1” is damaged in places, where its sound is missing.").arg(name);
        }
        if (longerThanClaimed_) {
            warnings << Core::tr("“%1” holds more sound than its header says. All of it was read.").arg(name);
        }
        if (const int count = static_cast<int>(std::min<Samples>(cleaned, INT_MAX)); count > 0) {
            warnings
                << Core::tr("In “%1”, %n invalid sample(s) (NaN or infinite) became silence.", "", count).arg(name);
        }
        if (track_ == 0 && tracks_.labels.size() > 1) {
            warnings << Core::tr("“%1” has %2 sound tracks. Only track %3 was read.")
                            .arg(name, QString::number(tracks_.labels.size()), QString::number(tracks_.chosen));
        }
        if (constexpr qsizetype kMostMegabytes = 15; // A FLAC file holds no more than 16.
            decoded.tags.value(kCoverTag).size() / 4 * 3 > kMostMegabytes << 20) {
            decoded.tags.remove(kCoverTag);
            warnings << Core::tr("The cover of “%1” is larger than %2 MB, and is not kept.")
                            .arg(name, QString::number(kMostMegabytes));
        }
        return decoded;
    }

private:
    void readPart(QIODevice& part, bool last, const Task& task) {
        const Container container = inspectContainer(part);
        const bool first = whole_.pieces.empty();
        const Description description = first ? describe(part, container, track_) : Description();
        Reading reading;
        try {
            reading = readWithEither(part, container, track_, task);
        } catch (const Error&) {
            if (constexpr qint64 kLargestHeader = 8192; !last && part.size() <= kLargestHeader) {
                return; // A header with no sound, as where an MP3 has two.
            }
            if (first) {
                throw;
            }
            reading.cutShort = true;
        }
        if (first) {
            tracks_ = description.tracks;
            whole_.tags = description.tags;
            whole_.tags.insert(reading.tags);
            whole_.tags.insert(id3TagsAt(part, container.id3)); // Unlike a WAV's own tags, it knows its encoding.
        }
        for (Collector& piece : reading.pieces) {
            addPiece(whole_.pieces, std::move(piece));
        }
        // An MP3's first header may state the length of all that was joined.
        const bool endsEarly = reading.cutShort && (last || reading.pieces.empty() || !isMp3Frame(bytesAt(part, 0, 2)));
        whole_.cutShort = whole_.cutShort || endsEarly || container.cutShort;
        whole_.damaged = whole_.damaged || reading.damaged;
        longerThanClaimed_ = longerThanClaimed_ || container.longerThanClaimed;
    }

    int track_;
    Reading whole_;
    SoundTracks tracks_;
    bool longerThanClaimed_ = false;
};

Error cannotOpen(const QString& path, const QString& cause) {
    return Error(Core::tr("Cannot open “%1”: %2").arg(QDir::toNativeSeparators(path), cause));
}

/// What `look` finds in the file past its ID3 tags, or nothing if it cannot be opened.
template <class Look>
auto lookInto(const QString& path, Look look) {
    QFile file;
    if (typeAt(path) != std::filesystem::file_type::regular || !openToRead(file, path)) {
        return std::invoke_result_t<Look, QIODevice&>();
    }
    FilePart sound(file, pastId3Tags(file, 0));
    return look(sound);
}

} // namespace

Decoded decodeFile(const QString& path, const Task& task, int track) {
    QFile file;
    try {
        openPlainFile(file, path);
    } catch (const Error& error) {
        throw cannotOpen(path, QString::fromUtf8(error.what()));
    }
    return decodeDevice(file, path, task, track);
}

Decoded decodeDevice(QIODevice& file, const QString& name, const Task& task, int track) {
    if (file.size() == 0) {
        throw cannotOpen(name, Core::tr("The file is empty."));
    }
    try {
        return FileReader(file, track, task).finish(QFileInfo(name).fileName());
    } catch (const Error& error) {
        throw cannotOpen(name, QString::fromUtf8(error.what()));
    } catch (const std::bad_alloc&) {
        throw cannotOpen(name, Core::tr("There is not enough memory for it."));
    }
}

SoundTracks soundTracksOf(const QString& path) {
    return lookInto(path, [](QIODevice& file) {
        FilePart first(file, 0, sizeOfFirstFile(file));
        return describe(first, {}, 0).tracks;
    });
}

bool isSoundFile(const QString& path) {
    return soundSuffixes().contains(QFileInfo(path).suffix().toLower()) || lookInto(path, seemsToHoldSound);
}

QStringList soundSuffixes() {
    return QStringLiteral("wav w64 aif aiff caf flac ogg oga opus mp3 m4a aac wma mka").split(u' ');
}

} // namespace unbraid
