#include "driver/module.h"

#include <dlfcn.h>
#include <sys/mman.h>
#include <unistd.h>

#include "driver/canary.h"
#include "driver/device.h"
#include "driver/grid.h"
#include "driver/loader.h"
#include "driver/stream.h"

namespace emu {
namespace {

// A function's handle is its position here, counted from 1.
std::deque<Function> functions;

int load(const char* name, Handle* handle, const char* text) {
    return api(name, Needs::kContext, [&] {
        require(handle && text, INVALID_VALUE, "an argument is null");
        forbid_during_strict_capture();
        Image image = runnable_image(text);
        auto module = std::make_shared<Module>(image.shared_object);
        module->architecture = image.architecture;
        *handle = adopt(module);
    });
}

unsigned static_shared_bytes(const ModuleState& module, const Kernel& kernel) {
    unsigned bytes = 0;
    for (SharedVariable* variable = module.shared_variables; variable; variable = variable->next) {
        if (strcmp(variable->kernel, kernel.name) == 0) bytes += variable->bytes;
    }
    return bytes;
}

// The keys are CUfunction_attribute values.
int attribute(const Function& function, int key) {
    switch (key) {
        case 0: return std::min(function.kernel->max_threads, kMaxThreadsPerBlock);
        case 1: return function.static_shared_bytes;
        case 2: case 3: case 4: return 0;  // constant bytes, local bytes and registers: only ptxas knows
        case 5: case 6: return function.module.lock()->architecture;  // of the PTX, of the binary
        case 8: return kMaxSharedBytes - function.static_shared_bytes;
        default: throw Refusal{INVALID_VALUE, "attribute " + std::to_string(key) + " is not emulated"};
    }
}

}  // namespace

// The file stays open, or the next module would get the same path and dlopen would return this one.
Module::Module(const std::string& shared_object) : file_(memfd_create("cuda-module", MFD_CLOEXEC)) {
    bool written = write(file_, shared_object.data(), shared_object.size()) == ssize_t(shared_object.size());
    library_ = written ? dlopen(("/proc/self/fd/" + std::to_string(file_)).c_str(), RTLD_NOW) : nullptr;
    if (!library_) {
        close(file_);
        throw Refusal{INVALID_IMAGE, written ? dlerror() : "cannot write the module to memory"};
    }
    state = static_cast<ModuleState*>(dlsym(library_, "emu_module"));
    state->driver = kDriverCalls;
    if (state->translated) window_.emplace(*state);
    for (SharedVariable* variable = state->shared_variables; variable; variable = variable->next) {
        mprotect(variable->guard_page, kPageBytes, PROT_NONE);
        Fenced{variable->begin, variable->bytes}.arm();
    }
}

Module::~Module() {
    dlclose(library_);
    close(file_);
}

const Function& function_of(Handle handle) {
    require(handle - 1 < functions.size() && !functions[handle - 1].module.expired(), INVALID_HANDLE,
            "the function's module is not loaded");
    return functions[handle - 1];
}

}  // namespace emu

using namespace emu;

EMU_EXPORT int cuModuleLoadData(Handle* handle, const char* image) { return load("cuModuleLoadData", handle, image); }

EMU_EXPORT int cuModuleLoadDataEx(Handle* handle, const char* image, unsigned, int*, void**) {
    return load("cuModuleLoadDataEx", handle, image);
}

EMU_EXPORT int cuModuleUnload(Handle handle) {
    return api("cuModuleUnload", Needs::kContextToRelease, [&] {
        lookup<Module>(handle);
        forbid_during_strict_capture();
        finish_all_streams();
        discard(handle);
    });
}

EMU_EXPORT int cuModuleGetFunction(Handle* handle, Handle module_handle, const char* name) {
    return api("cuModuleGetFunction", Needs::kContext, [&] {
        require(handle && name, INVALID_VALUE, "an argument is null");
        annotate(std::string(" kernel=") + name);
        auto module = lookup<Module>(module_handle);
        const Kernel* kernel = module->state->kernels;
        while (kernel && strcmp(kernel->name, name) != 0) kernel = kernel->next;
        require(kernel, NOT_FOUND);
        functions.push_back({module, kernel, static_shared_bytes(*module->state, *kernel)});
        *handle = functions.size();
    });
}

EMU_EXPORT int cuFuncGetAttribute(int* value, int key, Handle handle) {
    return api("cuFuncGetAttribute", Needs::kContext, [&] { out(value) = attribute(function_of(handle), key); });
}
