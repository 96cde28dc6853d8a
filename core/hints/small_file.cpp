#include "core/hints/small_file.h"

#include "core/base/error.h"
#include "core/base/paths.h"
#include "core/base/text.h"

namespace unbraid {

QByteArray readSmallFile(const QString& path, qint64 most) {
    QFile file;
    if (!openToRead(file, path)) {
        const QString cause = qt_error_string(errno);
        throw Error(Core::tr("Cannot open “%1”: %2.").arg(path, cause));
    }
    QByteArray bytes = file.size() > most ? QByteArray() : file.read(most);
    if (!file.atEnd()) {
        throw Error(Core::tr("Cannot use “%1”: it is larger than %2 MB.").arg(path).arg(most >> 20));
    }
    return bytes;
}

} // namespace unbraid
