#pragma once

#include "core/media/decode.h"
#include "core/media/writer.h"
#include "tests/support/disk.h"

#include <QTemporaryDir>

namespace unbraid::test {

/// A test class that has ffmpeg make its files, and takes them apart as bytes.
class WithFfmpeg : public QObject {
protected:
    /// With `piped`, ffmpeg cannot go back to put sizes in the header.
    QByteArray encoded(const Audio& audio, const QString& options, bool piped = false) {
        const QString path = dir_.filePath("encoded");
        writeAudioFile(dir_.filePath("truth.wav"), audio);
        const QByteArray out =
            ffmpeg(QStringList{"-i", dir_.filePath("truth.wav")} + options.split(' ') << (piped ? "-" : path));
        return piped ? out : bytesOf(path);
    }

    Decoded decoded(const QByteArray& bytes, int track = 0) {
        putBytes(dir_.filePath("song"), bytes);
        return decodeFile(dir_.filePath("song"), {}, track);
    }

    QTemporaryDir dir_;
};

} // namespace unbraid::test
