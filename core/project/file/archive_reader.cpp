#include "core/base/error.h"
#include "core/base/paths.h"
#include "core/base/text.h"
#include "core/project/file/archive.h"

#include <zip.h>

namespace unbraid {

ArchiveReader::ArchiveReader(const QString& path, Task task) : zip_(nullptr, zip_discard), task_(std::move(task)) {
    QFile file;
    openPlainFile(file, path);
    zip_.reset(zip_open(nativePath(path).c_str(), ZIP_RDONLY, nullptr));
    if (!zip_) {
        throw Error(file.read(2) == "PK" ? Core::tr("It is damaged, or was not copied completely.")
                                         : Core::tr("It is not an Unbraid project."));
    }

    constexpr zip_uint64_t kBestDeflation = 1100;
    const zip_uint64_t plausible = file.size() * kBestDeflation;
    for (zip_int64_t index = 0; index < zip_get_num_entries(zip_.get(), 0); ++index) {
        zip_stat_t entry;
        if (zip_stat_index(zip_.get(), index, 0, &entry) != 0 || entry.size > plausible - total_) {
            throw Error(Core::tr("It is damaged: it claims to hold more than a file of its size can."));
        }
        total_ += static_cast<qint64>(entry.size);
    }
}

std::optional<qint64> ArchiveReader::sizeOf(const QString& name) const {
    zip_stat_t entry;
    if (spent_.contains(name) || name.contains(u'\0') ||
        zip_stat(zip_.get(), name.toUtf8().constData(), 0, &entry) != 0) {
        return std::nullopt;
    }
    return entry.size;
}

void ArchiveReader::read(const QString& name, std::span<std::byte> into) {
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> entry(zip_fopen(zip_.get(), name.toUtf8().constData(), 0),
                                                                  zip_fclose);
    if (!entry || sizeOf(name) != std::ssize(into)) {
        throwDamaged(name);
    }
    spent_.insert(name);
    while (!into.empty()) {
        const zip_int64_t got = zip_fread(entry.get(), into.data(), std::min<std::size_t>(into.size(), 1 << 22));
        if (got <= 0) {
            throwDamaged(name);
        }
        into = into.subspan(got);
        done_ += got;
        task_.report(static_cast<double>(done_) / total_);
    }
    if (char beyond = 0; zip_fread(entry.get(), &beyond, 1) != 0) { // libzip compares the checksum only at the end.
        throwDamaged(name);
    }
}

void throwDamaged(const QString& where) {
    throw Error(Core::tr("It is damaged: “%1” is missing or wrong.").arg(where.left(80)));
}

} // namespace unbraid
