// The one device's primary context, the objects it owns, and the frame around every entry point.
#pragma once
#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <mutex>

#include "common/image.h"
#include "driver/ledger.h"
#include "driver/settings.h"

namespace emu {

// Handles are numbers that are never reused, so a stale one is always recognised.
using Handle = uintptr_t;

struct EMU_SHARED Object {
    virtual ~Object() = default;
};

struct Context {
    bool initialised = false;
    int retained = 0;
    Result sticky = SUCCESS;  // a fault on the device, returned by every call for the rest of the process
    std::map<Handle, std::shared_ptr<Object>> objects;
};

EMU_SHARED extern Context context;
extern std::mutex api_lock;

enum class Needs {
    kNothing,
    kInit,
    kContext,
    // Releases its object even after a fault, and then returns the fault: leak checks stay meaningful.
    kContextToRelease,
};

// Runs an entry point under the lock, traces it, and turns a Refusal into its code.
EMU_SHARED Result api(const char* name, Needs needs, const std::function<void()>& body);

EMU_SHARED Handle adopt(std::shared_ptr<Object> object);
EMU_SHARED void discard(Handle handle);

template <class T> std::shared_ptr<T> lookup(Handle handle, Result otherwise = INVALID_HANDLE) {
    auto found = context.objects.find(handle);
    auto object = found == context.objects.end() ? nullptr : std::dynamic_pointer_cast<T>(found->second);
    require(object != nullptr, otherwise, "the handle is destroyed, or was never created");
    return object;
}

inline void require_device(int ordinal) { require(ordinal == 0, INVALID_DEVICE); }

}  // namespace emu
