#pragma once

#include <QFileInfo>
#include <QObject>
#include <functional>
#include <map>
#include <memory>

namespace unbraid::test {

/// The test classes of this program, by the name of their file without "_test.cpp".
std::map<QString, std::function<std::unique_ptr<QObject>()>>& registry();

template <class Test>
bool enrol(const char* file) {
    const QString name = QFileInfo(file).baseName().chopped(5);
    return registry().emplace(name, [] { return std::make_unique<Test>(); }).second;
}

} // namespace unbraid::test

/// Follows each test class, in place of QTEST_MAIN.
#define UNBRAID_TEST(Class) const bool enrolled##Class = unbraid::test::enrol<Class>(__FILE__);
