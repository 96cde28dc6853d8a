// Holds the C++ to what the trainer's network answers. training/export.py writes the fixture from the same song and
// cues.
#include "core/base/notes.h"
#include "core/learned/collate.h"
#include "core/learned/consult.h"
#include "core/learned/refine.h"
#include "tests/support/registry.h"

#include <QFile>
#include <QTest>
#include <QtEndian>
#include <numbers>

namespace unbraid::test {
namespace {

using learned::Cue;

constexpr Index kFrames = 560; // More than one block.
constexpr Index kNoteFrames = 20;
constexpr Index kFrameStep = 11;
constexpr Index kRowStep = 7;

std::vector<float> fixture(const QString& name) {
    QFile file(UNBRAID_SOURCE_DIR "/tests/learned/" + name);
    const QByteArray bytes = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    std::vector<float> numbers(bytes.size() / sizeof(float));
    qFromLittleEndian<float>(bytes.data(), std::ssize(numbers), numbers.data());
    return numbers;
}

double keyAt(Index frame) {
    const Index note = frame / kNoteFrames;
    return 57 + note * 5 % 12;
}

double noiseAt(Samples n) {
    return static_cast<double>(n * n % 65537 * n % 65537) / 32768 - 1;
}

Audio fixtureSong() {
    constexpr double kTurn = 2 * std::numbers::pi / learned::kRate;
    Audio song(learned::kRate, 2, (kFrames - 1) * learned::kShape.hop);
    double phase = 0;
    for (Samples n = 0; n < song.length(); ++n) {
        phase += kTurn * hertzOfNote(keyAt(n / learned::kShape.hop));
        double tune = 0;
        double bass = 0;
        for (int k = 1; k < 9; ++k) {
            tune += std::sin(k * phase) / k;
            bass += k < 5 ? std::sin(kTurn * 55 * k * n) / (k * k) : 0;
        }
        const double beats = noiseAt(n) * (0.02 + std::exp(-(n % 22050) / 2000.0));
        song.channel(0)[n] = (tune + 0.5 * bass + 0.3 * beats) * (0.05 + n / 1e7);
        song.channel(1)[n] = (0.4 * tune + bass + beats) * (0.05 + n / 1e7);
    }
    return song;
}

Cue namedAndPainted() {
    Cue cue(kFrames);
    cue.said.row(Cue::Bass).setOnes();
    cue.teaching.setOnes();
    cue.paintFor.setZero(learned::kBands, kFrames).block(4, 100, 16, 100).setOnes();
    cue.paintAgainst.setZero(learned::kBands, kFrames).block(60, 150, 140, 250).setOnes();
    return cue;
}

Cue guidedFromAStart() {
    Cue cue(kFrames);
    for (Index frame = 0; frame < 300; ++frame) {
        cue.addNote(frame, keyAt(frame) + 0.2);
    }
    cue.said.row(Cue::NotesExact).head(100).setOnes();
    cue.said.row(Cue::RhythmKnown).tail(kFrames - 400).setOnes();
    cue.said.row(Cue::Rhythm).segment(450, 50).setOnes();
    cue.said.row(Cue::RoughKnown).tail(kFrames - 50).setOnes();
    cue.said.row(Cue::TimbreLent).setOnes();
    cue.said.row(Cue::Paused).segment(200, 100).setOnes();
    cue.said.row(Cue::Chordal).segment(100, 100).setConstant(0.6F);
    cue.rough = Eigen::ArrayXf::LinSpaced(learned::kBands, -2, 2).logistic().replicate(1, kFrames);
    return cue;
}

} // namespace

class TrainerTest : public QObject {
    Q_OBJECT

private slots:
    void everyPartOfACueIsAnsweredAlike() {
        const auto hearing = learned::Hearing::of(fixtureSong());
        QCOMPARE(hearing->frames(), kFrames);
        const std::vector<float> expected = fixture("trainer.f32");
        std::size_t index = 0;
        for (Cue cue : {namedAndPainted(), guidedFromAStart()}) {
            const learned::Heard heard = hearing->heard({0, kFrames});
            cue.timbre = learned::timbreTaught(heard, cue, {0, kFrames});
            const learned::Reply reply = learned::answer(heard, cue);
            for (const Matrix& plane : {reply.share, reply.lean, reply.notes}) {
                float worst = 0;
                for (Index frame = 0; frame < plane.cols(); frame += kFrameStep) {
                    for (Index row = 0; row < plane.rows(); row += kRowStep) {
                        worst = std::max(worst, std::abs(plane(row, frame) - expected.at(index++)));
                    }
                }
                QVERIFY(plane.allFinite());
                QCOMPARE_LT(worst, 0.002F);
            }
        }
        QCOMPARE(index, expected.size());
    }

    void aLineIsRefinedAlike() {
        constexpr Index kSamples = 9600;
        constexpr Index kSpacing = 128;
        Vector voice = Vector::Zero(kSamples);
        Vector band(kSamples);
        double phase = 0;
        for (Index n = 0; n < kSamples; ++n) {
            phase += 2 * std::numbers::pi * (0.036 + 0.001 * std::sin(n / 150.0));
            for (int k = 1; k < 12; ++k) {
                voice[n] += std::sin(k * phase) / k;
            }
            band[n] = std::sin(0.45 * n) + 0.5 * std::sin(0.9 * n) + 0.3 * noiseAt(n);
        }
        Vector line = Vector::Constant(kSamples / kSpacing, 0.0355F);
        line.segment(12, 4).setZero();
        const Vector found = learned::correctionOfLine(voice + band, 0.8F * voice + 0.3F * band, line, kSpacing,
                                                       {})(Eigen::seq(0, Eigen::last, kRowStep));
        const std::vector<float> expected = fixture("refined.f32");
        QCOMPARE(found.size(), std::ssize(expected));
        QCOMPARE_GT(found.cwiseAbs().maxCoeff(), 0.1F);
        QCOMPARE_LT((found - Vector::Map(expected.data(), found.size())).cwiseAbs().maxCoeff(), 0.002F);
    }

    void copiesAreCollatedAlike() {
        constexpr Index kSamples = 40000;
        constexpr Index kLoop = 9001;
        constexpr Index kStep = 61;
        Matrix loop(kSamples, 2);
        Matrix band(kSamples, 2);
        for (Index n = 0; n < kSamples; ++n) {
            for (Index c = 0; c < 2; ++c) {
                loop(n, c) = noiseAt(n % kLoop + 20000 * c) * (1.1 + std::sin((n % kLoop) / 500.0));
                band(n, c) =
                    (noiseAt(n + 9000) + 0.5 * noiseAt(n + 6000)) * (1.1 + std::cos(n / 3000.0)) * (c == 0 ? 1 : 0.3);
            }
        }
        const Eigen::Matrix2f toMiddleAndSide{{0.5F, 0.5F}, {0.5F, -0.5F}};
        const Matrix added = learned::correctionByCopies(
            (loop + band) * toMiddleAndSide, (0.6F * loop + 0.3F * band) * toMiddleAndSide, {0, kSamples}, {});
        const Vector found = added.reshaped()(Eigen::seq(0, Eigen::last, kStep));
        const std::vector<float> expected = fixture("collated.f32");
        QCOMPARE(found.size(), std::ssize(expected));
        QCOMPARE_GT(found.cwiseAbs().maxCoeff(), 0.1F);
        QCOMPARE_LT((found - Vector::Map(expected.data(), found.size())).cwiseAbs().maxCoeff(), 0.002F);
    }
};

UNBRAID_TEST(TrainerTest)

} // namespace unbraid::test

#include "trainer_test.moc"
