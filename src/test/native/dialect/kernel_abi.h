// What a compiled module and the driver know of each other. Kernels see this file, so it uses no library.
#pragma once
#include "handover.h"

namespace emu {

constexpr unsigned long kPageBytes = 4096;
constexpr unsigned long kCanaryBytes = 64;
constexpr unsigned kWarpSize = 32;
constexpr unsigned kMaxThreadsPerBlock = 1024;
constexpr int kMaxParameters = 64;

// In translated PTX, each shared variable ends a slot of the module's window. The dynamic memory ends the first.
constexpr unsigned long kFirstSharedSlotEnd = 1ul << 30, kSharedSlotBytes = 1ul << 20;

struct Index {
    unsigned x, y, z;
};

struct alignas(16) Thread {
    Index index;
    unsigned rank;  // x + y * width + z * width * height, which decides warp and lane
};

// One __shared__ variable. It ends where an inaccessible page begins.
struct SharedVariable {
    const char* name;
    const char* kernel;  // empty if it is declared outside a kernel's body
    char* begin;
    unsigned long bytes;
    char* guard_page;
    unsigned long last_block;  // the block it was last poisoned for
    bool file_scope;
    SharedVariable* next;
};

enum class WarpCall { kSync, kShuffle, kBallot };
enum class KernelFault { kOutOfBounds, kMisaligned, kTrap };

// `barrier` and `warp` say which fiber runs next. Once the caller runs again, ModuleState has its answer.
struct DriverCalls {
    Handover (*barrier)(int site, int predicate);
    Handover (*warp)(WarpCall call, unsigned mask, unsigned long value, unsigned source_lane);
    void (*claim_shared)(SharedVariable* variable);
    void (*fault)(KernelFault fault, const char* file, unsigned line);
};

struct Parameter {
    unsigned bytes;
    bool pointer;
};

struct Kernel {
    const char* name;
    void (*run_threads)(const unsigned long* arguments);
    unsigned max_threads;
    int parameter_count;
    Parameter parameters[kMaxParameters];
    Kernel* next;
};

// A module's one export: what it holds, and the block it is running.
struct ModuleState {
    Thread thread;
    const Thread* next_thread;  // the threads that have not started, in the order they will
    const Thread* end_thread;
    Index block_index, block_size, grid_size;
    unsigned long block_serial;
    void* dynamic_shared;
    int barrier_votes;  // how many predicates were true
    unsigned long warp_results[kMaxThreadsPerBlock];
    DriverCalls driver;
    Kernel* kernels;
    SharedVariable* shared_variables;
    bool translated;      // from PTX
    char* shared_window;  // if so, what its shared addresses count from
};

}  // namespace emu
