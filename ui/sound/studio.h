#pragma once

#include "ui/sound/transport.h"

namespace unbraid {

/// Records takes and examples into the document.
class Studio : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;
};

} // namespace unbraid
