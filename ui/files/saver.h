#pragma once

#include "ui/document/document.h"

namespace unbraid {

/// Knows the document's project file, and writes it in the background, one save at a time.
class Saver : public QObject {
    Q_OBJECT

public:
    /// It must outlive this.
    explicit Saver(Document& document);

    /// Empty until the document has been saved, unless it was opened from a project file.
    const QString& path() const { return path_; }
    void setPath(const QString& path);

    void save(const QString& path);
    bool busy() const { return job_ != 0; }

signals:
    void pathChanged(const QString& path);
    void saved(const QString& path);

private:
    void endJob();

    Document& document_;
    QString path_;
    QString next_; ///< Of the save that waits for the running one.
    Jobs::Id job_ = 0;
    int openings_ = 0;
    int edits_ = 0;
};

} // namespace unbraid
