#include "core/project/factor_export.h"

#include "core/base/safe_file.h"

#include <QtEndian>

namespace unbraid {
namespace {

/// Version 1.0 of NumPy's format: a magic string, a padded Python dictionary, and the values.
void writeNpy(SafeFile& file, const Matrix& matrix, const QString& shape) {
    constexpr qsizetype kPrefix = 10;
    constexpr qsizetype kHeader = 128;
    const QByteArray dictionary =
        QString("{'descr': '<f4', 'fortran_order': True, 'shape': (%1)}").arg(shape).toLatin1();
    QByteArray bytes("\x93NUMPY\x01\x00", 8);
    bytes.append(static_cast<char>(kHeader - kPrefix)).append('\0');
    bytes.append(dictionary.leftJustified(kHeader - kPrefix - 1)).append('\n');
    bytes.resize(kHeader + matrix.size() * sizeof(float));
    qToLittleEndian<float>(matrix.data(), matrix.size(), bytes.data() + kHeader);
    file.write(bytes);
    file.sync();
}

} // namespace

void exportFactors(const Fit& fit, const QString& prefix) {
    const auto shapeOf = [](const Matrix& matrix) { return QString("%1, %2").arg(matrix.rows()).arg(matrix.cols()); };
    SafeFile spectra(prefix + "-W.npy");
    SafeFile activations(prefix + "-H.npy");
    SafeFile frequencies(prefix + "-hertz.npy");
    writeNpy(spectra, fit.summary.spectra, shapeOf(fit.summary.spectra));
    writeNpy(activations, fit.summary.activations, shapeOf(fit.summary.activations));
    const std::vector<double> hertz = fit.factors.grid.rowHertz();
    writeNpy(frequencies, Eigen::Map<const Eigen::VectorXd>(hertz.data(), std::ssize(hertz)).cast<float>(),
             QString("%1,").arg(hertz.size()));
    for (SafeFile* file : {&spectra, &activations, &frequencies}) {
        file->commit();
    }
}

} // namespace unbraid
