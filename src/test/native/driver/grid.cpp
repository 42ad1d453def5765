#include "driver/grid.h"

#include <sys/mman.h>

#include <algorithm>
#include <optional>

#include "driver/block.h"
#include "driver/canary.h"
#include "driver/device.h"
#include "driver/memory.h"
#include "driver/settings.h"
#include "driver/trap.h"

namespace emu {
namespace {

unsigned long block_serial = 0;
size_t shared_bytes_in_use;

void claim_shared(SharedVariable* variable) {
    variable->last_block = block_serial;
    memset(variable->begin, kPoison, variable->bytes);
    // Variables of __device__ functions are not known to belong to a kernel until it reaches them.
    if (!variable->file_scope && (shared_bytes_in_use += variable->bytes) > kMaxSharedBytes) {
        trap(LAUNCH_OUT_OF_RESOURCES, "%s takes the block past 48 KiB of shared memory", variable->name);
    }
}

void report_fault(KernelFault fault, const char* file, unsigned line) {
    if (fault == KernelFault::kOutOfBounds) trap(ILLEGAL_ADDRESS, "index out of bounds at %s:%u", file, line);
    if (fault == KernelFault::kMisaligned) trap(MISALIGNED_ADDRESS, "misaligned access at %s:%u", file, line);
    trap(LAUNCH_FAILED, "__trap at %s:%u", file, line);
}

Fenced dynamic_shared_memory(const ModuleState& module, size_t bytes) {
    if (module.translated) return {module.shared_window + kFirstSharedSlotEnd - round_up(bytes, 16), bytes};
    static char* const guard = [] {
        size_t span = kMaxSharedBytes + kPageBytes;
        void* pages = mmap(nullptr, span + kMaxSharedBytes, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
        require(pages != MAP_FAILED && mprotect(pages, span, PROT_READ | PROT_WRITE) == 0, OUT_OF_MEMORY);
        return static_cast<char*>(pages) + span;
    }();
    return {guard - round_up(bytes, 16), bytes};
}

std::string repair_shared_canaries(const ModuleState& module, const Fenced& dynamic) {
    std::string damaged = dynamic.intact() ? "" : "the dynamic shared memory";
    for (SharedVariable* variable = module.shared_variables; variable; variable = variable->next) {
        Fenced buffer{variable->begin, variable->bytes};
        if (buffer.intact()) continue;
        buffer.arm();
        damaged = std::string("the shared variable ") + variable->name;
    }
    return damaged;
}

unsigned long volume(Index size) { return 1ul * size.x * size.y * size.z; }

Index position(unsigned long rank, Index size) {
    return {unsigned(rank % size.x), unsigned(rank / size.x % size.y), unsigned(rank / size.x / size.y)};
}

const std::vector<Thread>& threads_in_order(Index size) {
    static std::vector<Thread> threads;
    threads.clear();
    for (unsigned z = 0, rank = 0; z < size.z; z++) {
        for (unsigned y = 0; y < size.y; y++) {
            for (unsigned x = 0; x < size.x; x++) threads.push_back({{x, y, z}, rank++});
        }
    }
    if (settings.reverse) std::reverse(threads.begin(), threads.end());
    return threads;
}

void run_blocks(ModuleState& module, const Kernel& kernel, const Launch& launch, const Fenced& dynamic) {
    const std::vector<Thread>& threads = threads_in_order(launch.block);
    for (unsigned long i = 0, count = volume(launch.grid); i < count; i++) {
        module.block_index = position(settings.reverse ? count - 1 - i : i, launch.grid);
        module.block_serial = ++block_serial;
        shared_bytes_in_use = dynamic.bytes;
        memset(dynamic.begin, kPoison, dynamic.bytes);
        for (SharedVariable* variable = module.shared_variables; variable; variable = variable->next) {
            if (variable->file_scope) claim_shared(variable);
        }
        run_block(module, kernel, launch.arguments.data(), threads);
    }
}

std::string text(Index index) {
    return "(" + std::to_string(index.x) + "," + std::to_string(index.y) + "," + std::to_string(index.z) + ")";
}

}  // namespace

const DriverCalls kDriverCalls = {wait_at_barrier, wait_for_warp, claim_shared, report_fault};

void run_grid(ModuleState& module, const Kernel& kernel, const Launch& launch) {
    Fenced dynamic = dynamic_shared_memory(module, launch.dynamic_shared_bytes);
    dynamic.arm();
    module.dynamic_shared = dynamic.begin;
    module.grid_size = launch.grid;
    module.block_size = launch.block;
    std::optional<Refusal> fault;
    try {
        run_trapped([&] { run_blocks(module, kernel, launch, dynamic); });
    } catch (const Refusal& crash) {
        fault = {crash.result,
                 crash.reason + ", in block " + text(module.block_index) + ", thread " + text(module.thread.index)};
    }
    // Also after a crash: the checks mend the canaries, which would otherwise accuse the next kernel.
    for (auto& damage : {repair_canaries(), repair_shared_canaries(module, dynamic)}) {
        if (!fault && !damage.empty()) fault = {ILLEGAL_ADDRESS, "wrote just outside " + damage};
    }
    if (fault) throw Refusal{fault->result, "kernel " + std::string(kernel.name) + ": " + fault->reason};
}

}  // namespace emu
