#pragma once

#include "core/learned/layer.h"

#include <string>

namespace unbraid::learned {

/// A part of the built-in network, by the dotted name that it has in training/network.py. Those of
/// training/copies/collate.py are under "collate".
class Module {
public:
    explicit Module(std::string name) : name_(std::move(name)) {}

    Module operator/(const std::string& child) const { return Module(name_ + '.' + child); }

    /// Throws Error if the weights have none of this name. Of a module with only a bias, `weights` is empty.
    const Layer* operator->() const;

private:
    std::string name_;
};

} // namespace unbraid::learned
