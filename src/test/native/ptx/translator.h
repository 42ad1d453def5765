// Turns a PTX module into C++: a typed variable for each register, and a goto for each branch.
#pragma once
#include "ptx/tokens.h"

namespace emu::ptx {

// Throws Unsupported, with the line and the name of whatever it does not know.
std::string translate(const std::string& text);

}  // namespace emu::ptx
