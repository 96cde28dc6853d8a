#pragma once

#include "core/device/tape.h"

#include <QCoreApplication>

namespace unbraid {

/// What the user should know of a recording. Whether it matches the song is for the fit to say.
struct Verdict {
    Q_DECLARE_TR_FUNCTIONS(Verdict)

public:
    bool usable = true;
    QStringList remarks; ///< Sentences.
};

/// `kept` is the part of the tape that is wanted.
Verdict judgeRecording(const Taped& kept, const TakeFacts& facts);

} // namespace unbraid
