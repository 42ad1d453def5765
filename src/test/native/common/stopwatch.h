// Wall time since construction.
#pragma once
#include <chrono>

namespace emu {

class Stopwatch {
  public:
    long nanoseconds() const { return std::chrono::nanoseconds(std::chrono::steady_clock::now() - start_).count(); }

  private:
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

}  // namespace emu
