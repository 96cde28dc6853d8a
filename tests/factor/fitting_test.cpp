// What holds for any data: descent, repeatability, stopping, and the effect of starts and penalties.
#include "core/base/error.h"
#include "core/factor/kmeans.h"
#include "core/factor/shifted.h"
#include "core/factor/start.h"
#include "core/factor/update.h"
#include "core/math/gemm.h"
#include "core/math/parallel.h"
#include "tests/support/registry.h"

#include <QTest>
#include <rapidcheck.h>

namespace unbraid::test {
namespace {

int between(int low, int high) {
    return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(low, high + 1));
}

/// Any level, with a wide range inside it and some silent frames or nothing but silence, as the methods normalize it.
Matrix anyData(Index rows, Random& random) {
    Matrix data = random.positive(rows, between(1, 110)).array().pow(between(1, 6));
    data *= *rc::gen::element(0.0F, 1e-20F, 1e-6F, 1.0F, 1e20F);
    data.leftCols(between(0, data.cols() / 2)).setZero();
    normalize(data);
    return data;
}

void requireDescent(const std::vector<double>& costs, std::initializer_list<const Matrix*> factors) {
    for (std::size_t i = 1; i < costs.size(); ++i) {
        RC_ASSERT(costs[i] <= costs[i - 1] * (1 + 1e-4) + 1e-4);
    }
    for (const Matrix* factor : factors) {
        RC_ASSERT(factor->allFinite() && factor->minCoeff() >= 0);
    }
}

Matrix lowRankData(Index rank, Random& random) {
    const Matrix activations = random.positive(rank, 300).array().pow(6);
    Matrix data = product(Matrix(random.positive(60, rank).array().pow(6)), activations);
    normalize(data);
    return data;
}

} // namespace

class FittingTest : public QObject {
    Q_OBJECT

private slots:
    void aRehearsedStartIsNearerThanAPlainOne() {
        Random random(1);
        Matrix data = lowRankData(6, random);
        data = data(Eigen::all, Eigen::ArrayXi::LinSpaced(3000, 0, 2999) / 10)
                   .eval(); // Frames change slowly, as in music.
        const auto costFrom = [&](Nmf nmf) { return fitNmf(data, nmf, {}, {.iterations = 5}).back(); };
        QCOMPARE_LT(costFrom(rehearsedStart(data, 6, 1, randomStart, random)),
                    0.2 * costFrom(randomStart(data, 6, random)));
    }

    void plainUpdatesNeverRaiseTheCost() {
        QVERIFY(rc::check([] {
            Random random(between(0, 1000));
            const Matrix data = anyData(between(1, 70), random);
            Nmf nmf = randomStart(data, between(1, 9), random);
            const float beta = *rc::gen::element(0.0F, 0.5F, 1.0F, 1.5F, 2.0F, 3.0F);
            requireDescent(fitNmf(data, nmf, {beta}, {.iterations = 12}), {&nmf.spectra, &nmf.activations});
        }));
    }

    void shiftedUpdatesNeverRaiseTheCost() {
        QVERIFY(rc::check([] {
            Random random(between(0, 1000));
            const std::array sizes = {between(1, 2), between(5, 30), between(1, 3), between(1, 5), between(1, 4)};
            const auto [channels, bins, rank, pitches, delays] = sizes;
            const Matrix data = anyData(channels * bins, random);
            ShiftedModel model{pitches, delays, random.positive(channels, rank), random.positive(bins, rank * delays),
                               random.positive(rank * pitches, data.cols())};
            requireDescent(fitShifted(data, model, {*rc::gen::element(1.0F, 2.0F)}, {.iterations = 8}),
                           {&model.gains, &model.patterns, &model.activations});
        }));
    }

    void cofactorizationNeverRaisesTheCost() {
        QVERIFY(rc::check([] {
            Random random(between(0, 1000));
            const Matrix data = anyData(between(1, 40), random);
            const Matrix solo = anyData(data.rows(), random);
            Nmf nmf = randomStart(data, 5, random);
            std::vector<SharedExample> examples = {{solo, {0, 2}, random.positive(2, solo.cols()), 0.5F}};
            requireDescent(cofactorize(data, nmf, examples, *rc::gen::element(1.0F, 2.0F), {.iterations = 8}),
                           {&nmf.spectra, &nmf.activations, &examples[0].activations});
        }));
    }

    void theNumberOfThreadsChangesNothing() {
        const auto fitOn = [](int threads) {
            const ThreadLimit limit(threads);
            Random random(7);
            const Matrix data = random.positive(70, 2000);
            Nmf nmf = randomStart(data, 5, random);
            fitNmf(data, nmf, {.smoothness = 0.5F}, {.iterations = 5});
            return nmf.activations;
        };
        QVERIFY(fitOn(1) == fitOn(8));
    }

    void aLoopReportsStopsAndCancels() {
        std::stop_source stop;
        std::vector<double> fractions;
        Loop loop{4, 0, Task(stop.get_token(), [&](double fraction) { fractions.push_back(fraction); })};
        QCOMPARE(loop.run([](int i) { return 9.0 - i; }), (std::vector{9.0, 8.0, 7.0, 6.0}));
        QCOMPARE(fractions, (std::vector{0.0, 0.25, 0.5, 0.75, 1.0}));

        loop.iterations = 100;
        loop.tolerance = 0.001;
        QCOMPARE(loop.run([](int i) { return std::max(70.0, 100.0 - i); }).size(), 32U);
        QVERIFY_THROWS_EXCEPTION(Cancelled, loop.run([&](int) { return stop.request_stop() ? 1.0 : 0.0; }));
    }

    void theSvdStartIsAheadOfARandomOne() {
        Random random(1);
        const Matrix data = lowRankData(4, random);
        Nmf blind = randomStart(data, 4, random);
        Nmf informed = svdStart(data, 4, random);
        const Loop loop{.iterations = 5};
        QVERIFY(fitNmf(data, informed, {}, loop).back() < 0.7 * fitNmf(data, blind, {}, loop).back());
    }

    void theSuggestedRankIsTheTrueOne() {
        for (const Index rank : {2, 3, 5}) {
            Random random(rank);
            QCOMPARE(suggestRank(lowRankData(rank, random), 1, random), rank);
        }
    }

    void penaltiesShapeTheActivations() {
        const auto activationsWith = [](NmfOptions options) -> Eigen::ArrayXXf {
            Random random(2);
            const Matrix data = lowRankData(8, random);
            Nmf nmf = randomStart(data, 8, random);
            fitNmf(data, nmf, options, {.iterations = 60});
            return nmf.activations.array().colwise() / nmf.activations.rowwise().mean().array();
        };
        const auto roughness = [](const Eigen::ArrayXXf& h) {
            return (h.leftCols(299) - h.rightCols(299)).abs().sum();
        };
        const Eigen::ArrayXXf plain = activationsWith({});
        QVERIFY(roughness(activationsWith({.smoothness = 2})) < 0.7F * roughness(plain));
        QVERIFY((activationsWith({.sparsity = 2}) < 0.05F).count() > 1.5 * (plain < 0.05F).count());
    }

    void kMeansFindsClumps() {
        Random random(0);
        const std::vector<int> groups = kMeans(Matrix{{0, 9, 1, 20, 10, 21}}, Vector::Ones(6), 3, random);
        QVERIFY(groups[0] == groups[2] && groups[1] == groups[4] && groups[3] == groups[5]);
        QVERIFY(groups[0] != groups[1] && groups[1] != groups[3] && groups[0] != groups[3]);
    }
};

UNBRAID_TEST(FittingTest)

} // namespace unbraid::test

#include "fitting_test.moc"
