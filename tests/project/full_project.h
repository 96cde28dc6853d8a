#pragma once

#include "core/project/project.h"

namespace unbraid::test {

/// A project with no field at its default, whose fit is made up so that it does not depend on any method.
/// Its leaves are "Voice", "Kick", "Other drums" and "Rest".
Project fullProject(Audio song);

} // namespace unbraid::test
