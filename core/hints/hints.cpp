#include "core/hints/hints.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/dsp/resample.h"

#include <algorithm>
#include <cmath>

namespace unbraid {

HintKinds Hints::kinds() const {
    return HintKinds()
        .setFlag(HintKind::Guide, !guides.empty())
        .setFlag(HintKind::Example, !examples.empty())
        .setFlag(HintKind::Start, !starts.empty())
        .setFlag(HintKind::Paint, !paint.empty())
        .setFlag(HintKind::Find, !finds.empty());
}

bool Hints::isReplaced(const Guide& guide) const {
    constexpr double kSlack = 0.25; // Two takes over one stretch end a few buffers apart.
    return std::any_of(std::ranges::find(guides, guide) + 1, guides.end(), [&](const Guide& later) {
        return later.stem == guide.stem && later.start <= guide.start + kSlack &&
               later.range().end >= guide.range().end - kSlack;
    });
}

Audio conformStart(const Audio& start, const QString& name, const Audio& song) {
    constexpr double kPadding = 1; // Separators and encoders add or drop a fraction of a second.
    if (std::abs(start.seconds() - song.seconds()) > kPadding) {
        throw Error(Core::tr("“%1” lasts %2 s and the song %3 s, so it is not a stem of this song.")
                        .arg(name, QString::number(start.seconds(), 'f', 1), QString::number(song.seconds(), 'f', 1)));
    }
    Audio conformed(song.rate(), song.channels(), song.length());
    conformed.add(resample(start.channels() == song.channels() ? start : start.mono(), song.rate()));
    return conformed;
}

} // namespace unbraid
