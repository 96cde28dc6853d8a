#include "core/math/gemm.h"
#include "core/math/kernels.h"
#include "core/math/random.h"
#include "tests/support/numbers.h"
#include "tests/support/registry.h"

namespace unbraid::test {

class KernelsTest : public OnEveryInstructionSet {
    Q_OBJECT

private slots:
    void initTestCase_data() { listSets(); }
    void init() { enterSet(); }
    void cleanup() { leaveSet(); }

    void productsMatchDoublePrecision() {
        Random random(1);
        for (const auto& [rows, depth, columns] :
             {std::array{1, 1, 1}, {15, 3, 7}, {16, 128, 6}, {49, 129, 5}, {97, 20, 13}, {130, 260, 2}, {3, 5, 200}}) {
            const Matrix a = random.positive(rows, depth);
            const Matrix b = random.positive(depth, columns);
            const Exact exact = a.cast<double>().lazyProduct(b.cast<double>());
            Matrix out = product(a, b);
            QVERIFY(relativeError(out, exact) < 2e-6);
            const Matrix transposed = b.transpose();
            multiplyAdd(out, a, transposed.transpose());
            QVERIFY(relativeError(out, 2 * exact) < 2e-6);
        }
    }

    void aProductWritesOnlyItsBlock() {
        Matrix out = Matrix::Zero(40, 9);
        const Matrix b = Matrix::Ones(3, 7);
        multiply(out.block(1, 1, 21, 7), Matrix::Ones(21, 3), b);
        QCOMPARE(out.block(1, 1, 21, 7).minCoeff(), 3.0F);
        QCOMPARE(out.sum(), 3.0F * 21 * 7);
    }

    void elementWiseLoopsMatchDoublePrecision() {
        Random random(2);
        for (const Index size : {1, 15, 16, 17, 1100}) {
            const Matrix a = 2 + 30 * random.positive(size, 1).array();
            const Matrix b = random.positive(size, 1);
            const Eigen::ArrayXXd x = a.cast<double>();
            const Eigen::ArrayXXd y = b.cast<double>();
            Matrix out(size, 1);
            kernels::multiply(values(out), values(a), values(b));
            kernels::multiplyAdd(values(out), values(a), values(a));
            kernels::add(values(out), values(b));
            QVERIFY(relativeError(out, x * y + x * x + y) < 1e-6);
            kernels::divide(values(out), values(a), values(b), 0.5F);
            QVERIFY(relativeError(out, x / y.max(0.5)) < 1e-6);
            kernels::wherePositive(values(out), values(a), values(Matrix(b.array() - 0.5F)));
            QVERIFY(relativeError(out, (y > 0.5).select(x, 0)) < 1e-6);
            kernels::logarithm(values(out), values(a), 1e-9F);
            QVERIFY(relativeError(out, x.log()) < 1e-6);
            for (const float exponent : {0.5F, 0.7F, 1.0F, 2.0F, 3.0F}) {
                kernels::power(values(out), values(a), exponent);
                QVERIFY(relativeError(out, x.pow(exponent)) < 1e-5);
            }
            const std::vector<std::complex<float>> spectrum(size, {3, 4});
            out = b;
            kernels::addPower(values(out), spectrum);
            QVERIFY(relativeError(out, y + 25) < 1e-6);
        }
    }

    void divergencesAndGradientsMatchDoublePrecision() {
        Random random(3);
        const Matrix data = 3 * random.positive(1201, 1);
        const Matrix model = random.positive(1201, 1);
        const Eigen::ArrayXXd x = data.cast<double>();
        const Eigen::ArrayXXd y = model.cast<double>();
        for (const float beta : {0.0F, 0.5F, 1.0F, 1.5F, 2.0F, 3.0F}) {
            const double mean = kernels::divergence(values(data), values(model), beta) / data.size();
            QVERIFY(std::abs(mean / meanDivergence(x, y, beta) - 1) < 1e-5);
            Matrix negative = model;
            Matrix positive = data;
            const double cost = kernels::compare(values(negative), values(positive), values(data), beta, true);
            QVERIFY(std::abs(cost / data.size() / mean - 1) < 1e-6);
            QVERIFY(relativeError(negative, x * y.pow(beta - 2)) < 1e-5);
            QVERIFY(beta == 1 || relativeError(positive, y.pow(beta - 1)) < 1e-5);
        }
    }

    void zerosStayFinite() {
        const Matrix zeros = Matrix::Zero(20, 1);
        Matrix out(20, 1);
        kernels::power(values(out), values(zeros), 0.7F);
        QVERIFY(out.isZero(0));
        kernels::divide(values(out), values(zeros), values(zeros));
        QVERIFY(out.isZero(0));
        for (const float beta : {0.0F, 1.0F, 2.0F}) {
            QCOMPARE(kernels::divergence(values(zeros), values(zeros), beta), 0.0);
        }
    }
};

UNBRAID_TEST(KernelsTest)

} // namespace unbraid::test

#include "kernels_test.moc"
