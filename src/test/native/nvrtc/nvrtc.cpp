// The NVRTC entry points. Like the real library, this one needs no driver.
#include <dlfcn.h>

#include <algorithm>
#include <cstring>

#include "common/image.h"
#include "common/stopwatch.h"
#include "nvrtc/compiler.h"

using namespace emu;

namespace {

enum Result { kSuccess = 0, kInvalidInput = 3, kInvalidProgram = 4, kInvalidOption = 5, kCompilation = 6 };

struct Program {
    Sources sources;
    std::string log, ptx, cubin;
};

// PTX and the log end in a NUL, which their sizes count. A CUBIN does not.
Result size_of(const Program* program, std::string Program::*part, size_t* size) {
    if (!program) return kInvalidProgram;
    if (!size) return kInvalidInput;
    *size = (program->*part).size() + (part != &Program::cubin);
    return kSuccess;
}

Result copy_of(const Program* program, std::string Program::*part, char* target) {
    size_t size;
    if (Result result = size_of(program, part, &size)) return result;
    if (!target) return kInvalidInput;
    memcpy(target, (program->*part).c_str(), size);
    return kSuccess;
}

// Adds to the driver's counter, if the process has the emulator's driver.
void count_time(const Stopwatch& stopwatch) {
    void* driver = dlopen("libcuda.so.1", RTLD_LAZY | RTLD_NOLOAD);
    if (!driver) return;
    if (void* count = dlsym(driver, "emu_count_time")) reinterpret_cast<void (*)(long)>(count)(stopwatch.nanoseconds());
    dlclose(driver);
}

}  // namespace

EMU_EXPORT const char* nvrtcGetErrorString(int result) {
    static const char* const kNames[] = {
        "NVRTC_SUCCESS", "NVRTC_ERROR_OUT_OF_MEMORY", "NVRTC_ERROR_PROGRAM_CREATION_FAILURE",
        "NVRTC_ERROR_INVALID_INPUT", "NVRTC_ERROR_INVALID_PROGRAM", "NVRTC_ERROR_INVALID_OPTION",
        "NVRTC_ERROR_COMPILATION", "NVRTC_ERROR_BUILTIN_OPERATION_FAILURE",
        "NVRTC_ERROR_NO_NAME_EXPRESSIONS_AFTER_COMPILATION", "NVRTC_ERROR_NO_LOWERED_NAMES_BEFORE_COMPILATION",
        "NVRTC_ERROR_NAME_EXPRESSION_NOT_VALID", "NVRTC_ERROR_INTERNAL_ERROR"};
    return size_t(result) < std::size(kNames) ? kNames[result] : "NVRTC_ERROR unknown";
}

EMU_EXPORT int nvrtcVersion(int* major, int* minor) {
    if (!major || !minor) return kInvalidInput;
    *major = 12;
    *minor = 6;
    return kSuccess;
}

EMU_EXPORT int nvrtcGetNumSupportedArchs(int* count) {
    if (!count) return kInvalidInput;
    *count = std::size(kArchitectures);
    return kSuccess;
}

EMU_EXPORT int nvrtcGetSupportedArchs(int* architectures) {
    if (!architectures) return kInvalidInput;
    std::copy(std::begin(kArchitectures), std::end(kArchitectures), architectures);
    return kSuccess;
}

EMU_EXPORT int nvrtcCreateProgram(Program** program, const char* source, const char* name, int header_count,
                                  const char* const* headers, const char* const* header_names) {
    if (!program) return kInvalidProgram;
    if (!source || header_count < 0 || (header_count > 0 && (!headers || !header_names))) return kInvalidInput;
    Sources sources{name && *name ? name : "default_program", source, {}};
    for (int i = 0; i < header_count; i++) {
        if (!headers[i] || !header_names[i]) return kInvalidInput;
        sources.headers.emplace(header_names[i], headers[i]);
    }
    *program = new Program{sources, "", "", ""};
    return kSuccess;
}

EMU_EXPORT int nvrtcDestroyProgram(Program** program) {
    if (!program || !*program) return kInvalidProgram;
    delete *program;
    *program = nullptr;
    return kSuccess;
}

EMU_EXPORT int nvrtcCompileProgram(Program* program, int option_count, const char* const* words) {
    if (!program) return kInvalidProgram;
    if (option_count < 0 || (option_count > 0 && !words)) return kInvalidInput;
    program->log = program->ptx = program->cubin = "";
    Options options;
    for (int i = 0; i < option_count; i++) {
        std::string complaint = options.add(words[i] ? words[i] : "");
        if (complaint.empty()) continue;
        program->log = "nvrtc: error: " + complaint + "\n";
        return kInvalidOption;
    }
    Stopwatch stopwatch;
    auto shared_object = compile(program->sources, options, program->log);
    if (shared_object) {
        program->ptx = encode({true, options.architecture, *shared_object});
        if (options.real_architecture) program->cubin = encode({false, options.architecture, *shared_object});
    }
    count_time(stopwatch);
    return shared_object ? kSuccess : kCompilation;
}

EMU_EXPORT int nvrtcGetProgramLogSize(Program* program, size_t* size) { return size_of(program, &Program::log, size); }
EMU_EXPORT int nvrtcGetProgramLog(Program* program, char* log) { return copy_of(program, &Program::log, log); }
EMU_EXPORT int nvrtcGetPTXSize(Program* program, size_t* size) { return size_of(program, &Program::ptx, size); }
EMU_EXPORT int nvrtcGetPTX(Program* program, char* ptx) { return copy_of(program, &Program::ptx, ptx); }
EMU_EXPORT int nvrtcGetCUBINSize(Program* program, size_t* size) { return size_of(program, &Program::cubin, size); }
EMU_EXPORT int nvrtcGetCUBIN(Program* program, char* cubin) { return copy_of(program, &Program::cubin, cubin); }
