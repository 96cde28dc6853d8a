#include "core/project/drum_example.h"

#include "core/media/decode.h"

#include <QFile>

namespace unbraid {

AudioPtr drumExample() {
    static const AudioPtr audio = [] {
        QFile file(":/examples/drums.ogg");
        file.open(QIODevice::ReadOnly);
        return share(decodeDevice(file, file.fileName()).audio);
    }();
    return audio;
}

} // namespace unbraid
