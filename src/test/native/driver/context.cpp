#include "driver/context.h"

#include "common/stopwatch.h"
#include "driver/memory.h"
#include "driver/stream.h"
#include "driver/trap.h"

namespace emu {
namespace {

constexpr Handle kPrimaryContext = 0x1000;
thread_local Handle current_context = 0;
Handle last_handle = kPrimaryContext;

void check(Needs needs) {
    if (needs == Needs::kNothing) return;
    require(context.initialised && settings.devices > 0, NOT_INITIALIZED);
    if (needs == Needs::kInit) return;
    require(current_context, INVALID_CONTEXT, "the calling thread has no current context");
    require(context.retained > 0, CONTEXT_IS_DESTROYED, "the current context has been released");
    if (needs == Needs::kContext) require(context.sticky == SUCCESS, context.sticky);
}

void destroy_context() {
    finish_all_streams();
    forget_streams();
    ledger.leaked_objects += ledger.objects;
    ledger.leaked_bytes += ledger.device_bytes;
    context.objects.clear();
    free_all_memory();
    ledger.objects = 0;
}

}  // namespace

Context context;
std::mutex api_lock;

Result api(const char* name, Needs needs, const std::function<void()>& body) {
    std::lock_guard<std::mutex> hold(api_lock);
    Stopwatch stopwatch;
    Result result = SUCCESS;
    if (settings.trace) ledger.trace += name;
    try {
        check(needs);
        body();
        if (needs == Needs::kContext || needs == Needs::kContextToRelease) result = context.sticky;
    } catch (const Refusal& refusal) {
        if (!refusal.reason.empty()) complain(name + (": " + refusal.reason));
        result = refusal.result;
    } catch (const std::exception& problem) {
        complain(name + (": " + std::string(problem.what())));
        result = UNKNOWN;
    }
    annotate("\n");
    ledger.nanoseconds += stopwatch.nanoseconds();
    return result;
}

Handle adopt(std::shared_ptr<Object> object) {
    require(!is_due(settings.fail_creation), OUT_OF_MEMORY);
    context.objects[last_handle += 16] = std::move(object);
    ledger.objects++;
    return last_handle;
}

void discard(Handle handle) { ledger.objects -= context.objects.erase(handle); }

}  // namespace emu

using namespace emu;

EMU_EXPORT int cuInit(unsigned flags) {
    return api("cuInit", Needs::kNothing, [&] {
        require(flags == 0, INVALID_VALUE, "the flags must be 0");
        require(settings.devices > 0, NO_DEVICE);
        if (context.initialised) return;
        install_traps();
        atexit(report_at_exit);
        context.initialised = true;
    });
}

EMU_EXPORT int cuDevicePrimaryCtxRetain(Handle* handle, int device) {
    return api("cuDevicePrimaryCtxRetain", Needs::kInit, [&] {
        require_device(device);
        require(context.retained > 0 || !is_due(settings.fail_creation), OUT_OF_MEMORY);
        out(handle) = kPrimaryContext;
        if (context.retained++ == 0) ledger.objects++;
    });
}

EMU_EXPORT int cuDevicePrimaryCtxRelease_v2(int device) {
    return api("cuDevicePrimaryCtxRelease", Needs::kInit, [&] {
        require_device(device);
        require(context.retained > 0, INVALID_CONTEXT, "the context is not retained");
        if (--context.retained > 0) return;
        ledger.objects--;
        destroy_context();
    });
}

EMU_EXPORT int cuCtxSetCurrent(Handle handle) {
    return api("cuCtxSetCurrent", Needs::kInit, [&] {
        require(handle == 0 || handle == kPrimaryContext, INVALID_CONTEXT, "no such context");
        current_context = handle;
    });
}

EMU_EXPORT int cuCtxGetCurrent(Handle* handle) {
    return api("cuCtxGetCurrent", Needs::kInit, [&] { out(handle) = current_context; });
}

EMU_EXPORT int cuCtxSynchronize() {
    return api("cuCtxSynchronize", Needs::kContext, [&] {
        forbid_during_any_capture();
        ledger.synchronisations++;
        finish_all_streams();
    });
}
