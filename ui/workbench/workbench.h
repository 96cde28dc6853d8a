#pragma once

#include "ui/document/pulse.h"
#include "ui/document/stem_shapes.h"
#include "ui/models/component_model.h"
#include "ui/tools/toolbox.h"

namespace unbraid {

/// The state that the parts of a window share. It must outlive them all.
struct Workbench {
    Workbench();

    Document document;
    Viewport viewport{document};
    Transport transport{document};
    Pulse pulse{document};
    StemShapes shapes{document};
    Toolbox toolbox{document, transport, pulse};
    ComponentModel components{document};
};

} // namespace unbraid
