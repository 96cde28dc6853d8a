// Each reads any bytes and, if they are accepted, uses the result. Refusing them is fine; a crash or a hang is not.
#pragma once

#include <QByteArray>

namespace unbraid::test {

/// Returns whether the bytes were accepted.
bool fuzzPaint(const QByteArray& bytes);

/// Takes a whole zip or, since checksums would stop every mutation at the door, a manifest for the committed sample.
bool fuzzProject(const QByteArray& bytes);

} // namespace unbraid::test
