#pragma once

#include "ui/document/document.h"

namespace unbraid {

/// Where a stem has its sound, coarsely.
struct StemShape {
    Vector levels; ///< Of equal parts of the song. The song's loudest is 1.
    Patch band;    ///< That holds most of its power.
};

/// Keeps the shape of each stem up with the document, from the masks and without rendering any sound.
class StemShapes : public QObject {
    Q_OBJECT

public:
    explicit StemShapes(Document& document);

    /// Null until it is known.
    const StemShape* of(StemId stem) const;

signals:
    void changed();

private:
    struct Power;

    void review();

    Document& document_;
    std::shared_ptr<const Power> power_; ///< Of the song.
    std::optional<std::vector<Split>> measured_;
    std::map<StemId, StemShape> shapes_;
    bool busy_ = false;
};

} // namespace unbraid
