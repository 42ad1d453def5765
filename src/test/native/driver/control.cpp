// The native half of io.inksieve.emulator.Emulator: a command goes in as text, and the answer comes back as text.
#include <sstream>

#include "driver/stream.h"

using namespace emu;

namespace {

// The JNI specification fixes these positions in the function table, so jni.h is not needed.
constexpr int kNewStringUtf = 167, kGetStringUtfChars = 169, kReleaseStringUtfChars = 170;
using JniEnv = void***;

template <class R, class... A> R jni(JniEnv env, int function, A... arguments) {
    return reinterpret_cast<R (*)(JniEnv, A...)>((*env)[function])(env, arguments...);
}

void reset() {
    // Work queued behind a fault must not run once the fault is forgotten.
    if (context.sticky != SUCCESS) finish_all_streams();
    context.sticky = SUCCESS;
    settings = Settings::from_environment();
    ledger.clear_counters();
    ledger.diagnosis.clear();
}

std::string obey(const std::string& line) {
    std::lock_guard<std::mutex> hold(api_lock);
    std::string command, name, value;
    std::istringstream(line) >> command >> name >> value;
    if (command == "counters") return ledger.counters();
    if (command == "trace") return ledger.trace;
    if (command == "diagnosis") return ledger.diagnosis;
    if (command == "reset") reset();
    else if (command == "clear") ledger.clear_counters();
    else if (command != "set" || !settings.set(name, value)) return "refused";
    return "";
}

}  // namespace

// For the stand-in NVRTC, which is not linked to the driver.
EMU_EXPORT void emu_count_time(long nanoseconds) {
    std::lock_guard<std::mutex> hold(api_lock);
    ledger.nanoseconds += nanoseconds;
}

EMU_EXPORT void* Java_io_inksieve_emulator_Emulator_command(JniEnv env, void*, void* line) {
    const char* characters = jni<const char*>(env, kGetStringUtfChars, line, nullptr);
    std::string answer = obey(characters);
    jni<void>(env, kReleaseStringUtfChars, line, characters);
    return jni<void*>(env, kNewStringUtf, answer.c_str());
}
