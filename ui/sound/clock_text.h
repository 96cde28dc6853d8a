#pragma once

#include <QLocale>
#include <QTime>
#include <algorithm>
#include <cmath>

namespace unbraid {

/// As "1:05", to the nearest second.
inline QString clockText(double seconds) {
    const QTime time = QTime(0, 0).addSecs(std::lround(std::clamp(seconds, 0.0, 86399.0)));
    return QLocale().toString(time, time.hour() > 0 ? u"h:mm:ss" : u"m:ss");
}

} // namespace unbraid
