#include "ui/document/markers.h"

namespace unbraid {

std::optional<std::size_t> markerAt(const Project& project, double seconds) {
    constexpr double kSameMoment = 0.01;
    const std::vector<Marker>& markers = project.markers();
    const auto after = std::ranges::upper_bound(markers, seconds + kSameMoment, {},
                                                [](const Marker& marker) { return marker.when.begin; });
    return markers.empty() ? std::nullopt : std::optional(std::max<Index>(after - markers.begin() - 1, 0));
}

void changeMarkers(Document& document, const QString& text, const std::function<void(std::vector<Marker>&)>& change) {
    document.edit(text, [&](Project& project) {
        std::vector<Marker> markers = project.markers();
        change(markers);
        project.setMarkers(std::move(markers));
    });
}

void loopFor(Document& document, const Marker& marker) {
    if (marker.isRegion()) {
        document.setLoop(marker.when);
    } else if (document.loop() && !document.loop()->contains(marker.when.begin)) {
        document.setLoop({});
    }
}

} // namespace unbraid
