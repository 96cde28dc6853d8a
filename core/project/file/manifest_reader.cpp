#include "core/base/error.h"
#include "core/base/memory.h"
#include "core/base/text.h"
#include "core/media/limits.h"
#include "core/project/file/consistency.h"
#include "core/project/file/manifest.h"
#include "core/project/file/schema.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLocale>

namespace unbraid {
namespace {

void requireMemory(qint64 bytes) {
    if (const auto usable = static_cast<qint64>(0.75 * memoryBytes()); bytes > usable) {
        throw Error(Core::tr("It needs %1 of memory, and this computer can give it %2.")
                        .arg(QLocale().formattedDataSize(bytes), QLocale().formattedDataSize(usable)));
    }
}

/// Fills values from JSON. Nothing is allocated on the word of the manifest alone: the archive must agree.
class ManifestReader {
public:
    explicit ManifestReader(ArchiveReader& archive) : archive_(archive) {}

    void readRecordings(const QJsonObject& root, const AudioPtr& song) {
        std::vector<schema::Recording> stored;
        readField(root, "recordings", stored);
        where_ = {"recordings"};
        for (const schema::Recording& recording : stored) {
            if (recording.channels.isEmpty()) {
                require(song && song->rate() == recording.rate && song->length() == recording.length);
            }
            recordings_.push_back(recording.channels.isEmpty() ? song : share(load(recording)));
        }
        where_.clear();
    }

    template <class Type>
    void read(const QJsonValue& json, Type& value) {
        if constexpr (schema::Memo<Type>) {
            return;
        } else if constexpr (schema::Record<Type>) {
            require(json.isObject());
            const QJsonObject object = json.toObject();
            schema::forEachField(value,
                                 [&](const QString& key, auto& member) { this->readField(object, key, member); });
        } else if constexpr (schema::List<Type>) {
            constexpr qsizetype kMostRecords = 200'000; // A record takes far more memory than its "{}".
            const QJsonArray array = json.toArray();
            require(json.isArray() && (!schema::Record<typename Type::value_type> || array.size() <= kMostRecords));
            for (const QJsonValue item : array) {
                read(item, value.emplace_back());
            }
        } else if constexpr (std::same_as<Type, Matrix>) {
            const schema::Array array = floatsOf(json);
            value.resize(array.rows, array.columns);
            fill(array.entry, std::span(value.data(), value.size()));
        } else if constexpr (std::is_enum_v<Type>) {
            const auto names = schema::namesOf(value);
            const auto found = std::ranges::find_if(names, [&](const char* name) { return json == name; });
            require(found != names.end());
            value = static_cast<Type>(found - names.begin());
        } else if constexpr (std::is_floating_point_v<Type>) {
            require(json.isNull() ||
                    (json.isDouble() && std::abs(json.toDouble()) <= std::numeric_limits<Type>::max()));
            value = json.toDouble();
        } else {
            const qint64 whole = json.toInteger(-1);
            require(json.isDouble() && whole == json.toDouble() && std::in_range<Type>(whole));
            value = whole;
        }
    }

private:
    template <class Type>
    void readField(const QJsonObject& object, const QString& key, Type& value) {
        where_ << key;
        if (const QJsonValue json = object[key]; !json.isUndefined() || std::same_as<Type, AudioPtr>) {
            read(json, value);
        }
        where_.removeLast();
    }

    void read(const QJsonValue&, Summary&) {}
    void read(const QJsonValue&, std::optional<Draft>&) {}

    void read(const QJsonValue& json, bool& value) {
        require(json.isBool());
        value = json.toBool();
    }

    void read(const QJsonValue& json, QString& value) {
        require(json.isString());
        value = json.toString();
    }

    void read(const QJsonValue& json, PaintPoint& point) {
        read(json[0], point.seconds);
        read(json[1], point.hertz);
    }

    void read(const QJsonValue& json, Settings& settings) {
        require(json.isObject());
        settings = json.toObject().toVariantMap();
    }

    void read(const QJsonValue& json, QMap<QString, QString>& tags) {
        const QJsonObject object = json.toObject();
        for (const QString& key : object.keys()) {
            read(object[key], tags[key]);
        }
    }

    void read(const QJsonValue& json, AudioPtr& audio) {
        std::size_t place = 0;
        read(json, place);
        require(place < recordings_.size());
        audio = recordings_[place];
    }

    void read(const QJsonValue& json, std::vector<float>& values) {
        const schema::Array array = floatsOf(json);
        values.resize(array.rows * array.columns);
        fill(array.entry, std::span(values));
    }

