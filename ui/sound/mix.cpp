#include "ui/sound/mix.h"

#include "core/project/mixer.h"
#include "core/project/render.h"

#include <numbers>

namespace unbraid {
namespace {

Audio beep(int rate) {
    Audio sound(rate, 1, rate / 10);
    for (Samples n = 0; n < sound.length(); ++n) {
        const double seconds = static_cast<double>(n) / rate;
        sound.channel(0)[n] = 0.3 * std::exp(-60 * seconds) * std::sin(2 * std::numbers::pi * 880 * seconds);
    }
    return sound;
}

} // namespace

void PeakLog::add(StemId stem, Samples begin, const Audio& sound) {
    constexpr std::size_t kMostStretches = 64;
    Stretch stretch{{begin, begin + sound.length()}, sound.rate() / 25};
    for (Samples first = 0; first < sound.length(); first += stretch.blockLength) {
        stretch.peaks.push_back(sound.slice({first, first + stretch.blockLength}).peak());
    }
    const std::scoped_lock lock(mutex_);
    std::deque<Stretch>& known = stretches_[stem];
    known.push_front(std::move(stretch));
    known.resize(std::min(known.size(), kMostStretches));
}

float PeakLog::peak(StemId stem, Samples position) const {
    const std::scoped_lock lock(mutex_);
    if (const auto known = stretches_.find(stem); known != stretches_.end()) {
        for (const Stretch& stretch : known->second) {
            if (position >= stretch.range.begin && position < stretch.range.end) {
                return stretch.peaks[(position - stretch.range.begin) / stretch.blockLength];
            }
        }
    }
    return 0;
}

void PeakLog::clear() {
    const std::scoped_lock lock(mutex_);
    stretches_.clear();
}

SoundSource mixerSound(const Project& project, const std::shared_ptr<PeakLog>& log) {
    return [project, log, leaves = project.leaves(), gains = mixerGains(project),
            pans = mixerPans(project)](SampleRange range) {
        const bool panned = std::ranges::any_of(pans, [](float pan) { return pan != 0; });
        const std::vector<Audio> stems = renderStems(project, leaves, range);
        Audio mix(project.audio().rate(), panned ? 2 : project.audio().channels(), range.length());
        for (std::size_t leaf = 0; leaf < leaves.size(); ++leaf) {
            addToMix(mix, stems[leaf], gains[leaf], pans[leaf]);
            log->add(leaves[leaf], range.begin, stems[leaf]);
        }
        return mix;
    };
}

SoundSource plainSound(const AudioPtr& audio, Samples start) {
    return [=](SampleRange range) { return audio->slice({range.begin - start, range.end - start}); };
}

SoundSource countedIn(SoundSource source, double speed) {
    return [source = std::move(source), speed](SampleRange range) {
        Audio sound = source(range);
        const Samples second = std::llround(sound.rate() * speed);
        for (Samples at = -second; at > range.begin - second; at -= second) {
            sound.add(beep(sound.rate()), 1, at - range.begin);
        }
        return sound;
    };
}

Audio struckNote(double hertz, int rate) {
    Audio sound(rate, 1, rate);
    for (int overtone = 1; overtone <= 8 && 2 * overtone * hertz < rate; ++overtone) {
        for (Samples n = 0; n < sound.length(); ++n) {
            const double seconds = static_cast<double>(n) / rate;
            const double level = std::min(200 * seconds, 1 - seconds) * std::exp(-overtone * seconds) / overtone;
            sound.channel(0)[n] += 0.2 * level * std::sin(2 * std::numbers::pi * overtone * hertz * seconds);
        }
    }
    return sound;
}

SoundSource overlaid(SoundSource source, const AudioPtr& extra, Samples start) {
    return [=, source = std::move(source)](SampleRange range) {
        Audio sound = source(range);
        sound.add(*extra, 1, start - range.begin);
        return sound;
    };
}

} // namespace unbraid
