#include "core/music/key.h"

#include <array>

namespace unbraid {
namespace {

// How well listeners found each note to suit a major and a minor key, from the tonic up (Krumhansl and Kessler, 1982).
constexpr std::array<std::array<float, 12>, 2> kKeyProfiles = {
    {{6.35F, 2.23F, 3.48F, 2.33F, 4.38F, 4.09F, 2.52F, 5.19F, 2.39F, 3.66F, 2.29F, 2.88F},
     {6.33F, 2.68F, 3.52F, 5.38F, 2.60F, 3.53F, 2.54F, 4.75F, 3.98F, 2.69F, 3.34F, 3.17F}}};

} // namespace

std::optional<Key> findKey(const Chroma& chroma) {
    Vector heard = chroma.strengths.rowwise().sum().normalized();
    heard.array() -= heard.mean();
    std::optional<Key> best;
    float bestMatch = 0.07F; // Noise holds all notes nearly alike, and stays under this.
    for (const bool minor : {false, true}) {
        for (int tonic = 0; tonic < 12; ++tonic) {
            Vector profile(12);
            for (int degree = 0; degree < 12; ++degree) {
                profile((tonic + degree) % 12) = kKeyProfiles[minor ? 1 : 0][degree];
            }
            profile.array() -= profile.mean();
            if (const float match = heard.dot(profile.normalized()); match > bestMatch) {
                bestMatch = match;
                best = {tonic, minor};
            }
        }
    }
    return best;
}

} // namespace unbraid
