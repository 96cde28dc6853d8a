#pragma once

#include <QIODevice>
#include <memory>
#include <sndfile.h>
#include <vector>

namespace unbraid {

/// A libsndfile handle on an open device, which deals with the path and sees every failed write.
class SoundFile {
public:
    /// Opens for SFM_READ or SFM_WRITE. Test `get()` for success.
    SoundFile(QIODevice& device, int mode, const SF_INFO& info = {});
    SoundFile(const SoundFile&) = delete;
    SoundFile& operator=(const SoundFile&) = delete;

    SNDFILE* get() const { return handle_.get(); }
    const SF_INFO& info() const { return info_; }

    /// Writes the last frames and the header.
    void close() { handle_.reset(); }

    /// For each channel in WAV's order, its place in the file.
    std::vector<int> channelOrder() const;

    /// Marks the channels of a WAV that is being written, by its channel mask.
    void setSpeakers(quint64 mask);

private:
    sf_count_t seek(sf_count_t offset, int whence);

    QIODevice& device_;
    SF_INFO info_;
    std::unique_ptr<SNDFILE, int (*)(SNDFILE*)> handle_{nullptr, sf_close};
};

} // namespace unbraid
