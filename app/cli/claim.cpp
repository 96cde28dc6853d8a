#include "app/cli/claim.h"

#include "core/base/paths.h"
#include "core/base/safe_file.h"
#include "core/project/file_names.h"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <thread>
#include <unistd.h>

namespace unbraid::cli {

Claim::Claim(const ExportRequest& request)
    : folder_(request.folder),
      path_(nativePath(pathIn(folder_, u'.' + safeFileName(request.baseName) + ".unbraid-lock"))) {}

Claim::~Claim() {
    if (handle_ >= 0) {
        unlink(path_.c_str());
        close(handle_);
    }
    for (const std::filesystem::path& folder : madeFolders_) {
        rmdir(folder.c_str()); // Only if it is empty.
    }
}

bool Claim::tryTake() {
    constexpr int kMostLooks = 100; // Some network file systems give a file another number at each look.
    for (int look = 1; handle_ < 0; ++look) {
        const int handle = openLockFile();
        if (flock(handle, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
            close(handle);
            return false;
        }
        // The last holder may have removed the file after it was opened here.
        struct stat locked{};
        struct stat named{};
        const bool there = fstat(handle, &locked) == 0 && stat(path_.c_str(), &named) == 0;
        if ((there && locked.st_ino == named.st_ino) || look == kMostLooks) {
            handle_ = handle;
        } else {
            close(handle);
        }
    }
    return true;
}

void Claim::await(const Task& task) {
    while (!tryTake()) {
        task.check();
        std::this_thread::sleep_for(std::chrono::milliseconds(200));
    }
}

int Claim::openLockFile() {
    constexpr int kMostAttempts = 20; // A process whose song has failed may be removing the empty folder.
    for (int attempt = 1;; ++attempt) {
        if (const int handle = open(path_.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666); handle >= 0) {
            return handle;
        }
        if (const int failure = errno; failure != ENOENT || attempt > kMostAttempts) {
            throw WriteFailure(folder_, qt_error_string(failure) + u'.');
        }
        for (auto folder = nativePath(resolvedPath(folder_)); !pathExists(pathFromBytes(folder.native()));
             folder = folder.parent_path()) {
            madeFolders_.push_back(folder);
        }
        try {
            makeFolder(folder_);
        } catch (const Error&) {
            if (attempt == kMostAttempts) {
                throw;
            }
        }
    }
}

} // namespace unbraid::cli
