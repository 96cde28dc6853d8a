#pragma once

#include "core/base/task.h"
#include "core/project/export.h"

#include <filesystem>

namespace unbraid::cli {

/// The right to write one song's stems, among all processes that share their folder. It is a lock on a hidden file
/// there, which the system lifts however a process ends. Where the file system has no locks, everyone gets it.
class Claim {
public:
    explicit Claim(const ExportRequest& request);
    /// Removes the hidden file, and the folders that were made only for it.
    ~Claim();
    Claim(const Claim&) = delete;
    Claim& operator=(const Claim&) = delete;

    /// False if another process has it. Throws Error.
    bool tryTake();
    /// Throws Error or Cancelled.
    void await(const Task& task);

private:
    int openLockFile();

    QString folder_;
    std::filesystem::path path_;
    std::vector<std::filesystem::path> madeFolders_; ///< From the inside out.
    int handle_ = -1;
};

} // namespace unbraid::cli
