// A program as a user of the last release could have written it, with every function of that header. It is built
// against that header, which shows that an old binary still links, and against today's. Never adapt it to a change.
#include <cmath>
#include <cstdio>
#include <stdexcept>
#include <unbraid.h>

namespace {

constexpr int kRate = 16000;

/// Four notes of half a second, with overtones.
unbraid::Sound notesFrom(double hertz) {
    std::vector<float> samples(2 * kRate);
    double phase = 0;
    for (std::size_t n = 0; n < samples.size(); ++n) {
        const std::size_t note = n / (kRate / 2);
        phase += 2 * std::acos(-1.0) * hertz * std::exp2(note / 6.0) / kRate;
        samples[n] = 0.2 * std::sin(phase) + 0.1 * std::sin(2 * phase) + 0.05 * std::sin(3 * phase);
    }
    return {kRate, {samples}};
}

unbraid::Sound added(unbraid::Sound sum, const unbraid::Sound& other, float gain = 1) {
    for (std::size_t n = 0; n < sum.channels[0].size(); ++n) {
        sum.channels[0][n] += gain * other.channels.at(0).at(n);
    }
    return sum;
}

double errorOf(const unbraid::Sound& found, const unbraid::Sound& truth) {
    const unbraid::Sound difference = added(found, truth, -1);
    double error = 0;
    double energy = 0;
    for (std::size_t n = 0; n < truth.channels[0].size(); ++n) {
        error += std::pow(difference.channels[0][n], 2);
        energy += std::pow(truth.channels[0][n], 2);
    }
    return error / energy;
}

void require(bool condition, const char* what) {
    if (!condition) {
        throw std::logic_error(what);
    }
}

void useEverything(const std::filesystem::path& file) {
    const unbraid::Sound lead = notesFrom(523);
    const unbraid::Sound bass = notesFrom(73);
    unbraid::writeSound(file, added(lead, bass));
    std::vector<std::string> warnings;
    const unbraid::Sound song = unbraid::readSound(file, &warnings);
    unbraid::writeSound(file, song, "wav16");
    require(warnings.empty() && errorOf(unbraid::readSound(file), song) < 1e-6, "a file comes back");

    unbraid::Separation guided(song);
    guided.addGuide("lead", notesFrom(261.5));
    require(!guided.run([](double) { return false; }), "a run is cancelled");
    require(guided.run() && guided.warnings().empty(), "a run ends");
    require(errorOf(guided.stem("lead"), lead) < 0.3, "a guide finds its part");

    unbraid::Separation hinted = std::move(guided);
    hinted.addGuide("lead", notesFrom(261.5), 0.01);
    hinted.addExample("lead", notesFrom(587));
    hinted.find("bass");
    hinted.addStart("bass", bass);
    hinted.addPaint(
        R"({"version": 1, "strokes": [{"stem": "rest", "tool": "box", "points": [[0, 6000], [2, 8000]]}]})");
    require(hinted.run() && hinted.stems() == std::vector<std::string>{"lead", "bass", "rest"}, "the stems are named");
    require(errorOf(added(added(hinted.stem("lead"), hinted.stem("bass")), hinted.stem("rest")), song) < 1e-9,
            "the stems add up");

    hinted = unbraid::Separation(song);
    hinted.addStem("low");
    hinted.setMethod("auto");
    hinted.setMethod("nmf", {{"components", "8"}});
    require(hinted.run() && hinted.stem("low").rate == kRate, "another method runs");
    try {
        hinted.stem("nothing");
    } catch (const std::runtime_error&) {
        return;
    }
    require(false, "a failure is a runtime_error");
}

} // namespace

int main(int /*count*/, char** arguments) {
    try {
        useEverything(std::string(arguments[0]) + ".wav");
        return 0;
    } catch (const std::exception& broken) {
        std::fprintf(stderr, "This no longer holds: %s\n", broken.what());
        return 1;
    }
}
