#include "core/dsp/resample.h"
#include "core/hints/take_finder.h"
#include "tests/support/music.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"

#include <QTest>

namespace unbraid::test {

/// The song is a verse of 20 s, a chorus of 8 s, another verse, and the chorus again.
class TakeFinderTest : public QObject {
    Q_OBJECT

    static std::vector<double> melody() {
        std::vector<double> keys;
        for (const auto& [seconds, seed] : {std::pair(20, 1), {8, 2}, {20, 3}, {8, 2}}) {
            std::ranges::copy(madeUpTune(seconds, seed), std::back_inserter(keys));
        }
        return keys;
    }

    const Audio song_ = sum({tune(melody(), kQuaver), backing(56, 1)});
    const Audio hum_ = hummed(melody());
    TakeFinder finder_{song_, nullptr};

    GuideMatch locate(const Audio& take, double start = 0, double slack = kAnywhere) {
        return finder_.locate({1, "take", share(take), start, Reach::Usual, slack});
    }

    static bool liesAt(const GuideMatch& match, const std::vector<double>& starts, double tolerance = 0.06) {
        for (const Passage& passage : match.passages) {
            qInfo("from %.2f to %.2f at %.3f", passage.begin, passage.end, passage.start);
        }
        return match.found && std::ranges::equal(match.passages, starts, [&](const Passage& passage, double start) {
                   return std::abs(passage.start - start) <= tolerance;
               });
    }

private slots:
    void findsAPhraseInAnotherKey() {
        const GuideMatch match = locate(between(hummed(melody(), -7), 33.3, 42));
        QVERIFY(liesAt(match, {33.3}));
        QCOMPARE(match.semitones, 7);
        QVERIFY(match.others.empty() && !match.chords);
    }

    void findsATakeThatBeginsBeforeTheSong() { QVERIFY(liesAt(locate(between(hum_, -2.5, 12)), {-2.5})); }

    void leavesOutTalkInFront() {
        const Audio talk =
            tune({50.3, 52.1, 0, 47.6, 49.2, 55.5, 0, 51.4, 48.5, 53.7, 46.2, 50.8, 54.4, 49.6, 52.6}, 0.2, 1);
        const GuideMatch match = locate(joined({talk, between(hum_, 35, 45)}));
        QVERIFY(liesAt(match, {32}));
        QVERIFY(match.passages[0].begin > 2 && match.passages[0].begin < 3.6);
    }

    void followsATakeThatWasPaused() {
        const GuideMatch skipping = locate(joined({between(hum_, 0, 10), between(hum_, 32, 44)}));
        QVERIFY(liesAt(skipping, {0, 22}));
        QVERIFY(std::abs(skipping.passages[1].begin - 10) < 1);
        const Guide waiting{
            1, "take",       share(joined({between(hum_, 4, 12), Audio(22050, 1, 110250), between(hum_, 12, 20)})),
            0, Reach::Usual, kAnywhere};
        const GuideMatch match = finder_.locate(waiting);
        QVERIFY(liesAt(match, {4, -1}));
        const std::vector<Guide> pieces = piecesOf(waiting, match);
        QVERIFY(std::abs(pieces.at(0).range().end - 12) < 1 && std::abs(pieces.at(1).start - 12) < 1);
    }

    void followsAClockThatDrifts() {
        constexpr int kFastRate = 22226; // 0.8% over this song is as far as 0.1% over seven minutes.
        const Audio fast = resample(hum_, kFastRate);
        const GuideMatch match = locate(Audio(22050, {{fast.channel(0).begin(), fast.channel(0).end()}}));
        QVERIFY(match.found && match.passages.front().begin == 0 && match.passages.back().end > 55);
        for (const Passage& passage : match.passages) {
            for (const double moment : {passage.begin, passage.end}) { // The fine alignment makes up for this much.
                QVERIFY(std::abs(passage.start + moment - moment * 22050 / kFastRate) < 0.5);
            }
        }
    }

    void offersTheRepeatAndGoesThereIfTold() {
        const Audio chorus = between(hum_, 20, 28);
        const GuideMatch match = locate(chorus);
        QCOMPARE(match.others.size(), 1);
        QVERIFY(std::abs(match.passages.at(0).start + match.others[0] - 68) < 0.1);
        QVERIFY(liesAt(locate(chorus, 21, 2), {20}));
        QVERIFY(liesAt(locate(chorus, 47, 2), {48}));
    }

    void aTakeThatFitsWhereItWasPutStays() {
        for (const double start : {20.1, 48.1}) {
            QVERIFY(liesAt(locate(between(hum_, 20, 28), start), {start}, 0));
        }
    }

    void oneLongNoteStandsOutNowhereButStaysIfItIsInTune() {
        const Audio song = sum({tune({69}, 4), backing(4, 1)});
        const auto match = [&](double key) {
            return TakeFinder(song, nullptr)
                .locate({1, "take", share(tune({key}, 4, 2.5)), 0, Reach::Usual, kAnywhere});
        };
        QVERIFY(liesAt(match(57), {0}, 0));
        QVERIFY(!match(63).found);
    }

    void aLeakGivesThePlaceExactly() {
        const Audio take = between(sum({hum_, scaled(song_, 0.1F)}), 48.013, 56);
        const GuideMatch match = locate(take);
        QVERIFY(liesAt(match, {48.013}, 0.001));
    }

    void findsTappingByItsRhythm() {
        std::vector<double> keys = melody();
        Audio taps(22050, 1, song_.length());
        for (std::size_t n = 1; n < keys.size(); ++n) {
            if (keys[n] > 0 && keys[n] != keys[n - 1]) {
                taps.add(noise(0.04, 22050), 1, std::llround(static_cast<double>(n) * kQuaver * 22050));
            }
        }
        const Audio song = sum({tune({45}, 56), scaled(taps, 2)});
        QVERIFY(liesAt(
            TakeFinder(song, nullptr).locate({1, "taps", share(between(taps, 7, 40)), 0, Reach::Usual, kAnywhere}),
            {7}));
    }

    void aTakeThatFitsNowhereIsNotFound() {
        for (const int seed : {11, 12, 13}) {
            const GuideMatch match = locate(hummed(madeUpTune(10, seed)));
            QVERIFY(!match.found && match.passages.empty());
        }
    }
};

UNBRAID_TEST(TakeFinderTest)

} // namespace unbraid::test

#include "take_finder_test.moc"