    void read(const QJsonValue& json, Trim& trim) {
        const schema::Array array = arrayOf<std::uint8_t>(json);
        Spooled<std::uint8_t> bytes(array.rows * array.columns);
        fill(array.entry, std::span(bytes));
        trim = {array.rows, std::move(bytes)};
    }

    void read(const QJsonValue& json, std::optional<Factors>& factors) { read(json, factors.emplace()); }
    void read(const QJsonValue& json, std::optional<PaintPoint>& point) { read(json, point.emplace()); }

    void read(const QJsonValue& json, FitPtr& shared) {
        Fit fit;
        read(json, fit);
        checkFit(fit, *song_);
        fit.summary = summarize(fit.factors);
        shared = std::make_shared<const Fit>(std::move(fit));
    }

    /// The song comes first among the fields, so each fit can be checked against it.
    void read(const QJsonValue& json, Song& song) {
        read<Song>(json, song);
        song_ = song.audio;
    }

    template <class Item>
    schema::Array arrayOf(const QJsonValue& json) {
        schema::Array array;
        read(json, array);
        require(array.rows >= 0 && array.rows < 1 << 30 && array.columns >= 0 && array.columns < 1 << 30);
        requireSize(array.entry, array.rows * array.columns * sizeof(Item));
        return array;
    }

    /// These are not spooled, so together they must fit in memory.
    schema::Array floatsOf(const QJsonValue& json) {
        const schema::Array array = arrayOf<float>(json);
        held_ += array.rows * array.columns * static_cast<qint64>(sizeof(float));
        requireMemory(held_);
        return array;
    }

    template <class Item>
    void fill(const QString& entry, std::span<Item> items) {
        if (!items.empty()) {
            archive_.read(entry, std::as_writable_bytes(items));
        }
        if constexpr (std::same_as<Item, float>) {
            std::ranges::replace_if(items, [](float x) { return !std::isfinite(x); }, 0.0F);
        }
    }

    Audio load(const schema::Recording& recording) {
        const int channels = static_cast<int>(recording.channels.size());
        checkAudioSize(recording.rate, channels, recording.length);
        require(recording.bits == 16 || recording.bits == 32);
        std::vector<Channel> samples;
        for (const QString& entry : recording.channels) {
            requireSize(entry, recording.length * recording.bits / 8);
            Channel& channel = samples.emplace_back(recording.length);
            if (recording.bits == 32) {
                fill(entry, std::span(channel));
                continue;
            }
            Spooled<std::int16_t> integers(recording.length);
            fill(entry, std::span(integers));
            std::ranges::transform(integers, channel.begin(), [](std::int16_t x) { return x / 32768.0F; });
        }
        return {recording.rate, std::move(samples)};
    }

    void requireSize(const QString& entry, qint64 bytes) const {
        require(bytes == 0 || archive_.sizeOf(entry) == bytes);
    }

    void require(bool condition) const {
        if (!condition) {
            throwDamaged(where_.join(u'.'));
        }
    }

    ArchiveReader& archive_;
    std::vector<AudioPtr> recordings_;
    AudioPtr song_;
    QStringList where_;
    qint64 held_ = 0;
};

} // namespace

Project readManifest(const QByteArray& manifest, ArchiveReader& archive, const AudioPtr& song) {
    const QJsonObject root = QJsonDocument::fromJson(manifest).object();
    if (root["format"] != kManifestFormat) {
        throw Error(root.isEmpty() ? Core::tr("It is damaged: its manifest is not valid JSON.")
                                   : Core::tr("It is not an Unbraid project."));
    }
    const qint64 version = root["version"].toInteger();
    if (version > kManifestVersion) {
        throw Error(Core::tr("It was saved by a newer Unbraid, in format %1. This one reads up to format %2.")
                        .arg(version)
                        .arg(kManifestVersion));
    }
    if (version < 1 || !root.contains("song")) {
        throwDamaged(version < 1 ? "version" : "song");
    }

    ManifestReader reader(archive);
    reader.readRecordings(root, song);
    schema::Parts parts;
    reader.read(root, parts);
    checkTree(parts.stems, parts.splits, *parts.song.audio);
    checkMarkers(parts.markers);
    Project project(std::move(parts.song), std::move(parts.stems), std::move(parts.splits));
    project.setMarkers(std::move(parts.markers));
    return project;
}

void requireManifestFits(qint64 bytes) {
    constexpr qint64 kMostMegabytes = 64;
    if (bytes > kMostMegabytes << 20) {
        throw Error(Core::tr("Its paint and settings take more than %1 MB.").arg(kMostMegabytes));
    }
}

} // namespace unbraid
