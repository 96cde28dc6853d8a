#include "ui/views/ticks.h"

#include "core/base/notes.h"
#include "ui/style/wording.h"

namespace unbraid {
namespace {

/// The first of `steps` that is at least `least`, or the last.
double stepOver(double least, std::initializer_list<double> steps) {
    return *std::find_if(steps.begin(), steps.end() - 1, [&](double step) { return step >= least; });
}

std::vector<double> multiplesWithin(double step, double from, double to) {
    std::vector<double> multiples;
    for (auto count = static_cast<int>(std::ceil(from / step)); count * step <= to; ++count) {
        multiples.push_back(count * step);
    }
    return multiples;
}

} // namespace

std::vector<Tick> timeTicks(const Canvas& canvas) {
    constexpr double kSpacing = 72;
    const double step = stepOver(canvas.secondsAt(kSpacing) - canvas.secondsAt(0),
                                 {0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 1800, 3600});
    const int decimals = std::max(0, static_cast<int>(std::ceil(-std::log10(step) - 1e-9)));
    std::vector<Tick> ticks;
    for (const double seconds : multiplesWithin(step, canvas.when.begin, canvas.secondsAt(canvas.rect.right() - 20))) {
        ticks.push_back({canvas.xOf(seconds), clockText(seconds, decimals)});
    }
    return ticks;
}

std::vector<Tick> frequencyTicks(const Canvas& canvas) {
    constexpr double kSpacing = 14;
    const double low = canvas.hertzAt(canvas.rect.bottom() - 6);
    const double high = canvas.hertzAt(canvas.rect.top() + 6);
    const double next = canvas.hertzAt(canvas.rect.bottom() - 6 - kSpacing);
    std::vector<Tick> ticks;
    if (canvas.logarithmic) {
        // As many notes of each octave as there is room for: all, five of the white keys, C and G, or C alone.
        const double semitones = 12 * std::log2(next / low);
        const std::string_view named = semitones <= 1     ? "xxxxxxxxxxxx"
                                       : semitones <= 2.5 ? "x-x-x--x-x--"
                                       : semitones <= 4   ? "x------x----"
                                                          : "x-----------";
        const int octaves = qCeil(semitones / 12);
        for (int note = qCeil(noteOfHertz(low)); note <= noteOfHertz(high); ++note) {
            const double hertz = hertzOfNote(note);
            if (named[note % 12] == 'x' && note / 12 % octaves == 0) {
                ticks.push_back(
                    {canvas.yOf(hertz), hertz < 5000 ? hertzText(hertz) + "  " + noteText(hertz) : hertzText(hertz)});
            }
        }
    } else {
        const double step = stepOver(2 * (next - low), {10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10000, 20000});
        for (const double hertz : multiplesWithin(step, low, high)) {
            ticks.push_back({canvas.yOf(hertz), hertzText(hertz)});
        }
    }
    return ticks;
}

} // namespace unbraid
