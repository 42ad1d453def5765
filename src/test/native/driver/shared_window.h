// PTX reaches shared memory through 32-bit addresses. A translated module gets a range of inaccessible pages that
// covers them all, in which only its shared variables and its dynamic shared memory can be touched.
#pragma once
#include "dialect/kernel_abi.h"

namespace emu {

class SharedWindow {
  public:
    // Moves the module's shared variables, whose addresses are offsets until now, into the window.
    explicit SharedWindow(ModuleState& module);
    SharedWindow(const SharedWindow&) = delete;
    ~SharedWindow();

  private:
    char* pages_;
};

}  // namespace emu
