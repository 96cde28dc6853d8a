#include "core/media/decode.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/media/limits.h"
#include "core/media/readers.h"

#include <QDir>
#include <QFileInfo>

namespace unbraid {
namespace {

/// libsndfile is quicker and exact, but gives up at the first damage, which libav reads past.
Reading readWithEither(QFile& file, const Container& container, const Task& task) {
    std::optional<Reading> first = container.needsLibav ? std::nullopt : readWithSndfile(file, container, task);
    if (!first) {
        return readWithLibav(file, container, task);
    }
    if (first->cutShort) {
        try {
            if (Reading second = readWithLibav(file, container, task);
                second.samples.rate() == first->samples.rate() && second.samples.length() > first->samples.length()) {
                second.damaged = !second.cutShort;
                return second;
            }
        } catch (const Error&) {
            return std::move(*first);
        }
    }
    return std::move(*first);
}

Decoded decodeOrThrow(const QString& path, const Task& task) {
    const QFileInfo info(path);
    if (!info.exists()) {
        throw Error(Core::tr("There is no such file."));
    }
    if (!info.isFile()) {
        throw Error(info.isDir() ? Core::tr("It is a folder.") : Core::tr("It is a pipe or a device, not a file."));
    }
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        throw Error(file.errorString() + u'.');
    }
    if (file.size() == 0) {
        throw Error(Core::tr("The file is empty."));
    }

    const Container container = inspectContainer(file);
    Reading reading = readWithEither(file, container, task);
    if (reading.samples.length() == 0) {
        throw Error(Core::tr("It holds no sound."));
    }

    const int cleaned = static_cast<int>(std::min<Samples>(reading.samples.cleaned(), INT_MAX));
    Decoded decoded{std::move(reading.samples).finish(), reading.tags};
    const QString name = info.fileName();
    if (reading.cutShort || container.cutShort) {
        decoded.warnings << Core::tr("“%1” is cut short or damaged. Only %2 of it could be read.")
                                .arg(name, durationText(decoded.audio.seconds()));
    } else if (reading.damaged) {
        decoded.warnings << Core::tr("“%1” is damaged in places, where its sound is missing.").arg(name);
    }
    if (container.longerThanClaimed) {
        decoded.warnings << Core::tr("“%1” holds more sound than its header says. All of it was read.").arg(name);
    }
    if (cleaned > 0) {
        decoded.warnings
            << Core::tr("In “%1”, %n invalid sample(s) (NaN or infinite) became silence.", "", cleaned).arg(name);
    }
    return decoded;
}

} // namespace

Decoded decodeFile(const QString& path, const Task& task) {
    const auto failure = [&](const QString& cause) {
        return Error(Core::tr("Cannot open “%1”: %2").arg(QDir::toNativeSeparators(path), cause));
    };
    try {
        return decodeOrThrow(path, task);
    } catch (const Error& error) {
        throw failure(QString::fromUtf8(error.what()));
    } catch (const std::bad_alloc&) {
        throw failure(Core::tr("There is not enough memory for it."));
    }
}

} // namespace unbraid
