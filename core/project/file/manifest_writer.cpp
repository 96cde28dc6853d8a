#include "core/project/file/manifest.h"
#include "core/project/file/schema.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace unbraid {
namespace {

bool fitsSixteenBits(const Audio& audio) {
    const auto fits = [](float x) { return x >= -1 && x < 1 && static_cast<int>(x * 32768) == x * 32768; };
    for (int c = 0; c < audio.channels(); ++c) {
        if (!std::ranges::all_of(audio.channel(c), fits)) {
            return false;
        }
    }
    return true;
}

/// Turns values into JSON. What is empty or infinite becomes null, and is left out.
class ManifestWriter {
public:
    ManifestWriter(std::vector<ArchiveEntry>& entries, const Audio* omitted) : entries_(entries), omitted_(omitted) {}

    QJsonArray recordings;

    template <class Type>
    QJsonValue json(const Type& value) {
        if constexpr (schema::Memo<Type>) {
            return {};
        } else if constexpr (schema::Record<Type>) {
            QJsonObject object;
            schema::forEachField(value, [&](const QString& key, const auto& member) {
                if (const QJsonValue field = this->json(member); !field.isNull()) {
                    object[key] = field;
                }
            });
            return object;
        } else if constexpr (schema::List<Type>) {
            QJsonArray array;
            for (const auto& item : value) {
                array.append(json(item));
            }
            return array.isEmpty() ? QJsonValue() : array;
        } else if constexpr (std::same_as<Type, Matrix>) {
            return json(schema::Array{value.rows(), value.cols(), add(std::span(value.data(), value.size()))});
        } else if constexpr (std::is_enum_v<Type>) {
            return schema::namesOf(value).at(static_cast<int>(value));
        } else if constexpr (std::is_floating_point_v<Type>) {
            return std::isfinite(value) ? QJsonValue(value) : QJsonValue();
        } else if constexpr (std::is_integral_v<Type> && !std::same_as<Type, bool>) {
            return static_cast<qint64>(value);
        } else {
            return value;
        }
    }

    static QJsonValue json(const Summary&) { return {}; }
    static QJsonValue json(const std::optional<Draft>&) { return {}; }
    static QJsonValue json(const PaintPoint& point) { return QJsonArray{point.seconds, point.hertz}; }
    static QJsonValue json(const std::optional<PaintPoint>& point) { return point ? json(*point) : QJsonValue(); }
    static QJsonValue json(const Settings& settings) { return QJsonObject::fromVariantMap(settings); }
    QJsonValue json(const FitPtr& fit) { return fit ? json(*fit) : QJsonValue(); }
    QJsonValue json(const std::optional<Factors>& factors) { return factors ? json(*factors) : QJsonValue(); }
    QJsonValue json(const Trim& trim) { return json(schema::Array{trim.rows(), trim.cols(), add(trim.spans())}); }
    QJsonValue json(const std::vector<float>& values) {
        return json(schema::Array{std::ssize(values), 1, add(std::span(values))});
    }

    static QJsonValue json(const QMap<QString, QString>& tags) {
        QJsonObject object;
        for (const auto& [key, text] : tags.asKeyValueRange()) {
            object[key] = text;
        }
        return object;
    }

    /// Its place among the recordings, so that what is shared is stored once and is shared again when it is read.
    QJsonValue json(const AudioPtr& audio) {
        const auto [known, isNew] = places_.try_emplace(audio.get(), recordings.size());
        if (isNew) {
            recordings.append(json(store(*audio)));
        }
        return known->second;
    }

private:
    template <class Item>
    QString add(const std::vector<std::span<const Item>>& pieces, std::shared_ptr<const void> owner = {}) {
        if (pieces.empty() || pieces.front().empty()) {
            return {};
        }
        ArchiveEntry entry{QStringLiteral("data/%1").arg(entries_.size()), {}, std::move(owner)};
        std::ranges::transform(pieces, std::back_inserter(entry.pieces), [](auto piece) { return as_bytes(piece); });
        return entries_.emplace_back(std::move(entry)).name;
    }

    template <class Item>
    QString add(std::span<const Item> items, std::shared_ptr<const void> owner = {}) {
        return add(std::vector<std::span<const Item>>{items}, std::move(owner));
    }

    schema::Recording store(const Audio& audio) {
        schema::Recording recording{audio.rate(), audio.length()};
        if (&audio == omitted_) {
            return recording;
        }
        recording.bits = fitsSixteenBits(audio) ? 16 : 32;
        for (int c = 0; c < audio.channels(); ++c) {
            if (recording.bits == 32) {
                recording.channels << add(audio.channel(c));
                continue;
            }
            const auto integers = std::make_shared<Spooled<std::int16_t>>(audio.length());
            std::ranges::transform(audio.channel(c), integers->begin(), [](float x) { return x * 32768; });
            recording.channels << add<std::int16_t>(*integers, integers);
        }
        return recording;
    }

    std::vector<ArchiveEntry>& entries_;
    const Audio* omitted_;
    std::map<const Audio*, qint64> places_;
};

} // namespace

QByteArray writeManifest(const Project& project, bool withSong, std::vector<ArchiveEntry>& entries) {
    ManifestWriter writer(entries, withSong ? nullptr : &project.audio());
    QJsonObject root =
        writer.json(schema::Parts{project.song(), project.stems(), project.splits(), project.markers()}).toObject();
    root["format"] = kManifestFormat;
    root["version"] = kManifestVersion;
    root["recordings"] = writer.recordings;
    QByteArray manifest = QJsonDocument(root).toJson(QJsonDocument::Compact);
    requireManifestFits(manifest.size());
    return manifest;
}

} // namespace unbraid
