#include "core/separate/factors.h"

#include <algorithm>

namespace unbraid {

Index Factors::indexOf(ComponentId id) const {
    const auto found = std::ranges::find(components, id, &Component::id);
    return found == components.end() ? -1 : found - components.begin();
}

} // namespace unbraid
