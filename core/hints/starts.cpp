#include "core/hints/starts.h"

#include "core/align/rough_stem.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/dsp/resample.h"

#include <QLocale>
#include <algorithm>
#include <cmath>

namespace unbraid {
namespace {

void scale(std::span<float> samples, float gain) {
    std::ranges::for_each(samples, [&](float& sample) { sample *= gain; });
}

QString newsOf(const Conformed& stem, const QString& name) {
    QStringList faults;
    if (stem.delay != 0) {
        faults << (stem.delay > 0 ? Core::tr("%1 ms late") : Core::tr("%1 ms early"))
                      .arg(QLocale().toString(1000 * std::abs(stem.delay), 'f', std::abs(stem.delay) < 0.001 ? 2 : 1));
    }
    if (const double decibels = 20 * std::log10(std::abs(stem.gain)); decibels != 0) {
        faults << (decibels > 0 ? Core::tr("%1 dB too loud") : Core::tr("%1 dB too quiet"))
                      .arg(QLocale().toString(std::abs(decibels), 'f', 1));
    }
    if (stem.gain < 0) {
        faults << Core::tr("inverted");
    }
    return faults.isEmpty() ? QString() : Core::tr("“%1” was corrected: it was %2.").arg(name, faults.join(", "));
}

} // namespace

Audio shapedLike(const Audio& start, const Audio& song) {
    const Audio stem = resample(start.channels() == song.channels() ? start : start.mono(), song.rate());
    Audio shaped(song.rate(), song.channels(), song.length());
    shaped.add(stem);
    if (stem.channels() < song.channels()) {
        for (int c = 0; const float gain : align::placeOfStem(stem, song)) {
            scale(shaped.channel(c++), gain);
        }
    }
    return shaped;
}

float restoreLevel(Audio& start, const Audio& song) {
    const float gain = align::gainOfStem(start, song);
    for (int c = 0; c < start.channels(); ++c) {
        scale(start.channel(c), 1 / gain);
    }
    return gain;
}

Conformed conformStart(const Audio& start, const QString& name, const Audio& song, const Task& task) {
    const Audio stem = resample(start, song.rate());
    const std::optional<Samples> delay = align::delayOfStem(stem, song, task);
    if (!delay) {
        throw Error(Core::tr("“%1” is not a stem of this song: its sound is not in it.").arg(name));
    }
    Conformed conformed{shapedLike(stem.slice({*delay, *delay + song.length()}), song),
                        static_cast<double>(*delay) / song.rate()};
    conformed.gain = restoreLevel(conformed.audio, song);
    conformed.news = newsOf(conformed, name);
    return conformed;
}

} // namespace unbraid
