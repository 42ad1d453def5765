// What the emulator records for tests: counters, the trace of calls, and its last complaint.
#pragma once
#include <string>

#include "driver/result.h"

namespace emu {

struct Traffic {
    long kernel_launches = 0, gemm_launches = 0, gemm_flops = 0, bytes_up = 0, bytes_down = 0, host_copies = 0;
    long gemm_bytes_read = 0, gemm_bytes_written = 0;

    void add(const Traffic& other);
};

struct Ledger {
    Traffic traffic;
    long graph_launches = 0, allocations = 0, synchronisations = 0;
    long nanoseconds = 0;  // of wall time inside the three libraries
    long device_bytes = 0, peak_device_bytes = 0, objects = 0;
    // What was never released, but went with its context. It still counts as live, or leaks would go unseen.
    long leaked_bytes = 0, leaked_objects = 0;
    std::string trace;  // a line a call: the name, then key=value pairs; a graph's nodes follow, indented
    std::string diagnosis;

    void clear_counters();
    std::string counters() const;
};

EMU_SHARED extern Ledger ledger;

// Adds to the trace line of the call in progress.
EMU_SHARED void annotate(const std::string& details);
EMU_SHARED void complain(const std::string& message);

inline std::string field(const char* key, long value) { return std::string(" ") + key + "=" + std::to_string(value); }

void report_at_exit();

}  // namespace emu
