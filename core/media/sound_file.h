#pragma once

#include <QIODevice>
#include <memory>
#include <sndfile.h>
#include <vector>

namespace unbraid {

/// A libsndfile handle on an open device, so that Qt deals with the path and every failed write is seen.
class SoundFile {
public:
    /// Opens for SFM_READ or SFM_WRITE. The file starts at the device's position. Test `get()` for success.
    SoundFile(QIODevice& device, int mode, const SF_INFO& info = {});
    SoundFile(const SoundFile&) = delete;
    SoundFile& operator=(const SoundFile&) = delete;

    SNDFILE* get() const { return handle_.get(); }
    const SF_INFO& info() const { return info_; }

    /// Writes the last frames and the header.
    void close() { handle_.reset(); }

    /// Why a write to the device failed, or empty. libsndfile itself overlooks some, as in Ogg and on closing.
    const QString& failure() const { return failure_; }

    /// For each channel in WAV's order, its place in the file.
    std::vector<int> channelOrder() const;

private:
    sf_count_t seek(sf_count_t offset, int whence);
    sf_count_t write(const void* bytes, sf_count_t count);

    QIODevice& device_;
    qint64 origin_;
    SF_INFO info_;
    QString failure_;
    std::unique_ptr<SNDFILE, int (*)(SNDFILE*)> handle_{nullptr, sf_close};
};

} // namespace unbraid
