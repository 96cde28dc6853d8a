#include "tests/fuzz/targets.h"

extern "C" int LLVMFuzzerTestOneInput(const char* bytes, std::size_t size) {
    unbraid::test::UNBRAID_FUZZ_TARGET(QByteArray(bytes, static_cast<qsizetype>(size)));
    return 0;
}
