// Reads the safetensors format: the length of a JSON header, the header, and then each tensor's half-precision values.
#include "core/learned/weights.h"

#include "core/base/error.h"
#include "core/learned/embedded.h"
#include "core/math/winograd.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QtEndian>
#include <map>

namespace unbraid::learned {
namespace {

Vector valuesOf(const QJsonValue& tensor, QByteArrayView data) {
    const qint64 begin = tensor["data_offsets"][0].toInteger();
    const qint64 end = tensor["data_offsets"][1].toInteger();
    if (tensor["dtype"] != "F16" || begin < 0 || end < begin || end > data.size()) {
        throw Error("The built-in weights are damaged.");
    }
    Vector numbers((end - begin) / 2);
    for (Index n = 0; n < numbers.size(); ++n) {
        numbers[n] = Eigen::numext::bit_cast<Eigen::half>(qFromLittleEndian<quint16>(data.data() + begin + 2 * n));
    }
    return numbers;
}

/// Their names get the `prefix`.
std::map<std::string, Layer> readLayers(std::span<const std::uint64_t> words, const std::string& prefix) {
    QByteArray file(static_cast<qsizetype>(words.size_bytes()), '\0');
    qToBigEndian<quint64>(words.data(), std::ssize(words), file.data());
    const auto headerSize = qFromLittleEndian<qint64>(file.constData());
    const QJsonObject header = QJsonDocument::fromJson(file.mid(sizeof headerSize, headerSize)).object();
    const QByteArray data = file.mid(sizeof headerSize + headerSize);

    std::map<std::string, Layer> layers;
    for (auto entry = header.begin(); entry != header.end(); ++entry) {
        const QJsonValue tensor = entry.value();
        const std::string name = prefix + entry.key().section('.', 0, -2).toStdString();
        if (entry.key().endsWith(".bias")) {
            layers[name].bias = valuesOf(tensor, data);
        } else if (entry.key().endsWith(".weight")) {
            Layer& layer = layers[name];
            layer.frames = tensor["shape"][1].toInt();
            layer.rows = tensor["shape"][2].toInt();
            layer.weights =
                valuesOf(tensor, data).reshaped(Eigen::AutoSize, Index{tensor["shape"][0].toInt()}).transpose();
            if (layer.rows == 3 &&
                winograd::suitsChannels(layer.weights.cols() / 3 / layer.frames, layer.weights.rows())) {
                layer.atPoints = winograd::weightsAtPoints(layer.weights, layer.frames);
            }
        }
    }
    return layers;
}

} // namespace

const Layer* Module::operator->() const {
    static const std::map<std::string, Layer> layers = [] {
        std::map<std::string, Layer> all = readLayers(embeddedWeights(), "");
        all.merge(readLayers(embeddedCollate(), "collate."));
        return all;
    }();
    const auto found = layers.find(name_);
    if (found == layers.end()) {
        throw Error(QString("The built-in weights lack “%1”.").arg(name_.c_str()));
    }
    return &found->second;
}

} // namespace unbraid::learned
