#include "core/project/factor_export.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <QSaveFile>
#include <QtEndian>

namespace unbraid {
namespace {

/// Version 1.0 of NumPy's format: a magic string, a padded Python dictionary, and the values.
void writeNpy(const QString& path, const Matrix& matrix, const QString& shape) {
    constexpr qsizetype kPrefix = 10;
    constexpr qsizetype kHeader = 128;
    const QByteArray dictionary =
        QString("{'descr': '<f4', 'fortran_order': True, 'shape': (%1)}").arg(shape).toLatin1();
    QByteArray bytes("\x93NUMPY\x01\x00", 8);
    bytes.append(static_cast<char>(kHeader - kPrefix)).append('\0');
    bytes.append(dictionary.leftJustified(kHeader - kPrefix - 1)).append('\n');
    bytes.resize(kHeader + matrix.size() * sizeof(float));
    qToLittleEndian<float>(matrix.data(), matrix.size(), bytes.data() + kHeader);

    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.commit()) {
        throw Error(Core::tr("Cannot write “%1”: %2.").arg(path, file.errorString()));
    }
}

} // namespace

void exportFactors(const Fit& fit, const QString& prefix) {
    const auto write = [&](const char* suffix, const Matrix& matrix) {
        writeNpy(prefix + suffix, matrix, QString("%1, %2").arg(matrix.rows()).arg(matrix.cols()));
    };
    write("-W.npy", fit.summary.spectra);
    write("-H.npy", fit.summary.activations);
    const std::vector<double> hertz = fit.factors.grid.rowHertz();
    writeNpy(prefix + "-hertz.npy", Eigen::Map<const Eigen::VectorXd>(hertz.data(), std::ssize(hertz)).cast<float>(),
             QString("%1,").arg(hertz.size()));
}

} // namespace unbraid
