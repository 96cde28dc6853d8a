#include "core/base/spool.h"

#include "core/base/error.h"
#include "core/base/memory.h"
#include "core/base/text.h"

#include <QFileInfo>
#include <QLocale>
#include <QTemporaryFile>
#include <atomic>
#include <condition_variable>
#include <fstream>
#include <map>
#include <mutex>
#include <thread>

#ifdef __linux__
#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>
#endif

namespace unbraid {
namespace {

std::atomic<std::size_t> roomInMemory = 112 << 20;
std::atomic<std::size_t> takenOfMemory = 0;

#ifdef __linux__

/// The mapped files. While there are any, a thread hands the pages that were read or written back to the system, which
/// keeps them cached only while it has memory to spare.
class Spool {
public:
    /// It is never destroyed, since static objects may hold rooms.
    static Spool& instance() {
        static auto* const spool = new Spool;
        return *spool;
    }

    void* map(std::size_t bytes) {
        // /tmp may itself be memory.
        const QString folder = qEnvironmentVariable("TMPDIR", QFileInfo("/var/tmp").isWritable() ? "/var/tmp" : "/tmp");
        QTemporaryFile file(folder + "/unbraid-XXXXXX");
        // Room that is not reserved now would kill the process when the disk fills up.
        const int failure = file.open() ? posix_fallocate(file.handle(), 0, static_cast<off_t>(bytes)) : errno;
        void* room =
            failure == 0 ? mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_SHARED, file.handle(), 0) : MAP_FAILED;
        if (room == MAP_FAILED) {
            const QString cause = qt_error_string(failure != 0 ? failure : errno);
            throw Error(Core::tr("A long recording needs temporary files, and “%1” cannot take %2 more: %3. Make room "
                                 "there, or name another folder in TMPDIR.")
                            .arg(folder, QLocale().formattedDataSize(static_cast<qint64>(bytes)), cause));
        }
        const std::scoped_lock lock(mutex_);
        rooms_[room] = bytes;
        if (!sweeper_.joinable()) {
            sweeper_ = std::jthread([this](const std::stop_token& stop) { keepSweeping(stop); });
        }
        return room;
    }

    /// Returns whether it was one of the files.
    bool unmap(void* room) {
        std::jthread finished; // Joined once the lock is released.
        const std::scoped_lock lock(mutex_);
        const auto entry = rooms_.extract(room);
        if (entry) {
            munmap(room, entry.mapped());
        }
        if (rooms_.empty()) {
            finished.swap(sweeper_);
        }
        return !entry.empty();
    }

private:
    static std::size_t residentFileBytes() {
        std::size_t pages = 0;
        std::ifstream("/proc/self/statm") >> pages >> pages >> pages;
        return pages * sysconf(_SC_PAGESIZE);
    }

    void keepSweeping(const std::stop_token& stop) {
        constexpr std::size_t kMostResident = 40 << 20;
        constexpr std::chrono::milliseconds kPause(4); // One read may map 2 MB, so a few can map much of a song.
        std::condition_variable_any woken;
        std::unique_lock lock(mutex_);
        for (std::size_t swept = residentFileBytes(); !stop.stop_requested();) {
            woken.wait_for(lock, stop, kPause, [] { return false; });
            if (residentFileBytes() > swept + kMostResident) {
                for (const auto& [room, bytes] : rooms_) {
                    madvise(room, bytes, MADV_DONTNEED); // A shared mapping loses nothing by it.
                }
                swept = residentFileBytes();
            }
        }
    }

    std::mutex mutex_;
    std::map<void*, std::size_t> rooms_;
    std::jthread sweeper_;
};

#endif

} // namespace

void* takeRoom(std::size_t bytes) {
#ifdef __linux__
    if (takenOfMemory + bytes > roomInMemory) {
        return Spool::instance().map(bytes);
    }
#endif
    void* room = operator new(bytes);
    takenOfMemory += bytes;
    preferHugePages(room, bytes);
    return room;
}

void freeRoom(void* room, std::size_t bytes) noexcept {
#ifdef __linux__
    if (Spool::instance().unmap(room)) {
        return;
    }
#endif
    takenOfMemory -= bytes;
    operator delete(room);
}

std::size_t setRoomInMemory(std::size_t bytes) {
    return roomInMemory.exchange(bytes);
}

} // namespace unbraid
