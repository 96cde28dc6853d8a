#include "core/project/file_names.h"

#include <QSet>

namespace unbraid {
namespace {

constexpr qsizetype kMostNameBytes = 116; // Two names, an extension and a temporary suffix fit in 255.

QString shortened(QString name, qsizetype bytes) {
    name.truncate(bytes);
    while (name.toUtf8().size() > bytes || (!name.isEmpty() && name.back().isHighSurrogate())) {
        name.chop(1);
    }
    return name;
}

} // namespace

QString safeFileName(const QString& name) {
    QString safe = shortened(name.trimmed(), kMostNameBytes);
    for (QChar& c : safe) {
        if (c.category() == QChar::Other_Control || QStringView(u"/\\:*?\"<>|").contains(c)) {
            c = u'_';
        }
    }
    return safe.isEmpty() || safe.startsWith(u'.') ? u'_' + safe.mid(1) : safe;
}

QStringList distinctFileNames(const QStringList& names) {
    QSet<QString> taken;
    QStringList distinct;
    for (const QString& name : names) {
        QString candidate = safeFileName(name);
        for (int repeat = 2; taken.contains(foldedName(candidate)); ++repeat) {
            const QString number = QStringLiteral(" (%1)").arg(repeat);
            candidate = shortened(safeFileName(name), kMostNameBytes - number.size()) + number;
        }
        taken.insert(foldedName(candidate));
        distinct << candidate;
    }
    return distinct;
}

QStringList stemFileNames(const QString& baseName, const QStringList& names) {
    QStringList files = distinctFileNames(names);
    for (QString& file : files) {
        file.prepend(safeFileName(baseName) + " - ");
    }
    return files;
}

QString foldedName(const QString& name) {
    return name.normalized(QString::NormalizationForm_C).toCaseFolded();
}

} // namespace unbraid
