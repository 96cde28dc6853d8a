#include "ui/workbench/workbench.h"

namespace unbraid {

Workbench::Workbench() {
    // The user is waiting for the middle of the view or, if that shows much of the song, for what plays next.
    document.fitter().setFocus([this] {
        constexpr double kSeconds = 22;
        const TimeRange view = viewport.canvas({0, 0, 1, 1}).when;
        const double begin =
            view.end - view.begin < 2 * kSeconds ? (view.begin + view.end - kSeconds) / 2 : transport.position() - 2;
        return Onlooker{{begin, begin + kSeconds}, transport.position()};
    });
}

} // namespace unbraid
