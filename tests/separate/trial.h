#pragma once

#include "core/separate/divide.h"
#include "core/separate/method.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"

#include <QTest>

namespace unbraid::test {

/// A song, fitted and divided.
struct Trial {
    FitPtr fit;
    std::vector<Audio> stems;

    Trial(const Audio& song, const Recipe& recipe, const FitPtr& previous = {})
        : fit(separate({song, recipe, previous})),
          stems(divide({song, 0, song.length()}, Masker::forSplit(fit.get(), recipe, {}, song), song.range())) {}
};

} // namespace unbraid::test
