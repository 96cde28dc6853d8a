// For checking the tuned kernels against plain double precision.
#pragma once

#include "core/math/matrix.h"

#include <QTest>
#include <hwy/targets.h>

namespace unbraid::test {

using Exact = Eigen::MatrixXd;

/// The largest difference of an entry, relative to the exact entry. NaN if there is a NaN.
inline double relativeError(const Matrix& found, const Exact& exact) {
    const Eigen::ArrayXXd errors = (found.cast<double>() - exact).array().abs() / (exact.array().abs() + 1e-12);
    return errors.maxCoeff<Eigen::PropagateNaN>();
}

/// The beta-divergence of one cell, as the textbooks give it.
inline double cellDivergence(double data, double model, double beta) {
    if (beta == 0) {
        return data / model - std::log(data / model) - 1;
    }
    if (beta == 1) {
        return data * std::log(data / model) - data + model;
    }
    return (std::pow(data, beta) + (beta - 1) * std::pow(model, beta) - beta * data * std::pow(model, beta - 1)) /
           (beta * (beta - 1));
}

inline double meanDivergence(const Exact& data, const Exact& model, double beta) {
    return data.binaryExpr(model, [=](double x, double y) { return cellDivergence(x, y, beta); }).mean();
}

/// A test class whose every test runs once for each instruction set that this processor has.
class OnEveryInstructionSet : public QObject {
protected:
    static void listSets() {
        QTest::addColumn<qint64>("instructionSet");
        for (const auto target : hwy::SupportedAndGeneratedTargets()) {
            QTest::newRow(hwy::TargetName(target)) << static_cast<qint64>(target);
        }
    }

    static void enterSet() {
        QFETCH_GLOBAL(qint64, instructionSet);
        hwy::SetSupportedTargetsForTest(instructionSet);
    }

    static void leaveSet() { hwy::SetSupportedTargetsForTest(0); }
};

} // namespace unbraid::test
