#pragma once

#include "ui/models/component_model.h"
#include "ui/tools/toolbox.h"

namespace unbraid {

/// The state that the parts of a window share. It must outlive them all.
struct Workbench {
    Workbench();

    Document document;
    Viewport viewport{document};
    Transport transport{document};
    Toolbox toolbox{document, transport};
    ComponentModel components{document};
};

} // namespace unbraid
