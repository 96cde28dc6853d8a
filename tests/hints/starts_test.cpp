#include "core/base/error.h"
#include "core/dsp/resample.h"
#include "core/hints/starts.h"
#include "tests/support/music.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"

#include <QTest>

namespace unbraid::test {

class StartsTest : public QObject {
    Q_OBJECT

    const Audio voice_ = panned(tune(madeUpTune(12, 1), kQuaver), 0.3F);
    const Audio band_ = panned(backing(12, 1), 0.6F);
    const Audio song_ = sum({voice_, band_});
    const Audio rough_ = sum({voice_, scaled(band_, 0.1F)});

private slots:
    void oneThatFitsIsKeptSampleForSample() {
        for (const Audio& stem : {voice_, band_, rough_, song_, scaled(voice_, 0), scaled(song_, 0.01F),
                                  scaled(noise(12, 22050, 2, 9), 1e-4F)}) {
            const Conformed start = conformStart(stem.slice(song_.range()), "stem", song_);
            QCOMPARE(start.news, "");
            QVERIFY(start.audio == stem.slice(song_.range()));
        }
    }

    void undoesDelayGainAndPolarity_data() {
        QTest::addColumn<int>("delay");
        QTest::addColumn<float>("gain");
        QTest::addColumn<QString>("news");
        QTest::newRow("through MP3") << 1105 << 1.6F << "50.1 ms late, 4.";
        QTest::newRow("one sample") << 1 << 1.0F << "0.05 ms late.";
        QTest::newRow("seconds early") << -70001 << 0.25F << " ms early, 1";
        QTest::newRow("inverted") << 0 << -1.0F << "it was inverted.";
    }

    void undoesDelayGainAndPolarity() {
        QFETCH(int, delay);
        QFETCH(float, gain);
        QFETCH(QString, news);
        const Conformed start = conformStart(scaled(rough_, gain).slice({-delay, rough_.length()}), "stem", song_);
        QCOMPARE(std::lround(start.delay * song_.rate()), delay);
        QVERIFY(sdr(between(rough_, 4, 12), between(start.audio, 4, 12)) > 25);
        QVERIFY2(start.news.contains(news), qPrintable(start.news));
    }

    void takesAnotherRateAnotherLengthAndMono() {
        const Conformed start = conformStart(resample(between(voice_, 2, 9).mono(), 48000), "stem", song_);
        QCOMPARE(start.audio.length(), song_.length());
        QVERIFY(sdr(between(voice_, 2.1, 8.9), between(start.audio, 2.1, 8.9)) > 20);
    }

    void refusesOneOfAnotherSong() {
        for (const int seed : {2, 3, 4}) {
            QVERIFY_THROWS_EXCEPTION(Error,
                                     conformStart(tune(transposed(madeUpTune(12, seed), 0.1), 0.23), "stem", song_));
        }
    }
};

UNBRAID_TEST(StartsTest)

} // namespace unbraid::test

#include "starts_test.moc"
