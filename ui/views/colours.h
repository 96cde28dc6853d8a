// How loudness becomes colour.
#pragma once

#include <Eigen/Core>
#include <QRgb>
#include <array>
#include <map>

namespace unbraid {

/// Red, green and blue from 0 to 255, and a fourth lane that makes it one vector.
using Ink = Eigen::Array4f;

inline Ink inkOf(QRgb colour) {
    return Eigen::Array4i(qRed(colour), qGreen(colour), qBlue(colour), 0).cast<float>();
}

inline QRgb rgbOf(const Ink& ink) {
    const Eigen::Array4i bytes = ink.min(255).cast<int>();
    return qRgb(bytes[0], bytes[1], bytes[2]);
}

inline Ink mixed(const Ink& from, const Ink& to, float amount) {
    return from + amount * (to - from);
}

/// For a level from 0 to 1: the canvas, then ever more of `ink`, which whitens at the very top.
Ink glowOf(const Ink& ink, float level);

/// `glowOf` as a table for each colour, which is made when it is first asked for.
class Glows {
public:
    using Table = std::array<QRgb, 256>;

    const Table& of(QRgb colour);

private:
    std::map<QRgb, Table> tables_;
};

/// For sound that is no stem's: from the canvas through blue and violet to pale yellow.
Ink heatOf(float level);

} // namespace unbraid
