// The device being emulated and the faults to inject. docs/internals/emulator.md describes each.
#pragma once
#include <string>

#include "driver/result.h"

namespace emu {

struct Settings {
    long memory = 8L << 30;
    long devices = 1;
    long driver = 12060;
    long capability = 86;
    long reverse = 0;
    long split_sums = 0;
    long fail_allocation = 0;  // counts down; the allocation that takes it to 0 fails
    long fail_creation = 0;    // likewise
    long fail_launch = 0;      // likewise
    long fail_products = 0;    // unless 0, cuBLAS starts but has no kernel for the card
    long only_ptx = 0;         // unless 0, what the stand-in NVRTC compiled is refused
    long trace = 0;
    long report = 0;

    static Settings from_environment();

    // The name is that of the environment variable, less INKSIEVE_EMULATOR_. False if name or value is bad.
    bool set(const std::string& name, const std::string& value);
};

EMU_SHARED extern Settings settings;

inline bool is_due(long& countdown) { return countdown > 0 && --countdown == 0; }

}  // namespace emu
