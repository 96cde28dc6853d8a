#include "core/device/tape.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <QDir>
#include <QJsonDocument>
#include <array>
#include <bit>
#include <cmath>

namespace unbraid {
namespace {

static_assert(std::endian::native == std::endian::little, "The header and the samples are stored as they lie.");

using ChunkName = std::array<char, 4>;

/// A WAV header whose sizes say "to the end of the file", with a chunk of our own that other programs skip.
struct TapeHeader {
    static constexpr std::uint32_t kToTheEnd = 0xFFFFFFFF;
    using Label = std::array<char, 240>;

    ChunkName riff = {'R', 'I', 'F', 'F'};
    std::uint32_t riffBytes = kToTheEnd;
    ChunkName wave = {'W', 'A', 'V', 'E'};

    ChunkName format = {'f', 'm', 't', ' '};
    std::uint32_t formatBytes = 16;
    std::uint16_t floatEncoding = 3;
    std::uint16_t channels = 1;
    std::int32_t rate = 0;
    std::int32_t bytesPerSecond = 0;
    std::uint16_t bytesPerFrame = 4;
    std::uint16_t bits = 32;

    ChunkName take = {'t', 'a', 'k', 'e'};
    std::uint32_t takeBytes = sizeof(std::int32_t) + sizeof(double) + sizeof(Label);
    std::int32_t version = 1;
    double start = 0;
    Label label{}; ///< JSON, ended by a zero.

    ChunkName data = {'d', 'a', 't', 'a'};
    std::uint32_t dataBytes = kToTheEnd;
};
static_assert(sizeof(TapeHeader) == 304, "It has no padding.");

bool putAt(QFile& file, qint64 position, std::span<const std::byte> bytes) {
    return file.seek(position) &&
           file.write(reinterpret_cast<const char*>(bytes.data()), std::ssize(bytes)) == std::ssize(bytes);
}

/// Silences each block that holds a value which no microphone gives. Returns whether there was one.
bool silenceGarbage(std::span<float> samples) {
    constexpr std::size_t kBlock = 128; // A disk's sector.
    constexpr float kLoudest = 100;     // 40 dB over full scale. Half of all bit patterns lie beyond it.
    bool found = false;
    for (std::size_t first = 0; first < samples.size(); first += kBlock) {
        const std::span block = samples.subspan(first, std::min(kBlock, samples.size() - first));
        if (!std::ranges::all_of(block, [](float x) { return std::abs(x) < kLoudest; })) {
            std::ranges::fill(block, 0.0F);
            found = true;
        }
    }
    return found;
}

} // namespace

Tape::Tape(const QString& path, QJsonObject label) : label_(std::move(label)), file_(path) {}

void Tape::write(std::span<const float> mono, const TakeFacts& facts) {
    std::unique_lock lock(mutex_);
    samples_.insert(samples_.end(), mono.begin(), mono.end());
    facts_ = facts;
    const bool storing = failure_.isEmpty() && !file_.fileName().isEmpty();
    lock.unlock();
    if (storing && !store()) {
        const QString cause = qt_error_string(errno); // QFile names none for a write that was cut short.
        lock.lock();
        failure_ = cause;
    }
}

void Tape::move(Samples first, Samples by) {
    const std::scoped_lock lock(mutex_);
    const auto moved = samples_.begin() + first;
    by > 0 ? samples_.insert(moved, by, 0.0F) : samples_.erase(moved + by, moved);
    stored_ = std::min({stored_, first, first + by});
}

bool Tape::store() {
    if (!file_.isOpen() && !file_.open(QIODevice::WriteOnly | QIODevice::NewOnly | QIODevice::Unbuffered)) {
        return false;
    }
    // The header is written anew each time, because the start settles as timestamps come in.
    TapeHeader header{.rate = facts_.rate, .bytesPerSecond = 4 * facts_.rate, .start = facts_.start};
    qstrncpy(header.label.data(), QJsonDocument(label_).toJson(QJsonDocument::Compact), header.label.size());
    const Samples first = std::exchange(stored_, std::ssize(samples_));
    const qint64 end = sizeof header + first * header.bytesPerFrame;
    return (file_.size() <= end || file_.resize(end)) && putAt(file_, 0, std::as_bytes(std::span(&header, 1))) &&
           putAt(file_, end, std::as_bytes(std::span(samples_).subspan(first)));
}

Taped Tape::contents(double seconds) const {
    const std::scoped_lock lock(mutex_);
    if (samples_.empty()) {
        return {.label = label_};
    }
    const auto count = static_cast<Samples>(std::min<double>(seconds * facts_.rate, std::ssize(samples_)));
    Audio audio(facts_.rate, 1, count);
    std::ranges::copy(std::span(samples_).last(count), audio.channel(0).begin());
    return {std::move(audio), facts_.start + static_cast<double>(std::ssize(samples_) - count) / facts_.rate, label_};
}

TakeFacts Tape::facts() const {
    const std::scoped_lock lock(mutex_);
    return facts_;
}

QString Tape::failure() const {
    const std::scoped_lock lock(mutex_);
    return failure_;
}

Taped readTape(const QString& path) {
    QFile file(path);
    const auto require = [&](bool condition) {
        if (!condition) {
            throw Error(Core::tr("The take “%1” is damaged or cannot be read.").arg(QDir::toNativeSeparators(path)));
        }
    };
    require(file.open(QIODevice::ReadOnly));
    TapeHeader header;
    require(file.read(reinterpret_cast<char*>(&header), sizeof header) == sizeof header);
    header.label.back() = 0;
    const QJsonDocument label = QJsonDocument::fromJson(header.label.data());
    require(header.take == TapeHeader().take && header.rate >= 8000 && header.rate <= 768000 &&
            header.bytesPerSecond == 4 * header.rate && std::abs(header.start) < 1e7 && label.isObject());

    Audio audio(header.rate, 1, file.bytesAvailable() / TapeHeader().bytesPerFrame);
    const std::span<float> samples = audio.channel(0);
    const auto bytes = static_cast<qint64>(samples.size_bytes());
    require(bytes == 0 || file.read(reinterpret_cast<char*>(samples.data()), bytes) == bytes);
    const bool garbled = silenceGarbage(samples);
    return {std::move(audio), header.start, label.object(), garbled};
}

} // namespace unbraid
