#include "tests/support/registry.h"

namespace unbraid::test {

std::map<QString, std::function<std::unique_ptr<QObject>()>>& registry() {
    static std::map<QString, std::function<std::unique_ptr<QObject>()>> tests;
    return tests;
}

} // namespace unbraid::test
