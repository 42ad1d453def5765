// A cuBLAS handle, and the frame around cuBLAS's entry points.
#pragma once
#include "driver/context.h"

namespace emu {

constexpr int kTf32 = 3, kDisallowReducedPrecisionReduction = 16;  // cublasMath_t values

struct Blas : Object {
    Handle stream = 0;
    int math_mode = 0;
    bool scalars_on_device = false;
    void* workspace = nullptr;
    size_t workspace_bytes = 0;
};

// Like api(), but returns a cublasStatus_t.
int blas_api(const char* name, Handle handle, const std::function<void(Blas&)>& body);

}  // namespace emu
