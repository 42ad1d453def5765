#include "cublas/handle.h"

#include "driver/memory.h"
#include "driver/stream.h"

namespace emu {
namespace {

enum Status { kSuccess = 0, kNotInitialized = 1, kInvalidValue = 7, kExecutionFailed = 13 };
constexpr int kVersion = 120603, kOldestDriver = 12000;
constexpr size_t kWorkspaceAlignment = 256;

std::shared_ptr<Blas> blas_of(Handle handle) { return lookup<Blas>(handle, NOT_INITIALIZED); }

Status status_of(Result result) {
    switch (result) {
        case SUCCESS: return kSuccess;
        case NOT_INITIALIZED: return kNotInitialized;
        case INVALID_VALUE: return kInvalidValue;
        default: return kExecutionFailed;
    }
}

}  // namespace

int blas_api(const char* name, Handle handle, const std::function<void(Blas&)>& body) {
    return status_of(api(name, Needs::kContext, [&] { body(*blas_of(handle)); }));
}

}  // namespace emu

using namespace emu;

EMU_EXPORT int cublasCreate_v2(Handle* handle) {
    Result result = api("cublasCreate", Needs::kContext, [&] {
        require(handle && settings.driver >= kOldestDriver, NOT_INITIALIZED);
        forbid_during_strict_capture();  // the real one allocates
        *handle = adopt(std::make_shared<Blas>());
    });
    return result == SUCCESS ? kSuccess : kNotInitialized;
}

EMU_EXPORT int cublasDestroy_v2(Handle handle) {
    return status_of(api("cublasDestroy", Needs::kContextToRelease, [&] {
        blas_of(handle);
        forbid_during_strict_capture();
        finish_all_streams();  // the real one synchronises the device
        discard(handle);
    }));
}

// The handle may be null.
EMU_EXPORT int cublasGetVersion_v2(Handle, int* version) {
    return status_of(api("cublasGetVersion", Needs::kNothing, [&] { out(version) = kVersion; }));
}

// These return strings, so the stand-in for a missing function, which returns a code, would not do.
EMU_EXPORT const char* cublasGetStatusName(int status) {
    switch (status) {
        case kSuccess: return "CUBLAS_STATUS_SUCCESS";
        case kNotInitialized: return "CUBLAS_STATUS_NOT_INITIALIZED";
        case kInvalidValue: return "CUBLAS_STATUS_INVALID_VALUE";
        case kExecutionFailed: return "CUBLAS_STATUS_EXECUTION_FAILED";
        default: return "CUBLAS_STATUS_NOT_SUPPORTED";
    }
}

EMU_EXPORT const char* cublasGetStatusString(int status) { return cublasGetStatusName(status); }

EMU_EXPORT int cublasSetStream_v2(Handle handle, Handle stream) {
    return blas_api("cublasSetStream", handle, [&](Blas& blas) {
        blas.stream = stream;
        blas.workspace = nullptr;
        blas.workspace_bytes = 0;
    });
}

EMU_EXPORT int cublasSetWorkspace_v2(Handle handle, void* workspace, size_t bytes) {
    return blas_api("cublasSetWorkspace", handle, [&](Blas& blas) {
        annotate(field("bytes", bytes));
        require(uintptr_t(workspace) % kWorkspaceAlignment == 0, INVALID_VALUE, "it is not aligned to 256 bytes");
        require(!workspace || is_allocated(Space::kDevice, workspace, bytes), INVALID_VALUE, "it is not device memory");
        blas.workspace = workspace;
        blas.workspace_bytes = workspace ? bytes : 0;
    });
}

EMU_EXPORT int cublasSetMathMode(Handle handle, int mode) {
    return blas_api("cublasSetMathMode", handle, [&](Blas& blas) {
        require(unsigned(mode & ~kDisallowReducedPrecisionReduction) <= kTf32, INVALID_VALUE, "unknown math mode");
        blas.math_mode = mode;
    });
}

EMU_EXPORT int cublasSetPointerMode_v2(Handle handle, unsigned mode) {
    return blas_api("cublasSetPointerMode", handle, [&](Blas& blas) {
        require(mode <= 1, INVALID_VALUE, "unknown pointer mode");
        blas.scalars_on_device = mode == 1;
    });
}
