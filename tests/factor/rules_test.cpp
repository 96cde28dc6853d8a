// Each update rule against a double-precision version written straight from the model's sum.
#include "core/factor/shifted.h"
#include "core/factor/steered.h"
#include "tests/support/numbers.h"
#include "tests/support/registry.h"

namespace unbraid::test {
namespace {

constexpr double kClose = 1e-4;

Exact times(const Exact& a, const Exact& b) {
    return a.lazyProduct(b);
}

struct ExactNmf {
    Exact v, w, h;
    double beta = 1;

    ExactNmf(const Matrix& data, const Nmf& nmf, double exponent = 1)
        : v(data.cast<double>()), w(nmf.spectra.cast<double>()), h(nmf.activations.cast<double>()), beta(exponent) {}

    Exact model() const { return times(w, h); }
    Exact negative() const { return v.array() * model().array().pow(beta - 2); }
    Exact positive() const { return model().array().pow(beta - 1); }

    void step(Exact& factor, const Exact& above, const Exact& below) const {
        const double gamma = beta < 1 ? 1 / (2 - beta) : beta > 2 ? 1 / (beta - 1) : 1;
        factor.array() *= (above.array() / below.array()).pow(gamma);
    }
    void updateH() { step(h, times(w.transpose(), negative()), times(w.transpose(), positive())); }
    void updateW() { step(w, times(negative(), h.transpose()), times(positive(), h.transpose())); }
};

/// Factors are free to trade scale, so their product is what is compared.
Matrix modelOf(const Nmf& nmf) {
    return nmf.spectra.lazyProduct(nmf.activations);
}

struct ExactShifted {
    Exact g, a, s;
    Index pitches, delays, frames;

    explicit ExactShifted(const ShiftedModel& model)
        : g(model.gains.cast<double>()), a(model.patterns.cast<double>()), s(model.activations.cast<double>()),
          pitches(model.pitches), delays(model.delays), frames(s.cols()) {}

    /// Visits each term of the sum with its cell and its three factors.
    void forEachTerm(const std::function<void(Index, Index, std::array<double*, 3>)>& visit) {
        for (Index c = 0; c < g.rows(); ++c) {
            for (Index note = 0; note < s.rows(); ++note) {
                const Index k = note / pitches;
                for (Index tau = 0; tau < delays; ++tau) {
                    for (Index f = note % pitches; f < a.rows(); ++f) {
                        for (Index t = tau; t < frames; ++t) {
                            visit(c * a.rows() + f, t,
                                  {&g(c, k), &a(f - note % pitches, k * delays + tau), &s(note, t - tau)});
                        }
                    }
                }
            }
        }
    }

    Exact model() {
        Exact sum = Exact::Zero(g.rows() * a.rows(), frames);
        forEachTerm([&](Index row, Index t, auto x) { sum(row, t) += *x[0] * *x[1] * *x[2]; });
        return sum;
    }

    /// Updates `factor`, which is number `which` of a term, against the model `fitted`.
    void update(Exact& factor, int which, const Exact& data, const Exact& fitted, double beta) {
        Exact above = Exact::Zero(factor.rows(), factor.cols());
        Exact below = above;
        forEachTerm([&](Index row, Index t, auto x) {
            const double slope = *x[(which + 1) % 3] * *x[(which + 2) % 3];
            above(x[which] - factor.data()) += slope * data(row, t) * std::pow(fitted(row, t), beta - 2);
            below(x[which] - factor.data()) += slope * std::pow(fitted(row, t), beta - 1);
        });
        factor.array() *= above.array() / below.array();
    }
};

} // namespace

class RulesTest : public OnEveryInstructionSet {
    Q_OBJECT

private slots:
    void initTestCase_data() { listSets(); }
    void init() { enterSet(); }
    void cleanup() { leaveSet(); }

