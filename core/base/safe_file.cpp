#include "core/base/safe_file.h"

#include "core/base/paths.h"
#include "core/base/text.h"

#include <QRandomGenerator>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace unbraid {
namespace {

namespace fs = std::filesystem;

/// A link stays a link: what it leads to is written, even if that is not there yet.
fs::path pastLinks(fs::path path) {
    constexpr int kMostLinks = 40;
    std::error_code ignored;
    for (int count = 0; count < kMostLinks && fs::is_symlink(path, ignored); ++count) {
        path = path.parent_path() / fs::read_symlink(path, ignored);
    }
    return path;
}

fs::path folderOf(const fs::path& path) {
    return path.parent_path() / ".";
}

/// Random, because processes on several machines may share the folder.
fs::path hiddenNameBeside(const fs::path& path) {
    return path.parent_path() / (".unbraid-" + std::to_string(QRandomGenerator::system()->generate64()));
}

bool renameIfFree(const fs::path& from, const fs::path& to) {
#ifdef RENAME_NOREPLACE
    if (renameat2(AT_FDCWD, from.c_str(), AT_FDCWD, to.c_str(), RENAME_NOREPLACE) == 0) {
        return true;
    }
#endif
    if (link(from.c_str(), to.c_str()) == 0) { // NFS has only this way to do it in one step.
        unlink(from.c_str());
        return true;
    }
    if (errno == EEXIST || access(to.c_str(), F_OK) == 0) {
        errno = EEXIST;
        return false;
    }
    return rename(from.c_str(), to.c_str()) == 0;
}

/// Some file systems cannot sync, which is no fault of the file.
bool syncHandle(int handle) {
    return fsync(handle) == 0 || errno == EINVAL || errno == ENOTSUP;
}

} // namespace

WriteFailure::WriteFailure(const QString& path, const QString& cause)
    : Error(Core::tr("Cannot write “%1”: %2").arg(path, cause)), cause_(cause) {}

SafeFile::SafeFile(QString path) : path_(std::move(path)), target_(pastLinks(nativePath(path_))) {
    struct stat old{};
    const bool replacing = stat(nativePath(path_).c_str(), &old) == 0;
    if (replacing && !S_ISREG(old.st_mode)) {
        fail(S_ISDIR(old.st_mode) ? Core::tr("It is a folder.") : Core::tr("It is a pipe or a device, not a file."));
    }
    require(!replacing || access(target_.c_str(), W_OK) == 0);
    const int created = create();
    require(created >= 0 && open(created, ReadWrite | Unbuffered, AutoCloseHandle));
    if (replacing) {
        fchmod(created, old.st_mode & 0777); // A file system without permissions refuses, and needs none.
    }
}

SafeFile::~SafeFile() {
    if (!temporary_.empty()) {
        unlink(temporary_.c_str());
    }
}

/// With no name where the system allows it, so that not even a kill leaves anything behind.
int SafeFile::create() {
#ifdef O_TMPFILE
    if (access("/proc/self/fd", X_OK) == 0) {
        if (const int nameless = ::open(folderOf(target_).c_str(), O_TMPFILE | O_RDWR | O_CLOEXEC, 0666);
            nameless >= 0) {
            return nameless;
        }
    }
#endif
    temporary_ = hiddenNameBeside(target_);
    return ::open(temporary_.c_str(), O_CREAT | O_EXCL | O_RDWR | O_CLOEXEC, 0666);
}

qint64 SafeFile::writeData(const char* bytes, qint64 count) {
    synced_ = false;
    errno = 0;
    const qint64 written = QFile::writeData(bytes, count);
    if (written != count && failure_ == 0) {
        failure_ = errno != 0 ? errno : EIO;
    }
    return written;
}

void SafeFile::check() const {
    if (failure_ != 0) {
        throw WriteFailure(path_, qt_error_string(failure_) + u'.');
    }
}

void SafeFile::sync() {
    check();
    if (!synced_ && !syncHandle(handle())) {
        failure_ = errno; // A second sync would succeed, though the data is gone.
    }
    synced_ = true;
    check();
}

void SafeFile::commit(bool overwrite) {
    sync();
    if (temporary_.empty()) {
        temporary_ = hiddenNameBeside(target_);
        const std::string self = "/proc/self/fd/" + std::to_string(handle());
        require(linkat(AT_FDCWD, self.c_str(), AT_FDCWD, temporary_.c_str(), AT_SYMLINK_FOLLOW) == 0);
    }
    close();
    require(overwrite ? ::rename(temporary_.c_str(), target_.c_str()) == 0 : renameIfFree(temporary_, target_));
    temporary_.clear();

    // Until its folder is synced, a power cut can bring the old file back.
    if (const int folder = ::open(folderOf(target_).c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC); folder >= 0) {
        failure_ = syncHandle(folder) ? 0 : errno;
        ::close(folder);
    }
    check();
}

void SafeFile::fail(const QString& cause) const {
    check();
    throw WriteFailure(path_, cause);
}

void SafeFile::require(bool success) const {
    if (!success) {
        fail(qt_error_string(errno) + u'.');
    }
}

void writeFile(const QString& path, const QByteArray& bytes, bool overwrite) {
    SafeFile file(path);
    file.write(bytes);
    file.commit(overwrite);
}

} // namespace unbraid
