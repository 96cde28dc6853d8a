#include "core/hints/hints.h"

#include <QStringList>
#include <algorithm>
#include <utility>

namespace unbraid {

HintKinds Hints::kinds() const {
    return HintKinds()
        .setFlag(HintKind::Guide, !guides.empty())
        .setFlag(HintKind::Example, !examples.empty())
        .setFlag(HintKind::Start, !starts.empty())
        .setFlag(HintKind::Paint, !paint.empty())
        .setFlag(HintKind::Find, !finds.empty())
        .setFlag(HintKind::Score, !scores.empty());
}

bool Hints::isReplaced(const Guide& guide) const {
    constexpr double kSlack = 0.25; // Two takes over one stretch end a few buffers apart.
    return std::any_of(std::ranges::find(guides, guide) + 1, guides.end(), [&](const Guide& later) {
        return later.stem == guide.stem && later.slack == 0 && guide.slack == 0 &&
               later.start <= guide.start + kSlack && later.range().end >= guide.range().end - kSlack;
    });
}

Hints Hints::about(StemId stem) const {
    Hints own = *this;
    own.forEachList([&](auto& list) { std::erase_if(list, [&](const auto& hint) { return hint.stem != stem; }); });
    own.paint = paint;
    return own;
}

bool Hints::sameButForPaint(const Hints& other) const {
    const auto sameTake = [](Guide own, const Guide& others) {
        const AudioPtr audio = std::exchange(own.audio, others.audio);
        return own == others && (audio == others.audio || *audio == *others.audio);
    };
    return examples == other.examples && starts == other.starts && finds == other.finds && scores == other.scores &&
           std::ranges::equal(guides, other.guides, sameTake);
}

void Hints::dropUnusedScores(StemId rest) {
    QStringList used;
    for (const ScorePart& part : scores) {
        if (part.stem != rest) {
            used << part.name;
        }
    }
    std::erase_if(scores, [&](const ScorePart& part) { return !used.contains(part.name); });
}

} // namespace unbraid