    void plainNmf() {
        for (const float beta : {0.0F, 0.5F, 1.0F, 2.0F, 3.0F}) {
            Random random(1);
            // One shape has several blocks of rows, and the other several tiles of frames.
            for (const Matrix& data : {random.positive(270, 7), random.positive(9, 101)}) {
                Nmf nmf = randomStart(data, 3, random);
                ExactNmf exact(data, nmf, beta);
                for (const double cost : fitNmf(data, nmf, {beta}, {.iterations = 2})) {
                    QVERIFY(std::abs(cost / meanDivergence(exact.v, exact.model(), beta) - 1) < kClose);
                    exact.updateH();
                    exact.updateW();
                }
                QVERIFY(relativeError(modelOf(nmf), exact.model()) < kClose);
            }
        }
    }

    void gammaPriors() {
        Random random(2);
        const Matrix data = random.positive(19, 53);
        const Nmf guide{random.positive(19, 2), random.positive(2, 53)};
        Nmf nmf = randomStart(data, 5, random);
        ExactNmf exact(data, nmf);
        fitWithPriors(data, nmf, guide, 2, {.iterations = 3});
        for (const double lambda : {1.0, 0.5, 0.0}) {
            Exact below = times(exact.w.transpose(), exact.positive());
            below.topRows(2).array() += lambda / guide.activations.cast<double>().array();
            exact.step(exact.h, times(exact.w.transpose(), exact.negative()), below);
            below = times(exact.positive(), exact.h.transpose());
            below.leftCols(2).array() += lambda / guide.spectra.cast<double>().array();
            exact.step(exact.w, times(exact.negative(), exact.h.transpose()), below);
        }
        QVERIFY(relativeError(nmf.spectra, exact.w) < kClose);
        QVERIFY(relativeError(nmf.activations, exact.h) < kClose);
    }

    void partialCofactorization() {
        for (const float beta : {1.0F, 2.0F}) {
            Random random(3);
            const Matrix data = random.positive(19, 53);
            Nmf nmf = randomStart(data, 5, random);
            std::vector<SharedExample> examples = {{random.positive(19, 11), {1, 2}, random.positive(2, 11), 0.7F}};
            ExactNmf song(data, nmf, beta);
            ExactNmf solo(examples[0].data, {nmf.spectra.middleCols(1, 2), examples[0].activations}, beta);
            cofactorize(data, nmf, examples, beta, {.iterations = 1});

            song.updateH();
            solo.updateH();
            Exact above = times(song.negative(), song.h.transpose());
            Exact below = times(song.positive(), song.h.transpose());
            above.middleCols(1, 2) += 0.7 * times(solo.negative(), solo.h.transpose());
            below.middleCols(1, 2) += 0.7 * times(solo.positive(), solo.h.transpose());
            song.step(song.w, above, below);
            QVERIFY(relativeError(nmf.spectra, song.w) < kClose);
            QVERIFY(relativeError(nmf.activations, song.h) < kClose);
            QVERIFY(relativeError(examples[0].activations, solo.h) < kClose);
        }
    }

    void shiftedModels() {
        // NMFD, NMF2D under both costs, NTF and shifted NTF.
        for (const auto& [channels, pitches, delays, beta] :
             {std::array{1, 1, 3, 1}, {1, 3, 2, 1}, {1, 3, 2, 2}, {2, 1, 1, 1}, {2, 3, 2, 1}}) {
            Random random(4);
            const Matrix data = random.positive(channels * 7, 51);
            ShiftedModel model{pitches, delays, random.positive(channels, 2), random.positive(7, 2 * delays),
                               random.positive(2 * pitches, 51)};
            ExactShifted exact(model);
            const Exact v = data.cast<double>();
            const double cost = fitShifted(data, model, {static_cast<float>(beta)}, {.iterations = 1}).front();
            QVERIFY(std::abs(cost / meanDivergence(v, exact.model(), beta) - 1) < kClose);

            exact.update(exact.s, 2, v, exact.model(), beta);
            const Exact fitted = exact.model();
            ExactShifted before = exact;
            exact.update(exact.a, 1, v, fitted, beta);
            if (channels > 1) { // G = the data that a component claims in a channel / its new model at unit gain
                Exact claimed = Exact::Zero(channels, 2);
                Exact offered = claimed;
                before.forEachTerm([&](Index row, Index t, auto x) {
                    claimed(x[0] - before.g.data()) += *x[0] * *x[1] * *x[2] * v(row, t) / fitted(row, t);
                });
                exact.forEachTerm([&](Index, Index, auto x) { offered(x[0] - exact.g.data()) += *x[1] * *x[2]; });
                exact.g = claimed.cwiseQuotient(offered);
            }
            QVERIFY(relativeError(ExactShifted(model).model().cast<float>(), exact.model()) < kClose);
        }
    }

