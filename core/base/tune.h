#pragma once
#include <cstdlib>
inline float tuneValue(const char* name, float fallback) {
    const char* v = std::getenv(name);
    return v ? std::atof(v) : fallback;
}
#define T(name, value)                                                                                                 \
    ([] {                                                                                                              \
        static const float v = tuneValue(#name, value);                                                                \
        return v;                                                                                                      \
    }())
