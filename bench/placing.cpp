// How well hummed phrases are placed in a long song. Usage: bench-placing CORPUS [HINT]
//
// The song is the corpus's song-* excerpts end to end. Each phrase is 10 s of one excerpt's hum. For the hums of a song
// that is not there, each half of the excerpts is joined to four minutes with the corpus's other music.
#include "core/dsp/resample.h"
#include "core/hints/take_finder.h"
#include "core/media/decode.h"

#include <QDir>
#include <QElapsedTimer>
#include <cstdio>

namespace {

using namespace unbraid;

constexpr int kRate = 44100;
constexpr double kSongSeconds = 240;
constexpr double kPhraseSeconds = 10;
constexpr double kPhraseEvery = 2.5;
constexpr double kToleranceSeconds = 0.15;

struct Item {
    QString name;
    Audio mix;
    Audio hum; ///< Empty if it has none.
};

Item itemIn(const QDir& folder, const QString& hint) {
    Item item{folder.dirName()};
    for (const QString& name : folder.entryList({"*.flac"})) {
        const Audio stem = resample(decodeFile(folder.filePath(name)).audio, kRate);
        if (item.mix.length() == 0) {
            item.mix = Audio(kRate, 2, stem.length());
        }
        item.mix.add(stem);
    }
    if (const QString path = folder.filePath("hints/" + hint + ".flac"); QFile::exists(path)) {
        item.hum = decodeFile(path).audio;
    }
    return item;
}

/// Those in which the hum sounds for at least a third of the time, with the second at which each begins.
std::vector<std::pair<double, AudioPtr>> phrasesOf(const Audio& hum) {
    std::vector<std::pair<double, AudioPtr>> phrases;
    for (int n = 0; n * kPhraseEvery + kPhraseSeconds <= hum.seconds(); ++n) {
        const Samples first = std::llround(n * kPhraseEvery * hum.rate());
        Audio phrase = hum.slice({first, first + std::llround(kPhraseSeconds * hum.rate())});
        const Samples step = phrase.length() / 100;
        int sounding = 0;
        for (Samples at = 0; at + step <= phrase.length(); at += step) {
            sounding += phrase.slice({at, at + step}).peak() > 0.1F * hum.peak() ? 1 : 0;
        }
        if (sounding >= 33) {
            phrases.emplace_back(n * kPhraseEvery, share(std::move(phrase)));
        }
    }
    return phrases;
}

struct Medley {
    Audio song{kRate, 2, std::llround(kSongSeconds* kRate)};
    std::map<QString, double> starts;

    explicit Medley(const std::vector<Item>& items) {
        for (Samples at = 0; const Item& item : items) {
            if (at + item.mix.length() <= song.length()) {
                song.add(item.mix, 0.5F / item.mix.peak(), at);
                starts[item.name] = static_cast<double>(at) / kRate;
                at += item.mix.length();
            }
        }
    }
};

struct Tally {
    int tried = 0;
    int right = 0;
    double slowest = 0;
};

/// Tries the phrases of the `items` that are in the medley, or of those that are not.
void tryPhrases(const Medley& medley, const std::vector<Item>& items, bool present, Tally& tally) {
    TakeFinder finder(medley.song, nullptr);
    finder.locate({.audio = share(medley.song.slice({0, kRate})), .slack = kAnywhere}); // It listens once a song.
    for (const Item& item : items) {
        if (medley.starts.contains(item.name) != present) {
            continue;
        }
        for (const auto& [begin, phrase] : phrasesOf(item.hum)) {
            QElapsedTimer clock;
            clock.start();
            const GuideMatch match = finder.locate({.audio = phrase, .slack = kAnywhere});
            tally.slowest = std::max(tally.slowest, static_cast<double>(clock.elapsed()) / 1000);
            const double truth = present ? medley.starts.at(item.name) + begin : 0;
            const auto near = [&](const Passage& passage) {
                return std::abs(passage.start - truth) <= kToleranceSeconds;
            };
            const bool right = present ? match.found && std::ranges::all_of(match.passages, near) : !match.found;
            ++tally.tried;
            tally.right += right ? 1 : 0;
            if (!right) {
                std::fprintf(stderr, "%s from %.1f s: %s %+.2f s, %zu passages\n", qPrintable(item.name), begin,
                             match.found ? "off by" : "not found",
                             match.found ? match.passages.front().start - truth : 0, match.passages.size());
            }
        }
    }
}

} // namespace

int main(int count, char** arguments) try {
    if (count < 2) {
        std::fputs("Usage: bench-placing CORPUS [HINT]\n", stderr);
        return 2;
    }
    const QDir corpus(arguments[1]);
    const auto itemsLike = [&](const QStringList& patterns) {
        std::vector<Item> items;
        for (const QString& name : corpus.entryList(patterns, QDir::Dirs)) {
            items.push_back(itemIn(corpus.filePath(name), count > 2 ? arguments[2] : "vocals-hummed"));
        }
        return items;
    };
    std::vector<Item> songs = itemsLike({"song-*"});
    std::ranges::stable_partition(songs, [](const Item& item) { return item.hum.length() > 0; });
    Tally placed;
    tryPhrases(Medley(songs), songs, true, placed);
    Tally refused;
    for (const std::size_t half : {0, 1}) {
        std::vector<Item> some;
        for (std::size_t n = half; n < songs.size(); n += 2) {
            some.push_back(songs[n]);
        }
        std::ranges::copy(itemsLike({"guitar-*", "hum-*", "chorale-*"}), std::back_inserter(some));
        tryPhrases(Medley(some), songs, false, refused);
    }
    std::printf("| Hummed phrases placed within %.2f s | %d of %d |\n", kToleranceSeconds, placed.right, placed.tried);
    std::printf("| Hums of another song reported as not found | %d of %d |\n", refused.right, refused.tried);
    std::printf("| Slowest of them | %.2f s |\n", std::max(placed.slowest, refused.slowest));
    return 0;
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
