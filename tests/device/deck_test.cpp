#include "core/device/deck.h"
#include "tests/device/cues.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"

#include <QTest>

namespace unbraid::test {

/// Plays the parts of both the sound thread and the callback, so every sample is known.
class DeckTest : public QObject {
    Q_OBJECT

    static constexpr Samples kBuffer = 512;

    /// Appends the left channel of some buffers to `heard`.
    static void run(Deck& deck, int buffers, Channel& heard) {
        for (int buffer = 0; buffer < buffers; ++buffer) {
            while (deck.work()) {
            }
            std::vector<float> out(2 * kBuffer);
            QVERIFY(deck.pull(out));
            for (Samples n = 0; n < kBuffer; ++n) {
                heard.push_back(out[2 * n]);
            }
        }
    }

    static float largestStep(const Channel& samples) {
        float largest = 0;
        for (std::size_t n = 1; n < samples.size(); ++n) {
            largest = std::max(largest, std::abs(samples[n] - samples[n - 1]));
        }
        return largest;
    }

private slots:
    void playsAnyRateInTime() {
        for (const int rate : {8000, 22050, 44100, 48000, 47999, 192000}) {
            Deck deck({});
            deck.play(cueOf(sine(440, 1, rate)));
            Channel heard;
            run(deck, 80, heard);
            const SampleRange steady{2000, 40000};
            QVERIFY(sdr(sine(440, 1, 48000).slice(steady), Audio(48000, {heard}).slice(steady)) > 80);
            QVERIFY(std::abs(deck.current()->positionAt(24000) - rate / 2) <= 1);
        }
    }

    void aSlowLoopKeepsItsPitchAndItsPlace() {
        SoundCue cue = cueOf(sine(440, 1, 48000));
        cue.loop = {12000, 24000}; // A whole number of periods.
        cue.pace = {0.5, 0};
        Deck deck({});
        deck.play(cue);
        Channel heard;
        run(deck, 200, heard);
        QCOMPARE_LT(std::abs(centsAbove(Audio(48000, {heard}), 440)), 5);
        QCOMPARE(deck.current()->positionAt(40000), 20000);
        QCOMPARE(deck.current()->positionAt(50000), 13000);
    }

    void foldsSurroundDown() {
        std::vector<Channel> channels;
        for (const float level : {0.01F, 0.02F, 0.04F, 0.5F, 0.08F, 0.16F}) {
            channels.emplace_back(48000, level);
        }
        const float left = 0.01F + std::sqrt(0.5F) * (0.04F + 0.08F);
        const float right = 0.02F + std::sqrt(0.5F) * (0.04F + 0.16F);
        for (const int outputs : {1, 2}) {
            Feed feed(cueOf(Audio(48000, channels)), {48000, outputs});
            feed.fill();
            std::vector<float> out(2);
            QVERIFY(feed.pull(out, 0));
            QCOMPARE(out[0], outputs == 2 ? left : (left + right) / 2);
            QCOMPARE(out[1], outputs == 2 ? right : (left + right) / 2);
        }
    }

    void aChangeIsHeardWithinTwoBuffersAndKeepsThePlace() {
        const Audio second = noise(1, 48000, 1, 2);
        Deck deck({});
        deck.play(cueOf(noise(1, 48000)));
        Channel heard;
        run(deck, 10, heard);
        deck.change(cueOf(second));
        run(deck, 20, heard);
        const SampleRange after{11 * kBuffer, 30 * kBuffer};
        QVERIFY(Audio(48000, {heard}).slice(after) == second.slice(after));
    }

    void nothingClicks() {
        const Audio tone = sine(97, 2, 44100);
        SoundCue cue = cueOf(tone);
        cue.range.begin = 100;
        Deck deck({});
        Channel heard = {0};
        deck.play(cue);
        run(deck, 7, heard);
        deck.change(cueOf(sine(97, 2, 44100, -0.5F)));
        run(deck, 7, heard);
        cue.range.begin = 30111;
        cue.loop = {30000, 31234};
        deck.play(cue);
        run(deck, 30, heard);
        deck.stop();
        run(deck, 3, heard);
        QVERIFY(largestStep(heard) < 0.012F); // The tone's own is 0.0063.
        QCOMPARE(heard.back(), 0.0F);
        QVERIFY(!deck.current());
    }

    void aLoopHasItsExactLength() {
        const Audio song = noise(1, 48000);
        SoundCue cue = cueOf(song);
        cue.loop = {5000, 18001};
        Deck deck({});
        deck.play(cue);
        Channel heard;
        run(deck, 130, heard);
        const Samples fourthTime = 5000 + 3 * 13001;
        QVERIFY(Audio(48000, {heard}).slice({fourthTime, fourthTime + 12000}) == song.slice({5000, 17000}));
        QCOMPARE(deck.current()->positionAt(fourthTime + 7), 5007);
    }

    void aLateFeedSkipsToStayInTime() {
        const Audio song = noise(1, 48000);
        Feed feed(cueOf(song), {48000, 1}, 0);
        Channel out(100, 1);
        QVERIFY(!feed.pull(out, 0));
        QCOMPARE(out.back(), 0.0F);
        feed.fill();
        QVERIFY(feed.pull(out, 100));
        QVERIFY(Audio(48000, {out}) == song.slice({100, 200}));
    }
};

UNBRAID_TEST(DeckTest)

} // namespace unbraid::test

#include "deck_test.moc"
