#include "core/learned/consult.h"
#include "core/learned/features.h"
#include "core/learned/hedge.h"
#include "tests/support/music.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"

#include <QTest>

namespace unbraid::test {

using learned::Cue;

class HedgeTest : public QObject {
    Q_OBJECT

    const Audio song_ = backing(6, 1);
    const std::shared_ptr<const learned::Hearing> hearing_ = learned::Hearing::of(song_);
    const Index frames_ = hearing_->frames();
    const learned::Heard heard_ = hearing_->heard({0, frames_});

    Matrix even(float share) const { return Matrix::Constant(learned::kBands, frames_, share); }

    Matrix kept(float share, float expected, const Cue& cue) const {
        Matrix shares = even(share);
        learned::keepToLevel(shares, expected, heard_, cue);
        return shares;
    }

private slots:
    void anUnsureStemKeepsNearItsExamplesLevel_data() {
        QTest::addColumn<float>("share");
        QTest::addColumn<float>("expected");
        QTest::addColumn<float>("result");
        QTest::newRow("too loud") << 0.5F << 0.2F << 0.3F;
        QTest::newRow("far too loud") << 0.5F << 0.001F << 0.25F;
        QTest::newRow("about as loud") << 0.5F << 0.4F << 0.5F;
        QTest::newRow("quieter") << 0.2F << 3.0F << 0.2F;
        QTest::newRow("sure") << 0.8F << 0.001F << 0.8F;
        QTest::newRow("silent") << 0.0F << 0.2F << 0.0F;
    }

    void anUnsureStemKeepsNearItsExamplesLevel() {
        QFETCH(float, share);
        QFETCH(float, expected);
        QFETCH(float, result);
        QCOMPARE_LT((kept(share, expected, Cue(frames_)) - even(result)).norm(), 0.01);
    }

    void otherHintsOverruleAnExamplesLevel() {
        Cue cue(frames_);
        cue.addNote(10, 60);
        cue.said(Cue::Bass, 20) = 1;
        cue.paintFor = even(0);
        cue.paintFor(5, 30) = 1;
        const Matrix shares = kept(0.5F, 0.001F, cue);
        QCOMPARE(Eigen::Vector3f(shares(5, 10), shares(5, 20), shares(5, 30)).minCoeff(), 0.5F);
        QCOMPARE(shares(6, 30), 0.25F);
    }

    void anExamplesPowerIsMeasuredAgainstTheSongs() {
        QCOMPARE_LT(std::abs(learned::powerBeside(scaled(song_, 0.5F), song_) - 0.25F), 1e-4F);
    }

    void aSweepStillCountsButLess() {
        Cue cue(frames_);
        cue.paintFor = even(0);
        cue.paintFor.block(10, 20, 40, 20).setOnes();
        cue.timbre = learned::timbreTaught(heard_, cue, {0, frames_});
        const Matrix power = learned::powersOf(heard_.loudness.plane(0));
        const auto later = [&](const Matrix& share) { return share.cwiseProduct(power).rightCols(frames_ / 2).sum(); };
        const float unswept = later(learned::answer(heard_, cue).share);
        cue.swept = cue.paintAgainst = even(1) - cue.paintFor;
        const Matrix swept = learned::answer(heard_, cue).share;
        Matrix eased = swept;
        learned::easeSweeps(eased, heard_, cue);
        QCOMPARE_GT(later(eased), 1.2F * later(swept));
        QCOMPARE_LT(later(eased), 0.8F * unswept);
        QVERIFY(eased.block(10, 20, 40, 20) == swept.block(10, 20, 40, 20));
    }
};

UNBRAID_TEST(HedgeTest)

} // namespace unbraid::test

#include "hedge_test.moc"
