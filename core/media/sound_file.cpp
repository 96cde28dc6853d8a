#include "core/media/sound_file.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace unbraid {
namespace {

SoundFile& soundFileOf(void* self) {
    return *static_cast<SoundFile*>(self);
}

/// In WAV's order, which is that of the bits of its channel mask.
constexpr std::array kWavSpeakers = {SF_CHANNEL_MAP_LEFT,
                                     SF_CHANNEL_MAP_RIGHT,
                                     SF_CHANNEL_MAP_CENTER,
                                     SF_CHANNEL_MAP_LFE,
                                     SF_CHANNEL_MAP_REAR_LEFT,
                                     SF_CHANNEL_MAP_REAR_RIGHT,
                                     SF_CHANNEL_MAP_FRONT_LEFT_OF_CENTER,
                                     SF_CHANNEL_MAP_FRONT_RIGHT_OF_CENTER,
                                     SF_CHANNEL_MAP_REAR_CENTER,
                                     SF_CHANNEL_MAP_SIDE_LEFT,
                                     SF_CHANNEL_MAP_SIDE_RIGHT,
                                     SF_CHANNEL_MAP_TOP_CENTER,
                                     SF_CHANNEL_MAP_TOP_FRONT_LEFT,
                                     SF_CHANNEL_MAP_TOP_FRONT_CENTER,
                                     SF_CHANNEL_MAP_TOP_FRONT_RIGHT,
                                     SF_CHANNEL_MAP_TOP_REAR_LEFT,
                                     SF_CHANNEL_MAP_TOP_REAR_CENTER,
                                     SF_CHANNEL_MAP_TOP_REAR_RIGHT};

/// Where a speaker comes in WAV's order. The first three have two names each.
std::ptrdiff_t speakerRank(int speaker) {
    constexpr std::array kFront = {SF_CHANNEL_MAP_FRONT_LEFT, SF_CHANNEL_MAP_FRONT_RIGHT, SF_CHANNEL_MAP_FRONT_CENTER};
    const auto front = std::ranges::find(kFront, speaker);
    return front != kFront.end() ? front - kFront.begin()
                                 : std::ranges::find(kWavSpeakers, speaker) - kWavSpeakers.begin();
}

} // namespace

SoundFile::SoundFile(QIODevice& device, int mode, const SF_INFO& info) : device_(device), info_(info) {
    device.seek(0);
    SF_VIRTUAL_IO io{
        .get_filelen = [](void* self) -> sf_count_t { return soundFileOf(self).device_.size(); },
        .seek = [](sf_count_t offset, int whence, void* self) { return soundFileOf(self).seek(offset, whence); },
        .read = [](void* bytes, sf_count_t count, void* self) -> sf_count_t {
            return std::max<qint64>(soundFileOf(self).device_.read(static_cast<char*>(bytes), count), 0);
        },
        .write = [](const void* bytes, sf_count_t count, void* self) -> sf_count_t {
            return std::max<qint64>(soundFileOf(self).device_.write(static_cast<const char*>(bytes), count), 0);
        },
        .tell = [](void* self) -> sf_count_t { return soundFileOf(self).device_.pos(); },
    };
    handle_.reset(sf_open_virtual(&io, mode, &info_, this));
}

std::vector<int> SoundFile::channelOrder() const {
    const int container = info_.format & SF_FORMAT_TYPEMASK;
    if (container == SF_FORMAT_OGG) {
        switch (info_.channels) { // Vorbis I, section 4.3.9: the centre comes second, and the LFE last.
        case 3:
            return {0, 2, 1};
        case 5:
            return {0, 2, 1, 3, 4};
        case 6:
            return {0, 2, 1, 5, 3, 4};
        case 7:
            return {0, 2, 1, 6, 5, 3, 4};
        case 8:
            return {0, 2, 1, 7, 5, 6, 3, 4};
        default:
            break;
        }
    }
    std::vector<int> order(info_.channels);
    std::iota(order.begin(), order.end(), 0);
    std::vector<int> speakers(info_.channels);
    if (info_.channels > 2 && (container == SF_FORMAT_AIFF || container == SF_FORMAT_CAF) &&
        sf_command(get(), SFC_GET_CHANNEL_MAP_INFO, speakers.data(), speakers.size() * sizeof(int)) == SF_TRUE) {
        std::ranges::stable_sort(order, {}, [&](int channel) { return speakerRank(speakers[channel]); });
    }
    return order;
}

void SoundFile::setSpeakers(quint64 mask) {
    std::vector<int> speakers;
    for (std::size_t bit = 0; bit < kWavSpeakers.size(); ++bit) {
        if ((mask >> bit & 1) != 0) {
            speakers.push_back(kWavSpeakers[bit]);
        }
    }
    sf_command(get(), SFC_SET_CHANNEL_MAP_INFO, speakers.data(), speakers.size() * sizeof(int));
}

sf_count_t SoundFile::seek(sf_count_t offset, int whence) {
    const qint64 base = whence == SEEK_SET ? 0 : whence == SEEK_CUR ? device_.pos() : device_.size();
    return base + offset >= 0 && device_.seek(base + offset) ? device_.pos() : -1;
}

} // namespace unbraid