    void steeringWeighsEveryUpdate() {
        constexpr double kPull = 0.4;
        Random random(5);
        const Matrix data = random.positive(19, 53);
        std::vector<Source> sources = {{0, randomStart(data, 2, random)}, {1, randomStart(data, 3, random)}};
        const std::vector<Steering> owners = {{random.positive(19, 53), random.positive(19, 53)}, {}};
        std::array exact = {ExactNmf(data, sources[0].nmf), ExactNmf(data, sources[1].nmf)};
        fitSteered(data, sources, owners, kPull, {.iterations = 1});

        // Each source takes plain steps toward its own part of the data.
        const auto shareOut = [&] {
            const Eigen::ArrayXXd weighted = owners[0].weight.cast<double>().cwiseProduct(exact[0].model());
            const Eigen::ArrayXXd claim = kPull * owners[0].claim.cast<double>();
            const Eigen::ArrayXXd share = claim + (1 - claim) * weighted / (weighted + exact[1].model().array());
            exact[0].v = share * data.cast<double>().array();
            exact[1].v = (1 - share) * data.cast<double>().array();
        };
        shareOut();
        std::ranges::for_each(exact, &ExactNmf::updateH);
        shareOut();
        std::ranges::for_each(exact, &ExactNmf::updateW);
        QVERIFY(relativeError(modelOf(sources[0].nmf), exact[0].model()) < kClose);
        QVERIFY(relativeError(modelOf(sources[1].nmf), exact[1].model()) < kClose);
    }

    void sourceFilterModel() {
        Random random(6);
        const Matrix data = random.positive(19, 53);
        const Nmf filter{random.positive(4, 2), random.positive(2, 53)};
        std::vector<Source> sources = {{0, randomStart(data, 3, random), true, random.positive(19, 4), filter}};
        const ExactNmf start(data, sources[0].nmf);
        const Exact bands = sources[0].bands.cast<double>();
        Exact h = start.h;
        Exact shapes = filter.spectra.cast<double>();
        Exact gains = filter.activations.cast<double>();
        fitSteered(data, sources, std::vector<Steering>(1), 0, {.iterations = 2});

        const auto excitation = [&] { return times(start.w, h); };
        const auto envelope = [&] { return times(times(bands, shapes), gains); };
        const auto updateH = [&] {
            start.step(h, times(start.w.transpose(), start.v.cwiseQuotient(excitation())),
                       times(start.w.transpose(), envelope()));
        };
        updateH();
        const Exact filters = times(bands, shapes).transpose();
        start.step(gains, times(filters, start.v.cwiseQuotient(envelope())), times(filters, excitation()));
        updateH();
        start.step(shapes, times(times(bands.transpose(), start.v.cwiseQuotient(envelope())), gains.transpose()),
                   times(times(bands.transpose(), excitation()), gains.transpose()));
        Matrix found;
        sources[0].shape({0, 53}, found);
        QVERIFY(relativeError(found, envelope()) < kClose);
        QVERIFY(relativeError(sources[0].nmf.activations, h) < kClose);
    }
};

UNBRAID_TEST(RulesTest)

} // namespace unbraid::test

#include "rules_test.moc"
