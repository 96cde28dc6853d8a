#pragma once

#include "ui/document/document.h"

#include <QFrame>

namespace unbraid {

/// Shows the document's last warning or failure, until it is closed or another song is opened.
class Banner : public QFrame {
    Q_OBJECT

public:
    explicit Banner(const Document& document);
};

} // namespace unbraid
