#include "ui/document/history.h"

#include <set>

namespace unbraid {
namespace {

std::size_t bytesOf(const Factors& factors) {
    std::size_t bytes = 0;
    for (const Layer& layer : factors.layers) {
        bytes += sizeof(float) * (layer.spectra.size() + layer.activations.size()) + layer.trim.size();
    }
    return bytes;
}

std::size_t bytesOf(const Fit& fit) {
    return bytesOf(fit.factors) + (fit.baseline ? bytesOf(*fit.baseline) : 0) +
           sizeof(float) * fit.summary.activations.size();
}

} // namespace

Gesture newGesture() {
    static int last = 0;
    return static_cast<Gesture>(++last);
}

SwapProject::SwapProject(const QString& text, Project next, Gesture gesture, Swap swap)
    : QUndoCommand(text), kept_(std::move(next)), gesture_(gesture), swap_(std::move(swap)) {}

int SwapProject::id() const {
    return gesture_ == Gesture::None ? -1 : static_cast<int>(gesture_);
}

void SwapProject::limitFits(QUndoStack& stack, const Project& present, std::size_t bytes) {
    std::set<const Fit*> kept = {nullptr};
    for (const Split& split : present.splits()) {
        kept.insert(split.fit.get());
    }
    const auto visit = [&](int index) {
        const auto* step = dynamic_cast<const SwapProject*>(stack.command(index));
        for (std::size_t i = 0; step && i < step->kept_.splits().size(); ++i) {
            const Split& split = step->kept_.splits()[i];
            if (kept.contains(split.fit.get())) {
                continue;
            }
            if (const std::size_t size = bytesOf(*split.fit); size <= bytes) {
                bytes -= size;
                kept.insert(split.fit.get());
            } else {
                step->kept_.dropFit(split.source);
            }
        }
    };
    for (int distance = 0; distance < stack.count(); ++distance) {
        visit(stack.index() - 1 - distance);
        visit(stack.index() + distance);
    }
}

} // namespace unbraid
