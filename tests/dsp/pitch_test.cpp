// What is done to a take before it is laid on the song.
#include "core/base/notes.h"
#include "core/dsp/leak.h"
#include "core/dsp/pitch.h"
#include "core/dsp/resample.h"
#include "core/dsp/viterbi.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"

#include <QTest>

namespace unbraid::test {

class PitchTest : public QObject {
    Q_OBJECT

private slots:
    void followsNotesAndRests() {
        const std::vector<double> notes = {40, 52.3, 0, 64, 83, 0};
        for (const double rolloff : {0.5, 3.0}) {
            const PitchLine line = trackPitch(tune(notes, 0.4, rolloff));
            for (std::size_t i = 0; i < notes.size(); ++i) {
                const float hertz = line.at(0.4 * i + 0.2);
                QVERIFY(notes[i] == 0 ? hertz == 0 : std::abs(noteOfHertz(hertz) - notes[i]) < 0.2);
            }
        }
    }

    void noiseHasNoPitch() { QCOMPARE(std::ranges::max(trackPitch(noise(1)).hertz), 0.0F); }

    void thePathIgnoresAGlitchButFollowsAChange() {
        const Matrix scores{{1, 1, 0, 1, 1, 0, 0, 0}, {0, 0, 1, 0, 0, 1, 1, 1}};
        QCOMPARE(bestPath(scores, {.step = 0.8F, .leap = 5}), (std::vector{0, 0, 0, 0, 0, 1, 1, 1}));
    }

    void leakFromSpeakersIsRemoved() {
        const Audio song = noise(6, 22050);
        const Audio voice = tune({60, 62, 0, 65, 67, 0}, 1);
        Audio take = voice;
        take.add(song, 0.4F, 700);
        take.add(song, -0.2F, 790);
        QVERIFY(sdr(voice, take) < 0);
        QVERIFY(sdr(voice, removeLeak(take, song)) > 20);
    }

    void aTakeWithoutLeakIsLeftAlone() {
        const Audio voice = tune({60, 62, 0, 65}, 1);
        QVERIFY(removeLeak(voice, noise(4, 22050)) == voice);
    }

    void resamplingAddsNoDelay() {
        const SampleRange middle{4000, 40000};
        QVERIFY(sdr(sine(440, 1, 48000).slice(middle), resample(sine(440, 1, 8000), 48000).slice(middle)) > 70);
    }
};

UNBRAID_TEST(PitchTest)

} // namespace unbraid::test

#include "pitch_test.moc"
