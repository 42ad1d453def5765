#include "driver/ledger.h"

#include <cstdio>

#include "driver/settings.h"

namespace emu {

Ledger ledger;

void Traffic::add(const Traffic& other) {
    kernel_launches += other.kernel_launches;
    gemm_launches += other.gemm_launches;
    gemm_flops += other.gemm_flops;
    gemm_bytes_read += other.gemm_bytes_read;
    gemm_bytes_written += other.gemm_bytes_written;
    bytes_up += other.bytes_up;
    bytes_down += other.bytes_down;
    host_copies += other.host_copies;
}

void Ledger::clear_counters() {
    traffic = {};
    graph_launches = allocations = synchronisations = leaked_bytes = leaked_objects = nanoseconds = 0;
    peak_device_bytes = device_bytes;
    trace.clear();
}

std::string Ledger::counters() const {
    return field("kernelLaunches", traffic.kernel_launches) + field("gemmLaunches", traffic.gemm_launches) +
           field("graphLaunches", graph_launches) + field("gemmFlops", traffic.gemm_flops) +
           field("bytesUp", traffic.bytes_up) + field("bytesDown", traffic.bytes_down) +
           field("hostCopies", traffic.host_copies) + field("allocations", allocations) +
           field("synchronisations", synchronisations) + field("liveDeviceBytes", device_bytes + leaked_bytes) +
           field("peakDeviceBytes", peak_device_bytes) + field("liveObjects", objects + leaked_objects) +
           field("gemmBytesRead", traffic.gemm_bytes_read) + field("gemmBytesWritten", traffic.gemm_bytes_written) +
           field("emulatorNanos", nanoseconds);
}

void annotate(const std::string& details) {
    if (settings.trace) ledger.trace += details;
}

void complain(const std::string& message) {
    ledger.diagnosis = message;
    fprintf(stderr, "emulator: %s\n", message.c_str());
}

void report_at_exit() {
    if (settings.trace) fputs(ledger.trace.c_str(), stderr);
    if (settings.report) fprintf(stderr, "emulator:%s\n", ledger.counters().c_str());
    if (long objects = ledger.objects + ledger.leaked_objects) {
        fprintf(stderr, "emulator: leaked %ld objects and %ld bytes of device memory\n", objects,
                ledger.device_bytes + ledger.leaked_bytes);
    }
}

}  // namespace emu
