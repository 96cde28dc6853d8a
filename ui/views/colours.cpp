#include "ui/views/colours.h"

#include "ui/style/theme.h"

namespace unbraid {

Ink glowOf(const Ink& ink, float level) {
    constexpr float kFull = 0.8F;
    if (level > kFull) {
        return mixed(ink, Ink::Constant(255), 0.7F * (level - kFull) / (1 - kFull));
    }
    const float part = level / kFull;
    return mixed(inkOf(kCanvasColour), ink, part * (0.25F + 0.75F * part));
}

const Glows::Table& Glows::of(QRgb colour) {
    const auto [found, isNew] = tables_.try_emplace(colour);
    for (int level = 0; isNew && level < 256; ++level) {
        found->second[level] = rgbOf(glowOf(inkOf(colour), level / 255.0F));
    }
    return found->second;
}

Ink heatOf(float level) {
    static const std::array stops = {inkOf(kCanvasColour), inkOf(0x151637), inkOf(0x38206B), inkOf(0x7D2C7F),
                                     inkOf(0xCB4A69),      inkOf(0xF8945A), inkOf(0xFDF3B8)};
    const float position = level * (stops.size() - 1);
    const std::size_t below = std::min(static_cast<std::size_t>(position), stops.size() - 2);
    return mixed(stops[below], stops[below + 1], position - below);
}

} // namespace unbraid
