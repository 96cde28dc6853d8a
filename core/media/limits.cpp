#include "core/media/limits.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <cmath>

namespace unbraid {

void checkAudioSize(int rate, int channels, Samples length) {
    if (rate < kLowestRate || rate > kHighestRate) {
        throw Error(Core::tr("Its sample rate is %1 Hz, and Unbraid takes %2 to %3 Hz.")
                        .arg(rate)
                        .arg(kLowestRate)
                        .arg(kHighestRate));
    }
    if (channels < 1 || channels > kMostChannels) {
        throw Error(Core::tr("It has %1 channels, and Unbraid takes 1 to %2.").arg(channels).arg(kMostChannels));
    }
    if (const Samples longest = kMostSamples / channels; length < 0 || length > longest) {
        throw Error(Core::tr("It lasts %1. At its rate and channel count, Unbraid takes up to %2.")
                        .arg(durationText(static_cast<double>(length) / rate),
                             durationText(static_cast<double>(longest) / rate)));
    }
}

QString durationText(double seconds) {
    const auto padded = [](qint64 value) { return QStringLiteral("%1").arg(value, 2, 10, QChar(u'0')); };
    const qint64 tenths = std::llround(std::clamp(seconds, 0.0, 1e15) * 10);
    const qint64 minutes = tenths / 600;
    const QString secondsText = padded(tenths / 10 % 60);
    return minutes < 60 ? QStringLiteral("%1:%2.%3").arg(minutes).arg(secondsText).arg(tenths % 10)
                        : QStringLiteral("%1:%2:%3").arg(minutes / 60).arg(padded(minutes % 60), secondsText);
}

} // namespace unbraid
