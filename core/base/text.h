#pragma once

#include <QCoreApplication>

namespace unbraid {

/// The translation context of the library's messages: `Core::tr("…")`. For the layers that may use Qt Core.
class Core {
    Q_DECLARE_TR_FUNCTIONS(Core)
};

} // namespace unbraid
