#pragma once

#include "core/hints/hints.h"
#include "core/separate/settings.h"

namespace unbraid {

/// What a fit is asked for.
struct Recipe {
    /// The stems to divide the audio into. The last one takes what no hint claims.
    std::vector<StemId> stems;
    QString method = QStringLiteral("auto");
    Settings settings;
    Hints hints;

    StemId rest() const { return stems.back(); }
    bool operator==(const Recipe&) const = default;
};

} // namespace unbraid
