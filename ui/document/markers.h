// What the menus and the beat ruler both do with markers.
#pragma once

#include "ui/document/document.h"

namespace unbraid {

/// The place in the project's list of the last marker that begins at or before a moment, or of the first of all.
std::optional<std::size_t> markerAt(const Project& project, double seconds);

void changeMarkers(Document& document, const QString& text, const std::function<void(std::vector<Marker>&)>& change);

/// Loops a region. A moment ends the loop, unless it lies inside.
void loopFor(Document& document, const Marker& marker);

} // namespace unbraid
