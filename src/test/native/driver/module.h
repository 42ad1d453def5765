// Modules and their functions.
#pragma once
#include <optional>

#include "dialect/kernel_abi.h"
#include "driver/context.h"
#include "driver/shared_window.h"

namespace emu {

// A shared object made by the stand-in NVRTC or translated from PTX, loaded from memory.
class Module : public Object {
  public:
    explicit Module(const std::string& shared_object);
    Module(const Module&) = delete;
    ~Module() override;

    ModuleState* state;
    int architecture = 0;

  private:
    int file_;
    void* library_;
    std::optional<SharedWindow> window_;
};

struct Function {
    std::weak_ptr<Module> module;  // expires when it is unloaded
    const Kernel* kernel;
    unsigned static_shared_bytes;
};

const Function& function_of(Handle handle);

}  // namespace emu
