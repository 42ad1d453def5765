// The families of instructions. Each gives the C++ statements for one of its own, and nothing for any other.
#pragma once
#include "ptx/scope.h"

namespace emu::ptx {

using Translation = std::optional<Code>;

Translation translate_control(Instruction& instruction, Scope& scope);
Translation translate_memory(Instruction& instruction, Scope& scope);
Translation translate_comparison(Instruction& instruction, Scope& scope);
Translation translate_floating(Instruction& instruction, Scope& scope);
Translation translate_integer(Instruction& instruction, Scope& scope);

}  // namespace emu::ptx
