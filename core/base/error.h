#pragma once

#include <stdexcept>

namespace unbraid {

/// Bad input or a failed read or write. `what()` is a UTF-8 sentence for the user that names the cause.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;

    /// Takes a QString without making this header depend on Qt.
    template <class Text>
        requires requires(const Text& text) { text.toStdString(); }
    explicit Error(const Text& message) : std::runtime_error(message.toStdString()) {}
};

/// Thrown out of work that was asked to stop.
class Cancelled : public std::exception {
public:
    const char* what() const noexcept override { return "cancelled"; }
};

} // namespace unbraid
