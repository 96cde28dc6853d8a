#include "core/base/safe_file.h"
#include "core/project/file/archive.h"

#include <zip.h>

namespace unbraid {
namespace {

/// Lets libzip write through a SafeFile. Its own temporary file is not synced, and stays behind after a kill.
class ZipSink {
public:
    ZipSink(SafeFile& file, const Task& task, qint64 expected) : file_(file), task_(task), expected_(expected) {}

    static zip_int64_t callback(void* self, void* data, zip_uint64_t length, zip_source_cmd_t command) {
        auto& sink = *static_cast<ZipSink*>(self);
        try {
            return sink.obey(command, data, length);
        } catch (...) { // It must not unwind through C.
            sink.failure = std::current_exception();
            return -1;
        }
    }

    std::exception_ptr failure;

private:
    zip_int64_t obey(zip_source_cmd_t command, void* data, zip_uint64_t length) {
        switch (command) {
        case ZIP_SOURCE_SUPPORTS:
            return ZIP_SOURCE_SUPPORTS_WRITABLE;
        case ZIP_SOURCE_STAT: // An empty file, so that libzip starts a new archive.
            static_cast<zip_stat_t*>(data)->size = 0;
            static_cast<zip_stat_t*>(data)->valid |= ZIP_STAT_SIZE;
            return sizeof(zip_stat_t);
        case ZIP_SOURCE_WRITE:
            task_.report(std::min(1.0, static_cast<double>(file_.pos()) / expected_));
            require(file_.write(static_cast<const char*>(data), length) == static_cast<qint64>(length));
            return length;
        case ZIP_SOURCE_SEEK_WRITE:
            require(file_.seek(zip_source_seek_compute_offset(file_.pos(), file_.size(), data, length, nullptr)));
            return 0;
        case ZIP_SOURCE_TELL_WRITE:
            return file_.pos();
        case ZIP_SOURCE_ERROR:
            std::ranges::copy(std::array{ZIP_ER_WRITE, EIO}, static_cast<int*>(data));
            return 2 * sizeof(int);
        default:
            return 0;
        }
    }

    void require(bool success) const {
        if (!success) {
            file_.fail(qt_error_string(errno) + u'.');
        }
    }

    SafeFile& file_;
    const Task& task_;
    qint64 expected_;
};

using ZipSource = std::unique_ptr<zip_source_t, void (*)(zip_source_t*)>;

/// Stored as it is: samples and factors barely shrink, and deflating them would take many seconds.
bool addEntry(zip_t* archive, const ArchiveEntry& entry) {
    constexpr zip_uint16_t kFirstDosDate = 0x21; // 1 January 1980
    std::vector<zip_buffer_fragment_t> pieces;
    pieces.reserve(entry.pieces.size());
    for (const std::span<const std::byte> piece : entry.pieces) { // libzip only reads them.
        pieces.push_back({reinterpret_cast<zip_uint8_t*>(const_cast<std::byte*>(piece.data())), piece.size()});
    }
    ZipSource source(zip_source_buffer_fragment(archive, pieces.data(), pieces.size(), 0), zip_source_free);
    const zip_int64_t index = source ? zip_file_add(archive, entry.name.toUtf8().constData(), source.get(), 0) : -1;
    if (index < 0) {
        return false;
    }
    std::ignore = source.release(); // The archive owns it now.
    return zip_set_file_compression(archive, index, ZIP_CM_STORE, 0) == 0 &&
           zip_file_set_dostime(archive, index, 0, kFirstDosDate, 0) == 0;
}

} // namespace

void writeArchive(const QString& path, std::span<const ArchiveEntry> entries, const Task& task, bool overwrite) {
    SafeFile file(path);
    qint64 expected = 1;
    for (const ArchiveEntry& entry : entries) {
        std::ranges::for_each(entry.pieces, [&](auto piece) { expected += std::ssize(piece); });
    }
    ZipSink sink(file, task, expected);
    ZipSource source(zip_source_function_create(ZipSink::callback, &sink, nullptr), zip_source_free);
    std::unique_ptr<zip_t, void (*)(zip_t*)> archive(
        zip_open_from_source(source.get(), ZIP_CREATE | ZIP_TRUNCATE, nullptr), zip_discard);
    if (!archive) {
        throw std::bad_alloc();
    }
    std::ignore = source.release();

    const auto add = [&](const ArchiveEntry& entry) { return addEntry(archive.get(), entry); };
    if (std::ranges::all_of(entries, add) && zip_close(archive.get()) == 0) {
        std::ignore = archive.release(); // Closing freed it.
    }
    if (sink.failure) {
        std::rethrow_exception(sink.failure);
    }
    if (archive) {
        file.fail(zip_strerror(archive.get()));
    }
    file.commit(overwrite);
}

} // namespace unbraid
