#include "core/project/drum_example.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/media/decode.h"

#include <QTemporaryFile>

namespace unbraid {

AudioPtr drumExample() {
    static const AudioPtr audio = [] {
        // The decoders read only real files.
        const std::unique_ptr<QTemporaryFile> file(QTemporaryFile::createNativeFile(":/examples/drums.ogg"));
        if (!file || !file->flush()) {
            throw Error(Core::tr("Cannot unpack the built-in drums into the temporary folder."));
        }
        return share(decodeFile(file->fileName()).audio);
    }();
    return audio;
}

} // namespace unbraid
