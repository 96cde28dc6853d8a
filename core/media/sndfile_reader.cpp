#include "core/media/readers.h"
#include "core/media/sound_file.h"
#include "core/media/tags.h"

namespace unbraid {

std::optional<Reading> readWithSndfile(QIODevice& file, const Container& container, const Task& task) {
    constexpr Samples kBlock = 16384;
    const SoundFile sound(file, SFM_READ);
    const SF_INFO& info = sound.info();
    if (!sound.get() || info.frames == 0 || (info.format & SF_FORMAT_SUBMASK) == SF_FORMAT_MPEG_LAYER_III) {
        return std::nullopt;
    }

    const Samples claimed = info.frames == SF_COUNT_MAX ? 0 : info.frames;
    Reading reading;
    Collector& samples = reading.pieces.emplace_back(info.samplerate, info.channels, claimed);
    const std::vector<int> order = container.layoutFirst ? std::vector<int>() : sound.channelOrder();
    std::vector<float> block(kBlock * info.channels);
    for (Samples count = 0; (count = sf_readf_float(sound.get(), block.data(), kBlock)) > 0;) {
        reading.cutShort = reading.cutShort || sf_error(sound.get()) != SF_ERR_NO_ERROR;
        samples.append(std::span(block).first(count * info.channels), order);
        task.report(static_cast<double>(file.pos()) / file.size());
    }
    if (samples.length() == 0) {
        return std::nullopt;
    }
    reading.cutShort = reading.cutShort || samples.length() < claimed;

    for (const TagName& name : tagNames()) {
        if (const char* value = name.sndfile != 0 ? sf_get_string(sound.get(), name.sndfile) : nullptr;
            value && *value != '\0') {
            reading.tags[name.key] = tagText(value);
        }
    }
    return reading;
}

} // namespace unbraid
